package dev.tappet.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.launcher.spi.AttachedCommand;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code console --attach}: the commands run in the resident container, and only the terminal is this process's. */
final class AttachedConsole {
    private final Invocation invocation;
    private final String mark = UUID.randomUUID().toString();
    private volatile Screen.Prompt prompt = Screen.Prompt.COMMAND;
    private volatile Path folder;
    private volatile boolean editing;

    AttachedConsole(Invocation invocation) {
        this.invocation = invocation;
        this.folder = invocation.workingDirectory();
    }

    /** The working folder of the console in the container. */
    Path folder() {
        return folder;
    }

    /** Without a terminal, the streams are passed on as they are. */
    int run(@Nullable Screen terminal) {
        AttachedCommand remote = new AttachedCommand(
                invocation.home(),
                invocation.workingDirectory(),
                terminal == null ? invocation.in() : new Typed(terminal),
                terminal == null ? invocation.out() : new Shown(terminal),
                terminal == null ? invocation.err() : new LineOutput(lines -> showErrors(lines, terminal)));
        invocation.onSignal(signal -> remote.signal(signal == Invocation.Signal.TERMINATE));
        if (terminal != null) {
            terminal.onInterrupt(() -> remote.signal(false));
        }
        try {
            return remote.run(
                    List.of(ConsoleCommand.NAME, ConsoleCommand.IN_RESIDENT + (terminal == null ? "" : mark)),
                    invocation.environment());
        } catch (IOException e) {
            throw new CommandException(String.valueOf(e.getMessage()), e);
        }
    }

    private void showErrors(String lines, Screen terminal) {
        for (String line : lines.lines().toList()) {
            String[] request = line.split(" ", 3);
            if (request[0].equals(mark)) {
                prompt = Screen.Prompt.valueOf(request[1]);
                folder = Path.of(request[2]);
            } else {
                terminal.showError(line + "\n");
            }
        }
    }

    /** The container reads only when it wants a line, and has said just before which. */
    private final class Typed extends InputStream {
        private final Screen terminal;
        private ByteBuffer line = ByteBuffer.allocate(0);

        Typed(Screen terminal) {
            this.terminal = terminal;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            if (!line.hasRemaining()) {
                line = ByteBuffer.wrap((edit() + "\n").getBytes(UTF_8));
            }
            int count = Math.min(length, line.remaining());
            line.get(bytes, offset, count);
            return count;
        }

        private String edit() {
            editing = true;
            try {
                String text = terminal.readLine(prompt);
                return text == null ? RemoteScreen.ENDED : text;
            } catch (Screen.Cancelled e) {
                return RemoteScreen.CANCELLED;
            } finally {
                editing = false;
            }
        }
    }

    /** What comes while a line is being typed is a job's, in whole lines, and goes above that line. */
    private final class Shown extends OutputStream {
        private final LineOutput above;

        Shown(Screen terminal) {
            this.above = new LineOutput(terminal::show);
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (editing) {
                above.write(bytes, offset, length);
            } else {
                invocation.out().write(bytes, offset, length);
                invocation.out().flush();
            }
        }
    }
}
