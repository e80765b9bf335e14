package dev.tappet.plugin.sqlite;

import java.sql.SQLException;
import java.util.Properties;
import org.sqlite.JDBC;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteException;
import org.sqlite.SQLiteLimits;
import org.sqlite.core.DB;

/** An open database, and how its latest call ended. */
final class Database {
    private static final int USUAL_TIMEOUT = 1000;
    private static final int LONGEST_STATEMENT = 1_000_000_000;
    private static final int STEPS_BETWEEN_CHECKS = 100_000;

    private static final int PRIMARY_CODE = 0xFF;

    private final SQLiteConnection connection;
    private int code = Codes.OK;
    private String message = "";

    /** The {@code name} is a path, {@code :memory:}, or empty for a temporary file. */
    Database(String name, int openFlags) throws SQLException {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setBusyTimeout(USUAL_TIMEOUT);
        Properties properties = settings.toProperties();
        properties.setProperty(SQLiteConfig.Pragma.OPEN_MODE.pragmaName, Integer.toString(openFlags));
        connection = JDBC.createConnection(JDBC.PREFIX + name, properties);
        // The driver lowers these below SQLite's own.
        connection.setLimit(SQLiteLimits.SQLITE_LIMIT_SQL_LENGTH, LONGEST_STATEMENT);
        connection.setLimit(SQLiteLimits.SQLITE_LIMIT_FUNCTION_ARG, Integer.MAX_VALUE);
        ProgressHandler.setHandler(connection, STEPS_BETWEEN_CHECKS, new StopWatcher());
    }

    SQLiteConnection connection() {
        return connection;
    }

    /** SQLite's own calls, which scripts' results are defined by, without JDBC's transactions and conversions. */
    DB engine() {
        return connection.getDatabase();
    }

    void execute(String sql) throws SQLException {
        engine()._exec(sql);
    }

    int code() {
        return code;
    }

    String message() {
        return code == Codes.OK ? "not an error" : message;
    }

    int succeeded() {
        return ended(Codes.OK, "");
    }

    int failed(SQLException failure) {
        return ended(codeOf(failure, Codes.ERROR), messageOf(failure));
    }

    int ended(int resultCode, String resultMessage) {
        code = resultCode;
        message = resultMessage;
        return code;
    }

    static int codeOf(SQLException failure, int otherwise) {
        return failure instanceof SQLiteException known ? known.getResultCode().code & PRIMARY_CODE : otherwise;
    }

    /** SQLite's message, which the driver puts in parentheses after its own. */
    static String messageOf(SQLException failure) {
        String text = String.valueOf(failure.getMessage());
        String start = failure instanceof SQLiteException known ? known.getResultCode() + " (" : "(";
        return text.startsWith(start) ? text.substring(start.length(), text.length() - 1) : text;
    }

    /** Ends a long statement when the run is stopped, which interrupts its thread. */
    private static final class StopWatcher extends ProgressHandler {
        @Override
        protected int progress() {
            return Thread.currentThread().isInterrupted() ? 1 : 0;
        }
    }
}
