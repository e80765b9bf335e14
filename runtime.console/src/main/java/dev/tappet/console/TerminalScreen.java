package dev.tappet.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.Invocation;
import dev.tappet.core.command.InterruptibleInput;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jspecify.annotations.Nullable;

/** A terminal, with line editing, history and completion. */
final class TerminalScreen implements Screen {
    // Held here because a logger that no one refers to forgets its level.
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    private final Terminal terminal;
    private final LineReader reader;
    private final Completion completion;
    private final boolean coloured;

    private TerminalScreen(Terminal terminal, Invocation invocation, Completion completion) {
        this.terminal = terminal;
        this.completion = completion;
        this.coloured = invocation.environment().getOrDefault("NO_COLOR", "").isEmpty();
        this.reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(Words.parser())
                .completer(completion)
                .variable(LineReader.HISTORY_FILE, invocation.home().resolve("history"))
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
    }

    /** The process's terminal, or {@code null} if its input or output goes elsewhere. */
    static @Nullable Screen open(Invocation invocation, Completion completion) {
        if (!invocation.isDebug()) {
            JLINE_LOG.setLevel(Level.OFF);
        }
        // JLine looks for its providers with the thread's class loader.
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(Terminal.class.getClassLoader());
        try {
            Terminal terminal = TerminalBuilder.builder()
                    .system(true)
                    .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                    .providers("jni,exec")
                    .dumb(false)
                    .encoding(UTF_8)
                    .build();
            return new TerminalScreen(terminal, invocation, completion);
        } catch (IOException | IllegalStateException e) {
            return null;
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public @Nullable String readLine(Prompt prompt) throws Cancelled {
        completion.expect(prompt);
        String text = switch (prompt) {
            case COMMAND -> "tappet> ";
            case CODE -> "au3> ";
            case MORE_CODE -> "...> ";
        };
        try {
            return reader.readLine(paint(text, AttributedStyle.CYAN));
        } catch (UserInterruptException e) {
            throw new Cancelled();
        } catch (EndOfFileException | IOError e) {
            return null;
        }
    }

    /** The terminal is opened anew, since JLine's reading cannot be interrupted and would take the next command's keys. */
    @Override
    public InputStream input() {
        try {
            return new InterruptibleInput(new FileInputStream(File.separatorChar == '/' ? "/dev/tty" : "CONIN$"));
        } catch (FileNotFoundException e) {
            return InputStream.nullInputStream();
        }
    }

    @Override
    public void show(String lines) {
        reader.printAbove(lines);
    }

    @Override
    public void showError(String lines) {
        reader.printAbove(paint(lines.stripTrailing(), AttributedStyle.RED));
    }

    @Override
    public void onInterrupt(Runnable handler) {
        terminal.handle(Terminal.Signal.INT, signal -> {
            // Ends the line on which the terminal has echoed ^C.
            terminal.writer().println();
            terminal.flush();
            handler.run();
        });
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException e) {
            // The terminal has gone, so there is nothing to restore.
        }
    }

    private String paint(String text, int colour) {
        return coloured
                ? new AttributedString(text, AttributedStyle.DEFAULT.foreground(colour)).toAnsi(terminal)
                : text;
    }
}
