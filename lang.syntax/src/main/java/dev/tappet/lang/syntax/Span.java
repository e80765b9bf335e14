package dev.tappet.lang.syntax;

import org.jspecify.annotations.Nullable;

/** A stretch of a file's text, with the place at which a message about it points. */
public final class Span {
    private final SourceFile file;
    private final int start;
    private final int end;
    private final int focus;
    private final int statementLine;
    /** Worked out when it is first asked for, since most never are. */
    private @Nullable Position position;

    Span(SourceFile file, int start, int end, int focus, int statementLine) {
        this.file = file;
        this.start = start;
        this.end = end;
        this.focus = focus;
        this.statementLine = statementLine;
    }

    /** An empty span, for code that was made rather than written. */
    public static Span at(Position position) {
        int offset = position.file().offset(position.line(), position.column());
        Span span = new Span(position.file(), offset, offset, offset, position.statementLine());
        span.position = position;
        return span;
    }

    public SourceFile file() {
        return file;
    }

    /** The offset of the first character in {@link SourceFile#text}. */
    public int start() {
        return start;
    }

    /** The offset after the last character. */
    public int end() {
        return end;
    }

    public Position startPosition() {
        return file.at(start);
    }

    public Position endPosition() {
        return file.at(end);
    }

    /** Where a message points: at the operator of an operation, the name of a function, and mostly at the start. */
    public Position position() {
        Position known = position;
        if (known == null) {
            Position at = file.at(focus);
            known = at.line() == statementLine ? at : new Position(file, at.line(), at.column(), statementLine);
            position = known;
        }
        return known;
    }

    public boolean isEmpty() {
        return start == end;
    }

    /** The text as it is written. */
    public String text() {
        return file.text().substring(start, end);
    }

    @Override
    public String toString() {
        return startPosition() + "+" + (end - start);
    }

    /** This span, widened to take in two more. It stays within its file, although a block need not. */
    Span covering(Span first, Span last) {
        int from = file.equals(first.file) ? Math.min(start, first.start) : start;
        int to = file.equals(last.file) ? Math.max(end, last.end) : end;
        return from == start && to == end ? this : new Span(file, from, to, focus, statementLine);
    }

    Span through(Span last) {
        return covering(this, last);
    }

    /** This stretch, with messages pointing where those about {@code blamed} do. */
    Span pointingAt(Span blamed) {
        return file.equals(blamed.file) ? new Span(file, start, end, blamed.focus, blamed.statementLine) : blamed;
    }

    /** The span of something that is implied at the end of this one, and is blamed on it. */
    Span implied() {
        return new Span(file, end, end, focus, statementLine);
    }

    /** The name that stands {@code skipped} characters after the focus. */
    Span name(int skipped, String name) {
        int from = Math.min(focus + skipped, end);
        return isEmpty() ? this : new Span(file, from, Math.min(from + name.length(), end), from, statementLine);
    }
}
