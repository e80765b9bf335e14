package dev.tappet.lang.compile;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.value.Values;
import dev.tappet.lang.compile.CallTargets.Target;
import dev.tappet.lang.runtime.Callable;
import dev.tappet.lang.runtime.Containers;
import dev.tappet.lang.runtime.Elements;
import dev.tappet.lang.runtime.Frame;
import dev.tappet.lang.runtime.Functions;
import dev.tappet.lang.runtime.Members;
import dev.tappet.lang.runtime.Pairs;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.UserFunction;
import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Emits calls and macros, and the cells that {@code ByRef} arguments and assignments go through. */
final class CallEmitter {
    private final MethodUnit unit;
    private final Bytecode code;
    private final ExpressionEmitter expressions;
    private int argumentCountSlot = -1;

    CallEmitter(MethodUnit unit, ExpressionEmitter expressions) {
        this.unit = unit;
        this.code = unit.code();
        this.expressions = expressions;
    }

    /** What an element, a member or a default member belongs to. */
    static Expr holderOf(Expr part) {
        return (Expr) part.children().get(0);
    }

    /** Names the int slot that holds {@code @NumParams}, in a function that has no frame. */
    void argumentCountIn(int slot) {
        argumentCountSlot = slot;
    }

    StackForm call(Expr.Call call) {
        Target target = unit.body().targets().of(call);
        UserFunction function = target.function();
        FunctionInfo builtIn = target.builtIn();
        if (function != null) {
            return direct(call, function);
        } else if (builtIn != null) {
            return linked(builtIn, call.arguments(), call.position());
        }
        functionValue(call.name(), call.position());
        return applyTop(call.arguments(), call.position());
    }

    StackForm apply(Expr.Apply apply) {
        expressions.boxed(apply.target());
        return applyTop(apply.arguments(), apply.position());
    }

    StackForm functionValue(String name, Position position) {
        code.pushConstant(code.owner().run().functions().byName(name), Callable.class);
        code.at(position);
        code.call(Functions.class, "existing");
        return StackForm.OBJECT;
    }

    StackForm macro(Expr.Macro macro) {
        switch (Names.key(macro.name())) {
            case "@ERROR" -> code.callCore("error");
            case "@EXTENDED" -> {
                code.callCore("extended");
                return StackForm.BOXED;
            }
            case "@NUMPARAMS" -> argumentCount();
            case "@SCRIPTLINENUMBER" -> lineNumber(macro.position());
            default -> {
                FunctionInfo builtIn = unit.body().targets().named(macro.name()).builtIn();
                if (builtIn != null) {
                    return linked(builtIn, List.of(), macro.position());
                }
                functionValue(macro.name(), macro.position());
                return applyTop(List.of(), macro.position());
            }
        }
        return StackForm.INT;
    }

    /** Pushes the cell of an assignment's target, which unlike an argument may end in a call: {@code .Item(1)}. */
    void targetCell(Expr target) {
        if (target instanceof Expr.Apply apply) {
            memberCell(apply, "", apply.arguments());
        } else if (target instanceof Expr.Member member) {
            memberCell(member, member.name(), member.arguments());
        } else {
            cell(target);
        }
    }

    private void cell(Expr expression) {
        if (expression instanceof Expr.Variable variable) {
            unit.variables().pushCell(variable);
        } else if (expression instanceof Expr.Index index) {
            cell(index.target());
            if (index.subscripts().size() == 1) {
                expressions.pair(index.subscripts().get(0));
                code.call(Elements.class, "cell1");
            } else {
                expressions.list(index.subscripts());
                code.call(Elements.class, "cell");
            }
        } else if (expression instanceof Expr.Member member && member.arguments() == null) {
            targetCell(member);
        } else {
            temporary(expression);
        }
    }

    private void memberCell(Expr member, String name, @Nullable List<Expr> arguments) {
        cell(holderOf(member));
        code.pushValue(name);
        expressions.optionalList(arguments);
        code.pushRun();
        code.at(member.position());
        code.call(Members.class, "cell");
    }

    private void temporary(Expr value) {
        expressions.boxed(value);
        code.call(Variable.class, "temporary");
    }

    /** Pushes a {@code ByRef} argument as a pair. */
    private void reference(Expr argument, String lend) {
        if (Expr.isPlace(argument)) {
            cell(argument);
            code.at(argument.position());
            code.shortcuts().lend(lend);
        } else {
            temporary(argument);
        }
        code.op(Opcodes.LCONST_0);
    }

    private StackForm direct(Expr.Call call, UserFunction function) {
        List<Parameter> parameters = function.definition().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            Expr argument = i < call.arguments().size() ? call.arguments().get(i) : null;
            if (argument == null) {
                code.pushPair(null);
            } else if (!parameter.byRef()) {
                retainedPair(argument);
            } else if (Expr.continuesPlace(argument)) {
                expressions.raise(SyntaxError.notAPlace(argument, parameter)).toPair(code);
            } else {
                reference(argument, parameter.constant() ? "lend" : "lendForUpdate");
            }
        }
        code.at(call.position());
        String className = unit.body().compiler().classOf(function, unit.body().tolerant());
        code.callGenerated(className, CallingConvention.METHOD, CallingConvention.descriptor(parameters.size()));
        return StackForm.TAG;
    }

    /** Pushes a pair for a parameter to hold. */
    void retainedPair(Expr value) {
        expressions.pair(value);
        if (ExpressionEmitter.mayBeContainer(value) && !expressions.numbers().isNumber(value)) {
            code.copyTag();
            code.shortcuts().count(code.keep(), "retain");
        }
    }

    private StackForm linked(FunctionInfo function, List<Expr> arguments, Position position) {
        List<Integer> held = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            if (function.isByRef(i)) {
                reference(argument, "lend");
            } else if (ExpressionEmitter.mayBeContainer(argument)
                    && unit.body().targets().mayChangeVariables(arguments.subList(i + 1, arguments.size()))) {
                retainedPair(argument);
                code.copyTag();
                held.add(code.keep());
            } else {
                expressions.pair(argument);
            }
        }
        for (int slot : held) {
            code.load(slot);
            code.call(Pairs.class, "release");
        }
        code.at(position);
        unit.body().loader().pluginCalls().emit(code, function, arguments.size());
        return StackForm.TAG;
    }

    /** Calls the value on the stack, which decides while running which arguments it takes by reference. */
    private StackForm applyTop(List<Expr> arguments, Position position) {
        argumentsForTop(arguments);
        code.pushRun();
        code.at(position);
        code.call(Functions.class, "apply");
        return StackForm.BOXED;
    }

    /** Pushes the arguments for the function or object on the stack, each as a cell if that takes it by reference. */
    void argumentsForTop(List<Expr> arguments) {
        code.op(Opcodes.DUP);
        int callee = code.keep();
        code.newArray(Object.class, arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            code.op(Opcodes.DUP);
            code.pushInt(i);
            if (Expr.isPlace(arguments.get(i))) {
                cell(arguments.get(i));
                code.load(callee);
                code.pushInt(i);
                code.call(Functions.class, "argument");
            } else {
                expressions.boxed(arguments.get(i));
            }
            code.call(Values.class, "retain");
            code.op(Opcodes.AASTORE);
        }
        code.call(Containers.class, "released");
    }

    private void argumentCount() {
        if (argumentCountSlot >= 0) {
            code.slot(Opcodes.ILOAD, argumentCountSlot);
        } else if (unit.body().isTopLevel()) {
            code.pushInt(0);
        } else {
            unit.pushFrame();
            code.call(Frame.class, "argumentCount");
        }
    }

    private void lineNumber(Position position) {
        if (code.tracksPositions() && !unit.body().isExecuted()) {
            code.pushInt(position.statementLine());
        } else {
            code.pushRun();
            code.call(Run.class, "currentLine");
        }
    }
}
