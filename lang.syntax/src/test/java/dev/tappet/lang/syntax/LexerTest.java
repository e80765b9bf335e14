package dev.tappet.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
    @Property(seed = "1", tries = 500)
    void givesBackTheTokensThatWereWritten(@ForAll("tokens") List<String> written, @ForAll("gaps") String gap) {
        List<Token> tokens = code(String.join(gap, written));

        assertThat(tokens.subList(0, tokens.size() - 1)).map(Token::source).isEqualTo(written);
    }

    @Property(seed = "2", tries = 500)
    void placesEachTokenWhereItStands(@ForAll("tokens") List<String> written, @ForAll("gaps") String gap) {
        for (Token token : code(String.join(gap, written))) {
            Position at = token.position();

            assertThat(at.file().line(at.line()).substring(at.column() - 1)).startsWith(token.source());
            assertThat(token.span().text()).isEqualTo(token.source());
            assertThat(at.statementLine()).isEqualTo(1);
        }
    }

    @Property(seed = "3", tries = 300)
    void readsEveryLineEndAlike(@ForAll("tokens") List<String> written, @ForAll("lineEnds") String end) {
        String text = "; a comment\n$a = \"é€\"\n\n" + String.join(" ", written);

        assertThat(describe(text.replace("\n", end))).isEqualTo(describe(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $a = "open          | 6 | this string has no closing "
            $a = 1 ~ 2          | 8 | stray character ~ (U+007E)
            $a = “curly”        | 6 | stray character “ (U+201C)
            $ = 1               | 1 | a variable's name must follow $
            $a = 12abc          | 6 | a letter cannot follow a number without a space
            $a = 1e             | 6 | this number's exponent has no digits
            0x11111111111111111 | 1 | a hexadecimal number has at most 16 digits
            $o . Count          | 4 | a member's name must follow the dot
            """)
    void namesWhatIsWrong(String line, int column, String message) {
        assertThat(parse(line).faults()).singleElement().satisfies(fault -> {
            assertThat(fault.message()).isEqualTo(message);
            assertThat(fault.position().column()).isEqualTo(column);
            assertThat(fault.effect()).isEqualTo(Fault.Effect.REJECTED);
        });
    }

    @Test
    void limitsTheCodeOfALineButNotItsComment() {
        assertThat(parse("$a = '" + "x".repeat(4000) + "' ; " + "y".repeat(9000))
                        .faults())
                .isEmpty();
        assertThat(parse("$a = '" + "x".repeat(4200) + "'").faults())
                .map(Fault::message)
                .containsExactly("this line is longer than 4095 characters");
    }

    @Test
    void passesOverWhatEditorsAndJoinedFilesLeaveBehind() {
        assertThat(describe("\uFEFF$a\n\uFEFF#include-once\n$b\n\u001A")).isEqualTo("1:$a 2:#include-once 3:$b");
    }

    @Test
    void keepsCommentsDirectivesAndContinuationMarks() {
        ParsedFile file = parse("""
                #include <A.au3> ; why
                F(";", _ ; first
                  2) ; second
                #cs outer
                  #cs inner
                  #ce
                  It's "text
                #ce done
                ; last""");

        assertThat(file.faults()).isEmpty();
        assertThat(file.comments())
                .map(Token::text)
                .containsExactly(
                        "; first", "; second", "#cs outer\n  #cs inner\n  #ce\n  It's \"text\n#ce done", "; last");
        assertThat(file.tokens())
                .map(token -> token.kind().name())
                .containsExactly(("DIRECTIVE WORD OPEN_PAREN STRING COMMA CONTINUATION COMMENT INTEGER CLOSE_PAREN"
                                + " COMMENT COMMENT_BLOCK COMMENT")
                        .split(" "));
        assertThat(file.directives())
                .map(Directive::includeName)
                .containsExactly(new Directive.IncludeName("A.au3", true));
    }

    @Provide
    Arbitrary<List<String>> tokens() {
        Arbitrary<String> name =
                Arbitraries.strings().withChars("abXY_09").ofMinLength(1).ofMaxLength(6);
        Arbitrary<String> fixed = Arbitraries.of(Stream.of(TokenKind.values())
                .filter(kind -> kind.compareTo(TokenKind.END) > 0)
                .map(TokenKind::spelling)
                .toList());
        return Arbitraries.oneOf(
                        fixed,
                        name.map(text -> "$" + text),
                        name.map(text -> "@" + text),
                        name.map(text -> "f" + text),
                        name.map(text -> ".m" + text),
                        Arbitraries.of("0", "007", "1.5", ".5", "1.", "1e3", "2.5E-3", "0x1F", "0Xab"),
                        Arbitraries.strings()
                                .withChars("a\"'; _#é€")
                                .ofMaxLength(6)
                                .map(text -> '"' + text.replace("\"", "\"\"") + '"'))
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<String> gaps() {
        return Arbitraries.of(" ", "\t", "   ", " _\n", " _ ; it's \"continued\r\n\t", " _\n_\n");
    }

    @Provide
    Arbitrary<String> lineEnds() {
        return Arbitraries.of("\n", "\r\n", "\r");
    }

    private static ParsedFile parse(String text) {
        return Parser.parse(SourceFile.of("test", text));
    }

    private static List<Token> code(String text) {
        return ((CodeLine) parse(text).lines().get(0)).tokens();
    }

    private static String describe(String text) {
        return parse(text).tokens().stream()
                .map(token -> token.position().line() + ":" + token.source())
                .collect(Collectors.joining(" "));
    }
}
