package dev.tappet.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextEncodingTest {
    @ParameterizedTest
    @CsvSource({
        "'', UTF8",
        "6162, UTF8",
        "61C3A9, UTF8",
        "EFBBBF, UTF8_BOM",
        "FFFE, UTF16LE_BOM",
        "FEFF0061, UTF16BE_BOM",
        "61E962, ANSI",
        "C3A9E920, ANSI",
        "C080, ANSI",
        "F5808080, ANSI",
        "EDA080, UTF8",
        "6100, UTF16LE",
        "0061, UTF16BE",
        "610062006300AC20, UTF16LE",
        "1604160416040A00, UTF16LE",
        "20AC000A, UTF16BE"
    })
    void detectsAsAutoItDoes(String hex, TextEncoding expected) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        assertThat(TextEncoding.detect(bytes, bytes.length, true)).isEqualTo(expected);
        assertThat(expected.isBinary(bytes, bytes.length)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "610062", "6100AC20", "61006200AC20", "0A00000A", "C3A900"})
    void otherZeroBytesMeanBinaryData(String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        assertThat(TextEncoding.detect(bytes, bytes.length, true).isBinary(bytes, bytes.length))
                .isTrue();
    }

    @Test
    void aLastAnsiLetterIsNotACutSequence() {
        assertThat(TextEncoding.read(Ansi.encode("café"))).isEqualTo("café");
    }

    @Test
    void aSequenceMayBeCutByTheSampleOrAfterAWholeOne() {
        assertThat(TextEncoding.detect(HexFormat.of().parseHex("61E282"), 3, false))
                .isEqualTo(TextEncoding.UTF8);
        assertThat(TextEncoding.read(HexFormat.of().parseHex("C3A9E282"))).startsWith("é");
    }

    @Test
    void aLoneSurrogateSurvivesOnlyInUtf16() {
        assertThat(TextEncoding.UTF8.encode("\uD800")).asHexString().isEqualTo("EFBFBD");
        assertThat(TextEncoding.UTF16BE.encode("\uD800")).asHexString().isEqualTo("D800");
    }

    @Property(seed = "1", tries = 300)
    void textWithAMarkReadsBack(@ForAll String text) {
        for (TextEncoding encoding :
                List.of(TextEncoding.UTF8_BOM, TextEncoding.UTF16LE_BOM, TextEncoding.UTF16BE_BOM)) {
            assertThat(TextEncoding.read(encoding.encode("\uFEFF" + text))).isEqualTo(text);
        }
    }

    @Property(seed = "2", tries = 300)
    void linesWithoutAMarkReadBack(@ForAll @Chars({'a', ' ', 'é', 'Ж', '€', '漢'}) String line) {
        for (TextEncoding encoding : List.of(TextEncoding.UTF8, TextEncoding.UTF16LE, TextEncoding.UTF16BE)) {
            assertThat(TextEncoding.read(encoding.encode(line + "\r\n"))).isEqualTo(line + "\r\n");
        }
    }

    @Property(seed = "3", tries = 500)
    void anyBytesRead(@ForAll byte[] bytes) {
        assertThat(TextEncoding.read(bytes).length()).isLessThanOrEqualTo(bytes.length);
        assertThat(TextEncoding.ANSI.encode(TextEncoding.ANSI.decode(bytes, 0, bytes.length)))
                .isEqualTo(bytes);
    }
}
