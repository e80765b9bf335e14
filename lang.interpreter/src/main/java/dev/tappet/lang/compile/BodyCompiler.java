package dev.tappet.lang.compile;

import dev.tappet.lang.compile.LocalsAnalysis.Usage;
import dev.tappet.lang.runtime.Cell;
import dev.tappet.lang.runtime.Frame;
import dev.tappet.lang.runtime.RunCore;
import dev.tappet.lang.runtime.UserFunction;
import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Stmt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;

/** Compiles a function, or a stretch of the top level, to one class. */
final class BodyCompiler {
    /** With more nodes than this, one JVM method is not worth trying. */
    private static final int MOST_NODES = 5000;

    /** A function as small as this takes {@link Shortcuts} even outside a loop, since it is likely to be called from one. */
    private static final int SMALL_FUNCTION = 100;
    /** The verifier's tables grow with the locals times the branches. */
    private static final int MOST_LOCALS = 400;

    private final String className;
    private final Body body;
    private final @Nullable FunctionDefinition definition;
    private final List<Parameter> parameters;
    private final List<Stmt> statements;
    private final List<Node> nodes;

    BodyCompiler(String className, Body body, List<Stmt> source) {
        UserFunction function = body.function();
        this.className = className;
        this.body = body;
        this.definition = function == null ? null : function.definition();
        this.parameters = definition == null ? List.of() : definition.parameters();
        this.statements = Lowering.lower(source, function, body.compiler().tracing() != null);
        this.nodes = Node.flatten(Node.join(parameters, statements));
    }

    ClassBuilder compile() {
        if (body.compiler().tracing() == null && nodes.size() <= MOST_NODES && !needsFrame()) {
            try {
                ClassBuilder builder = generate(body);
                builder.bytes();
                return builder;
            } catch (MethodTooLargeException e) {
                return inFrame();
            }
        }
        return inFrame();
    }

    private ClassBuilder inFrame() {
        return Compiler.finish(() -> generate(body.withLayout(new Frame.Layout(definition == null))));
    }

    /** A skipped line may be a declaration, so tolerant code cannot tell what is declared either. */
    private boolean needsFrame() {
        ScriptTraits traits = body.compiler().traits();
        if (definition == null || body.tolerant() || traits.expandsVariables()) {
            return definition != null;
        }
        for (Node node : nodes) {
            String called = node instanceof Expr.Call call ? Names.key(call.name()) : "";
            if (ScriptTraits.looksUpLocals(called)
                    || (traits.looksUpIndirectly() && (called.equals("CALL") || node instanceof Expr.Apply))) {
                return true;
            }
        }
        return false;
    }

    private ClassBuilder generate(Body planned) {
        ClassBuilder builder = planned.compiler().newClass(className, planned);
        Bytecode code = CallingConvention.open(builder, parameters.size(), true);
        code.trackPositions(false);
        int depth = definition == null ? -1 : Bookkeeping.descend(code);
        MethodUnit unit =
                planned.layout() == null ? withRegisters(planned, code) : withFrame(planned, planned.layout(), code);
        for (int i = 0; i < parameters.size(); i++) {
            bind(unit, parameters.get(i), CallingConvention.slot(i));
        }
        if (definition != null) {
            Bookkeeping.enter(code);
        }
        code.trackPositions(true);
        int result = new StatementEmitter(unit).body(statements);
        unit.variables().releaseAll();
        if (planned.layout() != null) {
            code.pushRun();
            unit.pushFrame();
            code.call(RunCore.class, "pop");
        }
        if (definition != null) {
            Bookkeeping.leave(code, depth, maySetStatus(planned));
        }
        code.returnPair(result);
        code.end();
        return builder;
    }

    private MethodUnit withRegisters(Body planned, Bytecode code) {
        Map<String, Usage> locals = LocalsAnalysis.of(code.owner().run(), planned, parameters, statements);
        if (locals.size() > MOST_LOCALS) {
            throw new MethodTooLargeException(className, CallingConvention.METHOD, "", locals.size());
        }
        MethodUnit unit = new MethodUnit(planned, code, locals, -1, -1);
        Map<String, Integer> arguments = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            arguments.put(parameters.get(i).variable().key(), CallingConvention.slot(i));
        }
        unit.variables().allocate(arguments);
        code.shortcuts().setOn(definition != null && nodes.size() <= SMALL_FUNCTION && !Lowered.hasLoop(nodes));
        // Code without a loop is too short-lived to repay the analysis.
        if (Lowered.hasLoop(nodes)) {
            unit.expressions().numbers().know(NumberAnalysis.of(statements, unit));
        }
        if (mentionsArgumentCount()) {
            int slot = code.newSlot();
            pushArgumentCount(code);
            code.slot(Opcodes.ISTORE, slot);
            unit.expressions().calls().argumentCountIn(slot);
        }
        return unit;
    }

    private MethodUnit withFrame(Body planned, Frame.Layout layout, Bytecode code) {
        for (Parameter parameter : parameters) {
            if (parameter.byRef()) {
                layout.borrow(parameter.variable().key());
            }
        }
        code.pushConstant(layout, Frame.Layout.class);
        pushArgumentCount(code);
        code.call(Frame.class, "create");
        int frame = code.keep();
        code.pushRun();
        code.load(frame);
        code.call(RunCore.class, "push");
        return new MethodUnit(planned, code, Map.of(), frame, -1);
    }

    /** Gives a parameter its default if it was left out, and moves it into a cell if it is no register. */
    private static void bind(MethodUnit unit, Parameter parameter, int pair) {
        Bytecode code = unit.code();
        Expr initial = parameter.initial();
        if (initial != null) {
            Label given = new Label();
            code.load(pair);
            code.jump(Opcodes.IFNONNULL, given);
            unit.expressions().calls().retainedPair(initial);
            code.storePair(pair);
            code.place(given);
        }
        Expr.Variable variable = parameter.variable();
        if (unit.variables().isRegister(variable)) {
            return;
        } else if (parameter.byRef()) {
            code.load(pair);
            code.cast(Cell.class);
        } else {
            code.loadPair(pair);
            code.pushValue(variable.name());
            code.call(Variable.class, "parameter");
        }
        if (parameter.constant() && unit.variables().mayBeChanged(variable)) {
            code.pushValue(variable.name());
            code.call(Cell.class, "readOnly");
        }
        unit.variables().storeLocal(variable);
    }

    /** Whether it may call {@code SetError} itself. */
    private boolean maySetStatus(Body planned) {
        for (Node node : nodes) {
            if (node instanceof Expr.Apply
                    || node instanceof Expr.Member
                    || (node instanceof Expr.Call call
                            && planned.targets().of(call).function() == null)) {
                return true;
            }
        }
        return false;
    }

    private boolean mentionsArgumentCount() {
        for (Node node : nodes) {
            if (node instanceof Expr.Macro macro && macro.name().equalsIgnoreCase("@NumParams")) {
                return true;
            }
        }
        return false;
    }

    private void pushArgumentCount(Bytecode code) {
        int required = definition == null ? 0 : definition.requiredCount();
        Label counted = new Label();
        code.pushInt(parameters.size());
        for (int i = parameters.size() - 1; i >= required; i--) {
            code.load(CallingConvention.slot(i));
            code.jump(Opcodes.IFNONNULL, counted);
            code.op(Opcodes.ICONST_1, Opcodes.ISUB);
        }
        code.place(counted);
    }
}
