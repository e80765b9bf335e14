package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.grid.Area;
import dev.tappet.plugin.excel.grid.Cell;
import dev.tappet.plugin.excel.grid.ExcelError;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Works out formulas with POI's evaluator, when they are read. Results are kept until anything changes. */
public final class Calculator {
    private final Book book;
    private @Nullable EvaluationBook view;
    private @Nullable WorkbookEvaluator evaluator;

    Calculator(Book book) {
        this.book = book;
    }

    public void forget() {
        evaluator = null;
        view = null;
    }

    /** Refuses a formula that would make the file unreadable. */
    public void check(Sheet sheet, String formula) {
        try {
            view().parse(formula, sheet.index(), 0, false);
        } catch (RuntimeException e) {
            throw new ExcelError("=" + formula + " is no valid formula: " + e.getMessage(), e);
        }
    }

    /** The value of a formula that stands in no cell. */
    public Object evaluate(Sheet sheet, String formula) {
        try {
            return plain(evaluator().evaluate(view().getSheet(sheet.index()).outside(formula)));
        } catch (RuntimeException e) {
            throw new ExcelError("=" + formula + " cannot be calculated: " + reason(e), e);
        }
    }

    /** One that cannot be calculated has the result that its file had, for as long as nothing changes. */
    Object result(Sheet sheet, int row, int column, Cell.Formula formula) {
        try {
            try {
                return calculate(sheet, row, column);
            } catch (StackOverflowError e) {
                calculateInOrder();
                return calculate(sheet, row, column);
            }
        } catch (RuntimeException | StackOverflowError e) {
            Object stored = formula.stored();
            if (stored != null && book.isAsLoaded()) {
                return stored;
            }
            throw new ExcelError(
                    "the formula in " + sheet.name() + "!" + Area.cell(row, column) + " cannot be calculated: "
                            + reason(e),
                    e);
        }
    }

    private Object calculate(Sheet sheet, int row, int column) {
        return plain(evaluator().evaluate(view().getSheet(sheet.index()).getCell(row, column)));
    }

    /** A running total is a chain too deep for the stack, unless its earlier links are known. */
    private void calculateInOrder() {
        forget();
        for (Sheet sheet : book.sheets()) {
            sheet.grid().forEach(Area.ALL, (row, column, cell) -> {
                try {
                    if (cell.content() instanceof Cell.Formula) {
                        calculate(sheet, row, column);
                    }
                } catch (RuntimeException e) {
                    // That formula reports its own failure when it is read.
                }
            });
        }
    }

    private EvaluationBook view() {
        if (view == null) {
            view = new EvaluationBook(book);
        }
        return view;
    }

    private WorkbookEvaluator evaluator() {
        if (evaluator == null) {
            evaluator = new WorkbookEvaluator(view(), null, null);
        }
        return evaluator;
    }

    private static Object plain(ValueEval value) {
        if (value instanceof NumberEval number) {
            return Double.isFinite(number.getNumberValue()) ? number.getNumberValue() : FormulaError.NUM;
        } else if (value instanceof StringEval text) {
            return text.getStringValue();
        } else if (value instanceof BoolEval truth) {
            return truth.getBooleanValue();
        } else if (value instanceof BlankEval) {
            return 0.0;
        } else if (value instanceof ErrorEval error && error.getErrorCode() >= 0) {
            return FormulaError.forInt(error.getErrorCode());
        }
        throw new ExcelError(
                ErrorEval.CIRCULAR_REF_ERROR.equals(value)
                        ? "it refers to itself"
                        : "its result is of an unsupported kind");
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        if (failure instanceof NotImplementedFunctionException missing) {
            return "the function " + missing.getFunctionName() + " is not supported";
        } else if (failure instanceof StackOverflowError) {
            return "it depends on too long a chain of formulas";
        }
        return cause == null ? String.valueOf(failure.getMessage()) : reason(cause);
    }
}
