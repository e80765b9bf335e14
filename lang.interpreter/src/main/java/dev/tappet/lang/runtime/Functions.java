package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.object.Dictionary;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Tag;
import dev.tappet.api.value.Values;
import dev.tappet.lang.source.VisibleNames;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Names;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The functions of a run, by name and as values. A script's own function wins over a plugin's. */
public final class Functions {
    private final Run run;
    private final PluginView plugins;
    private final VisibleNames visibleNames;
    private final Map<String, UserFunction> own = new HashMap<>();
    private final Map<String, Named> named = new HashMap<>();
    private int generation;

    Functions(Run run, PluginView plugins, VisibleNames visibleNames) {
        this.run = run;
        this.plugins = plugins;
        this.visibleNames = visibleNames;
    }

    /** Defines a function for good. */
    public void define(FunctionDefinition definition) {
        own.put(Names.key(definition.name()), new UserFunction(run, definition, null));
    }

    /** Defines functions that may later be replaced together, and replaces earlier such ones of the same names. */
    public void defineReplaceable(Collection<FunctionDefinition> definitions) {
        Map<String, UserFunction> module = new HashMap<>();
        for (FunctionDefinition definition : definitions) {
            String key = Names.key(definition.name());
            UserFunction earlier = own.get(key);
            module.put(key, new UserFunction(run, definition, module));
            if (earlier == null || earlier.isReplaceable()) {
                own.put(key, module.get(key));
            }
        }
        generation++;
    }

    /** Makes every function value look its name up again. */
    public void pluginsChanged() {
        generation++;
    }

    public Collection<UserFunction> own() {
        return own.values();
    }

    public @Nullable UserFunction own(String key) {
        return own.get(key);
    }

    /** The function that a value or a name stands for, or {@code null}. */
    public @Nullable Callable find(Object functionOrName) {
        if (functionOrName instanceof Callable function) {
            return function;
        }
        String name = Values.toText(functionOrName);
        boolean exists =
                own.containsKey(Names.key(name)) || (!name.startsWith("@") && visibleNames.builtIn(name) != null);
        return exists ? byName(name) : null;
    }

    /** The script's own function that a value or a name stands for, or {@code null}. */
    public @Nullable UserFunction findOwn(Object functionOrName) {
        return own.get(
                functionOrName instanceof ScriptFunction function
                        ? function.name()
                        : Names.key(Values.toText(functionOrName)));
    }

    /** The value of a function's or a macro's name. It is looked up when it is used, and may not exist yet. */
    public Callable byName(String name) {
        String key = Names.key(name);
        UserFunction function = own.get(key);
        if (function != null && !function.isReplaceable()) {
            return function;
        }
        return named.computeIfAbsent(key, absent -> new Named(name));
    }

    public ScriptError unknown(String name) {
        if (run.isExecuting()) {
            // Nobody will read it, so the search for a hint is spared.
            return new ScriptError("unknown function " + name);
        }
        return visibleNames.unknown(
                name,
                own.values().stream()
                        .map(function -> function.definition().name())
                        .toList());
    }

    /** Returns a function value, having made sure that its name means something. */
    public static Object existing(Callable function) {
        if (function instanceof Named byName) {
            byName.resolve();
        }
        return function;
    }

    /** An argument for a callee that is known only while running: the place itself, or the value that it has now. */
    public static Object argument(Cell place, Object callee, int index) {
        boolean byRef = callee instanceof Callable function
                ? function.isByRef(index)
                : Members.takesReferences(callee) && place.constantName() == null;
        return byRef ? place.lend() : place.peek();
    }

    /** {@code callee(arguments)}. */
    public static Object apply(Object callee, Object[] arguments, Run run) {
        if (callee instanceof Callable function) {
            return function.invoke(arguments);
        } else if (callee instanceof ScriptObject) {
            Object tag = Members.get(callee, "", arguments, run);
            return Tag.box(tag, run.bits);
        }
        throw new ScriptError(
                "only a function can be called, and this is " + Errors.describe(callee),
                Values.isText(callee) ? "to call a function by its name, use Call" : null);
    }

    /** Whatever has a name now: a plugin's function, or a script's that may be replaced. */
    private final class Named extends Callable {
        private final String spelling;
        private final String key;
        private int resolvedIn = -1;
        private @Nullable UserFunction function;
        private @Nullable FunctionInfo builtIn;

        Named(String spelling) {
            this.spelling = spelling;
            this.key = Names.key(spelling);
        }

        void resolve() {
            if (resolvedIn == generation) {
                return;
            }
            function = own.get(key);
            builtIn = null;
            if (function == null) {
                Provided<FunctionInfo> found = visibleNames.builtIn(key);
                if (found == null && plugins.function(key) == null && plugins.link(key) != null) {
                    // Linking looks for plugins that were installed a moment ago.
                    found = visibleNames.builtIn(key);
                }
                if (found == null) {
                    throw unknown(spelling);
                }
                builtIn = found.info();
            }
            resolvedIn = generation;
        }

        @Override
        public String name() {
            return key;
        }

        @Override
        public boolean isBuiltIn() {
            resolve();
            return builtIn != null && builtIn.include().isEmpty();
        }

        @Override
        public boolean accepts(int count) {
            resolve();
            return builtIn == null ? function != null && function.accepts(count) : builtIn.accepts(count);
        }

        @Override
        public boolean isByRef(int index) {
            resolve();
            return builtIn == null ? function != null && function.isByRef(index) : builtIn.isByRef(index);
        }

        @Override
        Callable withImpliedResult(String result) {
            resolve();
            return function == null ? this : function.withImpliedResult(result);
        }

        @Override
        boolean hasDefault(int index) {
            resolve();
            return function != null && function.hasDefault(index);
        }

        @Override
        public Object invoke(Object[] arguments) {
            resolve();
            FunctionInfo info = builtIn;
            if (info == null) {
                return Objects.requireNonNull(function).invoke(arguments);
            }
            Object result = run.code().callBuiltIn(info, bind(arguments));
            // The API's own classes belong to no plugin, and dictionaries are made by the million.
            if (info.isObjectClass() && !(result instanceof Dictionary)) {
                run.track(result);
            }
            return result;
        }
    }
}
