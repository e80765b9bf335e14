package dev.tappet.plugin.pictures;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.picture.Bitmap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFilesTest {
    private final BitmapService files = new BitmapService(null);

    @TempDir
    Path folder;

    /** The files are put together here from the PNG specification, so no encoder shares a fault with the decoder. */
    @ParameterizedTest
    @CsvSource({
        "grey, 0, 8, 4080, , , FF404040, FF808080",
        "grey of 1 bit, 0, 1, 40, , , FF000000, FFFFFFFF",
        "grey of 4 bits, 0, 4, 48, , , FF444444, FF888888",
        "grey of 16 bits, 0, 16, 40408080, , , FF404040, FF808080",
        "grey with a transparent shade, 0, 8, 4080, , 0040, 00404040, FF808080",
        "grey and alpha, 4, 8, 400080FF, , , 00404040, FF808080",
        "grey and alpha of 16 bits, 4, 16, 404000008080FFFF, , , 00404040, FF808080",
        "colour, 2, 8, 102030405060, , , FF102030, FF405060",
        "colour of 16 bits, 2, 16, 101020203030404050506060, , , FF102030, FF405060",
        "colour with a transparent one, 2, 8, 102030405060, , 001000200030, 00102030, FF405060",
        "colour and alpha, 6, 8, 10203080405060FF, , , 80102030, FF405060",
        "colour and alpha of 16 bits, 6, 16, 1010202030300000404050506060FFFF, , , 00102030, FF405060",
        "palette, 3, 8, 0100, 102030405060, , FF405060, FF102030",
        "palette of 2 bits with alpha, 3, 2, 40, 102030405060, 00, FF405060, 00102030"
    })
    void readsPng(
            String kind, int type, int depth, String row, String palette, String alpha, String first, String second)
            throws IOException {
        Bitmap picture = load(write("a.png", png(2, 1, type, depth, row, palette, alpha)));

        assertThat(picture.pixels())
                .as(kind)
                .containsExactly(HexFormat.fromHexDigits(first), HexFormat.fromHexDigits(second));
    }

    @ParameterizedTest
    @CsvSource({"png, 0", "BMP, 0", "gif, 0", "tif, 0", "jpg, 3"})
    void readsWhatItSavesWhateverTheFileIsCalled(String extension, int loss) throws IOException {
        Bitmap picture = new Bitmap(32, 16);
        Arrays.setAll(picture.pixels(), i -> 0xFF306090 + i / 32 * 0x020202);
        files.write(picture, folder.resolve("a." + extension), 100);

        Bitmap loaded = load(Files.move(folder.resolve("a." + extension), folder.resolve("größe.dat")));

        for (int i = 0; i < picture.size(); i++) {
            assertThat(Bitmap.distance(loaded.pixels()[i], picture.pixels()[i])).isLessThanOrEqualTo(loss);
            assertThat(loaded.pixels()[i] >>> 24).isEqualTo(255);
        }
    }

    @ParameterizedTest
    @CsvSource({"40, 0", "108, 3", "124, 3"})
    void aBitmapWithItsFourthByteUnusedIsOpaque(int header, int compression) throws IOException {
        ByteBuffer bitmap = ByteBuffer.allocate(14 + header + 4).order(ByteOrder.LITTLE_ENDIAN);
        bitmap.put("BM".getBytes(US_ASCII)).putInt(bitmap.capacity()).putInt(0).putInt(14 + header);
        bitmap.putInt(header)
                .putInt(1)
                .putInt(1)
                .putShort((short) 1)
                .putShort((short) 32)
                .putInt(compression)
                .putInt(4);
        if (compression == 3) {
            bitmap.position(54)
                    .putInt(0xFF0000)
                    .putInt(0xFF00)
                    .putInt(0xFF)
                    .putInt(0xFF000000)
                    .putInt(0x73524742);
        }
        bitmap.putInt(14 + header, 0x102030);

        assertThat(load(write("a.bmp", bitmap.array())).pixels()).containsExactly(0xFF102030);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "gif", "jpg"})
    void aFileThatIsCutShortIsRefused(String extension) throws IOException {
        Path file = folder.resolve("a." + extension);
        files.write(new Bitmap(64, 64, new Random(1).ints(64 * 64).toArray()), file, 100);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));

        assertRefused(file, "damaged");
    }

    @Test
    void whatIsNoUsableImageIsRefusedWithTheReason() throws IOException {

        assertRefused(write("empty.png", new byte[0]), "not a PNG");
        assertRefused(write("page.png", "<html>Not found</html>".getBytes(US_ASCII)), "not a PNG");
        assertRefused(write("huge.png", png(30_000, 30_000, 2, 8, "00", null, null)), "too large (30000 x 30000");
        assertRefused(write("long.png", png(2_000_000_000, 1, 0, 1, "00", null, null)), "too large");
    }

    @Test
    void savingUnderAnUnknownExtensionLeavesTheFileAlone() throws IOException {
        Path file = write("notes.txt", "keep".getBytes(US_ASCII));

        assertThatThrownBy(() -> files.write(new Bitmap(1, 1), file, 100)).hasMessageContaining("must end in .png");
        assertThat(file).hasContent("keep");
    }

    @Test
    void scalingAveragesAndWhatIsTransparentTintsNothing() {
        Bitmap stripes = new Bitmap(4, 1, new int[] {0xFF000000, 0xFFFFFFFF, 0xFFFFFFFF, 0xFF000000});
        Bitmap edge = new Bitmap(1, 2, new int[] {0xFF0000FF, 0x00FF0000});

        assertThat(files.scaled(stripes, 4, 1).pixels()).isEqualTo(stripes.pixels());
        assertThat(files.scaled(stripes, 1, 2).pixels()).containsExactly(0xFF959595, 0xFF959595);
        assertThat(files.scaled(edge, 1, 1).pixels()).containsExactly(0x800000FF);
    }

    @Test
    void anImageSharesItsBitmapsPixels() {
        Bitmap bitmap = new Bitmap(2, 2);

        files.imageOf(bitmap).setRGB(0, 1, 0x80102030);

        assertThat(files.copyOf(files.imageOf(bitmap)).pixels()).containsExactly(0, 0, 0x80102030, 0);
    }

    private Bitmap load(Path file) throws IOException {
        return files.read(file, 32);
    }

    private void assertRefused(Path file, String reason) {
        assertThatThrownBy(() -> files.read(file, 32))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(reason);
    }

    private Path write(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    private static byte[] png(int width, int height, int type, int depth, String row, String palette, String alpha)
            throws IOException {
        HexFormat hex = HexFormat.of();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(hex.parseHex("89504E470D0A1A0A"));
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) depth)
                        .put((byte) type)
                        .array());
        if (palette != null) {
            chunk(file, "PLTE", hex.parseHex(palette));
        }
        if (alpha != null) {
            chunk(file, "tRNS", hex.parseHex(alpha));
        }
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(data)) {
            deflater.write(hex.parseHex("00" + row));
        }
        chunk(file, "IDAT", data.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String name, byte[] data) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(name.getBytes(US_ASCII))
                .put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, 4 + data.length);
        file.write(chunk.putInt((int) crc.getValue()).array());
    }
}
