package dev.tappet.plugin.excel.model;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Reference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;

/** Some cells of one sheet. Its many members are shared out among {@link Content}, {@link Navigation}, {@link Appearance}, {@link Layout} and {@link Editing}. */
final class Range extends ExcelObject {
    private final Worksheet worksheet;
    private final List<Area> areas;
    private final Unit unit;

    /** What {@code Count}, an index and {@code For...In} go by. */
    enum Unit {
        CELLS,
        ROWS,
        COLUMNS
    }

    Range(Worksheet worksheet, List<Area> areas, Unit unit) {
        super("Range");
        this.worksheet = worksheet;
        this.areas = areas;
        this.unit = unit;
    }

    Range(Worksheet worksheet, Area area, Unit unit) {
        this(worksheet, List.of(area), unit);
    }

    static Range union(Object[] parts) {
        List<Area> all = new ArrayList<>();
        for (Object part : parts) {
            if (!(part instanceof Range range) || !range.worksheet.equals(((Range) parts[0]).worksheet)) {
                throw new ExcelError("it takes ranges of one sheet");
            }
            all.addAll(range.areas);
        }
        return new Range(((Range) parts[0]).worksheet, all, Unit.CELLS);
    }

    Worksheet worksheet() {
        return worksheet;
    }

    Sheet sheet() {
        return worksheet.sheet();
    }

    Application application() {
        return worksheet.workbook().application();
    }

    List<Area> areas() {
        return areas;
    }

    /** The first area, which is all that most members look at. */
    Area area() {
        return areas.get(0);
    }

    Unit unit() {
        return unit;
    }

    Range at(Area other) {
        return worksheet.range(other);
    }

    Range first() {
        return at(area().resized(1, 1));
    }

    Object values() {
        return new Content(this).values(true);
    }

    String address() {
        return address("", Reference.ROWS | Reference.COLUMNS);
    }

    String qualifiedAddress() {
        return address(sheet().name(), Reference.ROWS | Reference.COLUMNS);
    }

    String address(String sheet, int absolute) {
        return areas.stream()
                .map(area -> new Reference(sheet, area, absolute).toString())
                .collect(Collectors.joining(","));
    }

    long count(Area area) {
        return unit == Unit.ROWS ? area.height() : unit == Unit.COLUMNS ? area.width() : area.size();
    }

    /** The cell, row or column at an index from 0, which may lie beyond the area. */
    Range item(Area area, long index) {
        return new Range(
                worksheet,
                switch (unit) {
                    case ROWS -> area.resized(1, area.width()).moved((int) index, 0);
                    case COLUMNS -> area.resized(area.height(), 1).moved(0, (int) index);
                    case CELLS -> area.resized(1, 1).moved((int) (index / area.width()), (int) (index % area.width()));
                },
                unit);
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        return new Iterator<>() {
            private int part;
            private long index;

            @Override
            public boolean hasNext() {
                return part < areas.size();
            }

            @Override
            public Object next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Range next = item(areas.get(part), index++);
                if (index == count(areas.get(part))) {
                    part++;
                    index = 0;
                }
                return next;
            }
        };
    }

    @Override
    Object member(Invocation call) {
        Object result = new Content(this).read(call);
        result = result == null ? new Navigation(this).read(call) : result;
        result = result == null ? new Layout(this).read(call) : result;
        result = result == null ? new Editing(this).read(call) : result;
        return result == null ? new Appearance(this).properties().member(call) : result;
    }

    @Override
    void assign(Invocation call, Object value) {
        if (call.has(0)) {
            super.assign(call, value);
        } else if (call.name().equals("name")) {
            Names.define(worksheet.workbook(), Values.toText(value), qualifiedAddress());
        } else if (!new Content(this).write(call, value) && !new Layout(this).write(call, value)) {
            new Appearance(this).properties().assign(call, value);
        }
    }
}
