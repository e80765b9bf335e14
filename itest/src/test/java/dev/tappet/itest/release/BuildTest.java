package dev.tappet.itest.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** {@code tappet build}, and scripts that run as programs. */
@EnabledOnOs(OS.LINUX)
class BuildTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Stranger stranger = new Stranger(tappet);

    @Test
    void aProgramRunsWithoutItsSourcesOrItsMakersPlugins() throws IOException {
        Path absolute = tappet.write("src/far/Far.au3", "#include 'Near.au3'");
        tappet.write("src/far/Near.au3", "Global Const $NEAR = 'near'");
        tappet.write("src/common/Parts.au3", "#include-once\nGlobal Const $PART = 'part'");
        tappet.write("src/library/Mine.au3", "#include '../common/parts.au3'\nGlobal Const $MINE = 'mine'");
        tappet.write("src/plugin/Greet.au3", "Func Greet()\nReturn StringUpper('hello')\nEndFunc");
        tappet.write("src/app/data/Note.txt", "noted");
        Path logo = tappet.write("src/art/logo.txt", "logo");
        tappet.write("src/app/My Tool.au3", """
                #include <Array.au3>
                #include <Date.au3>
                #include <Greet.au3>
                #include <Mine.au3>
                #include "..\\common\\Parts.au3"
                #include "%s"
                FileInstall("data\\note.txt", @WorkingDir & "\\")
                FileInstall("%s", "copy.txt")
                ConsoleWrite(@Compiled & " " & Greet() & " " & $PART & " " & $MINE & " " & $NEAR & @LF)
                ConsoleWrite(FileRead("note.txt") & " " & FileRead("copy.txt") & " " & Call("Sqrt", 4) & @LF)
                ConsoleWrite(ObjCreate("Scripting.Dictionary").Count & " " & $CmdLineRaw & @LF)
                ConsoleWrite(@ScriptFullPath & @LF)
                Exit 3
                """.formatted(absolute, logo));
        tappet.start("console")
                .type("plugin pack src/plugin --name greet --version 1.0.0 -o greet.jar\nplugin install greet.jar\n")
                .finish()
                .succeeded();

        Result built = tappet.run("build", "-I", "src/library", "src/app/My Tool.au3", "-o", "out");

        assertThat(built.succeeded().out()).contains("greet", "math").doesNotContain("excel", "gui", "x11");
        Folders.delete(tappet.folder().resolve("src"));
        Path moved = Files.move(tappet.folder().resolve("out"), tappet.folder().resolve("given away"));
        Path program = moved.resolve("My Tool");
        assertThat(stranger.run(moved, program, "--help", "two words"))
                .isEqualTo(new Result(
                        3, "1 HELLO part mine near\nnoted logo 2\n0 --help \"two words\"\n" + program + "\n", ""));
        assertThat(moved.resolve("My Tool.cmd")).content().contains("--packed");
    }

    @Test
    @Tag("full")
    void aProgramCanBringItsOwnJavaAndIgnoresWhatItsUserHasRemoved() {
        tappet.write("sum.au3", "ConsoleWrite(Execute('Sqrt(' & $CmdLine[1] & ')'))");
        assertThat(tappet.output("build", "sum.au3", "-o", "out", "--java")).contains("Every plugin is packed");
        tappet.output("plugin", "remove", "math");
        tappet.environment().put("JAVA_HOME", "/no/such/jdk");
        tappet.environment().put("XDG_CACHE_HOME", stranger.home().toString());

        assertThat(tappet.startProgram(tappet.folder().resolve("out/sum"), 81).finish())
                .isEqualTo(new Result(0, "9", ""));
        assertThat(tappet.folder().resolve("out/runtime/cache")).doesNotExist();
    }

    @Test
    void aProgramInADialectTakesItsDialectAndItsModules() {
        tappet.write("src/main.aup", "#import \"part.aup\"\nConsoleWrite(part:twice(21))\n");
        tappet.write("src/part.aup", "func twice*(n)\n\treturn n * 2\n");

        assertThat(tappet.output("build", "src/main.aup", "-o", "out"))
                .contains("plys")
                .doesNotContain("teeny");
        Folders.delete(tappet.folder().resolve("src"));
        Path program = tappet.folder().resolve("out/main");
        assertThat(stranger.run(program.getParent(), program)).isEqualTo(new Result(0, "42", ""));
    }

    @Test
    void buildingAgainReplacesOnlyTheProgram() {
        tappet.write("a.au3", "Exit 1");
        tappet.write("b.au3", "Nonsense()");
        tappet.write("missing.au3", "FileInstall('gone.txt', 'x')\nFileInstall($CmdLine[1], 'y')");
        tappet.write("broken.au3", "#include 'gone.au3'");
        Path settings = tappet.write("out/settings.ini", "kept");
        Path own = tappet.write("theirs/a", "not a launcher");

        Result session = tappet.start("console")
                .type("build a.au3 -o out\nbuild b.au3 -o out --name a\nbuild b.au3 -o out\nbuild a.au3 -o theirs\n")
                .type("build missing.au3 -o none\nbuild broken.au3 -o none\nbuild a.au3 -o none --name ../a\n")
                .finish();

        session.failed(
                1,
                "b.au3:1:1: warning: unknown function Nonsense",
                "belongs to another program",
                "theirs/a is in the way",
                "missing.au3:1:13: error: cannot find gone.txt",
                "missing.au3:2:",
                "must be a literal string",
                "error: cannot find the include gone.au3",
                "cannot name a program");
        assertThat(Folders.list(tappet.folder().resolve("out/runtime/script"), ""))
                .extracting(file -> file.getFileName().toString())
                .containsExactly("b.au3");
        assertThat(settings).hasContent("kept");
        assertThat(own).hasContent("not a launcher");
        assertThat(tappet.folder().resolve("none")).doesNotExist();
    }

    @Test
    void theExampleBuildsWithNoOptionsAndRuns() {
        Path example = Tappet.CHECKOUT.resolve("examples/report.au3");

        assertThat(tappet.run("build", example).succeeded().err()).isEmpty();
        Path program = tappet.folder().resolve("report/report");
        assertThat(stranger.run(program.getParent(), program)).isEqualTo(tappet.run(example));
    }

    @Test
    void dataIsPackedOrWarnedOfAndAChangedCopyIsKept() {
        tappet.write("src/main.au3", """
                #tappet-data "Art"
                ConsoleWrite(FileRead(@ScriptDir & "\\art\\logo.txt") & IniRead(@ScriptDir & "\\my.ini", "a", "b", 0))
                If $CmdLine[0] Then FileRead("KEYS.txt")
                If $CmdLine[0] Then FileFindFirstFile(@ScriptDir & "\\more\\*.txt")
                If $CmdLine[0] Then ConsoleWrite("more" & "\\" & "." & "main.au3")
                """);
        tappet.write("src/art/logo.txt", "logo");
        tappet.write("src/my.ini", "[a]\nb=1");
        tappet.write("src/keys.txt", "private");
        tappet.write("src/more/one.txt", "1");
        tappet.write("src/lost.au3", "#tappet-data gone.txt");
        Console console = new Console(tappet);

        assertThat(console.run("build src/main.au3 -o out --data src/my.ini")
                        .lines()
                        .filter(line -> line.contains("warning")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("main.au3:3:", "#tappet-data keys.txt"),
                        line -> assertThat(line)
                                .contains("main.au3:4:", "more is beside the script, but is not packed"));
        assertThat(tappet.folder().resolve("out/keys.txt")).doesNotExist();
        tappet.write("out/my.ini", "[a]\nb=2");
        tappet.write("src/art/logo.txt", "new logo");
        assertThat(console.run("build src/main.au3 -o out --data my.ini")).containsOnlyOnce("kept ");
        assertThat(tappet.startProgram(tappet.folder().resolve("out/main")).finish())
                .isEqualTo(new Result(0, "new logo2", ""));
        assertThat(console.run("build src/lost.au3")).contains("lost.au3:1:1: error: cannot find gone.txt");
        assertThat(console.run("build src/main.au3 --data ../out")).contains("is not within the script's folder");
        assertThat(console.run("build src/main.au3 --name art")).contains("a data file is called");
    }

    @Test
    void aScriptWithAnInterpreterLineRunsDirectly() {
        Path script = tappet.write("check", "#!/usr/bin/env tappet\nConsoleWrite(@Compiled & $CmdLine[1])\nExit 4\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        tappet.environment().merge("PATH", Tappet.COMMAND.getParent().toString(), (path, bin) -> bin + ":" + path);

        assertThat(tappet.startProgram("sh", "-c", "./check --debug").finish())
                .isEqualTo(new Result(4, "0--debug", ""));
    }
}
