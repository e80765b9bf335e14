package dev.tappet.plugin.stdlib.file;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Texts;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Reads a file's lines. */
@Component(service = FunctionLibrary.class)
public final class ReadFunctions implements FunctionLibrary {
    private static final int COUNT = 1;
    private static final int INNER_ARRAYS = 2;
    private static final int WHOLE_DELIMITER = 4;

    @Builtin(name = "_FileReadToArray", include = ScriptFile.INCLUDE, doc = """
            Reads a file's lines into a variable: a 1D array, or with a delimiter a 2D array of their fields.
            flags adds up $FRTA_COUNT (the count comes first), $FRTA_INTARRAYS (each line is an array of its own) and
            $FRTA_ENTIRESPLIT (the delimiter is one string, not a set of characters). Returns 1, or 0 and @error:
            1 cannot open, 2 empty, 3 the lines have different numbers of fields, 4 no delimiter was found.""")
    @Needs("FileReadToArray")
    public int readToArray(
            ScriptContext context,
            String path,
            Reference result,
            @Default("1") Object flags,
            @Default("") Object delimiter) {
        result.set(0);
        List<Object> lines = ScriptFile.lines(context, path);
        if (lines == null || lines.isEmpty()) {
            return context.fail(lines == null ? 1 : 2, 0);
        }
        int options = Defaults.intOr(flags, COUNT);
        String between = Defaults.textOr(delimiter, "");
        if (between.isEmpty()) {
            result.set(listOf(lines, options));
            return 1;
        }
        List<List<String>> rows = new ArrayList<>();
        for (Object line : lines) {
            String text = Values.toText(line);
            rows.add((options & WHOLE_DELIMITER) != 0 ? Texts.split(text, between) : Texts.splitAtAny(text, between));
        }
        if ((options & INNER_ARRAYS) != 0) {
            result.set(listOf(rows.stream().map(row -> listOf(row, options)).toList(), options));
            return 1;
        }
        int columns = rows.get(0).size();
        if (rows.stream().anyMatch(row -> row.size() != columns)) {
            return context.fail(3, 0);
        } else if (columns < 2) {
            return context.fail(4, 0);
        }
        result.set(gridOf(rows, columns, options & COUNT));
        return 1;
    }

    @Builtin(name = "_FileCountLines", include = ScriptFile.INCLUDE, doc = """
            Returns the number of lines in a file, given its path or handle, or 0 and @error: 1 cannot open, 2 empty.""")
    @Needs("FileReadToArray")
    public int countLines(ScriptContext context, Object file) {
        List<Object> lines = ScriptFile.lines(context, file);
        return lines == null || lines.isEmpty() ? context.fail(lines == null ? 1 : 2, 0) : lines.size();
    }

    private static ScriptArray listOf(List<?> items, int options) {
        return (options & COUNT) != 0 ? Texts.counted(items) : ScriptArray.copyOf(items);
    }

    private static ScriptArray gridOf(List<List<String>> rows, int columns, int firstRow) {
        ScriptArray grid = new ScriptArray(firstRow + rows.size(), columns);
        if (firstRow > 0) {
            grid.set(0, 0, rows.size());
            grid.set(0, 1, columns);
        }
        int position = firstRow * columns;
        for (List<String> row : rows) {
            for (String field : row) {
                grid.set(position++, field);
            }
        }
        return grid;
    }
}
