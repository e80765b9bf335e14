package dev.tappet.plugin.ado;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code ADODB.Connection}. */
final class AdoConnection extends AdoObject {
    private static final int TABLE_NAME = 2;
    private static final int TABLE_DIRECT = 512;
    private static final int NO_RECORDS = 128;
    private static final int READ_ONLY = 1;
    private static final int SCHEMA_COLUMNS = 4;
    private static final int SCHEMA_TABLES = 20;

    private final List<Settings> errors = new ArrayList<>();
    private final Map<String, Settings> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable Database database;
    private @Nullable OpenConnections owner;

    AdoConnection() {
        super(
                "_Connection",
                Map.of(
                        "connectionstring",
                        "",
                        "provider",
                        "",
                        "connectiontimeout",
                        15,
                        "commandtimeout",
                        30,
                        "cursorlocation",
                        2,
                        "mode",
                        0,
                        "isolationlevel",
                        4096));
    }

    /** What a script gave as a connection: one of these, or a string to open one with. */
    static AdoConnection from(Invocation call, Object given) throws SQLException {
        if (given instanceof AdoConnection connection) {
            return connection;
        } else if (Secret.reveal(given).isEmpty()) {
            throw call.failed(NO_CONNECTION, "it has no connection");
        }
        AdoConnection connection = new AdoConnection();
        connection.open(call.context(), given, "", "", false);
        return connection;
    }

    /** The query for a command's text, which may be only a table's name. */
    static String sqlOf(String text, int options) {
        boolean isTable = options > 0 && (options & (TABLE_NAME | TABLE_DIRECT)) != 0;
        boolean isName = text.matches(
                "(?i)\\s*(?!(begin|commit|rollback|end|vacuum|analyze|checkpoint)\\s*$)(\\[[^\\]]+]|[\\p{L}\\d_.#$]+)\\s*");
        return isTable || isName ? "SELECT * FROM " + text : text;
    }

    Database database() throws SQLException {
        if (database == null) {
            throw ObjectError.raised(className(), CLOSED, "the connection is closed");
        }
        return database;
    }

    Result run(String sql, List<@Nullable Object> values, int timeout, boolean toChange) throws SQLException {
        if (number("mode") == READ_ONLY
                && sql.matches("(?is)\\s*(INSERT|UPDATE|DELETE|CREATE|DROP|ALTER|REPLACE)\\b.*")) {
            throw new SQLException("the connection's Mode allows only reading");
        }
        errors.clear();
        return database().run(sql, values, timeout, toChange);
    }

    void open(ScriptContext context, Object text, String user, String password, boolean create) throws SQLException {
        Map<String, String> all = new HashMap<>(Map.of(
                "provider",
                Values.toText(setting("provider")),
                "connect timeout",
                String.valueOf(number("connectiontimeout"))));
        properties.forEach((name, property) -> all.putAll(ConnectionString.parse(
                        name + "='" + Secret.reveal(property.setting("value")).replace("'", "''") + "'")
                .settings()));
        // Once the provider is known, the string may be only a path.
        String string = Secret.reveal(text);
        all.putAll(
                string.contains("=") || string.isEmpty()
                        ? ConnectionString.parse(string).settings()
                        : Map.of("data source", string));
        if (!user.isEmpty()) {
            all.putAll(Map.of("uid", user, "pwd", password));
        }
        errors.clear();
        database = Drivers.open(context, new ConnectionString(all), create);
        set("connectionstring", text);
        owner = OpenConnections.of(context);
        owner.add(this);
    }

    void close() throws SQLException {
        Database closing = database();
        database = null;
        Objects.requireNonNull(owner).remove(this);
        closing.close();
    }

    @Override
    public String progId() {
        return "ADODB.Connection";
    }

    @Override
    public boolean takesReferences() {
        return true;
    }

    @Override
    void failed(SQLException failure, int code) {
        errors.clear();
        errors.add(new Settings(
                "Error",
                Map.of(
                        "number", code,
                        "description", Drivers.messageOf(failure),
                        "source", "ADODB.Connection",
                        "sqlstate", Objects.toString(failure.getSQLState(), ""),
                        "nativeerror", failure.getErrorCode())));
    }

    @Override
    @Nullable
    Object member(Invocation call) throws SQLException {
        return switch (call.name()) {
            case "" -> setting("connectionstring");
            case "state" -> database == null ? 0 : 1;
            case "version" -> "6.1";
            case "errors" ->
                new Members<>("Errors", errors, any -> {
                            throw any.unknown();
                        })
                        .orItem(call);
            case "properties" -> property(call);
            case "open" -> open(call);
            case "execute" -> execute(call);
            case "openschema" -> new Recordset().holding(schema(call));
            case "close" -> {
                close();
                yield done();
            }
            case "begintrans", "committrans", "rollbacktrans" -> transaction(call);
            default -> null;
        };
    }

    @Override
    void assign(Invocation call, Object value) throws SQLException {
        if (call.name().equals("properties")) {
            property(call).set("value", value);
        } else {
            super.assign(call, value);
        }
    }

    private Settings property(Invocation call) {
        return properties.computeIfAbsent(
                call.text(0), name -> new Settings("Property", Map.of("name", name, "value", "")));
    }

    private Object open(Invocation call) throws SQLException {
        if (database != null) {
            throw call.failed(OPEN_ALREADY, "the connection is open already");
        }
        Object text = call.argument(0, "").equals("") ? setting("connectionstring") : call.argument(0);
        open(call.context(), text, Secret.reveal(call.argument(1, "")), Secret.reveal(call.argument(2, "")), false);
        return done();
    }

    private Object execute(Invocation call) throws SQLException {
        int options = call.integer(2, 0);
        Recordset rows = new Recordset();
        call.answer(
                1,
                rows.query(this, sqlOf(Secret.reveal(call.argument(0)), options), List.of(), number("commandtimeout")));
        return options > 0 && (options & NO_RECORDS) != 0 ? NullObject.INSTANCE : rows;
    }

    private Object transaction(Invocation call) throws SQLException {
        boolean begins = call.name().equals("begintrans");
        if (database().jdbc().getAutoCommit() != begins) {
            throw new SQLException(begins ? "a transaction is open already" : "no transaction is open");
        } else if (begins) {
            database().jdbc().setAutoCommit(false);
            return 1;
        }
        database().endTransaction(call.name().equals("committrans"));
        return done();
    }

    private Result schema(Invocation call) throws SQLException {
        int kind = call.integer(0, 0);
        if (kind != SCHEMA_TABLES && kind != SCHEMA_COLUMNS) {
            throw call.failed(NOT_SUPPORTED, "only the tables (20) and the columns (4) can be listed here");
        }
        List<Column> columns = new ArrayList<>();
        Stream.of("TABLE_CATALOG", "TABLE_SCHEMA", "TABLE_NAME", kind == SCHEMA_TABLES ? "TABLE_TYPE" : "COLUMN_NAME")
                .forEach(name -> columns.add(new Column(name, DataType.TEXT, 128)));
        List<Object> wanted = call.argument(1, "") instanceof ScriptArray criteria ? criteria.asList() : List.of();
        BiPredicate<Integer, String> fits = (index, name) -> index >= wanted.size()
                || Values.toText(wanted.get(index)).isEmpty()
                || Values.toText(wanted.get(index)).equalsIgnoreCase(name);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (List<String> table : database().tables()) {
            if (kind == SCHEMA_TABLES && fits.test(2, table.get(0)) && fits.test(3, table.get(1))) {
                rows.add(Arrays.asList(null, null, table.get(0), table.get(1)));
            } else if (kind == SCHEMA_COLUMNS && fits.test(2, table.get(0))) {
                int place = 0;
                for (Column column : database().columns(table.get(0))) {
                    place++;
                    if (fits.test(3, column.name())) {
                        rows.add(Arrays.asList(
                                null,
                                null,
                                table.get(0),
                                column.name(),
                                place,
                                column.type().number()));
                    }
                }
            }
        }
        if (kind == SCHEMA_COLUMNS) {
            Stream.of("ORDINAL_POSITION", "DATA_TYPE")
                    .forEach(name -> columns.add(new Column(name, DataType.INTEGER, 4)));
        }
        return new Result(columns, rows, -1);
    }
}
