package dev.tappet.plugin.ado;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One run's connections, which are closed however it ends. */
final class OpenConnections implements RunState {
    private final ScriptContext context;
    private final Set<AdoConnection> open = new LinkedHashSet<>();

    private OpenConnections(ScriptContext context) {
        this.context = context;
    }

    static OpenConnections of(ScriptContext context) {
        return context.state(OpenConnections.class, () -> new OpenConnections(context));
    }

    void add(AdoConnection connection) {
        open.add(connection);
    }

    void remove(AdoConnection connection) {
        open.remove(connection);
    }

    @Override
    public boolean inUse() {
        return !open.isEmpty();
    }

    @Override
    public void flush() {
        List.copyOf(open)
                .forEach(each ->
                        attempt(each, connection -> connection.database().flush()));
    }

    @Override
    public void close() {
        List.copyOf(open).forEach(each -> attempt(each, AdoConnection::close));
    }

    private interface Step {
        void on(AdoConnection connection) throws SQLException;
    }

    private void attempt(AdoConnection connection, Step step) {
        try {
            Drivers.withOwnLoader(() -> {
                step.on(connection);
                return true;
            });
        } catch (SQLException e) {
            context.warnOnce("a database's changes may be lost: " + Drivers.messageOf(e));
        }
    }
}
