package dev.tappet.itest.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plys and TeenyScript, in one console. The expected texts were reasoned from the dialects' rules, not recorded. */
class DialectTest {
    private static final Path PROGRAMS = Tappet.CHECKOUT.resolve("itest/src/test/dialects");
    private static final Set<String> BEYOND_AUTOIT =
            Set.of("plys_closures.aup", "teeny_classes.ts.au3", "teeny_lists.ts.au3", "teeny_objects.ts.au3");
    private static final Tappet TAPPET = new Tappet();
    private static final Console CONSOLE = new Console(TAPPET);

    @BeforeAll
    static void copyPrograms() throws IOException {
        try (Stream<Path> files = Files.walk(PROGRAMS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                TAPPET.write("programs/" + PROGRAMS.relativize(file), Files.readString(file));
            }
        }
    }

    @AfterAll
    static void end() {
        TAPPET.close();
    }

    static List<String> programs() throws IOException {
        try (Stream<Path> files = Files.list(PROGRAMS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".aup") || name.endsWith(".ts.au3"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aProgramAndItsTranslationPrintTheExpectedText(String name) throws IOException {
        String expected = Files.readString(PROGRAMS.resolve(name.replaceFirst("\\..*", ".expected")));
        assertThat(CONSOLE.run("run programs/" + name)).isEqualTo(expected);
        assertThat(CONSOLE.run("check programs/" + name)).doesNotContain("error");

        String warnings = CONSOLE.run("translate programs/" + name + " -o programs/plain.au3");
        assertThat(warnings.contains("runs on Tappet alone")).as(warnings).isEqualTo(BEYOND_AUTOIT.contains(name));
        // As a parameter's default, @ScriptLineNumber gives the translation's lines.
        assertThat(CONSOLE.run("run programs/plain.au3").replaceAll("line \\d+", "line"))
                .isEqualTo(expected.replaceAll("line \\d+", "line"));
    }

    @Test
    void theExamplesRun() {
        Path examples = Tappet.CHECKOUT.resolve("examples/dialects");
        assertThat(CONSOLE.run("run '" + examples.resolve("words.aup") + "'")).isEqualTo("the 3\nsea 2\n");
        assertThat(CONSOLE.run("run '" + examples.resolve("basket.ts.au3") + "'"))
                .isEqualTo("Ada owes 17 for 2 lines\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lang.plys plys_tally.aup loaded", "lang.teeny teeny_classes.ts.au3 opening"})
    void aDialectIsRemovedAndInstalledWhileTheConsoleRuns(String row) {
        String[] words = row.split(" ");
        String run = "run programs/" + words[1];
        assertThat(CONSOLE.run(run)).startsWith(words[2]);
        CONSOLE.run("plugin remove " + words[0]);
        assertThat(CONSOLE.run(run)).contains("which was removed", "tappet plugin install " + words[0]);
        String bundle = words[0].equals("lang.plys") ? "Tappet Plys" : "Tappet TeenyScript";
        Await.until(() -> !CONSOLE.run("lb").contains(bundle), () -> bundle + " to be uninstalled");
        CONSOLE.run("plugin install " + words[0]);
        assertThat(CONSOLE.run(run)).startsWith(words[2]);
        CONSOLE.run("plugin stop " + words[0]);
        assertThat(CONSOLE.run(run)).contains("which is stopped");
        CONSOLE.run("plugin start " + words[0]);
    }

    @Test
    void badIndentationIsLocatedAndNothingRuns() {
        assertThat(plys("Echo('ran')\nif 1 then\nEcho(2)"))
                .startsWith("t.aup:3:1: error: expected an indented block after the if on line 2");
        assertThat(plys("Echo('ran')\n  Echo(2)")).startsWith("t.aup:2:3: error: this line is indented, but");
        assertThat(plys("while 0\n\tif 1 then\n\t\tEcho(1)\n      Echo(2)"))
                .startsWith("t.aup:4:7: error: this line's indentation of 6 matches no block")
                .contains("by 4 or by 8");
        assertThat(plys("if 1 then\n  Echo(1)\n  else\n  Echo(2)")).startsWith("t.aup:3:3: error: this else belongs");
        assertThat(plys("switch 1\ncase 1\n  Echo(1)")).startsWith("t.aup:2:1: error: expected an indented block");
        assertThat(plys("do\n  Echo(1)")).contains("t.aup:2:3: error: the Do on line 1 has no Until");
    }

    @Test
    void indentationThatCannotMisleadIsAccepted() {
        assertThat(plys("""
                func nothing()
                    ; yet
                Echo("")
                ; a heading
                    Echo(1)
                Echo("")
                #region
                  while 0
                  WEnd of it
                #endregion
                if 1 then
                \tEcho(2 . _
                 3)
                ; at the margin
                    Echo(4)
                #import "programs/modules/unit-names.aup"
                Echo(nothing())""")).isEqualTo("1234units\n0");
    }

    @Test
    void importsThatAreMissingCircularOrPrivateAreLocated() {
        assertThat(plys("Echo(1)\n#import 'gone.aup'")).startsWith("t.aup:2:1: error: cannot find the import gone.aup");
        TAPPET.write("a.aup", "#import 'b.aup'");
        TAPPET.write("b.aup", "\n#import 'a.aup'");
        assertThat(plys("#import 'a.aup'")).startsWith("b.aup:2:1: error: circular import: a.aup -> b.aup -> a.aup");

        TAPPET.write("lib.aup", "#import 'inner.aup'\ndim open*, shut\nfunc peek*()\n  return mine");
        TAPPET.write("inner.aup", "dim deep* = 1");
        String head = "#import 'lib.aup'\ndim mine = 1\nif 0 then lib:shut = 1\n";
        assertThat(plys(head + "Echo('ran')")).isEqualTo("ran");
        assertThat(plys(head + "Echo(lib:shut)")).startsWith("t.aup:4:6: error: shut is private to lib.aup");
        assertThat(plys(head + "peek()")).startsWith("t.aup:4:1: error: peek belongs to lib.aup; write lib:peek");
        assertThat(plys(head + "Echo(open)")).startsWith("t.aup:4:6: error: $open is used without being declared");
        assertThat(plys(head + "Echo(inner:deep)")).startsWith("t.aup:4:6: error: no module is imported here as inner");
        assertThat(plys(head + "lib:peek()")).startsWith("lib.aup:4:10: error:").contains("main script (t.aup:4)");
    }

    @Test
    void anErrorShowsTheUsersOwnLine() {
        assertThat(plys("func at(items)\n    return {i: items[i]}(5)\n\nEcho(at([1]))"))
                .startsWith("t.aup:2:")
                .contains("2 |     return {i: items[i]}(5)", "in at (t.aup:2)", "in the main script (t.aup:4)");
        assertThat(plys("func f(x)\n    x += 1\nf(1)")).startsWith("t.aup:2:5: error: $x is a constant");
        assertThat(plys("func f(a, b, c)\n    return a\nf(1, , 3)"))
                .startsWith("t.aup:3:1: error: argument 2 of f has no default");
        assertThat(plys("func f(a)\n    func g(b)\n        return a\n    g(1, 2)\nf(1)"))
                .startsWith("t.aup:4:5: error: g takes 1 argument, not 2");
        assertThat(plys("dim o\no.size = 1")).startsWith("t.aup:2:2: error: a dot joins text here");
        assertThat(plys("Echo((1)\nEcho(2)")).startsWith("t.aup:1:5: error: this ( has no )");
        assertThat(plys("Echo(" + "[".repeat(5000))).contains("nest more than 300 deep");
        assertThat(teeny("$f = Func($a)\n\tReturn $a + $b\nEndFunc\n#MAIN\n$f(1)"))
                .startsWith("t.ts.au3:2:14: error: $b is used without being declared");
        assertThat(teeny("$f = Func($a)\n\tReturn $a\nEndFunc\n#MAIN\n$f()"))
                .startsWith("t.ts.au3:5:1: error: $f takes 1 argument, not 0");
    }

    @Test
    void teenyScriptRefusesWhatItsRulesForbid() {
        assertThat(teeny("\n$f = Func()\n\tReturn 1")).startsWith("t.ts.au3:2:6: error: this Func has no EndFunc");
        assertThat(teeny("$f = Func()\n\t$v = {'a b': 1}\nEndFunc")).startsWith("t.ts.au3:2:8: error: a list's key is");
        assertThat(teeny("$C = Func(Class)\n@Readonly $m = Func()\nEndFunc\nEndFunc"))
                .startsWith("t.ts.au3:2:11: error: a method cannot be @Readonly");
        assertThat(teeny("$C = Func(Class)\n$c = Func(Construct, $x)\nEndFunc\nEndFunc"))
                .startsWith("t.ts.au3:2:6: error: a constructor has no parameters");
        assertThat(teeny("@Namespace lib/text\n#include 'programs/parts/text.ts'"))
                .contains("text.ts.au3:1:1: error: the namespace lib/text already belongs to t.ts.au3");
        assertThat(teeny("#include 'gone.ts'")).startsWith("t.ts.au3:1:1: error: cannot find the include gone.ts.au3");
        assertThat(teeny("@Namespace n\nGlobal $x = 1\n#MAIN\nConsoleWrite($x)"))
                .contains("$x is used without");
    }

    @Test
    void aFunctionInTheTailHasItsOwnScope() {
        assertThat(teeny("""
                $f = Func($x)
                Return "defined"
                EndFunc
                #MAIN
                ConsoleWrite(Apply(StringUpper) & $f(1))
                Func Apply($f)
                Return $f("given ")
                EndFunc""")).isEqualTo("GIVEN defined");
    }

    @Test
    void anExtensionIsFoundInEachWayOfNamingIt() {
        assertThat(teeny("""
                @Namespace a/b
                $e = Func(Extension)
                @Public $this.n = 7
                EndFunc
                $C = Func(Class)
                @Extends $e
                @Extends a/b/$e
                @Extends self::$e
                EndFunc
                #MAIN
                ConsoleWrite(self::$C().n & self::$C().__Namespace__)""")).isEqualTo("7a/b");
    }

    @Test
    void aMissingMemberIsReportedAndTheScriptGoesOn() {
        assertThat(teeny("#MAIN\n$v = {}\n$v.size\nConsoleWrite('on' & @LF)"))
                .isEqualTo("on\nobject error at line 3: List has no member size\n");
    }

    @Test
    void aTranslationKeepsTheUsersLineNumbers() {
        assertThat(plys("\n\n\n\n\nEcho(@ScriptLineNumber)")).isEqualTo("6");
        assertThat(CONSOLE.run("translate t.aup")).endsWith("\nConsoleWrite(6)\n");
    }

    @Test
    void aLargeLiteralOfVariablesRunsAndTranslates() {
        assertThat(plys("dim n = 7\nEcho(UBound([" + "n, ".repeat(2000) + "n]))"))
                .isEqualTo("2001");
        CONSOLE.run("translate t.aup -o t.au3");
        assertThat(CONSOLE.run("run t.au3")).isEqualTo("2001");
    }

    @Test
    void plainAutoItKeepsItsRulesAndCanIncludeADialect() {
        TAPPET.write("gap.au3", "Func f($a, $b = 2, $c = 3)\nEndFunc\nf(1, , 3)");
        assertThat(CONSOLE.run("run gap.au3")).startsWith("gap.au3:3:6: error: expected a value");
        assertThat(CONSOLE.run("translate gap.au3")).contains("plain AutoIt already");
        assertThat(plys(
                        "#include 'plain.au3'\nEcho(Join(1, , 3))",
                        "Func Join($a, $b = 2, $c = 0)\nReturn $a & $b & $c\nEndFunc"))
                .isEqualTo("123");

        TAPPET.write("half.aup", "func half(n)\n    return n / 2");
        TAPPET.write("mixed.au3", """
                #include "half.aup"
                #include "programs/parts/text.ts.au3"
                ConsoleWrite($lib_text_shout(half(8)))""");
        assertThat(CONSOLE.run("run mixed.au3")).isEqualTo("4!");
    }

    @Test
    void aPlainRunLoadsNoClassOfADialect() {
        try (Tappet own = new Tappet()) {
            own.environment().put("TAPPET_JAVA_OPTS", "-verbose:class");
            own.write("plain.au3", "ConsoleWrite(1)");
            assertThat(own.output("plain.au3"))
                    .contains("dev.tappet.lang.source.ScriptLoader")
                    .doesNotContain("dev.tappet.plys", "dev.tappet.teeny", "dev.tappet.dialect", "Translations");
        }
    }

    private static String plys(String code, String plainInclude) {
        TAPPET.write("plain.au3", plainInclude);
        return plys(code);
    }

    private static String plys(String code) {
        TAPPET.write("t.aup", code);
        return CONSOLE.run("run t.aup");
    }

    private static String teeny(String code) {
        TAPPET.write("t.ts.au3", code);
        return CONSOLE.run("run t.ts.au3");
    }
}
