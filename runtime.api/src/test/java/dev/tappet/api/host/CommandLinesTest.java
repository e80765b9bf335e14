package dev.tappet.api.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandLinesTest {
    @Test
    void backslashesMatterOnlyBeforeAQuote() {
        assertThat(CommandLines.split("a\\\\\\b d\"e f\"g h")).containsExactly("a\\\\\\b", "de fg", "h");
        assertThat(CommandLines.split("a\\\\\\\"b c")).containsExactly("a\\\"b", "c");
        assertThat(CommandLines.split("a\\\\\\\\\"b c\" d")).containsExactly("a\\\\b c", "d");
    }

    @Test
    void quotesCanBeEmptyDoubledOrLeftOpen() {
        assertThat(CommandLines.split(" \"\"\t\"a\"\"b\" \"c d")).containsExactly("", "a\"b", "c d");
    }

    @Test
    void anyQuotedArgumentsComeBack() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            List<String> arguments = Stream.generate(() -> random.ints(random.nextInt(6), 0, 5)
                            .mapToObj(i -> "a \"\\\t".substring(i, i + 1))
                            .collect(Collectors.joining()))
                    .limit(3)
                    .toList();
            String line = arguments.stream()
                    .map(argument ->
                            '"' + argument.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)\\z", "$1$1") + '"')
                    .collect(Collectors.joining(" "));

            assertThat(CommandLines.split(line)).isEqualTo(arguments);
        }
    }
}
