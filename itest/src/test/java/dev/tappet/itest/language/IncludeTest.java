package dev.tappet.itest.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.PluginFixture;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class IncludeTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void everyStandardConstantHasItsTypeAndValue() throws IOException {
        Path resources = Tappet.CHECKOUT.resolve("plugin.constants/src/main/resources");
        List<String[]> constants = rows(resources.resolve("constants.tsv"));
        String includes = rows(resources.resolve("includes.tsv")).stream()
                .map(row -> "#include <" + row[0] + ">\n")
                .collect(Collectors.joining());
        tappet.write("names.txt", constants.stream().map(row -> row[0]).collect(Collectors.joining("\n")));
        tappet.write("main.au3", includes + """
                For $sName In FileReadToArray("names.txt")
                    ConsoleWrite(VarGetType(Eval($sName)) & " " & Eval($sName) & @LF)
                Next
                """);

        assertThat(constants).hasSize(13_068);
        assertThat(tappet.output("main.au3").lines().toList())
                .isEqualTo(constants.stream().map(row -> row[2] + " " + row[3]).toList());
    }

    @Test
    void aScriptNamedLikeAPluginsIncludeGetsThatAndNotItself() {
        tappet.write("json.au3", "#include <Json.au3>\nConsoleWrite(Json_Encode(True))");

        assertThat(tappet.output("json.au3")).isEqualTo("true");
    }

    @Test
    void anIncludeGivesItsOwnConstantsAndThoseItNestsAndNoOthers() {
        tappet.write("main.au3", """
                #include <guiconstants.au3>
                Global $MB_OK = "mine"
                ConsoleWrite($GUI_EVENT_CLOSE & " " & $MB_OK & " " & IsDeclared("FO_APPEND"))
                $gui_event_close = 1
                """);

        assertThat(tappet.run("main.au3")
                        .failed(1, "main.au3:4:1:", "is a constant")
                        .out())
                .isEqualTo("-3 mine 0");
    }

    @Test
    void aStandardIncludeYieldsOnlyWhereItWouldInAutoIt() {
        tappet.write("MsgBoxConstants.au3", "Global Const $MB_OK = 'beside'");
        tappet.write("lib/MsgBoxConstants.au3", "Global Const $MB_OK = 'on the path'");
        tappet.write("angled.au3", "#include <MsgBoxConstants.au3>\nConsoleWrite($MB_OK)");
        tappet.write("quoted.au3", "#include 'MsgBoxConstants.au3'\nConsoleWrite($MB_OK)");

        assertThat(tappet.output("run", "angled.au3")).isEqualTo("0");
        assertThat(tappet.output("run", "quoted.au3")).isEqualTo("beside");
        assertThat(tappet.output("run", "-I", "lib", "angled.au3")).isEqualTo("on the path");
        assertThat(tappet.output("run", "-I", "lib", "--prefer-plugins", "angled.au3"))
                .isEqualTo("0");
    }

    @Test
    void nothingThatAPluginAddsDisplacesTheScriptsOwn() {
        tappet.output(
                "plugin", "install", new PluginFixture("extras").library("""
                @Builtin(name = "Always", doc = "d") public String always() { return "plugin"; }
                @Builtin(name = "_Extra", doc = "d", include = "Extra.au3") public String extra() { return "plugin"; }
                """).build(tappet.folder()));
        tappet.write("own.au3", "ConsoleWrite(Always())\nFunc Always()\nReturn 'own'\nEndFunc");
        tappet.write("hidden.au3", "_Extra()");
        tappet.write("main.au3", "#include <Extra.au3>\nConsoleWrite(_Extra() & ' ' & VarGetType(_Extra))");

        assertThat(tappet.output("own.au3")).isEqualTo("own");
        tappet.run("hidden.au3").failed(1, "unknown function _Extra", "add #include <Extra.au3>");
        assertThat(tappet.output("main.au3")).isEqualTo("plugin UserFunction");
        tappet.write("Extra.au3", "Func _Extra()\nReturn 'file'\nEndFunc");
        assertThat(tappet.output("main.au3")).isEqualTo("file UserFunction");
        assertThat(tappet.output("run", "--prefer-plugins", "main.au3")).isEqualTo("plugin UserFunction");
    }

    private static List<String[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();
    }

    @Test
    void ofNamesakesTheScriptGetsTheOneWhoseIncludeItHas() {
        for (String name : new String[] {"first", "second"}) {
            String function =
                    "@Builtin(name = \"Which\", include = \"%s.au3\", doc = \"d\") public String f() { return \"%<s\"; }";
            tappet.output(
                    "plugin",
                    "install",
                    new PluginFixture(name).library(function.formatted(name)).build(tappet.folder()));
            tappet.write(name + "-user.au3", "#include <" + name + ".au3>\nConsoleWrite(Which())");
        }

        assertThat(tappet.output("first-user.au3")).isEqualTo("first");
        assertThat(tappet.output("second-user.au3")).isEqualTo("second");
    }
}
