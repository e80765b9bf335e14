package dev.tappet.plys;

import dev.tappet.api.dialect.TranslationError;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.Terms;
import dev.tappet.dialect.TreeReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the keywords that indentation implies, such as {@code EndIf}, and refuses indentation that misleads. */
final class Blocks {
    private final Deque<Statement> open = new ArrayDeque<>();
    private final Deque<Integer> levels = new ArrayDeque<>(List.of(0));
    private final Deque<Statement> directives = new ArrayDeque<>();
    private final List<Statement> result = new ArrayList<>();
    private @Nullable Statement previous;

    private Blocks() {}

    static List<Statement> closed(List<Statement> statements) {
        Blocks blocks = new Blocks();
        for (Statement statement : statements) {
            if (statement.directive().isEmpty()) {
                blocks.add(statement);
            } else {
                blocks.directives.add(statement);
            }
        }
        while (!blocks.open.isEmpty()) {
            blocks.close();
        }
        blocks.result.addAll(blocks.directives);
        return blocks.result;
    }

    private void add(Statement statement) {
        checkLevel(statement);
        int indent = statement.indent();
        while (!open.isEmpty() && open.getFirst().indent() >= indent && !continues(open.getFirst(), statement)) {
            close();
        }
        result.addAll(directives);
        directives.clear();
        // Do is closed by its Until, wherever that stands.
        if ((statement.isCloser() && !statement.first().is("Until")) || isElse(statement)) {
            if (open.isEmpty() || !continues(open.getFirst(), statement)) {
                throw misplaced(statement);
            } else if (statement.isCloser()) {
                open.pop();
            }
        } else if (statement.first().is("Case") && (open.isEmpty() || !isSelection(open.getFirst()))) {
            throw new TranslationError(statement.place(), "case must be indented under a select or a switch");
        } else if (opensBlock(statement)) {
            open.push(statement);
        }
        result.add(statement);
        previous = statement;
    }

    private void checkLevel(Statement statement) {
        int indent = statement.indent();
        Statement before = previous;
        boolean needsBody = before != null && (opensBlock(before) || isElse(before));
        if (indent > levels.getFirst()) {
            boolean allowed = needsBody
                    || (before != null
                            && (before.first().is("Do") || before.first().is("Case")))
                    || hasHeading(statement);
            if (!allowed) {
                throw new TranslationError(
                        statement.place(),
                        "this line is indented, but the one before it opens no block",
                        "indent it by " + levels.getFirst() + ", or put a comment above it as a heading");
            }
            levels.push(indent);
            return;
        } else if (before != null && needsBody && !mayBeEmpty(before, statement)) {
            throw new TranslationError(
                    statement.place(),
                    "expected an indented block after the " + Terms.text(List.of(before.first())) + " on line "
                            + before.place().line(),
                    "for an empty block, indent a comment; to close blocks by keyword, add: #plys noindent");
        }
        int deeper = indent;
        while (levels.getFirst() > indent) {
            deeper = levels.pop();
        }
        if (levels.getFirst() != indent) {
            throw new TranslationError(
                    statement.place(),
                    "this line's indentation of " + indent + " matches no block around it",
                    "indent it by " + levels.getFirst() + " or by " + deeper + "; a tab counts as 4 spaces");
        }
    }

    /** People indent lines under a comment or a {@code #region} to show that they belong together. */
    private boolean hasHeading(Statement statement) {
        int after = previous == null ? 0 : previous.place().line();
        return commentIndents(after, statement).anyMatch(indent -> indent < statement.indent());
    }

    /** The indentation of each comment and directive between a line and a statement. */
    private static IntStream commentIndents(int after, Statement statement) {
        return IntStream.range(after + 1, statement.place().line())
                .mapToObj(statement.place().source()::line)
                .filter(line -> line.strip().matches("[;#].*"))
                .mapToInt(TreeReader::indentOf);
    }

    /** A block may have no statements where that cannot be a slip. */
    private static boolean mayBeEmpty(Statement opener, Statement next) {
        if (next.isCloser()
                || isElse(next)
                || (opener.first().is("Func") && next.first().is("Func"))) {
            return true;
        }
        return commentIndents(opener.place().line(), next).anyMatch(indent -> indent > opener.indent());
    }

    private void close() {
        Statement opener = open.pop();
        while (!directives.isEmpty() && directives.getFirst().indent() > opener.indent()) {
            result.add(directives.removeFirst());
        }
        result.add(Statement.of(Objects.requireNonNull(previous).place(), opener.closer()));
    }

    private static TranslationError misplaced(Statement statement) {
        return new TranslationError(
                statement.place(),
                "this " + Terms.text(List.of(statement.first())) + " belongs to no block at its indentation",
                "indent it as the line that opens its block");
    }

    private static boolean continues(Statement opener, Statement statement) {
        return opener.indent() == statement.indent()
                && (statement.first().is(opener.closer()) || (opener.first().is("If") && isElse(statement)));
    }

    private static boolean opensBlock(Statement statement) {

        return !statement.closer().isEmpty() && !statement.first().is("Do");
    }

    private static boolean isElse(Statement statement) {
        return statement.first().is("Else") || statement.first().is("ElseIf");
    }

    private static boolean isSelection(Statement opener) {
        return opener.first().is("Select") || opener.first().is("Switch");
    }
}
