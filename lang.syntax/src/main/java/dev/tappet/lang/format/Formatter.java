package dev.tappet.lang.format;

import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Fault;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SourceLine;
import dev.tappet.lang.syntax.Span;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Indents with tabs, and spaces operators and commas. It changes nothing but spaces and tabs outside strings and comments,
 * so each token stays on its line.
 */
public final class Formatter {
    /** How much deeper than its first line the rest of a continued statement stands. */
    private static final int CONTINUED = 2;

    private final SourceFile source;
    private final Map<Integer, List<Token>> tokensByLine = new HashMap<>();
    private final Map<Integer, CodeLine> codeByLine = new HashMap<>();
    private final Spacing spacing = new Spacing();
    private final Set<Integer> faultyLines = new HashSet<>();
    private int depth;

    private Formatter(ParsedFile file) {
        source = file.source();
        for (Token token : file.tokens()) {
            tokensByLine
                    .computeIfAbsent(token.position().line(), line -> new ArrayList<>())
                    .add(token);
        }
        for (SourceLine line : file.lines()) {
            if (line instanceof CodeLine code) {
                codeByLine.put(code.span().position().statementLine(), code);
                spacing.study(code);
            }
        }
        file.faults().forEach(fault -> faultyLines.add(fault.position().statementLine()));
    }

    /** The first fault that keeps a file from being formatted, since its blocks or tokens are then in doubt. */
    public static @Nullable Fault obstacle(ParsedFile file) {
        return file.faults().stream()
                .filter(fault -> fault.effect() == Fault.Effect.REJECTED)
                .findFirst()
                .orElse(null);
    }

    /** The formatted text, which is the text as it was if there is an {@link #obstacle}. */
    public static String format(ParsedFile file) {
        return obstacle(file) == null
                ? new Formatter(file).text()
                : file.source().text();
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        int statementDepth = 0;
        int lastCommentedOut = 0;
        for (int number = 1; number <= source.lineCount(); number++) {
            List<Token> tokens = tokensByLine.getOrDefault(number, List.of());
            int statementLine =
                    tokens.isEmpty() ? number : tokens.get(0).position().statementLine();
            if (!tokens.isEmpty() && tokens.get(0).kind() == TokenKind.COMMENT_BLOCK) {
                lastCommentedOut = tokens.get(0).span().endPosition().line();
            } else if (statementLine == number) {
                statementDepth = enter(codeByLine.get(number));
            }
            String old = source.line(number);
            int indent = statementDepth + (statementLine == number ? 0 : CONTINUED);
            text.append(
                    number <= lastCommentedOut ? old : line(old, tokens, indent, faultyLines.contains(statementLine)));
            text.append(source.text(), source.offset(number, 1) + old.length(), source.offset(number + 1, 1));
        }
        return text.toString();
    }

    /** Returns the depth of a line, and moves to that of the next. */
    private int enter(@Nullable CodeLine code) {
        if (code == null || code.role() == CodeLine.Role.STATEMENT) {
            return depth;
        }
        // A Select is indented twice: once for its cases, and once for their statements.
        int levels = switch (code.keyword()) {
            case SELECT, SWITCH, END_SELECT, END_SWITCH -> 2;
            default -> 1;
        };
        int own = code.role() == CodeLine.Role.OPENS ? depth : depth - levels;
        depth = code.role() == CodeLine.Role.CLOSES ? own : own + levels;
        return own;
    }

    private String line(String old, List<Token> tokens, int indent, boolean faulty) {
        if (tokens.isEmpty()) {
            return isSpace(old) ? "" : old;
        }
        Span first = tokens.get(0).span();
        int lineStart = source.offset(first.position().line(), 1);
        String before = source.text().substring(lineStart, first.start());
        String after = old.substring(tokens.get(tokens.size() - 1).span().end() - lineStart);
        // SciTE comments lines out with ;~ in the first column, and finds them there again.
        if (old.startsWith(";~") || !isSpace(before + after)) {
            return old;
        }
        String asWritten = old.substring(before.length(), old.length() - after.length());
        String spaced = faulty ? asWritten : spacing.join(tokens);
        return "\t".repeat(indent) + (spaced.equals(asWritten) || readsAs(spaced, tokens) ? spaced : asWritten);
    }

    /** New spaces can make a line too long for AutoIt, and missing ones could join two tokens. */
    private static boolean readsAs(String line, List<Token> tokens) {
        List<Token> again = Parser.parse(SourceFile.of("", line)).tokens();
        return again.size() == tokens.size()
                && IntStream.range(0, again.size())
                        .allMatch(i -> again.get(i).kind() == tokens.get(i).kind()
                                && again.get(i).text().equals(tokens.get(i).text()));
    }

    private static boolean isSpace(String text) {
        return text.chars().allMatch(unit -> unit == ' ' || unit == '\t');
    }
}
