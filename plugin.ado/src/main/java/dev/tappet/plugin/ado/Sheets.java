package dev.tappet.plugin.ado;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Files that are only rows, as a database. A table is copied into SQLite when a statement first names it. Triggers note
 * which of its rows change, and only those go back.
 */
abstract class Sheets extends Database {
    private static final String CHANGES = "[changed rows]";
    private static final Pattern CREATE =
            Pattern.compile("(?is)\\s*CREATE\\s+TABLE\\s+(?:[\\[`]([^\\]`]+)[\\]`]|([^\\s(]+))\\s*(\\(.*)");

    /** A table in its file. A value is {@code null}, a number, text, a truth value or a {@code LocalDateTime}. */
    interface Sheet {
        /** The headings, or empty ones if there are none. */
        List<String> headings();

        List<List<@Nullable Object>> rows();

        /** Whether another program has changed it. */
        boolean isStale();

        /** Stores rows by their places, counted from 0. An empty one is deleted. */
        void store(SortedMap<Integer, List<@Nullable Object>> changed) throws SQLException;

        /** The type that its file declares for a column, if it does. */
        default Optional<DataType> declaredType(int column) {
            return Optional.empty();
        }
    }

    private final Map<String, Sheet> loaded = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final boolean allowsDeleting;

    Sheets(boolean allowsDeleting) throws SQLException {
        super(Drivers.sqlite(":memory:"), Kind.SQLITE);
        this.allowsDeleting = allowsDeleting;
        JetSql.install(jdbc());
        execute("CREATE TABLE " + CHANGES + " (name, row)");
    }

    /** The one name for all the ways to write a table's, or {@code null} if a word cannot be a table's. */
    abstract @Nullable String tableName(String word, boolean isExpected);

    abstract Sheet read(String name) throws SQLException;

    /** Returns the new table, which has no rows. */
    abstract Sheet create(String name, List<Column> columns) throws SQLException;

    @Override
    final Result run(String sql, List<@Nullable Object> values, int timeout, boolean toChange) throws SQLException {
        Matcher creation = CREATE.matcher(sql);
        if (creation.matches()) {
            return createTable(Objects.requireNonNullElse(creation.group(1), creation.group(2)), creation.group(3));
        } else if (!sql.matches("(?is)[\\s(]*(SELECT|INSERT|UPDATE|DELETE)\\b.*")) {
            throw new SQLException(
                    "text files and workbooks take only SELECT, INSERT, UPDATE, DELETE and CREATE TABLE", "42000");
        }
        String translated = JetSql.translate(sql.replaceFirst("(?i)^\\s*DELETE\\s+\\*", "DELETE"), this::load);
        Result result = execute(translated, values, timeout, toChange);
        if (jdbc().getAutoCommit()) {
            storeChanges();
        }
        return result;
    }

    @Override
    final void endTransaction(boolean commit) throws SQLException {
        super.endTransaction(commit);
        if (commit) {
            storeChanges();
            flush();
        } else {
            // A table that was loaded within the transaction is gone with it.
            loaded.clear();
        }
    }

    private Result createTable(String word, String definition) throws SQLException {
        String name = tableName(word, true);
        if (name == null) {
            throw new SQLException(word + " cannot name a table here");
        }
        execute("CREATE TEMP TABLE draft "
                + definition.replaceAll("(?i)\\b(MEMO|LONGTEXT|STRING)\\b(?=\\s*[,)])", "TEXT"));
        try {
            List<Column> columns = execute("SELECT * FROM draft").columns();
            Sheet sheet = create(name, columns);
            fill(name, sheet, column -> columns.get(column).type());
        } finally {
            execute("DROP TABLE draft");
        }
        return Result.ofCount(0);
    }

    private @Nullable String load(String word, boolean isExpected) throws SQLException {
        String name = tableName(word, isExpected);
        if (name == null) {
            return null;
        }
        Sheet known = loaded.get(name);
        if (known == null || (jdbc().getAutoCommit() && known.isStale())) {
            Sheet sheet = read(name);
            fill(name, sheet, column -> sheet.declaredType(column).orElseGet(() -> typeOf(sheet, column)));
        }
        return quoted(name);
    }

    private void fill(String name, Sheet sheet, IntFunction<DataType> types) throws SQLException {
        String table = quoted(name);
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        StringJoiner definition = new StringJoiner(", ", "CREATE TABLE " + table + " (", ")");
        int width = sheet.headings().size();
        for (int i = 0; i < width; i++) {
            String heading = sheet.headings().get(i).strip().replace('.', '#');
            String column = heading.isEmpty() ? "F" + (i + 1) : heading;
            for (int copy = 1; !taken.add(column); copy++) {
                column = heading + copy;
            }
            definition.add(quoted(column) + " " + typeName(types.apply(i)) + " COLLATE NOCASE");
        }
        execute("DROP TABLE IF EXISTS " + table);
        execute(definition.toString());
        try (PreparedStatement insert =
                jdbc().prepareStatement("INSERT INTO " + table + " VALUES (?" + ", ?".repeat(width - 1) + ")")) {
            for (List<@Nullable Object> row : sheet.rows()) {
                for (int i = 0; i < width; i++) {
                    Object value = i < row.size() ? row.get(i) : null;
                    insert.setObject(i + 1, value instanceof LocalDateTime time ? DataType.iso(time) : value);
                }
                insert.executeUpdate();
            }
        }
        for (String event : List.of("INSERT", "UPDATE", "DELETE")) {
            String action = event.equals("DELETE") && !allowsDeleting
                    ? "SELECT RAISE(ABORT, 'rows of a workbook cannot be deleted; set their values to Null')"
                    : "INSERT INTO " + CHANGES + " VALUES ('" + name.replace("'", "''") + "', "
                            + (event.equals("DELETE") ? "old" : "new") + "._rowid_)";
            execute("CREATE TRIGGER " + quoted(event + name) + " AFTER " + event + " ON " + table + " BEGIN " + action
                    + "; END");
        }
        loaded.put(name, sheet);
    }

    private void storeChanges() throws SQLException {
        Map<String, SortedMap<Integer, List<@Nullable Object>>> byTable = new HashMap<>();
        for (List<@Nullable Object> change :
                execute("SELECT DISTINCT * FROM " + CHANGES).rows()) {
            String name = String.valueOf(change.get(0));
            Result found = execute("SELECT * FROM " + quoted(name) + " WHERE _rowid_ = ?", change.get(1));
            List<@Nullable Object> row = new ArrayList<>();
            for (int i = 0; !found.rows().isEmpty() && i < found.columns().size(); i++) {
                row.add(fileValue(
                        found.columns().get(i).type(), found.rows().get(0).get(i)));
            }
            byTable.computeIfAbsent(name, any -> new TreeMap<>())
                    .put(((Number) Objects.requireNonNull(change.get(1))).intValue() - 1, row);
        }
        if (byTable.isEmpty()) {
            return;
        }
        execute("DELETE FROM " + CHANGES);
        for (var table : byTable.entrySet()) {
            // If it cannot be stored, the next statement reads the file again.
            Sheet sheet = Objects.requireNonNull(loaded.remove(table.getKey()));
            sheet.store(table.getValue());
            loaded.put(table.getKey(), sheet);
        }
    }

    private static @Nullable Object fileValue(DataType type, @Nullable Object value) {
        if (type == DataType.DATE && value instanceof String text) {
            return Objects.<Object>requireNonNullElse(DataType.parseDate(text), text);
        }
        return type == DataType.BOOLEAN && value instanceof Number number ? (Object) (number.intValue() != 0) : value;
    }

    private static DataType typeOf(Sheet sheet, int column) {
        Set<DataType> types = EnumSet.noneOf(DataType.class);
        for (List<@Nullable Object> row : sheet.rows()) {
            Object value = column < row.size() ? row.get(column) : null;
            if (value instanceof Number) {
                types.add(value instanceof Double ? DataType.DOUBLE : DataType.INTEGER);
            } else if (value != null) {
                types.add(
                        value instanceof String
                                ? DataType.TEXT
                                : value instanceof Boolean ? DataType.BOOLEAN : DataType.DATE);
            }
        }
        if (types.equals(EnumSet.of(DataType.INTEGER, DataType.DOUBLE))) {
            return DataType.DOUBLE;
        }
        return types.size() == 1 ? types.iterator().next() : DataType.ANY;
    }

    private static String typeName(DataType type) {
        return switch (type) {
            case INTEGER, BIG_INTEGER -> "INTEGER";
            case DOUBLE, DECIMAL -> "DOUBLE";
            case TEXT, LONG_TEXT -> "TEXT";
            case BOOLEAN -> "BOOLEAN";
            case DATE -> "DATETIME";
            case BYTES, ANY -> "";
        };
    }
}
