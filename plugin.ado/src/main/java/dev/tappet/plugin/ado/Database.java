package dev.tappet.plugin.ado;

import java.math.BigDecimal;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGResultSetMetaData;

/** An open database. */
class Database implements AutoCloseable {
    enum Kind {
        SQLITE,
        ACCESS,
        POSTGRES
    }

    private static final Pattern QUERY = Pattern.compile(
            "(?is)(?:\\s++|--[^\\n]*+|/\\*.*?\\*/)*+(?:SELECT|WITH|PRAGMA|VALUES|EXPLAIN)\\b.*|.*\\bRETURNING\\b[^']*");

    private final Connection jdbc;
    private final Kind kind;

    Database(Connection jdbc, Kind kind) {
        this.jdbc = jdbc;
        this.kind = kind;
    }

    final Connection jdbc() {
        return jdbc;
    }

    final Kind kind() {
        return kind;
    }

    final String quoted(String name) {
        return kind == Kind.POSTGRES
                ? '"' + name.replace("\"", "\"\"") + '"'
                : name.contains("]") ? '`' + name.replace("`", "``") + '`' : "[" + name + "]";
    }

    /** Runs a script's SQL. With {@code toChange}, the columns say where they come from. */
    Result run(String sql, List<@Nullable Object> values, int timeout, boolean toChange) throws SQLException {
        return execute(sql, values, timeout, toChange);
    }

    final Result execute(String sql, @Nullable Object... values) throws SQLException {
        return execute(sql, Arrays.asList(values), 0, false);
    }

    final Result execute(String sql, List<@Nullable Object> values, int timeout, boolean toChange) throws SQLException {
        try (Statement statement = values.isEmpty() ? jdbc.createStatement() : jdbc.prepareStatement(sql)) {
            if (kind == Kind.POSTGRES) {
                statement.setQueryTimeout(Math.max(0, timeout));
            }
            boolean hasRows;
            if (statement instanceof PreparedStatement prepared && !values.isEmpty()) {
                bind(prepared, values);
                hasRows = prepared.execute();
            } else if (kind == Kind.SQLITE && !QUERY.matcher(sql).matches()) {
                // Only this call runs each of several statements.
                return counted(statement.executeUpdate(sql));
            } else {
                hasRows = statement.execute(sql);
            }
            if (hasRows) {
                try (ResultSet rows = statement.getResultSet()) {
                    return fetch(rows, toChange);
                }
            }
            return counted(statement.getUpdateCount());
        }
    }

    /** A row of name and type for each table. */
    List<List<String>> tables() throws SQLException {
        List<List<String>> tables = new ArrayList<>();
        try (ResultSet rows = jdbc.getMetaData().getTables(null, null, "%", new String[] {"TABLE", "VIEW"})) {
            while (rows.next()) {
                tables.add(List.of(rows.getString("TABLE_NAME"), rows.getString("TABLE_TYPE")));
            }
        }
        return tables;
    }

    final List<Column> columns(String table) throws SQLException {
        return run("SELECT * FROM " + quoted(table) + " WHERE 1 = 0", List.of(), 0, false)
                .columns();
    }

    final List<String> primaryKey(String table) throws SQLException {
        List<String> names = new ArrayList<>();
        try (ResultSet rows =
                jdbc.getMetaData().getPrimaryKeys(null, null, table.replaceAll("^.*\"\\.\"|^[\\[\"`]|[\\]\"`]$", ""))) {
            while (rows.next()) {
                names.add(rows.getString("COLUMN_NAME"));
            }
        }
        return names;
    }

    void endTransaction(boolean commit) throws SQLException {
        if (commit) {
            jdbc.commit();
        } else {
            jdbc.rollback();
        }
        jdbc.setAutoCommit(true);
    }

    /** Writes out what other programs should see. */
    void flush() throws SQLException {}

    @Override
    public void close() throws SQLException {
        try (jdbc) {
            if (!jdbc.getAutoCommit()) {
                endTransaction(false);
            }
            flush();
        }
    }

    /** SQLite's driver counts what triggers changed too. */
    private Result counted(int count) throws SQLException {
        Object own =
                kind == Kind.SQLITE && count > 0 ? execute("SELECT changes()").first() : null;
        return Result.ofCount(own instanceof Number number ? number.intValue() : Math.max(0, count));
    }

    private void bind(PreparedStatement statement, List<@Nullable Object> values) throws SQLException {
        int wanted = kind == Kind.SQLITE ? statement.getParameterMetaData().getParameterCount() : values.size();
        if (wanted != values.size()) {
            throw new SQLException("the statement takes " + wanted + " values, but has " + values.size());
        }
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            if (value instanceof LocalDateTime time) {
                value = kind == Kind.SQLITE ? DataType.iso(time) : Timestamp.valueOf(time);
            } else if (value instanceof BigDecimal number && kind == Kind.SQLITE) {
                value = number.doubleValue();
            }
            statement.setObject(i + 1, value);
        }
    }

    private Result fetch(ResultSet found, boolean toChange) throws SQLException {
        ResultSetMetaData about = found.getMetaData();
        List<Column> columns = new ArrayList<>();
        for (int i = 1; i <= about.getColumnCount(); i++) {
            columns.add(column(about, i, toChange));
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        while (found.next()) {
            List<@Nullable Object> row = new ArrayList<>(columns.size());
            for (int i = 1; i <= columns.size(); i++) {
                Object value = found.getObject(i);
                row.add(
                        value instanceof Blob bytes
                                ? bytes.getBytes(1, (int) bytes.length())
                                : value instanceof Clob ? found.getString(i) : value);
            }
            rows.add(row);
        }
        return new Result(columns, rows, -1);
    }

    private Column column(ResultSetMetaData about, int index, boolean toChange) throws SQLException {
        String name = about.getColumnLabel(index);
        DataType type = kind == Kind.SQLITE
                ? declared(about.getColumnTypeName(index))
                : DataType.ofJdbc(about.getColumnType(index));
        int size = kind == Kind.SQLITE ? 0 : about.getPrecision(index);
        String table = toChange ? Objects.toString(about.getTableName(index), "") : "";
        if (table.isEmpty()) {
            return new Column(name, type, size);
        } else if (about instanceof PGResultSetMetaData base) {
            String qualified = quoted(base.getBaseSchemaName(index)) + "." + quoted(table);
            return new Column(name, type, size, qualified, base.getBaseColumnName(index), false);
        }
        boolean isCounter = kind == Kind.ACCESS && about.isAutoIncrement(index);
        return new Column(name, type, size, quoted(table), about.getColumnName(index), isCounter);
    }

    /** In SQLite a type is only a word, and any column can hold any value. */
    private static DataType declared(String name) {
        return switch (name.toUpperCase(Locale.ROOT)) {
            case "INT", "INTEGER", "SMALLINT", "TINYINT", "LONG" -> DataType.INTEGER;
            case "BIGINT" -> DataType.BIG_INTEGER;
            case "REAL", "FLOAT", "DOUBLE", "DECIMAL" -> DataType.DOUBLE;
            case "BIT", "BOOL", "BOOLEAN" -> DataType.BOOLEAN;
            case "DATE", "DATETIME", "TIMESTAMP" -> DataType.DATE;
            case "TEXT", "CHAR", "VARCHAR", "NVARCHAR" -> DataType.TEXT;
            default -> DataType.ANY;
        };
    }
}
