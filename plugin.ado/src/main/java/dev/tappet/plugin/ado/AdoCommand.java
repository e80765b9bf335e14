package dev.tappet.plugin.ado;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code ADODB.Command}. */
final class AdoCommand extends AdoObject {
    private static final int STORED_PROCEDURE = 4;

    private final List<Settings> parameters = new ArrayList<>();

    AdoCommand() {
        super(
                "_Command",
                Map.of(
                        "activeconnection",
                        "",
                        "commandtext",
                        "",
                        "commandtype",
                        8,
                        "commandtimeout",
                        30,
                        "prepared",
                        false,
                        "name",
                        "",
                        "namedparameters",
                        false));
    }

    /** Fills a record set, and returns how many rows were changed. */
    int run(Invocation call, Recordset into, List<@Nullable Object> values) throws SQLException {
        if (number("commandtype") == STORED_PROCEDURE) {
            throw call.failed(NOT_SUPPORTED, "a stored procedure can be called only by SQL here");
        }
        return into.query(
                AdoConnection.from(call, setting("activeconnection")),
                AdoConnection.sqlOf(Secret.reveal(setting("commandtext")), number("commandtype")),
                values,
                number("commandtimeout"));
    }

    /** The parameters' values. Those that are given stand for the first of them. */
    List<@Nullable Object> values(List<Object> given) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < Math.max(given.size(), parameters.size()); i++) {
            DataType type =
                    i < parameters.size() ? DataType.ofAdo(parameters.get(i).number("type")) : DataType.ANY;
            values.add(type.fromScript(
                    i < given.size() ? given.get(i) : parameters.get(i).setting("value")));
        }
        return values;
    }

    @Override
    public String progId() {
        return "ADODB.Command";
    }

    @Override
    public boolean takesReferences() {
        return true;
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
            case "", "parameters" -> parameters(call).orItem(call);
            case "createparameter" ->
                parameter(
                        call.argument(0, ""),
                        call.integer(1, 0),
                        call.integer(2, 1),
                        call.integer(3, 0),
                        call.argument(4, ""));
            case "execute" -> {
                List<Object> given = call.argument(1, "") instanceof ScriptArray array
                        ? array.asList()
                        : call.has(1) ? List.of(call.argument(1)) : List.of();
                Recordset rows = new Recordset();
                call.answer(0, run(call, rows, values(given)));
                yield rows;
            }
            default -> null;
        };
    }

    @Override
    void assign(Invocation call, Object value) throws SQLException {
        switch (call.name()) {
            case "", "parameters" ->
                parameters(call).set(call.context(), "", call.arguments().toArray(), value);
            case "activeconnection" ->
                set(
                        call.name(),
                        Values.toBoolean(value) || value instanceof AdoConnection
                                ? AdoConnection.from(call, value)
                                : "");
            default -> super.assign(call, value);
        }
    }

    /** As ADO does, it makes a parameter for each {@code ?} if a script uses one that it has not appended. */
    private Members<Settings> parameters(Invocation call) {
        if (parameters.isEmpty() && call.has(0)) {
            String bare = Values.toText(setting("commandtext")).replaceAll("'[^']*'|\"[^\"]*\"|\\[[^\\]]*]", "");
            bare.chars()
                    .filter(unit -> unit == '?')
                    .forEach(mark -> parameters.add(parameter("Param" + (parameters.size() + 1), 0, 1, 0, "")));
        }
        return new Members<>("Parameters", parameters, appending -> {
            if (appending.argument(0) instanceof Settings parameter
                    && parameter.className().equals("_Parameter")) {
                return parameter;
            }
            throw appending.failed(BAD_ARGUMENT, "it takes what CreateParameter gives");
        });
    }

    private static Settings parameter(Object name, int type, int direction, int size, Object value) {
        return new Settings(
                "_Parameter",
                Map.of(
                        "name",
                        name,
                        "type",
                        type,
                        "direction",
                        direction,
                        "size",
                        size,
                        "value",
                        value,
                        "precision",
                        0,
                        "numericscale",
                        0,
                        "attributes",
                        0));
    }
}
