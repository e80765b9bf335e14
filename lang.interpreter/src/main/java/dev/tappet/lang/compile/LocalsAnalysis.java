package dev.tappet.lang.compile;

import dev.tappet.api.value.Held;
import dev.tappet.lang.runtime.Globals;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Stmt;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the locals of a lowered body, and which of them can live in JVM locals. AutoIt resolves names while running, so
 * that is sound only for a name that is declared on every path to each of its uses.
 */
final class LocalsAnalysis {
    /** What is known of one name. */
    static final class Usage {
        private final int number;
        private boolean local;
        private boolean maybeUndeclared;
        private boolean needsCell;
        private boolean changed;
        private boolean constant;
        private boolean byRef;
        private boolean holdsContainers;
        private int declarations;
        private @Nullable Variable borrowed;

        private Usage(int number) {
            this.number = number;
        }

        /** Whether it fits a pair of JVM locals. */
        boolean isRegister() {
            return !maybeUndeclared && !needsCell && !byRef && !(constant && (changed || declarations > 1));
        }

        /** Whether some use may mean the global of that name instead. */
        boolean isMaybeUndeclared() {
            return maybeUndeclared;
        }

        /** Whether the body tries to change it or to pass it by reference. */
        boolean isChangedOrLent() {
            return changed || needsCell || declarations > 1;
        }

        /** The global whose value this register holds while a stretch of the top level runs, if any. */
        @Nullable
        Variable borrowed() {
            return borrowed;
        }

        boolean isByRef() {
            return byRef;
        }

        boolean holdsContainers() {
            return holdsContainers;
        }
    }

    private final Globals globals;
    private final CallTargets targets;
    private final Compiler compiler;
    private final boolean inFunction;
    private final boolean assigningDeclares;
    private final Map<String, Usage> usages = new LinkedHashMap<>();
    private final Map<Integer, BitSet> atLabels = new HashMap<>();
    /** The names that are declared on every path to here; {@code null} where no path leads. */
    private @Nullable BitSet declared = new BitSet();

    private int loops;

    private LocalsAnalysis(Run run, Body body) {
        this.globals = run.globals();
        this.targets = body.targets();
        this.compiler = body.compiler();
        this.inFunction = body.function() != null;
        this.assigningDeclares = !run.options().mustDeclareVariables()
                && !body.compiler().traits().mayDemandDeclarations();
    }

    /** The locals by key. Any other name is a global. */
    static Map<String, Usage> of(Run run, Body body, List<Parameter> parameters, List<Stmt> statements) {
        LocalsAnalysis analysis = new LocalsAnalysis(run, body);
        for (Parameter parameter : parameters) {
            analysis.expressions(parameter.children());
            Usage usage = analysis.declare(parameter.variable(), parameter.constant());
            usage.byRef = parameter.byRef();
            usage.holdsContainers = true;
        }
        if (!analysis.inFunction && Lowered.hasLoop(Node.flatten(statements))) {
            analysis.borrowGlobals(statements);
        }
        analysis.statements(statements);
        Map<String, Usage> locals = new LinkedHashMap<>();
        for (Map.Entry<String, Usage> entry : analysis.usages.entrySet()) {
            Usage usage = entry.getValue();
            if (usage.borrowed == null
                    ? usage.local && (analysis.inFunction || Lowered.isHidden(entry.getKey()))
                    : usage.isRegister()) {
                locals.put(entry.getKey(), usage);
            }
        }
        return locals;
    }

    /** Lets the globals of the top level's loops stand as locals, where no function could tell. */
    private void borrowGlobals(List<Stmt> statements) {
        for (Node node : Node.flatten(statements)) {
            if (node instanceof Expr.Variable variable
                    && !Lowered.isHidden(variable.key())
                    && !usages.containsKey(variable.key())) {
                Usage usage = usage(variable);
                if (compiler.isPrivateToTopLevel(variable)) {
                    Variable global = globals.variable(variable.name());
                    usage.borrowed = global;
                    if (global.isDeclared()) {
                        declare(variable, false).holdsContainers = global.peek() instanceof Held;
                    }
                }
            }
        }
    }

    private void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            statement(statement);
        }
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.If choice) {
            Stmt.Branch branch = choice.branches().get(0);
            expressions(List.of(branch.condition()));
            BitSet before = copy(declared);
            statements(branch.body());
            BitSet afterThen = declared;
            declared = before;
            statements(choice.otherwise());
            declared = meet(declared, afterThen);
        } else if (statement instanceof Lowered.Block block) {
            statements(block.body());
            declared = meet(declared, atLabels.remove(block.label()));
        } else if (statement instanceof Lowered.Loop loop) {
            // Later turns only know more than the first.
            loops++;
            statements(loop.body());
            loops--;
            declared = null;
        } else if (statement instanceof Lowered.Leave leave) {
            BitSet atLabel = meet(declared, atLabels.get(leave.label()));
            if (atLabel != null) {
                atLabels.put(leave.label(), atLabel);
            }
            declared = null;
        } else {
            simpleStatement(statement);
        }
    }

    private void simpleStatement(Stmt statement) {
        if (assigningDeclares
                && statement instanceof Stmt.Assign assignment
                && assignment.operator() == null
                && assignment.target() instanceof Expr.Variable variable
                && usage(variable).borrowed != null) {
            expressions(List.of(assignment.value()));
            stored(declare(variable, false), assignment.value());
            return;
        }
        expressions(statement.children());
        if (statement instanceof Stmt.Declare declaration) {
            declaration(declaration);
        } else if (statement instanceof Stmt.Assign assignment) {
            assignment(assignment);
        } else if (statement instanceof Stmt.ReDim resize) {
            usage(resize.variable()).changed = true;
        } else if (statement instanceof Stmt.Return || statement instanceof Stmt.Exit) {
            declared = null;
        }
    }

    private void declaration(Stmt.Declare declaration) {
        Expr.Variable variable = declaration.variable();
        Usage usage = usage(variable);
        if (usage.borrowed != null) {
            usage.needsCell |= declaration.kind() != Stmt.Kind.VARIABLE && declaration.kind() != Stmt.Kind.COUNTER;
            stored(declare(variable, false), declaration.value());
        } else if (declaration.scope() == Stmt.Scope.LOCAL) {
            declare(variable, declaration.kind() == Stmt.Kind.CONSTANT);
            usage.needsCell |= declaration.kind() == Stmt.Kind.STATIC;
            usage.declarations += loops > 0 ? 1 : 0;
            stored(usage, declaration.value());
        } else if (declaration.scope() == Stmt.Scope.DIM) {
            usage.needsCell = true;
            use(variable);
            mayBecomeLocal(variable);
        }
    }

    private void assignment(Stmt.Assign assignment) {
        Expr.Variable variable = AssignmentEmitter.directTarget(assignment);
        if (variable == null) {
            lend(CallEmitter.holderOf(assignment.target()));
            return;
        }
        Usage usage = usage(variable);
        usage.changed = true;
        if (assignment.target() instanceof Expr.Variable && assignment.operator() == null) {
            stored(usage, assignment.value());
            mayBecomeLocal(variable);
        }
    }

    /** A global is never undeclared, so if it exists now, the name can make no local. */
    private void mayBecomeLocal(Expr.Variable variable) {
        usage(variable).local |= inFunction && globals.find(variable.name()) == null;
    }

    private void expressions(List<? extends Node> expressions) {
        for (Node node : Node.flatten(expressions)) {
            if (node instanceof Expr.Variable variable) {
                use(variable);
            } else if (node instanceof Expr.Apply apply) {
                apply.arguments().forEach(this::lendIfPlace);
            } else if (node instanceof Expr.Member member) {
                compiler.mayLend(member).forEach(this::lendIfPlace);
            } else if (node instanceof Expr.Call call) {
                for (int i = 0; i < call.arguments().size(); i++) {
                    if (targets.of(call).takesPlace(i)) {
                        lendIfPlace(call.arguments().get(i));
                    }
                }
            }
        }
    }

    private void lendIfPlace(Expr argument) {
        if (Expr.isPlace(argument)) {
            lend(argument);
        }
    }

    private void lend(Expr place) {
        if (place instanceof Expr.Variable variable) {
            usage(variable).needsCell = true;
        } else if (place instanceof Expr.Index || (place instanceof Expr.Member member && member.arguments() == null)) {
            lend(CallEmitter.holderOf(place));
        }
    }

    private void use(Expr.Variable variable) {
        Usage usage = usage(variable);
        usage.maybeUndeclared |= declared != null && !declared.get(usage.number);
    }

    private Usage declare(Expr.Variable variable, boolean constant) {
        Usage usage = usage(variable);
        usage.local = true;
        usage.constant |= constant;
        usage.declarations++;
        if (declared != null) {
            declared.set(usage.number);
        }
        return usage;
    }

    private static void stored(Usage usage, @Nullable Expr value) {
        usage.holdsContainers |= value != null && ExpressionEmitter.mayBeContainer(value);
    }

    private Usage usage(Expr.Variable variable) {
        Usage usage = usages.get(variable.key());
        if (usage == null) {
            usage = new Usage(usages.size());
            usages.put(variable.key(), usage);
        }
        return usage;
    }

    private static @Nullable BitSet meet(@Nullable BitSet one, @Nullable BitSet other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        one.and(other);
        return one;
    }

    private static @Nullable BitSet copy(@Nullable BitSet set) {
        return set == null ? null : (BitSet) set.clone();
    }
}
