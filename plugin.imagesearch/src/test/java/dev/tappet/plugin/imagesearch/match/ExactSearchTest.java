package dev.tappet.plugin.imagesearch.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.picture.Bitmap;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExactSearchTest {
    private static final List<Kernel> KERNELS =
            List.of(Kernels.SCALAR, Kernels.vector().orElseThrow());
    private static final int[] TOLERANCES = {0, 0, 1, 9, 10, 11, 127, 128, 254, 255};

    // Each serves every try, so what one search leaves in the buffers is there for the next.
    private final ExactSearch alone = new ExactSearch(() -> {}, Integer.MAX_VALUE);
    private final ExactSearch shared = new ExactSearch(() -> {}, 0);

    @Property(tries = 1000, seed = "5")
    void everyPathAgreesWithAnExhaustiveSearch(@ForAll long seed) {
        Random random = new Random(seed);
        int frameWidth = 1 + random.nextInt(random.nextInt(8) == 0 ? 400 : 90);
        int frameHeight = 1 + random.nextInt(60);
        Bitmap frame = random.nextBoolean()
                ? Pictures.busy(random, frameWidth, frameHeight)
                : Pictures.speckled(random, frameWidth, frameHeight);
        int width = 1 + Pictures.placeUpTo(random, Math.min(frame.width(), 20) - 1);
        int height = 1 + Pictures.placeUpTo(random, Math.min(frame.height(), 20) - 1);
        int tolerance = TOLERANCES[random.nextInt(TOLERANCES.length)];
        Bitmap wanted = Pictures.noisy(
                random,
                frame.crop(
                        Pictures.placeUpTo(random, frame.width() - width),
                        Pictures.placeUpTo(random, frame.height() - height),
                        width,
                        height),
                random.nextBoolean() ? 0 : Math.min(tolerance, 12));
        int[] pixels = wanted.pixels();
        if (random.nextInt(3) == 0) {
            pixels[random.nextInt(pixels.length)] ^= 1 << random.nextInt(24);
        }
        int kept = random.nextInt(pixels.length);
        double holes = random.nextBoolean() ? 0 : random.nextDouble();
        Arrays.setAll(
                pixels,
                i -> i != kept && random.nextDouble() < holes
                        ? random.nextInt(255) << 24 | random.nextInt(1 << 24)
                        : pixels[i]);
        int colour = pixels[random.nextInt(pixels.length)] & Bitmap.RGB;
        int transparent = random.nextInt(3) == 0 && colour != (pixels[kept] & Bitmap.RGB) ? colour : Template.NO_COLOUR;
        // A screen leaves anything in the top byte.
        Arrays.setAll(frame.pixels(), i -> frame.pixels()[i] ^ random.nextInt(256) << 24);

        int[] expected = exhaustive(frame, wanted, tolerance, transparent);
        Template template = Template.of(wanted, transparent);
        for (Kernel kernel : KERNELS) {
            for (ExactSearch search : List.of(alone, shared)) {
                assertThat(search.find(frame, template, tolerance, false, kernel))
                        .isEqualTo(expected);
                assertThat(search.find(frame, template, tolerance, true, kernel))
                        .isEqualTo(Arrays.copyOf(expected, Math.min(1, expected.length)));
            }
        }
    }

    @Property(tries = 300, seed = "6")
    void mergingKeepsOnlyHitsAndLeavesNoThingOut(@ForAll long seed) {
        Random random = new Random(seed);
        Bitmap frame = Pictures.speckled(random, 40, 30);
        int width = 1 + random.nextInt(9);
        int height = 1 + random.nextInt(9);
        Template template = Template.of(frame.crop(5, 5, width, height), Template.NO_COLOUR);
        int[] all = alone.find(frame, template, 10, false, Kernels.SCALAR);

        int[] merged = Overlaps.merge(frame, template, all, () -> {});

        assertThat(merged).isSorted().doesNotHaveDuplicates();
        assertThat(all).contains(merged);
        List<Hit> kept = IntStream.of(merged)
                .mapToObj(at -> new Hit(at % 40, at / 40, width, height, 1))
                .toList();
        for (Hit hit : kept) {
            if (kept.stream().filter(hit::overlaps).count() > 1) {
                assertThat(template.matchesAt(frame, hit.x(), hit.y(), 0))
                        .as("only perfect copies overlap")
                        .isTrue();
            }
        }
        for (int at : all) {
            assertThat(kept.stream()
                            .anyMatch(
                                    hit -> Math.abs(hit.x() - at % 40) < width && Math.abs(hit.y() - at / 40) < height))
                    .isTrue();
        }
    }

    @Example
    void onePixelDecidesInALargeBlankImage() {
        Bitmap frame = Pictures.plain(1920, 1080, 0xFFFFFF);
        Bitmap wanted = Pictures.plain(300, 200, 0xFFFFFF);
        wanted.pixels()[77 * 300 + 123] = 0xFFFFFFFE;
        Template template = Template.of(wanted, Template.NO_COLOUR);
        assertThat(shared.find(frame, template, 0, false, Kernels.SCALAR)).isEmpty();

        Pictures.paste(wanted, frame, 1620, 880);
        assertThat(shared.find(frame, template, 0, false, Kernels.SCALAR)).containsExactly(880 * 1920 + 1620);
    }

    @Example
    void perfectCopiesThatOverlapAreNotMerged() {
        Bitmap frame = Pictures.plain(20, 60, 0xFFFFFF);
        for (int y = 5; y < 60; y += 10) {
            frame.pixels()[y * 20 + 9] = Bitmap.OPAQUE;
        }
        Template template = Template.of(frame.crop(0, 0, 20, 40), Template.NO_COLOUR);

        int[] all = alone.find(frame, template, 10, false, Kernels.SCALAR);

        assertThat(Overlaps.merge(frame, template, all, () -> {})).containsExactly(0, 200, 400);
    }

    @Example
    void aTemplateLargerThanTheFrameIsNotFound() {
        Template template = Template.of(Pictures.plain(11, 2, 0), Template.NO_COLOUR);
        assertThat(alone.find(Pictures.plain(10, 10, 0), template, 255, false, Kernels.SCALAR))
                .isEmpty();
    }

    @Example
    void aSearchCanBeStopped() {
        ExactSearch stopped = new ExactSearch(() -> {
            throw new CancellationException();
        });
        Template template = Template.of(Pictures.plain(2, 2, 0), Template.NO_COLOUR);
        assertThatThrownBy(() -> stopped.find(Pictures.plain(99, 99, 0), template, 0, false, Kernels.SCALAR))
                .isInstanceOf(CancellationException.class);
    }

    private static int[] exhaustive(Bitmap frame, Bitmap wanted, int tolerance, int transparent) {
        IntStream.Builder found = IntStream.builder();
        for (int top = 0; top + wanted.height() <= frame.height(); top++) {
            for (int left = 0; left + wanted.width() <= frame.width(); left++) {
                boolean same = true;
                for (int i = 0; i < wanted.size() && same; i++) {
                    int pixel = wanted.pixels()[i];
                    int seen = frame.at(left + i % wanted.width(), top + i / wanted.width());
                    boolean counts = pixel >>> 24 == 255 && (pixel & 0xFFFFFF) != transparent;
                    for (int shift = 0; shift < 24 && counts; shift += 8) {
                        same &= Math.abs((pixel >> shift & 0xFF) - (seen >> shift & 0xFF)) <= tolerance;
                    }
                }
                if (same) {
                    found.add(top * frame.width() + left);
                }
            }
        }
        return found.build().toArray();
    }
}
