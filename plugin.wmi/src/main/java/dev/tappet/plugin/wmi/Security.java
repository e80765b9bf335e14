package dev.tappet.plugin.wmi;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** {@code Security_}. A script here has its user's rights whatever it asks for, so the settings are only remembered. */
final class Security extends AutomationObject {
    private final Map<String, Object> levels = new HashMap<>(Map.of("impersonationlevel", 3, "authenticationlevel", 6));

    Security() {
        super("ISWbemSecurity");
    }

    @Override
    protected Object read(Invocation call) {
        return call.name().matches("privileges|add|addasstring")
                ? this
                : Optional.ofNullable(levels.get(call.name())).orElseThrow(call::unknown);
    }

    @Override
    protected void write(Invocation call, Object value) {
        if (levels.replace(call.name(), value) == null) {
            throw call.notAssignable();
        }
    }
}
