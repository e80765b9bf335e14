package dev.tappet.lang.runtime;

import dev.tappet.api.tool.ScriptLine;
import dev.tappet.api.tool.TracedRun;
import dev.tappet.api.value.GrowingText;
import dev.tappet.api.value.Reference;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** One level of a traced run's stack. */
record TracedCall(Run run, Frame frame, Tracing.Point point) implements TracedRun.Call {
    @Override
    public String function() {
        FunctionDefinition function = point.function();
        return function == null ? "" : function.name();
    }

    @Override
    public ScriptLine line() {
        return point.line();
    }

    @Override
    public Map<String, Reference> locals() {
        // A frame knows only keys, and the cell of a ByRef parameter has the caller's name.
        Map<String, String> spellings = new LinkedHashMap<>();
        for (Node node : Node.flatten(Node.join(point.function()))) {
            Expr.Variable declared = Node.declaredBy(node);
            if (declared != null) {
                spellings.putIfAbsent(declared.key(), declared.name());
            }
        }
        // Assign makes variables that no line declares.
        frame.layout()
                .keys()
                .forEach(key ->
                        spellings.putIfAbsent(key, frame.find(key) instanceof Variable made ? made.name() : key));
        Map<String, Reference> locals = new LinkedHashMap<>();
        spellings.forEach((key, name) -> {
            Cell cell = frame.find(key);
            if (cell != null && Names.isWord(key) && !(cell instanceof Variable variable && !variable.isDeclared())) {
                locals.put(name, cell);
            }
        });
        return locals;
    }

    @Override
    public Object evaluate(String expression) {
        return here(() -> run.code().evaluate(expression));
    }

    @Override
    public Object execute(String line) {
        return here(() -> run.code().execute(line));
    }

    private Object here(Supplier<Object> code) {
        RunCore.Mark top = run.mark();
        run.unwindTo(new RunCore.Mark(top.depth(), frame, top.withSubjects()));
        try {
            return GrowingText.settle(run.keepingStatus(code));
        } catch (StackOverflowError e) {
            throw new RecursionTooDeep();
        } finally {
            run.unwindTo(top);
        }
    }
}
