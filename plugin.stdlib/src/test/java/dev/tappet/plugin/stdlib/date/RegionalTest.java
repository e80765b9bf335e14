package dev.tappet.plugin.stdlib.date;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | 3/9/2024   | Saturday, March 9, 2024 | 12:05:01 AM
            und   | 3/9/2024   | Saturday, March 9, 2024 | 12:05:01 AM
            de-DE | 09.03.2024 | Samstag, 9. März 2024   | 00:05:01
            fr-FR | 09/03/2024 | samedi 9 mars 2024      | 00:05:01
            """)
    void writesDatesAsWindowsDoes(String language, String shortDate, String longDate, String time) {
        Regional regional = new Regional(Locale.forLanguageTag(language));

        assertThat(regional.shortDate(LocalDate.of(2024, 3, 9))).isEqualTo(shortDate);
        assertThat(regional.longDate(LocalDate.of(2024, 3, 9))).isEqualTo(longDate);
        assertThat(regional.time(LocalTime.of(0, 5, 1))).isEqualTo(time);
    }
}
