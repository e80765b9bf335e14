package dev.tappet.plugin.sqlite;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Runs a statement and takes its rows at once. Each function returns a $SQLITE_ code. */
@Component(service = FunctionLibrary.class)
@Needs("ConsoleWrite")
public final class TableFunctions implements FunctionLibrary {
    private static final int QUERY_FAILED = 2;
    private static final int NO_COLUMNS = 5;

    /** A statement's column names and then its rows, which are none unless the code is OK. */
    private record Result(int code, List<List<Object>> lines) {
        int columns() {
            return lines.get(0).size();
        }
    }

    @Builtin(name = "_SQLite_GetTable", include = OpenDatabases.INCLUDE, doc = """
            Puts a statement's result in a 1D array: the count, the column names, then row after row.
            longest cuts each value to that many characters. Returns a $SQLITE_ code; @error: 1 bad database, 2 SQLite
            failed, 3 no columns.""")
    public int flat(
            ScriptContext context,
            Object database,
            String sql,
            Reference table,
            Reference rows,
            Reference columns,
            @Default("-1") int longest) {
        Result result = read(context, database, sql, longest, 3, table, rows);
        if (result.code() == Codes.OK) {
            List<Object> values = new ArrayList<>(List.of(result.lines().size() * result.columns()));
            result.lines().forEach(values::addAll);
            table.set(ScriptArray.copyOf(values));
            columns.set(result.columns());
        }
        return result.code();
    }

    @Builtin(name = "_SQLite_GetTable2D", include = OpenDatabases.INCLUDE, doc = """
            Puts a statement's result in a 2D array, with the column names as its first row.
            longest cuts each value to that many characters. Returns a $SQLITE_ code; @error: 1 bad database, 2 SQLite
            failed, 5 no columns.""")
    public int grid(
            ScriptContext context,
            Object database,
            String sql,
            Reference table,
            Reference rows,
            Reference columns,
            @Default("-1") int longest,
            @Default("False") boolean transpose) {
        Result result = read(context, database, sql, longest, NO_COLUMNS, table, rows);
        if (result.code() == Codes.OK) {
            table.set(gridOf(result.lines(), transpose));
            columns.set(result.columns());
        }
        return result.code();
    }

    @Builtin(name = "_SQLite_GetTableData2D", include = OpenDatabases.INCLUDE, doc = """
            Puts a statement's rows in a 2D array, or "" if there are none, and its column names in another array.
            Returns a $SQLITE_ code; @error: 1 bad database, 2 SQLite failed, 5 no columns.""")
    public int data(
            ScriptContext context, Object database, String sql, Reference table, Reference rows, Reference names) {
        Result result = read(context, database, sql, -1, NO_COLUMNS, table, rows);
        List<List<Object>> lines = result.lines();
        if (result.code() == Codes.OK) {
            table.set(lines.size() > 1 ? gridOf(lines.subList(1, lines.size()), false) : "");
            names.set(ScriptArray.copyOf(lines.get(0)));
        }
        return result.code();
    }

    @Builtin(name = "_SQLite_QuerySingleRow", include = OpenDatabases.INCLUDE, doc = """
            Puts a statement's first row in a variable, and returns a $SQLITE_ code, which is $SQLITE_DONE if it has none.
            @error: 1 SQLite failed, 2 bad database, 3 no row.""")
    public int firstRow(ScriptContext context, Object database, String sql, Reference row) {
        OpenDatabases databases = OpenDatabases.of(context);
        Database open = databases.database(database);
        row.set("");
        if (open == null) {
            return context.fail(databases.misuse(2), Codes.MISUSE);
        }
        try (Query query = new Query(open, sql)) {
            List<Object> values = query.next(databases.conversion());
            row.set(values == null ? ScriptArray.of("") : ScriptArray.copyOf(values));
            open.succeeded();
            return values == null ? context.fail(3, Codes.DONE) : Codes.OK;
        } catch (SQLException e) {
            return context.fail(1, databases.fail("_SQLite_Query", open, sql, e));
        }
    }

    private static Result read(
            ScriptContext context,
            Object database,
            String sql,
            int longest,
            int noColumns,
            Reference table,
            Reference rows) {
        OpenDatabases databases = OpenDatabases.of(context);
        Database open = databases.database(database);
        table.set("");
        if (open == null) {
            return new Result(context.fail(1, Codes.MISUSE), List.of());
        }
        rows.set(0);
        try (Query query = new Query(open, sql)) {
            List<List<Object>> lines = new ArrayList<>();
            for (List<Object> line = query.names(); line != null; line = query.next(databases.conversion())) {
                if ((long) lines.size() * line.size() > ScriptArray.MAX_ELEMENTS) {
                    throw new ScriptError(
                            "the result has more values than an array can hold", "read it with _SQLite_FetchData");
                }
                lines.add(
                        longest > 0
                                ? line.stream()
                                        .map(value -> cut(value, longest))
                                        .toList()
                                : line);
            }
            open.succeeded();
            rows.set(lines.size() - 1);
            return new Result(lines.get(0).isEmpty() ? context.fail(noColumns, -1, Codes.DONE) : Codes.OK, lines);
        } catch (SQLException e) {
            return new Result(context.fail(QUERY_FAILED, -1, databases.fail("_SQLite_Query", open, sql, e)), List.of());
        }
    }

    private static Object cut(Object value, int longest) {
        String text = Values.toText(value);
        return text.substring(0, Math.min(longest, text.length()));
    }

    private static ScriptArray gridOf(List<List<Object>> lines, boolean transpose) {
        int width = lines.get(0).size();
        ScriptArray grid = transpose ? new ScriptArray(width, lines.size()) : new ScriptArray(lines.size(), width);
        for (int line = 0; line < lines.size(); line++) {
            for (int i = 0; i < width; i++) {
                grid.set(
                        transpose ? i : line,
                        transpose ? line : i,
                        lines.get(line).get(i));
            }
        }
        return grid;
    }
}
