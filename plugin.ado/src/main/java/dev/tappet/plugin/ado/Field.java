package dev.tappet.plugin.ado;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column of a record set, which shows the current row's value. */
final class Field extends AdoObject {
    private final Recordset rows;
    private final Column column;

    Field(Recordset rows, Column column) {
        super("Field", Map.of());
        this.rows = rows;
        this.column = column;
    }

    Column column() {
        return column;
    }

    Object value(Row row) {
        return column.type().toScript(row.get(rows.indexOf(this)));
    }

    void setValue(Invocation call, Object value) throws SQLException {
        rows.editable(call).changes().put(rows.indexOf(this), column.type().fromScript(value));
    }

    @Override
    @Nullable
    Object member(Invocation call) {
        return switch (call.name()) {
            case "name" -> column.name();
            case "type" -> column.type().number();
            case "definedsize" -> column.size();
            case "", "value" -> value(rows.current(call));
            case "originalvalue" -> column.type().toScript(rows.current(call).stored(rows.indexOf(this)));
            case "actualsize" -> {
                Object value = value(rows.current(call));
                yield value instanceof String text
                        ? text.length() * Character.BYTES
                        : value == Keyword.NULL ? 0 : Values.toBinary(value).length();
            }
            default -> null;
        };
    }

    @Override
    void assign(Invocation call, Object value) throws SQLException {
        if (!call.name().matches("|value")) {
            throw call.notAssignable();
        }
        setValue(call, value);
    }
}
