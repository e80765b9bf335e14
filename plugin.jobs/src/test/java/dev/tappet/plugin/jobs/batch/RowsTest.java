package dev.tappet.plugin.jobs.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Net amount\nAda,\"1,5\"\nBob,\n",
                "Name;Net amount\r\nAda;1,5\r\nBob;\r\n;\r\n\r\n\u001A",
                "name\tNET_AMOUNT\rAda\t1,5\rBob\t",
                "sep=|\nName|Net amount\nAda|1,5\nBob|\n",
                "\n\"Name\" , Net amount ,,\n Ada , \"1,5\",,\n\nBob,,,\n",
                "Invoices, March\n\nName;Net amount\nAda;1,5\nBob;\n",
                "Invoices;\nName;Net amount\nAda;1,5\nBob;\n"
            })
    void aTableReadsAlikeHoweverItWasSaved(String text) {
        Rows table = Rows.parse(text, null, warning -> {});

        assertThat(table.columns()).containsExactly("NAME", "NET_AMOUNT");
        assertThat(table.rows()).map(Rows.Row::fields).containsExactly(List.of("Ada", "1,5"), List.of("Bob", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
                    4711,Ada/4712,Bob/#"4711" looks like data
                    a,b/1,2/3,4,5/#line 3 has 3 field(s)
                    a,b/1,2/3/#line 3 has 1 field(s)
                    name/Ada/Lovelace, Ada/Bob/Cy/#line 3 has 2 field(s)
                    a,b/1,2/a,b/#line 3 repeats the header
                    a,b/1,2/"3,4/#a quote on or after line 3
                    a,b/#no row below its header
                    /#it is empty
                    """)
    void whatCouldBeReadInTwoWaysIsRefused(String text, String reason) {
        assertThatThrownBy(() -> Rows.parse(text.replace('/', '\n'), null, warning -> {}))
                .hasMessageContaining(reason);
    }

    @Test
    void theUserHasTheLastWordOnTheHeader() {
        assertThat(Rows.parse("2026\n2027\n", false, warning -> {}).rows()).hasSize(2);
        assertThat(Rows.parse("2026\n2027\n", true, warning -> {}).rows()).hasSize(1);
    }
}
