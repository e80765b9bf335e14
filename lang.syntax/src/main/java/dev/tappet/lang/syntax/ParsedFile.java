package dev.tappet.lang.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file, parsed by itself. Its includes are directives, and are not followed. */
public final class ParsedFile {
    private final SourceFile source;
    private final List<SourceLine> lines;
    private final List<Token> asides;
    private final List<Fault> textFaults = new ArrayList<>();
    private @Nullable Script script;

    /** {@code asides} are the tokens that are no part of a line of code. */
    ParsedFile(SourceFile source, List<SourceLine> lines, List<Token> asides, @Nullable Fault openComment) {
        this.source = source;
        this.lines = lines;
        this.asides = asides;
        for (SourceLine line : lines) {
            note(line instanceof CodeLine code ? code.unreadable() : ((Directive) line).unreadable());
        }
        note(openComment);
    }

    /** A file whose lines were made by a translator, rather than read from its text. */
    public static ParsedFile of(SourceFile source, List<SourceLine> lines) {
        return new ParsedFile(source, lines, List.of(), null);
    }

    public SourceFile source() {
        return source;
    }

    /** Its lines of code and its directives, in order. */
    public List<SourceLine> lines() {
        return lines;
    }

    public List<Directive> directives() {
        return lines.stream()
                .filter(Directive.class::isInstance)
                .map(Directive.class::cast)
                .toList();
    }

    /** Its statements and functions. The lines are nested when this is first called. */
    public synchronized Script script() {
        if (script == null) {
            script = Parser.nest(lines);
        }
        return script;
    }

    /** Every token in order, with comments, continuation marks and directives. Only white space lies between them. */
    public List<Token> tokens() {
        List<Token> tokens = new ArrayList<>(asides);
        for (SourceLine line : lines) {
            if (line instanceof CodeLine code) {
                tokens.addAll(code.tokens().subList(0, code.tokens().size() - 1));
            }
        }
        tokens.sort(Comparator.comparingInt(token -> token.span().start()));
        return tokens;
    }

    public List<Token> comments() {
        return asides.stream()
                .filter(token -> token.kind() == TokenKind.COMMENT || token.kind() == TokenKind.COMMENT_BLOCK)
                .toList();
    }

    /** All faults, in the order in which AutoIt looks for them: those of the text, then those of the script. */
    public List<Fault> faults() {
        List<Fault> faults = new ArrayList<>(textFaults);
        faults.addAll(script().faults());
        return faults;
    }

    /** What keeps the text from being read: stray characters, open strings and comments, and malformed includes. */
    public List<Fault> textFaults() {
        return textFaults;
    }

    /** Whether the text asks for another line, and has no fault that none could mend. */
    public boolean isUnfinished() {
        if (textFaults.isEmpty() && endsContinued()) {
            return true;
        }
        for (Fault fault : faults()) {
            if (fault.unfinished() || fault.effect() == Fault.Effect.REJECTED) {
                return fault.unfinished();
            }
        }
        return false;
    }

    private boolean endsContinued() {
        for (Token token : asides) {
            if (token.kind() == TokenKind.CONTINUATION && token.position().line() == source.lineCount()) {
                return true;
            }
        }
        return false;
    }

    private void note(@Nullable Fault fault) {
        if (fault != null) {
            textFaults.add(fault);
        }
    }
}
