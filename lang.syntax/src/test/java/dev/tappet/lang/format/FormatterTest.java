package dev.tappet.lang.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Named;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatterTest {
    @Test
    void indentsBlocksCasesCommentsAndContinuedLines() {
        String untidy = """
                  #include <Array.au3>
                Func Pick($a,ByRef $b,$c=-1)
                ; why
                ;~   old($a)
                Switch $a
                Case 1 To 3,5
                If $b Then Return   ; early
                Case Else
                Do
                $b&="x"&_
                $c
                Until $b
                EndSwitch
                   \t
                  #cs
                 as  it=was\s
                  #ce
                If $a Then
                Foo ()
                ElseIf $c Then
                With $a
                .Item (1)=.Count
                EndWith
                EndIf
                EndFunc   ;==>Pick
                """;

        assertThat(format(untidy)).isEqualTo("""
                #include <Array.au3>
                Func Pick($a, ByRef $b, $c = -1)
                \t; why
                ;~   old($a)
                \tSwitch $a
                \t\tCase 1 To 3, 5
                \t\t\tIf $b Then Return   ; early
                \t\tCase Else
                \t\t\tDo
                \t\t\t\t$b &= "x" & _
                \t\t\t\t\t\t$c
                \t\t\tUntil $b
                \tEndSwitch

                  #cs
                 as  it=was\s
                  #ce
                \tIf $a Then
                \t\tFoo()
                \tElseIf $c Then
                \t\tWith $a
                \t\t\t.Item(1) = .Count
                \t\tEndWith
                \tEndIf
                EndFunc   ;==>Pick
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $a=$b-1*- $c^2            | $a = $b - 1 * -$c ^ 2
            Local $a [ 2 ][1]=[[1],[ -2]] | Local $a[2][1] = [[1], [-2]]
            $a=($b>=1)?'it''s':"a  b" | $a = ($b >= 1) ? 'it''s' : "a  b"
            if not($a)then exit(1);x  | if not ($a) then exit (1) ;x
            Enum Step *2 $a,$b        | Enum Step *2 $a, $b
            $a=True-1                 | $a = True - 1
            $a  =  1  2               | $a  =  1  2
            """)
    void spacesALine(String untidy, String tidy) {
        assertThat(format(untidy)).isEqualTo(tidy);
    }

    @Test
    void keepsEachLineEndAndWhatIsNoPlainSpace() {
        assertThat(format("$a=1 \r\n$b=2\r $c=3\n\u001A")).isEqualTo("$a = 1\r\n$b = 2\r$c = 3\n\u001A");
    }

    @Test
    void leavesALineThatSpacesWouldMakeTooLong() {
        String line = "$a=1" + "+1".repeat(2000);

        assertThat(format("  " + line)).isEqualTo(line);
    }

    @Test
    void leavesAFileWhoseBlocksDoNotMatch() {
        String text = "If $a Then\n$b=1\n";

        assertThat(Formatter.obstacle(parse(text)).message()).contains("has no EndIf");
        assertThat(format(text)).isEqualTo(text);
    }

    /** {@code -Dformat.corpus=FOLDER} tries other scripts than the recorded ones. */
    @Test
    void keepsEveryTreeAndCommentAndIsStable() throws IOException {
        Path corpus = Path.of(System.getProperty("format.corpus", "../itest/src/test/conformance"));
        List<Path> files;
        try (Stream<Path> all = Files.walk(corpus)) {
            files = all.filter(file -> file.toString().matches("(?i).*\\.au3") && Files.isRegularFile(file))
                    .toList();
        }
        Random random = new Random(24);
        int changed = 0;
        for (Path file : files) {
            String text = read(file);
            String shaken = Pattern.compile("[ \t]+")
                    .matcher(text)
                    .replaceAll(space -> " ".repeat(random.nextInt(20) == 0 ? 3 : 1));
            for (String before : List.of(text, shaken)) {
                String after = format(before);
                assertThat(meaning(after)).as("%s", file).isEqualTo(meaning(before));
                assertThat(format(after)).as("%s", file).isEqualTo(after);
                changed += after.equals(before) ? 0 : 1;
            }
        }
        assertThat(changed).isGreaterThan(files.size() / 2);
    }

    private static String read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        boolean wide = bytes.length > 1 && bytes[0] < 0 && bytes[0] + bytes[1] == -3;
        return new String(bytes, Charset.forName(wide ? "UTF-16" : "UTF-8"));
    }

    /** The tree with the line of each node, the faults, and every token as it is written. */
    private static List<String> meaning(String text) {
        ParsedFile file = parse(text);
        return Stream.of(
                        file.script().nodes().stream().map(FormatterTest::describe),
                        file.faults().stream()
                                .map(fault ->
                                        fault.position().line() + fault.effect().name()),
                        file.tokens().stream()
                                .map(token -> token.position().line() + " "
                                        + token.span().text()))
                .flatMap(part -> part)
                .toList();
    }

    private static String describe(Node node) {
        Object detail = node instanceof Named named
                ? named.name()
                : node instanceof Expr.Literal literal
                        ? literal.value()
                        : node instanceof Expr.Binary binary ? binary.operator() : "";
        return node.getClass().getSimpleName() + " " + detail + " "
                + node.children().size() + " " + node.position().line();
    }

    private static String format(String text) {
        return Formatter.format(parse(text));
    }

    private static ParsedFile parse(String text) {
        return Parser.parse(SourceFile.of("test.au3", text));
    }
}
