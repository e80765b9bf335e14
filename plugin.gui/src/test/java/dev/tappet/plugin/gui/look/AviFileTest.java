package dev.tappet.plugin.gui.look;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AviFileTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    @ParameterizedTest
    @CsvSource({
        "1, 20000000 80000000",
        "4, 00100000 10000000",
        "8, 00000100 01000000",
        "16, 007c007c1f000000 1f00007c007c0000",
        "24, 0000ff0000ffff0000000000 ff00000000ff0000ff000000",
        "32, 0000ff000000ff00ff000000 ff0000000000ff000000ff00"
    })
    void uncompressedRowsGoFromTheBottomUp(int depth, String rows) throws IOException {
        int[] pixels = new int[6];

        AviFile.of(avi(3, depth, 0, rows.replace(" ", ""))).draw(0, pixels);

        assertThat(pixels).containsExactly(BLUE, RED, RED, RED, RED, BLUE);
    }

    @Test
    void aCompressedFrameHoldsOnlyWhatChanges() throws IOException {
        AviFile file =
                AviFile.of(avi(3, 8, 1, "0300" + "0000" + "000301000100" + "0001", "", "00020101" + "0101" + "0001"));
        int[] pixels = new int[6];

        file.draw(0, pixels);
        file.draw(1, pixels);
        assertThat(pixels).containsExactly(BLUE, RED, BLUE, RED, RED, RED);
        file.draw(2, pixels);
        assertThat(pixels).containsExactly(BLUE, BLUE, BLUE, RED, RED, RED);
        assertThat(file.frameCount()).isEqualTo(3);
        assertThat(file.millisecondsPerFrame()).isEqualTo(40);
    }

    @Test
    void whatCannotBePlayedIsRefusedWithItsCause() {
        assertThatThrownBy(() -> AviFile.of("plain text".getBytes(US_ASCII))).hasMessageContaining("no AVI file");
        assertThatThrownBy(() -> AviFile.of(avi(3, 24, 0x47504A4D, "00")))
                .hasMessageContaining("neither uncompressed nor RLE8");
        assertThatThrownBy(() -> AviFile.of(avi(5000, 8, 1, "0001"))).hasMessageContaining("1 to 4096 pixels");
        assertThatThrownBy(() -> AviFile.of(avi(3, 8, 1))).hasMessageContaining("no frames");
    }

    @Test
    void aDamagedFileIsRefusedOrPlaysToItsEnd() {
        byte[] sound = avi(3, 8, 1, "ff00" + "0000" + "000501000100", "0002ffff0101");
        int refused = 0;
        for (int i = 0; i < sound.length; i++) {
            byte[] changed = sound.clone();
            changed[i] = (byte) ~changed[i];
            refused += (plays(changed) ? 0 : 1) + (plays(Arrays.copyOf(sound, i)) ? 0 : 1);
        }

        assertThat(plays(sound)).isTrue();
        assertThat(refused).isBetween(1, 2 * sound.length - 1);
    }

    private static boolean plays(byte[] bytes) {
        try {
            AviFile file = AviFile.of(bytes);
            int[] pixels = new int[file.width() * file.height()];
            IntStream.range(0, file.frameCount()).forEach(frame -> file.draw(frame, pixels));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Two rows at 25 frames a second, as the stream after one of sound. The palette is red and blue. */
    private static byte[] avi(int width, int depth, int compression, String... frames) {
        String sound = chunk("LIST", ascii("strl") + chunk("strh", ascii("auds")));
        String header = chunk("strh", ascii("vids") + ints(0, 0, 0, 0, 1, 25));
        String format = chunk("strf", ints(40, width, 2, depth << 16 | 1, compression, 0, 0, 0, 2, 0, 0xFF0000, 0xFF));
        String movie = Arrays.stream(frames)
                .map(frame -> chunk("00wb", "7f") + chunk("01dc", frame))
                .collect(Collectors.joining());
        String headers = chunk("LIST", ascii("hdrl") + sound + chunk("LIST", ascii("strl") + header + format));
        return HEX.parseHex(chunk("RIFF", ascii("AVI ") + headers + chunk("LIST", ascii("movi") + movie)));
    }

    private static String chunk(String name, String data) {
        return ascii(name) + ints(data.length() / 2) + data + "00".repeat(data.length() / 2 % 2);
    }

    private static String ascii(String text) {
        return HEX.formatHex(text.getBytes(US_ASCII));
    }

    private static String ints(int... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> HEX.toHexDigits(Integer.reverseBytes(number)))
                .collect(Collectors.joining());
    }
}
