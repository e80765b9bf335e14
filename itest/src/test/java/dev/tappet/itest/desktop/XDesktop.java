package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * An X server with a window manager, a session bus and a resident container. All tests share one, and each finds it
 * with no windows and the US layout.
 */
final class XDesktop implements BeforeEachCallback, AfterEachCallback {
    /** Every script can print values with {@code Say}, and wait for the test with {@code AwaitTest}. */
    private static final String HELPERS = """

            Func Say($value, $error = @error)
                If IsArray($value) Then
                    Local $text = ""
                    For $element In $value
                        $text &= "," & $element
                    Next
                    $value = StringTrimLeft($text, 1)
                EndIf
                ConsoleWrite($value & ($error ? " error " & $error : "") & @LF)
            EndFunc

            Func AwaitTest($step)
                Say($step)
                While ConsoleRead() = ""
                    Sleep(10)
                WEnd
            EndFunc
            """;

    private static final int ROUNDS_TO_CLOSE = 40;

    private record Shared(Tappet tappet, Map<String, String> environment) implements AutoCloseable {
        @Override
        public void close() {
            tappet.close();
        }
    }

    private final List<Running> started = new ArrayList<>();
    private Tappet tappet;
    private int scripts;

    /** Starts a bare X server for {@code tappet}'s later commands. */
    static Running startServer(Tappet tappet) {
        Running server = tappet.startProgram(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp", "-noreset")
                .awaitOutput("\n");
        Map<String, String> environment = tappet.environment();
        environment
                .keySet()
                .removeIf(name ->
                        name.matches("(XDG|DBUS|AT_SPI|GTK|GDK|LC)_.*|NO_AT_BRIDGE|XAUTHORITY|XMODIFIERS|LANGUAGE"));
        environment.put("DISPLAY", ":" + server.out().strip());
        environment.put("HOME", tappet.folder().toString());
        environment.put("XDG_RUNTIME_DIR", tappet.folder().toString());
        environment.put("GSETTINGS_BACKEND", "memory");
        environment.put("LC_ALL", "C.UTF-8");
        return server;
    }

    static String withHelpers(String source) {
        return source + HELPERS;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Shared shared = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Shared.class, unused -> start(), Shared.class);
        tappet = shared.tappet;
        tappet.environment().clear();
        tappet.environment().putAll(shared.environment);
        // Mousepad offers to restore what an earlier test left unsaved.
        tappet.environment()
                .put(
                        "XDG_DATA_HOME",
                        tappet.folder().resolve("data" + System.nanoTime()).toString());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        started.forEach(Running::kill);
        for (int round = 0; round < ROUNDS_TO_CLOSE; round++) {
            List<String> windows = Pattern.compile("0x\\w+")
                    .matcher(tool("xprop", "-root", "_NET_CLIENT_LIST"))
                    .results()
                    .map(window -> window.group())
                    .toList();
            if (windows.isEmpty()) {
                return;
            }
            windows.forEach(window ->
                    tappet.startProgram("xdotool", "windowkill", window).finish());
        }
        // Openbox can go on listing a window that was destroyed as it appeared, so the next test gets a new desktop.
        context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .remove(Shared.class, Shared.class)
                .close();
    }

    Tappet tappet() {
        return tappet;
    }

    /** Starts a script in the resident container. */
    Running start(String source) {
        Path script = tappet.write("script" + scripts++ + ".au3", "Opt('WinWaitDelay', 0)\n" + withHelpers(source));
        return program(Tappet.COMMAND, "run", "--attach", script);
    }

    /** Runs a script that must succeed without warnings, and returns the lines that it printed. */
    List<String> run(String source) {
        Result result = start(source).finish().succeeded();
        assertThat(result.err()).isEmpty();
        return result.out().lines().toList();
    }

    /** Starts a program that ends with the test. */
    Running program(Object... command) {
        Running running = tappet.startProgram(command);
        started.add(running);
        return running;
    }

    /** Runs a program that must succeed, and returns its output. */
    String tool(Object... command) {
        return tappet.startProgram(command).finish().succeeded().out();
    }

    /** Waits for the window with a title to be active, and returns its id. */
    String awaitActive(String title) {
        Await.until(
                () -> tappet.startProgram("xdotool", "getactivewindow", "getwindowname")
                        .finish()
                        .out()
                        .equals(title + "\n"),
                () -> "the window " + title);
        return tool("xdotool", "getactivewindow").strip();
    }

    /** The keys and buttons that the server has down. */
    List<String> pressed() {
        String state = tool("xinput", "query-state", "Virtual core XTEST keyboard")
                + tool("xinput", "query-state", "Virtual core XTEST pointer");
        return state.lines()
                .map(String::strip)
                .filter(line -> line.endsWith("=down"))
                .toList();
    }

    private static Shared start() {
        Tappet tappet = new Tappet();
        startServer(tappet);
        Running session = tappet.startProgram(
                        "dbus-run-session",
                        "--",
                        "sh",
                        "-c",
                        "/usr/libexec/at-spi-bus-launcher --launch-immediately & echo \"$DBUS_SESSION_BUS_ADDRESS\"; exec openbox --sm-disable --startup 'echo ready'")
                .awaitOutput("ready");
        tappet.environment()
                .put(
                        "DBUS_SESSION_BUS_ADDRESS",
                        session.out().lines().findFirst().orElseThrow());
        Map<String, String> environment = Map.copyOf(tappet.environment());
        // The container has no display of its own: each script brings one.
        tappet.environment().keySet().removeAll(Set.of("DISPLAY", "DBUS_SESSION_BUS_ADDRESS"));
        tappet.serve();
        return new Shared(tappet, environment);
    }
}
