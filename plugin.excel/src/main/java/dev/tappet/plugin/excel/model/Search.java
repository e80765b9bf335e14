package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.plugin.excel.book.Comments;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.text.Wildcards;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A search, which {@code FindNext} goes on with. */
record Search(Pattern pattern, int lookIn, boolean whole, boolean byColumns) {
    private static final int FORMULAS = -4123;
    private static final int COMMENTS = -4144;
    private static final int WHOLE = 1;
    private static final int BY_COLUMNS = 2;
    private static final int BACKWARDS = 2;

    /** The next match, going round from the cell after {@code After}, or nothing. */
    static Object find(Range range, Invocation call) {
        if (!call.name().equals("find")) {
            return range.application()
                    .search()
                    .next(range, call.argument(0, range.first()), call.name().equals("findprevious"));
        }
        Search search = new Search(
                Wildcards.compile(call.text(0), call.flag(6, false)),
                call.integer(2, FORMULAS),
                call.integer(3, 0) == WHOLE,
                call.integer(4, 0) == BY_COLUMNS);
        range.application().remember(search);
        return search.next(range, call.argument(1, range.first()), call.integer(5, 0) == BACKWARDS);
    }

    /** Text stays text, and a formula or a number is entered anew. */
    static boolean replace(Range range, Invocation call) {
        if (call.text(0).isEmpty()) {
            throw new ExcelError("there is nothing to search for");
        }
        Search search = new Search(
                Wildcards.compile(call.text(0), call.flag(4, false)), FORMULAS, call.integer(2, 0) == WHOLE, false);
        Content content = new Content(range);
        boolean[] changed = {false};
        range.areas()
                .forEach(area -> range.sheet().grid().forEach(area, (row, column, cell) -> {
                    String old = content.formula(row, column);
                    if (search.matches(old)) {
                        String text = search.whole
                                ? call.text(1)
                                : search.pattern
                                        .matcher(old)
                                        .replaceAll(match ->
                                                match.group().isEmpty() ? "" : Matcher.quoteReplacement(call.text(1)));
                        boolean wasText = cell.content() instanceof String || cell.content() instanceof Cell.RichText;
                        boolean becomesFormula = text.startsWith("=") && !(cell.content() instanceof Cell.Formula);
                        if ((wasText || becomesFormula) && !range.application().parsesText()) {
                            content.storeText(text, row, column);
                        } else {
                            content.type(text, row, column, 0, 0);
                        }
                        changed[0] = true;
                    }
                }));
        return changed[0];
    }

    private Object next(Range range, Object after, boolean backwards) {
        Sheet sheet = range.sheet();
        Area area = range.area().overlap(sheet.used());
        if (area == null) {
            return "";
        }
        Area from = Addresses.resolve(range.worksheet(), after).area();
        long start = backwards ? 0 : -1;
        if (area.contains(from.top(), from.left())) {
            int down = from.top() - area.top();
            int across = from.left() - area.left();
            start = byColumns ? (long) across * area.height() + down : (long) down * area.width() + across;
        }
        Content content = new Content(range);
        for (long step = 1; step <= area.size(); step++) {
            long position = Math.floorMod(start + (backwards ? -step : step), area.size());
            int row = area.top() + (int) (byColumns ? position % area.height() : position / area.width());
            int column = area.left() + (int) (byColumns ? position / area.height() : position % area.width());
            String text = lookIn == COMMENTS
                    ? Comments.text(sheet, Area.cell(row, column))
                    : lookIn == FORMULAS ? content.formula(row, column) : sheet.text(row, column);
            if (text != null && matches(text)) {
                return range.at(Area.cell(row, column));
            }
        }
        return "";
    }

    /** Only an empty search finds an empty cell. */
    private boolean matches(String text) {
        if (text.isEmpty() || pattern.pattern().isEmpty()) {
            return text.equals(pattern.pattern());
        }
        return whole ? pattern.matcher(text).matches() : pattern.matcher(text).find();
    }
}
