package dev.tappet.plugin.sqlite;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.Support;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;

/** Opens, closes and asks about databases. A database argument of -1 means the one that was opened last. */
@Component(service = FunctionLibrary.class)
public final class DatabaseFunctions implements FunctionLibrary {
    private static final String IN_MEMORY = ":memory:";
    private static final int READ_WRITE_CREATE = 6;
    private static final int ACCESS_FLAGS = 7;
    private static final int UTF_16 = 1;
    private static final int UTF_16_BIG_ENDIAN = 2;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_SQLite_Startup", include = OpenDatabases.INCLUDE, doc = """
            Makes SQLite ready, and returns the name of its library. SQLite is built in, so the first three arguments are ignored.
            printer is a function that takes error messages in place of the console. With typed, numbers are fetched as
            numbers and not as text.""")
    public String startUp(
            ScriptContext context,
            @Default("") Object library,
            @Default("False") Object utf8Messages,
            @Default("0") Object forceLocal,
            @Default("Default") Object printer,
            @Default("False") boolean typed) {
        OpenDatabases.of(context).start(printer, typed);
        return "sqlite-jdbc";
    }

    @Builtin(
            name = "_SQLite_Shutdown",
            include = OpenDatabases.INCLUDE,
            doc = "Closes every database and query that is still open.")
    public int shutDown(ScriptContext context) {
        OpenDatabases.of(context).close();
        return 0;
    }

    @Builtin(name = "_SQLite_SafeMode", include = OpenDatabases.INCLUDE, doc = """
            Returns $SQLITE_OK. Handles are always checked, whatever the argument says.""")
    public int safeMode(Object enabled) {
        return Codes.OK;
    }

    @Builtin(
            name = "_SQLite_LibVersion",
            include = OpenDatabases.INCLUDE,
            doc = "Returns the version of SQLite, such as \"3.45.1\".")
    public String version() {
        try {
            Database database = new Database(IN_MEMORY, READ_WRITE_CREATE);
            String version = database.engine().libversion();
            database.connection().close();
            return version;
        } catch (SQLException e) {
            throw new ScriptError("SQLite cannot start: " + Database.messageOf(e), null, e);
        }
    }

    @Builtin(name = "_SQLite_Open", include = OpenDatabases.INCLUDE, doc = """
            Opens or creates a database, and returns its handle. It is in memory by default, and "" is a temporary file.
            access adds up $SQLITE_OPEN_ flags. A new database gets the $SQLITE_ENCODING_ encoding.
            It fails with 0 and @error: -1 with SQLite's code in @extended, 3 _SQLite_Startup has not been called.""")
    @Needs("ConsoleWrite")
    @Support(level = PARTIAL, lacks = "The path cannot be a file: URI, and DllCall cannot use the handle.")
    public Object open(
            ScriptContext context,
            @Default(IN_MEMORY) String path,
            @Default("Default") Object access,
            @Default("0") int encoding,
            @Default("False") boolean foreignKeys) {
        OpenDatabases databases = OpenDatabases.of(context);
        if (!databases.isStarted()) {
            return context.fail(3, Codes.MISUSE, 0);
        }
        try {
            String name = locate(context, path);
            Database database = new Database(
                    name, access == Keyword.DEFAULT ? READ_WRITE_CREATE : Values.toInt(access) & ACCESS_FLAGS);
            Pointer handle = databases.add(database);
            if (encoding == UTF_16 || encoding == UTF_16_BIG_ENDIAN) {
                database.execute("PRAGMA encoding = 'UTF-16" + (encoding == UTF_16 ? "'" : "be'"));
            }
            database.execute("PRAGMA foreign_keys = " + foreignKeys);
            return handle;
        } catch (SQLException e) {
            databases.printError("_SQLite_Open", "", Database.messageOf(e));
            return context.fail(-1, Database.codeOf(e, Codes.CANNOT_OPEN), 0);
        }
    }

    @Builtin(name = "_SQLite_Close", include = OpenDatabases.INCLUDE, doc = """
            Closes a database and returns $SQLITE_OK. While it has unfinished queries, it gives $SQLITE_BUSY and @error -1.""")
    @Needs("ConsoleWrite")
    public Object close(ScriptContext context, @Default("-1") Object database) {
        OpenDatabases databases = OpenDatabases.of(context);
        return use(context, "_SQLite_Close", database, Codes.MISUSE, open -> {
            if (databases.hasQueries(open)) {
                open.ended(Codes.BUSY, "unable to close due to unfinalized statements or unfinished backups");
                databases.printError("_SQLite_Close", "", open.message());
                return context.fail(-1, Codes.BUSY);
            }
            databases.close(open);
            return Codes.OK;
        });
    }

    @Builtin(
            name = "_SQLite_Changes",
            include = OpenDatabases.INCLUDE,
            doc = "Returns how many rows the latest statement changed.")
    @Needs("ConsoleWrite")
    public Object changes(ScriptContext context, @Default("-1") Object database) {
        return use(
                context,
                "_SQLite_Changes",
                database,
                0,
                open -> Values.narrow(open.engine().changes()));
    }

    @Builtin(name = "_SQLite_TotalChanges", include = OpenDatabases.INCLUDE, doc = """
            Returns how many rows have changed since the database was opened, counting triggers and foreign keys.""")
    @Needs("ConsoleWrite")
    public Object totalChanges(ScriptContext context, @Default("-1") Object database) {
        return use(
                context,
                "_SQLite_TotalChanges",
                database,
                0,
                open -> Values.narrow(open.engine().total_changes()));
    }

    @Builtin(
            name = "_SQLite_LastInsertRowID",
            include = OpenDatabases.INCLUDE,
            doc = "Returns the rowid of the row that was inserted last.")
    @Needs("ConsoleWrite")
    public Object lastRowId(ScriptContext context, @Default("-1") Object database) {
        return use(
                context,
                "_SQLite_LastInsertRowID",
                database,
                0,
                open -> Values.narrow(number(open, "SELECT last_insert_rowid()")));
    }

    @Builtin(
            name = "_SQLite_ErrCode",
            include = OpenDatabases.INCLUDE,
            doc = "Returns the $SQLITE_ code with which the latest statement ended.")
    @Needs("ConsoleWrite")
    public Object errorCode(ScriptContext context, @Default("-1") Object database) {
        return use(context, "_SQLite_ErrCode", database, Codes.MISUSE, Database::code);
    }

    @Builtin(
            name = "_SQLite_ErrMsg",
            include = OpenDatabases.INCLUDE,
            doc = "Returns SQLite's message about the latest statement.")
    @Needs("ConsoleWrite")
    public Object errorMessage(ScriptContext context, @Default("-1") Object database) {
        return use(context, "_SQLite_ErrMsg", database, "Library used incorrectly", Database::message);
    }

    @Builtin(name = "_SQLite_SetTimeout", include = OpenDatabases.INCLUDE, doc = """
            Sets for how many milliseconds a statement waits for a locked database before it gives $SQLITE_BUSY.""")
    @Needs("ConsoleWrite")
    public Object setTimeout(ScriptContext context, @Default("-1") Object database, @Default("1000") int milliseconds) {
        return use(context, "_SQLite_SetTimeout", database, Codes.MISUSE, open -> {
            open.connection().setBusyTimeout(milliseconds);
            return Codes.OK;
        });
    }

    @Builtin(name = "_SQLite_ForeignKeys", include = OpenDatabases.INCLUDE, doc = """
            Returns whether foreign keys are enforced, after turning that on or off if asked.
            @error is 3 if it could not be changed, as within a transaction.""")
    @Needs("ConsoleWrite")
    public Object foreignKeys(
            ScriptContext context, @Default("-1") Object database, @Default("Default") Object enforce) {
        return use(context, "_SQLite_ForeignKeys", database, Codes.MISUSE, open -> {
            if (enforce != Keyword.DEFAULT) {
                open.execute("PRAGMA foreign_keys = " + Values.toBoolean(enforce));
            }
            boolean enforced = number(open, "PRAGMA foreign_keys") != 0;
            return enforce == Keyword.DEFAULT || enforced == Values.toBoolean(enforce)
                    ? enforced
                    : context.fail(3, false);
        });
    }

    private static String locate(ScriptContext context, String name) throws SQLException {
        if (name.isEmpty() || name.equals(IN_MEMORY)) {
            return name;
        }
        Path file = context.resolve(name);
        // The driver would read what follows a question mark as settings.
        if (file == null || file.toString().contains("?")) {
            throw new SQLException("unable to open database file");
        }
        context.flush();
        return file.toString();
    }

    private static long number(Database database, String sql) throws SQLException {
        try (Query query = new Query(database, sql)) {
            return Values.toLong(
                    Objects.requireNonNull(query.next(Query.Conversion.TYPED)).get(0));
        }
    }

    private static Object use(ScriptContext context, String function, Object handle, Object misused, Action action) {
        OpenDatabases databases = OpenDatabases.of(context);
        Database database = databases.database(handle);
        if (database == null) {
            return context.fail(databases.misuse(2), misused);
        }
        try {
            return action.apply(database);
        } catch (SQLException e) {
            return databases.fail(function, database, "", e);
        }
    }

    private interface Action {
        Object apply(Database database) throws SQLException;
    }
}
