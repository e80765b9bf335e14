package dev.tappet.lang.runtime;

import dev.tappet.lang.source.VisibleNames;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import dev.tappet.lang.syntax.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A function written in AutoIt, with its static variables. */
public final class UserFunction extends Callable {
    private final Run run;
    private final FunctionDefinition definition;
    private final @Nullable Map<String, UserFunction> module;
    private final Map<String, Variable> statics;
    private final @Nullable String impliedResult;
    private @Nullable UserFunction twin;
    private @Nullable Code code;

    UserFunction(Run run, FunctionDefinition definition, @Nullable Map<String, UserFunction> module) {
        this(run, definition, module, new HashMap<>(), null);
    }

    private UserFunction(
            Run run,
            FunctionDefinition definition,
            @Nullable Map<String, UserFunction> module,
            Map<String, Variable> statics,
            @Nullable String impliedResult) {
        this.run = run;
        this.definition = definition;
        this.module = module;
        this.statics = statics;
        this.impliedResult = impliedResult;
    }

    /** What it returns where it names no value, or {@code null} for the usual 0. */
    public @Nullable String impliedResult() {
        return impliedResult;
    }

    /** The twin is compiled apart and shares the static variables, so that other calls pay nothing for it. */
    @Override
    Callable withImpliedResult(String result) {
        if (twin == null || !result.equals(twin.impliedResult)) {
            twin = new UserFunction(run, definition, module, statics, result);
        }
        return twin;
    }

    public FunctionDefinition definition() {
        return definition;
    }

    /** Whether an upgrade or a prompt may define it anew. */
    public boolean isReplaceable() {
        return module != null;
    }

    /** A function that came with this one and would be replaced with it, and which its code may so bind to. */
    public @Nullable UserFunction sibling(String key) {
        return module == null ? null : module.get(key);
    }

    public Variable staticVariable(String name) {
        return statics.computeIfAbsent(Names.key(name), key -> new Variable(name, true));
    }

    @Override
    public String name() {
        return Names.key(definition.name());
    }

    @Override
    public boolean isBuiltIn() {
        return false;
    }

    @Override
    public boolean accepts(int argumentCount) {
        return definition.accepts(argumentCount);
    }

    @Override
    public boolean isByRef(int index) {
        List<Parameter> parameters = definition.parameters();
        return index < parameters.size() && parameters.get(index).byRef();
    }

    @Override
    boolean hasDefault(int index) {
        return index >= definition.requiredCount();
    }

    @Override
    public Object invoke(Object[] arguments) {
        if (!accepts(arguments.length)) {
            throw VisibleNames.wrongArgumentCount(definition, arguments.length);
        }
        Object[] bound = bind(arguments);
        for (int i = 0; i < bound.length; i++) {
            if (bound[i] instanceof Cell cell && !definition.parameters().get(i).constant()) {
                bound[i] = cell.lendForUpdate();
            }
        }
        return code().invoke(bound);
    }

    /** Calls it for an event. AutoIt passes a handler nothing, even if it has parameters. */
    public void invokeAsHandler() {
        Object[] blanks = new Object[definition.requiredCount()];
        Arrays.fill(blanks, "");
        invoke(blanks);
    }

    private Code code() {
        if (run.isExecuting()) {
            return run.code().function(this, true);
        }
        Code compiled = code;
        if (compiled == null) {
            compiled = run.code().function(this, false);
            code = compiled;
        }
        return compiled;
    }
}
