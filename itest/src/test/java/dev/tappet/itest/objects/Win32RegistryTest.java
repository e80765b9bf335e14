package dev.tappet.itest.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.desktop.WindowsDesktop;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
@Tag("full")
class Win32RegistryTest {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @RegisterExtension
    final Tappet windows = new Tappet();

    @RegisterExtension
    final Tappet linux = new Tappet();

    @Test
    void aFileFromRegeditIsImportedExportedAndReadByRegeditAgain() throws IOException {
        String key = "HKEY_CURRENT_USER\\Software\\TappetRoundTrip";
        DESKTOP.adopt(windows);
        assertThat(Scripts.lines(windows, """
                #include <WinAPIReg.au3>
                $key = "%s"
                RegWrite($key, "", "REG_SZ", 'C:\\Zoë "Ж"')
                RegWrite($key, "b", "REG_BINARY", StringFormat("%%0100d", 7))
                RegWrite($key, "d", "REG_DWORD", -2)
                RegWrite($key, "e", "REG_EXPAND_SZ", "%%TEMP%%\\x")
                RegWrite($key & "\\In [it]", "m", "REG_MULTI_SZ", "one" & @LF & "two")
                RegWrite($key & "\\In [it]", "q", "REG_QWORD", 2 ^ 40)
                RegWrite($key & "\\In [it]\\Empty")
                RunWait("regedit /E first.reg " & $key)
                Say(RegDelete($key))
                Say(_WinAPI_DllInstall("scrrun.dll") & _WinAPI_DllUninstall("none.dll"), 0)
                """.formatted(key))).containsExactly("1", "10");
        Path first = windows.folder().resolve("first.reg");
        Path ours = windows.folder().resolve("ours.reg");

        assertThat(linux.output("registry", "import", first)).isEqualTo("Imported 6 values\n");
        linux.output("registry", "export", key, ours);
        Scripts.run(windows, """
                RunWait("regedit /S ours.reg")
                RunWait("regedit /E second.reg %1$s")
                RegDelete("%1$s")
                """.formatted(key));

        assertThat(ours).hasSameBinaryContentAs(first);
        assertThat(windows.folder().resolve("second.reg")).hasSameBinaryContentAs(first);
    }
}
