package dev.tappet.lang.check;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.Diagnostic.Severity;
import dev.tappet.lang.source.Faults;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The faults of one check, each once. */
final class Findings implements Faults {
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private boolean rejected;

    @Override
    public void reject(SyntaxError error) {
        rejected = true;
        defer(error);
    }

    @Override
    public void defer(SyntaxError error) {
        error(error.position(), error);
    }

    void error(Position position, ScriptError error) {
        add(Severity.ERROR, position, error.getMessage() + (error.hint() == null ? "" : " (" + error.hint() + ")"));
    }

    @Override
    public void warn(Position position, String message) {
        add(Severity.WARNING, position, message);
    }

    boolean hasRejection() {
        return rejected;
    }

    /** File by file as first met, then by place. */
    List<Diagnostic> sorted() {
        List<String> files =
                diagnostics.stream().map(Diagnostic::file).distinct().toList();
        List<Diagnostic> sorted = new ArrayList<>(diagnostics);
        sorted.sort(Comparator.comparingInt((Diagnostic found) -> files.indexOf(found.file()))
                .thenComparingInt(Diagnostic::line)
                .thenComparingInt(Diagnostic::column));
        return sorted;
    }

    private void add(Severity severity, Position at, String message) {
        diagnostics.add(new Diagnostic(severity, at.file().name(), at.line(), at.column(), message));
    }
}
