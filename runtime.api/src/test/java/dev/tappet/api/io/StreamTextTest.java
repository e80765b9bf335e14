package dev.tappet.api.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamTextTest {
    @ParameterizedTest
    @CsvSource({"61c3a9, aé", "61c3, a", "61f09f98, a", "61e282ac, a€", "61fc, aü", "e96162, éab"})
    void onlyTheStartOfACharacterIsHeldBack(String hex, String text) {
        byte[] bytes = HexFormat.of().parseHex(hex);

        assertThat(StreamText.decode(bytes, StreamText.wholeLength(bytes))).isEqualTo(text);
    }
}
