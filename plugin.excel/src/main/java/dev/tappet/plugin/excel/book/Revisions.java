package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.DeletedRows;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Grid;
import dev.tappet.plugin.excel.grid.Move;
import dev.tappet.plugin.excel.grid.Reference;
import dev.tappet.plugin.excel.grid.Shift;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Name;
import org.jspecify.annotations.Nullable;

/** Makes formulas and names follow cells and sheets. A formula keeps its stored result if it still means the same cells. */
final class Revisions {
    private static final int MOST_ROWS_PUT_OFF = 1000;

    private final Book book;
    private @Nullable Sheet deletingFrom;
    private DeletedRows deleted = new DeletedRows(Area.ALL);

    Revisions(Book book) {
        this.book = book;
    }

    /** For the references of a formula on the sheet {@code home}, when the cells of {@code moving} move. */
    static Formulas.Change following(String moving, String home, Move move) {
        return reference -> {
            Area moved = means(reference, moving, home) ? move.apply(reference.area()) : reference.area();
            return moved == null ? null : reference.withArea(moved);
        };
    }

    /** Rows are often deleted one by one, so formulas are rewritten once for a whole run of deletions. */
    void shift(Sheet sheet, Shift shift) {
        Area block = shift.block();
        if (shift.inserting() || !sheet.grid().movesWholeRows(shift) || block.height() > MOST_ROWS_PUT_OFF) {
            finish();
            sheet.grid().shift(shift);
            follow(sheet, shift);
            return;
        } else if (!sheet.equals(deletingFrom) || !deleted.hasColumnsOf(block)) {
            deleted = new DeletedRows(block);
            start(sheet, deleted);
            deletingFrom = sheet;
        }
        sheet.grid().shift(shift);
        for (int i = 0; i < block.height(); i++) {
            deleted.add(block.top());
        }
        followNames(sheet, shift);
    }

    void follow(Sheet sheet, Move move) {
        start(sheet, move);
        finish();
        followNames(sheet, move);
    }

    void rename(String old, String name) {
        rewrite(reference -> withSheets(
                reference,
                Stream.of(reference.sheet().split(":", -1))
                        .map(each -> each.equalsIgnoreCase(old) ? name : each)
                        .toList()));
    }

    /** The sheet is about to be removed. A span of sheets that ends with it gets shorter. */
    void forget(Sheet sheet) {
        String name = sheet.name();
        Formulas.Change change = reference -> {
            List<String> span = List.of(reference.sheet().split(":", -1));
            Sheet other = book.find(span.get(span.get(0).equalsIgnoreCase(name) ? span.size() - 1 : 0));
            if (other == null || span.stream().noneMatch(name::equalsIgnoreCase)) {
                return reference;
            }
            String neighbour = book.sheets()
                    .get(sheet.index() + Integer.signum(other.index() - sheet.index()))
                    .name();
            return other.equals(sheet)
                    ? null
                    : withSheets(
                            reference,
                            span.stream()
                                    .map(each -> each.equalsIgnoreCase(name) ? neighbour : each)
                                    .toList());
        };
        rewrite(change);
        rewriteNames(change, reference -> reference.sheet().equalsIgnoreCase(name));
        sheet.tables().forEach(table -> book.changed(table.getDisplayName()));
    }

    void finish() {
        deletingFrom = null;
        book.sheets().forEach(sheet -> sheet.grid().finishRevision());
    }

    private void start(Sheet moving, Move move) {
        String name = moving.name();
        start(sheet -> {
            String home = sheet.name();
            Formulas.Change change = following(name, home, move);
            return formula -> {
                Cell.Formula revised = revised(
                        formula, change, reference -> means(reference, name, home) && move.disturbs(reference.area()));
                Area array = formula.array();
                return array == null || !sheet.equals(moving)
                        ? revised
                        : new Cell.Formula(
                                revised.text(),
                                move.disturbs(array) ? null : revised.stored(),
                                move.apply(array),
                                formula.spills());
            };
        });
    }

    private void start(Function<Sheet, UnaryOperator<Cell.Formula>> revision) {
        finish();
        for (Sheet sheet : book.sheets()) {
            sheet.grid().startRevision(new Grid.Revision(revision.apply(sheet), this::finish));
        }
    }

    private void rewrite(Formulas.Change change) {
        start(sheet -> formula -> revised(formula, change, reference -> change.apply(reference) == null));
        finish();
        book.rearranged();
    }

    private void followNames(Sheet sheet, Move move) {
        String name = sheet.name();
        rewriteNames(
                following(name, "", move), reference -> means(reference, name, "") && move.disturbs(reference.area()));
        book.calculator().changes().noteLayout(sheet);
        book.changed();
    }

    private void rewriteNames(Formulas.Change change, Predicate<Reference> outdates) {
        for (Name name : book.poi().getAllNames()) {
            Cell.Formula old = new Cell.Formula(book.definition(name)).withStored(true);
            Cell.Formula revised = revised(old, change, outdates);
            if (!revised.text().equals(old.text())) {
                name.setRefersToFormula(revised.text());
            }
            if (revised.stored() == null) {
                book.changed(name.getNameName());
            }
        }
    }

    private Cell.Formula revised(Cell.Formula formula, Formulas.Change change, Predicate<Reference> outdates) {
        boolean[] outdated = {false};
        Area extent = book.extent();
        String text = Formulas.rewrite(formula.text(), reference -> {
            // In an xls file TAX2019 is a name, and a range that reaches the edge of the sheet stays within it.
            if (reference.area().left() > extent.right()) {
                return reference;
            }
            outdated[0] |= outdates.test(reference);
            Reference changed = change.apply(reference);
            Area within = changed == null || !extent.contains(reference.area())
                    ? null
                    : changed.area().overlap(extent);
            return changed == null || within == null ? changed : changed.withArea(within);
        });
        return new Cell.Formula(text, outdated[0] ? null : formula.stored(), formula.array(), formula.spills());
    }

    private static boolean means(Reference reference, String sheet, String home) {
        return sheet.equalsIgnoreCase(reference.sheet().isEmpty() ? home : reference.sheet());
    }

    private static Reference withSheets(Reference reference, List<String> span) {
        return new Reference(String.join(":", new LinkedHashSet<>(span)), reference.area(), reference.absolute());
    }
}
