package dev.tappet.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollationTest {
    /** Each list is in the order that AutoIt gives. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "! _ ~ ¿ ’ “ £ € + < = > × § © ° 0 ¼ ½ 1 ¹ 2 ² 9 a",
                "a ª á à â ä ã å æ b c ç d ð e é è ê ë f ƒ i ı j n ñ o ø œ s š ß t þ ™ u z ž",
                "z α ω а г ґ д е ё є ж и й і ї к я",
                "æ ae s sr ß ss st",
                "a ａ ab a-b ac"
            })
    void sortsAsAutoItDoes(String sorted) {
        String[] texts = sorted.split(" ");
        for (int i = 1; i < texts.length; i++) {
            assertThat(Collation.compareIgnoringCase(texts[i - 1], texts[i]))
                    .as("%s before %s", texts[i - 1], texts[i])
                    .isNegative();
        }
    }

    @Test
    void foldsOnlyWhatCanBeUnfolded() {
        assertThat(Collation.equalIgnoringCase("ÉTÉ ЖУК", "été жук")).isTrue();
        assertThat(Collation.equalIgnoringCase("İ", "i")).isFalse();
        assertThat(Collation.equalIgnoringCase("ς", "Σ")).isFalse();
    }

    @Property(seed = "1", tries = 3000)
    void isATotalOrder(
            @ForAll @StringLength(max = 3) @Chars({'a', 'A', 's', '-', '_', 'á', 'ß', '²', '2'}) String one,
            @ForAll @StringLength(max = 3) @Chars({'a', 'A', 's', '-', '_', 'á', 'ß', '²', '2'}) String two,
            @ForAll @StringLength(max = 3) @Chars({'a', 'A', 's', '-', '_', 'á', 'ß', '²', '2'}) String three) {
        int order = Integer.signum(Collation.compareIgnoringCase(one, two));
        assertThat(Integer.signum(Collation.compareIgnoringCase(two, one))).isEqualTo(-order);
        if (order == Integer.signum(Collation.compareIgnoringCase(two, three))) {
            assertThat(Integer.signum(Collation.compareIgnoringCase(one, three)))
                    .isEqualTo(order);
        }
    }
}
