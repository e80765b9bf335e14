package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.tool.ScriptLine;
import dev.tappet.api.tool.TracedRun;
import dev.tappet.api.tool.Tracer;
import dev.tappet.api.value.Reference;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a tracer what a run does, and shows it the run's inside. Traced code keeps all its variables in frames. */
public final class Tracing implements TracedRun {
    /** A line in compiled code, and the function that it is in. */
    public record Point(ScriptLine line, @Nullable FunctionDefinition function) {}

    private final Run run;
    private final Tracer tracer;
    private final Map<SourceFile, ScriptLine.Source> sources = new HashMap<>();
    private Supplier<List<Position>> positions = List::of;
    private int errorsSeen;
    private boolean inTracer;

    public Tracing(Run run, Tracer tracer) {
        this.run = run;
        this.tracer = tracer;
    }

    /** {@code traceable} gives the place of each line that can be reached. */
    public void start(Supplier<List<Position>> traceable) {
        positions = traceable;
        tell(() -> tracer.started(this));
    }

    public Point point(Position position, @Nullable FunctionDefinition function) {
        return new Point(lineAt(position), function);
    }

    /** Compiled code calls it before each line. */
    public void reach(Point point) {
        noteError();
        Objects.requireNonNull(run.frame()).point = point;
        if (!inTracer) {
            tell(() -> tracer.reached(point.line()));
        }
    }

    /** Compiled code calls it after each simple statement. */
    public void noteError() {
        if (!inTracer && errorsSeen != run.errorsSet()) {
            errorsSeen = run.errorsSet();
            if (run.error() != 0) {
                tell(() -> tracer.errorSet(run.error()));
            }
        }
    }

    public void failed(String message) {
        try {
            tell(() -> tracer.failed(message));
        } catch (RunEnded e) {
            // It was stopped while the tracer looked, and is ending anyway.
        }
    }

    @Override
    public List<Call> stack() {
        List<Call> calls = new ArrayList<>();
        for (Frame frame = run.frame(); frame != null; frame = frame.caller()) {
            // A call that is still working out its defaults has reached no line.
            if (frame.point != null) {
                calls.add(new TracedCall(run, frame, frame.point));
            }
        }
        return calls;
    }

    @Override
    public int depth() {
        return run.depth;
    }

    @Override
    public int handlers() {
        return run.handlers();
    }

    @Override
    public Map<String, Reference> globals() {
        Map<String, Reference> globals = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        run.globals()
                .declaredNames()
                .forEach(name -> globals.put(name, run.globals().variable(name)));
        return globals;
    }

    @Override
    public List<ScriptLine> lines() {
        return positions.get().stream().map(this::lineAt).distinct().toList();
    }

    @Override
    public ScriptContext context() {
        return run;
    }

    @Override
    public void post(Runnable task) {
        run.post(() -> {
            if (!inTracer && !run.isWithinInput()) {
                tell(task);
            }
        });
    }

    @Override
    public void whilePaused(Runnable task) {
        run.whilePaused(task);
    }

    /** Nothing that the tracer evaluates is traced, or interrupted by the script's events. */
    private void tell(Runnable news) {
        inTracer = true;
        run.holdEvents(true);
        try {
            news.run();
        } finally {
            run.holdEvents(false);
            inTracer = false;
            errorsSeen = run.errorsSet();
        }
    }

    private ScriptLine lineAt(Position position) {
        return new ScriptLine(sources.computeIfAbsent(position.file(), Tracing::describe), position.statementLine());
    }

    private static ScriptLine.Source describe(SourceFile source) {
        Path file;
        try {
            file = Path.of(source.fullName());
            file = file.isAbsolute() ? file.toRealPath() : null;
        } catch (IOException | InvalidPathException e) {
            file = null;
        }
        return new ScriptLine.Source(source.name(), file, source.text());
    }
}
