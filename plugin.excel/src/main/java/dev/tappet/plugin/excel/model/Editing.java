package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.plugin.excel.book.Comments;
import dev.tappet.plugin.excel.book.Links;
import dev.tappet.plugin.excel.book.Paste;
import dev.tappet.plugin.excel.book.Rearrangement;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Shift;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The methods that change a range as a whole. */
record Editing(Range range) {
    private static final int DOWN = -4121;
    private static final int UP = -4162;

    @Nullable
    Object read(Invocation call) {
        Area area = range.area();
        return switch (call.name()) {
            case "clear" -> ExcelObject.done(this::clear);
            case "clearcontents" -> ExcelObject.done(this::clearContents);
            case "clearformats" -> ExcelObject.done(this::clearFormats);
            case "clearcomments" -> ExcelObject.done(() -> Comments.remove(range.sheet(), area));
            case "insert", "delete" -> ExcelObject.done(() -> shift(call));
            case "copy", "cut" -> clip(call);
            case "pastespecial" ->
                paste(
                        range,
                        new Paste(
                                call.integer(0, Paste.ALL),
                                call.integer(1, Paste.NO_OPERATION),
                                call.flag(2, false),
                                call.flag(3, false)));
            case "filldown" ->
                ExcelObject.done(() ->
                        Paste.EVERYTHING.apply(range.sheet(), area.resized(1, area.width()), range.sheet(), area));
            case "fillright" ->
                ExcelObject.done(() ->
                        Paste.EVERYTHING.apply(range.sheet(), area.resized(area.height(), 1), range.sheet(), area));
            case "find", "findnext", "findprevious" -> Search.find(range, call);
            case "replace" -> Search.replace(range, call);
            case "sort" -> Sorter.sort(range, call);
            case "autofilter" -> Filtering.filter(range, call);
            case "hyperlinks" -> ExcelObject.indexed(call, new Hyperlinks(range));
            case "validation" -> Validation.of(range);
            case "comment" -> comment();
            case "addcomment" -> {
                Comments.add(range.sheet(), area, call.has(0) ? call.text(0) : "");
                yield comment();
            }
            case "exportasfixedformat", "printout" ->
                Pages.output(call, range.worksheet().workbook(), range.sheet(), area);
            default -> null;
        };
    }

    /** Pastes what the application has on its clipboard. */
    static Object paste(Range target, Paste paste) {
        Application.Clipping clipping = target.application().clipping();
        transfer(clipping, target, paste);
        target.application().clip(clipping.cut() ? null : clipping);
        return true;
    }

    private Object clip(Invocation call) {
        Application.Clipping clipping =
                new Application.Clipping(range, call.name().equals("cut"));
        if (call.argument(0, "") instanceof Range target) {
            transfer(clipping, target, Paste.EVERYTHING);
        } else {
            range.application().clip(clipping);
        }
        return true;
    }

    private static void transfer(Application.Clipping clipping, Range target, Paste paste) {
        Range source = clipping.source();
        if (clipping.cut() && source.sheet().equals(target.sheet())) {
            Rearrangement.cut(source.sheet(), source.area(), target.area());
            return;
        }
        Area place = source.areas().size() == 1 ? target.area() : target.area().resized(1, 1);
        for (int i = 0; i < source.areas().size(); i++) {
            Area part = source.areas().get(i);
            boolean beside = part.top() == source.area().top();
            if (i > 0 && !beside && part.left() != source.area().left()) {
                throw new ExcelError("the areas must share their rows or their columns");
            } else if (i > 0) {
                Area previous = source.areas().get(i - 1);
                place = beside ? place.moved(0, previous.width()) : place.moved(previous.height(), 0);
            }
            paste.apply(source.sheet(), part, target.sheet(), place);
        }
        if (clipping.cut()) {
            new Editing(source).clear();
        }
    }

    /** The last area goes first, so that the others stay where they are. */
    private void shift(Invocation call) {
        boolean inserting = call.name().equals("insert");
        for (Area block : range.areas().stream()
                .distinct()
                .sorted(Comparator.comparingInt(Area::top)
                        .thenComparingInt(Area::left)
                        .reversed())
                .toList()) {
            int direction = call.integer(0, block.height() > block.width() ? 0 : DOWN);
            boolean vertical =
                    block.isWholeRows() || (!block.isWholeColumns() && (direction == DOWN || direction == UP));
            Rearrangement.shift(range.sheet(), new Shift(block, vertical, inserting));
            if (inserting) {
                inheritStyles(block, vertical, call.integer(1, 0) == 0);
            }
        }
    }

    /** New cells look like their neighbours before them, or after them. */
    private void inheritStyles(Area block, boolean vertical, boolean fromBefore) {
        Grid grid = range.sheet().grid();
        int first = vertical ? block.top() : block.left();
        int last = vertical ? block.bottom() : block.right();
        int model = fromBefore ? first - 1 : last + 1;
        if (model < 0 || model > (vertical ? Area.LAST_ROW : Area.LAST_COLUMN)) {
            return;
        }
        Area neighbours = vertical
                ? new Area(model, block.left(), model, block.right())
                : new Area(block.top(), model, block.bottom(), model);
        for (int i = first; i <= last; i++) {
            int line = i;
            if (block.isWholeRows()) {
                grid.setRow(line, grid.row(model).withHidden(false));
            } else if (block.isWholeColumns()) {
                grid.setColumn(line, grid.column(model).withHidden(false));
            }
            grid.forEach(
                    neighbours,
                    (row, column, cell) -> grid.put(
                            vertical ? line : row,
                            vertical ? column : line,
                            cell.style() == 0 ? null : new Cell(null, cell.style())));
        }
    }

    private void clear() {
        clearContents();
        clearFormats();
        for (Area area : range.areas()) {
            Links.remove(range.sheet(), area);
            Comments.remove(range.sheet(), area);
        }
    }

    private void clearContents() {
        Sheet sheet = range.sheet();
        range.areas().forEach(sheet::releaseArrays);
        range.areas().forEach(area -> sheet.grid().forEach(area, (row, column, cell) -> sheet.set(row, column, null)));
    }

    private void clearFormats() {
        new Painter(range.sheet(), range.areas()).change(style -> 0);
        range.areas().forEach(range.sheet()::unmerge);
    }

    private Object comment() {
        Sheet sheet = range.sheet();
        if (Comments.text(sheet, range.area()) == null) {
            return "";
        }
        return new Properties("Comment")
                .readable("delete", () -> ExcelObject.done(() -> Comments.remove(sheet, range.area())))
                .method("text", call -> {
                    if (call.has(0)) {
                        Comments.add(sheet, range.area(), call.text(0));
                    }
                    return String.valueOf(Comments.text(sheet, range.area()));
                });
    }
}
