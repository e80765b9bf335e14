package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Name;

/** Finds the range that a script means by text. */
final class Addresses {
    private static final Pattern PART = Pattern.compile("(?:'[^']*+'|[^,;'])++");
    private static final Pattern ONE_LINE = Pattern.compile("\\$?([A-Za-z]{1,3}|\\d+)");

    private Addresses() {}

    /** {@code Range(address)} or {@code Range(corner, corner)}. */
    static Range range(Worksheet home, Invocation call) {
        Range first = resolve(home, call.argument(0));
        return call.has(1)
                ? first.at(first.area().around(resolve(home, call.argument(1)).area()))
                : first;
    }

    /** A range object, a name, or a list such as {@code B7}, {@code A1:B7}, {@code 3:5}, {@code D} or {@code Sheet2!A1,C1}. */
    static Range resolve(Worksheet home, Object address) {
        if (address instanceof Range range) {
            return range;
        }
        String text = Values.toText(address).strip();
        Reference single = Reference.parse(text);
        if (single != null && single.sheet().isEmpty()) {
            return home.range(single.area());
        }
        Book book = home.workbook().book();
        Name name = book.name(text, home.sheet());
        Sheet sheet = home.sheet();
        List<Area> areas = new ArrayList<>();
        for (String part : PART.matcher(name == null ? text : name.getRefersToFormula())
                .results()
                .map(match -> match.group().strip())
                .toList()) {
            Reference reference = Reference.parse(ONE_LINE.matcher(part).matches() ? part + ":" + part : part);
            Sheet named = reference == null || reference.sheet().isEmpty() ? sheet : book.find(reference.sheet());
            if (reference == null || named == null) {
                areas.clear();
                break;
            }
            sheet = named;
            areas.add(reference.area());
        }
        if (areas.isEmpty()) {
            throw new ExcelError("\"" + text + "\" is neither a valid range nor the name of one");
        }
        return new Range(home.workbook().worksheet(sheet), areas, Range.Unit.CELLS);
    }
}
