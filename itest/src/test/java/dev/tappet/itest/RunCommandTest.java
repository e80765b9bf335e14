package dev.tappet.itest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.File;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void whatFollowsTheScriptBelongsToIt() {
        tappet.write("a.au3", """
                For $i = 1 To $CmdLine[0]
                    ConsoleWrite("[" & $CmdLine[$i] & "]")
                Next
                Exit 7
                """);
        Result expected = new Result(7, "[--debug][two words][][--attach][@a.au3][*]", "");

        assertThat(tappet.run("run", "a.au3", "--debug", "two words", "", "--attach", "@a.au3", "*"))
                .isEqualTo(expected);
        assertThat(tappet.run("a.au3", "--debug", "two words", "", "--attach", "@a.au3", "*"))
                .isEqualTo(expected);
    }

    @Test
    void takesAutoItsFlagsInAnyCase() {
        tappet.write("bad.au3", "Local $a[1]\n$a[5] = 1\n");

        Result fatal = tappet.run("/errorSTDOUT", "/AutoIt3ExecuteScript", "bad.au3");
        assertThat(fatal.exitCode()).isOne();
        assertThat(fatal.out()).containsPattern("bad.au3\" \\(2\\) : ==> ");
        assertThat(tappet.output("/autoit3executeline", "ConsoleWrite(6 * 7)")).isEqualTo("42");
    }

    @Test
    void evalPrintsAValueOrFails() {
        assertThat(tappet.output("eval", "-1 + 3")).isEqualTo("2\n");
        tappet.run("eval", "NoSuchThing()").failed(1, "NoSuchThing");
    }

    @Test
    void misuseIsNamed() {
        tappet.run("chek", "a.au3").failed(2, "no command or script named chek", "did you mean check?");
        tappet.run("run", "--debgu", "a.au3").failed(2, "did you mean --debug?");
        tappet.run("missing.au3").failed(1, "missing.au3");
        tappet.environment().put("TAPPET_ANSI", "klingon");
        tappet.run("eval", "1").failed(1, "TAPPET_ANSI is \"klingon\"");
    }

    @Test
    void theIncludePathWinsOverPluginsUnlessTheyArePreferred() {
        tappet.write("first/FileConstants.au3", "Global Const $FO_APPEND = 'first'");
        tappet.write("second/FileConstants.au3", "Global Const $FO_APPEND = 'second'");
        tappet.write("a.au3", "#include <FileConstants.au3>\nConsoleWrite($FO_APPEND)");
        tappet.environment().put("TAPPET_INCLUDE", "nowhere" + File.pathSeparator + "second");

        assertThat(tappet.output("a.au3")).isEqualTo("second");
        assertThat(tappet.output("-I", "first", "a.au3")).isEqualTo("first");
        assertThat(tappet.output("run", "--include=first", "--prefer-plugins", "a.au3"))
                .isEqualTo("1");
    }

    @Test
    void textBeyondAsciiSurvivesThePlainLocale() {
        tappet.write(
                "férias 日本.au3",
                "FileWrite($CmdLine[1], 'x')\nConsoleWrite($CmdLine[1] & EnvGet('LC_ALL') & EnvGet('LANG'))");
        tappet.environment().remove("LC_ALL");
        tappet.environment().put("LANG", "C");

        assertThat(tappet.output("férias 日本.au3", "größe.txt")).isEqualTo("größe.txtC");
        assertThat(tappet.folder().resolve("größe.txt")).hasContent("x");
    }

    @ParameterizedTest
    @CsvSource({"INT, 130", "TERM, 143"})
    void aSignalRunsExitFunctionsAndFlushesFiles(String signal, int exitCode) {
        tappet.write("a.au3", """
                OnAutoItExitRegister("Bye")
                FileWrite(FileOpen("open.txt", 2), "kept")
                ConsoleWrite("ready;")
                While True
                WEnd
                Func Bye()
                    ConsoleWrite("bye")
                EndFunc
                """);

        Result result =
                tappet.start("a.au3").awaitOutput("ready;").signal(signal).awaitExit();

        assertThat(result).isEqualTo(new Result(exitCode, "ready;bye", ""));
        assertThat(tappet.folder().resolve("open.txt")).hasContent("kept");
        assertThat(tappet.home().resolve("cache")).isEmptyDirectory();
    }

    @Test
    void aSecondSignalEndsAnExitFunctionThatHangs() {
        tappet.write("a.au3", """
                OnAutoItExitRegister("Linger")
                ConsoleWrite("ready;")
                Sleep(600000)
                Func Linger()
                    ConsoleWrite("lingering")
                    Sleep(600000)
                EndFunc
                """);

        Running script =
                tappet.start("a.au3").awaitOutput("ready;").signal("INT").awaitOutput("lingering");

        assertThat(script.signal("INT").awaitExit().exitCode()).isEqualTo(130);
    }

    @Test
    void autoItExeIsTheCommandThatWasRun() {
        assertThat(tappet.output("eval", "ConsoleWrite(@AutoItExe)")).startsWith(Tappet.COMMAND.toString());
    }
}
