package dev.tappet.plugin.excel.book;

import dev.tappet.api.text.Collation;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.text.Display;
import dev.tappet.plugin.excel.text.Wildcards;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCustomFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCustomFilters;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFilterColumn;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFilters;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTop10;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STFilterOperator;

/**
 * What one column of a filter lets through.
 *
 * @param operator one of Excel's {@code XlAutoFilterOperator}, or 0
 * @param terms conditions such as {@code >5} or {@code =a*}, or for a top-ten filter its number
 */
public record Criterion(int operator, List<String> terms) {
    public static final int AND = 1;
    public static final int OR = 2;
    public static final int VALUES = 7;

    private static final int TOP_ITEMS = 3;
    private static final int TOP_PERCENT = 5;
    private static final int BOTTOM_PERCENT = 6;
    // In the order of STFilterOperator.
    private static final List<String> SIGNS = List.of("=", "<", "<=", "<>", ">=", ">");

    public Criterion {
        if (operator < 0 || operator > VALUES) {
            throw new ExcelError("filtering by colour, icon or period is not supported");
        }
        boolean ranks = operator >= TOP_ITEMS && operator <= BOTTOM_PERCENT;
        terms = terms.stream()
                .map(term -> ranks || term.matches("(?s)[=<>].*") ? term : "=" + term)
                .toList();
    }

    /** {@code null} for a kind that is not supported. */
    static @Nullable Criterion read(CTFilterColumn xml) {
        List<String> terms = new ArrayList<>();
        if (xml.isSetFilters()) {
            xml.getFilters().getFilterList().forEach(value -> terms.add("=" + value.getVal()));
            terms.addAll(xml.getFilters().getBlank() ? List.of("=") : List.of());
            return new Criterion(terms.size() == 1 ? 0 : VALUES, terms);
        } else if (xml.isSetCustomFilters()) {
            xml.getCustomFilters()
                    .getCustomFilterList()
                    .forEach(term -> terms.add(SIGNS.get(term.getOperator().intValue() - 1)
                            + term.getVal().strip()));
            return new Criterion(terms.size() == 1 ? 0 : xml.getCustomFilters().getAnd() ? AND : OR, terms);
        } else if (xml.isSetTop10()) {
            CTTop10 top = xml.getTop10();
            return new Criterion(
                    TOP_ITEMS + (top.getTop() ? 0 : 1) + (top.getPercent() ? 2 : 0),
                    List.of(Display.plain(top.getVal())));
        }
        return null;
    }

    void write(CTFilterColumn xml) {
        if (operator == VALUES || terms.equals(List.of("="))) {
            CTFilters values = xml.addNewFilters();
            values.setBlank(terms.contains("="));
            terms.stream()
                    .filter(term -> !term.equals("="))
                    .forEach(term -> values.addNewFilter().setVal(term.substring(1)));
        } else if (operator >= TOP_ITEMS) {
            CTTop10 top = xml.addNewTop10();
            top.setTop(isTop());
            top.setPercent(operator >= TOP_PERCENT);
            top.setVal(Double.parseDouble(terms.get(0)));
        } else {
            CTCustomFilters conditions = xml.addNewCustomFilters();
            conditions.setAnd(operator != OR);
            for (String term : terms) {
                CTCustomFilter condition = conditions.addNewCustomFilter();
                condition.setOperator(STFilterOperator.Enum.forInt(SIGNS.indexOf(sign(term)) + 1));
                condition.setVal(
                        term.equals("<>") ? " " : term.substring(sign(term).length()));
            }
        }
    }

    /** Tells the rows of one column of data that pass. */
    IntPredicate on(Sheet sheet, Area column) {
        if (operator >= TOP_ITEMS && operator <= BOTTOM_PERCENT) {
            return byRank(sheet, column);
        }
        List<IntPredicate> tests =
                terms.stream().map(term -> test(term, sheet, column.left())).toList();
        return row -> operator > AND
                ? tests.stream().anyMatch(test -> test.test(row))
                : tests.stream().allMatch(test -> test.test(row));
    }

    private boolean isTop() {
        return operator == TOP_ITEMS || operator == TOP_PERCENT;
    }

    private IntPredicate byRank(Sheet sheet, Area column) {
        double direction = isTop() ? -1 : 1;
        double[] ranked = IntStream.rangeClosed(column.top(), column.bottom())
                .mapToDouble(row ->
                        sheet.value(row, column.left()) instanceof Double number ? number * direction : Double.NaN)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double wanted = Double.parseDouble(terms.get(0));
        int count = Math.min(
                ranked.length, Math.max(1, (int) (operator >= TOP_PERCENT ? ranked.length * wanted / 100 : wanted)));
        return row ->
                sheet.value(row, column.left()) instanceof Double number && number * direction <= ranked[count - 1];
    }

    private static IntPredicate test(String term, Sheet sheet, int column) {
        String sign = sign(term);
        String operand = term.substring(sign.length());
        Object typed = Typing.of(operand, sheet.book().dates()).content();
        if (sign.equals("=") || sign.equals("<>")) {
            Pattern pattern = Wildcards.compile(operand, false);
            return row -> sign.equals("=")
                    == (typed.equals(sheet.value(row, column))
                            || pattern.matcher(sheet.text(row, column)).matches());
        }
        return row -> {
            Object value = sheet.value(row, column);
            if (value == null || value.getClass() != typed.getClass()) {
                return false;
            }
            int order = value instanceof Double number
                    ? number.compareTo((Double) typed)
                    : Collation.compareIgnoringCase(value.toString(), operand);
            return order == 0 ? sign.endsWith("=") : sign.startsWith("<") == (order < 0);
        };
    }

    private static String sign(String term) {
        return term.length() > 1 && SIGNS.contains(term.substring(0, 2)) ? term.substring(0, 2) : term.substring(0, 1);
    }
}
