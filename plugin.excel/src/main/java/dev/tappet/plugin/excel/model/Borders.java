package dev.tappet.plugin.excel.model;

import static org.apache.poi.ss.usermodel.BorderStyle.DASHED;
import static org.apache.poi.ss.usermodel.BorderStyle.DASH_DOT;
import static org.apache.poi.ss.usermodel.BorderStyle.DASH_DOT_DOT;
import static org.apache.poi.ss.usermodel.BorderStyle.DOTTED;
import static org.apache.poi.ss.usermodel.BorderStyle.DOUBLE;
import static org.apache.poi.ss.usermodel.BorderStyle.HAIR;
import static org.apache.poi.ss.usermodel.BorderStyle.MEDIUM;
import static org.apache.poi.ss.usermodel.BorderStyle.MEDIUM_DASHED;
import static org.apache.poi.ss.usermodel.BorderStyle.MEDIUM_DASH_DOT;
import static org.apache.poi.ss.usermodel.BorderStyle.MEDIUM_DASH_DOT_DOT;
import static org.apache.poi.ss.usermodel.BorderStyle.NONE;
import static org.apache.poi.ss.usermodel.BorderStyle.SLANTED_DASH_DOT;
import static org.apache.poi.ss.usermodel.BorderStyle.THICK;
import static org.apache.poi.ss.usermodel.BorderStyle.THIN;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Styles;
import dev.tappet.plugin.excel.book.Trait;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.BorderStyle;

/** Some of a range's borders. Excel gives each a line style and a weight, which a file has as one. */
final class Borders {
    private static final int SOLID = 1;
    private static final int LIGHT = 2;
    private static final int HALF_BOLD = -4138;
    private static final List<Kind> KINDS = List.of(
            new Kind(NONE, ExcelObject.NONE, LIGHT),
            new Kind(THIN, SOLID, LIGHT),
            new Kind(HAIR, SOLID, 1),
            new Kind(MEDIUM, SOLID, HALF_BOLD),
            new Kind(THICK, SOLID, 4),
            new Kind(DASHED, -4115, LIGHT),
            new Kind(MEDIUM_DASHED, -4115, HALF_BOLD),
            new Kind(DASH_DOT, 4, LIGHT),
            new Kind(MEDIUM_DASH_DOT, 4, HALF_BOLD),
            new Kind(DASH_DOT_DOT, 5, LIGHT),
            new Kind(MEDIUM_DASH_DOT_DOT, 5, HALF_BOLD),
            new Kind(DOTTED, -4118, LIGHT),
            new Kind(DOUBLE, -4119, 4),
            new Kind(SLANTED_DASH_DOT, 13, HALF_BOLD));

    private final Sheet sheet;
    private final List<Side> sides = new ArrayList<>();

    private record Kind(BorderStyle drawn, int line, int weight) {}

    /** One side of each cell of an area. */
    private record Side(Painter cells, Trait.Edge edge) {}

    private Borders(Range range, int... indexes) {
        sheet = range.sheet();
        for (Area area : range.areas()) {
            for (int index : indexes) {
                select(area, index);
            }
        }
    }

    /** All of them, or the one that the call's {@code XlBordersIndex} picks. */
    static Properties of(Range range, Invocation call) {
        Borders borders = call.has(0) ? new Borders(range, call.integer(0, 0)) : new Borders(range, 1, 2, 3, 4);
        Properties members = new Properties(call.has(0) ? "Border" : "Borders")
                .method("item", inner -> of(range, inner))
                .method("", inner -> of(range, inner))
                .writable(
                        "linestyle",
                        () -> borders.read(
                                Trait.Edge::line, drawn -> kind(drawn).line()),
                        value -> borders.setLine(Values.toInt(value)))
                .writable(
                        "weight",
                        () -> borders.read(
                                Trait.Edge::line, drawn -> kind(drawn).weight()),
                        value -> borders.setWeight(Values.toInt(value)));
        return Colours.add(
                members,
                () -> borders.read(Trait.Edge::colour, rgb -> rgb),
                borders::setColour,
                0.0,
                ExcelObject.AUTOMATIC);
    }

    static Object around(Range range, Invocation call) {
        Borders outline = new Borders(range, 7, 8, 9, 10);
        outline.setLine(call.integer(0, SOLID));
        if (call.has(1)) {
            outline.setWeight(call.integer(1, LIGHT));
        }
        if (call.has(2) || call.has(3)) {
            outline.setColour(call.has(3) ? Colours.swapped(call.integer(3, 0)) : Colours.ofIndex(call.integer(2, 0)));
        }
        return true;
    }

    private void select(Area area, int index) {
        switch (index) {
            case 1, -4131 -> add(Trait.LEFT, area.top(), area.left(), area.bottom(), area.right());
            case 2, -4152 -> add(Trait.RIGHT, area.top(), area.left(), area.bottom(), area.right());
            case 3, -4160 -> add(Trait.TOP, area.top(), area.left(), area.bottom(), area.right());
            case 4, -4107 -> add(Trait.BOTTOM, area.top(), area.left(), area.bottom(), area.right());
            case 7 -> add(Trait.LEFT, area.top(), area.left(), area.bottom(), area.left());
            case 8 -> add(Trait.TOP, area.top(), area.left(), area.top(), area.right());
            case 9 -> add(Trait.BOTTOM, area.bottom(), area.left(), area.bottom(), area.right());
            case 10 -> add(Trait.RIGHT, area.top(), area.right(), area.bottom(), area.right());
            case 11 ->
                add(Trait.RIGHT, area.top(), area.left(), area.bottom(), area.right() - (area.isWholeRows() ? 0 : 1));
            case 12 ->
                add(
                        Trait.BOTTOM,
                        area.top(),
                        area.left(),
                        area.bottom() - (area.isWholeColumns() ? 0 : 1),
                        area.right());
            default -> throw new ExcelError("the border " + index + " is not supported");
        }
    }

    private void add(Trait.Edge edge, int top, int left, int bottom, int right) {
        if (Area.fits(top, left, bottom, right)) {
            sides.add(new Side(new Painter(sheet, List.of(new Area(top, left, bottom, right))), edge));
        }
    }

    private <T> Object read(Function<Trait.Edge, Trait<T>> trait, Function<T, Object> forScript) {
        List<Object> values = sides.stream()
                .map(side -> side.cells().get(trait.apply(side.edge()), forScript))
                .distinct()
                .toList();
        return values.size() == 1 ? values.get(0) : Keyword.NULL;
    }

    private void setLine(int given) {
        int line = given == 0 ? ExcelObject.NONE : given;
        redraw(old -> find(line, old.weight(), true));
    }

    private void setWeight(int weight) {
        redraw(old -> find(old.drawn() == NONE ? SOLID : old.line(), weight, false));
    }

    /** As in Excel, a colour makes a border appear. */
    private void setColour(int rgb) {
        redraw(old -> old.drawn() == NONE ? kind(THIN) : old);
        sides.forEach(side -> side.cells().set(side.edge().colour(), rgb));
    }

    private void redraw(UnaryOperator<Kind> change) {
        Styles styles = sheet.book().styles();
        for (Side side : sides) {
            Trait<BorderStyle> line = side.edge().line();
            Map<Integer, Integer> redrawn = new HashMap<>();
            side.cells()
                    .change(style -> redrawn.computeIfAbsent(
                            style,
                            unused -> styles.with(
                                    style,
                                    line,
                                    change.apply(kind(styles.get(style, line))).drawn())));
        }
    }

    /** Not every pair exists. Then either the line or the weight is kept. */
    private static Kind find(int line, int weight, boolean keepLine) {
        return KINDS.stream()
                .filter(kind -> kind.line() == line && kind.weight() == weight)
                .findFirst()
                .or(() -> KINDS.stream()
                        .filter(kind ->
                                keepLine ? kind.line() == line : kind.line() == SOLID && kind.weight() == weight)
                        .findFirst())
                .orElseThrow(() -> new ExcelError((keepLine ? line : weight) + " is not one of its constants"));
    }

    private static Kind kind(BorderStyle drawn) {
        return KINDS.stream().filter(kind -> kind.drawn() == drawn).findFirst().orElseThrow();
    }
}
