package dev.tappet.plugin.excel;

import static dev.tappet.plugin.excel.Books.area;
import static dev.tappet.plugin.excel.Books.formula;
import static dev.tappet.plugin.excel.Books.set;
import static dev.tappet.plugin.excel.Books.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.plugin.excel.book.Rearrangement;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Line;
import dev.tappet.plugin.excel.grid.Shift;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the result that a file had stands. Most are stored wrongly here, so that it shows when one is calculated. */
class StoredResultsTest {
    @TempDir
    Path folder;

    private Books books;

    @BeforeEach
    void makeFolder() {
        books = new Books(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xlsx", "a.xls"})
    void aResultStandsUntilItsOwnPrecedentsChange(String file) throws IOException {
        Sheet sheet = books.reopen(row("", "1", "2", "A1*2=77", "Macro(B1)=88", "D1+1=99", "Macro(SIGN(A1))=55"), file);
        set(sheet, "H9", "note");
        set(sheet, "A1", 1);
        sheet = books.reopen(sheet, file);
        assertThat(values(sheet, "A1:F1")).isEqualTo("1|2|77|88|99|55");

        set(sheet, "A1", 4);
        assertThat(values(sheet, "A1:F1")).isEqualTo("4|2|8|88|99|!");
        assertThat(books.warnings).isEmpty();

        set(sheet, "B1", 3);
        sheet = books.reopen(sheet, file);
        assertThat(values(sheet, "A1:F1")).isEqualTo("4|3|8|!|!|!");
        assertThat(books.warnings)
                .singleElement()
                .asString()
                .contains("MACRO is not supported; it is saved with no result");
        assertThat(sheet.poi().getForceFormulaRecalculation()
                        || sheet.book().poi().getForceFormulaRecalculation())
                .isTrue();
    }

    @Test
    void aPrecedentThatComesOutTheSameHasNotChanged() throws IOException {
        Sheet sheet = row("", "1", "SIGN(A1)=1", "Macro(B1)=5");
        set(sheet, "A1", 9);

        assertThat(values(sheet)).isEqualTo("9|1|5");
    }

    @Test
    void precedentsAreFoundThroughNamesAndComputedReferences() throws IOException {
        Sheet sheet = row(
                "<definedNames><definedName name='Input'>Data!$A$2</definedName></definedNames>",
                "Input=7",
                "INDIRECT(\"A\"&amp;2)=7",
                "OFFSET(A1,1,0)=7",
                "SUMIF(Z1:Z2,\"\",A1)=7",
                "ROWS(A1:A2)=7",
                "SUBTOTAL(109,F2:F3)=7");
        set(sheet, "H9", 1);
        assertThat(values(sheet, "A1:F1")).isEqualTo("7|7|7|7|7|7");

        set(sheet, "A2", 1);
        sheet.grid().setRow(2, Line.PLAIN.withHidden(true));
        assertThat(values(sheet, "A1:F1")).isEqualTo("1|1|1|2|7|0");
    }

    @Test
    void aCircleKeepsItsResultsUntilItsInputChanges() throws IOException {
        Sheet sheet = row("", "1", "C1/2+A1=2", "B1=2");
        set(sheet, "H9", 1);
        assertThat(values(sheet, "B1:C1")).isEqualTo("2|2");

        set(sheet, "A1", 2);
        assertThat(values(sheet, "B1:C1")).isEqualTo("!|!");
    }

    @Test
    void movingCellsOutdatesOnlyWhatMeansOtherCellsThen() throws IOException {
        Sheet sheet = row("", "Macro(A5:A6)=7", "SUM(A3:A6)=7", "ROW(A6)=7", "COUNT(H:H)=7");
        Rearrangement.shift(sheet.book().add("Other", 1), new Shift(area("4:4"), true, false));
        assertThat(values(sheet, "A1:D1")).isEqualTo("7|7|7|7");
        Rearrangement.shift(sheet, new Shift(area("4:4"), true, false));

        assertThat(values(sheet, "A1:D1")).isEqualTo("7|0|5|0");
        assertThat(formula(books.reopen(sheet, "a.xls"), "A1")).isEqualTo("Macro(A4:A5)");
    }

    @Test
    void theClockIsReadAnewButSavedAsItWas() throws IOException {
        Sheet sheet = row("", "TODAY()=7", "A1>7=5");
        assertThat(values(sheet, "B1")).isEqualTo("TRUE");

        set(sheet, "H9", 1);
        books.reopen(sheet, "a.xlsx");
        assertThat(books.part("a.xlsx", "xl/sheet.xml")).contains("TODAY()</f><v>7</v>", "<v>5</v>");
        assertThat(books.part("a.xlsx", "xl/workbook.xml")).containsPattern("fullCalcOnLoad=\"(1|true)\"");
    }

    @Test
    void resultsThatTheirWriterNeverCalculatedAreNotBelieved() throws IOException {
        assertThat(values(row("", "2", "A1*2=0"))).isEqualTo("2|4");
        assertThat(values(row("<calcPr fullCalcOnLoad='1'/>", "2", "A1*2=7", "Macro()=7", "Macro()=0")))
                .isEqualTo("2|4|7|!");
    }

    @Test
    void aFullCalculationKeepsOnlyWhatItCannotCalculate() throws IOException {
        Sheet sheet = row("", "1+1=7", "Macro()=7");
        sheet.book().calculator().calculateAll();

        assertThat(values(books.reopen(sheet, "a.xlsx"))).isEqualTo("2|7");
    }

    @Test
    void anotherWorkbookIsReadFromTheCopyThatTheFileKeeps() throws IOException {
        Sheet sheet = row("", "1", "[1]Prices!A1*A1=7", "[1]Prices!Z9*A1=7", "[1]Prices!Z9=7");
        set(sheet, "A1", 2);

        assertThat(values(books.reopen(sheet, "a.xlsx"))).isEqualTo("2|6|!|7");
    }

    @Test
    void aDataTableKeepsItsResultsAndFollowsItsCells() throws IOException {
        Sheet sheet = books.xlsx(
                "<c r='B1'><f>D1*2</f><v>0</v></c></row><row><c><v>1</v></c><c><f t='dataTable' ref='B2:B3' r1='D1'/><v>2</v></c>"
                        + "</row><row><c><v>2</v></c><c><v>4</v></c>",
                "");
        Rearrangement.shift(sheet, new Shift(area("1:1"), true, true));
        sheet = books.reopen(sheet, "a.xlsx");
        assertThat(values(sheet, "B3:B4")).isEqualTo("2/4");
        assertThat(books.part("a.xlsx", "xl/sheet.xml"))
                .contains("<f t=\"dataTable\" ref=\"B3:B4\" dt2D=\"0\" dtr=\"0\" r1=\"D2\">");

        set(sheet, "A4", 3);
        assertThat(values(sheet, "B3:B4")).isEqualTo("!/!");
    }

    @Test
    void aResultSpillsGrowsShrinksAndIsBlocked() throws IOException {
        Sheet sheet = Books.sheet();
        set(sheet, "A1", 3);
        set(sheet, "B1", "=SEQUENCE(A1)");
        set(sheet, "C1", "=SUM(B1#)&COUNT(B:B)");
        assertThat(values(sheet)).isEqualTo("3|1|63/|2|/|3|");

        sheet = books.reopen(sheet, "a.xlsx");
        assertThat(books.part("a.xlsx", "xl/worksheets/sheet1.xml"))
                .contains("cm=\"1\"><f t=\"array\" ref=\"B1:B3\">_xlfn.SEQUENCE(A1)</f>");
        assertThat(books.part("a.xlsx", "xl/metadata.xml")).contains("fDynamic");
        set(sheet, "A1", 2);
        assertThat(values(sheet)).isEqualTo("2|1|32/|2|");

        set(sheet, "B2", "x");
        assertThat(values(sheet, "B1:B2")).isEqualTo("#SPILL!/x");
        set(sheet, "B2", null);
        assertThat(values(sheet, "B1:B2")).isEqualTo("1/2");
        set(sheet, "B1", null);
        assertThat(values(sheet, "B1:B2")).isEqualTo("/");
    }

    @Test
    void anXlsFileHoldsNewerFunctionsOrElseTheirResults() {
        Sheet sheet = Books.sheet();
        set(sheet, "A1", "=IFERROR(IFS(TRUE,SUM($H:$H)+1),2)");
        set(sheet, "B1", "=LET(x,2,x)");
        sheet = books.reopen(books.reopen(sheet, "a.xls"), "a.xls");

        assertThat(values(sheet)).isEqualTo("1|2");
        assertThat(formula(sheet, "A1")).isEqualTo("IFERROR(_xlfn.IFS(TRUE,SUM($H:$H)+1),2)");
        assertThat(books.warnings).singleElement().asString().contains("cannot hold the formula in Data!B1");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 16_384})
    void aRunOfDeletionsGivesWhatEachWouldByItself(int width) {
        Random random = new Random(1);
        Sheet together = Books.sheet();
        Sheet apart = Books.sheet();
        for (int row = 1; row <= 200; row++) {
            String formula = "=SUM(B" + (1 + random.nextInt(200)) + ":B$" + (1 + random.nextInt(200)) + ")+B"
                    + (1 + random.nextInt(200));
            for (Sheet sheet : List.of(together, apart)) {
                set(sheet, "A" + row, formula);
                set(sheet, "B" + row, row);
            }
        }
        // A cell that stays behind makes each deletion move the others one by one.
        set(apart, "D1", "stays");
        for (int i = 0; i < 60; i++) {
            Area rows = Area.cell(random.nextInt(100), 0).resized(1 + random.nextInt(2), 1);
            Shift shift = new Shift(rows.resized(rows.height(), width), true, i % 20 == 19);
            Rearrangement.shift(together, shift);
            Rearrangement.shift(apart, new Shift(rows.resized(rows.height(), 2), true, shift.inserting()));
            assertThat(values(together, "A1:B200")).isEqualTo(values(apart, "A1:B200"));
        }
        together.forEachFormula(
                Area.ALL,
                (row, column, formula) ->
                        assertThat(formula).isEqualTo(apart.grid().content(row, column)));
    }

    /** Each cell is a number, or a formula and its stored result with = between them. */
    private Sheet row(String settings, String... cells) throws IOException {
        return books.xlsx(
                Stream.of(cells)
                        .map(cell -> cell.replaceFirst("(?:(.*)=)?(.*)", "<c><f>$1</f><v>$2</v></c>"))
                        .collect(Collectors.joining()),
                settings);
    }
}
