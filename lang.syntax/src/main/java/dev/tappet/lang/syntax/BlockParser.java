package dev.tappet.lang.syntax;

import dev.tappet.lang.syntax.CodeLine.Role;
import dev.tappet.lang.syntax.Fault.Effect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Nests parsed lines into blocks and functions. Where they do not match, it guesses what was meant, so that one slip is
 * one fault and the rest of the tree stays whole.
 */
final class BlockParser {
    private final List<Stmt> statements = new ArrayList<>();
    private final List<FunctionDefinition> definitions = new ArrayList<>();
    private final Map<String, FunctionDefinition> functions = new LinkedHashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<OpenBlock> open = new ArrayList<>();
    private int loops;

    Script script(List<? extends SourceLine> lines) {
        CodeLine last = null;
        for (SourceLine line : lines) {
            if (line instanceof CodeLine code) {
                last = code;
                add(code);
                if (isTooDeep()) {
                    reject(code, "blocks nest more than " + Parser.DEEPEST + " deep here");
                    last = null;
                    break;
                }
            }
        }
        while (!open.isEmpty()) {
            if (last != null && !isDoubtful(innermost())) {
                // AutoIt runs a script whose last function is left open.
                Effect effect = innermost().keyword() == TokenKind.FUNC ? Effect.FATAL_IF_REACHED : Effect.REJECTED;
                faults.add(new Fault(first(last), unclosed(last), null, effect, true));
            }
            close(null);
        }
        return new Script(statements, definitions, functions, faults);
    }

    private void add(CodeLine line) {
        if (line.role() == Role.STATEMENT) {
            statement(line);
        } else if (line.role() == Role.OPENS) {
            if (line.keyword() == TokenKind.FUNC && !open.isEmpty()) {
                makeWayForFunction(line);
            }
            open.add(new OpenBlock(line, faults));
            loops += innermost().isLoop() ? 1 : 0;
        } else {
            divideOrClose(line);
        }
        if (!line.faults().isEmpty()) {
            faults.addAll(line.faults());
        }
    }

    /** An indented function was put within the open blocks, which go on after it. Otherwise their ends are missing. */
    private void makeWayForFunction(CodeLine line) {
        if (column(line) > column(open.get(0).header())) {
            rejectUnclosed(line);
            return;
        }
        while (!open.isEmpty()) {
            closeBefore(line);
        }
    }

    private void statement(CodeLine line) {
        TokenKind keyword = line.keyword();
        if (loops == 0 && (keyword == TokenKind.IF || isLoopJump(keyword))) {
            refuseLoopJump(line);
        }
        List<Stmt> body = body();
        for (Node node : line.nodes()) {
            body.add((Stmt) node);
        }
    }

    private void refuseLoopJump(CodeLine line) {
        Token first = line.tokens().get(line.keyword() == TokenKind.IF ? line.indexOf(TokenKind.THEN) + 1 : 0);
        if (isLoopJump(first.kind())) {
            faults.add(new Fault(first.span(), first.kind().spelling() + " is not inside a loop", Effect.REJECTED));
        }
    }

    private void divideOrClose(CodeLine line) {
        int owner = ownerOf(line);
        if (owner >= 0) {
            while (open.size() - 1 > owner) {
                closeBefore(line);
            }
            if (line.role() == Role.DIVIDES) {
                innermost().divide(line);
            } else {
                close(line);
            }
        } else if (isWrongCloser(line)) {
            rejectUnclosed(line);
            close(line);
        } else {
            String opener = line.keyword() == TokenKind.CASE
                    ? "Select or Switch"
                    : OpenBlock.openerOf(line.keyword()).spelling();
            reject(line, line.keyword().spelling() + " without " + opener);
        }
    }

    /** The place in {@link #open} of the block that a line divides or closes, or -1. */
    private int ownerOf(CodeLine line) {
        for (int i = open.size() - 1; i >= 0; i--) {
            OpenBlock block = open.get(i);
            if (block.owns(line) && !(isDoubtful(block) && column(line) < column(block.header()))) {
                return i;
            }
        }
        return -1;
    }

    /** Whether a closing line that no block owns stands where the innermost block's should. */
    private boolean isWrongCloser(CodeLine line) {
        return line.role() == Role.CLOSES
                && !open.isEmpty()
                && innermost().keyword() != TokenKind.FUNC
                && column(line) == column(innermost().header());
    }

    /** An {@code If} without {@code Then} has been refused already, and may have been meant as one line. */
    private static boolean isDoubtful(OpenBlock block) {
        return block.keyword() == TokenKind.IF
                && block.header().isFaulty()
                && block.header().indexOf(TokenKind.THEN) < 0;
    }

    private void closeBefore(CodeLine line) {
        if (!isDoubtful(innermost())) {
            rejectUnclosed(line);
        }
        close(null);
    }

    private void close(@Nullable CodeLine closer) {
        OpenBlock block = open.remove(open.size() - 1);
        loops -= block.isLoop() ? 1 : 0;
        Node node = block.close(closer);
        if (node instanceof FunctionDefinition function) {
            define(function);
        } else {
            body().add((Stmt) node);
        }
    }

    private void define(FunctionDefinition function) {
        definitions.add(function);
        FunctionDefinition earlier =
                function.name().isEmpty() ? null : functions.putIfAbsent(Names.key(function.name()), function);
        if (earlier != null) {
            faults.add(new Fault(
                    function.nameSpan(),
                    "the function " + function.name() + " is defined twice",
                    "it is also defined at " + earlier.position(),
                    Effect.REJECTED,
                    false));
        }
    }

    /** Says, at {@code line}, that the innermost block is still open. */
    private String unclosed(CodeLine line) {
        OpenBlock block = innermost();
        Position opened = first(block.header()).position();
        boolean sameFile = opened.file().equals(first(line).file());
        return "the " + block.keyword().spelling() + (sameFile ? " on line " + opened.line() : " at " + opened)
                + " has no " + block.closer().spelling();
    }

    private boolean isTooDeep() {
        // A function is no level of nesting.
        return !open.isEmpty() && open.size() - (open.get(0).keyword() == TokenKind.FUNC ? 1 : 0) > Parser.DEEPEST;
    }

    private OpenBlock innermost() {
        return open.get(open.size() - 1);
    }

    private List<Stmt> body() {
        return open.isEmpty() ? statements : innermost().body();
    }

    private void rejectUnclosed(CodeLine line) {
        reject(line, unclosed(line) + " before this " + line.keyword().spelling());
    }

    private void reject(CodeLine line, String message) {
        faults.add(new Fault(first(line), message, Effect.REJECTED));
    }

    private static boolean isLoopJump(TokenKind kind) {
        return kind == TokenKind.EXIT_LOOP || kind == TokenKind.CONTINUE_LOOP;
    }

    private static Span first(CodeLine line) {
        return line.tokens().get(0).span();
    }

    private static int column(CodeLine line) {
        return first(line).position().column();
    }
}
