package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Formulas;
import dev.tappet.plugin.excel.grid.Reference;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.poi.hssf.model.HSSFFormulaParser;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;

/** The formulas of an xls file, which it holds as tokens. */
public final class Tokens {
    private Tokens() {}

    /** POI leaves out the dollar signs of whole columns, so they are put back. */
    public static String text(HSSFWorkbook book, Ptg[] tokens) {
        String text = HSSFFormulaParser.toFormulaString(book, tokens);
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
