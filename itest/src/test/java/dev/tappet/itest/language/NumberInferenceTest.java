package dev.tappet.itest.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Random functions print the same whether or not the compiler may infer their numbers, which {@code IsDeclared} forbids. */
class NumberInferenceTest {
    private static final int FUNCTIONS = 150;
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
    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "=", "<>", "==");

    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Random random = new Random(20);

    @Test
    void inferenceChangesNoResult() {
        StringBuilder script = new StringBuilder("""
                Global Const $LIMIT = 65536
                Global $aList[2], $sLog
                Func Note($v)
                    $sLog &= " " & VarGetType($v) & ":" & StringLeft($v, 30)
                EndFunc
                """);
        for (int i = 0; i < FUNCTIONS; i++) {
            String body = "Local $a = 1, $b = 2.5, $c = 3, $s = ''\n" + loop(2) + "Note($a)\nNote($s)\nEndFunc\n";
            script.append("Func Fast" + i + "()\n" + body + "Func Slow" + i + "()\nIsDeclared('a')\n" + body);
            for (String name : List.of("Fast", "Slow")) {
                // Sign and payload of a NaN depend on the order in which the processor is given the operands.
                script.append("$sLog = ''\n" + name + i + "()\n");
                script.append("ConsoleWrite(StringRegExpReplace($sLog, '-?nan(\\(ind\\))?', 'nan') & @LF)\n");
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

    private String loop(int depth) {
        String range = pick(List.of("1 To 3", "2147483646 To 2147483647", "3 To 1 Step -1", "0 To 1 Step 0.5"));
        return "For $i" + depth + " = " + range + "\n$c = $i" + depth + "\n" + statements(depth - 1) + "Next\n";
    }

    private String statements(int depth) {
        StringBuilder text = new StringBuilder();
        for (int count = 2 + random.nextInt(4); count > 0; count--) {
            text.append(
                    switch (random.nextInt(depth < 0 ? 7 : 10)) {
                        case 0, 1 -> variable() + " = " + expression(2) + "\n";
                        case 2 -> variable() + " " + operator() + "= " + expression(1) + "\n";
                        case 3 -> "Note(" + expression(2) + ")\n";
                        case 4 -> "Note(" + condition() + ")\n";
                        case 5 -> "If " + condition() + " Then " + pick(List.of("ExitLoop", "ContinueLoop")) + "\n";
                        case 6 -> "$s &= '|' & " + variable() + " & ('k' & " + variable() + ")\n";
                        case 7 -> loop(depth);
                        default ->
                            "If " + condition() + " Then\n" + statements(depth - 1) + "Else\n" + statements(depth - 1)
                                    + "EndIf\n";
                    });
        }
        return text.toString();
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
        return pick(List.of("$a", "$b", "$c"));
    }

    private String operator() {
        return pick(List.of("+", "-", "*", "+", "-", "*", "/"));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
