package dev.tappet.plugin.debugger;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.tool.ScriptLine;
import dev.tappet.api.tool.TracedRun;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.jspecify.annotations.Nullable;

/** The other end of a session: what is sent to it unasked, and the numbers by which it knows things. */
final class Editor {
    /** A script has one thread. */
    static final int THREAD = 1;

    private final List<ScriptLine.Source> sources = new CopyOnWriteArrayList<>();
    private final Map<Path, String> spellings = new ConcurrentHashMap<>();
    private final AtomicInteger lastReference = new AtomicInteger();
    private @Nullable IDebugProtocolClient client;
    private volatile int lineShift;
    private volatile int firstColumn = 1;

    void connect(IDebugProtocolClient remote) {
        client = remote;
    }

    void learn(InitializeRequestArguments habits) {
        lineShift = Boolean.FALSE.equals(habits.getLinesStartAt1()) ? 1 : 0;
        firstColumn = Boolean.FALSE.equals(habits.getColumnsStartAt1()) ? 0 : 1;
    }

    /** What to add to its line numbers to get the script's. */
    int lineShift() {
        return lineShift;
    }

    /** No number is used twice, so one from an earlier stop cannot mean something else. */
    int newReference() {
        return lastReference.incrementAndGet();
    }

    StackFrame frame(int id, TracedRun.Call call) {
        ScriptLine.Source code = call.line().source();
        Path file = code.file();
        Source source = new Source();
        source.setName(file == null ? code.name() : String.valueOf(file.getFileName()));
        if (file == null) {
            if (!sources.contains(code)) {
                sources.add(code);
            }
            source.setSourceReference(sources.indexOf(code) + 1);
        } else {
            source.setPath(spellings.getOrDefault(file, file.toString()));
        }
        StackFrame frame = new StackFrame();
        frame.setId(id);
        frame.setName(call.function().isEmpty() ? "(the main script)" : call.function());
        frame.setSource(source);
        frame.setLine(call.line().number() - lineShift);
        frame.setColumn(firstColumn);
        return frame;
    }

    /** The real path of a file that the editor names. Frames then have the editor's spelling, which may lead through a link. */
    Path fileNamed(String path) {
        Path file = Targets.real(Path.of(path).toAbsolutePath());
        if (Path.of(path).isAbsolute()) {
            spellings.put(file, path);
        }
        return file;
    }

    /** Code that has no file, by the number that a frame gave it. */
    ScriptLine.Source source(int reference) {
        if (reference < 1 || reference > sources.size()) {
            throw new CommandException("there is no source with the number " + reference);
        }
        return sources.get(reference - 1);
    }

    void initialized() {
        client().initialized();
    }

    void stopped(String reason, @Nullable String problem) {
        StoppedEventArguments event = new StoppedEventArguments();
        event.setReason(reason);
        event.setText(problem);
        event.setThreadId(THREAD);
        event.setAllThreadsStopped(true);
        client().stopped(event);
    }

    void ended(int exitCode) {
        ExitedEventArguments event = new ExitedEventArguments();
        event.setExitCode(exitCode);
        client().exited(event);
        client().terminated(new TerminatedEventArguments());
    }

    void log(String line) {
        print("console", line + "\n");
    }

    /** A stream of the script, whose text the editor shows under a category. */
    OutputStream stream(String category) {
        CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
        return new OutputStream() {
            /** The start of a character whose end is still to come. */
            private ByteBuffer rest = ByteBuffer.allocate(0);

            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                rest = ByteBuffer.allocate(rest.remaining() + length)
                        .put(rest)
                        .put(bytes, offset, length)
                        .flip();
                CharBuffer text = CharBuffer.allocate(rest.remaining());
                decoder.decode(rest, text, false);
                if (text.position() > 0) {
                    print(category, text.flip().toString());
                }
            }
        };
    }

    private void print(String category, String text) {
        OutputEventArguments event = new OutputEventArguments();
        event.setCategory(category);
        event.setOutput(text);
        client().output(event);
    }

    private IDebugProtocolClient client() {
        return Objects.requireNonNull(client);
    }
}
