package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.formula.Precedents;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What has happened to a workbook since its results were stored, beyond the edits that its grids note. */
final class Changes {
    private final Set<String> names = new HashSet<>();
    private final Set<Sheet> layouts = new HashSet<>();
    private boolean any;
    private boolean sheetList;

    void note() {
        any = true;
    }

    /** Cells of a sheet have moved. */
    void noteLayout(Sheet sheet) {
        layouts.add(sheet);
    }

    /** A sheet has been added, removed, moved or renamed. */
    void noteSheets() {
        sheetList = true;
    }

    /** A defined name or a table has come to mean other cells. */
    void noteName(String name) {
        names.add(name.toUpperCase(Locale.ROOT));
    }

    boolean any() {
        return any;
    }

    /** Whether something other than a cell's content has changed that a formula depends on. */
    boolean reach(Precedents precedents, List<Sheet> sheets) {
        return (any && precedents.has(Precedents.Influence.UNKNOWN))
                || (sheetList && precedents.has(Precedents.Influence.SHEETS))
                || !Collections.disjoint(layouts, precedents.layouts())
                || !Collections.disjoint(names, precedents.names())
                || (precedents.has(Precedents.Influence.HIDDEN_ROWS)
                        && sheets.stream().anyMatch(sheet -> sheet.grid().hasHidingChanged()));
    }
}
