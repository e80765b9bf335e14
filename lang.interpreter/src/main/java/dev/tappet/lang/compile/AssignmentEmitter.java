package dev.tappet.lang.compile;

import dev.tappet.lang.runtime.Cell;
import dev.tappet.lang.runtime.Concatenation;
import dev.tappet.lang.runtime.Containers;
import dev.tappet.lang.runtime.Declarations;
import dev.tappet.lang.runtime.Elements;
import dev.tappet.lang.runtime.Members;
import dev.tappet.lang.runtime.UserFunction;
import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Operator;
import dev.tappet.lang.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits assignments, declarations and {@code ReDim}. Subscripts are evaluated first, then the value, then the target. */
final class AssignmentEmitter {
    /** Up to this many subscripts go to the runtime unboxed. */
    static final int MOST_DIRECT_SUBSCRIPTS = 2;

    private final MethodUnit unit;
    private final Bytecode code;
    private final VariableEmitter variables;
    private final ExpressionEmitter expressions;

    AssignmentEmitter(MethodUnit unit) {
        this.unit = unit;
        this.code = unit.code();
        this.variables = unit.variables();
        this.expressions = unit.expressions();
    }

    /** The variable, if the target is one, or an element or member of one that can be assigned without a cell. */
    static Expr.@Nullable Variable directTarget(Stmt.Assign assignment) {
        Expr holder = assignment.target();
        if (holder instanceof Expr.Index index && index.subscripts().size() <= MOST_DIRECT_SUBSCRIPTS) {
            holder = index.target();
        } else if (holder instanceof Expr.Member member
                && member.arguments() == null
                && assignment.operator() == null) {
            holder = member.target();
        }
        return holder instanceof Expr.Variable variable ? variable : null;
    }

    void assign(Stmt.Assign assignment) {
        Expr.Variable variable = directTarget(assignment);
        if (variable == null) {
            throughCell(assignment);
        } else if (assignment.target() instanceof Expr.Index index) {
            toElement(assignment, variable, index);
        } else if (assignment.target() instanceof Expr.Member member) {
            toMember(assignment, variable, member);
        } else {
            toVariable(assignment, variable);
        }
    }

    void reDim(Stmt.ReDim resize) {
        expressions.list(resize.sizes());
        variables.loadForUpdate(resize.variable());
        code.at(resize.position());
        code.call(Containers.class, "resize");
    }

    void declare(Stmt.Declare declaration) {
        Expr.Variable variable = declaration.variable();
        Expr value = declaration.value();
        UserFunction function = unit.body().function();
        if (function != null && redeclaresParameter(declaration, function)) {
            expressions.raise(SyntaxError.parameterRedeclared(variable)).discard(code);
        } else if (function != null
                && declaration.kind() == Stmt.Kind.STATIC
                && declaration.scope() == Stmt.Scope.LOCAL) {
            declareStatic(declaration, function.staticVariable(variable.name()));
        } else if (variables.declaresRegister(declaration)) {
            if (value == null) {
                variables.declareRegister(variable);
            } else {
                expressions.pair(value);
                variables.store(variable, ExpressionEmitter.mayBeContainer(value), false);
            }
        } else {
            declareCell(declaration);
        }
    }

    private void toVariable(Stmt.Assign assignment, Expr.Variable variable) {
        Operator operator = assignment.operator();
        Expr value = assignment.value();
        List<Expr> joined = OperatorEmitter.concatenated(value);
        NumberEmitter numbers = expressions.numbers();
        if (operator != null && numbers.compute(operator, variable, value)) {
            variables.store(variable, false, false);
            return;
        } else if (operator == Operator.CONCAT && startsWithText(joined)) {
            appendChain(variable, joined);
        } else if (operator != null) {
            Operand right = expressions.operand(value);
            variables.load(variable);
            combine(assignment, operator, right).toPair(code);
        } else if (joined.size() > 1
                && joined.get(0) instanceof Expr.Variable start
                && start.key().equals(variable.key())) {
            // $s = $s & ... grows as cheaply as &= does.
            expressions.pair(start);
            for (Expr operand : joined.subList(1, joined.size())) {
                expressions.pair(operand);
                expressions
                        .operators()
                        .apply(Operator.CONCAT, assignment.position())
                        .toPair(code);
            }
        } else {
            expressions.pair(value);
        }
        // Assigning a literal is how scripts let go of an array or an object.
        boolean counted = ExpressionEmitter.mayBeContainer(value)
                || (value instanceof Expr.Literal && variables.holdsContainers(variable));
        counted &= !(numbers.isNumber(value) && numbers.isNumber(variable));
        variables.store(variable, operator == null && counted, operator == null);
    }

    /** A body with a frame may be cut within the chain, so it goes the general way. */
    private boolean startsWithText(List<Expr> chain) {
        return chain.size() > 1
                && unit.body().layout() == null
                && !unit.body().compiler().traits().makesSecrets()
                && expressions.constant(chain.get(0)) instanceof String;
    }

    /** {@code $s &= "a" & b & c}, with no string made for the right side. */
    private void appendChain(Expr.Variable variable, List<Expr> operands) {
        List<Integer> pairs = new ArrayList<>();
        for (Expr operand : operands) {
            expressions.pair(operand);
            pairs.add(code.keepPair());
        }
        variables.load(variable);
        code.copyTag();
        int first = code.keep();
        code.call(Concatenation.class, "startAppend");
        for (int pair : pairs) {
            code.loadPair(pair);
            code.call(Concatenation.class, "add");
        }
        code.load(first);
        code.call(Concatenation.class, "finishAppend");
        code.op(Opcodes.LCONST_0);
    }

    private void toElement(Stmt.Assign assignment, Expr.Variable variable, Expr.Index index) {
        Operator operator = assignment.operator();
        List<Operand> subscripts = expressions.subscripts(index);
        if (valueMayLookAt(variable, assignment.value())) {
            push(subscripts);
            variables.loadForUpdate(variable);
            code.at(index.position());
            code.call(Elements.class, "reserve" + subscripts.size());
        }
        boolean held = operator == null && mayBeContainer(assignment.value());
        Operand value = held ? keepValue(assignment.value(), true) : expressions.operand(assignment.value());
        Label notAgain = againForArray(assignment);
        if (notAgain != null) {
            List<Operand> again = expressions.subscripts(index);
            for (int i = 0; i < subscripts.size(); i++) {
                if (again.get(i).pair() != subscripts.get(i).pair()) {
                    again.get(i).push(code);
                    code.storePair(subscripts.get(i).pair());
                }
            }
            code.place(notAgain);
        }
        if (operator != null) {
            expressions.element(variable, subscripts, index.position());
            combine(assignment, operator, value).toPair(code);
            value = Operand.keep(code, NumberKind.UNKNOWN);
        }
        Label done = new Label();
        new ElementShortcuts(unit).store(variable, subscripts, value, done);
        push(subscripts);
        value.push(code);
        variables.loadForUpdate(variable);
        code.at(index.position());
        code.call(Elements.class, "set" + subscripts.size());
        code.place(done);
        if (held) {
            code.shortcuts().count(value.pair(), "release");
        }
    }

    /** {@code $variable.name = ...}, which for a map needs no cell. */
    private void toMember(Stmt.Assign assignment, Expr.Variable variable, Expr.Member member) {
        variables.loadContainer(variable);
        code.pushRun();
        code.call(Members.class, "aim");
        int object = code.keep();
        boolean held = mayBeContainer(assignment.value());
        Operand value = keepValue(assignment.value(), held);
        Label isMap = new Label();
        Label done = new Label();
        code.load(object);
        code.jump(Opcodes.IFNULL, isMap);
        code.load(object);
        code.pushValue(member.name());
        value.push(code);
        code.pushRun();
        code.at(member.position());
        code.call(Members.class, "set");
        code.jump(Opcodes.GOTO, done);
        code.place(isMap);
        code.pushPair(member.name());
        value.push(code);
        variables.loadForUpdate(variable);
        code.at(member.position());
        code.call(Elements.class, "set1");
        code.place(done);
        if (held) {
            code.shortcuts().count(value.pair(), "release");
        }
    }

    /** Evaluates into new slots. A value is held meanwhile so that a container stored within itself is copied first. */
    private Operand keepValue(Expr value, boolean held) {
        expressions.pair(value);
        Operand kept = Operand.keep(code, NumberKind.UNKNOWN);
        if (held) {
            code.shortcuts().count(kept.pair(), "retain");
        }
        return kept;
    }

    private boolean mayBeContainer(Expr value) {
        return ExpressionEmitter.mayBeContainer(value) && !expressions.numbers().isNumber(value);
    }

    private void throughCell(Stmt.Assign assignment) {
        Operator operator = assignment.operator();
        expressions.calls().targetCell(assignment.target());
        if (assignment.target() instanceof Expr.Index index
                && index.target() instanceof Expr.Variable variable
                && valueMayLookAt(variable, assignment.value())) {
            code.op(Opcodes.DUP);
            code.call(Elements.class, "reserve");
        }
        Operand value = keepValue(assignment.value(), false);
        Label notAgain = againForArray(assignment);
        if (notAgain != null) {
            code.op(Opcodes.POP);
            expressions.calls().targetCell(assignment.target());
            code.place(notAgain);
        }
        if (operator == null) {
            value.push(code);
        } else {
            code.op(Opcodes.DUP);
            code.pushRun();
            code.at(assignment.target().position());
            code.call(Cell.class, "load");
            code.pushReturnedBits();
            combine(assignment, operator, value).toPair(code);
        }
        code.at(assignment.target().position());
        code.call(Cell.class, "store");
    }

    /** Whether a call within {@code value} could see that AutoIt adds a map's key before it evaluates the value. */
    private boolean valueMayLookAt(Expr.Variable map, Expr value) {
        List<Node> nodes = Node.flatten(List.of(value));
        boolean calls = false;
        boolean mentions = false;
        for (Node node : nodes) {
            calls |= node instanceof Expr.Call || node instanceof Expr.Apply;
            mentions |= node instanceof Expr.Variable used && used.key().equals(map.key());
        }
        return calls
                && (mentions
                        || (!variables.isRegister(map) && unit.body().targets().mayChangeVariables(List.of(value))));
    }

    /**
     * AutoIt evaluates an array's subscripts again after the value, though not a map's. Where that can show, this returns
     * the label that the caller must place after doing so.
     */
    private @Nullable Label againForArray(Stmt.Assign assignment) {
        if (!(assignment.target() instanceof Expr.Index index && index.target() instanceof Expr.Variable variable)) {
            return null;
        }
        boolean mayDiffer = false;
        for (Node node : Node.flatten(index.subscripts())) {
            mayDiffer |= node instanceof Expr.Call || node instanceof Expr.Apply || node instanceof Expr.Member;
            mayDiffer |= node instanceof Expr.Variable used
                    && !variables.isRegister(used)
                    && unit.body().targets().mayChangeVariables(List.of(assignment.value()));
        }
        if (!mayDiffer) {
            return null;
        }
        Label done = new Label();
        variables.loadContainer(variable);
        code.call(Elements.class, "isArray");
        code.jump(Opcodes.IFEQ, done);
        return done;
    }

    private void push(List<Operand> operands) {
        for (Operand operand : operands) {
            operand.push(code);
        }
    }

    /** With the target's value on the stack, applies the operator of {@code +=} or its like. */
    private StackForm combine(Stmt.Assign assignment, Operator operator, Operand right) {
        if (code.shortcuts().areOn() && NumberKind.keepsWhole(operator) && right.mayBeInt32()) {
            return expressions
                    .operators()
                    .apply(operator, Operand.keep(code, NumberKind.UNKNOWN), right, assignment.position());
        }
        right.push(code);
        return expressions.operators().apply(operator, assignment.position());
    }

    private void declareCell(Stmt.Declare declaration) {
        Expr value = declaration.value();
        if (value == null) {
            pushDeclaredCell(declaration);
            code.op(Opcodes.POP);
            return;
        }
        expressions.pair(value);
        int initial = code.keepPair();
        pushDeclaredCell(declaration);
        boolean constant =
                declaration.kind() == Stmt.Kind.CONSTANT || declaration.kind() == Stmt.Kind.REPLACED_CONSTANT;
        if (constant) {
            code.op(Opcodes.DUP);
        }
        code.loadPair(initial);
        code.call(Cell.class, "store");
        if (constant) {
            code.call(Declarations.class, "freeze");
        }
    }

    private void pushDeclaredCell(Stmt.Declare declaration) {
        Expr.Variable variable = declaration.variable();
        code.at(variable.position());
        if (declaration.scope() == Stmt.Scope.GLOBAL || variables.isGlobal(variable)) {
            variables.pushGlobal(variable);
            code.pushEnum(declaration.kind());
            code.call(Declarations.class, "global");
            return;
        }
        boolean local = declaration.scope() == Stmt.Scope.LOCAL;
        variables.pushLocal(variable);
        if (local) {
            code.pushValue(variable.name());
        } else {
            variables.pushGlobal(variable);
        }
        code.pushEnum(declaration.kind());
        code.call(Declarations.class, local ? "local" : "dim");
        variables.storeLocal(variable);
        variables.pushCell(variable);
    }

    private void declareStatic(Stmt.Declare declaration, Variable kept) {
        Expr.Variable variable = declaration.variable();
        Expr value = declaration.value();
        Label initialised = new Label();
        code.pushConstant(kept, Variable.class);
        code.call(Variable.class, "isDeclared");
        code.jump(Opcodes.IFNE, initialised);
        code.pushConstant(kept, Variable.class);
        expressions.pair(value == null ? new Expr.Literal(variable.span(), "") : value);
        code.call(Cell.class, "store");
        code.place(initialised);
        variables.pushLocal(variable);
        code.pushConstant(kept, Variable.class);
        code.at(variable.position());
        code.call(Declarations.class, "staticLocal");
        variables.storeLocal(variable);
    }

    private static boolean redeclaresParameter(Stmt.Declare declaration, UserFunction function) {
        for (Parameter parameter : function.definition().parameters()) {
            if (declaration.redeclares(parameter)) {
                return true;
            }
        }
        return false;
    }
}
