package dev.tappet.platform.win32.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.system.PowerService.Action;
import dev.tappet.api.system.PowerService.Force;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.TimeService.Season;
import dev.tappet.api.value.Values;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MachineTextTest {
    @Test
    void theShortNameOfALongPathLosesThePrefixAgain() {
        for (String root : List.of("C:\\", "\\\\server\\share\\")) {
            String path = root + "x".repeat(300);
            assertThat(Win32Shell.plain(Win32Shell.unlimited(path))).isEqualTo(path);
        }
    }

    @Test
    void aZoneHoldsItsNamesWithTheirTerminators() throws SystemException {
        Season standard = new Season("Ж".repeat(31), Values.toBinary("0x00000A00"), 0);
        Season daylight = new Season("S", Values.toBinary("0x00000300"), -60);

        ByteBuffer zone = ByteBuffer.wrap(
                        Win32Time.describe(-120, standard, daylight).bytes())
                .order(ByteOrder.LITTLE_ENDIAN);

        assertThat(List.of(zone.getInt(0), zone.getInt(168))).containsExactly(-120, -60);
        assertThat(List.of(zone.getChar(64), zone.getChar(66), zone.getChar(88)))
                .containsExactly('Ж', '\0', 'S');
        assertThat(List.of(zone.get(70), zone.get(154))).containsExactly((byte) 10, (byte) 3);
        assertThatThrownBy(() -> Win32Time.describe(0, new Season("x".repeat(32), standard.start(), 0), daylight))
                .hasMessageContaining("at most 31 characters");
    }

    @Test
    void readsTheAnswersOfAUsbDisksDriver() {
        ByteBuffer device = ByteBuffer.allocate(100)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(10, (byte) 1)
                .putInt(12, 40)
                .putInt(16, 49)
                .putInt(28, 7);
        device.put(40, "Acme    \0Pocket Stick  \0".getBytes(UTF_8));
        ByteBuffer extents = ByteBuffer.allocate(100)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, 2)
                .putInt(8, 3)
                .putInt(32, 5);

        assertThat(List.of(
                        Descriptors.bus(device.array()),
                        Descriptors.model(device.array()),
                        Descriptors.isRemovable(device.array())))
                .containsExactly("USB", "Acme Pocket Stick", true);
        assertThat(Descriptors.bus(device.putInt(28, 99).array())).isEqualTo("Unknown");
        assertThat(Descriptors.disks(extents.array())).containsExactly(3, 5);
    }

    @Test
    void readsAShortcutsHotkey() throws SystemException {
        assertThat(List.of(Links.hotkey("^!t"), Links.hotkey("+{F12}"), Links.hotkey("")))
                .containsExactly((short) 0x654, (short) 0x17B, (short) 0);
        assertThatThrownBy(() -> Links.hotkey("#{ESC}")).hasMessageContaining("a letter, a digit or an F key");
    }

    @Test
    void onlyALongPathGetsAPrefix() {
        String name = "x".repeat(300);

        assertThat(Stream.of("C:\\a", "C:\\" + name, "\\\\pc\\" + name).map(Win32Shell::unlimited))
                .containsExactly("C:\\a", "\\\\?\\C:\\" + name, "\\\\?\\UNC\\pc\\" + name);
    }

    @Test
    void eachWayToEndASessionHasItsFlags() {
        assertThat(List.of(
                        Win32Power.flags(Action.LOG_OFF, Force.NONE),
                        Win32Power.flags(Action.RESTART, Force.ALL),
                        Win32Power.flags(Action.POWER_OFF, Force.HUNG)))
                .containsExactly(0, 6, 24);
    }
}
