package dev.tappet.plugin.imagesearch.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.picture.Bitmap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SimilarSearchTest {
    private final SimilarSearch search = new SimilarSearch(() -> {});

    @Property(tries = 120, seed = "7")
    void findsTheBestPlaceThatAnExhaustiveSearchDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int width = 8 + random.nextInt(45);
        int height = 8 + random.nextInt(30);
        Bitmap frame = Pictures.busy(random, width + random.nextInt(50), height + random.nextInt(40));
        Bitmap wanted = Pictures.busy(random, width, height);
        boolean round = random.nextInt(3) == 0;
        for (int i = 0; round && i < wanted.size(); i++) {
            if (Math.hypot((i % width + 0.5) / width - 0.5, (i / width + 0.5) / height - 0.5) > 0.5) {
                wanted.pixels()[i] = 0;
            }
        }
        Pictures.paste(
                Pictures.noisy(random, wanted, random.nextInt(12)),
                frame,
                Pictures.placeUpTo(random, frame.width() - width),
                Pictures.placeUpTo(random, frame.height() - height));
        Template template = Template.of(wanted, Template.NO_COLOUR);
        List<Hit> everywhere = new ArrayList<>();
        for (int y = 0; y + height <= frame.height(); y++) {
            for (int x = 0; x + width <= frame.width(); x++) {
                everywhere.add(new Hit(x, y, width, height, Likeness.score(frame, template, x, y)));
            }
        }
        Hit best = Collections.min(everywhere, Hit.BEST_FIRST);
        List<Hit> expected = best.score() >= 0.8 ? List.of(best) : List.of();

        assertThat(search.find(frame, template, 0.8, 1, Kernels.SCALAR)).isEqualTo(expected);
        assertThat(search.find(frame, template, 0.8, 1, Kernels.vector().orElseThrow()))
                .isEqualTo(expected);
    }

    @Property(tries = 40, seed = "8")
    void findsEveryCopyWithAScoreOfOne(@ForAll long seed) {
        Random random = new Random(seed);
        Bitmap frame = Pictures.busy(random, 640, 400);
        Bitmap wanted = Pictures.busy(random, 20 + random.nextInt(90), 20 + random.nextInt(90));
        List<Hit> copies = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            copies.add(new Hit(
                    128 * i + random.nextInt(18), 50 * i + random.nextInt(50), wanted.width(), wanted.height(), 1));
            Pictures.paste(wanted, frame, copies.get(i).x(), copies.get(i).y());
        }

        assertThat(search.find(frame, Template.of(wanted, Template.NO_COLOUR), 0.95, 99, Kernels.SCALAR))
                .isEqualTo(copies);
    }

    @Example
    void anImageOfOneColourIsFoundOnlyWhereItIs() {
        Bitmap frame = Pictures.plain(300, 200, 0xFFFFFF);
        Bitmap red = Pictures.plain(30, 20, 0xC02020);
        Template template = Template.of(red, Template.NO_COLOUR);
        assertThat(search.find(frame, template, 0.8, 1, Kernels.SCALAR)).isEmpty();

        Pictures.paste(red, frame, 131, 77);
        assertThat(search.find(frame, template, 0.8, 9, Kernels.SCALAR)).containsExactly(new Hit(131, 77, 30, 20, 1));
    }

    @Example
    void theSameShapeInAnotherColourScoresLow() {
        Bitmap red = Pictures.plain(30, 30, 0x404040);
        Pictures.paste(Pictures.plain(14, 14, 0xFF2020), red, 8, 8);
        Bitmap green = Pictures.plain(30, 30, 0x404040);
        Pictures.paste(Pictures.plain(14, 14, 0x20FF20), green, 8, 8);

        assertThat(Likeness.score(green, Template.of(red, Template.NO_COLOUR), 0, 0))
                .isLessThan(0.3);
    }
}
