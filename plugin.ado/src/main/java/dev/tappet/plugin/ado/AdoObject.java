package dev.tappet.plugin.ado;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An object of ADO. A database's refusal becomes a COM error, and plain settings are kept by name. */
abstract class AdoObject extends AutomationObject {
    static final int BAD_ARGUMENT = 0x800A0BB9;
    static final int NO_CURRENT_ROW = 0x800A0BCD;
    static final int NOT_SUPPORTED = 0x800A0CB3;
    static final int CLOSED = 0x800A0E78;
    static final int OPEN_ALREADY = 0x800A0E79;
    static final int NO_CONNECTION = 0x800A0E7D;

    private static final int FAILED = 0x80004005;
    private static final int BAD_SQL = 0x80040E14;
    private static final int CONSTRAINT = 0x80040E2F;

    private final Map<String, Object> settings;

    /** The settings are named in lower case. */
    AdoObject(String className, Map<String, Object> settings) {
        super(className);
        this.settings = new HashMap<>(settings);
    }

    /** The member's value, or {@code null} if it is a setting or unknown. */
    abstract @Nullable Object member(Invocation call) throws SQLException;

    void assign(Invocation call, Object value) throws SQLException {
        if (!settings.containsKey(call.name())) {
            throw call.notAssignable();
        }
        set(call.name(), value);
    }

    /** Hears of each refusal. */
    void failed(SQLException failure, int code) {}

    final Object setting(String name) {
        return Objects.requireNonNull(settings.get(name));
    }

    final int number(String name) {
        return Values.toInt(setting(name));
    }

    final void set(String name, Object value) {
        settings.put(name, Values.retain(value));
    }

    /** For a method whose work is done. */
    static Object done() {
        return NOTHING;
    }

    @Override
    protected final Object read(Invocation call) {
        return guarded(call, () -> {
            Object value = member(call);
            return Optional.ofNullable(value == null ? settings.get(call.name()) : value)
                    .orElseThrow(call::unknown);
        });
    }

    @Override
    protected final void write(Invocation call, Object value) {
        guarded(call, () -> {
            assign(call, value);
            return NOTHING;
        });
    }

    private Object guarded(Invocation call, Drivers.Work<Object> work) {
        try {
            return Drivers.withOwnLoader(work);
        } catch (SQLException e) {
            call.context().checkStopped();
            String state = Objects.requireNonNullElse(e.getSQLState(), "");
            String text = Drivers.messageOf(e);
            int code = state.startsWith("23") || text.contains("constraint")
                    ? CONSTRAINT
                    : state.startsWith("42") || text.matches("(?s).*(syntax error|no such (table|column)).*")
                            ? BAD_SQL
                            : FAILED;
            failed(e, code);
            throw call.failed(code, text);
        }
    }
}
