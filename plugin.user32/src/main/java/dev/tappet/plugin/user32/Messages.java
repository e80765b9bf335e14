package dev.tappet.plugin.user32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.DesktopView;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindow;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.Values;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Messages and timers. */
@Dll("user32")
@Needs(services = DesktopView.class, optionalServices = OwnWindowService.class)
public final class Messages {
    private static final int WM_SETTEXT = 0xC,
            WM_GETTEXT = 0xD,
            WM_GETTEXTLENGTH = 0xE,
            WM_CLOSE = 0x10,
            WM_COMMAND = 0x111,
            WM_SYSCOMMAND = 0x112,
            WM_TIMER = 0x113,
            BM_GETCHECK = 0xF0,
            BM_SETCHECK = 0xF1,
            BM_CLICK = 0xF5;
    private static final int SHORTEST_PERIOD = 10;
    private static final String FOREIGN =
            "Another program's window takes only the messages for its text, for closing and its system menu, and those of a button. Another script's also takes WM_COPYDATA, and all from WM_USER on.";

    private Messages() {}

    /** Sends a message, and returns the answer. */
    @Dll.Function("SendMessage*")
    @Support(level = PARTIAL, on = LINUX, lacks = FOREIGN)
    public static long sendMessage(ScriptContext context, long window, int message, Buffer wParam, Buffer lParam) {
        return send(context, window, message, wParam, lParam, -1);
    }

    /** Is as SendMessage, and gives the answer. */
    @Dll.Function("SendMessageTimeout*")
    @Support(level = PARTIAL, on = LINUX, lacks = FOREIGN)
    public static boolean sendMessageTimeout(
            ScriptContext context,
            long window,
            int message,
            Buffer wParam,
            Buffer lParam,
            int flags,
            int milliseconds,
            Buffer answer) {
        return answer.setLongs(send(
                context,
                window,
                message,
                wParam,
                lParam,
                milliseconds == 0 ? -1 : Integer.toUnsignedLong(milliseconds)));
    }

    /** Is as SendMessage, for a window's control with an id. */
    @Dll.Function("SendDlgItemMessage*")
    @Support(level = PARTIAL, on = LINUX, lacks = FOREIGN)
    public static long sendDlgItemMessage(Hwnd window, int id, int message, Buffer wParam, Buffer lParam) {
        return sendMessage(window.context(), WindowQueries.getDlgItem(window, id), message, wParam, lParam);
    }

    /** Sends a message with no wait for its answer. The script's own windows get it when the script next loops or waits. */
    @Dll.Function("PostMessage* SendNotifyMessage*")
    @Support(level = PARTIAL, on = LINUX, lacks = FOREIGN)
    public static boolean postMessage(ScriptContext context, long window, int message, Buffer wParam, Buffer lParam) {
        if (Hwnd.ownOf(context, window) == null) {
            send(context, window, message, wParam, lParam, 0);
        } else {
            context.post(() -> deliver(context, window, message, wParam.address(), lParam.address()));
        }
        return true;
    }

    /** Returns a number from 0xC000 for a name, which is the same in every script. */
    @Dll.Function("RegisterWindowMessage*")
    public static int registerWindowMessage(String name) {
        DllError.check(!name.isEmpty(), DllError.INVALID_NAME);
        return 0xC000 | ((name.toLowerCase(Locale.ROOT).hashCode() * 0x9E37_79B1) >>> 18);
    }

    /** Calls back, or else sends a window WM_TIMER, every so many milliseconds. It returns the timer's id. */
    @Needs("DllCallAddress")
    public static long setTimer(ScriptContext context, long window, long id, int milliseconds, long callback) {
        DllError.check(window == 0 || Hwnd.ownOf(context, window) != null, DllError.INVALID_WINDOW);
        Timers timers = context.state(Timers.class, Timers::new);
        long number = window != 0 || timers.running.containsKey(new Key(0, id)) ? id : HandleNumbers.next();
        timers.start(
                context,
                new Key((int) window, number),
                Math.max(SHORTEST_PERIOD, Integer.toUnsignedLong(milliseconds)),
                () -> {
                    if (window != 0 && Hwnd.ownOf(context, window) == null) {
                        timers.stop(new Key((int) window, number));
                    } else if (callback == 0) {
                        deliver(context, window, WM_TIMER, number, 0);
                    } else {
                        context.call(
                                "DllCallAddress",
                                "none",
                                callback,
                                "hwnd",
                                window,
                                "uint",
                                WM_TIMER,
                                "uint_ptr",
                                number,
                                "dword",
                                System.nanoTime() / 1_000_000);
                    }
                });
        return number == 0 ? 1 : number;
    }

    /** Stops a timer. */
    public static boolean killTimer(ScriptContext context, int window, long id) {
        DllError.check(context.state(Timers.class, Timers::new).stop(new Key(window, id)), DllError.INVALID_PARAMETER);
        return true;
    }

    /** Shows a message as MsgBox does, and returns the button's number. */
    @Dll.Function("MessageBox* MessageBoxEx*")
    @Needs("MsgBox")
    public static int messageBox(ScriptContext context, long owner, String text, @Nullable String title, int flags) {
        return Values.toInt(context.call("MsgBox", flags, title == null ? "Error" : title, text));
    }

    /** Sounds a short tone. */
    @Needs("Beep")
    public static boolean messageBeep(ScriptContext context) {
        return Values.toBoolean(context.call("Beep", 750, 100));
    }

    private static long send(
            ScriptContext context, long window, int message, Buffer wParam, Buffer lParam, long milliseconds) {
        OwnWindow own = Hwnd.ownOf(context, window);
        if (own != null) {
            return own.send(OwnWindow.Route.PROCEDURE, message, wParam, lParam);
        }
        Hwnd other = (window & 0xFFFF_FFFFL) == 0xFFFF || (int) window == -1 ? null : Hwnd.of(context, window);
        OwnWindowService scripts = context.findService(OwnWindowService.class);
        OptionalLong answer = scripts == null
                ? OptionalLong.empty()
                : scripts.sendToScript(
                        context,
                        new OwnWindowService.Errand(
                                other == null ? 0 : other.window().processId().orElse(0),
                                other == null ? 0 : other.handle(),
                                message,
                                wParam.address(),
                                lParam,
                                milliseconds));
        if (answer.isPresent()) {
            return answer.getAsLong();
        } else if (other == null) {
            throw DllError.unsupported("the message 0x%04X to all windows".formatted(message));
        }
        return answerFor(other, message, (int) wParam.address(), lParam);
    }

    private static void deliver(ScriptContext context, long window, int message, long wParam, long lParam) {
        OwnWindow own = Hwnd.ownOf(context, window);
        try {
            if (own != null) {
                own.send(
                        OwnWindow.Route.PROCEDURE,
                        message,
                        new Buffer(context, wParam, null, true),
                        new Buffer(context, lParam, null, true));
            }
        } catch (DllError e) {
            Dlls.failed(context, "PostMessage", e, 0);
        }
    }

    /** Does for another program's window what it would do. */
    private static long answerFor(Hwnd window, int message, int wParam, Buffer lParam) {
        Control control = window.control().orElse(null);
        int command = message == WM_SYSCOMMAND ? wParam & 0xFFF0 : 0;
        if (message == WM_GETTEXT || message == WM_GETTEXTLENGTH) {
            return message == WM_GETTEXT
                    ? lParam.put(window.window().title(), wParam)
                    : window.window().title().length();
        } else if (message == WM_SETTEXT) {
            window.window().setTitle(lParam.text());
            return 1;
        } else if (message == WM_CLOSE || command == 0xF060) {
            window.window().close();
        } else if (command == 0xF020 || command == 0xF030 || command == 0xF120) {
            WindowChanges.showWindow(window, command == 0xF020 ? 6 : command == 0xF030 ? 3 : 9);
        } else if (control != null && message == BM_GETCHECK) {
            return control.isChecked() ? 1 : 0;
        } else if (control != null && message == BM_SETCHECK) {
            control.setChecked(wParam != 0);
        } else if (control != null && message == WM_COMMAND) {
            control.sendCommand(wParam & 0xFFFF);
        } else if (message != 0
                && (control == null || message != BM_CLICK || !control.click(Mouse.Button.LEFT, 1, null))) {
            throw DllError.unsupported("the message 0x%04X to another program's window".formatted(message));
        }
        return 0;
    }

    private record Key(int window, long id) {}

    private static final class Timers implements RunState {
        private final Timer clock = new Timer("tappet-timers", true);
        private final Map<Key, TimerTask> running = new HashMap<>();

        /** Ticks that come while the script is busy count as one. */
        void start(ScriptContext context, Key key, long period, Runnable tick) {
            stop(key);
            AtomicBoolean due = new AtomicBoolean();
            TimerTask task = new TimerTask() {
                @Override
                public void run() {
                    if (due.compareAndSet(false, true)) {
                        context.post(() -> {
                            if (equals(running.get(key))) {
                                tick.run();
                            }
                            due.set(false);
                        });
                    }
                }
            };
            running.put(key, task);
            clock.schedule(task, period, period);
        }

        boolean stop(Key key) {
            TimerTask task = running.remove(key);
            return task != null && task.cancel();
        }

        @Override
        public boolean inUse() {
            return !running.isEmpty();
        }

        @Override
        public void close() {
            running.clear();
            clock.cancel();
        }
    }
}
