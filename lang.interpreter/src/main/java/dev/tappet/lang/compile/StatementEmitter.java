package dev.tappet.lang.compile;

import dev.tappet.api.ScriptError;
import dev.tappet.lang.runtime.ExitState;
import dev.tappet.lang.runtime.Frame;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.RunCore;
import dev.tappet.lang.runtime.Sampling;
import dev.tappet.lang.runtime.Tracing;
import dev.tappet.lang.runtime.UserFunction;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.Stmt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Emits lowered statements. */
final class StatementEmitter {
    private static final int MOST_PARTS_IN_A_ROW = 16;
    private static final int STATEMENTS_IN_A_PART = 200;
    private static final int BYTES_FOR_PARTS = 300;

    private final MethodUnit unit;
    private final Bytecode code;
    private final ExpressionEmitter expressions;
    private final AssignmentEmitter assignments;
    /** The ends of the blocks that are open in this method. */
    private final Map<Integer, Label> blocks = new HashMap<>();

    private @Nullable Label epilogue;
    private int resultPair;
    private int markSlot;
    private int loops;
    /** Whether each loop at this depth is a {@link LoopMethod}. */
    private boolean loopsApart;

    StatementEmitter(MethodUnit unit) {
        this.unit = unit;
        this.code = unit.code();
        this.expressions = unit.expressions();
        this.assignments = new AssignmentEmitter(unit);
    }

    /** Emits a whole body, and returns the slots that then hold its result. */
    int body(List<Stmt> statements) {
        Label end = new Label();
        epilogue = end;
        resultPair = code.newPair();
        loopsApart = unit.body().layout() == null && outermostLoops(statements) > 1;
        start(statements);
        code.pushPair(0);
        code.storePair(resultPair);
        code.place(end);
        return resultPair;
    }

    /** Emits the whole method of a {@linkplain MethodUnit part}. */
    void part(List<Stmt> statements) {
        start(statements);
        code.pushInt(MethodUnit.REACHED_END);
        code.end(Opcodes.IRETURN);
    }

    /** Emits the loop of a {@link LoopMethod}, which must then place the {@link #target} of each outcome. */
    void loopAlone(Lowered.Loop loop, List<Integer> outcomes, StatementEmitter caller) {
        loops = caller.loops;
        for (int outcome : outcomes) {
            if (outcome == MethodUnit.RETURNED) {
                epilogue = new Label();
                resultPair = code.newPair();
                code.pushPair(0);
                code.storePair(resultPair);
            } else {
                blocks.put(outcome, new Label());
            }
        }
        loop(loop);
    }

    /** Where code goes on after leaving a block, or after {@link MethodUnit#RETURNED}. */
    Label target(int outcome) {
        return Objects.requireNonNull(outcome == MethodUnit.RETURNED ? epilogue : blocks.get(outcome));
    }

    int resultPair() {
        return resultPair;
    }

    private void start(List<Stmt> statements) {
        if (unit.body().tolerant()) {
            code.callCore("mark");
            markSlot = code.keep();
        }
        statements(statements);
    }

    private void statements(List<Stmt> statements) {
        unit.reserve(BYTES_FOR_PARTS);
        int next = 0;
        while (next < statements.size() && (statements.get(next) instanceof Lowered.Leave || unit.takesStatement())) {
            int slots = code.slotsInUse();
            statement(statements.get(next++));
            code.freeSlotsFrom(slots);
        }
        if (next < statements.size()) {
            inParts(statements.subList(next, statements.size()));
        }
        unit.reserve(-BYTES_FOR_PARTS);
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.If choice) {
            choice(choice);
        } else if (statement instanceof Lowered.Block block) {
            Label end = new Label();
            blocks.put(block.label(), end);
            statements(block.body());
            blocks.remove(block.label());
            code.place(end);
        } else if (statement instanceof Lowered.Leave leave) {
            leave(leave.label());
        } else if (statement instanceof Lowered.Loop loop) {
            LoopMethod apart = loopsApart ? new LoopMethod(unit, loop) : null;
            if (apart != null && apart.isPossible()) {
                apart.emit(this);
            } else {
                loop(loop);
            }
        } else if (statement instanceof Lowered.Trace trace) {
            trace(trace);
        } else if (unit.body().tolerant()) {
            skippable(statement);
        } else {
            simple(statement);
        }
    }

    private void trace(Lowered.Trace trace) {
        Tracing tracing = Objects.requireNonNull(unit.body().compiler().tracing());
        UserFunction function = unit.body().function();
        code.at(trace.position());
        code.pushConstant(tracing, Tracing.class);
        code.pushConstant(
                tracing.point(trace.position(), function == null ? null : function.definition()), Tracing.Point.class);
        code.call(Tracing.class, "reach");
    }

    /** Lets a tracer see the {@code @error} of a statement, or the profiler its line. */
    private void observe(Stmt statement) {
        Compiler compiler = unit.body().compiler();
        Tracing tracing = compiler.tracing();
        if (tracing != null) {
            code.pushConstant(tracing, Tracing.class);
            code.call(Tracing.class, "noteError");
        } else if (compiler.isProfiled()) {
            code.at(statement.position());
            code.call(Sampling.class, "mark");
        }
    }

    private void loop(Lowered.Loop loop) {
        code.pushRun();
        code.pushConstant(loop.position(), Position.class);
        code.call(RunCore.class, "startLoop");
        Label top = code.here();
        Shortcuts shortcuts = code.shortcuts();
        boolean outside = shortcuts.areOn();
        shortcuts.setOn((outside && loops > 0) || unit.takesShortcuts(loop));
        boolean apartOutside = loopsApart;
        loopsApart = loops == 0 && unit.body().layout() == null;
        loops++;
        statements(loop.body());
        loops--;
        loopsApart = apartOutside;
        shortcuts.setOn(outside);
        code.at(loop.position());
        Bookkeeping.repeat(code, top);
    }

    private static int outermostLoops(List<? extends Node> nodes) {
        int count = 0;
        for (Node node : nodes) {
            count += node instanceof Lowered.Loop ? 1 : node instanceof Expr ? 0 : outermostLoops(node.children());
        }
        return count;
    }

    private void choice(Stmt.If choice) {
        Stmt.Branch branch = choice.branches().get(0);
        Label otherwise = new Label();
        Label end = new Label();
        code.at(choice.position());
        expressions.operators().jumpIf(branch.condition(), false, otherwise);
        statements(branch.body());
        if (!choice.otherwise().isEmpty()) {
            code.jump(Opcodes.GOTO, end);
        }
        code.place(otherwise);
        statements(choice.otherwise());
        code.place(end);
    }

    private void leave(int label) {
        Label end = blocks.get(label);
        if (end == null) {
            code.pushInt(label);
            code.op(Opcodes.IRETURN);
        } else {
            code.jump(Opcodes.GOTO, end);
        }
    }

    private void skippable(Stmt statement) {
        Label start = new Label();
        Label handler = new Label();
        Label next = new Label();
        code.guard(start, handler, handler, ScriptError.class);
        code.place(start);
        simple(statement);
        code.jump(Opcodes.GOTO, next);
        code.place(handler);
        code.pushRun();
        code.op(Opcodes.SWAP);
        code.load(markSlot);
        code.call(RunCore.class, "skipLine");
        code.place(next);
    }

    /** Emits a statement that holds no other. */
    void simple(Stmt statement) {
        code.at(statement.position());
        if (statement instanceof Stmt.Assign assignment) {
            assignments.assign(assignment);
        } else if (statement instanceof Stmt.Declare declaration) {
            assignments.declare(declaration);
        } else if (statement instanceof Stmt.Evaluate evaluation) {
            if (loops == 0 && evaluation.expression() instanceof Expr.Call) {
                // A stopped script must not go on typing or deleting just because it has no loop.
                code.callCore("poll");
            }
            expressions.emit(evaluation.expression()).discard(code);
        } else if (statement instanceof Stmt.Return result) {
            result(result);
            return;
        } else if (statement instanceof Stmt.ReDim resize) {
            assignments.reDim(resize);
        } else {
            exit(((Stmt.Exit) statement).code());
            return;
        }
        observe(statement);
    }

    private void result(Stmt.Return result) {
        Expr value = result.value();
        if (epilogue == null) {
            unit.pushFrame();
            expressions.boxed(value);
            code.call(Frame.class, "setResult");
            observe(result);
            leave(MethodUnit.RETURNED);
        } else {
            expressions.pair(value);
            code.storePair(resultPair);
            observe(result);
            code.jump(Opcodes.GOTO, epilogue);
        }
    }

    private void exit(@Nullable Expr exitCode) {
        code.pushRun();
        code.call(Run.class, "exitState");
        if (exitCode == null) {
            code.pushValue(null);
        } else {
            expressions.boxed(exitCode);
        }
        code.call(ExitState.class, "exit");
        code.op(Opcodes.ATHROW);
    }

    /** Side by side rather than each within the last, so that a long list does not make a deep stack. */
    private void inParts(List<Stmt> statements) {
        int length = Math.max(STATEMENTS_IN_A_PART, statements.size() / MOST_PARTS_IN_A_ROW + 1);
        Label jumped = new Label();
        Label end = new Label();
        for (int start = 0; start < statements.size(); start += length) {
            unit.callPart(statements.subList(start, Math.min(statements.size(), start + length)));
            code.op(Opcodes.DUP);
            code.jump(Opcodes.IFNE, jumped);
            code.op(Opcodes.POP);
        }
        code.jump(Opcodes.GOTO, end);
        code.place(jumped);
        follow(statements);
        code.place(end);
    }

    /** Goes where the int that a part of {@code statements} returned says. */
    private void follow(List<Stmt> statements) {
        SortedMap<Integer, Label> targets = new TreeMap<>();
        for (Node node : Node.flatten(statements)) {
            if (node instanceof Lowered.Leave leave) {
                targets.computeIfAbsent(leave.label(), blocks::get);
            }
        }
        int outcome = code.newSlot();
        code.op(Opcodes.DUP);
        code.slot(Opcodes.ISTORE, outcome);
        int[] labels = targets.keySet().stream().mapToInt(Integer::intValue).toArray();
        Label further = new Label();
        code.select(labels, targets.values().toArray(new Label[0]), further);
        code.place(further);
        if (epilogue == null) {
            code.slot(Opcodes.ILOAD, outcome);
            code.op(Opcodes.IRETURN);
        } else {
            unit.pushFrame();
            code.call(Frame.class, "result");
            code.unbox();
            code.storePair(resultPair);
            code.jump(Opcodes.GOTO, epilogue);
        }
    }
}
