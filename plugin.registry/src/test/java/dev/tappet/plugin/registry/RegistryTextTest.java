package dev.tappet.plugin.registry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.system.RegistryService.Root;
import dev.tappet.api.system.RegistryService.Value;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegistryTextTest {
    @Test
    void readsKeyNames() {
        assertThat(KeyName.parse("hklm64\\Software\\A b\\"))
                .contains(new KeyName("", Root.LOCAL_MACHINE, "Software\\A b"));
        assertThat(KeyName.parse("\\\\pc\\HKEY_USERS\\x")).contains(new KeyName("pc", Root.USERS, "x"));
        assertThat(KeyName.parse("HKCU\\\\")).contains(new KeyName("", Root.CURRENT_USER, ""));
        assertThat(Stream.of("", "HKXX\\a", "HKCUa", "\\\\pc", "HKCU\\Software\0\\mine")
                        .flatMap(text -> KeyName.parse(text).stream()))
                .isEmpty();
    }

    @Test
    void valuesComeBackAsAutoItGivesThem() {
        assertThat(stored("reg_dword", -1)).isEqualTo(4294967295L);
        assertThat(stored("REG_QWORD", "-2")).isEqualTo(-2L);
        assertThat(stored("REG_BINARY", "0102")).hasToString("0x30313032");
        assertThat(stored("REG_EXPAND_SZ", "%TEMP%\\ü")).isEqualTo("%TEMP%\\ü");
        assertThat(stored("REG_MULTI_SZ", "a\n\nb\n")).isEqualTo("a\n\nb\n");
        assertThat(stored("REG_MULTI_SZ", "")).isEqualTo("");
        assertThat(StoredValues.encode("REG_MULTI_SZ", "a\nb").orElseThrow().data())
                .hasToString("0x61000000620000000000");
        assertThat(StoredValues.encode("REG_LINK", "")).isEmpty();
    }

    @Test
    void carelessValuesAreRead() {
        assertThat(StoredValues.decode(new Value(1, Values.toBinary("0x6100620063"))))
                .contains("ab");
        assertThat(StoredValues.decode(new Value(1, Values.toBinary("0x610000006200"))))
                .contains("a");
        assertThat(StoredValues.decode(new Value(4, Values.toBinary("0x07")))).contains(7L);
        assertThat(StoredValues.decode(new Value(8, Binary.EMPTY))).isEmpty();
    }

    private static Object stored(String type, Object value) {
        return StoredValues.encode(type, value).flatMap(StoredValues::decode).orElseThrow();
    }
}
