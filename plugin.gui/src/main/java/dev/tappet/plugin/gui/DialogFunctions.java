package dev.tappet.plugin.gui;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.DialogService;
import dev.tappet.api.host.TerminalService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.dialog.Answer;
import dev.tappet.plugin.gui.dialog.Choosers;
import dev.tappet.plugin.gui.dialog.FileMask;
import dev.tappet.plugin.gui.dialog.MessageBoxes;
import dev.tappet.plugin.gui.dialog.ModalDialog;
import dev.tappet.plugin.gui.dialog.Terminal;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Dialogs that a script waits for. With no display, those that only ask or tell use the terminal. */
@Component(service = FunctionLibrary.class)
public final class DialogFunctions implements FunctionLibrary {
    private static final int TIMED_OUT = -1;
    private static final int LONGEST_INPUT = 254;
    private static final Pattern INPUT_OPTIONS = Pattern.compile("(?is)(.?)(M?)(\\d{0,9}).*");

    private final SharedDisplay display;

    @Activate
    public DialogFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Needs(optionalServices = TerminalService.class)
    @Builtin(name = "MsgBox", doc = """
            Shows a message, and returns the id of the button that was pressed, or -1 after the timeout in seconds.
            The flag is a sum of $MB_ constants for the buttons, the icon and the default button. With no display it \
            uses the terminal; if nobody can answer there, the result is that of Cancel, No or Abort.""")
    public int message(
            ScriptContext context,
            int flag,
            Object title,
            String text,
            @Default("0") double timeout,
            @Default("0") Object window) {
        int flags = Math.max(0, flag);
        String heading =
                title == Keyword.DEFAULT ? String.valueOf(context.script().getFileName()) : Values.toText(title);
        DialogService system = display.nativeDialogs(context);
        try {
            if (system != null) {
                return system.message(nativeSetting(context, heading, window, timeout), flags, text);
            } else if (!display.isAvailable(context)) {
                return askOnTerminal(new Terminal(context), flags, heading, text, whole(timeout));
            }
            return MessageBoxes.message(setting(context, heading, window, whole(timeout)), flags, text)
                    .id();
        } catch (TimeoutException e) {
            return TIMED_OUT;
        }
    }

    @Needs(optionalServices = TerminalService.class)
    @Builtin(name = "InputBox", doc = """
            Asks for a line of text, and returns it. @error is 1 if the user cancels, 2 after the timeout in seconds, \
            and on Windows 4 if the box would be on no screen.
            The password option is the character to show, or a space; then M if an answer is required; then the \
            greatest length. With no display it reads standard input, and is cancelled if nobody can answer.""")
    public String input(
            ScriptContext context,
            String title,
            String prompt,
            @Default("") Object initial,
            @Default("") Object password,
            @Default("-1") int width,
            @Default("-1") int height,
            @Default("Default") Object left,
            @Default("Default") Object top,
            @Default("0") double timeout,
            @Default("0") Object window) {
        DialogService.Question question = question(prompt, textOf(initial), textOf(password));
        DialogService.Placing placing = new DialogService.Placing(coordinate(left), coordinate(top), width, height);
        DialogService system = display.nativeDialogs(context);
        try {
            Optional<String> answer;
            if (system != null) {
                answer = system.input(nativeSetting(context, title, window, timeout), question, placing);
            } else if (display.isAvailable(context)) {
                Area place = new Area(
                        Objects.requireNonNullElse(placing.left(), -1),
                        Objects.requireNonNullElse(placing.top(), -1),
                        width,
                        height);
                answer = MessageBoxes.input(setting(context, title, window, whole(timeout)), question, place);
            } else {
                answer = askOnTerminal(new Terminal(context), title, question, whole(timeout));
            }
            return answer.orElseGet(() -> context.fail(1, ""));
        } catch (TimeoutException e) {
            return context.fail(2, "");
        } catch (IllegalArgumentException e) {
            return context.fail(4, "");
        }
    }

    @Builtin(name = "FileOpenDialog", doc = """
            Asks for a file to open, and returns its path. @error is 1 if the user cancels, and 2 for a bad filter.
            A filter is written "Text (*.txt;*.log)|All (*.*)". With option 1 the file must exist. With option 4 \
            several can be chosen, which gives "folder|name|name". The working directory becomes the file's folder.""")
    public String open(
            ScriptContext context,
            String title,
            String folder,
            String filter,
            @Default("0") int options,
            @Default("") Object name,
            @Default("0") Object window) {
        return choose(context, title, window, folder, request(context, folder, filter, options, name, false));
    }

    @Builtin(name = "FileSaveDialog", doc = """
            Asks for a file to save to, and returns its path. It is as FileOpenDialog; with option 16 it asks before \
            naming a file that exists.""")
    public String save(
            ScriptContext context,
            String title,
            String folder,
            String filter,
            @Default("0") int options,
            @Default("") Object name,
            @Default("0") Object window) {
        return choose(context, title, window, folder, request(context, folder, filter, options, name, true));
    }

    @Builtin(
            name = "FileSelectFolder",
            doc = "Asks for a folder, and returns its path, or the empty text with @error 1.")
    @Support(level = PARTIAL, on = LINUX, lacks = "The user can leave the root folder, and the flag has no effect.")
    public String selectFolder(
            ScriptContext context,
            String title,
            String root,
            @Default("0") int flag,
            @Default("") Object initial,
            @Default("0") Object window) {
        DialogService system = display.nativeDialogs(context);
        if (system != null) {
            return system.folder(
                            nativeSetting(context, title, window, 0),
                            located(context, root),
                            located(context, textOf(initial)))
                    .orElseGet(() -> context.fail(1, ""));
        }
        display.require(context);
        Path start = folder(context, textOf(initial).isEmpty() ? root : textOf(initial));
        List<Path> chosen = Choosers.files(
                setting(context, title, window, 0), new Choosers.Request(start, "", List.of(), 0, false));
        return chosen.isEmpty() ? context.fail(1, "") : chosen.get(0).toString();
    }

    @Builtin(name = "_ChooseColor", include = "Misc.au3", doc = """
            Asks for a colour. The types of the result and of the first colour are 0 for a COLORREF, 1 for BGR and 2 for \
            RGB, the last two as hexadecimal text. Returns -1 with @error -3 if the user cancels.""")
    public Object chooseColour(
            ScriptContext context,
            @Default("0") int resultType,
            @Default("0") int colour,
            @Default("0") int colourType,
            @Default("0") Object window) {
        DialogService system = display.nativeDialogs(context);
        if (system == null) {
            display.require(context);
        }
        int first = colourType == 2 ? colour : Bitmap.swapped(Math.max(0, colour));
        Optional<Integer> chosen = system == null
                ? Choosers.colour(setting(context, "Colour", window, 0), first)
                : system.colour(nativeSetting(context, "", window, 0), first);
        return chosen.map(rgb -> resultType == 2 ? rgb : Bitmap.swapped(rgb))
                .<Object>map(value -> resultType > 0 ? "0x%06X".formatted(value) : value)
                .orElseGet(() -> context.fail(-3, -1));
    }

    static String textOf(Object optional) {
        return optional == Keyword.DEFAULT ? "" : Values.toText(optional);
    }

    /** A coordinate, or {@code null} for one that is left out. */
    static @Nullable Integer coordinate(Object optional) {
        return optional == Keyword.DEFAULT ? null : Values.toInt(optional);
    }

    private static int whole(double seconds) {
        return (int) Math.ceil(seconds);
    }

    private static DialogService.Setting nativeSetting(
            ScriptContext context, String title, Object window, double timeout) {
        return new DialogService.Setting(context, title, Values.toLong(window), timeout);
    }

    /** A folder's full path. The shell's own names, such as "::{...}", stay as they are. */
    private static String located(ScriptContext context, String folder) {
        Path path = folder.isEmpty() || folder.startsWith("::") ? null : context.resolve(folder);
        return path == null ? folder : path.toString();
    }

    private ModalDialog.Setting setting(ScriptContext context, String title, Object window, int timeout) {
        return new ModalDialog.Setting(
                context,
                title,
                Values.toLong(window) == 0 ? null : Gui.of(context, display).form(window),
                timeout);
    }

    private String choose(ScriptContext context, String title, Object window, String start, Choosers.Request request) {
        if (request.masks().isEmpty()) {
            return context.fail(2, "");
        }
        DialogService system = display.nativeDialogs(context);
        List<Path> chosen;
        if (system == null) {
            display.require(context);
            chosen = Choosers.files(setting(context, title, window, 0), request);
        } else {
            List<DialogService.Filter> filters = request.masks().stream()
                    .map(mask -> new DialogService.Filter(mask.description(), mask.patterns()))
                    .toList();
            chosen = system.files(
                    nativeSetting(context, title, window, 0),
                    new DialogService.FileRequest(
                            start.startsWith("::") ? start : request.folder().toString(),
                            request.name(),
                            filters,
                            request.options(),
                            request.saves()));
        }
        Path folder = chosen.isEmpty() ? null : chosen.get(0).getParent();
        if (folder == null) {
            return context.fail(1, "");
        } else if (Files.isDirectory(folder)) {
            context.setWorkingDirectory(folder);
        }
        return chosen.size() == 1
                ? chosen.get(0).toString()
                : chosen.stream()
                        .map(file -> "|" + file.getFileName())
                        .collect(Collectors.joining("", folder.toString(), ""));
    }

    private static Choosers.Request request(
            ScriptContext context, String folder, String filter, int options, Object name, boolean saves) {
        return new Choosers.Request(
                folder(context, folder), textOf(name), FileMask.parse(filter), Math.max(0, options), saves);
    }

    private static Path folder(ScriptContext context, String name) {
        Path folder = name.isEmpty() ? null : context.resolve(name);
        return folder != null && Files.isDirectory(folder) ? folder : context.workingDirectory();
    }

    private static DialogService.Question question(String prompt, String initial, String password) {
        Matcher options = INPUT_OPTIONS.matcher(password);
        boolean given = options.matches() && !password.isEmpty();
        int limit =
                given && !options.group(3).isEmpty() ? Math.min(LONGEST_INPUT, Integer.parseInt(options.group(3))) : 0;
        return new DialogService.Question(
                prompt,
                initial,
                given ? password.charAt(0) : ' ',
                given && !options.group(2).isEmpty(),
                limit > 0 ? limit : LONGEST_INPUT);
    }

    private static int askOnTerminal(Terminal terminal, int flag, String title, String text, int timeout) {
        terminal.say(title, text);
        List<Answer> offered = Answer.offeredBy(flag);
        String prompt = offered.stream()
                .map(Answer::label)
                .collect(Collectors.joining(
                        " / ", "", " [" + Answer.defaultOf(flag).label() + "]: "));
        while (offered.size() > 1) {
            String typed = terminal.ask(prompt, timeout).map(String::strip).orElse(null);
            Optional<Answer> meant = offered.stream()
                    .filter(answer -> typed != null
                            && (typed.isEmpty()
                                    ? answer == Answer.defaultOf(flag)
                                    : answer.label().regionMatches(true, 0, typed, 0, typed.length())))
                    .findFirst();
            if (meant.isPresent()) {
                return meant.get().id();
            } else if (typed == null || !terminal.isAttended()) {
                break;
            }
        }
        return timeout > 0 ? TIMED_OUT : Answer.safestOf(flag).id();
    }

    private static Optional<String> askOnTerminal(
            Terminal terminal, String title, DialogService.Question question, int timeout) throws TimeoutException {
        terminal.say(title, question.prompt());
        Optional<String> typed = question.echo() == ' '
                ? terminal.ask(question.initial().isEmpty() ? "> " : "[" + question.initial() + "] > ", timeout)
                : terminal.askSecret("> ", timeout);
        if (typed.isEmpty() && timeout > 0) {
            throw new TimeoutException();
        }
        return typed.map(line -> line.isEmpty() ? question.initial() : line)
                .filter(line -> !question.mandatory() || !line.isEmpty())
                .map(line -> line.substring(0, Math.min(line.length(), question.limit())));
    }
}
