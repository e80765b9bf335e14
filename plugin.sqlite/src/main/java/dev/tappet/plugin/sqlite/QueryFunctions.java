package dev.tappet.plugin.sqlite;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.sqlite.Query.Conversion;
import java.sql.SQLException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Runs SQL, and reads its rows one at a time. Each function returns a $SQLITE_ code. */
@Component(service = FunctionLibrary.class)
public final class QueryFunctions implements FunctionLibrary {
    private static final int CALLBACK_ABORTED = 7;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_SQLite_Exec", include = OpenDatabases.INCLUDE, doc = """
            Runs one or more SQL statements, and returns a $SQLITE_ code. A database of -1 is the one opened last.
            A callback gets an array of one statement's column names and then of each row, until it returns $SQLITE_ABORT.
            @error: -1 SQLite failed, 2 bad database, 3 the callback stopped it.""")
    @Needs("ConsoleWrite")
    public int execute(ScriptContext context, Object database, String sql, @Default("") Object callback) {
        OpenDatabases databases = OpenDatabases.of(context);
        Database open = databases.database(database);
        if (open == null) {
            return context.fail(databases.misuse(2), Codes.MISUSE);
        }
        try {
            if (callback.equals("")) {
                open.execute(sql);
            } else if (!feed(context, open, sql, callback)) {
                return context.fail(3, CALLBACK_ABORTED, Codes.ABORT);
            }
            return context.fail(0, 0, open.succeeded());
        } catch (SQLException e) {
            return databases.fail("_SQLite_Exec", open, sql, e);
        }
    }

    @Builtin(name = "_SQLite_Query", include = OpenDatabases.INCLUDE, doc = """
            Prepares a statement, puts its handle in a variable for _SQLite_FetchData, and returns a $SQLITE_ code.
            @error: -1 SQLite failed, 2 bad database.""")
    @Needs("ConsoleWrite")
    public int prepare(ScriptContext context, Object database, String sql, Reference query) {
        OpenDatabases databases = OpenDatabases.of(context);
        Database open = databases.database(database);
        if (open == null) {
            return context.fail(databases.misuse(2), Codes.MISUSE);
        }
        try {
            query.set(databases.add(new Query(open, sql)));
            return open.succeeded();
        } catch (SQLException e) {
            return databases.fail("_SQLite_Query", open, sql, e);
        }
    }

    @Builtin(name = "_SQLite_FetchData", include = OpenDatabases.INCLUDE, doc = """
            Puts a query's next row in a variable, as an array of text, and returns $SQLITE_OK.
            After the last row it returns $SQLITE_DONE, and finalizes the query unless keep is set. With binary the values
            are bytes, and with typed numbers are numbers. columns limits how many there are.
            @error: -1 no row, 7 bad query.""")
    public int fetch(
            ScriptContext context,
            long query,
            Reference row,
            @Default("False") boolean binary,
            @Default("False") boolean keep,
            @Default("0") int columns,
            @Default("False") boolean typed) {
        OpenDatabases databases = OpenDatabases.of(context);
        row.set(ScriptArray.of(""));
        return use(context, query, 7, open -> {
            List<Object> values = null;
            try {
                values = open.next(binary ? Conversion.BYTES : typed ? Conversion.TYPED : databases.conversion());
            } finally {
                if (values == null && !keep) {
                    databases.close(query, open);
                }
            }
            if (values == null) {
                return context.fail(-1, Codes.DONE);
            }
            row.set(ScriptArray.copyOf(columns > 0 && columns < values.size() ? values.subList(0, columns) : values));
            return Codes.OK;
        });
    }

    @Builtin(name = "_SQLite_FetchNames", include = OpenDatabases.INCLUDE, doc = """
            Puts a query's column names in a variable, and returns a $SQLITE_ code. @error: -1 no columns, 3 bad query.""")
    public int fetchNames(ScriptContext context, long query, Reference names) {
        names.set(ScriptArray.of(""));
        return use(context, query, 3, open -> {
            if (open.names().isEmpty()) {
                return context.fail(-1, Codes.DONE);
            }
            names.set(ScriptArray.copyOf(open.names()));
            return Codes.OK;
        });
    }

    @Builtin(name = "_SQLite_QueryReset", include = OpenDatabases.INCLUDE, doc = """
            Takes a query back to before its first row, and returns a $SQLITE_ code. @error is 2 for a bad query.""")
    public int reset(ScriptContext context, long query) {
        return use(context, query, 2, open -> {
            open.reset();
            return Codes.OK;
        });
    }

    @Builtin(name = "_SQLite_QueryFinalize", include = OpenDatabases.INCLUDE, doc = """
            Ends a query, and returns a $SQLITE_ code. @error is 2 for a bad query, or one that has already ended.""")
    public int finish(ScriptContext context, long query) {
        return use(context, query, 2, open -> {
            OpenDatabases.of(context).close(query, open);
            return Codes.OK;
        });
    }

    /** Whether the callback took every row. */
    private static boolean feed(ScriptContext context, Database database, String sql, Object callback)
            throws SQLException {
        ScriptFunction function = context.function(callback);
        if (function == null || !function.accepts(1)) {
            return false;
        }
        try (Query query = new Query(database, sql)) {
            Conversion conversion = OpenDatabases.of(context).conversion();
            for (List<Object> row = query.names(); row != null; row = query.next(conversion)) {
                if (!row.isEmpty() && Values.toInt(function.call(ScriptArray.copyOf(row))) == Codes.ABORT) {
                    return false;
                }
            }
            return true;
        }
    }

    private static int use(ScriptContext context, long handle, int misuseError, Action action) {
        Query query = OpenDatabases.of(context).query(handle);
        if (query == null) {
            return context.fail(OpenDatabases.of(context).misuse(misuseError), Codes.MISUSE);
        }
        try {
            return action.apply(query);
        } catch (SQLException e) {
            context.checkStopped();
            return context.fail(-1, query.database().failed(e));
        }
    }

    private interface Action {
        int apply(Query query) throws SQLException;
    }
}
