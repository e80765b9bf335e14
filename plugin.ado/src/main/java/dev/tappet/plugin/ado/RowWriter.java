package dev.tappet.plugin.ado;

import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends a record set's changes to its table. */
record RowWriter(AdoConnection connection, List<Column> columns) {
    void store(Row row) throws SQLException {
        Database database = connection.database();
        String table = table();
        List<String> names = new ArrayList<>();
        List<@Nullable Object> values = new ArrayList<>(row.changes().values());
        for (int column : row.changes().keySet()) {
            if (columns.get(column).table().isEmpty()) {
                throw new SQLException(columns.get(column).name() + " is computed, so it cannot be changed");
            }
            names.add(nameOf(column));
        }
        if (!row.isNew()) {
            run("UPDATE " + table + " SET " + String.join(" = ?, ", names) + " = ?" + where(row, values), values);
            return;
        }
        String insert = "INSERT INTO " + table
                + (names.isEmpty()
                        ? " DEFAULT VALUES"
                        : " (" + String.join(", ", names) + ") VALUES (?" + ", ?".repeat(names.size() - 1) + ")");
        // The row then shows what the database filled in, such as its number.
        List<Integer> own = ownColumns();
        if (database.kind() == Database.Kind.ACCESS) {
            run(insert, values);
            // The driver does not know the counter of a table that this connection made. A key that was left out is
            // one.
            List<String> primary = database.primaryKey(table);
            for (int column : own) {
                Column about = columns.get(column);
                if (row.get(column) == null && (about.isCounter() || primary.equals(List.of(about.nameInTable())))) {
                    row.changes()
                            .put(column, database.execute("SELECT @@IDENTITY").first());
                }
            }
            List<@Nullable Object> key = new ArrayList<>();
            String found = condition(
                    row, own.stream().filter(column -> row.get(column) != null).toList(), Row::get, key);
            Result stored = run("SELECT " + list(own) + " FROM " + table + found, key);
            take(row, own, stored);
        } else {
            take(row, own, run(insert + " RETURNING " + list(own), values));
        }
    }

    void delete(Row row) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>();
        run("DELETE FROM " + table() + where(row, values), values);
    }

    private static void take(Row row, List<Integer> own, Result stored) {
        for (int i = 0; stored.rows().size() == 1 && i < own.size(); i++) {
            row.changes().put(own.get(i), stored.rows().get(0).get(i));
        }
    }

    /** Finds the row by its primary key, or else by all its values. It must be the only one that they fit. */
    private String where(Row row, List<@Nullable Object> values) throws SQLException {
        Set<String> primary = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        primary.addAll(connection.database().primaryKey(table()));
        List<Integer> key = ownColumns().stream()
                .filter(column -> primary.contains(columns.get(column).nameInTable()))
                .toList();
        if (key.isEmpty() || key.size() < primary.size()) {
            key = ownColumns().stream()
                    .filter(column -> columns.get(column).type() != DataType.BYTES)
                    .toList();
        }
        List<@Nullable Object> sought = new ArrayList<>();
        String condition = condition(row, key, Row::stored, sought);
        int count = Values.toInt(DataType.ANY.toScript(
                run("SELECT COUNT(*) FROM " + table() + condition, sought).first()));
        if (count != 1) {
            throw new SQLException(
                    count == 0
                            ? "the row has been changed or deleted since it was read"
                            : count + " rows have the same values; select the table's primary key too");
        }
        values.addAll(sought);
        return condition;
    }

    private String condition(
            Row row,
            List<Integer> key,
            BiFunction<Row, Integer, @Nullable Object> source,
            List<@Nullable Object> values)
            throws SQLException {
        StringBuilder condition = new StringBuilder(" WHERE 1 = 1");
        for (int column : key) {
            Object value = source.apply(row, column);
            if (!(value instanceof byte[])) {
                condition.append(" AND ").append(nameOf(column)).append(value == null ? " IS NULL" : " = ?");
                values.addAll(Stream.ofNullable(value).toList());
            }
        }
        return condition.toString();
    }

    private String table() throws SQLException {
        List<String> tables = columns.stream()
                .map(Column::table)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (tables.size() != 1) {
            throw new SQLException("only the rows of one table can be changed through a record set");
        }
        return tables.get(0);
    }

    private List<Integer> ownColumns() {
        return IntStream.range(0, columns.size())
                .filter(column -> !columns.get(column).table().isEmpty())
                .boxed()
                .toList();
    }

    private String list(List<Integer> some) throws SQLException {
        StringJoiner names = new StringJoiner(", ");
        for (int column : some) {
            names.add(nameOf(column));
        }
        return names.toString();
    }

    private String nameOf(int column) throws SQLException {
        return connection.database().quoted(columns.get(column).nameInTable());
    }

    private Result run(String sql, List<@Nullable Object> values) throws SQLException {
        return connection.run(sql, values, connection.number("commandtimeout"), false);
    }
}
