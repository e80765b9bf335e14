package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ErrorValue;
import java.util.List;
import java.util.function.Consumer;

/** An area of a sheet. */
public record Range(Page page, Area area) implements Table {
    /** Several ranges as one argument: a union, or the same area on a span of sheets. */
    record Union(List<Range> ranges) {}

    @Override
    public int height() {
        return area.height();
    }

    @Override
    public int width() {
        return area.width();
    }

    @Override
    public int distinctRows() {
        return Math.max(1, Math.min(height(), page.grid().used().bottom() - area.top() + 2));
    }

    @Override
    public Object get(int row, int column) {
        Object value = page.operand(area.top() + row, area.left() + column);
        return value == null ? Blank.CELL : value;
    }

    /** It may reach beyond this range. */
    @Override
    public Range part(int top, int left, int height, int width) {
        long row = (long) area.top() + top;
        long column = (long) area.left() + left;
        Failure.require(Area.fits(row, column, row + height - 1, column + width - 1), ErrorValue.REF);
        return new Range(page, Area.cell((int) row, (int) column).resized(height, width));
    }

    @Override
    public void forEach(Consumer<Object> action) {
        page.grid().forEach(area, (row, column, cell) -> action.accept(get(row - area.top(), column - area.left())));
    }
}
