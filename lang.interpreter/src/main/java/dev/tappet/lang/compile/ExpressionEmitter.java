package dev.tappet.lang.compile;

import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Tag;
import dev.tappet.api.value.Values;
import dev.tappet.lang.runtime.Containers;
import dev.tappet.lang.runtime.Elements;
import dev.tappet.lang.runtime.Errors;
import dev.tappet.lang.runtime.Iteration;
import dev.tappet.lang.runtime.Members;
import dev.tappet.lang.runtime.Operations;
import dev.tappet.lang.runtime.Pairs;
import dev.tappet.lang.runtime.RunCore;
import dev.tappet.lang.runtime.StringExpansion;
import dev.tappet.lang.runtime.Subscripts;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits expressions. Each is computed in the {@link StackForm} that suits it, and converted only if its user needs another. */
final class ExpressionEmitter {
    static final int LONGEST_LIST = 64;

    private final MethodUnit unit;
    private final Bytecode code;
    private final boolean expands;
    private final OperatorEmitter operators;
    private final CallEmitter calls;
    private final NumberEmitter numbers;

    ExpressionEmitter(MethodUnit unit) {
        this.unit = unit;
        this.code = unit.code();
        this.expands = unit.body().compiler().traits().expandsStrings();
        this.operators = new OperatorEmitter(unit, this);
        this.calls = new CallEmitter(unit, this);
        this.numbers = new NumberEmitter(unit, this);
    }

    /** Whether the value may be an array or a map whose new holder has yet to be counted. */
    static boolean mayBeContainer(Expr expression) {
        if (expression instanceof Expr.Group group) {
            return mayBeContainer(group.inner());
        } else if (expression instanceof Lowered.Serve serve) {
            return serve.service() == Lowered.Service.NEXT;
        }
        return !(expression instanceof Expr.Literal
                || expression instanceof Expr.Binary
                || expression instanceof Expr.Not);
    }

    OperatorEmitter operators() {
        return operators;
    }

    CallEmitter calls() {
        return calls;
    }

    NumberEmitter numbers() {
        return numbers;
    }

    void pair(Expr expression) {
        Object constant = constant(expression);
        if (constant == null) {
            emit(expression).toPair(code);
        } else {
            code.pushPair(constant);
        }
    }

    /** Evaluates into slots, unless it is a constant or a register, which nothing in an expression can change. */
    Operand operand(Expr expression) {
        Object constant = constant(expression);
        if (constant != null) {
            return new Operand(constant, -1, NumberKind.of(constant));
        } else if (expression instanceof Expr.Variable variable
                && unit.variables().isRegister(variable)
                && !expands) {
            return new Operand(null, unit.variables().slot(variable.key()), numbers.kind(expression));
        }
        pair(expression);
        return Operand.keep(code, numbers.kind(expression));
    }

    /** As {@link #operand}, but a whole number may be given the wrong width, which no subscript minds. */
    List<Operand> subscripts(Expr.Index index) {
        List<Operand> subscripts = new ArrayList<>();
        for (Expr subscript : index.subscripts()) {
            if (subscript instanceof Expr.Binary && numbers.kind(subscript) == NumberKind.WHOLE) {
                code.pushEnum(Tag.INT64);
                numbers.whole(subscript);
                subscripts.add(Operand.keep(code, NumberKind.WHOLE));
            } else {
                subscripts.add(operand(subscript));
            }
        }
        return subscripts;
    }

    /** Pushes an element with one or two subscripts as a pair. */
    void element(Expr.Variable variable, List<Operand> subscripts, Position position) {
        Label done = new Label();
        new ElementShortcuts(unit).load(variable, subscripts, done);
        for (Operand subscript : subscripts) {
            subscript.push(code);
        }
        unit.variables().loadContainer(variable);
        code.at(position);
        withRun(Elements.class, "get" + subscripts.size(), StackForm.TAG).toPair(code);
        code.place(done);
    }

    void boxed(Expr expression) {
        Object constant = constant(expression);
        if (constant == null) {
            emit(expression).toBoxed(code);
        } else {
            code.pushValue(constant);
        }
    }

    /** The value, if it is known now. */
    @Nullable
    Object constant(Expr expression) {
        Object value = null;
        if (expression instanceof Expr.Literal literal) {
            value = valueOf(literal);
        } else if (expression instanceof Expr.Group group) {
            return constant(group.inner());
        } else if (expression instanceof Expr.Variable variable) {
            value = unit.variables().constant(variable);
        } else if (expression instanceof Expr.Macro macro) {
            return switch (Names.key(macro.name())) {
                case "@CR" -> "\r";
                case "@LF" -> "\n";
                case "@CRLF" -> "\r\n";
                case "@TAB" -> "\t";
                default -> null;
            };
        }
        return expands && value instanceof String ? null : value;
    }

    StackForm emit(Expr expression) {
        Object constant = constant(expression);
        if (constant != null) {
            code.pushPair(constant);
            return StackForm.PAIR;
        } else if (!unit.takes(expression)) {
            unit.callPart(expression);
            code.at(expression.position());
            return StackForm.BOXED;
        }
        int room = unit.roomForOperands(expression);
        unit.reserve(room);
        StackForm form = compute(expression);
        unit.reserve(-room);
        if (!expands || !isExpanded(expression)) {
            return form;
        }
        form.toBoxed(code);
        code.pushRun();
        code.call(StringExpansion.class, "expand");
        return StackForm.BOXED;
    }

    /** Pushes an {@code Object[]} of the values, each as it was when its turn came. */
    void list(List<Expr> values) {
        boolean held = values.size() > 1 && unit.body().targets().mayChangeVariables(values.subList(1, values.size()));
        Object[] constants = constants(values);
        if (constants != null) {
            code.pushConstant(constants, Object[].class);
        } else if (values.size() > LONGEST_LIST) {
            longList(values);
        } else {
            code.newArray(Object.class, values.size());
            for (int i = 0; i < values.size(); i++) {
                code.op(Opcodes.DUP);
                code.pushInt(i);
                boxed(values.get(i));
                if (held) {
                    code.call(Values.class, "retain");
                }
                code.op(Opcodes.AASTORE);
            }
            if (held) {
                code.call(Containers.class, "released");
            }
        }
    }

    /** As {@link #list}, or {@code null} where a member has no parentheses. */
    void optionalList(@Nullable List<Expr> values) {
        if (values == null) {
            code.op(Opcodes.ACONST_NULL);
        } else {
            list(values);
        }
    }

    /** Emits a fatal error, and for the verifier's sake a value. */
    StackForm raise(SyntaxError error) {
        code.pushConstant(error, SyntaxError.class);
        code.at(error.position());
        code.call(Errors.class, "raise");
        return StackForm.OBJECT;
    }

    private static Object valueOf(Expr.Literal literal) {
        if (literal.value() instanceof Expr.Keyword keyword) {
            return keyword == Expr.Keyword.NULL ? Keyword.NULL : Keyword.DEFAULT;
        }
        return literal.value();
    }

    /** Text is expanded where it is read: from a literal, a variable, or an element of one. */
    private static boolean isExpanded(Expr expression) {
        if (expression instanceof Expr.Variable variable) {
            return !Lowered.isHidden(variable.key());
        }
        return expression instanceof Expr.Literal
                || expression instanceof Lowered.Placeholder
                || Expr.isPlace(expression);
    }

    private StackForm compute(Expr expression) {
        if (expression instanceof Expr.Variable variable) {
            unit.variables().load(variable);
            return StackForm.PAIR;
        } else if (expression instanceof Expr.Binary
                || expression instanceof Expr.Not
                || expression instanceof Expr.Ternary) {
            return operators.value(expression);
        } else if (expression instanceof Expr.Call call) {
            return calls.call(call);
        } else if (expression instanceof Expr.Index index) {
            return element(index);
        } else if (expression instanceof Expr.Member member) {
            return member(member);
        } else if (expression instanceof Expr.Group group) {
            return emit(group.inner());
        } else if (expression instanceof Expr.Macro macro) {
            return calls.macro(macro);
        } else if (expression instanceof Expr.Apply apply) {
            return calls.apply(apply);
        } else if (expression instanceof Expr.FunctionName name) {
            return calls.functionValue(name.name(), name.position());
        } else if (expression instanceof Lowered.Serve serve) {
            return serve(serve);
        } else if (expression instanceof Expr.Malformed malformed) {
            if (malformed.evaluated() != null) {
                emit(malformed.evaluated()).discard(code);
            }
            return raise(new SyntaxError(malformed.fault()));
        }
        computeBoxed(expression);
        return StackForm.BOXED;
    }

    private void computeBoxed(Expr expression) {
        if (expression instanceof Expr.NewArray array) {
            list(array.sizes());
            list(array.values());
            code.pushConstant(array, Expr.NewArray.class);
            code.at(array.position());
            code.call(Containers.class, "newArray");
        } else if (expression instanceof Expr.NewMap) {
            code.call(Containers.class, "newMap");
        } else if (expression instanceof Expr.WithSubject) {
            code.at(expression.position());
            code.callCore("withSubject");
        } else if (expression instanceof Lowered.Placeholder placeholder) {
            unit.pushLiterals();
            code.pushInt(placeholder.index());
            code.op(Opcodes.AALOAD);
        } else {
            // A size left for the values to decide has no value of its own.
            code.pushValue(expression instanceof Expr.Literal literal ? literal.value() : 0);
        }
    }

    private StackForm member(Expr.Member member) {
        boxed(member.target());
        List<Expr> lent = unit.body().compiler().mayLend(member);
        if (lent.isEmpty()) {
            code.pushValue(member.name());
            optionalList(member.arguments());
        } else {
            calls.argumentsForTop(lent);
            code.pushValue(member.name());
            code.op(Opcodes.SWAP);
        }
        code.at(member.position());
        return withRun(Members.class, "get", StackForm.TAG);
    }

    private StackForm element(Expr.Index index) {
        if (code.shortcuts().areOn()
                && index.target() instanceof Expr.Variable variable
                && index.subscripts().size() <= AssignmentEmitter.MOST_DIRECT_SUBSCRIPTS) {
            element(variable, subscripts(index), index.position());
            return StackForm.PAIR;
        }
        int container = -1;
        if (!(index.target() instanceof Expr.Variable)) {
            boxed(index.target());
            container = code.keep();
        }
        int count = index.subscripts().size();
        if (count > AssignmentEmitter.MOST_DIRECT_SUBSCRIPTS) {
            list(index.subscripts());
        } else {
            pairs(index.subscripts());
        }
        if (index.target() instanceof Expr.Variable variable) {
            unit.variables().loadContainer(variable);
        } else {
            code.load(container);
        }
        code.at(index.position());
        return count > AssignmentEmitter.MOST_DIRECT_SUBSCRIPTS
                ? plain(Subscripts.class, "get", StackForm.BOXED)
                : withRun(Elements.class, "get" + count, StackForm.TAG);
    }

    private StackForm serve(Lowered.Serve serve) {
        List<Expr> operands = serve.operands();
        if (serve.service() == Lowered.Service.TO_NUMBER && numbers.isNumber(operands.get(0))) {
            return emit(operands.get(0));
        }
        switch (serve.service()) {
            case TO_NUMBER, TO_INT, IN_RANGE -> pairs(operands);
            case LIST -> list(operands);
            case HAS_NEXT, NEXT, FINISH_ITERATION -> unit.variables().loadContainer((Expr.Variable) operands.get(0));
            default -> {
                if (serve.service() == Lowered.Service.BEGIN_WITH || serve.service() == Lowered.Service.END_WITH) {
                    code.pushRun();
                }
                for (Expr operand : operands) {
                    boxed(operand);
                }
            }
        }
        code.at(serve.position());
        return switch (serve.service()) {
            case TO_NUMBER -> withRun(Operations.class, "toNumber", StackForm.TAG);
            case TO_INT -> plain(Pairs.class, "toInt", StackForm.INT);
            case IN_RANGE -> plain(Operations.class, "inRange", StackForm.BOOLEAN);
            case START_ITERATION -> withRun(Iteration.class, "start", StackForm.OBJECT);
            case HAS_NEXT -> plain(Iteration.class, "hasNext", StackForm.BOOLEAN);
            case NEXT -> plain(Iteration.class, "next", StackForm.BOXED);
            case FINISH_ITERATION -> plain(Iteration.class, "finish", StackForm.NOTHING);
            case BEGIN_WITH -> plain(RunCore.class, "beginWith", StackForm.NOTHING);
            case END_WITH -> plain(RunCore.class, "endWith", StackForm.NOTHING);
            case LIST -> StackForm.OBJECT;
        };
    }

    private void pairs(List<Expr> operands) {
        for (Expr operand : operands) {
            pair(operand);
        }
    }

    private StackForm withRun(Class<?> type, String method, StackForm result) {
        code.pushRun();
        return plain(type, method, result);
    }

    private StackForm plain(Class<?> type, String method, StackForm result) {
        code.call(type, method);
        return result;
    }

    private Object @Nullable [] constants(List<Expr> values) {
        Object[] constants = new Object[values.size()];
        for (int i = 0; i < constants.length; i++) {
            Object constant = constant(values.get(i));
            if (constant == null) {
                return null;
            }
            constants[i] = constant;
        }
        return constants;
    }

    /** As shorter lists, each of which can go into a part. */
    private void longList(List<Expr> values) {
        int length = Math.max(LONGEST_LIST, (values.size() + LONGEST_LIST - 1) / LONGEST_LIST);
        List<Expr> lists = new ArrayList<>();
        for (int start = 0; start < values.size(); start += length) {
            List<Expr> some = values.subList(start, Math.min(values.size(), start + length));
            lists.add(new Lowered.Serve(some.get(0).span(), Lowered.Service.LIST, some));
        }
        list(lists);
        code.call(Containers.class, "join");
    }
}
