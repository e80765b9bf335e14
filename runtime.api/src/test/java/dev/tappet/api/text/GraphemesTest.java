package dev.tappet.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphemesTest {
    @ParameterizedTest
    @ValueSource(strings = {"a", "\r\n", "e\u0301\u0323", "😀\uFE0F", "\u1112\u1161\u11AB", "🇳🇴"})
    void takesAWholeGraphemeAndNoMore(String grapheme) {
        assertThat(Graphemes.end("x" + grapheme + "ж", 1)).isEqualTo(1 + grapheme.length());
    }

    @Test
    void aMarkDoesNotJoinALineEnd() {
        assertThat(Graphemes.end("\n\u0301", 0)).isEqualTo(1);
    }
}
