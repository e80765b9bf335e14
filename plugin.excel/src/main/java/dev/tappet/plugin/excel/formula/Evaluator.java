package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.Reference;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the parts of one formula.
 *
 * @param place the formula's cell, or all the cells of an array formula
 * @param ordinary whether the formula is no array formula, though a part of it may be evaluated as one
 * @param arrays whether a range counts as an array where one value is wanted
 * @param variables those of the enclosing {@code LET} and {@code LAMBDA}
 * @param nesting how many names and lambdas it is within
 */
record Evaluator(
        Scope scope,
        Page page,
        Area place,
        boolean ordinary,
        boolean arrays,
        Map<String, Object> variables,
        int nesting) {
    private static final int DEEPEST = 1024;
    private static final List<String> TABLE_LOOKUPS = List.of("VLOOKUP", "HLOOKUP");

    Evaluator {
        if (nesting > DEEPEST) {
            throw new Refusal("a name in it refers to itself");
        }
    }

    Evaluator forArrays() {
        return arrays ? this : new Evaluator(scope, page, place, ordinary, true, variables, nesting);
    }

    Evaluator with(String variable, Object value) {
        Map<String, Object> more = new HashMap<>(variables);
        more.put(variable, value);
        return new Evaluator(scope, page, place, false, true, more, nesting);
    }

    /** For what a name stands for, which is always evaluated as an array formula. */
    Evaluator withinName() {
        return new Evaluator(scope, page, place, false, true, Map.of(), nesting + 1);
    }

    Object evaluate(Node parsed) {
        Node node = meant(parsed);
        try {
            if (node instanceof Node.Constant constant) {
                return constant.value();
            } else if (node instanceof Node.Call call) {
                return call(call);
            } else if (node instanceof Node.Cells cells) {
                return resolve(cells.reference());
            } else if (node instanceof Node.TablePart part) {
                return TableParts.resolve(part, this);
            } else if (node instanceof Node.Name name) {
                Object variable = variables.get(name.name());
                if (variable != null) {
                    return variable;
                }
                Node definition = definition(name);
                return definition == null ? ErrorValue.NAME : withinName().evaluate(definition);
            }
            return resolve((Node.Foreign) node);
        } catch (Failure e) {
            return e.error();
        }
    }

    /** In an xls file, whose columns end at IV, a word such as TAX2019 is a name. */
    Node meant(Node node) {
        return node instanceof Node.Cells cells
                        && cells.reference().area().left() > scope.extent().right()
                        && cells.reference().area().size() == 1
                ? new Node.Name(
                        cells.reference().sheet(), cells.reference().area().toString())
                : node;
    }

    /** What a defined name or the name of a table stands for. */
    @Nullable
    Node definition(Node.Name name) {
        Page home = name.sheet().isEmpty() ? page : scope.page(name.sheet());
        String formula = scope.definition(name.name(), home == null ? page : home);
        if (formula != null) {
            return new Parser(formula).parse();
        }
        return scope.tables().stream().anyMatch(table -> table.name().equalsIgnoreCase(name.name()))
                ? new Node.TablePart(name.name(), List.of(), List.of())
                : null;
    }

    /** One value, or an array where the caller must take each element in turn. */
    Object single(Object value) {
        if (value instanceof Range range && !arrays) {
            Object cell = intersect(range);
            return cell instanceof Range one ? one.get(0, 0) : cell;
        } else if (value instanceof Table table && table.size() == 1) {
            return table.get(0, 0);
        }
        return value instanceof Range.Union || value instanceof Lambdas.Lambda ? ErrorValue.VALUE : value;
    }

    /** The cell of a range that is in the formula's row or column. */
    Object intersect(Range range) {
        int row = range.height() == 1 ? range.area().top() : place.top();
        int column = range.width() == 1 ? range.area().left() : place.left();
        return range.area().contains(row, column) ? new Range(range.page(), Area.cell(row, column)) : ErrorValue.VALUE;
    }

    /** An array of one row or one column repeats, and beyond the edge of any other there is {@code #N/A}. */
    static Object spread(Object value, int row, int column) {
        if (!(value instanceof Table table)) {
            return value;
        }
        int down = table.height() == 1 ? 0 : row;
        int across = table.width() == 1 ? 0 : column;
        return down < table.height() && across < table.width() ? table.get(down, across) : ErrorValue.NA;
    }

    /** A copy has every cell that a formula named alone, but of a range only those that are filled. */
    private Object resolve(Node.Foreign foreign) {
        if (foreign.within() instanceof Node.Cells cells) {
            Page copy = scope.linkedPage(cells.reference().sheet());
            Area area = cells.reference().area();
            if (copy != null
                    && (area.size() > 1
                            ? copy.grid().rowCount() > 0
                            : copy.grid().get(area.top(), area.left()) != null)) {
                return new Range(copy, area);
            }
        }
        throw Refusal.foreign(foreign.text());
    }

    private Object resolve(Reference reference) {
        Area area = nesting > 0 ? fromName(reference) : reference.area();
        if (reference.sheet().isEmpty()) {
            return new Range(page, area);
        }
        String[] span = reference.sheet().split(":", -1);
        Page first = scope.page(span[0]);
        Page last = span.length == 1 ? first : scope.page(span[1]);
        if (first == null || last == null) {
            return ErrorValue.REF;
        } else if (first.equals(last)) {
            return new Range(first, area);
        }
        int from = scope.pages().indexOf(first);
        int to = scope.pages().indexOf(last);
        return new Range.Union(scope.pages().subList(Math.min(from, to), Math.max(from, to) + 1).stream()
                .map(each -> new Range(each, area))
                .toList());
    }

    /** A name's relative references count from A1, and wrap around the sheet. */
    private Area fromName(Reference reference) {
        Area area = reference.area();
        int down = area.isWholeColumns() ? 0 : place.top();
        int across = area.isWholeRows() ? 0 : place.left();
        int rows = area.isWholeColumns() ? area.height() : scope.extent().height();
        int columns = area.isWholeRows() ? area.width() : scope.extent().width();
        return Area.cell(
                        (area.top() + (reference.isAbsolute(Reference.TOP) ? 0 : down)) % rows,
                        (area.left() + (reference.isAbsolute(Reference.LEFT) ? 0 : across)) % columns)
                .around(Area.cell(
                        (area.bottom() + (reference.isAbsolute(Reference.BOTTOM) ? 0 : down)) % rows,
                        (area.right() + (reference.isAbsolute(Reference.RIGHT) ? 0 : across)) % columns));
    }

    private Object call(Node.Call call) {
        List<Node> nodes = call.arguments();
        Library.Function function = variables.containsKey(call.name()) ? null : Library.find(call.name());
        if (function == null) {
            Node.Name name = new Node.Name("", call.name());
            if (!(definition(name) instanceof Node.Foreign) && evaluate(name) instanceof Lambdas.Lambda lambda) {
                return lambda.apply(nodes.stream().map(forArrays()::evaluate).toArray());
            }
            throw Refusal.unsupported("the function " + call.name());
        } else if (!function.takes(nodes.size())) {
            throw new Refusal(call.name() + " cannot take " + nodes.size() + " arguments");
        }
        @Nullable Object[] values = new Object[nodes.size()];
        boolean forEachElement = false;
        for (int i = 0; i < values.length; i++) {
            char kind = function.kind(i);
            if (kind != 'l' && kind != 'x') {
                Object value = (kind == 'a' ? forArrays() : this).evaluate(nodes.get(i));
                values[i] = kind == 'v' ? single(value) : value;
                if (ordinary && kind == 'v' && values[i] instanceof Table) {
                    checkArray(call, i);
                }
                forEachElement |= isTakenApart(kind, values[i]);
            }
        }
        try {
            return forEachElement
                    ? callForEachElement(function, nodes, values)
                    : Coercion.finite(function.body().apply(new Arguments(this, nodes, values)));
        } catch (ArithmeticException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException
                | DateTimeException e) {
            throw new Refusal(call.name() + " fails on such arguments: " + e.getMessage());
        }
    }

    /** Refuses an array argument of which Excel may take only one value, since the formula is no array formula. */
    private void checkArray(Node.Call call, int index) {
        Node.Call inner = call.arguments().get(index) instanceof Node.Call nested ? nested : null;
        String source = inner == null ? "" : inner.name();
        // N and T are the known way to have a lookup take each element.
        if (index == 0 && TABLE_LOOKUPS.contains(call.name()) && !source.equals("N") && !source.equals("T")) {
            throw Refusal.unsupported(call.name() + " of several values outside an array formula");
        } else if (!arrays
                && inner != null
                && source.equals("IF")
                && single(evaluate(inner.arguments().get(0))) instanceof Table) {
            throw Refusal.unsupported("calculating with an IF of several conditions outside an array formula");
        }
    }

    private Matrix callForEachElement(Library.Function function, List<Node> nodes, @Nullable Object[] values) {
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            values[i] = function.kind(i) == 'l' ? forArrays().single(evaluate(nodes.get(i))) : values[i];
            if (isTakenApart(function.kind(i), values[i]) && values[i] instanceof Table table) {
                tables.add(table);
            }
        }
        int[] apart = IntStream.range(0, values.length)
                .filter(i -> isTakenApart(function.kind(i), values[i]))
                .toArray();
        int height = tables.stream().mapToInt(Table::height).max().orElseThrow();
        int width = tables.stream().mapToInt(Table::width).max().orElseThrow();
        int distinct = tables.stream()
                .mapToInt(table ->
                        table.height() == height || table.height() == 1 ? table.distinctRows() : table.height() + 1)
                .max()
                .orElseThrow();
        @Nullable Object[] each = values.clone();
        Arguments arguments = new Arguments(this, nodes, each);
        return Matrix.of(height, width, distinct, (row, column) -> {
            for (int i = 0; i < apart.length; i++) {
                Table table = tables.get(i);
                each[apart[i]] = "cp".indexOf(function.kind(apart[i])) >= 0 && table instanceof Matrix ranges
                        ? ranges.element(Math.min(row, table.height() - 1), Math.min(column, table.width() - 1))
                        : spread(table, row, column);
            }
            return function.body().apply(arguments);
        });
    }

    private static boolean isTakenApart(char kind, @Nullable Object value) {
        if (kind == 'v' || kind == 'l') {
            return value instanceof Table;
        }
        return (kind == 'c' || kind == 'p')
                && value instanceof Matrix matrix
                && matrix.ranges().findAny().isPresent();
    }
}
