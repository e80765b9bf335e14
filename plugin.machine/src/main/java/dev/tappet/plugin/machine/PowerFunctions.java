package dev.tappet.plugin.machine;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.PowerService;
import dev.tappet.api.system.PowerService.Action;
import dev.tappet.api.system.PowerService.Force;
import dev.tappet.api.system.SystemException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Ending the user's session. */
@Component(service = FunctionLibrary.class)
public final class PowerFunctions implements FunctionLibrary {
    private static final int SHUT_DOWN = 1;
    private static final int REBOOT = 2;
    private static final int FORCE = 4;
    private static final int POWER_DOWN = 8;
    private static final int FORCE_IF_HUNG = 16;
    private static final int STANDBY = 32;
    private static final int HIBERNATE = 64;

    private final PowerService power;

    @Activate
    public PowerFunctions(@Reference PowerService power) {
        this.power = power;
    }

    @Builtin(name = "Shutdown", doc = """
            Logs off (0), shuts down (1 or 8), restarts (2), suspends (32) or hibernates (64). Add 4 to force programs \
            to close, or 16 for those that hang. Returns 1, or 0 with Windows's code for the cause in @error.""")
    public int shutDown(ScriptContext context, int code) {
        try {
            Action action = actionOf(code);
            context.flush();
            power.request(
                    action,
                    (code & FORCE) != 0 ? Force.ALL : (code & FORCE_IF_HUNG) != 0 ? Force.HUNG : Force.NONE,
                    context.environment());
            return 1;
        } catch (SystemException e) {
            context.warnOnce("Shutdown: " + e.getMessage());
            return context.fail(e.code(), 0);
        }
    }

    static Action actionOf(int code) throws SystemException {
        if (code < 0 || code >= 2 * HIBERNATE) {
            throw new SystemException(SystemException.INVALID_PARAMETER, "there is no code " + code);
        } else if ((code & REBOOT) != 0) {
            return Action.RESTART;
        } else if ((code & (SHUT_DOWN | POWER_DOWN)) != 0) {
            return Action.POWER_OFF;
        }
        return (code & STANDBY) != 0 ? Action.SUSPEND : (code & HIBERNATE) != 0 ? Action.HIBERNATE : Action.LOG_OFF;
    }
}
