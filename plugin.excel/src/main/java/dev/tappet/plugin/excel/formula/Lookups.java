package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.text.Wildcards;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Functions that find a value in a row or a column. */
final class Lookups {
    private Lookups() {}

    static void define(Library library) {
        library.add("VLOOKUP", "vrv|v", a -> inTable(a, true));
        library.add("HLOOKUP", "vrv|v", a -> inTable(a, false));
        library.add("MATCH", "vr|v", a -> {
            Object wanted = wanted(a);
            Failure.require(a.value(1) instanceof Table || a.value(1) instanceof Double, ErrorValue.VALUE);
            Table line = a.table(1);
            Failure.require(line.height() == 1 || line.width() == 1, ErrorValue.NA);
            int order = a.count() > 2 ? (int) Math.signum(a.number(2)) : 1;
            return found(order == 0 ? first(line, matcher(wanted), false) : bisect(line, wanted, order)) + 1;
        });
        library.add("LOOKUP", "va|a", a -> {
            Object wanted = wanted(a);
            Table table = a.table(1);
            boolean down = table.height() >= table.width();
            int position = found(bisect(line(table, 0, down), wanted, 1));
            Table results = a.has(2) ? a.table(2) : line(table, (down ? table.width() : table.height()) - 1, down);
            Failure.require(
                    (results.height() == 1 || results.width() == 1)
                            && (position < results.size() || results instanceof Range),
                    ErrorValue.NA);
            return results.width() == 1 && results.height() > 1 ? results.get(position, 0) : results.get(0, position);
        });
        library.add("XMATCH", "va|vv", a -> found(extended(a, 2)) + 1);
        library.add("XLOOKUP", "vaa|lvv", a -> {
            Table keys = a.table(1);
            Table results = a.table(2);
            boolean down = keys.width() == 1 && (keys.height() > 1 || results.height() == 1);
            valid(down ? results.height() == keys.height() : results.width() == keys.width());
            int position = extended(a, 4);
            return position < 0 && a.has(3) ? a.get(3) : line(results, found(position), !down);
        });
    }

    /** Tells the values that equal one, where text may have wildcards. */
    static Predicate<Object> matcher(Object wanted) {
        if (wanted instanceof String text && text.chars().anyMatch(unit -> "*?~".indexOf(unit) >= 0)) {
            Pattern pattern = Wildcards.compile(text, false);
            return value ->
                    value instanceof String other && pattern.matcher(other).matches();
        }
        return value -> Coercion.same(wanted, value);
    }

    /** One column of a table, or one row. */
    static Table line(Table table, int index, boolean down) {
        return down ? table.part(0, index, table.height(), 1) : table.part(index, 0, 1, table.width());
    }

    private static Object wanted(Arguments a) {
        return a.value(0) instanceof Blank ? (Object) 0.0 : a.value(0);
    }

    private static Object inTable(Arguments a, boolean down) {
        Object wanted = wanted(a);
        Table table = a.table(1);
        boolean sorted = a.truth(3, true);
        int index = lineNumber(a) - 1;
        Table keys = line(table, 0, down);
        int position = found(sorted ? bisect(keys, wanted, 1) : first(keys, matcher(wanted), false));
        valid(index >= 0);
        Failure.require(index < (down ? table.width() : table.height()), ErrorValue.REF);
        return down ? table.get(position, index) : table.get(index, position);
    }

    /** A cell that holds no number for it makes {@code #REF!}, even if it holds another error. */
    private static int lineNumber(Arguments a) {
        try {
            return a.integer(2);
        } catch (Failure e) {
            throw a.evaluator().evaluate(a.node(2)) instanceof Range ? new Failure(ErrorValue.REF) : e;
        }
    }

    private static int found(int position) {
        Failure.require(position >= 0, ErrorValue.NA);
        return position;
    }

    private static int length(Table line) {
        return line.distinctRows() * line.width();
    }

    private static int first(Table line, Predicate<Object> test, boolean backwards) {
        int length = length(line);
        for (int i = 0; i < length; i++) {
            int position = backwards ? length - 1 - i : i;
            if (test.test(line.get(position))) {
                return backwards && i == 0 ? (int) line.size() - 1 : position;
            }
        }
        return -1;
    }

    /** The last value that does not come after the wanted one. It probes where Excel does, since lists are not always sorted. */
    private static int bisect(Table line, Object wanted, int order) {
        int last = line instanceof Range ? length(line) - 1 : (int) line.size() - 1;
        int low = 0;
        int high = (int) line.size() - 1;
        int best = -1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int probe = middle;
            while (probe <= Math.min(high, last) && line.get(probe).getClass() != wanted.getClass()) {
                probe++;
            }
            int side = probe > Math.min(high, last) ? 1 : order * Coercion.compare(line.get(probe), wanted);
            if (side == 0) {
                while (probe + order >= low
                        && probe + order <= high
                        && Coercion.same(wanted, line.get(probe + order))) {
                    probe += order;
                }
                return probe;
            } else if (side < 0) {
                best = probe;
                low = probe + 1;
            } else {
                high = middle - 1;
            }
        }
        return best;
    }

    /** For {@code XLOOKUP} and {@code XMATCH}, whose two modes start at an argument. */
    private static int extended(Arguments a, int modes) {
        Object wanted = a.get(0);
        Table line = a.table(1);
        int match = a.integer(modes, 0);
        int search = a.integer(modes + 1, 1);
        if (match == 3) {
            throw Refusal.unsupported("XLOOKUP or XMATCH with a regular expression");
        }
        valid((line.height() == 1 || line.width() == 1)
                && match >= -1
                && match <= 2
                && search != 0
                && Math.abs(search) <= 2);
        Coercion.checked(wanted);
        for (int i = 1; Math.abs(search) == 2 && i < length(line) && line.get(i) != Blank.CELL; i++) {
            if (search * Coercion.compare(line.get(i - 1), line.get(i)) > 0) {
                throw Refusal.unsupported("a binary search by XLOOKUP or XMATCH in a list that is not sorted");
            }
        }
        int exact = first(line, match == 2 ? matcher(wanted) : value -> Coercion.same(wanted, value), search == -1);
        if (exact >= 0 || Math.abs(match) != 1) {
            return exact;
        }
        return IntStream.range(0, length(line))
                .mapToObj(line::get)
                .filter(value -> !(value instanceof Blank || value instanceof ErrorValue)
                        && match * Coercion.compare(value, wanted) >= 0)
                .min((one, other) -> match * Coercion.compare(one, other))
                .map(nearest -> first(line, value -> Coercion.same(nearest, value), search == -1))
                .orElse(-1);
    }
}
