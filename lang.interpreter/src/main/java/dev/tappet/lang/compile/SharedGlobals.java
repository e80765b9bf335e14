package dev.tappet.lang.compile;

import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Stmt;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the names by which some function may mean a global. Any other global belongs to the top level alone, whose loops
 * may so keep it in a register.
 */
final class SharedGlobals {
    private final Set<String> shared = new HashSet<>();
    /** The locals that are surely declared here, as a set and in the order of their declarations. */
    private final Set<String> locals = new HashSet<>();

    private final List<String> declarations = new ArrayList<>();

    private SharedGlobals() {}

    static Set<String> keysIn(Collection<FunctionDefinition> functions) {
        SharedGlobals search = new SharedGlobals();
        for (FunctionDefinition function : functions) {
            search.block(function.children());
        }
        return search.shared;
    }

    /** What it declares may not have been declared after it. */
    private void block(List<? extends Node> nodes) {
        int outside = declarations.size();
        for (Node node : nodes) {
            visit(node);
        }
        while (declarations.size() > outside) {
            locals.remove(declarations.remove(declarations.size() - 1));
        }
    }

    private void visit(Node node) {
        if (node instanceof Expr.Variable variable) {
            if (!locals.contains(variable.key())) {
                shared.add(variable.key());
            }
        } else if (node instanceof Stmt.For loop && loop.counter() instanceof Expr.Variable counter) {
            block(List.of(loop.from(), loop.to(), loop.step()));
            declare(counter);
            block(loop.body());
        } else if (node instanceof Stmt.ForIn loop) {
            visit(loop.collection());
            declare(loop.element());
            block(loop.body());
        } else if (node instanceof Stmt.DoUntil loop) {
            // ContinueLoop can reach the condition past the body's declarations.
            visit(loop.condition());
            block(loop.body());
        } else {
            block(node.children());
            if (node instanceof Parameter parameter) {
                declare(parameter.variable());
            } else if (node instanceof Stmt.Declare declaration && declaration.scope() == Stmt.Scope.LOCAL) {
                declare(declaration.variable());
            } else if (node instanceof Stmt.Declare declaration) {
                shared.add(declaration.variable().key());
            }
        }
    }

    private void declare(Expr.Variable variable) {
        if (locals.add(variable.key())) {
            declarations.add(variable.key());
        }
    }
}
