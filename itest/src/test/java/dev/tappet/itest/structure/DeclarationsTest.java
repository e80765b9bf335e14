package dev.tappet.itest.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Functions that are rows of a table, and functions that say how well they work. */
@EnabledOnOs(OS.LINUX)
class DeclarationsTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aRowCallsARealLibrary() {
        Path jar = new PluginFixture("rows").type("""
                @dev.tappet.api.table.FunctionTable(\"""
                    # Each kind of argument, and each rule.
                    Power(base, exponent = 2) | - | libm.so.6 pow | double:cdecl(double base, double exponent) | result | Raises.
                    Split(number) | Rows.au3 | libm.so.6 frexp | double(double number, out int power) \\
                        | [result, power] extended power | Splits a number.
                    Joined(text) | - | libc.so.6 strcpy | ptr(out str copy, str text) | copy | Copies, as a|b does.
                    Now() | - | libc.so.6 gettimeofday | int(out {int64 Seconds;int64 Micros} time, ptr 0) | time | The time.
                    Readable(path) | - | libc.so.6 access | int(str path, int 4) \\
                        | result = 0; False with error 10 if result = -1 | Tests a file. | partial on Linux: It ignores ACLs.
                    Absent() | - | libnone.so.9 f | int() | result; -1 with error 2 if result = 0 | Fails.
                    Tick() | - | kernel32.dll GetTickCount | dword() | result | Counts. | windows only
                    \""")
                public class Calls {}""").build(tappet.folder());
        tappet.write("main.au3", """
                #include <Rows.au3>
                Local $parts = Split(48), $extended = @extended
                ConsoleWrite(Power(3) & " " & Power(2, 5) & " " & Power(4, Default) & " " & Joined("a b") & @LF)
                ConsoleWrite($parts[0] & " " & $parts[1] & " " & $extended & " " & (Now().Seconds > 1e9) & @LF)
                ConsoleWrite(Readable("/") & @error & " " & Readable("/no/such") & @error & " " & Absent() & @error & @LF)
                Tick()
                """);
        Console console = new Console(tappet);
        console.run("plugin install " + jar.getFileName());

        assertThat(console.run("run main.au3"))
                .startsWith("9 32 16 a b\n0.75 6 6 True\nTrue0 False10 -11\n")
                .contains("Tick is Windows only");
        assertThat(console.run("help Power Joined Readable"))
                .contains("Power(base [, exponent = 2])", "Copies, as a|b does.", "partial. It ignores ACLs.");
        assertThat(console.run("build main.au3")).contains("native");
    }

    @Test
    void helpAndCheckTellOfSupport() {
        Path jar = new PluginFixture("frank").type("""
                @Component @Support(level = Support.Level.PARTIAL, lacks = "It ignores flags.")
                public class Functions implements FunctionLibrary {
                    @Builtin(name = "Half", doc = "d") public int half() { return 1; }
                    @Support(level = Support.Level.NONE, on = Support.Platform.LINUX, lacks = "It does nothing.")
                    @Builtin(name = "Idle", doc = "d") public int idle() { return 1; }
                    @Support(level = Support.Level.FULL)
                    @Builtin(name = "Whole", doc = "d") public int whole() { return 1; }
                }""").build(tappet.folder());
        tappet.write("main.au3", "Half()\nIdle()\nWhole()\nOpt('SetExitCode', 1)");
        Console console = new Console(tappet);
        console.run("plugin install " + jar.getFileName());

        assertThat(console.run("check main.au3"))
                .contains("main.au3:2:1: error: Idle is not supported on Linux: It does nothing.")
                .contains("main.au3:4:1: warning: the option SetExitCode is not supported")
                .doesNotContain("Half", "Whole");
        assertThat(console.run("check --partial main.au3"))
                .contains("main.au3:1:1: warning: Half works only in part on Linux: It ignores flags.");
        assertThat(console.run("help Idle"))
                .contains("Support on Linux: none. It does nothing.", "Support on Windows: partial. It ignores flags.");
        assertThat(console.run("help Whole")).contains("Support on Linux and Windows: full.");
        assertThat(console.run("functions --support Idle"))
                .contains("Idle\tfrank\t1.0.0\tnone\tIt does nothing.\tpartial\tIt ignores flags.\n");
    }
}
