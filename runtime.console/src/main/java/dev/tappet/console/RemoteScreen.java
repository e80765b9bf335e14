package dev.tappet.console;

import dev.tappet.api.command.Invocation;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** In the resident container, the terminal of an {@link AttachedConsole}, which edits each line and sends it whole. */
final class RemoteScreen extends PipedScreen {
    static final String CANCELLED = "\u0003";
    static final String ENDED = "\u0004";

    private final Invocation invocation;
    private final String mark;
    private final Supplier<Path> folder;

    /** {@code mark} starts each request for a line, among the errors. No script can guess it. */
    RemoteScreen(Invocation invocation, String mark, Supplier<Path> folder) {
        super(invocation);
        this.invocation = invocation;
        this.mark = mark;
        this.folder = folder;
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public @Nullable String readLine(Prompt prompt) throws Cancelled {
        invocation.out().flush();
        invocation.err().print(mark + " " + prompt + " " + folder.get() + "\n");
        String line = super.readLine(prompt);
        if (CANCELLED.equals(line)) {
            throw new Cancelled();
        }
        return ENDED.equals(line) ? null : line;
    }
}
