package dev.tappet.plugin.excel.formula;

import static dev.tappet.plugin.excel.formula.Library.valid;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Reference;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Functions that make references, or tell of them. */
final class References {
    private References() {}

    static void define(Library library) {
        library.add("INDEX", "av|vv", References::index);
        library.add("OFFSET", "pvv|vv", a -> {
            Range start = a.range(0);
            int down = a.integer(1);
            int across = a.integer(2);
            int height = a.integer(3, start.height());
            int width = a.integer(4, start.width());
            Failure.require(height != 0 && width != 0, ErrorValue.REF);
            return start.part(
                    down + Math.min(height + 1, 0), across + Math.min(width + 1, 0), Math.abs(height), Math.abs(width));
        });
        library.add("INDIRECT", "v|v", References::indirect);
        library.add("ADDRESS", "vv|vvv", References::address);
        library.add("ROW", "|p", a -> {
            Area area = a.has(0) ? a.range(0).area() : a.evaluator().place();
            return a.evaluator().arrays()
                    ? Matrix.of(area.height(), 1, (row, column) -> area.top() + row + 1)
                    : (Object) (area.top() + 1);
        });
        library.add("COLUMN", "|p", a -> {
            Area area = a.has(0) ? a.range(0).area() : a.evaluator().place();
            return a.evaluator().arrays()
                    ? Matrix.of(1, area.width(), (row, column) -> area.left() + column + 1)
                    : (Object) (area.left() + 1);
        });
        library.add(
                "ROWS",
                "x",
                a -> whole(a, Area::isWholeColumns)
                        ? a.evaluator().scope().extent().height()
                        : measured(a).height());
        library.add(
                "COLUMNS",
                "x",
                a -> whole(a, Area::isWholeRows)
                        ? a.evaluator().scope().extent().width()
                        : measured(a).width());
        library.add("AREAS", "p", a -> Operators.ranges(a, 0).size());
        library.add("ISREF", "p", a -> a.get(0) instanceof Range || a.get(0) instanceof Range.Union);
        library.add(
                "SINGLE",
                "a",
                a -> a.get(0) instanceof Range range
                        ? a.evaluator().intersect(range)
                        : a.table(0).get(0, 0));
        library.add("ANCHORARRAY", "r", a -> {
            Cell.Formula formula = formula(a);
            // Reading it tells whether it can be calculated.
            Coercion.checked(a.range(0).get(0, 0) == ErrorValue.SPILL ? ErrorValue.REF : true);
            return formula == null || formula.array() == null || formula.isSpilled()
                    ? ErrorValue.REF
                    : new Range(a.range(0).page(), formula.array());
        });
        library.add("ISFORMULA", "c", a -> formula(a) != null);
        library.add("FORMULATEXT", "c", a -> {
            Cell.Formula formula = formula(a);
            return formula == null || formula.isSpilled()
                    ? ErrorValue.NA
                    : (formula.array() == null || formula.spills() ? "=%s" : "{=%s}")
                            .formatted(Spelling.shown(formula.text()));
        });
        library.add("HYPERLINK", "v|v", a -> a.value(a.count() - 1));
        library.add(
                "SHEETS",
                "|p",
                a -> a.has(0)
                        ? Operators.ranges(a, 0).size()
                        : a.evaluator().scope().pages().size());
        library.add("SHEET", "|p", a -> {
            Scope scope = a.evaluator().scope();
            Page page = a.get(0) instanceof String name
                    ? scope.page(name)
                    : a.has(0) ? a.range(0).page() : a.evaluator().page();
            return page == null ? ErrorValue.NA : (Object) (scope.pages().indexOf(page) + 1);
        });
        library.add("CELL", "v|c", References::cell);
    }

    private static Table measured(Arguments a) {
        return Coercion.table(Coercion.checked(a.evaluator().forArrays().evaluate(a.node(0))));
    }

    private static boolean whole(Arguments a, Predicate<Area> test) {
        return measured(a) instanceof Range range && test.test(range.area());
    }

    private static Cell.@Nullable Formula formula(Arguments a) {
        Range range = a.range(0);
        return range.page().grid().content(range.area().top(), range.area().left()) instanceof Cell.Formula formula
                ? formula
                : null;
    }

    private static Object index(Arguments a) {
        List<? extends Table> areas = a.value(0) instanceof Range.Union union ? union.ranges() : List.of(a.table(0));
        int row = a.integer(1);
        int column = a.integer(2);
        int area = a.integer(3, 1);
        valid(row >= 0 && column >= 0 && area >= 1);
        Failure.require(area <= areas.size(), ErrorValue.REF);
        Table table = areas.get(area - 1);
        if (a.count() == 2 && table.height() == 1) {
            column = row;
            row = 0;
        }
        Failure.require(row <= table.height() && column <= table.width(), ErrorValue.REF);
        Failure.require(
                a.count() > 2 || table.height() == 1 || table.width() == 1 || table instanceof Matrix, ErrorValue.REF);
        return table.part(
                Math.max(row - 1, 0),
                Math.max(column - 1, 0),
                row == 0 ? table.height() : 1,
                column == 0 ? table.width() : 1);
    }

    private static Object indirect(Arguments a) {
        Evaluator evaluator = a.evaluator();
        String text = a.truth(1, true) ? a.text(0) : Formulas.fromR1C1(a.text(0), evaluator.place());
        Node node;
        try {
            node = new Parser(text).parse();
        } catch (Refusal e) {
            return ErrorValue.REF;
        }
        boolean computed = node instanceof Node.Call call
                && !call.name().equals(":")
                && !call.name().equals("ANCHORARRAY");
        boolean wrongStyle = !a.truth(1, true) && node instanceof Node.Cells && text.equals(a.text(0));
        Evaluator plain =
                new Evaluator(evaluator.scope(), evaluator.page(), evaluator.place(), false, true, Map.of(), 0);
        return !computed && !wrongStyle && plain.evaluate(node) instanceof Range range ? range : ErrorValue.REF;
    }

    private static String address(Arguments a) {
        int row = a.integer(0);
        int column = a.integer(1);
        int kind = a.integer(2, 1);
        boolean fixedRow = kind <= 2;
        boolean fixedColumn = kind % 2 == 1;
        boolean lettered = !a.has(3) || a.truth(3);
        valid(kind >= 1 && kind <= 4);
        int top = lettered || fixedRow ? row - 1 : Math.abs(row);
        int left = lettered || fixedColumn ? column - 1 : Math.abs(column);
        valid(Area.fits(top, left, top, left));
        String sheet = !a.has(4)
                ? ""
                : a.text(4).isEmpty()
                        ? "!"
                        : a.text(4).matches("\\[[\\w.]+]\\w+")
                                ? a.text(4) + "!"
                                : new Reference(a.text(4), Area.ALL, 0).prefix();
        return lettered
                ? sheet + (fixedColumn ? "$" : "") + Reference.letters(left) + (fixedRow ? "$" : "") + row
                : sheet + "R" + offset(row, fixedRow) + "C" + offset(column, fixedColumn);
    }

    private static String offset(int number, boolean fixed) {
        return fixed ? Integer.toString(number) : number == 0 ? "" : "[" + number + "]";
    }

    /** A file keeps the first argument in the language that it was typed in. */
    private static Object cell(Arguments a) {
        String kind = a.text(0).toLowerCase(Locale.ROOT);
        if (!a.has(1) && !kind.equals("filename")) {
            throw Refusal.unsupported("CELL with no reference");
        }
        Range cell = a.has(1)
                ? a.range(1).part(0, 0, 1, 1)
                : new Range(a.evaluator().page(), a.evaluator().place());
        Path file = a.evaluator().scope().file();
        String book = "[" + (file == null ? "Book1" : file.getFileName()) + "]"
                + cell.page().name();
        return switch (kind) {
            case "row", "zeile", "ligne", "fila" -> cell.area().top() + 1;
            case "col", "spalte", "colonne", "columna" -> cell.area().left() + 1;
            case "contents" -> cell.get(0, 0);
            case "type" -> cell.get(0, 0) == Blank.CELL ? "b" : cell.get(0, 0) instanceof String ? "l" : "v";
            case "filename", "dateiname", "nomfichier", "nombrearchivo" ->
                file == null ? "" : file.getParent() + File.separator + book;
            case "address", "adresse", "direccion" ->
                new Reference(
                                cell.page().equals(a.evaluator().page()) ? "" : book,
                                cell.area(),
                                Reference.ROWS | Reference.COLUMNS)
                        .toString();
            default -> throw Refusal.unsupported("CELL(\"" + kind + "\")");
        };
    }
}
