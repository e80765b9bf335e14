package dev.tappet.plugin.stdlib.array;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Turns arrays into text and back. */
@Component(service = FunctionLibrary.class)
public final class TextFunctions implements FunctionLibrary {
    @Builtin(name = "_ArrayToString", include = Table.INCLUDE, doc = """
            Joins some or all rows and columns of a 1D or 2D array into text. -1 means the first or last.
            @error: 1 no array, 2 not 1D or 2D, 3 or 4 the rows are outside or reversed, 5 or 6 the columns are.""")
    public Object toText(
            ScriptContext context,
            Object array,
            @Default("|") Object delimiter,
            @Default("-1") int firstRow,
            @Default("-1") int lastRow,
            @Default("\r\n") Object rowDelimiter,
            @Default("-1") int firstColumn,
            @Default("-1") int lastColumn) {
        if (Table.fault(array) != 0) {
            return context.fail(Table.fault(array), -1);
        }
        Table table = Table.of(array);
        if (table.array().size() == 0) {
            return "";
        }
        Span rows = Span.exact(firstRow, lastRow, table.rows());
        Span columns = table.isGrid() ? Span.exact(firstColumn, lastColumn, table.columns()) : new Span(0, 0);
        int fault = rows.fault(table.rows(), 3);
        if (fault == 3 && rows.first() >= 0 && rows.last() >= 0) {
            return context.fail(fault, "");
        } else if (fault != 0 || columns.fault(table.columns(), 5) != 0) {
            return context.fail(fault != 0 ? fault : columns.fault(table.columns(), 5), -1);
        }
        String betweenItems = Defaults.textOr(delimiter, "|");
        String betweenRows = table.isGrid() ? Defaults.textOr(rowDelimiter, "\r\n") : betweenItems;
        StringBuilder text = new StringBuilder();
        for (int row = rows.first(); row <= rows.last(); row++) {
            text.append(row > rows.first() ? betweenRows : "");
            for (int column = columns.first(); column <= columns.last(); column++) {
                text.append(column > columns.first() ? betweenItems : "").append(Values.toText(table.get(row, column)));
            }
        }
        return text.toString();
    }

    @Builtin(name = "_ArrayToClip", include = Table.INCLUDE, doc = """
            Puts on the clipboard the text that _ArrayToString gives.
            Returns 1, or 0 and the @error of _ArrayToString, or -1 if the clipboard could not be set.""")
    @Needs("ClipPut")
    public int toClipboard(
            ScriptContext context,
            Object array,
            @Default("|") Object delimiter,
            @Default("-1") int firstRow,
            @Default("-1") int lastRow,
            @Default("\r\n") Object rowDelimiter,
            @Default("-1") int firstColumn,
            @Default("-1") int lastColumn) {
        Object text = toText(context, array, delimiter, firstRow, lastRow, rowDelimiter, firstColumn, lastColumn);
        if (context.error() != 0) {
            return 0;
        }
        return Values.toBoolean(context.call("ClipPut", text)) ? 1 : context.fail(-1, 0);
    }

    @Builtin(name = "_ArrayFromString", include = Table.INCLUDE, doc = """
            Splits text into an array, which is 2D if it has several rows or force2D is set.
            strip is the StringStripWS flag for each item. @error is 1 if a row is longer than the first.""")
    @Needs("StringStripWS")
    public Object fromText(
            ScriptContext context,
            String text,
            @Default("|") Object delimiter,
            @Default("\r\n") Object rowDelimiter,
            @Default("False") boolean force2D,
            @Default("3") Object strip) {
        List<String> lines = Texts.split(text, Defaults.textOr(rowDelimiter, "\r\n"));
        String betweenItems = Defaults.textOr(delimiter, "|");
        int columns =
                Texts.split(lines.isEmpty() ? "" : lines.get(0), betweenItems).size();
        ScriptArray array =
                lines.size() > 1 || force2D ? new ScriptArray(lines.size(), columns) : new ScriptArray(columns);
        ScriptFunction stripper = context.requireFunction("StringStripWS");
        int flag = Defaults.intOr(strip, 3);
        for (int row = 0; row < lines.size(); row++) {
            List<String> items = Texts.split(lines.get(row), betweenItems);
            if (items.size() > columns) {
                return context.fail(1, 1);
            }
            for (int i = 0; i < items.size(); i++) {
                array.set(row * columns + i, flag == 0 ? items.get(i) : stripper.call(items.get(i), flag));
            }
        }
        return array;
    }

    @Builtin(name = "_ArrayTrim", include = Table.INCLUDE, doc = """
            Removes count characters from each element of an array or a column: at the left, or with direction 1 the right.
            An end of 0 means the last row. Returns 1, or sets @error: 1 no array, 2 not 1D or 2D, 3 bad start or end,
            5 bad column.""")
    public int trim(
            ScriptContext context,
            Reference array,
            int count,
            @Default("0") boolean direction,
            @Default("0") Object start,
            @Default("0") Object end,
            @Default("0") Object column) {
        if (Table.fault(array.get()) != 0) {
            return context.fail(Table.fault(array.get()), 0);
        }
        Table table = Table.toChange(array);
        Span rows = Span.zeroForAll(start, end, table.rows());
        int key = table.column(column);
        if (rows.fault(table.rows(), 3) != 0) {
            return context.fail(3, -1);
        } else if (!table.hasColumn(key)) {
            return context.fail(5, -1);
        }
        for (int row = rows.first(); row <= rows.last(); row++) {
            String text = Values.toText(table.get(row, key));
            int cut = Math.max(0, Math.min(count, text.length()));
            table.set(row, key, direction ? text.substring(0, text.length() - cut) : text.substring(cut));
        }
        return 1;
    }
}
