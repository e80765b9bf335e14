package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Formulas;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** What a formula's result depends on. It can be told even of a formula that cannot be calculated. */
public final class Precedents {
    private final List<Range> ranges = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<Influence> influences = EnumSet.noneOf(Influence.class);
    private final Set<Page> layouts = new HashSet<>();
    private int withinLet;

    /** What a result can depend on besides cells and names. */
    public enum Influence {
        CLOCK,
        /** Which sheets there are, in what order, and what they are called. */
        SHEETS,
        HIDDEN_ROWS,
        /** Cells that cannot be told. */
        UNKNOWN
    }

    public Precedents(Site site, Scope scope) {
        Evaluator evaluator = site.evaluator(scope);
        try {
            walk(new Parser(site.text()).parse(), 'v', evaluator);
        } catch (Refusal e) {
            Formulas.references(site.text()).forEach(reference -> add(evaluator.evaluate(new Node.Cells(reference))));
        } catch (StackOverflowError e) {
            influences.add(Influence.UNKNOWN);
        }
    }

    public List<Range> ranges() {
        return ranges;
    }

    /** Those of defined names and tables, in capitals. */
    public Set<String> names() {
        return names;
    }

    /** The sheets on which it matters where cells are, and not only what they hold. */
    public Set<Page> layouts() {
        return layouts;
    }

    public boolean has(Influence influence) {
        return influences.contains(influence);
    }

    /** {@code kind} is that of the parameter that the node is for. */
    private void walk(Node parsed, char kind, Evaluator evaluator) {
        Node node = evaluator.meant(parsed);
        if (node instanceof Node.Call call) {
            walk(call, kind, evaluator);
        } else if (node instanceof Node.Name name) {
            walk(name, kind, evaluator);
        } else if (node instanceof Node.Cells || node instanceof Node.TablePart) {
            if (node instanceof Node.TablePart part) {
                names.add(part.table().toUpperCase(Locale.ROOT));
            }
            Object cells = evaluator.evaluate(node);
            boolean intersected = kind == 'v'
                    && cells instanceof Range range
                    && range.size() > 1
                    && (!evaluator.arrays() || evaluator.nesting() > 0);
            if (!(cells instanceof Range)) {
                influences.add(Influence.SHEETS);
            }
            if (intersected || kind == 'p' || !(cells instanceof Range)) {
                layouts.add(evaluator.page());
                rangesOf(cells).forEach(range -> layouts.add(range.page()));
            }
            if (kind != 'p') {
                add(cells);
            }
        }
    }

    private void walk(Node.Name name, char kind, Evaluator evaluator) {
        // A name that comes again can add only cells that were passed over for their place.
        if (names.add(name.name()) || (kind != 'p' && names.add(name.name() + " " + name.sheet()))) {
            try {
                Node definition = evaluator.definition(name);
                if (definition != null) {
                    walk(definition, kind, evaluator.withinName());
                }
            } catch (Refusal e) {
                influences.add(Influence.UNKNOWN);
            }
        }
    }

    private void walk(Node.Call call, char kind, Evaluator evaluator) {
        Library.Function function = Library.find(call.name());
        if (function == null) {
            walk(new Node.Name("", call.name()), 'r', evaluator);
        }
        int binds = call.name().equals("LET") || call.name().equals("LAMBDA") ? 1 : 0;
        boolean measures = call.name().equals("ROWS") || call.name().equals("COLUMNS");
        withinLet += binds;
        for (int i = 0; i < call.arguments().size(); i++) {
            char inner = function == null ? 'r' : measures ? 'p' : function.kind(i);
            walk(
                    call.arguments().get(i),
                    inner == 'l' && kind != 'p' ? kind : inner,
                    inner == 'a' ? evaluator.forArrays() : evaluator);
        }
        withinLet -= binds;
        switch (call.name()) {
            case "TODAY", "NOW" -> influences.add(Influence.CLOCK);
            case "SUBTOTAL", "AGGREGATE" -> influences.add(Influence.HIDDEN_ROWS);
            case "ROW", "COLUMN", "SINGLE" -> layouts.add(evaluator.page());
            case "SHEET", "SHEETS" -> influences.add(Influence.SHEETS);
            case "CELL", "FORMULATEXT" -> {
                influences.add(Influence.SHEETS);
                ranges.forEach(range -> layouts.add(range.page()));
            }
            case "OFFSET", "INDIRECT", "ANCHORARRAY", ":" -> addComputed(call, evaluator);
            case "SUMIF", "AVERAGEIF" -> {
                if (call.arguments().size() == 3) {
                    addComputed(
                            new Node.Call(
                                    "RESIZE ",
                                    List.of(
                                            call.arguments().get(2),
                                            call.arguments().get(0))),
                            evaluator);
                }
            }
            case "TABLE" -> addMargins(evaluator.page(), evaluator.place());
            default -> {}
        }
    }

    private void addComputed(Node.Call call, Evaluator evaluator) {
        if (withinLet > 0) {
            influences.add(Influence.UNKNOWN);
        }
        try {
            Object cells = evaluator.evaluate(call);
            add(cells);
            rangesOf(cells).forEach(range -> layouts.add(range.page()));
            if (call.name().equals("INDIRECT")) {
                influences.add(Influence.SHEETS);
            }
        } catch (Refusal e) {
            if (!e.isForeign()) {
                influences.add(Influence.UNKNOWN);
            }
        }
    }

    /** A what-if table has its formulas and its inputs above it and to its left. */
    private void addMargins(Page page, Area table) {
        if (table.top() > 0 && table.left() > 0) {
            add(new Range(page, new Area(table.top() - 1, table.left() - 1, table.top() - 1, table.right())));
            add(new Range(page, new Area(table.top(), table.left() - 1, table.bottom(), table.left() - 1)));
        }
    }

    private void add(Object cells) {
        rangesOf(cells).forEach(ranges::add);
    }

    private static Stream<Range> rangesOf(Object cells) {
        if (cells instanceof Range.Union union) {
            return union.ranges().stream();
        }
        return cells instanceof Matrix matrix
                ? matrix.ranges()
                : cells instanceof Range range ? Stream.of(range) : Stream.empty();
    }
}
