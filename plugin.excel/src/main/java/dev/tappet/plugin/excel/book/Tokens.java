package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Reference;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.hssf.model.HSSFFormulaParser;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;

/** The formulas of an xls file, which it holds as tokens. */
public final class Tokens {
    private static final Pattern DELETED = Pattern.compile("(\"[^\"]*+\")|(#REF!)(?:" + Reference.CELLS + ")");

    private Tokens() {}

    /** Points the references among some tokens at the cells that a text has for them, if it has as many. */
    public static Ptg[] aimed(Ptg[] tokens, String text) {
        List<Reference> references = Formulas.references(text);
        List<Ptg> aimable = Stream.of(tokens)
                .filter(token -> token instanceof RefPtgBase || token instanceof AreaPtgBase)
                .toList();
        for (int i = 0; i < references.size() && references.size() == aimable.size(); i++) {
            Area area = references.get(i).area().overlap(Book.BINARY_EXTENT);
            if (area != null && aimable.get(i) instanceof RefPtgBase cell) {
                cell.setRow(area.top());
                cell.setColumn(area.left());
            } else if (area != null && aimable.get(i) instanceof AreaPtgBase cells) {
                cells.setFirstRow(area.top());
                cells.setLastRow(area.bottom());
                cells.setFirstColumn(area.left());
                cells.setLastColumn(area.right());
            }
        }
        return tokens;
    }

    /** POI leaves out the dollar signs of whole columns, so they are put back. */
    public static String text(HSSFWorkbook book, Ptg[] tokens) {
        String text = HSSFFormulaParser.toFormulaString(book, tokens);
        // It also keeps the cells of a sheet that has been deleted, and cannot parse that again.
        text = text.contains("#REF!") ? DELETED.matcher(text).replaceAll("$1$2") : text;
        Iterator<AreaPtgBase> columns = Stream.of(tokens)
                .filter(AreaPtgBase.class::isInstance)
                .map(AreaPtgBase.class::cast)
                .filter(area -> area.getFirstRow() == 0 && area.getLastRow() == Book.BINARY_EXTENT.bottom())
                .filter(area -> !area.isFirstRowRelative() && !area.isLastRowRelative())
                .iterator();
        return !columns.hasNext()
                ? text
                : Formulas.rewrite(text, reference -> {
                    if (!reference.area().isWholeColumns() || !columns.hasNext()) {
                        return reference;
                    }
                    AreaPtgBase area = columns.next();
                    return new Reference(
                            reference.sheet(),
                            reference.area(),
                            (area.isFirstColRelative() ? 0 : Reference.LEFT)
                                    | (area.isLastColRelative() ? 0 : Reference.RIGHT));
                });
    }
}
