package dev.tappet.plugin.editor;

import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.SourceLine;
import dev.tappet.lang.syntax.Stmt;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import dev.tappet.plugin.editor.Use.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every name in one file. They are taken from its tokens, so those in a half-written line are there too. */
final class NameIndex {
    /** The built-ins that take a function's name as text, each with the place of that argument. */
    private static final Map<String, Integer> TAKE_FUNCTION = Map.ofEntries(
            Map.entry("ADLIBREGISTER", 0),
            Map.entry("ADLIBUNREGISTER", 0),
            Map.entry("CALL", 0),
            Map.entry("DLLCALLBACKREGISTER", 0),
            Map.entry("GUICTRLREGISTERLISTVIEWSORT", 1),
            Map.entry("GUICTRLSETONEVENT", 1),
            Map.entry("GUIREGISTERMSG", 1),
            Map.entry("GUISETONEVENT", 1),
            Map.entry("HOTKEYSET", 1),
            Map.entry("OBJEVENT", 1),
            Map.entry("ONAUTOITEXITREGISTER", 0),
            Map.entry("ONAUTOITEXITUNREGISTER", 0),
            Map.entry("TRAYITEMSETONEVENT", 1),
            Map.entry("TRAYSETONEVENT", 1));

    private static final Set<String> TAKE_VARIABLE = Set.of("ASSIGN", "EVAL", "ISDECLARED");

    /** The comment by which an {@code EndFunc} often repeats its function's name. */
    private static final Pattern END_NOTE = Pattern.compile("[ \\t]*;\\s*==>\\s*(\\w+)");

    private static final Pattern WORD = Pattern.compile("\\w+");

    /**
     * A function that the file defines.
     *
     * @param header its {@code Func} line, without {@code Func} and on one line
     */
    record Definition(Use name, String header, int start, int end) {}

    private final List<Use> uses = new ArrayList<>();
    private final List<Definition> functions = new ArrayList<>();
    private final Map<String, Use> globals = new LinkedHashMap<>();
    private final Map<Integer, Role> roles = new HashMap<>();
    private int function = -1;

    NameIndex(ParsedFile file) {
        Node.flatten(file.script().statements()).forEach(node -> note(node, false));
        Node.flatten(file.script().definitions()).forEach(node -> note(node, true));
        for (SourceLine line : file.lines()) {
            if (line instanceof CodeLine code) {
                read(code);
            } else {
                read((Directive) line);
            }
        }
        roles.clear();
        uses.sort(Comparator.comparingInt(Use::start));
        uses.stream()
                .filter(use -> use.role().isGlobal())
                .forEach(use ->
                        globals.merge(use.key(), use, (first, next) -> isWeak(first) && !isWeak(next) ? next : first));
    }

    static boolean isWeak(Use declaration) {
        return declaration.role() == Role.GLOBAL_ASSIGNMENT;
    }

    /** In the order of the text. */
    List<Use> uses() {
        return uses;
    }

    /** The one that the cursor is in or just after. */
    @Nullable
    Use at(int offset) {
        return uses.stream()
                .filter(use -> use.startWithSigil() <= offset && offset <= use.end())
                .findFirst()
                .orElse(null);
    }

    List<Definition> functions() {
        return functions;
    }

    /** The number of the function around an offset, or -1. */
    int functionAt(int offset) {
        return IntStream.range(0, functions.size())
                .filter(i -> functions.get(i).start() <= offset
                        && offset <= functions.get(i).end())
                .findFirst()
                .orElse(-1);
    }

    /** Where each of its functions and global variables is declared, by key. */
    Map<String, Use> globals() {
        return globals;
    }

    private void note(Node node, boolean inFunction) {
        Expr.Variable variable = Node.declaredBy(node);
        if (variable == null) {
            return;
        }
        Role role =
                node instanceof FunctionDefinition.Parameter ? Role.PARAMETER : inFunction ? Role.LOCAL : Role.GLOBAL;
        if (node instanceof Stmt.Assign) {
            role = inFunction ? Role.ASSIGNMENT : Role.GLOBAL_ASSIGNMENT;
        } else if (node instanceof Stmt.Declare declaration
                && (!inFunction || declaration.scope() == Stmt.Scope.GLOBAL)) {
            role = declaration.kind() == Stmt.Kind.CONSTANT ? Role.GLOBAL_CONSTANT : Role.GLOBAL;
        } else if (node instanceof Stmt.Declare declaration && declaration.scope() == Stmt.Scope.DIM) {
            role = Role.ASSIGNMENT;
        }
        roles.put(variable.span().start(), role);
    }

    private void read(CodeLine line) {
        List<Token> tokens = line.tokens();
        int named = line.keyword() != TokenKind.FUNC ? -1 : tokens.get(0).kind() == TokenKind.FUNC ? 1 : 2;
        if (named > 0) {
            begin(line, tokens.get(Math.min(named, tokens.size() - 1)));
        }
        OpenCalls calls = new OpenCalls();
        for (int i = 0; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            int start = token.span().start();
            switch (token.kind()) {
                case VARIABLE -> add(token.text(), "$", start + 1, true, roles.getOrDefault(start, Role.MENTION));
                case MACRO -> add(token.text(), "", start, false, Role.MENTION);
                case WORD -> add(token.text(), "", start, false, i == named ? Role.FUNCTION : Role.MENTION);
                case STRING ->
                    readArgument(calls.innermost(), tokens.get(Math.max(0, i - 1)), token, tokens.get(i + 1));
                default -> {}
            }
            calls.pass(token);
        }
        if (function >= 0) {
            extend(line);
        }
    }

    /** A function that is left open ends where the next begins. */
    private void begin(CodeLine line, Token name) {
        function = functions.size();
        String text = name.kind() == TokenKind.WORD ? name.text() : "";
        StringBuilder header = new StringBuilder();
        int end = name.span().start();
        for (Token token : line.tokens()) {
            if (token.span().start() >= end && token.kind() != TokenKind.END) {
                header.append(token.span().start() > end ? " " : "")
                        .append(token.span().text());
                end = token.span().end();
            }
        }
        Use use = new Use(text, Names.key(text), name.span().start(), false, function, Role.FUNCTION);
        functions.add(new Definition(use, header.toString(), line.span().start(), end));
    }

    private void extend(CodeLine line) {
        Definition open = functions.get(function);
        String text = line.span().file().text();
        boolean ends = line.keyword() == TokenKind.END_FUNC;
        int end = line.tokens().get(line.tokens().size() - 1).span().end();
        functions.set(function, new Definition(open.name(), open.header(), open.start(), end));
        if (ends) {
            function = -1;
            Matcher note = END_NOTE.matcher(text).region(end, text.length());
            if (note.lookingAt() && note.group(1).equalsIgnoreCase(open.name().name())) {
                add(note.group(1), "", note.start(1), false, Role.MENTION);
            }
        }
    }

    private void readArgument(OpenCalls.@Nullable Call call, Token before, Token string, Token after) {
        boolean standsAlone = (before.kind() == TokenKind.OPEN_PAREN || before.kind() == TokenKind.COMMA)
                && (after.kind() == TokenKind.CLOSE_PAREN || after.kind() == TokenKind.COMMA);
        if (call != null && standsAlone && Names.isWord(string.text())) {
            String key = Names.key(call.name());
            boolean isVariable = call.argument() == 0 && TAKE_VARIABLE.contains(key);
            if (isVariable || TAKE_FUNCTION.getOrDefault(key, -1) == call.argument()) {
                add(string.text(), isVariable ? "$" : "", string.span().start() + 1, false, Role.MENTION);
            }
        }
    }

    private void read(Directive directive) {
        boolean namesVariables =
                directive.key().equals("FORCEREF") || directive.key().equals("FORCEDEF");
        if (namesVariables || directive.key().equals("ONAUTOITSTARTREGISTER")) {
            String text = directive.span().file().text();
            int start = text.indexOf(
                    directive.argument(),
                    directive.span().start() + 1 + directive.key().length());
            WORD.matcher(directive.argument()).results().forEach(word -> {
                int at = start + word.start();
                add(word.group(), namesVariables ? "$" : "", at, text.charAt(at - 1) == '$', Role.MENTION);
            });
        }
    }

    private void add(String name, String sigil, int start, boolean hasSigil, Role role) {
        uses.add(new Use(name.intern(), (sigil + Names.key(name)).intern(), start, hasSigil, function, role));
    }
}
