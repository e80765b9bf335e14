package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Book;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Reference;
import java.util.List;
import org.apache.poi.ss.usermodel.Name;

/** A workbook's defined names. */
final class Names extends Items {
    private final Workbook workbook;

    Names(Workbook workbook) {
        super(
                "Names",
                () -> visible(workbook).stream()
                        .map(name -> describe(workbook, name))
                        .toList());
        this.workbook = workbook;
    }

    @Override
    Object member(Invocation call) {
        if (!call.name().equals("add")) {
            return super.member(call);
        }
        return define(
                workbook,
                call.text(0),
                call.argument(1) instanceof Range range ? range.qualifiedAddress() : call.text(1));
    }

    static Properties define(Workbook workbook, String text, String formula) {
        Book book = workbook.book();
        Name old = book.poi().getNames(text).stream()
                .filter(name -> name.getSheetIndex() < 0)
                .findFirst()
                .orElse(null);
        Name name = old == null ? book.poi().createName() : old;
        try {
            name.setNameName(text);
            refer(book, name, formula);
        } catch (RuntimeException e) {
            if (old == null) {
                book.poi().removeName(name);
            }
            throw e;
        }
        return describe(workbook, name);
    }

    /** The name for exactly this range. */
    static Properties of(Range range) {
        Workbook workbook = range.worksheet().workbook();
        return visible(workbook).stream()
                .filter(name -> range.qualifiedAddress()
                        .equalsIgnoreCase(workbook.book().definition(name)))
                .findFirst()
                .map(name -> describe(workbook, name))
                .orElseThrow(() -> new ExcelError("the range has no name"));
    }

    private static List<? extends Name> visible(Workbook workbook) {
        return workbook.book().poi().getAllNames().stream()
                .filter(name -> !name.isHidden() && !name.isFunctionName())
                .toList();
    }

    private static Properties describe(Workbook workbook, Name name) {
        Book book = workbook.book();
        Properties members = new Properties("Name")
                .readable("name", name::getNameName)
                .readable("referstorange", () -> Addresses.resolve(workbook.activeSheet(), book.definition(name)))
                .readable(
                        "delete",
                        () -> done(() -> {
                            book.changed(name.getNameName());
                            book.poi().removeName(name);
                        }));
        for (String member : List.of("", "value", "refersto")) {
            members.writable(
                    member, () -> "=" + book.definition(name), value -> refer(book, name, Values.toText(value)));
        }
        return members;
    }

    /** A reference that names no sheet means the active one. */
    private static void refer(Book book, Name name, String formula) {
        // Unlike a cell's formula, a name's can be a list of ranges with no brackets around it.
        String bracketed = book.calculator()
                .spell(book.active(), Area.cell(0, 0), "(" + formula.replaceFirst("^=", "") + ")")
                .stored();
        name.setRefersToFormula(Formulas.rewrite(
                bracketed.substring(1, bracketed.length() - 1),
                reference -> reference.sheet().isEmpty()
                        ? new Reference(book.active().name(), reference.area(), reference.absolute())
                        : reference));
        book.changed(name.getNameName());
    }
}
