package dev.tappet.plugin.windows;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.windows.Desktops.Failure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Asking about windows. */
@Component(service = FunctionLibrary.class)
@Option(
        name = "WinTitleMatchMode",
        initial = "1",
        doc =
                "A title matches by its start (1), any part (2) or the whole (3); 4 is as 1. A negative mode ignores case.")
@Option(
        name = "WinTextMatchMode",
        initial = "1",
        doc = "With 2, a window's text is matched without reading its input fields, which is quicker.")
@Option(
        name = "WinDetectHiddenText",
        initial = "0",
        doc = "With 1, the text of hidden controls counts as a window's text.")
@Option(
        name = "WinSearchChildren",
        initial = "0",
        doc = "With 1, a title can match a control as well as a top-level window.")
@Option(
        name = "WinWaitDelay",
        initial = "250",
        doc = "The milliseconds of rest after a window has come, gone or changed its state.")
@Option(
        name = "CaretCoordMode",
        initial = "1",
        doc =
                "The caret's coordinates count from the active window (0), the screen (1), or the active window's client area (2).")
public final class WindowQueries implements FunctionLibrary {
    private static final int EXISTS = 1;
    private static final int ACTIVE = 8;
    private static final Map<Window.State, Integer> STATE_BITS = Map.of(
            Window.State.VISIBLE, 2, Window.State.ENABLED, 4, Window.State.MINIMIZED, 16, Window.State.MAXIMIZED, 32);
    private static final Area MINIMIZED_PLACE = new Area(-32000, -32000, 160, 28);

    private final Desktops desktops;

    @Activate
    public WindowQueries(@Reference Desktops desktops) {
        this.desktops = desktops;
    }

    @Builtin(name = "WinExists", doc = """
            Returns 1 if a window exists, and otherwise 0.
            In every Win and Control function, the title is the start of a window's title (see the option \
            WinTitleMatchMode), a handle, or a description such as "[CLASS:Mousepad; INSTANCE:2]", with the \
            properties TITLE, CLASS, REGEXPTITLE, REGEXPCLASS, HANDLE, ACTIVE, LAST, X, Y, W, H and INSTANCE. The text \
            is part of what one of its controls shows. With neither, the active window is meant.""")
    public Object exists(ScriptContext context, Object title, @Default("") String text) {
        return desktops.withWindow(context, title, text, Failure.ZERO, window -> 1);
    }

    @Builtin(name = "WinActive", doc = "Returns the active window's handle if it matches, and otherwise 0.")
    public Object active(ScriptContext context, Object title, @Default("") String text) {
        return desktops.attempt(
                context,
                Failure.ZERO,
                finder -> finder.activeWindow(title, text).map(finder.desktop()::handleOf));
    }

    @Builtin(name = "WinGetHandle", doc = """
            Returns a window's handle, which can stand for its title from then on. Sets @error to 1 if there is none.""")
    public Object handle(ScriptContext context, Object title, @Default("") String text) {
        return desktops.withWindow(context, title, text, Failure.NO_HANDLE, desktops.of(context)::handleOf);
    }

    @Builtin(name = "WinGetTitle", doc = "Returns a window's whole title, or the empty text if none matches.")
    public Object title(ScriptContext context, Object title, @Default("") String text) {
        return desktops.withWindow(context, title, text, Failure.EMPTY, Window::title);
    }

    @Builtin(name = "WinGetText", doc = """
            Returns the texts of a window's controls, each followed by @LF, or the empty text if none matches.
            Hidden controls count only with the option WinDetectHiddenText.""")
    public Object text(ScriptContext context, Object title, @Default("") String text) {
        return desktops.attempt(
                context,
                Failure.EMPTY,
                finder -> finder.window(title, text)
                        .map(window -> lines(finder.texts(finder.desktop().controlsOf(window)))));
    }

    @Builtin(name = "WinGetClassList", doc = """
            Returns the classes of a window's controls, each followed by @LF. Sets @error to 1 if none matches.""")
    public Object classList(ScriptContext context, Object title, @Default("") String text) {
        return desktops.withWindow(
                context,
                title,
                text,
                Failure.EMPTY_AND_ERROR,
                window -> lines(desktops.of(context).controlsOf(window).stream().map(Control::className)));
    }

    @Builtin(name = "WinGetPos", doc = """
            Returns x, y, width and height of a window with its frame, or 0 with @error 1.
            A minimized window is at -32000, -32000. The title "Program Manager" gives the whole desktop.""")
    public Object position(ScriptContext context, Object title, @Default("") String text) {
        return desktops.withWindow(
                context,
                title,
                text,
                Failure.ZERO_AND_ERROR,
                window -> Desktops.toArray(isMinimized(window) ? MINIMIZED_PLACE : window.frame()));
    }

    @Builtin(name = "WinGetClientSize", doc = """
            Returns the width and height inside a window's frame, or 0 with @error 1. Both are 0 while it is minimized.""")
    public Object clientSize(ScriptContext context, Object title, @Default("") String text) {
        return desktops.withWindow(context, title, text, Failure.ZERO_AND_ERROR, window -> {
            Area client = window.client();
            return isMinimized(window) ? ScriptArray.of(0, 0) : ScriptArray.of(client.width(), client.height());
        });
    }

    @Builtin(name = "WinGetProcess", doc = "Returns the id of a window's process, or -1 if no window matches.")
    public Object process(ScriptContext context, Object title, @Default("") String text) {
        return desktops.attempt(
                context,
                new Failure(-1, 0),
                finder -> finder.window(title, text)
                        .flatMap(window -> window.processId().stream()
                                .asDoubleStream()
                                .boxed()
                                .findFirst()));
    }

    @Builtin(name = "WinGetState", doc = """
            Returns a window's state, or 0 with @error 1.
            It is the sum of 1 (exists), 2 (visible), 4 (enabled), 8 (active), 16 (minimized) and 32 (maximized).""")
    public Object state(ScriptContext context, Object title, @Default("") String text) {
        return desktops.withWindow(
                context,
                title,
                text,
                Failure.ZERO_AND_ERROR,
                window -> EXISTS
                        + (desktops.of(context).isActive(window) ? ACTIVE : 0)
                        + window.states().stream()
                                .mapToInt(state -> STATE_BITS.getOrDefault(state, 0))
                                .sum());
    }

    @Builtin(name = "WinList", doc = """
            Returns all windows, or those that match, as rows of title and handle, from front to back.
            Element [0][0] is their number, and the rows start at 1.""")
    public Object list(ScriptContext context, @Default("") Object title, @Default("") String text) {
        return desktops.attempt(
                context,
                new Failure(rows(context, List.of()), 0),
                finder -> Optional.of(rows(context, finder.windows(title, text).toList())));
    }

    @Builtin(name = "WinGetCaretPos", doc = """
            Returns x and y of the text caret in the active window, or 0 with @error 1.
            The option CaretCoordMode says where they start: 1 the desktop, 0 the window, 2 its client area.""")
    public Object caret(ScriptContext context) {
        return desktops.attempt(
                context,
                Failure.ZERO_AND_ERROR,
                finder -> finder.control("", "", "").flatMap(target -> {
                    Point origin = switch (Values.toInt(context.option("CaretCoordMode"))) {
                        case 0 -> target.window().frame().origin();
                        case 2 -> target.window().client().origin();
                        default -> Point.ZERO;
                    };
                    return target.control()
                            .caret()
                            .map(caret -> ScriptArray.of(caret.x() - origin.x(), caret.y() - origin.y()));
                }));
    }

    @Builtin(name = "StatusbarGetText", doc = """
            Returns a part of a window's status bar, counted from 1, or the empty text with @error 1.""")
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Of a GTK 3 status bar it reads only the message, and not the labels that a program adds.")
    public Object statusText(ScriptContext context, Object title, @Default("") String text, @Default("1") int part) {
        return desktops.attempt(
                context,
                Failure.EMPTY_AND_ERROR,
                finder -> finder.control(title, text, "[CLASS:msctls_statusbar32]")
                        .flatMap(bar -> ListCommands.at(bar.control().items(), part == -1 ? 0 : part - 1))
                        .map(item -> item.text(0)));
    }

    private ScriptArray rows(ScriptContext context, List<Window> windows) {
        return ScriptArray.counted(
                windows.stream()
                        .map(window -> List.<Object>of(
                                window.title(), desktops.of(context).handleOf(window)))
                        .toList(),
                2);
    }

    private static boolean isMinimized(Window window) {
        return window.states().contains(Window.State.MINIMIZED);
    }

    private static String lines(Stream<String> texts) {
        return texts.map(text -> text + "\n").collect(Collectors.joining());
    }
}
