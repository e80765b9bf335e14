package dev.tappet.plugin.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytePatternTest {
    @Test
    void findsWhatARegularExpressionFinds() {
        Random random = new Random(1);
        String[] alphabet = {"00", "01", "80", "ff", "81"};
        for (int round = 0; round < 2000; round++) {
            String memory = random.ints(random.nextInt(round % 100 == 0 ? 10_000 : 70), 0, alphabet.length)
                    .mapToObj(i -> alphabet[i])
                    .collect(Collectors.joining());
            StringBuilder text = new StringBuilder(alphabet[random.nextInt(alphabet.length)]);
            random.ints(random.nextInt(4), 0, 5)
                    .forEach(i -> text.insert(
                            i % 2 * text.length(),
                            List.of("??", "0?", "?1", "00", "80").get(i)));
            Matcher peer = Pattern.compile(text.toString().replace('?', '.')).matcher(memory);
            List<Integer> expected = IntStream.range(0, memory.length() / 2)
                    .filter(i -> peer.region(2 * i, memory.length()).lookingAt())
                    .boxed()
                    .toList();

            List<Integer> found = new ArrayList<>();
            BytePattern.parse(text.toString())
                    .orElseThrow()
                    .findIn(ByteBuffer.wrap(HexFormat.of().parseHex(memory)), found::add);
            assertThat(found).as("%s in %s", text, memory).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"48 8B ?? 0F", "488b??0f", "0x488B000F", " 48\t8B ? 0F "})
    void readsPatternsAsToolsWriteThem(String text) {
        assertThat(BytePattern.parse(text)
                        .orElseThrow()
                        .matches(ByteBuffer.wrap(new byte[] {0x48, (byte) 0x8B, 0, 0x0F}), 0))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?? ??", "4", "48 GG"})
    void refusesAnythingElse(String text) {
        assertThat(BytePattern.parse(text)).isEmpty();
    }
}
