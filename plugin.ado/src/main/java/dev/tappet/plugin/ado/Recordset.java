package dev.tappet.plugin.ado;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code ADODB.Recordset}. All its rows are read when it is opened. */
final class Recordset extends AdoObject {
    private static final int READ_ONLY = 1;
    private static final int BATCH = 4;
    private static final int CLIENT = 3;

    private record Query(AdoConnection connection, String sql, List<@Nullable Object> values, int timeout) {}

    private final List<Field> fields = new ArrayList<>();
    private final Members<Field> collection = new Members<>("Fields", fields, this::newField);
    private final List<Row> deleted = new ArrayList<>();
    private @Nullable Cursor cursor;
    private @Nullable Query query;

    /** One that it opened from a connection string, and closes when it is closed. */
    private @Nullable AdoConnection ownConnection;

    Recordset() {
        super(
                "_Recordset",
                Map.of(
                        "source",
                        "",
                        "activeconnection",
                        "",
                        "cursortype",
                        0,
                        "locktype",
                        READ_ONLY,
                        "cursorlocation",
                        2,
                        "filter",
                        "",
                        "sort",
                        "",
                        "maxrecords",
                        0,
                        "cachesize",
                        1));
    }

    /** Opens it if the statement gives rows, and returns how many rows the statement changed. */
    int query(AdoConnection connection, String sql, List<@Nullable Object> values, int timeout) throws SQLException {
        set("activeconnection", connection);
        set("source", sql);
        if (connection.number("cursorlocation") == CLIENT) {
            set("cursorlocation", CLIENT);
        }
        Result result = connection.run(sql, values, timeout, number("locktype") > READ_ONLY);
        if (!result.columns().isEmpty()) {
            holding(result);
            query = new Query(connection, sql, values, timeout);
        }
        return result.affected();
    }

    Recordset holding(Result result) {
        // A script may keep a field across Requery.
        if (!columns().equals(result.columns())) {
            fields.clear();
            result.columns().forEach(column -> fields.add(new Field(this, column)));
        }
        int most = number("maxrecords");
        cursor = new Cursor(
                most > 0 && most < result.rows().size() ? result.rows().subList(0, most) : result.rows());
        deleted.clear();
        return this;
    }

    int indexOf(Field field) {
        int index = fields.indexOf(field);
        if (index < 0) {
            throw ObjectError.raised(
                    "Field",
                    CLOSED,
                    "the record set of the field " + field.column().name() + " was closed");
        }
        return index;
    }

    Row current(Invocation call) {
        Row row = cursor(call).current();
        if (row == null) {
            throw call.failed(NO_CURRENT_ROW, "there is no current row: BOF or EOF is True, or the row was deleted");
        }
        return row;
    }

    Row editable(Invocation call) {
        requireLock(call);
        return current(call);
    }

    @Override
    public String progId() {
        return "ADODB.Recordset";
    }

    @Override
    void failed(SQLException failure, int code) {
        if (setting("activeconnection") instanceof AdoConnection connection) {
            connection.failed(failure, code);
        }
    }

    @Override
    @Nullable
    Object member(Invocation call) throws SQLException {
        return switch (call.name()) {
            case "", "fields" -> collection.orItem(call);
            case "collect" -> ((Field) collection.item(call)).value(current(call));
            case "state" -> cursor == null ? 0 : 1;
            case "eof" -> cursor(call).isAfterLast();
            case "bof" -> cursor(call).isBeforeFirst();
            // On Windows a forward-only cursor cannot count, which scripts work around. The true count harms none of
            // them.
            case "recordcount" -> cursor(call).shown().size();
            case "absoluteposition" ->
                cursor(call).isBeforeFirst()
                        ? -2
                        : cursor(call).isAfterLast() ? -3 : cursor(call).place() + 1;
            case "bookmark" -> current(call).bookmark();
            case "editmode" ->
                cursor(call).current() == null || !current(call).isChanged()
                        ? 0
                        : current(call).isNew() ? 2 : 1;
            case "getrows" -> table(call);
            case "getstring" -> text(call);
            case "nextrecordset" -> NullObject.INSTANCE;
            default -> move(call) || change(call) ? done() : null;
        };
    }

    @Override
    void assign(Invocation call, Object value) throws SQLException {
        switch (call.name()) {
            case "", "fields", "collect" -> ((Field) collection.item(call)).setValue(call, value);
            case "absoluteposition" -> leave(call).moveTo(Values.toLong(value) - 1);
            case "bookmark" -> {
                int place =
                        leave(call).shown().stream().map(Row::bookmark).toList().indexOf(Values.toInt(value));
                if (place < 0) {
                    throw call.failed(BAD_ARGUMENT, "no row has that bookmark");
                }
                cursor(call).moveTo(place);
            }
            case "filter" ->
                show(call, Values.isText(value) ? Values.toText(value) : "", Values.toText(setting("sort")));
            case "sort" -> show(call, Values.toText(setting("filter")), Values.toText(value));
            default -> super.assign(call, value);
        }
    }

    private boolean move(Invocation call) throws SQLException {
        switch (call.name()) {
            case "movefirst" -> leave(call).moveTo(0);
            case "movelast" -> leave(call).moveTo(cursor(call).shown().size() - 1L);
            case "movenext", "moveprevious" -> {
                boolean isNext = call.name().equals("movenext");
                if (isNext ? cursor(call).isAfterLast() : cursor(call).isBeforeFirst()) {
                    current(call);
                }
                leave(call).moveBy(isNext ? 1 : -1);
            }
            case "move" -> startAt(call, 1).moveBy(call.integer(0, 0));
            case "find" -> {
                Predicate<Row> wanted = Criteria.filter(columns(), call.text(0));
                int step = call.integer(2, 1) < 0 ? -1 : 1;
                Cursor rows = startAt(call, 3);
                rows.moveBy(step * call.integer(1, 0));
                for (Row row; (row = rows.current()) != null && !wanted.test(row); ) {
                    rows.moveBy(step);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean change(Invocation call) throws SQLException {
        switch (call.name()) {
            case "open" -> open(call);
            case "close" -> close(call);
            case "requery" -> {
                leave(call);
                if (query != null) {
                    holding(query.connection()
                            .run(query.sql(), query.values(), query.timeout(), number("locktype") > READ_ONLY));
                }
                show(call, Values.toText(setting("filter")), Values.toText(setting("sort")));
            }
            case "addnew" -> {
                requireLock(call);
                leave(call).add(fields.size());
                if (call.has(0)) {
                    update(call);
                }
            }
            case "update" -> update(call);
            case "updatebatch" -> updateBatch(call);
            case "cancelupdate" -> cancel(call);
            case "delete" -> delete(call);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void open(Invocation call) throws SQLException {
        if (cursor != null) {
            throw call.failed(OPEN_ALREADY, "the record set is open already");
        }
        Object source = call.argument(0, "").equals("") ? setting("source") : call.argument(0);
        set("cursortype", call.integer(2, -1) < 0 ? setting("cursortype") : call.argument(2));
        set("locktype", call.integer(3, -1) < 0 ? setting("locktype") : call.argument(3));
        if (source instanceof AdoCommand command) {
            command.run(call, this, command.values(List.of()));
        } else if (source.equals("") && !fields.isEmpty()) {
            set("locktype", Math.max(CLIENT, number("locktype")));
            holding(new Result(columns(), List.of(), 0));
        } else {
            Object given = call.argument(1, setting("activeconnection"));
            AdoConnection connection = AdoConnection.from(call, given);
            ownConnection = given instanceof AdoConnection ? null : connection;
            try {
                query(
                        connection,
                        AdoConnection.sqlOf(Secret.reveal(source), call.integer(4, 0)),
                        List.of(),
                        connection.number("commandtimeout"));
            } finally {
                disconnectIfClosed();
            }
        }
        if (cursor != null) {
            show(call, Values.toText(setting("filter")), Values.toText(setting("sort")));
        }
    }

    private void close(Invocation call) throws SQLException {
        Row row = cursor(call).current();
        if (row != null && row.isChanged() && query != null && number("locktype") != BATCH) {
            throw call.failed(NOT_SUPPORTED, "a row is being changed; call Update or CancelUpdate first");
        }
        cursor = null;
        query = null;
        fields.clear();
        set("filter", "");
        set("sort", "");
        disconnectIfClosed();
    }

    private void disconnectIfClosed() throws SQLException {
        AdoConnection own = ownConnection;
        if (cursor == null && own != null) {
            ownConnection = null;
            set("activeconnection", own.setting("connectionstring"));
            own.close();
        }
    }

    private void update(Invocation call) throws SQLException {
        if (call.has(0)) {
            List<Object> names = listOf(call.argument(0));
            List<Object> values = listOf(call.argument(1));
            if (names.size() != values.size()) {
                throw call.failed(BAD_ARGUMENT, "there must be a value for each field");
            }
            for (int i = 0; i < names.size(); i++) {
                ((Field) collection.get(call.context(), "Item", names.get(i))).setValue(call, values.get(i));
            }
        }
        current(call);
        leave(call);
    }

    private void updateBatch(Invocation call) throws SQLException {
        while (!deleted.isEmpty()) {
            if (query != null) {
                new RowWriter(query.connection(), columns()).delete(deleted.get(0));
            }
            deleted.remove(0);
        }
        for (Row row : cursor(call).all()) {
            store(row);
        }
    }

    private void cancel(Invocation call) {
        Row row = cursor(call).current();
        if (row != null && row.isNew()) {
            cursor(call).removeCurrent();
            cursor(call).moveBy(-1);
        } else if (row != null) {
            row.changes().clear();
        }
    }

    private void delete(Invocation call) throws SQLException {
        Row row = editable(call);
        if (!row.isNew() && number("locktype") == BATCH) {
            deleted.add(row);
        } else if (!row.isNew() && query != null) {
            new RowWriter(query.connection(), columns()).delete(row);
        }
        cursor(call).removeCurrent();
    }

    /** Leaving a row stores its changes. */
    private Cursor leave(Invocation call) throws SQLException {
        Row row = cursor(call).current();
        if (row != null && number("locktype") != BATCH) {
            store(row);
        }
        return cursor(call);
    }

    private void store(Row row) throws SQLException {
        if (row.isChanged()) {
            if (query != null) {
                new RowWriter(query.connection(), columns()).store(row);
            }
            row.settle();
        }
    }

    private void show(Invocation call, String filter, String sort) throws SQLException {
        if (cursor != null) {
            leave(call).show(Criteria.filter(columns(), filter), Criteria.order(columns(), sort));
        }
        set("filter", filter);
        set("sort", sort);
    }

    /** An argument may say to start at the first row, with 1, or at the last, with 2. */
    private Cursor startAt(Invocation call, int argument) throws SQLException {
        Cursor rows = leave(call);
        int start = call.integer(argument, 0);
        if (start == 1 || start == 2) {
            rows.moveTo(start == 1 ? 0 : rows.shown().size() - 1L);
        }
        return rows;
    }

    private List<Row> take(Invocation call, Cursor rows, int count) {
        current(call);
        int start = rows.place();
        rows.moveBy(count < 0 ? Integer.MAX_VALUE : count);
        return rows.shown().subList(start, rows.place());
    }

    /** By row and then field, as AutoIt turns COM's tables round. */
    private ScriptArray table(Invocation call) throws SQLException {
        List<Object> chosen = call.has(2)
                ? listOf(call.argument(2)).stream()
                        .map(name -> collection.get(call.context(), "Item", name))
                        .toList()
                : List.copyOf(fields);
        List<Row> rows = take(call, startAt(call, 1), call.integer(0, -1));
        ScriptArray table = new ScriptArray(rows.size(), chosen.size());
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < chosen.size(); column++) {
                table.set(row, column, ((Field) chosen.get(column)).value(rows.get(row)));
            }
        }
        return table;
    }

    private String text(Invocation call) throws SQLException {
        StringBuilder text = new StringBuilder();
        for (Row row : take(call, leave(call), call.integer(1, -1))) {
            text.append(fields.stream()
                            .map(field -> field.value(row))
                            .map(value -> Values.toText(value == Keyword.NULL ? call.argument(4, "") : value))
                            .collect(Collectors.joining(Values.toText(call.argument(2, "\t")))))
                    .append(Values.toText(call.argument(3, "\r")));
        }
        return text.toString();
    }

    private Field newField(Invocation call) {
        if (cursor != null) {
            throw call.failed(OPEN_ALREADY, "fields are appended before Open");
        }
        return new Field(this, new Column(call.text(0), DataType.ofAdo(call.integer(1, 0)), call.integer(2, 0)));
    }

    private void requireLock(Invocation call) {
        if (number("locktype") <= READ_ONLY) {
            throw call.failed(NOT_SUPPORTED, "the record set is read-only; open it with the lock type 3");
        }
    }

    private List<Column> columns() {
        return fields.stream().map(Field::column).toList();
    }

    private Cursor cursor(Invocation call) {
        if (cursor == null) {
            throw call.failed(CLOSED, "the record set is closed");
        }
        return cursor;
    }

    private static List<Object> listOf(Object value) {
        return value instanceof ScriptArray array ? array.asList() : List.of(value);
    }
}
