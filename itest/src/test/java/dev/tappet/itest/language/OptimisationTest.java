package dev.tappet.itest.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random functions print the same whether or not the compiler may infer their numbers, take shortcuts and set their loops
 * apart, all of which {@code IsDeclared} forbids.
 */
class OptimisationTest {
    private static final int FUNCTIONS = 150;
    private static final String PRELUDE = """
            Global Const $LIMIT = 65536
            Global $aList[2], $sLog, $g, $aGrid
            Func Note($v)
                $sLog &= " " & VarGetType($v) & ":" & StringLeft($v, 30)
            EndFunc
            Func Show()
                ; Sign and payload of a NaN depend on the order in which the processor is given the operands.
                ConsoleWrite(StringRegExpReplace($sLog, '-?nan(\\(ind\\))?', 'nan') & @LF)
            EndFunc
            Func Reset()
                Global $sLog = '', $g = 5, $aGrid[2][2] = [[1, 2.5], ['3']]
            EndFunc
            """;
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "-3",
            "7",
            "2147483647",
            "-2147483648",
            "4294967296",
            "9223372036854775807",
            "0.0",
            "2.5",
            "1e300",
            "$LIMIT",
            "(0 / 0)");
    private static final List<String> OTHERS =
            List.of("'12'", "'x'", "True", "Null", "Default", "$aList", "Mod($a, $b)", "Ptr(8)", "Binary('0x01')");
    private static final List<String> JUMPS = List.of("ExitLoop", "ContinueLoop", "ExitLoop", "Return $a");
    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "=", "<>", "==");

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Random random = new Random(20);

    @Test
    void optimisingChangesNoResult() {
        StringBuilder script = new StringBuilder(PRELUDE);
        for (int i = 0; i < FUNCTIONS; i++) {
            String helper = "Local $a = 2, $b = $c, $s, $aCopy = $aRow\n" + assignment() + assignment()
                    + "Return SetError($c > 1, 0, " + expression(1) + ")\nEndFunc\n";
            String body = "Local $a = 1, $b = 2.5, $c = 3, $s = '', $aRow[3] = [4, 0.5], $aCopy = $aRow\n"
                    + loop(2) + (random.nextBoolean() ? loop(1) : "") + "Note($a)\nNote($s)\n"
                    + "For $v In $aCopy\nNote($v)\nNext\n".repeat(random.nextInt(2)) + "Note($aRow[1])\nEndFunc\n";
            for (String name : List.of("Fast" + i, "Slow" + i)) {
                String guard = name.startsWith("Slow") ? "IsDeclared('a')\n" : "";
                script.append("Func Help" + name + "(ByRef $aRow, ByRef $c)\n" + guard + helper);
                script.append("Func " + name + "()\n" + guard + body.replace("Help", "Help" + name));
                script.append("Reset()\nNote(" + name + "())\nNote($g)\nNote($aGrid[1][1])\nShow()\n");
            }
        }

        List<String> lines = tappet.output(tappet.write("random.au3", script.toString()))
                .lines()
                .toList();

        assertThat(lines).hasSize(2 * FUNCTIONS);
        assertThat(String.join("", lines)).contains("Int32", "Int64", "Double", "String", "Array");
        for (int i = 0; i < FUNCTIONS; i++) {
            assertThat(lines.get(2 * i)).as("Fast%d", i).isEqualTo(lines.get(2 * i + 1));
        }
    }

    @Test
    void borrowingGlobalsChangesNoResult() {
        StringBuilder script = new StringBuilder(PRELUDE + """
                Func Help(ByRef $aRow, ByRef $c)
                    $c += $aRow[0] + $g
                EndFunc
                """);
        for (int i = 0; i < FUNCTIONS / 3; i++) {
            script.append("Reset()\n$a = " + pick(NUMBERS) + "\nLocal $b = 2.5, $c = 3, $s = ''\n");
            script.append("Dim $aRow[3] = [4, 0.5], $aCopy = $aRow\n");
            script.append(loop(2).replace("Return $a", "ExitLoop"));
            script.append("Note($a)\nNote($b)\nNote($s)\nNote($i2)\nNote($aRow[1])\nNote($aCopy[0])\nShow()\n");
        }

        String borrowing = tappet.output(tappet.write("fast.au3", script.toString()));
        String plain = tappet.output(tappet.write("slow.au3", script + "IsDeclared('a')"));

        assertThat(borrowing).hasLineCount(FUNCTIONS / 3).isEqualTo(plain);
    }

    @Test
    void functionsSeeTheGlobalsOfALoop() {
        Path script = tappet.write("main.au3", """
                Func Tick()
                    $vTicked = "ticked"
                EndFunc
                Func Ending()
                    ConsoleWrite(" " & $iLast)
                EndFunc
                Func Maybe($bOwn)
                    If $bOwn Then Local $iSum = 0
                    $iSum += 10
                    Do
                        ContinueLoop
                        Local $iTurn
                    Until $iTurn
                EndFunc
                OnAutoItExitRegister(Ending)
                AdlibRegister(Tick, 10)
                Global $vTicked = 0, $iSum = 1, $iLast
                While IsInt($vTicked)
                WEnd
                For $iTurn = 1 To 3
                    Maybe(False)
                    $iLast = $iTurn
                    If $iTurn = 2 Then Exit ConsoleWrite($vTicked & " " & $iSum) * 0
                Next
                """);

        assertThat(tappet.output(script)).isEqualTo("ticked 21 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "If $i = 2 Then $iLate = 1 | $iLate += 1 | $iLate is used without being declared",
                "Opt('MustDeclareVars', 1) | $iLate = 1 | $iLate is assigned without being declared",
                "Const $LATE = 1 | $i = $LATE | the constant $LATE cannot be declared again"
            })
    void aLoopAtTheTopLevelKeepsTheRulesOfDeclaring(String first, String second, String error) {
        Path script = tappet.write("main.au3", "For $i = 1 To 2\n" + first + "\n" + second + "\nNext\n");

        tappet.run(script).failed(1, error);
    }

    @Test
    void anErrorInALoopNamesItsLineAndEachCallerOnce() {
        Path script = tappet.write("main.au3", """
                Func Fill($iLast)
                    Local $aCells[3]
                    For $i = 0 To 2
                        $aCells[$i] = $i
                    Next
                    For $i = 0 To $iLast
                        $aCells[$i + 0] += 1
                    Next
                EndFunc
                Fill(2)
                Fill(3)
                """);

        Result result = tappet.run(script.toString()).failed(1, "main.au3:7:");

        assertThat(result.err())
                .contains("the subscript 3 is out of range", "main.au3:11)")
                .containsOnlyOnce("in Fill")
                .containsOnlyOnce("in the main script");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$SIZE = 2", "$SIZE += 1", "$LIST[0] = 2", "$LIST[0] += 1", "Change($SIZE)"})
    void aConstantStaysOneInALoop(String change) {
        Path script = tappet.write("main.au3", """
                Global Const $SIZE = 1, $LIST[1] = [1]
                Func Change(ByRef $iValue)
                EndFunc
                For $i = 1 To 2
                    %s
                Next
                """.formatted(change));

        tappet.run(script.toString()).failed(1, "is a constant");
    }

    private String loop(int depth) {
        String range = pick(List.of("1 To 3", "2147483646 To 2147483647", "3 To 1 Step -1", "0 To 1 Step 0.5"));
        return "For $i" + depth + " = " + range + "\n$c = $i" + depth + "\n" + statements(depth - 1) + "Next\n";
    }

    private String statements(int depth) {
        StringBuilder text = new StringBuilder();
        for (int count = 2 + random.nextInt(4); count > 0; count--) {
            text.append(
                    switch (random.nextInt(depth < 0 ? 10 : 13)) {
                        case 0, 1, 2, 3 -> assignment();
                        case 4 -> "Note(" + expression(2) + ")\n";
                        case 5 -> "Note(" + condition() + ")\n";
                        case 6 -> "If " + condition() + " Then " + pick(JUMPS) + "\n";
                        case 7 -> "$s &= '|' & " + variable() + " & ('k' & " + variable() + ")\n";
                        case 8 -> pick(List.of("$aCopy = $aRow\n", "$aRow = $aCopy\n", "$aRow[2] = $aRow\n"));
                        case 9 -> "Note(Help($aCopy, " + pick(List.of("$g", "$b", "$aRow[1]")) + ") + @error)\n";
                        case 10 -> loop(depth);
                        default ->
                            "If " + condition() + " Then\n" + statements(depth - 1) + "Else\n" + statements(depth - 1)
                                    + "EndIf\n";
                    });
        }
        return text.toString();
    }

    private String assignment() {
        return random.nextBoolean()
                ? variable() + " = " + expression(2) + "\n"
                : variable() + " " + operator() + "= " + expression(1) + "\n";
    }

    private String condition() {
        return expression(1) + " " + pick(COMPARISONS) + " " + expression(1);
    }

    private String expression(int depth) {
        return switch (random.nextInt(depth == 0 ? 12 : 24)) {
            case 0 -> pick(OTHERS);
            case 1, 2, 3, 4, 5 -> pick(NUMBERS);
            case 6, 7, 8, 9, 10, 11 -> variable();
            default -> "(" + expression(depth - 1) + " " + operator() + " " + expression(depth - 1) + ")";
        };
    }

    private String variable() {
        return switch (random.nextInt(10)) {
            case 0 -> "$g";
            case 1, 2 -> pick(List.of("$aRow[", "$aCopy[")) + subscript() + "]";
            case 3 -> "$aGrid[" + subscript() + "][" + subscript() + "]";
            default -> pick(List.of("$a", "$b", "$c"));
        };
    }

    /** It is 0 or 1 in the end. */
    private String subscript() {
        return pick(List.of("0", "1", "1", "3 - 2", "4294967296 + 1", "1.5", "'1'", "BitAND($c, 1)", "$a > 1"));
    }

    private String operator() {
        return pick(List.of("+", "-", "*", "+", "-", "*", "/"));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
