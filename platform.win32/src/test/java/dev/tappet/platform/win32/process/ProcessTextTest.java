package dev.tappet.platform.win32.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.system.ProcessMemory;
import dev.tappet.api.system.ProcessService.Logon;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProcessTextTest {
    @Test
    void theArgumentsFollowTheProgramHoweverThatIsQuoted() {
        assertThat(Win32OwnProcess.afterProgram("\"C:\\a b\\t.exe\"  x \"y z\""))
                .isEqualTo("x \"y z\"");
        assertThat(Win32OwnProcess.afterProgram("C:\\\"a b\"\\t.exe x")).isEqualTo("x");
        assertThat(Win32OwnProcess.afterProgram("t.exe")).isEmpty();
    }

    @Test
    void theEnvironmentIsSortedAsWindowsSortsIt() {
        assertThat(Launcher.environmentBlock(Map.of("b", "1", "A_", "x=y", "ab", "", "=C:", "C:\\")))
                .isEqualTo("=C:=C:\\\0ab=\0A_=x=y\0b=1\0\0");
        assertThat(Launcher.environmentBlock(Map.of())).isEqualTo("\0\0");
    }

    @Test
    void aLogonHasADomainUnlessItsUserNamesOne() {
        assertThat(Launcher.domainOf(new Logon("clerk", "", "", 0))).isEqualTo(".");
        assertThat(Launcher.domainOf(new Logon("clerk", "OFFICE", "", 0))).isEqualTo("OFFICE");
        assertThat(Launcher.domainOf(new Logon("clerk@office.example", "OFFICE", "", 0)))
                .isNull();
    }

    @Test
    void aGuardPageIsLeftAlone() {
        assertThat(Win32Memory.region(0, 1, 0x20, "")).isEqualTo(new ProcessMemory.Region(0, 1, true, false, true, ""));
        assertThat(Win32Memory.region(0, 1, 0x104, "").readable()).isFalse();
    }
}
