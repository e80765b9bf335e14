package dev.tappet.plugin.spy;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.text.JsonText;
import java.awt.AWTError;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code tappet spy}. */
@Component
@Subcommand(name = "spy", summary = "Shows the window and control under the pointer, and how a script names them.")
public final class SpyCommand implements Command {
    private static final String HELP = """
            Usage: tappet spy [--json]
            Shows the window and control under the pointer, and how a script names them.
            Ctrl+Alt+F freezes the display, and thaws it again.

              --json   Prints every window with its controls once, and opens no window.""";
    private static final Chord FREEZE_KEY = new Chord(Set.of(Modifier.CONTROL, Modifier.ALT), new Key.Symbol('f'));
    private static final long LOOK_MILLISECONDS = 100;

    private final Services services;

    @Activate
    public SpyCommand(@Reference Services services) {
        this.services = services;
    }

    @Override
    public int run(Invocation invocation) {
        List<String> arguments = invocation.arguments();
        if (arguments.contains("--help") || arguments.contains("-h")) {
            invocation.out().println(HELP);
            return 0;
        }
        if (!arguments.isEmpty() && !arguments.equals(List.of("--json"))) {
            invocation.err().println("tappet spy: cannot use " + String.join(" ", arguments) + "\n" + HELP);
            return USAGE;
        }
        try (Windows windows = services.windows(invocation);
                Controls controls = services.controls(invocation)) {
            windows.caveat().ifPresent(caveat -> invocation.err().println("tappet spy: " + caveat));
            if (arguments.isEmpty()) {
                watch(invocation, windows, controls);
            } else {
                invocation.out().println(JsonText.of(Map.of("windows", WindowTree.read(windows, controls))));
            }
            return 0;
        } catch (NoDesktopException e) {
            throw new CommandException(e.explanation(), e);
        }
    }

    private void watch(Invocation invocation, Windows windows, Controls controls) {
        try (Mouse mouse = services.mouse(invocation);
                Screen screen = services.screen(invocation);
                Keyboard keyboard = services.keyboard(invocation);
                Clipboard clipboard = services.clipboard(invocation)) {
            CompletableFuture<SpyWindow> opened = new CompletableFuture<>();
            AtomicReference<String> toCopy = new AtomicReference<>("");
            boolean hasKey = keyboard.claim(
                            FREEZE_KEY,
                            () -> SwingUtilities.invokeLater(() -> opened.join().toggleFreeze()))
                    .isPresent();
            SpyWindow window =
                    open(hasKey ? "Freeze (Ctrl+Alt+F)" : "Freeze (another program has Ctrl+Alt+F)", toCopy::set);
            opened.complete(window);
            invocation.onSignal(signal -> SwingUtilities.invokeLater(window::close));
            Probe probe = new Probe(windows, controls, mouse, screen);
            try {
                while (window.isOpen() && !Thread.currentThread().isInterrupted()) {
                    if (!window.isFrozen()) {
                        probe.look().ifPresent(fields -> SwingUtilities.invokeLater(() -> window.show(fields)));
                    }
                    Optional.ofNullable(toCopy.getAndSet(""))
                            .filter(text -> !text.isEmpty())
                            .ifPresent(clipboard::setText);
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOOK_MILLISECONDS));
                }
            } finally {
                SwingUtilities.invokeLater(window::close);
            }
        }
    }

    private static SpyWindow open(String freezeLabel, Consumer<String> copy) {
        try {
            return CompletableFuture.supplyAsync(() -> new SpyWindow(freezeLabel, copy), SwingUtilities::invokeLater)
                    .join();
        } catch (CompletionException | AWTError | LinkageError e) {
            throw new CommandException(
                    "this Java cannot show windows here; install one that is not headless, or use: tappet spy --json",
                    e);
        }
    }
}
