package dev.tappet.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.ScriptArray;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OpenFileTest extends ScratchRun {
    @ParameterizedTest
    @EnumSource(names = {"UTF8", "UTF8_BOM", "UTF16LE", "UTF16LE_BOM", "UTF16BE_BOM", "ANSI"})
    void linesOfAnyLengthAndEndReadBackInAnyOrder(TextEncoding encoding) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>();
        StringBuilder text = new StringBuilder(encoding.byteOrderMark().length > 0 ? "\uFEFF" : "");
        for (int i = 0; i < 3000; i++) {
            lines.add("é" + i + "x".repeat(i % 1000 == 999 ? 70_000 : random.nextInt(60)));
            text.append(lines.get(i)).append(List.of("\r\n", "\n", "\r").get(random.nextInt(3)));
        }
        put("t", encoding.encode(text.toString()));
        assertThat(((ScriptArray) content.readToArray(context, "t")).asList()).isEqualTo(lines);
        int handle = handles.open(context, "t", 0);
        for (int i = 0; i < 300; i++) {
            int index = random.nextInt(lines.size() - 1);
            assertThat(content.readLine(context, "t", index + 1)).isEqualTo(lines.get(index));
            assertThat(content.readLine(context, handle, index + 1)).isEqualTo(lines.get(index));
            assertThat(content.readLine(context, handle, null)).isEqualTo(lines.get(index + 1));
        }
        assertThat(content.readLine(context, handle, -1)).isEqualTo(lines.get(2999));
    }

    @Test
    void twoHandlesAgreeWithAPlainFileThroughRandomSteps() throws IOException {
        Random random = new Random(2);
        int[] open = {handles.open(context, "t", 18), handles.open(context, "t", 17)};
        long[] positions = new long[2];
        try (RandomAccessFile model =
                new RandomAccessFile(folder.resolve("model").toFile(), "rw")) {
            for (int step = 0; step < 5000; step++) {
                int which = random.nextInt(2);
                byte[] bytes = new byte[1 + random.nextInt(step % 200 == 0 ? 100_000 : 30)];
                model.seek(positions[which]);
                int action = random.nextInt(20);
                if (action == 0) {
                    model.seek(random.nextInt((int) model.length() + 10));
                    handles.seek(context, open[which], model.getFilePointer(), 0);
                } else if (action < 8) {
                    int count = model.read(bytes);
                    assertThat(content.read(context, open[which], bytes.length))
                            .isEqualTo(count < 0 ? "" : Binary.wrap(Arrays.copyOf(bytes, count)));
                } else {
                    random.nextBytes(bytes);
                    model.write(bytes);
                    content.write(context, open[which], Binary.wrap(bytes));
                }
                positions[which] = model.getFilePointer();
            }
        }
        endRun();
        assertThat(folder.resolve("t")).hasSameBinaryContentAs(folder.resolve("model"));
    }

    @Test
    void anOccasionalWriteIsInTheFileAtOnce() {
        content.write(context, handles.open(context, "t", 2), "now");
        assertThat(folder.resolve("t")).hasContent("now");
    }

    @Test
    void aBurstReachesTheFileWhenItsTimerRuns() throws IOException {
        List<Runnable> timer = new ArrayList<>();
        Path path = folder.resolve("t");
        try (BufferedFile file = new BufferedFile(path, true, timer::add)) {
            while (timer.isEmpty()) {
                file.write(new byte[1]);
            }
            assertThat(path).hasSize(file.position() - 1);
            timer.get(0).run();
            assertThat(path).hasSize(file.position());
        }
    }

    @Test
    void aStoppedRunKeepsAllThatItWrote() {
        int handle = handles.open(context, "t", 2);
        Thread.currentThread().interrupt();
        for (int i = 0; i < 5000; i++) {
            content.write(context, handle, "ab");
        }
        endRun();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.resolve("t")).hasSize(10_000);
    }

    @Test
    void aFullDiskFailsTheWrite() {
        assertThat(content.write(context, handles.open(context, "/dev/full", 1), "x"))
                .isZero();
    }

    @Test
    void rewritingAFileForgetsWhereItsLinesWere() throws IOException {
        put("t", "aaa\n".repeat(2000));
        assertThat(content.readLine(context, "t", 1000)).isEqualTo("aaa");
        int handle = handles.open(context, "t", 2);
        content.write(context, handle, "b\n".repeat(999) + "found\n" + "c".repeat(5996));
        handles.close(context, handle);
        assertThat(content.readLine(context, "t", 1000)).isEqualTo("found");
    }

    @Test
    void readingInPartsKeepsCharactersWhole() throws IOException {
        put("t", "a€😀");
        int handle = handles.open(context, "t", 0);
        assertThat(Stream.generate(() -> content.read(context, handle, 1)).limit(4))
                .containsExactly("a", "€", "😀", "");
    }

    @Test
    void anAnsiLetterPastTheExaminedPartIsKept() throws IOException {
        put("t", Ansi.encode("x".repeat(70_000) + "\nété"));
        assertThat(content.readLine(context, "t", 2)).isEqualTo("été");
        assertThat((String) content.read(context, "t", -1)).endsWith("été");
    }

    @Test
    void aZeroByteDoesNotSpoilTheLinesOfUtf8() throws IOException {
        put("t", "Café\nend\0\n\n");
        assertThat(content.readLine(context, "t", 1)).isEqualTo("Café");
        assertThat(content.read(context, "t", 4)).hasToString("0x436166C3");
    }

    @Test
    void aFileTooLargeForOneValueIsRefused() {
        int handle = handles.open(context, "t", 18);
        handles.seek(context, handle, 3L << 30, 0);
        handles.setEnd(context, handle);
        assertThatThrownBy(() -> content.read(context, "t", -1))
                .isInstanceOf(ScriptError.class)
                .hasMessageContaining("2 GB");
    }

    @Test
    void scriptsSharingALogLoseNoLine() throws IOException {
        IntStream.range(0, 4).parallel().forEach(script -> {
            ScriptContext run = newRun();
            IntStream.range(0, 200).forEach(line -> content.writeLine(run, "log", script + " " + line));
        });
        assertThat(Files.readAllLines(folder.resolve("log"))).hasSize(800).doesNotHaveDuplicates();
    }
}
