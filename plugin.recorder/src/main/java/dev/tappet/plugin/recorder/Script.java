package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Window;
import dev.tappet.api.picture.Bitmap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The script that is being written. */
final class Script {
    static final String SELECT_ROW = "SelectRow";

    private static final String AWAIT_WINDOW = "AwaitWindow";
    private static final String AWAIT_CONTROL = "AwaitControl";
    private static final String CLICK_PICTURE = "ClickPicture";
    private static final int LONGEST_NAME = 3;
    private static final Map<String, String> HELPERS = new TreeMap<>(Map.of(
            AWAIT_WINDOW, """
                    Func AwaitWindow($title)
                        Local $window = WinWait($title, "", $TIMEOUT)
                        If Not $window Or Not WinActivate($window) Then GiveUp("the window " & $title)
                        Return $window
                    EndFunc
                    """,
            AWAIT_CONTROL, """
                    Func AwaitControl($window, $control)
                        Local $start = TimerInit()
                        While Not ControlCommand($window, "", $control, "IsVisible")
                            If TimerDiff($start) > $TIMEOUT * 1000 Then GiveUp("the control " & $control)
                            Sleep(100)
                        WEnd
                    EndFunc
                    """,
            CLICK_PICTURE, """
                    Func ClickPicture($name, $button = "primary", $clicks = 1)
                        Local $hits = _ImageSearch_WaitClick($TIMEOUT * 1000, @ScriptDir & "\\" & $name, $button, $clicks)
                        If $hits[0][0] = 0 Then GiveUp("the picture " & $name)
                    EndFunc
                    """,
            SELECT_ROW, """
                    Func SelectRow($window, $text, $list, $row)
                        For $old In StringSplit(ControlListView($window, $text, $list, "GetSelected", 1), "|", 2)
                            If $old <> "" And $old <> $row Then ControlListView($window, $text, $list, "DeSelect", $old)
                        Next
                        ControlListView($window, $text, $list, "Select", $row)
                    EndFunc
                    """));
    private static final String GIVE_UP = """
            Func GiveUp($what)
                ConsoleWriteError("Gave up waiting for " & $what & @CRLF)
                Exit 1
            EndFunc
            """;

    /** AutoIt source, as opposed to a text that has to be quoted. */
    private record Code(String source) {}

    private final Path file;
    private final List<String> lines = new ArrayList<>();
    private final Set<String> called = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Path, Bitmap> pictures = new LinkedHashMap<>();
    private final Map<Long, Code> variables = new HashMap<>();
    private final Set<String> names = new HashSet<>(Set.of("timeout", "cmdline", "cmdlineraw"));
    private Predicate<Window> exists = window -> true;
    private @Nullable Look current;
    private Set<Long> controlsSeen = Set.of();
    private boolean mayLackFocus;
    private int turns;
    private String lastTurn = "";

    Script(Path file) {
        this.file = file;
    }

    void askExistenceOf(Predicate<Window> windows) {
        exists = windows;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    Map<Path, Bitmap> pictures() {
        return pictures;
    }

    /** What the person has to do or to check before running it. */
    Set<String> notes() {
        return notes;
    }

    void add(String function, Object... arguments) {
        lines.add(call(function, arguments));
        lastTurn = "";
    }

    /** Makes a window the one that the next steps go to, and returns its variable. */
    Object use(Look look) {
        if (!look.isOf(current)) {
            finish();
            if (!lines.isEmpty()) {
                lines.add("");
            }
            Code known = variables.get(look.window().handle());
            if (known == null) {
                variables.put(look.window().handle(), new Code("$" + newName(look.window())));
                lines.add("Local " + variableOf(look).source + " = " + call(AWAIT_WINDOW, titleOf(look.window())));
            } else {
                add(AWAIT_WINDOW, known);
            }
            controlsSeen = Set.of();
            mayLackFocus = false;
        }
        current = look;
        return variableOf(look);
    }

    /** Waits for the last window to close, if it has. */
    void finish() {
        if (current != null && !exists.test(current.window())) {
            add("WinWaitClose", variableOf(current), "", new Code("$TIMEOUT"));
            variables.remove(current.window().handle());
            current = null;
        }
    }

    void close(Look look) {
        add("WinClose", use(look));
    }

    void inWindow(Look look, String function, Object... arguments) {
        add(
                function,
                Stream.concat(Stream.of(use(look), ""), Stream.of(arguments)).toArray());
    }

    /** A control that was not there at the last step is waited for. */
    void onControl(Look look, Look.Part part, String function, Object... arguments) {
        Object window = use(look);
        if (!controlsSeen.contains(part.control().handle())) {
            add(AWAIT_CONTROL, window, part.selector());
        }
        controlsSeen =
                look.parts().stream().map(each -> each.control().handle()).collect(Collectors.toSet());
        inWindow(
                look,
                function,
                Stream.concat(Stream.of(part.selector()), Stream.of(arguments)).toArray());
        mayLackFocus = part.kind() != Look.Kind.FIELD || !function.equals("ControlClick");
    }

    /** The person's click has moved the focus, and the call that stands for it may not. */
    void typeInto(Look look, Supplier<Optional<Long>> focused) {
        use(look);
        if (mayLackFocus) {
            focused.get()
                    .flatMap(handle -> look.parts().stream()
                            .filter(part -> part.control().handle() == handle)
                            .findFirst())
                    .ifPresent(part -> onControl(look, part, "ControlFocus"));
        }
        mayLackFocus = false;
    }

    void sendSecret(@Nullable Look look, String field) {
        String name = Stream.concat(
                        wordsOf(look == null ? "" : look.window().title()),
                        wordsOf(field.isBlank() ? "password" : field))
                .collect(Collectors.joining("-"));
        add("Send", new Code(call("SecretGet", name)), 1);
        notes.add("A password was left out. Store it with: tappet secret set " + name);
    }

    void warnOfUnseenFields(@Nullable Look look) {
        notes.add("The fields of "
                + (look == null ? "the desktop" : '"' + look.window().title().replaceAll("\\R", " ") + '"')
                + " cannot be seen. Check that no password was typed there.");
    }

    void clickPicture(Bitmap picture, String button, int clicks) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path path = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(stem + "-" + number + ".png"))
                .filter(free -> !pictures.containsKey(free) && !Files.exists(free))
                .findFirst()
                .orElseThrow();
        pictures.put(path, picture);
        String name = String.valueOf(path.getFileName());
        add(
                CLICK_PICTURE,
                (clicks == 1 && button.equals("primary")) ? new Object[] {name} : new Object[] {name, button, clicks});
    }

    /** Places are within the window, or on the desktop if there is none. */
    void atPlaces(
            Optional<Look> look, String function, @Nullable String button, List<Point> places, List<Object> more) {
        Point origin = look.map(seen -> seen.client().origin()).orElse(Point.ZERO);
        Stream<Object> numbers =
                places.stream().map(place -> place.minus(origin)).flatMap(place -> Stream.of(place.x(), place.y()));
        look.ifPresentOrElse(this::use, () -> add("Opt", "MouseCoordMode", 1));
        add(
                function,
                Stream.of(Stream.<Object>ofNullable(button), numbers, more.stream())
                        .flatMap(part -> part)
                        .toArray());
        if (look.isEmpty()) {
            add("Opt", "MouseCoordMode", 2);
        }
    }

    void turnWheel(Optional<Look> look, InputEvent.Wheel wheel) {
        String direction = wheel.isUp() ? "up" : "down";
        if (lastTurn.equals(direction)
                && look.filter(seen -> !seen.isOf(current)).isEmpty()) {
            lines.remove(lines.size() - 1);
        } else {
            atPlaces(look, "MouseMove", null, List.of(wheel.place()), List.of());
            turns = 0;
        }
        add("MouseWheel", direction, ++turns);
        lastTurn = direction;
    }

    String text() {
        List<String> head = new ArrayList<>(
                List.of("; Recorded with \"tappet record\". Start the programs that it uses before running it."));
        notes.forEach(note -> head.add("; " + note));
        if (!pictures.isEmpty()) {
            head.add("#include <ImageSearch_UDF.au3>");
        }
        head.addAll(List.of("", "Global Const $TIMEOUT = 30 ; Seconds"));
        if (called.stream().anyMatch(function -> function.startsWith("Mouse"))) {
            head.add("Opt(\"MouseCoordMode\", 2) ; Within the active window");
        }
        Stream<String> helpers = HELPERS.entrySet().stream()
                .filter(helper -> called.contains(helper.getKey()))
                .map(Map.Entry::getValue);
        return Stream.of(
                        Stream.of(String.join("\n", head) + "\n", String.join("\n", lines) + "\n"),
                        helpers,
                        Stream.of(GIVE_UP))
                .flatMap(part -> part)
                .collect(Collectors.joining("\n"));
    }

    private Code variableOf(Look look) {
        return Objects.requireNonNull(variables.get(look.window().handle()));
    }

    private String call(String function, Object... arguments) {
        called.add(function);
        return Stream.of(arguments)
                .map(argument -> argument instanceof Code code
                        ? code.source
                        : argument instanceof String text ? quoted(text) : argument.toString())
                .collect(Collectors.joining(", ", function + "(", ")"));
    }

    private String newName(Window window) {
        String words = wordsOf(window.title())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        String stem = words.isEmpty() ? "window" : Character.toLowerCase(words.charAt(0)) + words.substring(1);
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + number)
                .filter(name -> names.add(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<String> wordsOf(String text) {
        return Stream.of(Normalizer.normalize(text, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .toLowerCase(Locale.ROOT)
                        .split("[^a-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .limit(LONGEST_NAME);
    }

    /** A title alone would also fit any other program's window whose title starts with it. */
    private static String titleOf(Window window) {
        String kind = window.classNames().get(0);
        // Such a class on Windows holds numbers that change with each start.
        boolean isLasting = !kind.isEmpty() && !kind.matches("Afx.*|WindowsForms.*|HwndWrapper.*|ATL:.*");
        return "[TITLE:" + Selectors.escaped(window.title()) + (isLasting ? "; CLASS:" + Selectors.escaped(kind) : "")
                + "]";
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"").replace("\r", "\" & @CR & \"").replace("\n", "\" & @LF & \"") + '"';
    }
}
