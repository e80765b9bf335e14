package dev.tappet.plugin.excel.model;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.formula.Site;
import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.ExcelError;
import dev.tappet.plugin.excel.text.Display;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Excel's functions as methods, such as {@code .Sum($oRange)}. */
final class WorksheetFunction extends ExcelObject {
    private final Application application;

    WorksheetFunction(Application application) {
        super("WorksheetFunction");
        this.application = application;
    }

    @Override
    Object member(Invocation call) {
        if (call.name().equals("transpose")) {
            return Table.transpose(call.argument(0));
        }
        Object[] arguments = arguments(call);
        Sheet sheet = Arrays.stream(arguments)
                .filter(Range.class::isInstance)
                .map(range -> ((Range) range).sheet())
                .findFirst()
                .orElseGet(() -> application.active().activeSheet().sheet());
        String list = Arrays.stream(arguments)
                .map(argument -> literal(argument, sheet))
                .collect(Collectors.joining(","));
        // COM has an underscore where a function's name has a point.
        Site.Result result =
                sheet.book().calculator().evaluate(sheet, call.member().replace('_', '.') + "(" + list + ")");
        if (result.get(0, 0) instanceof ErrorValue error) {
            throw new ExcelError("the result is " + error);
        }
        return Content.forScript(result);
    }

    private static String literal(Object value, Sheet home) {
        if (value instanceof Range range) {
            if (!range.sheet().book().equals(home.book())) {
                throw new ExcelError("the ranges must be in one workbook");
            }
            return range.qualifiedAddress();
        } else if (value instanceof ScriptArray list) {
            return list.asList().stream().map(item -> literal(item, home)).collect(Collectors.joining(",", "{", "}"));
        } else if (value instanceof Number || value instanceof Boolean) {
            return Display.plain(value instanceof Number number ? (Object) number.doubleValue() : value);
        }
        return '"' + Values.toText(value).replace("\"", "\"\"") + '"';
    }
}
