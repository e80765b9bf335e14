package dev.tappet.plugin.windows;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.input.api.ScriptInput;
import dev.tappet.plugin.windows.Desktops.Failure;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Keeps a window in front while keys are sent. It is here so that the input plugin need not know of windows. */
@Component(service = FunctionLibrary.class)
public final class KeepActiveFunctions implements FunctionLibrary {
    private final Desktops desktops;
    private final ScriptInput input;

    @Activate
    public KeepActiveFunctions(@Reference Desktops desktops, @Reference ScriptInput input) {
        this.desktops = desktops;
        this.input = input;
    }

    @Builtin(name = "SendKeepActive", doc = """
            Makes Send activate a window again before each key, should another have come to the front.
            Returns 1, or 0 if no window matches. An empty title turns it off.""")
    public int keepActive(ScriptContext context, Object title, @Default("") String text) {
        boolean turnsOff = Values.toText(title).isEmpty();
        Object window =
                turnsOff ? 0 : desktops.withWindow(context, title, text, Failure.ZERO, desktops.of(context)::handleOf);
        boolean found = window instanceof Pointer;
        input.beforeEachKey(context, found ? () -> bringBack(context, window) : null);
        context.state(Keeping.class, Keeping::new).active = found;
        return context.fail(0, turnsOff || found ? 1 : 0);
    }

    private void bringBack(ScriptContext context, Object handle) {
        desktops.changeWindow(context, handle, "", window -> {
            if (!desktops.of(context).isActive(window) && desktops.activate(context, window)) {
                Desktops.pause(context);
            }
        });
    }

    /** Keeps the run on this version for as long as the input plugin may call back. */
    private static final class Keeping implements RunState {
        boolean active;

        @Override
        public boolean inUse() {
            return active;
        }

        @Override
        public void close() {
            active = false;
        }
    }
}
