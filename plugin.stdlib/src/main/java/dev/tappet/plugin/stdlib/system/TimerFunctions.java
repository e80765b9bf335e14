package dev.tappet.plugin.stdlib.system;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.plugin.stdlib.support.Defaults;
import org.osgi.service.component.annotations.Component;

/** Timers.au3. */
@Component(service = FunctionLibrary.class)
public final class TimerFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Timers.au3";
    private static final int CALLBACK_ARGUMENTS = 4;

    @Builtin(name = "_Timer_Init", include = INCLUDE, doc = "Returns a time stamp for _Timer_Diff.")
    public long init() {
        return System.nanoTime();
    }

    @Builtin(
            name = "_Timer_Diff",
            include = INCLUDE,
            doc = "Returns the milliseconds since a time stamp from _Timer_Init.")
    public double elapsed(long stamp) {
        return (System.nanoTime() - stamp) / 1e6;
    }

    @Builtin(name = "_Timer_SetTimer", include = INCLUDE, doc = """
            Calls a function every so many milliseconds, and returns the timer's id, or 0 and @error.
            The function takes the window, the message $WM_TIMER, the id and the tick count. Given the id of a timer,
            it changes that one's period. With no function, the window gets the message.""")
    @Needs(optional = {"DllCall", "user32!PostMessageW"})
    public Object set(
            ScriptContext context,
            long window,
            @Default("250") Object milliseconds,
            @Default("") Object function,
            @Default("-1") int id) {
        int period = Defaults.intOr(milliseconds, 250);
        if (id != -1) {
            return Timers.of(context).restart(window, id, period) ? (Object) (long) id : context.fail(-1, 0);
        } else if (Defaults.or(function, "").equals("")) {
            return Timers.of(context)
                    .start(
                            window,
                            period,
                            tick -> context.call(
                                    "DllCall",
                                    "user32.dll",
                                    "bool",
                                    "PostMessageW",
                                    "hwnd",
                                    tick[0],
                                    "uint",
                                    tick[1],
                                    "wparam",
                                    tick[2],
                                    "lparam",
                                    0));
        }
        ScriptFunction callback = context.function(function);
        return callback == null || !callback.accepts(CALLBACK_ARGUMENTS)
                ? context.fail(-1, -1, 0)
                : (Object) Timers.of(context).start(window, period, callback::call);
    }

    @Builtin(name = "_Timer_GetTimerID", include = INCLUDE, doc = """
            Returns the id of the timer that a timer message's wParam names, or 0 if there is none.""")
    public Object idOf(ScriptContext context, long parameter) {
        return Timers.of(context).has(parameter) ? (Object) parameter : (Object) 0;
    }

    @Builtin(
            name = "_Timer_KillTimer",
            include = INCLUDE,
            doc = "Stops one of a window's timers, and returns whether there was one.")
    public boolean kill(ScriptContext context, long window, long id) {
        return Timers.of(context).stop(window, id);
    }

    @Builtin(name = "_Timer_KillAllTimers", include = INCLUDE, doc = """
            Stops all of a window's timers. Returns True, or False if it has none, with @error 10 if another has some.""")
    public boolean killAll(ScriptContext context, long window) {
        Timers timers = Timers.of(context);
        return timers.stopAll(window) || (timers.inUse() && context.fail(10, false));
    }
}
