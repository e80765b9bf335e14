package dev.tappet.lang.compile;

import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Stmt;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the expressions of a lowered body that are sure to be numbers. It follows registers alone, which nothing but the
 * body's own statements can change.
 */
final class NumberAnalysis {
    private final MethodUnit unit;
    /** Lowering uses some nodes in several places, so this holds what is true in all of them. */
    private final IdentityHashMap<Expr, NumberKind> kinds = new IdentityHashMap<>();

    private final Map<Integer, Map<String, NumberKind>> atLabels = new HashMap<>();
    private final IdentityHashMap<Stmt, Map<String, NumberKind>> atLoops = new IdentityHashMap<>();
    /** The registers that hold a number on every path to here; {@code null} where no path leads. */
    private @Nullable Map<String, NumberKind> known;

    private NumberAnalysis(MethodUnit unit) {
        this.unit = unit;
    }

    /** The kind of each expression that can be reached. */
    static IdentityHashMap<Expr, NumberKind> of(List<Stmt> body, MethodUnit unit) {
        NumberAnalysis analysis = new NumberAnalysis(unit);
        Map<String, NumberKind> atStart = new HashMap<>();
        for (Map.Entry<String, LocalsAnalysis.Usage> local :
                unit.variables().locals().entrySet()) {
            // The top level runs as soon as it is compiled, so a global still holds what it holds now.
            Variable borrowed = local.getValue().borrowed();
            if (borrowed != null && borrowed.isDeclared() && borrowed.peek() instanceof Number number) {
                atStart.put(local.getKey(), NumberKind.of(number));
            }
        }
        analysis.known = atStart;
        analysis.statements(body);
        return analysis.kinds;
    }

    private void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            Map<String, NumberKind> before = known;
            if (before != null) {
                statement(statement, before);
            }
        }
    }

    private void statement(Stmt statement, Map<String, NumberKind> now) {
        if (statement instanceof Stmt.If choice) {
            Stmt.Branch branch = choice.branches().get(0);
            study(branch.condition(), now);
            known = new HashMap<>(now);
            statements(branch.body());
            Map<String, NumberKind> afterThen = known;
            known = now;
            statements(choice.otherwise());
            known = meet(known, afterThen);
        } else if (statement instanceof Lowered.Block block) {
            statements(block.body());
            known = meet(known, atLabels.remove(block.label()));
        } else if (statement instanceof Lowered.Loop loop) {
            loop(loop, now);
        } else if (statement instanceof Lowered.Leave leave) {
            atLabels.put(leave.label(), narrow(now, atLabels.get(leave.label())));
            known = null;
        } else {
            simpleStatement(statement, now);
        }
    }

    /** Starts from what an earlier visit found, or nested loops would take exponential time. */
    private void loop(Lowered.Loop loop, Map<String, NumberKind> now) {
        Map<String, NumberKind> atTop = narrow(now, atLoops.get(loop));
        int facts;
        do {
            facts = atTop.size();
            known = new HashMap<>(atTop);
            statements(loop.body());
        } while (narrow(atTop, known).size() < facts);
        atLoops.put(loop, atTop);
        known = null;
    }

    private void simpleStatement(Stmt statement, Map<String, NumberKind> now) {
        if (statement instanceof Stmt.Assign assignment && assignment.target() instanceof Expr.Variable variable) {
            NumberKind value = study(assignment.value(), now);
            NumberKind old = study(variable, now);
            store(variable, assignment.operator() == null ? value : old.apply(assignment.operator(), value), now);
        } else if (statement instanceof Stmt.Declare declaration) {
            Expr value = declaration.value();
            NumberKind kind = value == null ? NumberKind.UNKNOWN : study(value, now);
            if (unit.variables().declaresRegister(declaration)) {
                store(declaration.variable(), kind, now);
            }
        } else {
            studyParts(statement, now);
            if (statement instanceof Stmt.Return || statement instanceof Stmt.Exit) {
                known = null;
            }
        }
    }

    private void store(Expr.Variable variable, NumberKind kind, Map<String, NumberKind> now) {
        if (kind != NumberKind.UNKNOWN && unit.variables().isRegister(variable)) {
            now.put(variable.key(), kind);
        } else {
            now.remove(variable.key());
        }
    }

    private NumberKind study(Expr expression, Map<String, NumberKind> now) {
        NumberKind kind = NumberKind.UNKNOWN;
        Object constant = unit.expressions().constant(expression);
        if (constant != null) {
            kind = NumberKind.of(constant);
        } else if (expression instanceof Expr.Variable variable) {
            kind = now.getOrDefault(variable.key(), kind);
        } else if (expression instanceof Expr.Binary binary) {
            kind = study(binary.left(), now).apply(binary.operator(), study(binary.right(), now));
        } else if (expression instanceof Expr.Group group) {
            kind = study(group.inner(), now);
        } else if (expression instanceof Lowered.Serve serve && serve.service() == Lowered.Service.TO_NUMBER) {
            kind = study(serve.operands().get(0), now);
        } else {
            studyParts(expression, now);
        }
        NumberKind elsewhere = kinds.get(expression);
        kinds.put(expression, elsewhere == null ? kind : kind.or(elsewhere));
        return kind;
    }

    private void studyParts(Node node, Map<String, NumberKind> now) {
        for (Node part : node.children()) {
            if (part instanceof Expr expression) {
                study(expression, now);
            }
        }
    }

    private static @Nullable Map<String, NumberKind> meet(
            @Nullable Map<String, NumberKind> one, @Nullable Map<String, NumberKind> other) {
        return one == null ? other : narrow(one, other);
    }

    /** Drops from {@code facts} what does not hold on another path, if there is one. */
    private static Map<String, NumberKind> narrow(
            Map<String, NumberKind> facts, @Nullable Map<String, NumberKind> other) {
        if (other != null) {
            for (Iterator<Map.Entry<String, NumberKind>> all = facts.entrySet().iterator(); all.hasNext(); ) {
                Map.Entry<String, NumberKind> fact = all.next();
                if (other.get(fact.getKey()) != fact.getValue()) {
                    all.remove();
                }
            }
        }
        return facts;
    }
}
