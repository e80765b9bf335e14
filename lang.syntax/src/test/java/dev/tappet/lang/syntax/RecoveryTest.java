package dev.tappet.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecoveryTest {
    private static final String VALID = """
            #include <Array.au3> ; arrays
            #cs
                Notes.
            #ce
            Global Const $LIMIT = 0x10, $names[2][2] = [["a", 'b'], [1.5e3, -2]]
            Enum Step *2 $ONE, $TWO
            Local $map[]
            For $i = 1 To $LIMIT - 1 Step 2
                If $i > 3 And Not $map.seen Then ExitLoop
                Show($i & @CRLF, _ ; continued
                    $i ? Default : -$i)
            Next
            Volatile Func Show(Const ByRef $text, $more = Abs(-1))
                Static $count[1]
                ReDim $count[2]
                Switch $text
                    Case 1, 2 To 3
                        ContinueCase
                    Case Else
                        With $more
                            .Add($count[0])
                        EndWith
                EndSwitch
                Select
                    Case $more
                        Do
                            $count[0] += 1
                        Until $count[0] ^ 2 >= 9
                EndSelect
                If $text Then
                    For $each In $count
                    Next
                ElseIf $more Then
                    While True
                    WEnd
                Else
                    Return
                EndIf
            EndFunc
            """;
    private static final List<String> INSERTIONS = Stream.concat(
                    Stream.of(TokenKind.values())
                            .filter(kind -> kind.compareTo(TokenKind.END) > 0)
                            .flatMap(kind -> Stream.of(" " + kind.spelling() + " ", "\n" + kind.spelling() + " ")),
                    Stream.of(
                            "\n", "\r", " _\n", "\"", "'", ";", "#", "\n#cs", "\n#ce", "$", "@", ".", "1e", "😀", "\0"))
            .toList();

    @Test
    void aHalfWrittenFileGivesItsFunctionsStatementsAndFaults() {
        ParsedFile file = parse("""
                Local $total =
                Func Add($a, $
                    If $a > "1 Then Return
                    While $a
                        Log($a,
                EndFunc
                Next
                Func Log($text)
                    For $i = 1 To 2
                        ConsoleWrite($text)
                    WEnd
                EndFunc
                Add(1)
                Func
                """);

        assertThat(file.faults())
                .map(Fault::toString)
                .containsExactly(
                        "test:2:14: a variable's name must follow $",
                        "test:3:13: this string has no closing \"",
                        "test:1:15: expected a value but found the end of the line",
                        "test:5:16: expected a value but found the end of the line",
                        "test:6:1: the While on line 4 has no WEnd before this EndFunc",
                        "test:7:1: Next without For",
                        "test:8:6: Log is a built-in function, so it cannot be defined",
                        "test:11:5: the For on line 9 has no Next before this WEnd",
                        "test:14:5: expected a name but found the end of the line",
                        "test:14:1: the Func on line 14 has no EndFunc");
        assertThat(file.script().definitions())
                .map(function -> function.name() + function.parameters().size())
                .containsExactly("Add1", "Log1", "0");
        assertThat(file.script().statements())
                .map(line -> line.span().text())
                .containsExactly("Local $total =", "Add(1)");
        assertThat(Node.declaredBy(file.script().statements().get(0)).name()).isEqualTo("total");
        assertThat(file.script().nodes())
                .filteredOn(Expr.Call.class::isInstance)
                .map(call -> call.span().text())
                .containsExactly("Add(1)", "ConsoleWrite($text)");
    }

    @Test
    void anIfWithoutThenTakesNoOuterEndIf() {
        assertThat(parse("If $a Then\n\tIf $b Exit\nEndIf").faults())
                .map(Fault::toString)
                .containsExactly("test:2:12: If needs Then after its condition");
    }

    @Test
    void aBlockGoesOnAfterAFunctionThatWasPutWithinIt() {
        assertThat(parse("Select\n\tCase 1\n\t\tFunc F()\n\t\tEndFunc\n\tCase 2\nEndSelect")
                        .faults())
                .map(Fault::toString)
                .containsExactly("test:3:3: the Select on line 1 has no EndSelect before this Func");
    }

    @Test
    void theFileThatIsEditedStartsValid() {
        assertThat(parse(VALID).faults()).isEmpty();
    }

    @Property(seed = "1", tries = 3000)
    void anyEditsLeaveTokensThatCoverTheTextAndNodesWithinTheirParents(@ForAll long seed) {
        String text = edited(new Random(seed));
        ParsedFile file = parse(text);

        int end = 0;
        StringBuilder between = new StringBuilder();
        for (Token token : file.tokens()) {
            between.append(text, end, token.span().start());
            end = token.span().end();
        }
        assertThat(between.append(text.substring(end))).as(text).matches("[ \t\r\n]*");
        assertThat(file.script().nodes().stream().filter(node -> !holdsItsChildren(node)))
                .as(text)
                .isEmpty();
        assertThat(file.faults())
                .allMatch(fault -> fault.position().line() <= file.source().lineCount());
    }

    private static boolean holdsItsChildren(Node node) {
        Span span = node.span();
        return node.children().stream()
                .map(Node::span)
                .allMatch(child -> span.start() <= child.start() && child.end() <= span.end());
    }

    private static String edited(Random random) {
        StringBuilder text = new StringBuilder(VALID);
        for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            switch (random.nextInt(10)) {
                case 0 -> text.setLength(at);
                case 1, 2, 3, 4 -> text.delete(at, at + random.nextInt(12));
                default -> text.insert(at, INSERTIONS.get(random.nextInt(INSERTIONS.size())));
            }
        }
        return text.toString();
    }

    private static ParsedFile parse(String text) {
        return Parser.parse(SourceFile.of("test", text));
    }
}
