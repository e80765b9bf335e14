package dev.tappet.plugin.sqlite;

import dev.tappet.api.value.Binary;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sqlite.core.CoreStatement;
import org.sqlite.core.DB;
import org.sqlite.core.SafeStmtPtr;

/** A prepared statement, read row by row. */
final class Query implements AutoCloseable {
    private static final int INTEGER = 1;
    private static final int REAL = 2;
    private static final int BLOB = 4;
    private static final int NULL = 5;
    private static final Pattern NO_STATEMENT =
            Pattern.compile("(?s)(?:[\\s;\\uFEFF]|--[^\\n\\x00]*|/\\*.*?(?:\\*/|\\z))*+(?:\\x00|\\z)");

    /** How values reach the script. A blob is always binary, and NULL is always "". */
    enum Conversion {
        TEXT,
        BYTES,
        TYPED
    }

    private final Database database;
    private final PreparedStatement statement;
    private final SafeStmtPtr pointer;

    Query(Database database, String sql) throws SQLException {
        if (NO_STATEMENT.matcher(sql).lookingAt()) {
            // The driver would fail too, but be unable to close the database afterwards.
            throw new SQLException("the SQL holds no statement");
        }
        this.database = database;
        statement = database.connection().prepareStatement(sql);
        pointer = ((CoreStatement) statement).pointer;
    }

    Database database() {
        return database;
    }

    List<Object> names() throws SQLException {
        return List.of((Object[]) pointer.safeRun(DB::column_names));
    }

    /** The next row, or {@code null} after the last. */
    @Nullable
    List<Object> next(Conversion conversion) throws SQLException {
        int result = pointer.safeRunInt(DB::step);
        if (result == Codes.DONE) {
            return null;
        } else if (result != Codes.ROW) {
            database.engine().throwex(result);
        }
        return pointer.safeRun((engine, address) -> {
            Object[] row = new Object[engine.column_count(address)];
            for (int column = 0; column < row.length; column++) {
                row[column] = value(engine, address, column, conversion);
            }
            return Arrays.asList(row);
        });
    }

    void reset() throws SQLException {
        pointer.safeRunInt(DB::reset);
    }

    @Override
    public void close() throws SQLException {
        // Or else closing would report the last step's failure a second time.
        reset();
        statement.close();
    }

    private static Object value(DB engine, long address, int column, Conversion conversion) throws SQLException {
        int type = engine.column_type(address, column);
        if (type == NULL) {
            return "";
        } else if (type == BLOB || conversion == Conversion.BYTES) {
            byte[] bytes = engine.column_blob(address, column);
            return bytes == null ? Binary.EMPTY : Binary.wrap(bytes);
        } else if (conversion == Conversion.TYPED && type == INTEGER) {
            return engine.column_long(address, column);
        } else if (conversion == Conversion.TYPED && type == REAL) {
            return engine.column_double(address, column);
        }
        return engine.column_text(address, column);
    }
}
