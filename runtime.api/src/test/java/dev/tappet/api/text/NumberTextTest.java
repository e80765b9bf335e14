package dev.tappet.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "2.5, 2.5",
        "1e15, 1e+15",
        "0.00001234, 1.234e-05",
        "0.0001, 0.0001",
        "-0.0, -0",
        "0.30000000000000004, 0.3",
        "999999999999999.9, 1e+15",
        "-Infinity, -inf",
        "NaN, -nan(ind)"
    })
    void printsFifteenDigits(double number, String text) {
        assertThat(NumberText.format(number)).isEqualTo(text);
    }

    @Test
    void choosesTheTypeFromTheText() {
        assertThat(NumberText.parseNumber("12 cats")).isEqualTo(12);
        assertThat(NumberText.parseNumber("12 eggs")).isEqualTo(12.0);
        assertThat(NumberText.parseNumber("0xFFFFFFFF")).isEqualTo(-1);
        assertThat(NumberText.parseNumber("0x000000001")).isEqualTo(1L);
        assertThat(NumberText.parseNumber("9223372036854775808")).isEqualTo(Long.MAX_VALUE);
    }

    @Property(seed = "2")
    void readsBackEveryInteger(@ForAll long number) {
        assertThat(NumberText.parseLong(" " + number + "x")).isEqualTo(number);
    }

    @Property(seed = "3")
    void printsTheNearestFifteenDigits(@ForAll long bits) {
        double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        if (Double.isFinite(number)) {
            BigDecimal nearest = new BigDecimal(number).round(new MathContext(15, RoundingMode.HALF_EVEN));
            assertThat(new BigDecimal(NumberText.format(number))).isEqualByComparingTo(nearest);
            assertThat(NumberText.parseDouble(number + " kg")).isEqualTo(number);
        }
    }
}
