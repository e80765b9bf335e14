package dev.tappet.plugin.sqlite;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.sqlite.Query.Conversion;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run's databases and queries. */
final class OpenDatabases implements RunState {
    static final String INCLUDE = "SQLite.au3";
    private static final long LAST_OPENED = -1;

    private final ScriptContext context;
    private final Map<Long, Database> databases = new HashMap<>();
    private final Map<Long, Query> queries = new HashMap<>();
    private long lastHandle = 0x10000;
    private long lastOpened;
    private boolean started;
    private Conversion conversion = Conversion.TEXT;
    private Object printer = Keyword.DEFAULT;

    private OpenDatabases(ScriptContext context) {
        this.context = context;
    }

    static OpenDatabases of(ScriptContext context) {
        return context.state(OpenDatabases.class, () -> new OpenDatabases(context));
    }

    void start(Object printFunction, boolean typed) {
        started = true;
        printer = printFunction;
        conversion = typed ? Conversion.TYPED : Conversion.TEXT;
    }

    boolean isStarted() {
        return started;
    }

    Conversion conversion() {
        return conversion;
    }

    /** The {@code @error} for a bad handle: 1 before _SQLite_Startup, and afterwards the function's own. */
    int misuse(int error) {
        return started ? error : 1;
    }

    Pointer add(Database database) {
        lastOpened = ++lastHandle;
        databases.put(lastHandle, database);
        return new Pointer(lastHandle);
    }

    Pointer add(Query query) {
        queries.put(++lastHandle, query);
        return new Pointer(lastHandle);
    }

    /** -1, "" and Default mean the database that was opened last. */
    @Nullable
    Database database(Object handle) {
        boolean isLast = handle == Keyword.DEFAULT || handle.equals("") || Values.toLong(handle) == LAST_OPENED;
        return databases.get(isLast ? lastOpened : Values.toLong(handle));
    }

    @Nullable
    Query query(long handle) {
        return queries.get(handle);
    }

    boolean hasQueries(Database database) {
        return queries.values().stream().anyMatch(query -> query.database().equals(database));
    }

    void close(Database database) throws SQLException {
        database.connection().close();
        databases.values().remove(database);
    }

    void close(long handle, Query query) throws SQLException {
        queries.remove(handle);
        query.close();
    }

    /** Records and prints a failure, sets {@code @error} to -1, and returns SQLite's code. */
    int fail(String function, Database database, String sql, SQLException failure) {
        context.checkStopped();
        int code = database.failed(failure);
        printError(function, sql, database.message());
        return context.fail(-1, 0, code);
    }

    void printError(String function, String sql, String message) {
        print("!   SQLite.au3 Error\r\n--> Function: " + function + "\r\n"
                + (sql.isEmpty() ? "" : "--> Query:    " + sql + "\r\n") + "--> Error:    " + message + "\r\n\r\n");
    }

    void print(String text) {
        ScriptFunction function = context.function(printer == Keyword.DEFAULT ? "ConsoleWrite" : printer);
        if (function != null) {
            function.call(text);
        }
    }

    @Override
    public boolean inUse() {
        return started;
    }

    /** A transaction that is still open is rolled back, as it is when AutoIt ends. */
    @Override
    public void close() {
        started = false;
        queries.clear();
        for (Database database : databases.values()) {
            try {
                database.connection().close();
            } catch (SQLException e) {
                context.warnOnce("a database could not be closed: " + Database.messageOf(e));
            }
        }
        databases.clear();
    }
}
