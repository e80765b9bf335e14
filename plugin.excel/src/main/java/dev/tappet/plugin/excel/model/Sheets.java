package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.book.Transplant;
import dev.tappet.plugin.excel.grid.ExcelError;

/** A workbook's sheets. */
final class Sheets extends Items {
    private static final int MOST_AT_ONCE = 255;
    private static final int LONGEST_STEM = 26;

    private final Workbook workbook;

    Sheets(Workbook workbook) {
        super(
                "Sheets",
                () -> workbook.book().sheets().stream().map(workbook::worksheet).toList());
        this.workbook = workbook;
    }

    @Override
    Object member(Invocation call) {
        return switch (call.name()) {
            case "add" -> add(call);
            case "parent" -> workbook;
            default -> super.member(call);
        };
    }

    /** A sheet's {@code Copy} or {@code Move}: before or after another sheet, or else into a new workbook. */
    static void place(Worksheet source, Invocation call, boolean copying) {
        Sheet sheet = source.sheet();
        Worksheet neighbour = call.argument(0, call.argument(1, "")) instanceof Worksheet other ? other : null;
        Workbook target = neighbour == null
                ? source.workbook().application().workbooks().adopt(Book.empty(false))
                : neighbour.workbook();
        Book book = target.book();
        int index = neighbour == null ? 0 : neighbour.sheet().index() + (call.has(0) ? 0 : 1);
        String name = book.find(sheet.name()) == null
                ? sheet.name()
                : book.freeName(
                        sheet.name().substring(0, Math.min(sheet.name().length(), LONGEST_STEM)) + " (", 2, ")");
        Sheet placed = sheet;
        if (!target.equals(source.workbook())) {
            if (Transplant.wouldLose(sheet)) {
                call.context()
                        .warnOnce("the drawings, comments and rules of the sheet " + sheet.name()
                                + " do not go with it to another workbook");
            }
            placed = book.add(name, index);
            Transplant.copySheet(
                    sheet, placed, lost -> call.context().warnOnce("the copy of the sheet " + name + " lacks " + lost));
            if (!copying) {
                sheet.book().remove(sheet);
            }
        } else if (copying) {
            placed = book.duplicate(sheet, index);
        } else {
            book.move(sheet, index > sheet.index() ? index - 1 : index);
        }
        target.worksheet(placed).activate();
    }

    private Worksheet add(Invocation call) {
        Book book = workbook.book();
        int index = book.active().index();
        if (call.argument(0, call.argument(1, "")) instanceof Worksheet neighbour) {
            index = neighbour.sheet().index() + (call.has(0) ? 0 : 1);
        }
        int count = call.integer(2, 1);
        if (count < 1 || count > MOST_AT_ONCE) {
            throw new ExcelError("from 1 to 255 sheets can be added at once");
        }
        for (int i = 0; i < count; i++) {
            book.add(book.freeName("Sheet", book.sheets().size() + 1, ""), index + i);
        }
        book.activate(book.sheets().get(index));
        return workbook.activeSheet();
    }
}
