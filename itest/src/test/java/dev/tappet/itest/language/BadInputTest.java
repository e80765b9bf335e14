package dev.tappet.itest.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each kind of bad input ends in a located message, with no Java stack trace. */
class BadInputTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aFatalErrorShowsItsPlaceItsCallersAndAHint() {
        Result result = run("""
                Outer()
                Func Outer()
                \tLocal $sText = StringUper("a")
                EndFunc
                """);

        assertThat(result.failed(1, "error").err()).isEqualTo("""
                main.au3:3:17: error: unknown function StringUper
                    3 |     Local $sText = StringUper("a")
                      |                    ^
                  in Outer (main.au3:3)
                  in the main script (main.au3:1)
                  hint: did you mean StringUpper?
                """);
    }

    @Test
    void anUndeclaredVariableGetsItsIncludeOrItsSpelling() {
        run("Exit $MB_OK").failed(1, "main.au3:1:6: error: $MB_OK is used", "add #include <MsgBoxConstants.au3>");
        run("F(1)\nFunc F($iCount)\nReturn $iCuont\nEndFunc").failed(1, "main.au3:3:8:", "did you mean $iCount?");
    }

    @Test
    void onlyDebugShowsJava() {
        tappet.write("main.au3", "Missing()");

        assertThat(tappet.run("run", "--debug", "main.au3").err()).contains("\tat dev.tappet.");
    }

    @Test
    void aSyntaxErrorKeepsTheScriptFromStarting() {
        Result result = run("ConsoleWrite('ran')\nWhile 1\n");

        assertThat(result.failed(1, "main.au3:2:1: error: the While on line 2 has no WEnd")
                        .out())
                .isEmpty();
    }

    @Test
    void aMissingInclude() {
        run("\n#include <Aray.au3>").failed(1, "main.au3:2:1: error: cannot find the include Aray.au3", "<Array.au3>?");
    }

    @Test
    void aCircularInclude() {
        tappet.write("a.au3", "#include 'b.au3'");
        tappet.write("b.au3", "\n#include 'A.AU3'");

        run("#include 'a.au3'").failed(1, "b.au3:2:1: error: circular include: a.au3 -> b.au3 -> a.au3");
    }

    @Test
    void includesThatMultiply() {
        IntStream.range(0, 40).forEach(i -> tappet.write(i + ".au3", ("#include '" + (i + 1) + ".au3'\n").repeat(2)));
        tappet.write("40.au3", "");

        run("#include '0.au3'").failed(1, "error: a script follows at most 50,000 includes");
    }

    @Test
    void runawayRecursion() {
        String tooDeep = "error: recursion is too deep";
        run("F()\nFunc F()\nF()\nEndFunc").failed(1, "main.au3:3:1: " + tooDeep, "in F (main.au3:3), repeatedly");
        run("F()\nFunc F()\nExecute('F()')\nExecute('F()')\nEndFunc").failed(1, "main.au3:3:1: " + tooDeep);
        run("F()\nFunc F($a = F())\nEndFunc").failed(1, "main.au3:1:1: " + tooDeep);
        run("$s = 'Execute($s)'\nExecute($s)").failed(1, "main.au3:2:1: " + tooDeep);
    }

    @Test
    void tenThousandNestedParentheses() {
        run("$a = " + "(".repeat(10_000) + "1" + ")".repeat(10_000))
                .failed(1, "main.au3:1:1: error: this line is longer");
        run("$a = " + "( _\n".repeat(10_000) + "1" + " _\n)".repeat(10_000))
                .failed(1, "main.au3:1001:1: error: this expression nests more than 1000 deep");
    }

    @Test
    void tenThousandNestedBlocks() {
        run("If 1 Then\n".repeat(10_000) + "EndIf\n".repeat(10_000)).failed(1, "main.au3:1001:1: error: blocks nest");
    }

    @Test
    void anArrayBeyondTheLimit() {
        run("Local $a[1]\nReDim $a[2 ^ 32 + 1]")
                .failed(1, "main.au3:2:7: error: an array cannot have more than 16,777,216");
    }

    @Test
    void aFileThatIsNoScript() throws IOException {
        Files.copy(
                Tappet.INSTALLATION.resolve("boot/runtime.launcher.jar"),
                tappet.folder().resolve("tool.au3"));
        Files.createDirectory(tappet.folder().resolve("folder.au3"));

        tappet.run("run", "tool.au3").failed(1, "tool.au3:1:1: error: this is a binary file");
        tappet.run("run", "folder.au3").failed(1, "folder.au3", "folder");
        tappet.run("run", "absent.au3").failed(1, "absent.au3", "no such file");
    }

    @Test
    void runningOutOfMemory() {
        tappet.environment().put("TAPPET_JAVA_OPTS", "-Xmx48m");
        String atExit = "OnAutoItExitRegister(Done)\nFunc Done()\nConsoleWrite('done')\nEndFunc\n";

        run("$s = 'x'\nWhile 1\n$s &= $s\nWEnd").failed(1, "main.au3:3:1: error: out of memory");
        Result result = run(atExit + "Local $m[]\nWhile 1\nMapAppend($m, 'x' & UBound($m))\nWEnd");
        assertThat(result.failed(1, "error: out of memory", "-Xmx").err()).containsPattern("^main.au3:[67]:");
        assertThat(result.out()).isEqualTo("done");
    }

    @Test
    void aReaderThatLeavesEndsTheScriptQuietly() {
        tappet.write("main.au3", "While 1\nConsoleWrite('line' & @LF)\nWEnd");

        Result result = tappet.startProgram("sh", "-c", "\"$0\" main.au3 | head -1", Tappet.COMMAND)
                .finish();

        assertThat(result).isEqualTo(new Result(0, "line\n", ""));
    }

    private Result run(String script) {
        tappet.write("main.au3", script);
        return tappet.run("run", "main.au3");
    }
}
