package dev.tappet.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpanTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $a[1] += F( 'x''y' ) ; c  | <$a[1] += F( 'x''y' )><$a[1]><$a><1><F( 'x''y' )><'x''y'>
            Exit (1) ? $o.m(2) : -3   | <Exit (1) ? $o.m(2) : -3><(1) ? $o.m(2) : -3><(1)><1><$o.m(2)><$o><2><-3>
            Exit Not $a * $b          | <Exit Not $a * $b><Not $a * $b><Not $a><$a><$b>
            Local $a = 1, $b          | <Local $a = 1><1><$b>
            Enum $a, $b = 5           | <Enum $a><><$b = 5><5>
            If $a Then Return         | <If $a Then Return><If $a Then Return><$a><Return><>
            For $i = 1 To 2/F()/Next  | <For $i = 1 To 2/F()/Next><$i><1><2><><F()><F()>
            Do/Until $a               | <Do/Until $a><$a>
            Func F(ByRef $a)/EndFunc  | <Func F(ByRef $a)/EndFunc><ByRef $a>
            Switch 1/Case 2 To 3/Exit/EndSwitch | <Switch 1/Case 2 To 3/Exit/EndSwitch><1><Case 2 To 3/Exit><2 To 3><2><3><Exit>
            """)
    void eachNodeSpansItsText(String code, String texts) {
        String spanned = nodes(code.replace('/', '\n')).stream()
                .map(node -> "<" + node.span().text() + ">")
                .collect(Collectors.joining());

        assertThat(spanned.replace('\n', '/')).isEqualTo(texts);
    }

    @Test
    void aNameSpansItselfAlone() {
        List<Node> nodes = nodes("Volatile Func Go()\r\n\t$obj.Run(@CR, Other(), Go)\r\nEndFunc");

        assertThat(nodes)
                .filteredOn(Named.class::isInstance)
                .map(node -> ((Named) node).nameSpan())
                .map(span -> span.text() + " " + span.startPosition() + " "
                        + span.endPosition().column())
                .containsExactly(
                        "Go test:1:15 17",
                        "Run test:2:7 10",
                        "obj test:2:3 6",
                        "@CR test:2:11 14",
                        "Other test:2:16 21",
                        "Go test:2:25 27");
    }

    @Test
    void aContinuedStatementEndsOnALaterLineAndIsReportedOnItsFirst() {
        Stmt.Assign assignment =
                (Stmt.Assign) nodes("\n$a = '😀' _ ; c\r\t& $b").get(0);

        assertThat(assignment.value().span().startPosition()).hasToString("test:2:6");
        assertThat(assignment.value().span().endPosition()).hasToString("test:3:6");
        assertThat(assignment.value().position()).hasToString("test:3:2");
        assertThat(assignment.value().position().statementLine()).isEqualTo(2);
    }

    private static List<Node> nodes(String code) {
        return Parser.parse(SourceFile.of("test", code)).script().nodes();
    }
}
