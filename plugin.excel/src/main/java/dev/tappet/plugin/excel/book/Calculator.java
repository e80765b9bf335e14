package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.formula.Precedents;
import dev.tappet.plugin.excel.formula.Range;
import dev.tappet.plugin.excel.formula.Refusal;
import dev.tappet.plugin.excel.formula.Site;
import dev.tappet.plugin.excel.formula.Spelling;
import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives formulas their results. The one that a file had stands until a precedent changes. Any other is calculated when it
 * is read, and kept until anything changes.
 */
public final class Calculator {
    private static final Pattern CLOCK = Pattern.compile("(?i)(?:TODAY|NOW)\\(");
    private static final Area NOWHERE = Area.cell(0, 0);

    private final Book book;
    private Changes changes = new Changes();
    private @Nullable Memo memo;
    private @Nullable BookScope scope;
    private boolean spillsAreLaid;
    private boolean readsClock;
    private boolean doubted;
    private boolean disowned;
    private boolean forced;

    /** How good a stored result is. */
    private enum Standing {
        GOOD,
        /** Excel would calculate it on opening the file. So it is calculated if it can be, but saved as it was. */
        DOUBTFUL,
        OUTDATED
    }

    private record Stored(Sheet sheet, Area place) {}

    Calculator(Book book) {
        this.book = book;
    }

    /**
     * Takes the stored results to be those of the cells as they now are.
     *
     * @param outdated whether the file says that they need to be calculated again
     */
    public void start(boolean outdated) {
        boolean[] anyReal = {false};
        for (Sheet sheet : book.sheets()) {
            sheet.forEachFormula(Area.ALL, (row, column, formula) -> {
                anyReal[0] |= !isPlaceholder(formula.stored());
                readsClock = readsClock || CLOCK.matcher(formula.text()).find();
            });
        }
        readsClock |= book.definitions().anyMatch(CLOCK.asPredicate());
        disowned = outdated;
        doubted = outdated || !anyReal[0];
        changes = new Changes();
        book.watch();
        forget();
    }

    /** Has every formula calculated again that can be. */
    public void calculateAll() {
        forced = true;
        book.changed();
    }

    /** Whether Excel should calculate the workbook when it opens it. */
    public boolean hasChangedInputs() {
        return changes.any()
                && book.sheets().stream().anyMatch(sheet -> sheet.grid().hasFormulas());
    }

    /** Whether results are saved that the workbook's file had called outdated. */
    public boolean keepsOutdatedResults() {
        return disowned && !forced;
    }

    /** A formula that is typed into a cell. */
    public Spelling spell(Sheet sheet, Area place, String formula) {
        try {
            return new Spelling(formula, scope(), sheet, place);
        } catch (Refusal e) {
            throw new ExcelError("=" + formula + " is no valid formula: " + e.getMessage(), e);
        }
    }

    /** The value of an array formula that stands in no cell. */
    public Site.Result evaluate(Sheet sheet, String formula) {
        laySpills();
        try {
            return calculate(new Site(sheet, NOWHERE, formula, true));
        } catch (Refusal e) {
            throw new ExcelError("=" + formula + " cannot be calculated: " + e.getMessage(), e);
        }
    }

    /** The result to save with a formula. */
    public @Nullable Object resultToSave(Sheet sheet, int row, int column, Cell.Formula formula) {
        if (standing(sheet, row, column, formula) == Standing.OUTDATED) {
            return sheet.value(row, column);
        }
        try {
            return forced || isPlaceholder(formula.stored()) ? result(sheet, row, column, formula) : formula.stored();
        } catch (Refusal e) {
            return formula.stored();
        }
    }

    /** Makes the cells of every formula that spills fit its result. */
    public void laySpills() {
        // One formula's cells may be another's precedents.
        for (int pass = 0; !spillsAreLaid && pass < Spills.MOST_PASSES; pass++) {
            spillsAreLaid = true;
            if (Spills.lay(book)) {
                forget();
            }
        }
        spillsAreLaid = true;
    }

    Changes changes() {
        return changes;
    }

    void forget() {
        memo = null;
        scope = null;
        spillsAreLaid = false;
    }

    /** Throws a {@link Refusal} if it has no result that holds, and cannot be calculated. */
    Object result(Sheet sheet, int row, int column, Cell.Formula formula) {
        Standing standing = standing(sheet, row, column, formula);
        Object stored = formula.stored();
        if (stored != null && standing == Standing.GOOD) {
            return stored;
        }
        try {
            Site site = site(sheet, row, column, formula);
            Site.Result result = calculate(site);
            Area place = site.place();
            return formula.spills() && (result.height() > place.height() || result.width() > place.width())
                    ? ErrorValue.SPILL
                    : result.get(row - place.top(), column - place.left());
        } catch (Refusal e) {
            if (stored == null || standing == Standing.OUTDATED || (disowned && isPlaceholder(stored))) {
                throw e;
            }
            return stored;
        }
    }

    /** All the values of a formula that spills, or {@code null} if those that it had stand, or it cannot be calculated. */
    Site.@Nullable Result spill(Sheet sheet, int row, int column, Cell.Formula formula, boolean intact) {
        try {
            return intact && standing(sheet, row, column, formula) == Standing.GOOD
                    ? null
                    : calculate(site(sheet, row, column, formula));
        } catch (Refusal e) {
            return null;
        }
    }

    private Site.Result calculate(Site site) {
        Object outcome = memo().<Object>get(site, new Refusal("it refers to itself"), () -> {
            try {
                return site.calculate(scope());
            } catch (Refusal e) {
                return e;
            } catch (StackOverflowError e) {
                return new Refusal("it is nested too deeply");
            }
        });
        if (outcome instanceof Refusal refusal) {
            throw refusal;
        }
        return (Site.Result) outcome;
    }

    private Standing standing(Sheet sheet, int row, int column, Cell.Formula formula) {
        Standing atBest = doubted || forced ? Standing.DOUBTFUL : Standing.GOOD;
        if (formula.stored() == null || !(changes.any() || readsClock)) {
            return formula.stored() == null ? Standing.OUTDATED : atBest;
        }
        Site site = site(sheet, row, column, formula);
        return worse(atBest, memo().get(new Stored(sheet, site.place()), Standing.GOOD, () -> {
            Precedents precedents = new Precedents(site, scope());
            Standing standing = changes.reach(precedents, book.sheets())
                    ? Standing.OUTDATED
                    : precedents.has(Precedents.Influence.CLOCK) ? Standing.DOUBTFUL : Standing.GOOD;
            for (Range range : precedents.ranges()) {
                standing = standing == Standing.OUTDATED
                        ? standing
                        : worse(standing, memo().get(range, Standing.GOOD, () -> effect(range)));
            }
            return standing;
        }));
    }

    /** What has become of the results that were stored for formulas that read a range. */
    private Standing effect(Range range) {
        if (!(range.page() instanceof Sheet sheet)) {
            return Standing.GOOD;
        } else if (sheet.grid().isEdited(range.area())) {
            return Standing.OUTDATED;
        }
        Standing[] worst = {Standing.GOOD};
        sheet.forEachFormula(range.area(), (row, column, formula) -> {
            Standing standing = worst[0] == Standing.OUTDATED ? Standing.GOOD : standing(sheet, row, column, formula);
            if (standing != Standing.OUTDATED || (changes.any() && !comesOutAsStored(sheet, row, column, formula))) {
                worst[0] = worse(worst[0], standing);
            }
        });
        return worst[0];
    }

    private boolean comesOutAsStored(Sheet sheet, int row, int column, Cell.Formula formula) {
        try {
            return formula.stored() != null
                    && result(sheet, row, column, formula).equals(formula.stored());
        } catch (Refusal e) {
            return false;
        }
    }

    private static Site site(Sheet sheet, int row, int column, Cell.Formula formula) {
        Area array = formula.array();
        if (array == null) {
            return new Site(sheet, Area.cell(row, column), formula.text(), false);
        }
        Object first = formula.isSpilled() ? sheet.grid().content(array.top(), array.left()) : formula;
        return new Site(sheet, array, first instanceof Cell.Formula anchor ? anchor.text() : "", true);
    }

    /** Programs that write formulas without calculating them store one of these. */
    private static boolean isPlaceholder(@Nullable Object stored) {
        return stored == null || stored.equals(0.0) || stored.equals("");
    }

    private static Standing worse(Standing one, Standing other) {
        return one.compareTo(other) > 0 ? one : other;
    }

    private Memo memo() {
        if (memo == null) {
            memo = new Memo();
        }
        return memo;
    }

    private BookScope scope() {
        if (scope == null) {
            scope = new BookScope(book);
        }
        return scope;
    }
}
