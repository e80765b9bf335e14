package dev.tappet.plugin.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.text.Ansi;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class ConsoleInputTest {
    @Test
    void aFileIsReadWholeAndThenEnds() {
        ConsoleInput input = new ConsoleInput(new ByteArrayInputStream("héllo".getBytes(StandardCharsets.UTF_8)));
        input.collect();
        assertThat(input.text(true)).isEqualTo("héllo");
        assertThat(input.text(false)).isEqualTo("héllo");
        assertThat(rest(input)).isEmpty();
    }

    @Test
    void anIdlePipeNeitherBlocksNorEnds() throws IOException {
        PipedOutputStream writer = new PipedOutputStream();
        ConsoleInput input = new ConsoleInput(new PipedInputStream(writer));
        input.collect();
        assertThat(input.text(false)).isEmpty();
        assertThat(input.isExhausted()).isFalse();
        writer.write("late".getBytes(StandardCharsets.UTF_8));
        writer.close();
        assertThat(rest(input)).isEqualTo("late");
    }

    @Test
    void aCharacterThatArrivesInPartsIsReturnedWhole() throws IOException {
        PipedOutputStream writer = new PipedOutputStream();
        ConsoleInput input = new ConsoleInput(new PipedInputStream(writer));
        writer.write(HexFormat.of().parseHex("61E282"));
        input.collect();
        assertThat(input.text(false)).isEqualTo("a");
        writer.write(0xAC);
        writer.close();
        assertThat(rest(input)).isEqualTo("€");
    }

    @Test
    void ansiInputIsNotLost() {
        assertThat(rest(new ConsoleInput(new ByteArrayInputStream(Ansi.encode("été")))))
                .isEqualTo("été");
    }

    private static String rest(ConsoleInput input) {
        StringBuilder text = new StringBuilder();
        while (!input.isExhausted()) {
            input.collect();
            text.append(input.text(false));
        }
        return text.toString();
    }
}
