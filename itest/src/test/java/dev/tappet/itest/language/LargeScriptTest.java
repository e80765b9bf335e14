package dev.tappet.itest.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Code that is far past what one JVM method can hold. */
class LargeScriptTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    @Tag("full")
    void aHundredThousandLines() {
        String script = "$iSum = 0\n"
                + lines(50_000, i -> "Global Const $C" + i + " = " + i + "\n$iSum += $C" + i)
                + "\nConsoleWrite($iSum & ' ' & @ScriptLineNumber)\nMissing()";

        Result result = run(script).failed(1, "main.au3:100003:1: error: unknown function Missing");

        assertThat(result.out()).isEqualTo("1249975000 100002");
    }

    @Test
    void aFunctionOfTenThousandLinesThatJumpsAndRecurses() {
        String script = """
                ConsoleWrite(Big(1) & ' ' & @error)
                Func Big($iDepth)
                    Local $iSum = $iDepth ? Big(0) : 0
                    For $i = 1 To 5
                        %s
                        If $i = 1 Then ContinueLoop
                        While True
                            %s
                            If $i = 3 Then ExitLoop 2
                            ExitLoop
                        WEnd
                    Next
                    Return SetError(7, 0, $iSum)
                EndFunc
                """.formatted(lines(5_000, i -> "$iSum += 1"), lines(5_000, i -> "If $i > 0 Then $iSum += 2"));

        assertThat(run(script).succeeded().out()).isEqualTo("70000 7");
    }

    @Test
    void thousandsOfCasesAndBranches() {
        String script = """
                ConsoleWrite(Pick(2999) & ' ' & Pick(-1) & ' ' & Branch(2999))
                Func Pick($v)
                    Local $iFalls = 0
                    Switch $v
                        Case -1
                            ContinueCase
                        %s
                        Case Else
                            Return $iFalls
                    EndSwitch
                EndFunc
                Func Branch($v)
                    If False Then
                    %s
                    EndIf
                EndFunc
                """.formatted(
                        lines(3_000, i -> "Case " + i + "\n$iFalls += 1\nContinueCase"),
                        lines(3_000, i -> "ElseIf $v = " + i + " Then\nReturn 'b" + i + "'"));

        assertThat(run(script).succeeded().out()).isEqualTo("1 3000 b2999");
    }

    @Test
    void singleStatementsOfThousandsOfLines() {
        String script = "$x = 1\nLocal $a = [ _\n" + lines(20_000, i -> "[$x + " + i + ", 's'], _") + "\n[0]]\n"
                + "$s = '' _\n" + lines(10_000, i -> "& 'a' & Abs($x) _") + "\n& ''\n"
                + "$n = 0 _\n" + lines(10_000, i -> "+ $x * 2 _") + "\n+ 0\n"
                + "ConsoleWrite($a[19999][0] & ' ' & StringLen($s) & ' ' & $n)";

        assertThat(run(script).succeeded().out()).isEqualTo("20000 20000 20000");
    }

    @Test
    void blocksNestedToTheLimit() {
        String script = "F()\nFunc F()\n" + lines(999, i -> "For $i" + i + " = 1 To 1") + "\nConsoleWrite('in')\n"
                + "Next\n".repeat(999) + "EndFunc";

        assertThat(run(script).succeeded().out()).isEqualTo("in");
    }

    @Test
    void moreArgumentsThanAJvmMethodTakes() {
        String parameters = IntStream.range(0, 100).mapToObj(i -> "$p" + i).collect(Collectors.joining(", "));
        String script = "$v = 1\nConsoleWrite(Wide($v, " + "2, ".repeat(99) + "3) & $v & BitOR(" + "1, ".repeat(150)
                + "8))\n" + "Func Wide(ByRef $r, " + parameters
                + ", $last = 4)\n$r = 5\nReturn $p99 & $last & @NumParams\nEndFunc";

        assertThat(run(script).succeeded().out()).isEqualTo("3410159");
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private Result run(String script) {
        tappet.write("main.au3", script);
        return tappet.run("run", "main.au3");
    }
}
