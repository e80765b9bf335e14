package dev.tappet.plugin.recorder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.ControlService;
import dev.tappet.api.desktop.Controls;
import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.InputWatch;
import dev.tappet.api.desktop.InputWatchService;
import dev.tappet.api.desktop.Keyboard;
import dev.tappet.api.desktop.KeyboardService;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.Screen;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.desktop.Windows;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code tappet record}. */
@Component
@Subcommand(name = "record", summary = RecordCommand.SUMMARY)
public final class RecordCommand implements Command {
    static final String SUMMARY = "Watches you work, and writes a script that does the same.";

    private static final String STOP_KEY_NAME = "Ctrl+Alt+Esc";
    private static final Chord STOP_KEY = new Chord(Set.of(Modifier.CONTROL, Modifier.ALT), NamedKey.ESCAPE);
    private static final String HELP =
            "Usage: tappet record -o FILE [--force]\n" + SUMMARY + "\n" + STOP_KEY_NAME + """
             stops it, and so do a click on its sign and Ctrl+C.

              -o FILE   The script to write. Any pictures that it needs are saved beside it.
              --force   Replaces FILE if it exists.""";

    private final InputWatchService inputs;
    private final KeyboardService keyboards;
    private final WindowService windows;
    private final ControlService controls;
    private final ScreenService screens;
    private final Bitmaps bitmaps;

    @Activate
    public RecordCommand(
            @Reference InputWatchService inputs,
            @Reference KeyboardService keyboards,
            @Reference(target = WindowService.OF_PLATFORM) WindowService windows,
            @Reference(target = WindowService.OF_PLATFORM) ControlService controls,
            @Reference ScreenService screens,
            @Reference Bitmaps bitmaps) {
        this.inputs = inputs;
        this.keyboards = keyboards;
        this.windows = windows;
        this.controls = controls;
        this.screens = screens;
        this.bitmaps = bitmaps;
    }

    @Override
    public int run(Invocation invocation) {
        List<String> arguments = new ArrayList<>(invocation.arguments());
        if (arguments.contains("--help") || arguments.contains("-h")) {
            invocation.out().println(HELP);
            return 0;
        }
        boolean replaces = arguments.remove("--force");
        if (arguments.size() != 2 || !arguments.get(0).equals("-o")) {
            invocation.err().println("tappet record: name the script to write, with -o FILE\n" + HELP);
            return USAGE;
        }
        Path file = writable(invocation, arguments.get(1), replaces);
        Script script = new Script(file);
        try {
            record(invocation, script);
        } catch (NoDesktopException e) {
            throw new CommandException(e.explanation(), e);
        } finally {
            // What has been recorded is kept, whatever ended the recording.
            if (!script.isEmpty()) {
                save(invocation, script, file);
            }
        }
        if (script.isEmpty()) {
            throw new CommandException("nothing was done during the recording, so no script was written");
        }
        return 0;
    }

    private void record(Invocation invocation, Script script) {
        Map<String, String> environment = invocation.environment();
        try (InputWatch watch = inputs.open(environment)) {
            watch.caveat().ifPresent(caveat -> {
                throw new CommandException(caveat + "; record in an X11 session");
            });
            try (Keyboard keyboard = keyboards.open(environment);
                    Windows open = windows.open(environment);
                    Controls inside = controls.open(environment);
                    Screen screen = screens.open(environment);
                    Sign sign = new Sign("Recording. " + STOP_KEY_NAME + " stops.")) {
                Recorder recorder = new Recorder(new Eyes(open, inside, screen), script);
                // This only keeps the key from the program. If another has it, it is still seen.
                keyboard.claim(STOP_KEY, () -> {});
                invocation.onSignal(signal -> recorder.stop());
                watch.watch(event -> {
                    if (isStop(event, sign)) {
                        recorder.stop();
                    } else {
                        recorder.take(event);
                    }
                });
                recorder.run(() -> {
                    invocation.out().println("Recording. Press " + STOP_KEY_NAME + " to stop.");
                    invocation.out().flush();
                });
            }
        }
    }

    private static boolean isStop(InputEvent event, Sign sign) {
        return event instanceof InputEvent.KeyChange key
                ? new Chord(key.modifiers(), key.key()).equals(STOP_KEY)
                : event instanceof InputEvent.ButtonChange button && button.isDown() && sign.covers(button.place());
    }

    /** Nobody should learn only after their work that it cannot be saved. */
    private static Path writable(Invocation invocation, String name, boolean replaces) {
        Path file = ScriptPaths.resolve(invocation.workingDirectory(), name);
        Path folder = file == null ? null : file.getParent();
        if (file == null
                || folder == null
                || Files.isDirectory(file)
                || !Files.isDirectory(folder)
                || !Files.isWritable(folder)) {
            throw new CommandException(name + " cannot be written; name a file in a folder that you can write to");
        }
        if (Files.exists(file) && !replaces) {
            throw new CommandException(name + " exists already; choose another name, or add --force");
        }
        return file;
    }

    private void save(Invocation invocation, Script script, Path file) {
        try {
            for (Map.Entry<Path, Bitmap> picture : script.pictures().entrySet()) {
                bitmaps.write(picture.getValue(), picture.getKey(), 0);
            }
            AtomicFile.write(file, out -> out.write(script.text().getBytes(UTF_8)));
        } catch (IOException e) {
            invocation.out().print(script.text());
            throw new CommandException(
                    file + " cannot be written, so the script has been printed: " + e.getMessage(), e);
        }
        invocation.out().println("Wrote " + file.getFileName() + ".");
        script.notes().forEach(invocation.out()::println);
    }
}
