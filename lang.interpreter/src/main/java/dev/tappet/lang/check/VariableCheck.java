package dev.tappet.lang.check;

import dev.tappet.api.ScriptError;
import dev.tappet.lang.source.ConstantTables;
import dev.tappet.lang.source.Program;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.source.VisibleNames;
import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Script;
import dev.tappet.lang.syntax.Stmt;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds variables that nothing declares, and changes to constants. Names resolve while running, so it reports only what
 * is wrong on every path.
 */
final class VariableCheck {
    /** The names that one function, or the whole script, declares anywhere. */
    private static final class Scope {
        private final Map<String, String> names = new HashMap<>();
        private final Set<String> constants = new HashSet<>();
        private final Set<String> variables = new HashSet<>();

        void add(Node node) {
            Expr.Variable variable = Node.declaredBy(node);
            if (variable == null) {
                return;
            }
            names.putIfAbsent(variable.key(), variable.name());
            boolean constant = (node instanceof Stmt.Declare declaration && declaration.kind() == Stmt.Kind.CONSTANT)
                    || (node instanceof Parameter parameter && parameter.constant());
            if (!(node instanceof Stmt.Assign)) {
                (constant ? constants : variables).add(variable.key());
            }
        }

        boolean declares(String key) {
            return constants.contains(key) || variables.contains(key);
        }

        boolean isConstant(String key) {
            return constants.contains(key) && !variables.contains(key);
        }
    }

    private final Program program;
    private final VisibleNames visibleNames;
    private final ConstantTables included;
    private final Findings findings;
    private final Scope globals = new Scope();
    private @Nullable Boolean assignsByName;

    VariableCheck(Program program, VisibleNames visibleNames, ConstantTables included, Findings findings) {
        this.program = program;
        this.visibleNames = visibleNames;
        this.included = included;
        this.findings = findings;
    }

    /** Checks a part of the program, or all of it. */
    void run(Script part) {
        gatherGlobals(program.script().statements(), true);
        program.script().definitions().forEach(function -> gatherGlobals(function.body(), false));
        List<String> given = new ArrayList<>(List.of("CmdLine", "CmdLineRaw"));
        for (Directive directive : program.directives()) {
            if (directive.key().equals("FORCEDEF")) {
                given.addAll(List.of(directive.argument().split("[\\s,$]+", -1)));
            }
        }
        given.forEach(name -> globals.names.put(Names.key(name), name));
        check(Node.flatten(part.statements()), new Scope());
        for (FunctionDefinition function : part.definitions()) {
            checkFunction(function);
        }
    }

    private void gatherGlobals(List<? extends Node> nodes, boolean atTopLevel) {
        for (Node node : nodes) {
            if (atTopLevel || (node instanceof Stmt.Declare declaration && declaration.scope() == Stmt.Scope.GLOBAL)) {
                globals.add(node);
            }
            // An editor waits for this, so it leaves out what can hold no statement.
            if (!(node instanceof Expr
                    || node instanceof Stmt.Evaluate
                    || node instanceof Stmt.Assign
                    || node instanceof Stmt.Declare)) {
                gatherGlobals(node.children(), atTopLevel);
            }
        }
    }

    private boolean assignsByName() {
        if (assignsByName == null) {
            assignsByName = program.lines().stream().anyMatch(VariableCheck::callsAssign);
        }
        return assignsByName;
    }

    private static boolean callsAssign(CodeLine line) {
        for (Token token : line.tokens()) {
            if (token.kind() == TokenKind.WORD && token.text().equalsIgnoreCase("Assign")) {
                return true;
            }
        }
        return false;
    }

    private void checkFunction(FunctionDefinition function) {
        List<Node> nodes = Node.flatten(function.children());
        Scope locals = new Scope();
        for (Node node : nodes) {
            locals.add(node);
            if (node instanceof Stmt.Declare declaration
                    && function.parameters().stream().anyMatch(declaration::redeclares)) {
                findings.defer(SyntaxError.parameterRedeclared(declaration.variable()));
            }
        }
        check(nodes, locals);
    }

    private void check(List<Node> nodes, Scope locals) {
        Set<String> reported = new HashSet<>();
        for (Node node : nodes) {
            if (node instanceof Expr.Variable variable
                    && !exists(variable.key(), locals)
                    && reported.add(variable.key())) {
                reportUndeclared(variable, locals);
            }
            if (node instanceof Stmt.Declare declaration && declaration.value() instanceof Expr.Malformed value) {
                findings.defer(new SyntaxError(value.fault()));
            }
            Expr changed = node instanceof Stmt.Assign assignment ? assignment.target() : null;
            changed = changed instanceof Expr.Index index ? index.target() : changed;
            changed = node instanceof Stmt.ReDim resize ? resize.variable() : changed;
            if (changed instanceof Expr.Variable variable && isConstant(variable.key(), locals)) {
                findings.error(
                        variable.position(),
                        new ScriptError("$" + variable.name() + " is a constant, so it cannot be changed"));
            }
        }
    }

    private void reportUndeclared(Expr.Variable variable, Scope locals) {
        List<String> known = new ArrayList<>(locals.names.values());
        known.addAll(globals.names.values());
        String name = "$" + variable.name();
        if (assignsByName()) {
            findings.warn(
                    variable.position(), name + " is never declared, unless Assign makes it (say so with #forcedef)");
        } else {
            String hint = visibleNames.hintForVariable(variable.name(), known);
            findings.error(variable.position(), new ScriptError(name + " is used without being declared", hint));
        }
    }

    private boolean exists(String key, Scope locals) {
        return locals.names.containsKey(key) || globals.names.containsKey(key) || included.value(key) != null;
    }

    private boolean isConstant(String key, Scope locals) {
        return locals.declares(key) ? locals.isConstant(key) : globals.isConstant(key) || included.value(key) != null;
    }
}
