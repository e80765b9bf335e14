package dev.tappet.lang.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.text.TextEncoding;
import dev.tappet.lang.source.SourceFiles;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
    @Property(seed = "1", tries = 500)
    void givesBackTheTokensThatWereWritten(@ForAll("tokens") List<String> written, @ForAll("gaps") String gap) {
        List<Token> tokens = statements(String.join(gap, written)).get(0);

        assertThat(tokens.subList(0, tokens.size() - 1)).map(Token::source).isEqualTo(written);
    }

    @Property(seed = "2", tries = 500)
    void placesEachTokenWhereItStands(@ForAll("tokens") List<String> written, @ForAll("gaps") String gap) {
        for (Token token : statements(String.join(gap, written)).get(0)) {
            Position at = token.position();

            assertThat(at.file().line(at.line()).substring(at.column() - 1)).startsWith(token.source());
            assertThat(at.statementLine()).isEqualTo(1);
        }
    }

    @Property(seed = "3", tries = 300)
    void readsEveryEncodingAndLineEndAlike(
            @ForAll("tokens") List<String> written, @ForAll TextEncoding encoding, @ForAll("lineEnds") String end) {
        String text =
                "; a comment that is long enough to tell its encoding\n$a = \"é€\"\n\n" + String.join(" ", written);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(encoding.byteOrderMark());
        file.writeBytes(encoding.encode(text.replace("\n", end)));

        SourceFile saved = SourceFiles.decode("test", "test", file.toByteArray());

        assertThat(describe(LineReader.statements(saved, Faults.FOR_RUN))).isEqualTo(describe(statements(text)));
    }

    @Property(seed = "4", tries = 2000)
    void anyTextGivesTokensOrALocatedError(@ForAll @StringLength(max = 60) String text) {
        try {
            assertThat(statements(text))
                    .allMatch(line -> line.get(line.size() - 1).kind() == TokenKind.END);
        } catch (SyntaxError e) {
            Position at = e.position();
            assertThat(at.column()).isBetween(1, at.file().line(at.line()).length());
        }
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
        assertThatThrownBy(() -> statements(line))
                .hasMessage(message)
                .isInstanceOfSatisfying(
                        SyntaxError.class,
                        e -> assertThat(e.position().column()).isEqualTo(column));
    }

    @Test
    void limitsTheCodeOfALineButNotItsComment() {
        assertThat(statements("$a = '" + "x".repeat(4000) + "' ; " + "y".repeat(9000)))
                .hasSize(1);
        assertThatThrownBy(() -> statements("$a = '" + "x".repeat(4200) + "'")).hasMessageContaining("4095");
    }

    @Test
    void passesOverWhatEditorsAndJoinedFilesLeaveBehind() {
        assertThat(describe(statements("\uFEFF$a\n\uFEFF#include-once\n$b\n\u001A")))
                .isEqualTo("1:$a 1: 3:$b 3:");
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

    private static List<List<Token>> statements(String text) {
        return LineReader.statements(SourceFile.of("test", text), Faults.FOR_RUN);
    }

    private static String describe(List<List<Token>> lines) {
        return lines.stream()
                .flatMap(List::stream)
                .map(token -> token.position().line() + ":" + token.source())
                .collect(Collectors.joining(" "));
    }
}
