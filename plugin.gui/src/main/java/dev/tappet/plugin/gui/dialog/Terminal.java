package dev.tappet.plugin.gui.dialog;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.TerminalService;
import dev.tappet.api.system.SystemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** Stands in for dialogs where there is no display. It writes to standard error, so that a script's output stays its own. */
public final class Terminal {
    private static final long PIPE_MILLISECONDS = 100;
    private static final long POLL_MILLISECONDS = 20;
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("[\\p{Cc}&&[^\n\t]]");

    private final ScriptContext context;

    public Terminal(ScriptContext context) {
        this.context = context;
    }

    /** Whether a person is at the other end of standard input. A resident container's terminal is not its scripts'. */
    public boolean isAttended() {
        if (System.getProperty("sun.java.command", "").matches(".*\\.jar serve( .*)?")) {
            return false;
        }
        TerminalService terminal = context.findService(TerminalService.class);
        return terminal != null && terminal.isTerminal();
    }

    /** Prints a title and a text. */
    public void say(String title, String text) {
        print((title.isEmpty() ? "" : "[" + title + "] ") + text + "\n");
    }

    /** Control characters in the text are not obeyed. */
    public void print(String text) {
        try {
            String shown =
                    CONTROL_CHARACTER.matcher(text.replaceAll("\r\n?", "\n")).replaceAll("\uFFFD");
            context.err().write(shown.getBytes(StandardCharsets.UTF_8));
            context.err().flush();
        } catch (IOException e) {
            context.checkStopped();
        }
    }

    /**
     * A line of input. It waits for a person, up to the timeout if that is not 0, but takes from a pipe only what is there.
     */
    public Optional<String> ask(String prompt, int timeoutSeconds) {
        print(prompt);
        boolean attended = isAttended();
        long limit = attended ? (timeoutSeconds > 0 ? timeoutSeconds * 1000L : -1) : PIPE_MILLISECONDS;
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = -1;
        try {
            // With no limit it reads at once, since Ctrl+D ends a read but makes nothing available.
            while ((limit < 0 || context.await(this::hasInput, POLL_MILLISECONDS, limit))
                    && (next = context.in().read()) >= 0
                    && next != '\n') {
                line.write(next);
            }
        } catch (IOException e) {
            context.checkStopped();
        }
        if (!attended || next != '\n') {
            print("\n");
        }
        return next < 0 && line.size() == 0
                ? Optional.empty()
                : Optional.of(line.toString(StandardCharsets.UTF_8).replaceFirst("\r$", ""));
    }

    /** As {@link #ask}, but what a person types is not shown. */
    public Optional<String> askSecret(String prompt, int timeoutSeconds) {
        setEcho(false);
        try {
            return ask(prompt, timeoutSeconds);
        } finally {
            setEcho(true);
        }
    }

    private boolean hasInput() {
        try {
            return context.in().available() > 0;
        } catch (IOException e) {
            return false;
        }
    }

    private void setEcho(boolean shown) {
        if (isAttended()) {
            try {
                context.service(TerminalService.class).setEcho(shown);
            } catch (SystemException e) {
                context.warnOnce(e.getMessage() + ", so a password is shown as it is typed");
            }
        }
    }
}
