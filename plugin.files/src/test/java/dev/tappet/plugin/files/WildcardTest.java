package dev.tappet.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WildcardTest {
    @ParameterizedTest
    @CsvSource({
        "*.*, README, true",
        "readme.*, README, true",
        "*.TXT, é.txt, true",
        "*.txt, a.txt.bak, false",
        "a?.ini, a.ini, true",
        "a?.ini, a22.ini, false",
        "a??, ab, true",
        "a?c, ac, false",
        "[x]*, x, false",
        "a.*, ab, false",
        "*.*.*, a, true",
        "*.?, a.txt, false",
        "*.?, a.c, true",
        "*.?, bare, true",
        "?.*, .git, false"
    })
    void matchesAsWindowsDoes(String pattern, String name, boolean expected) {
        assertThat(new Wildcard(pattern).matches(name)).isEqualTo(expected);
    }

    @Test
    void manyStarsDoNotBacktrack() {
        assertThat(new Wildcard("*a".repeat(100) + "b").matches("a".repeat(255)))
                .isFalse();
    }

    @Property(seed = "1", tries = 500)
    void starsAgreeWithARegularExpression(
            @ForAll @Chars({'a', 'B', '*'}) @StringLength(max = 6) String pattern,
            @ForAll @Chars({'A', 'b', '.'}) @StringLength(max = 6) String name) {
        assertThat(new Wildcard(pattern).matches(name)).isEqualTo(name.matches("(?i)" + pattern.replace("*", ".*")));
    }
}
