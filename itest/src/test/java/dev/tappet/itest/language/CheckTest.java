package dev.tappet.itest.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CheckTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void reportsEveryFaultThatARunWouldMeetLate() {
        tappet.write("main.au3", """
                #include <MsgBoxConstants.au3>
                Local $iCount = 1 +
                StringUper("a")
                StringLen("a", "b")
                Two($iTotal)
                $MB_OK = @CRLFF
                DriveMapGet("X:")
                Return
                Func Two(ByRef $a, $b)
                    Local $b = Two($a + 1, 2)
                    While 1
                        ExitLoop 2
                    WEnd
                EndFunc
                """);

        Result result = tappet.run("check", "main.au3");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.out()).isEqualTo("""
                main.au3:2:20: error: expected a value but found the end of the line
                main.au3:3:1: error: unknown function StringUper (did you mean StringUpper?)
                main.au3:4:1: error: StringLen takes 1 argument, not 2 (StringLen(text))
                main.au3:5:1: error: Two takes 2 arguments, not 1 (it is defined at main.au3:9:6)
                main.au3:5:5: error: $iTotal is used without being declared
                main.au3:6:1: error: $MB_OK is a constant, so it cannot be changed
                main.au3:6:10: error: unknown macro @CRLFF (did you mean @CRLF?)
                main.au3:7:1: error: DriveMapGet is Windows only (call it only If @OSType = "WIN32_NT")
                main.au3:8:1: error: Return is not inside a function (to end the script, use Exit)
                main.au3:10:11: error: $b is a parameter, so it cannot be declared again
                main.au3:10:23: error: $a is ByRef, so its argument cannot go on after the variable \
                (put the expression in parentheses)
                main.au3:12:9: error: ExitLoop names more loops than the 1 around it
                """);
    }

    @Test
    void warnsOfTrapsWithoutFailing() {
        tappet.write("main.au3", """
                $a = 10 - 2 ^ 2
                $a = $a And $a ? 1 : 2
                $a = $a Or $a And $a
                $a = Not $a = 1
                $a = 10 - (2 ^ 2) + -2 ^ 2 & (($a And $a) ? 1 : 2)
                """);

        assertThat(tappet.output("check", "main.au3").lines().map(line -> line.substring(0, line.indexOf("warning"))))
                .containsExactly("main.au3:1:9: ", "main.au3:2:16: ", "main.au3:3:15: ", "main.au3:4:13: ");
    }

    @Test
    void acceptsNamesThatOnlyARunCanResolve() {
        tappet.write("main.au3", """
                #forcedef $sLater
                Global Const $iFixed = 1
                Make()
                Exit $iMade + $sLater + $CmdLine[0]
                Func Make()
                    Global $iMade = 1
                    Local $iFixed
                    $iFixed = 2
                EndFunc
                """);

        assertThat(tappet.output("check", "main.au3")).isEmpty();
    }

    @Test
    void syntaxOnlyFollowsNoIncludeAndKnowsNoName() {
        tappet.write("good.au3", "#include <Absent.au3>\nUnknown($nowhere)\nReturn");
        tappet.write("bad.au3", "$a = 'open\n$b = ~\nFoo(1");

        Result result = tappet.run("check", "--syntax-only", "good.au3", "bad.au3");

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.out().lines().map(line -> line.substring(0, line.indexOf(" error"))))
                .containsExactly("bad.au3:1:6:", "bad.au3:2:6:", "bad.au3:3:6:");
    }
}
