package dev.tappet.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PropertyFunctionsTest extends ScratchRun {
    private final PropertyFunctions properties = new PropertyFunctions();

    @Test
    void aDotFileIsHiddenAndALinkToAFolderIsAJunction() throws IOException {
        put("in/.secret", "");
        assertThat(new TransferFunctions().link(context, "in", "door", 0)).isOne();
        assertThat(properties.attributes(context, "in\\.secret")).isEqualTo("AH");
        assertThat(properties.attributes(context, "door")).isEqualTo("DJ");
    }

    @Test
    void anImpossibleTimeChangesNothing() throws IOException {
        put("a", "");
        properties.setTime(context, "a", "20190203040506", 0, 0);
        assertThat(properties.setTime(context, "a", "20190230040506", 0, 0)).isZero();
        assertThat(properties.time(context, "a", 0, 1)).isEqualTo("20190203040506");
    }

    @Test
    void readsTheVersionOfAProgram() throws IOException {
        put("a.exe", program());
        assertThat(properties.version(context, "a.exe", null)).isEqualTo("1.2.3.40000");
        assertThat(properties.version(context, "a.exe", "companyname")).isEqualTo("Größe");
        assertThat(properties.version(context, "a.exe", "DefaultLangCodepage")).isEqualTo("040704B0");
        assertThat(properties.version(context, "a.exe", "040904b0\\CompanyName"))
                .isEmpty();
    }

    @Test
    void aDamagedProgramIsAFailureAndNoCrash() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            byte[] damaged = program();
            for (int hit = 0; hit < 5; hit++) {
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            }
            put("a.exe", damaged);
            assertThat(properties.version(context, "a.exe", null)).matches("\\d+(\\.\\d+){3}");
            assertThat(properties.version(context, "a.exe", "CompanyName")).isNotNull();
        }
    }

    /** The least of a 32-bit program that holds a version: one section, at address 0x1000 and offset 0x200. */
    private static byte[] program() {
        byte[] none = new byte[0];
        byte[] fixed = Arrays.copyOf(HexFormat.of().parseHex("BD04EFFE0000010002000100409C0300"), 52);
        byte[] company = block("CompanyName", TextEncoding.UTF16LE.encode("Größe\0"));
        byte[] version = block(
                "VS_VERSION_INFO",
                fixed,
                block("StringFileInfo", none, block("040704b0", none, company)),
                block("VarFileInfo", none, block("Translation", HexFormat.of().parseHex("0704B004"))));
        ByteBuffer file = ByteBuffer.allocate(0x258 + version.length).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(0, 0x5A4D)
                .putInt(0x3C, 0x40)
                .putInt(0x40, 0x4550)
                .putInt(0x46, 1)
                .putInt(0x54, 224);
        file.putInt(0x58, 0x10B).putInt(0x58 + 112, 0x1000);
        file.putInt(0x138 + 12, 0x1000).putInt(0x138 + 16, 0x1000).putInt(0x138 + 20, 0x200);
        for (int level = 0; level < 3; level++) {
            int at = 0x200 + 24 * level;
            file.putChar(at + 14, (char) 1)
                    .putInt(at + 16, 16)
                    .putInt(at + 20, 24 * (level + 1) | (level < 2 ? 1 << 31 : 0));
        }
        return file.putInt(0x248, 0x1058)
                .putInt(0x24C, version.length)
                .put(0x258, version)
                .array();
    }

    private static byte[] block(String name, byte[] value, byte[]... children) {
        ByteBuffer block = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        block.putChar(2, (char) value.length).position(6).put(TextEncoding.UTF16LE.encode(name + "\0"));
        block.position((block.position() + 3) & ~3).put(value);
        for (byte[] child : children) {
            block.position((block.position() + 3) & ~3).put(child);
        }
        return Arrays.copyOf(block.putChar(0, (char) block.position()).array(), block.position());
    }
}
