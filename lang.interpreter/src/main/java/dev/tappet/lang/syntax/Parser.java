package dev.tappet.lang.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parses the structure of a script, which AutoIt checks before anything runs: its blocks and its functions. */
public final class Parser {
    /** How deep blocks may nest. */
    public static final int DEEPEST = 1000;

    private static final Set<TokenKind> OPENERS = EnumSet.of(
            TokenKind.IF,
            TokenKind.WHILE,
            TokenKind.DO,
            TokenKind.FOR,
            TokenKind.SELECT,
            TokenKind.SWITCH,
            TokenKind.WITH);
    /** Each keyword that ends a run of statements, with the one that it belongs to. */
    private static final Map<TokenKind, String> OWNERS = Map.ofEntries(
            Map.entry(TokenKind.ELSE_IF, "If"),
            Map.entry(TokenKind.ELSE, "If"),
            Map.entry(TokenKind.END_IF, "If"),
            Map.entry(TokenKind.WEND, "While"),
            Map.entry(TokenKind.UNTIL, "Do"),
            Map.entry(TokenKind.NEXT, "For"),
            Map.entry(TokenKind.CASE, "Select or Switch"),
            Map.entry(TokenKind.END_SELECT, "Select"),
            Map.entry(TokenKind.END_SWITCH, "Switch"),
            Map.entry(TokenKind.END_WITH, "With"),
            Map.entry(TokenKind.END_FUNC, "Func"),
            Map.entry(TokenKind.FUNC, ""),
            Map.entry(TokenKind.VOLATILE, ""),
            Map.entry(TokenKind.END, ""));

    private final List<List<Token>> lines;
    private final Faults faults;
    private final boolean interactive;
    private int next;
    private int depth;
    private int loops;

    private Parser(List<List<Token>> lines, Faults faults, boolean interactive) {
        this.lines = lines;
        this.faults = faults;
        this.interactive = interactive;
    }

    /**
     * Parses the statements that a {@link LineReader} gave.
     *
     * @param interactive whether they were typed at a prompt, where any expression is a statement
     * @throws SyntaxError if the blocks do not match
     */
    public static Script parse(List<List<Token>> lines, Faults faults, boolean interactive) {
        return new Parser(lines, faults, interactive).script();
    }

    private Script script() {
        List<Stmt> statements = new ArrayList<>();
        Map<String, FunctionDefinition> functions = new LinkedHashMap<>();
        while (true) {
            statements(statements);
            if (at(TokenKind.END)) {
                return new Script(statements, functions);
            } else if (!at(TokenKind.FUNC) && !at(TokenKind.VOLATILE)) {
                Token stray = lines.get(next).get(0);
                throw new SyntaxError(
                        stray.position(), stray.kind().spelling() + " without " + OWNERS.get(stray.kind()));
            }
            FunctionDefinition function = function();
            FunctionDefinition earlier = functions.putIfAbsent(Names.key(function.name()), function);
            if (earlier != null) {
                faults.reject(new SyntaxError(
                        function.position(),
                        "the function " + function.name() + " is defined twice",
                        "it is also defined at " + earlier.position()));
            }
        }
    }

    private FunctionDefinition function() {
        LineParser line = takeLine();
        line.tokens().skip(TokenKind.VOLATILE);
        Token opener = line.tokens().expect(TokenKind.FUNC);
        Token name = line.tokens().expect(TokenKind.WORD);
        if (Names.isAutoIts(Names.key(name.text()))) {
            faults.reject(
                    new SyntaxError(name.position(), name.text() + " is a built-in function, so it cannot be defined"));
        }
        List<FunctionDefinition.Parameter> parameters = line.parameters();
        List<Stmt> body = statements(new ArrayList<>());
        if (at(TokenKind.END) && !interactive) {
            // AutoIt runs a script whose last function is left open.
            faults.defer(unclosed(opener, TokenKind.END_FUNC));
        } else {
            closeBare(opener, TokenKind.END_FUNC);
        }
        return new FunctionDefinition(name.position(), name.text(), parameters, body);
    }

    /** Adds statements up to a line that ends their run. */
    private List<Stmt> statements(List<Stmt> into) {
        while (!OWNERS.containsKey(upcoming())) {
            boolean opensBlock = OPENERS.contains(upcoming());
            LineParser line = takeLine();
            if (opensBlock) {
                into.add(block(line));
            } else {
                simpleStatement(line, into);
            }
        }
        return into;
    }

    private void simpleStatement(LineParser line, List<Stmt> into) {
        Token first = line.tokens().peek();
        if (loops == 0 && (first.kind() == TokenKind.EXIT_LOOP || first.kind() == TokenKind.CONTINUE_LOOP)) {
            faults.reject(new SyntaxError(first.position(), first.kind().spelling() + " is not inside a loop"));
        }
        line.simpleStatement(into, interactive);
    }

    private Stmt block(LineParser line) {
        Token opener = line.tokens().take();
        Position position = opener.position();
        if (++depth > DEEPEST) {
            throw new SyntaxError(position, "blocks nest more than " + DEEPEST + " deep here");
        }
        List<Stmt> body = new ArrayList<>();
        Stmt block = switch (opener.kind()) {
            case IF -> conditional(opener, line);
            case SELECT, SWITCH -> selection(opener, line);
            case WHILE -> new Stmt.While(position, line.expressionUpTo(TokenKind.END), body);
            case FOR -> line.forHeader(position, body);
            case WITH -> new Stmt.With(position, line.expressionUpTo(TokenKind.END), body);
            default -> doUntil(opener, line);
        };
        if (opener.kind() == TokenKind.WITH) {
            statements(body);
            closeBare(opener, TokenKind.END_WITH);
        } else if (opener.kind() == TokenKind.WHILE || opener.kind() == TokenKind.FOR) {
            loopBody(body);
            closeBare(opener, opener.kind() == TokenKind.FOR ? TokenKind.NEXT : TokenKind.WEND);
        }
        depth--;
        return block;
    }

    private List<Stmt> loopBody(List<Stmt> into) {
        loops++;
        statements(into);
        loops--;
        return into;
    }

    private Stmt doUntil(Token opener, LineParser line) {
        requireEnd(line);
        List<Stmt> body = loopBody(new ArrayList<>());
        return new Stmt.DoUntil(
                opener.position(), body, close(opener, TokenKind.UNTIL).expressionUpTo(TokenKind.END));
    }

    private Stmt conditional(Token opener, LineParser line) {
        Position position = opener.position();
        Expr condition = condition(opener, line);
        List<Stmt> body = new ArrayList<>();
        List<Stmt.Branch> branches = new ArrayList<>();
        branches.add(new Stmt.Branch(position, condition, body));
        Token after = line.tokens().peek();
        if (after.kind() != TokenKind.END) {
            if (OPENERS.contains(after.kind()) || OWNERS.containsKey(after.kind())) {
                throw new SyntaxError(
                        after.position(), after.kind().spelling() + " cannot follow Then in the same line");
            }
            simpleStatement(line, body);
            return new Stmt.If(position, branches, List.of());
        }
        statements(body);
        while (at(TokenKind.ELSE_IF)) {
            branches.add(elseIf(takeLine()));
        }
        List<Stmt> otherwise = new ArrayList<>();
        if (at(TokenKind.ELSE)) {
            closeBare(opener, TokenKind.ELSE);
            statements(otherwise);
        }
        closeBare(opener, TokenKind.END_IF);
        return new Stmt.If(position, branches, otherwise);
    }

    private Stmt.Branch elseIf(LineParser line) {
        Token keyword = line.tokens().take();
        Expr condition = condition(keyword, line);
        if (!line.tokens().at(TokenKind.END)) {
            SyntaxError error = line.tokens().unexpected("the end of the line after ElseIf ... Then");
            faults.defer(error);
            condition = new Expr.Malformed(error);
        }
        return new Stmt.Branch(keyword.position(), condition, statements(new ArrayList<>()));
    }

    private Expr condition(Token keyword, LineParser line) {
        int start = line.tokens().mark();
        if (!line.tokens().seek(TokenKind.THEN)) {
            Position end = line.tokens().peek().position();
            faults.reject(new SyntaxError(end, keyword.kind().spelling() + " needs Then after its condition"));
            return new Expr.Literal(end, true);
        }
        line.tokens().reset(start);
        Expr condition = line.expressionUpTo(TokenKind.THEN);
        line.tokens().take();
        return condition;
    }

    private Stmt selection(Token opener, LineParser line) {
        boolean isSwitch = opener.kind() == TokenKind.SWITCH;
        Expr subject = isSwitch ? line.expressionUpTo(TokenKind.END) : null;
        requireEnd(line);
        // AutoIt passes over whatever stands before the first Case.
        statements(new ArrayList<>());
        List<Stmt.Case> cases = new ArrayList<>();
        while (at(TokenKind.CASE)) {
            LineParser header = takeLine();
            Position position = header.tokens().take().position();
            cases.add(new Stmt.Case(position, header.matches(isSwitch), statements(new ArrayList<>())));
        }
        closeBare(opener, isSwitch ? TokenKind.END_SWITCH : TokenKind.END_SELECT);
        if (cases.isEmpty()) {
            SyntaxError error =
                    new SyntaxError(opener.position(), opener.kind().spelling() + " needs at least one Case");
            faults.defer(error);
            return Stmt.failing(error);
        }
        return new Stmt.Switch(opener.position(), subject, cases);
    }

    private void closeBare(Token opener, TokenKind closer) {
        requireEnd(close(opener, closer));
    }

    private LineParser close(Token opener, TokenKind closer) {
        if (!at(closer)) {
            throw unclosed(opener, closer);
        }
        LineParser line = takeLine();
        line.tokens().take();
        return line;
    }

    private SyntaxError unclosed(Token opener, TokenKind closer) {
        Position position = lines.get(Math.min(next, lines.size() - 1)).get(0).position();
        boolean sameFile = position.file().equals(opener.position().file());
        String message = "the " + opener.kind().spelling()
                + (sameFile ? " on line " + opener.position().line() : " at " + opener.position())
                + " has no " + closer.spelling();
        return at(TokenKind.END)
                ? SyntaxError.unfinished(position, message)
                : new SyntaxError(
                        position, message + " before this " + upcoming().spelling());
    }

    private void requireEnd(LineParser line) {
        if (!line.tokens().at(TokenKind.END)) {
            faults.reject(line.tokens().unexpected("the end of the line"));
        }
    }

    private LineParser takeLine() {
        return new LineParser(new Tokens(lines.get(next++)), faults);
    }

    private boolean at(TokenKind kind) {
        return upcoming() == kind;
    }

    private TokenKind upcoming() {
        return next < lines.size() ? lines.get(next).get(0).kind() : TokenKind.END;
    }
}
