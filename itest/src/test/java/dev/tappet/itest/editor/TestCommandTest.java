package dev.tappet.itest.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TestCommandTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void runsEachTestAfreshAndReportsHowItEnded() throws Exception {
        tappet.write("lib.au3", """
                Func Sign($n)
                    If $n < 0 Then
                        Return -1
                    EndIf
                    Return 1
                EndFunc
                """);
        tappet.write("tests/Sign_Test.au3", """
                #include <Assert.au3>
                #include "../lib.au3"
                Global $runs = 0
                Func TestFirst()
                    $runs += 1
                    ConsoleWrite("quiet")
                    AssertEqual($runs, Sign(5))
                EndFunc
                Func testSecond()
                    TestFirst()
                EndFunc
                Func TestWrong()
                    ConsoleWrite("loud" & Chr(1) & SecretReveal(SecretHide("sesame")) & @LF)
                    AssertEqual("<a>", "<A>", "the tag")
                EndFunc
                Func TestFatal()
                    Missing()
                EndFunc
                Func TestExits()
                    Exit
                EndFunc
                Func Helper()
                    AssertFail()
                EndFunc
                """);
        tappet.write("broken_test.au3", "Func TestOpen()\nIf 1 Then\nEndFunc\n");
        tappet.write(".hidden/a_test.au3", "Func TestHidden()\nEndFunc\n");

        Result result = tappet.run("test", "--junit", "out/junit.xml", "--coverage", "out/lcov.info")
                .failed(1, "");

        assertThat(result.out()
                        .lines()
                        .filter(line -> line.matches("(ok|FAIL) .*"))
                        .map(line -> line.replaceAll(" +\\S+au3| \\(\\d+ ms\\)", "")))
                .containsExactly(
                        "FAIL (the file)",
                        "ok TestFirst",
                        "ok testSecond",
                        "FAIL TestWrong",
                        "FAIL TestFatal",
                        "FAIL TestExits");
        assertThat(result.out())
                .contains(
                        "Sign_Test.au3:14:5: error: AssertEqual: the tag: expected \"<A>\" but got \"<a>\"",
                        "loud\1***",
                        "Sign_Test.au3:20:5: error: Exit ended",
                        "broken_test.au3:3:1")
                .doesNotContain("quiet")
                .endsWith("2 passed, 4 failed\n2 of 3 lines ran (66%)\n");
        assertThat(tappet.folder().resolve("out/lcov.info"))
                .hasContent("TN:\nSF:" + tappet.folder().resolve("lib.au3")
                        + "\nDA:2,2\nDA:3,0\nDA:5,2\nLF:3\nLH:2\nend_of_record\n");
        var xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(tappet.folder().resolve("out/junit.xml").toFile());
        assertThat(XPathFactory.newInstance()
                        .newXPath()
                        .evaluate("concat(/*/@tests, /*/@failures, /*/@errors, ' ', //failure/@message)", xml))
                .isEqualTo("613 AssertEqual: the tag: expected \"<A>\" but got \"<a>\"");
        assertThat(tappet.output("test", "tests", "--filter", "t*COND")).endsWith("1 passed, 0 failed\n");
    }

    @Test
    void eachAssertionPassesAndFailsWithBothValues() {
        Map<String, String> failures = new LinkedHashMap<>();
        failures.put("AssertEqual(0, 'text')", "expected \"text\" but got 0");
        failures.put("AssertEqual(Null, '')", "expected \"\" but got Null");
        failures.put("AssertEqual($grid, $other)", "expected 5 but got 4 at [1][1]");
        failures.put(
                "AssertEqual($long & 'a' & @LF, $long & 'b')", "expected \"b\" but got \"a\" & @LF from character 401");
        failures.put("AssertEqual(SecretHide('a'), 'b')", "expected \"b\" but got ***");
        failures.put("AssertNotEqual(1, 1.0)", "expected anything but 1 but got 1");
        failures.put("AssertTrue('')", "expected True but got \"\"");
        failures.put("AssertFalse(2)", "expected False but got 2");
        failures.put("AssertNear(1.5, 1, 0.25)", "expected 1 +/- 0.25 but got 1.5");
        failures.put("AssertContains($grid, 7)", "expected something with 7 but got [[1, 2], [3, 4]]");
        failures.put("AssertError()", "expected an @error but got 0");
        failures.put("SetError(2)\nAssertError(3)", "expected @error 3 but got 2");
        failures.put("SetError(2)\nAssertNoError()", "expected @error 0 but got 2");
        failures.put("AssertFail('no')", "AssertFail: no: this line should not be reached");
        StringBuilder script = new StringBuilder("""
                #include <Assert.au3>
                Global $grid[2][2] = [[1, 2], [3, 4]], $other[2][2] = [[1, 2], [3, 5]], $long = StringFormat("%400s", "")
                Func TestAll()
                    Local $one[], $two[]
                    $one.list = $grid
                    $two.list = $grid
                    AssertEqual($one, $two)
                    AssertNotEqual("a", "A")
                    AssertTrue(1)
                    AssertFalse(0)
                    AssertNear(0.1 + 0.2, 0.3)
                    AssertContains("haystack", "st")
                    AssertNoError()
                    AssertEqual(UBound(1), 0)
                    AssertError()
                    AssertError(1)
                EndFunc
                """);
        failures.keySet().forEach(code -> script.append("Func Test" + script.length() + "()\n" + code + "\nEndFunc\n"));
        tappet.write("a_test.au3", script.toString());

        assertThat(tappet.run("test").failed(1, "").out())
                .containsSubsequence(failures.values())
                .endsWith("1 passed, " + failures.size() + " failed\n");
    }

    @Test
    void endsATestAtItsLimitAndFailsWithoutTests() {
        tappet.run("test").failed(1, "found no test", "*_test.au3");
        tappet.write("a_test.au3", "Func TestEndless()\nWhile 1\nWEnd\nEndFunc\n");

        assertThat(tappet.run("test", "--timeout", "2.5").failed(1, "").out())
                .contains("a_test.au3:2:1: error: it did not end within its time limit of 2.5 s");
        tappet.run("test", "--filter", "other").failed(1, "found no test", "contains other");
        tappet.run("test", "gone").failed(1, "cannot read gone");
    }

    @Test
    void runsOnAVirtualDisplay() {
        tappet.environment().put("TAPPET_SCREEN", "640x480");
        tappet.write(
                "a_test.au3", "#include <Assert.au3>\nFunc TestScreen()\nAssertEqual(@DesktopWidth, 640)\nEndFunc\n");

        assertThat(tappet.output("test", ".", "--virtual-display")).endsWith("1 passed, 0 failed\n");
    }
}
