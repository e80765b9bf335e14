package dev.tappet.plugin.excel;

import static dev.tappet.plugin.excel.Books.area;
import static dev.tappet.plugin.excel.Books.set;
import static dev.tappet.plugin.excel.Books.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.formula.Site;
import dev.tappet.plugin.excel.formula.Spelling;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.text.Dates;
import dev.tappet.plugin.excel.text.Display;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What formulas give, and how they are spelt. */
class FormulasTest {
    private final Sheet sheet = Books.sheet();

    @TestFactory
    Stream<DynamicTest> eachFormulaOfTheTableGivesItsValue() throws IOException {
        Object[][] rows = {
            {"Part", "Count", "Note", "Day"},
            {"nut", 5, "12", 45_296},
            {"bolt", 7, null, 45_351},
            {"Nut", 3, true, 45_291},
            {"washer", 10, "red bolt", 45_352}
        };
        area("A1:D5").forEach((row, column) -> set(sheet, Area.cell(row, column).toString(), rows[row][column]));
        set(sheet.book().add("Other one", 1), "A1", 100);
        Map.of("Counts", "Data!$B$2:$B$5", "Rate", "0.5").forEach((text, formula) -> {
            Name name = sheet.book().poi().createName();
            name.setNameName(text);
            name.setRefersToFormula(formula);
        });
        try (InputStream table = getClass().getResourceAsStream("/formulas.txt")) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line ->
                            DynamicTest.dynamicTest(line, () -> check(line.split(" -> ")[0], line.split(" -> ")[1])));
        }
    }

    @Test
    void anErrorInTheCellThatGivesALookupItsColumnIsABadReference() {
        set(sheet, "A1", "=1/0");
        set(sheet, "B1", "=VLOOKUP(1,{1,2},A1)");
        set(sheet, "C1", "=HLOOKUP(1,{1;2},A1)");

        assertThat(values(sheet)).isEqualTo("#DIV/0!|#REF!|#REF!");
    }

    @Test
    void everyFunctionThatPoiCalculatesIsKnown() {
        for (String function : WorkbookEvaluator.getSupportedFunctionNames()) {
            assertThatThrownBy(() -> sheet.book()
                            .calculator()
                            .evaluate(sheet, function + "(" + "MISSING(),".repeat(9) + "1)+MISSING()"))
                    .hasMessageNotContaining("function " + function + " is");
        }
    }

    @Test
    void datesCountFrom1904WhereTheWorkbookSaysSo() {
        sheet.book().setDates(new Dates(true));
        set(sheet, "A1", "=DATE(2024,1,5)");
        set(sheet, "B1", "=TEXT(A1,\"ddd yyyy-mm-dd\")&WEEKDAY(A1)&WORKDAY(A1,1)-A1&DATEDIF(0,A1,\"y\")");
        set(sheet, "C1", "=\"2024-01-06\"-A1+YEARFRAC(A1,EDATE(A1,6))");

        assertThat(values(sheet)).isEqualTo("43834|Fri 2024-01-0563120|1.5");
        assertThat(sheet.book().dates().forScript(2_957_003)).isEqualTo("99991231000000");
        assertThat(new Dates(false).forScript(2_958_465.5)).isEqualTo("99991231120000");
    }

    @Test
    void chainsOfAnyLengthAreFollowedAndCirclesRefused() {
        set(sheet, "A5001", 0);
        for (int row = 1; row <= 5000; row++) {
            set(sheet, "A" + row, "=A" + (row + 1) + "+1");
        }
        assertThat(values(sheet, "A1")).isEqualTo("5000");

        set(sheet, "A5001", "=A1");
        assertThatThrownBy(() -> sheet.value(0, 0)).hasMessageEndingWith("it refers to itself");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            IFS(A1,CONCAT("IFS(",1)) -> _xlfn.IFS(A1,_xlfn.CONCAT("IFS(",1))
            SORT(UNIQUE(A1#)) -> _xlfn._xlws.SORT(_xlfn.UNIQUE(_xlfn.ANCHORARRAY(A1)))
            LET(x,1,x+y)+x -> _xlfn.LET(_xlpm.x,1,_xlpm.x+y)+x
            IFERROR(STDEV.S(@A1:A9),Own(1)) -> IFERROR(_xlfn.STDEV.S(_xlfn.SINGLE(A1:A9)),Own(1))
            """)
    void newerFunctionsHaveTheirPrefixesOnlyInFiles(String typed, String stored) {
        assertThat(sheet.book().calculator().spell(sheet, area("H1"), typed).stored())
                .isEqualTo(stored);
        assertThat(sheet.book().calculator().spell(sheet, area("H1"), stored).stored())
                .isEqualTo(stored);
        assertThat(Spelling.shown(stored)).isEqualTo(typed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SUM(",
                "1+",
                "1 2",
                "\"a",
                "LEFT()",
                "{1,2;3}",
                "A1;B1",
                "A1,B1",
                "A1*(1,5)",
                "LET(1,2,3)",
                "Absent[Price]"
            })
    void aFormulaThatWouldSpoilItsFileIsRefused(String formula) {
        assertThatThrownBy(() -> set(sheet, "H1", "=" + formula)).hasMessageContaining("is no valid formula");
    }

    @Test
    void partsOfTablesAreFoundByName() {
        XSSFTable table = ((XSSFSheet) sheet.poi()).createTable(null);
        table.setDisplayName("Sales");
        table.getCTTable().setRef("A1:B3");
        table.getCTTable().addNewTableColumns().addNewTableColumn().setName("Unit price");
        table.getCTTable().getTableColumns().addNewTableColumn().setName("Twice");
        set(sheet, "A2", 2);
        set(sheet, "A3", 3);
        set(sheet, "B3", "=[@[Unit price]]*2");
        set(sheet, "C3", "=SUM(Sales)&ROWS(Sales[#All])&SUM(sales[Twice])");

        assertThat(values(sheet, "B3:C3")).isEqualTo("6|1136");
        assertThat(Books.formula(sheet, "B3")).isEqualTo("Sales[[#This Row],[Unit price]]*2");
    }

    private void check(String formula, String expected) {
        if (expected.startsWith("!")) {
            set(sheet, "H2", "=" + formula);
            assertThatThrownBy(() -> sheet.value(1, 7)).hasMessageContaining(expected.substring(1));
        } else if (formula.startsWith("{") && formula.endsWith("}")) {
            Site.Result result = sheet.book().calculator().evaluate(sheet, formula.substring(1, formula.length() - 1));
            String shown = IntStream.range(0, result.height())
                    .mapToObj(row -> IntStream.range(0, result.width())
                            .mapToObj(column -> shown(result.get(row, column)))
                            .collect(Collectors.joining(",")))
                    .collect(Collectors.joining(";"));
            assertThat(result.height() * result.width() > 1 ? "{" + shown + "}" : shown)
                    .as(formula)
                    .isEqualTo(rounded(expected));
        } else {
            String stored =
                    sheet.book().calculator().spell(sheet, area("H2"), formula).stored();
            set(sheet, "H2", new Cell.Formula(stored));
            assertThat(shown(sheet.value(1, 7))).as(formula).isEqualTo(rounded(expected));
        }
    }

    private static String shown(Object value) {
        return value instanceof String ? "\"" + value + "\"" : rounded(Display.plain(value));
    }

    /** To eleven digits, if it is a number. */
    private static String rounded(String text) {
        return text.matches("-?\\d[\\d.E+-]*")
                ? new BigDecimal(text, new MathContext(11)).stripTrailingZeros().toPlainString()
                : text;
    }
}
