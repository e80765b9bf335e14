package dev.tappet.plugin.ado;

import dev.tappet.api.object.Invocation;
import java.sql.SQLException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object that is nothing but named values, such as an error or a property. */
final class Settings extends AdoObject {
    /** Its default member is Value, if it has one. */
    Settings(String className, Map<String, Object> values) {
        super(className, values);
    }

    @Override
    @Nullable
    Object member(Invocation call) {
        return call.name().isEmpty() ? get(call.context(), "value") : null;
    }

    @Override
    void assign(Invocation call, Object value) throws SQLException {
        if (call.name().isEmpty()) {
            set(call.context(), "value", new Object[0], value);
        } else {
            super.assign(call, value);
        }
    }
}
