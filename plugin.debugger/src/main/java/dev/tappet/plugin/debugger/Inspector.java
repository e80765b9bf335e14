package dev.tappet.plugin.debugger;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.tool.TracedRun;
import dev.tappet.api.value.Container;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;

/** Answers questions about a script during one of its stops. It works on the script's thread. */
final class Inspector {
    private static final int LONGEST_SHOWN = 1000;

    /** For an editor that asks for all of an array rather than for a page of it. */
    private static final int MOST_AT_ONCE = 10_000;

    /** Items that the editor can unfold, with the call whose variables a new value for one may use. */
    private record Branch(Supplier<List<Item>> items, TracedRun.Call call) {}

    private final TracedRun run;
    private final Editor editor;
    private final UnaryOperator<String> mask;
    private final @Nullable String problem;
    private final Map<Integer, TracedRun.Call> frames = new LinkedHashMap<>();
    private final Map<Integer, Branch> branches = new HashMap<>();

    /** {@code problem} is the error that the script has stopped for, if any. */
    Inspector(TracedRun run, Editor editor, UnaryOperator<String> mask, @Nullable String problem) {
        this.run = run;
        this.editor = editor;
        this.mask = mask;
        this.problem = problem;
        run.stack().forEach(call -> frames.put(editor.newReference(), call));
    }

    StackTraceResponse stack(StackTraceArguments request) {
        StackTraceResponse response = new StackTraceResponse();
        response.setTotalFrames(frames.size());
        response.setStackFrames(page(List.copyOf(frames.keySet()), request.getStartFrame(), request.getLevels())
                .map(id -> editor.frame(id, callOf(id)))
                .toArray(StackFrame[]::new));
        return response;
    }

    ScopesResponse scopes(int frame) {
        TracedRun.Call call = callOf(frame);
        List<Scope> scopes = new ArrayList<>();
        if (!call.function().isEmpty()) {
            scopes.add(scope("Locals", new Branch(() -> Item.variables(call.locals()), call)));
        }
        scopes.add(scope("Globals", new Branch(() -> Item.variables(run.globals()), call)));
        List<Item> status = List.of(
                Item.fixed("@error", "@error", run.context().error()),
                Item.fixed("@extended", "@extended", run.context().extended()));
        scopes.add(scope("Macros", new Branch(() -> status, call)));
        ScopesResponse response = new ScopesResponse();
        response.setScopes(scopes.toArray(new Scope[0]));
        return response;
    }

    VariablesResponse variables(VariablesArguments request) {
        Branch branch = branchOf(request.getVariablesReference());
        List<Item> items = branch.items().get();
        // Arrays and maps are said to have indexed items alone, and all else named ones.
        boolean skipped = request.getFilter() == VariablesArgumentsFilter.NAMED && items instanceof Item.Indexed;
        VariablesResponse response = new VariablesResponse();
        response.setVariables(page(skipped ? List.of() : items, request.getStart(), request.getCount())
                .map(item -> show(item, branch.call()))
                .toArray(Variable[]::new));
        return response;
    }

    SetVariableResponse set(SetVariableArguments request) {
        Branch branch = branchOf(request.getVariablesReference());
        Item item = branch.items().get().stream()
                .filter(candidate -> mask.apply(candidate.name()).equals(request.getName()))
                .findFirst()
                .orElseThrow(() -> new CommandException("there is no " + request.getName() + " here"));
        item.place().set(branch.call().evaluate(request.getValue()));
        Variable shown = show(item, branch.call());
        SetVariableResponse response = new SetVariableResponse();
        response.setValue(shown.getValue());
        response.setType(shown.getType());
        response.setVariablesReference(shown.getVariablesReference());
        response.setIndexedVariables(shown.getIndexedVariables());
        return response;
    }

    /** What is typed in the console is a line, in which {@code =} assigns. A watch or a hover only compares. */
    EvaluateResponse evaluate(EvaluateArguments request) {
        TracedRun.Call call = callOf(Objects.requireNonNullElseGet(
                request.getFrameId(), () -> frames.keySet().iterator().next()));
        String code = request.getExpression().strip();
        Object value = "repl".equals(request.getContext()) ? call.execute(code) : call.evaluate(code);
        Variable shown = show(Item.fixed(code, "(" + code + ")", value), call);
        EvaluateResponse response = new EvaluateResponse();
        response.setResult(shown.getValue());
        response.setType(shown.getType());
        response.setVariablesReference(shown.getVariablesReference());
        response.setIndexedVariables(shown.getIndexedVariables());
        return response;
    }

    ExceptionInfoResponse problem() {
        if (problem == null) {
            throw new CommandException("the script has not stopped for an error");
        }
        ExceptionInfoResponse response = new ExceptionInfoResponse();
        response.setExceptionId(problem.startsWith("@error") ? "@error" : "fatal error");
        response.setDescription(problem);
        response.setBreakMode(ExceptionBreakMode.ALWAYS);
        return response;
    }

    String describe(RuntimeException failure) {
        String hint = failure instanceof ScriptError error ? error.hint() : null;
        return mask.apply(Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                + (hint == null ? "" : " (" + hint + ")"));
    }

    private Scope scope(String name, Branch branch) {
        Scope scope = new Scope();
        scope.setName(name);
        scope.setVariablesReference(keep(branch));
        return scope;
    }

    private Variable show(Item item, TracedRun.Call call) {
        Variable variable = new Variable();
        variable.setName(mask.apply(item.name()));
        variable.setEvaluateName(
                item.expression().isEmpty() || !item.row().isEmpty() ? null : mask.apply(item.expression()));
        variable.setType(item.type());
        variable.setValue(mask.apply(item.summary(LONGEST_SHOWN, mask)));
        if (item.hasParts()) {
            variable.setVariablesReference(keep(new Branch(() -> item.parts(run.context()), call)));
            if (item.place().get() instanceof Container) {
                variable.setIndexedVariables(item.parts(run.context()).size());
            }
        }
        return variable;
    }

    private int keep(Branch branch) {
        int reference = editor.newReference();
        branches.put(reference, branch);
        return reference;
    }

    private TracedRun.Call callOf(int frame) {
        return known(frames.get(frame), "frame " + frame);
    }

    private Branch branchOf(int reference) {
        return known(branches.get(reference), "variable " + reference);
    }

    private static <T> T known(@Nullable T found, String what) {
        if (found == null) {
            throw new CommandException("there is no " + what + " at this stop");
        }
        return found;
    }

    private static <T> Stream<T> page(List<T> all, @Nullable Integer start, @Nullable Integer count) {
        return IntStream.range(Math.max(0, Objects.requireNonNullElse(start, 0)), all.size())
                .limit(count == null || count <= 0 ? MOST_AT_ONCE : count)
                .mapToObj(all::get);
    }
}
