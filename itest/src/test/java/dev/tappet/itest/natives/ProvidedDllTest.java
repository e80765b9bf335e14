package dev.tappet.itest.natives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Anybody's plugin can stand in for a DLL. */
@EnabledOnOs(OS.LINUX)
class ProvidedDllTest {
    private static final String CALL = "DllCall('gauge.dll', 'int', 'ReadGauge')";

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aRunningScriptFollowsAnUpgradeThroughItsOpenHandle() {
        tappet.output("plugin", "install", gauge(1));
        tappet.write("watch.au3", """
                Local $hDll = DllOpen("C:\\Tools\\GAUGE.DLL"), $iLast = 0
                Do
                    Local $aResult = DllCall($hDll, "int", "ReadGauge")
                    If @error Then Exit 9
                    If $aResult[0] <> $iLast Then ConsoleWrite($aResult[0] & ";")
                    $iLast = $aResult[0]
                    Sleep(10)
                Until $iLast = 2
                """);
        Running script = tappet.start("watch.au3").awaitOutput("1;");

        tappet.output("plugin", "install", gauge(2));

        assertThat(script.finish().succeeded().out()).isEqualTo("1;2;");
    }

    @Test
    void aTextsBufferHoldsNothingOfAnEarlierCall() {
        tappet.write("main.au3", """
                For $type In StringSplit("str|wstr", "|", 2)
                    DllCall("kernel32", "int", "lstrlenA", $type, "a text that is longer than any that follows it")
                    ConsoleWrite(DllCall("kernel32", "none", "RtlMoveMemory", $type, "ab", $type, "0123456789abc", "int", 10)[1] & ";")
                Next
                ConsoleWrite(DllCall("kernel32", "int", "lstrlenW", "str", "abc")[0])
                """);

        assertThat(tappet.output("main.au3")).isEqualTo("0123456789;01234;2");
    }

    @Test
    void aBuiltProgramCarriesTheProvidersOfItsCallsAndNoOthers() {
        tappet.output("plugin", "install", gauge(7));
        tappet.write("main.au3", "Exit " + CALL + "[0] + DllCall('kernel32', 'int', 'lstrlenW', 'wstr', 'abc')[0]");

        assertThat(tappet.output("build", "main.au3", "-o", "out")).startsWith("Built");

        Path java = Path.of(System.getProperty("java.home"), "bin/java");
        assertThat(tappet.startProgram(java, "-jar", "out/runtime/boot/runtime.launcher.jar", "--packed", "--")
                        .finish()
                        .exitCode())
                .isEqualTo(10);
        assertThat(tappet.startProgram("find", "out").finish().out()).doesNotContain("user32", "graphics");
    }

    @Test
    void checkNamesWhatNobodyProvidesAndTheNearestThing() {
        tappet.write("main.au3", """
                DllCall("user32.dll", "int", "GetSystemMetric", "int", 0)
                DllCall("kernel32.dll", "dword", "GetTickCount")
                """);

        assertThat(tappet.run("check", "main.au3").toString())
                .contains("main.au3:1", "GetSystemMetrics")
                .doesNotContain("main.au3:2");
    }

    private Path gauge(int version) {
        return new PluginFixture("gauge")
                .header("Bundle-Version", version + ".0.0")
                .type("""
                        @dev.tappet.api.dll.Dll("gauge") public final class Gauge {
                            /** Returns its version. */
                            public static int readGauge() { return %d; }
                        }""".formatted(version))
                .build(tappet.folder());
    }
}
