package dev.tappet.lang.compile;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Need;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Container;
import dev.tappet.lang.runtime.Code;
import dev.tappet.lang.runtime.CodeSource;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.Tracing;
import dev.tappet.lang.runtime.UserFunction;
import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.Node;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.Script;
import dev.tappet.lang.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/**
 * The compiler of one run. It compiles as late as it can, a function on its first call and the top level stretch by
 * stretch, so code that never runs costs only its parsing and a constant that exists by then is inlined.
 */
public final class Compiler implements CodeSource {
    /** How the name of every generated class of a script starts. */
    public static final String PACKAGE = "script.";

    private static final int NODES_IN_A_STRETCH = 1000;
    /** Searching more for {@link SharedGlobals} would noticeably delay a script's start. */
    private static final int MOST_LINES_TO_SEARCH = 10_000;

    /** What the frames of a generated class mean. */
    private record Origin(@Nullable FunctionDefinition function, List<Position> positions) {}

    private final Run run;
    private final PluginCalls pluginCalls;
    private final GeneratedLoader loader;
    private final ExecutedExpressions executed;
    private final PluginView plugins;
    private final @Nullable Tracing tracing;
    private final boolean profiled;
    private final ScriptTraits traits = new ScriptTraits();
    private @Nullable Boolean objectsTakeReferences;
    private @Nullable Script source;
    private final Map<UserFunction, String> classes = new HashMap<>();
    private final Map<UserFunction, String> tolerantClasses = new HashMap<>();
    private final Map<String, Code> instances = new HashMap<>();
    private final Map<String, Origin> origins = new HashMap<>();
    private final Set<Variable> neverInlined = new HashSet<>();
    private @Nullable Script wholeScript;
    private @Nullable Set<String> sharedGlobals;
    private int classCount;

    /** With {@code tracing}, code reports each line and keeps every variable in a frame, which turns all shortcuts off. */
    public Compiler(Run run, PluginView plugins, @Nullable Tracing tracing, boolean profiled) {
        this.tracing = tracing;
        this.profiled = profiled;
        this.run = run;
        this.plugins = plugins;
        this.pluginCalls = new PluginCalls(run, plugins);
        this.loader = new GeneratedLoader(Compiler.class.getClassLoader(), pluginCalls, null);
        this.executed = new ExecutedExpressions(this, run, loader);
    }

    /** The places at which traced code reports a line. */
    public static List<Position> tracedPositions(Script script) {
        List<Stmt> lowered = Lowering.lower(script.statements(), null, true);
        script.definitions().forEach(function -> lowered.addAll(Lowering.lower(function.body(), null, true)));
        return Node.flatten(lowered).stream()
                .filter(Lowered.Trace.class::isInstance)
                .map(Node::position)
                .toList();
    }

    /** Takes note of source that is about to run. */
    public void study(List<CodeLine> lines) {
        traits.scan(lines);
    }

    /** Keeps a constant out of compiled code, because an upgrade may change it. */
    public void neverInline(Variable constant) {
        neverInlined.add(constant);
    }

    /** Makes each call of a plugin look for it again. */
    public void pluginsChanged() {
        pluginCalls.unlinkAll();
        executed.forgetAll();
    }

    /** Runs a script to which no more code will be added. */
    public void runWhole(Script script, int lines) {
        source = script;
        wholeScript = lines <= MOST_LINES_TO_SEARCH ? script : null;
        runTopLevel(script.statements());
    }

    /** Runs statements outside any function. */
    public void runTopLevel(List<Stmt> statements) {
        int start = 0;
        int nodes = 0;
        for (int i = 0; i < statements.size(); i++) {
            List<Node> within = Node.flatten(statements.subList(i, i + 1));
            // A loop starts a stretch, so that it is compiled once the constants before it exist.
            if (i > start && (nodes + within.size() > NODES_IN_A_STRETCH || hasLoop(within))) {
                runStretch(statements.subList(start, i));
                start = i;
                nodes = 0;
            }
            nodes += within.size();
        }
        if (start < statements.size()) {
            runStretch(statements.subList(start, statements.size()));
        }
    }

    @Override
    public Code function(UserFunction function, boolean tolerant) {
        String name = classOf(function, tolerant);
        Code code = instances.get(name);
        if (code == null) {
            try {
                code = CallingConvention.instantiate(loader.loadClass(name));
            } catch (ClassNotFoundException e) {
                throw new LinkageError(name + " was promised", e);
            }
            instances.put(name, code);
        }
        return code;
    }

    @Override
    public Object callBuiltIn(FunctionInfo function, Object[] arguments) {
        return pluginCalls.invoke(function, arguments);
    }

    @Override
    public Object evaluate(String expression) {
        return executed.evaluate(expression);
    }

    @Override
    public Object execute(String line) {
        return executed.execute(line);
    }

    @Override
    public List<Call> calls(StackTraceElement[] stack) {
        List<Call> calls = new ArrayList<>();
        for (StackTraceElement frame : stack) {
            Origin origin = origins.get(frame.getClassName());
            int line = frame.getLineNumber();
            if (origin != null && line > 0 && line <= origin.positions().size()) {
                calls.add(new Call(origin.positions().get(line - 1), origin.function()));
            }
        }
        return calls;
    }

    /**
     * The arguments of a member's call, if it may change a variable among them. Where there is no COM, and the script
     * asks for no object but a dictionary, such a variable can stay in a register.
     */
    List<Expr> mayLend(Expr.Member member) {
        List<Expr> arguments = member.arguments();
        if (arguments == null || arguments.stream().noneMatch(Expr::isPlace)) {
            return List.of();
        } else if (objectsTakeReferences == null) {
            objectsTakeReferences = source == null
                    || plugins.provides(new Need(Need.Kind.SERVICE, ComService.class.getName(), true))
                    || source.nodes().stream().anyMatch(Compiler::asksForObject);
        }
        return objectsTakeReferences ? arguments : List.of();
    }

    private static boolean asksForObject(Node node) {
        return node instanceof Expr.Call call
                && (call.name().equalsIgnoreCase("ObjCreate") || call.name().equalsIgnoreCase("ObjGet"))
                && !(call.arguments().size() == 1
                        && call.arguments().get(0) instanceof Expr.Literal name
                        && "Scripting.Dictionary".equalsIgnoreCase(String.valueOf(name.value())));
    }

    @Nullable
    Tracing tracing() {
        return tracing;
    }

    boolean isProfiled() {
        return profiled;
    }

    ScriptTraits traits() {
        return traits;
    }

    /** Whether nothing but the top level's own statements can read or change a global. */
    boolean isPrivateToTopLevel(Expr.Variable name) {
        Variable global = run.globals().variable(name.name());
        if (wholeScript == null || traits.looksUpVariables() || global.isConstant() || global.isCaptured()) {
            return false;
        } else if (sharedGlobals == null) {
            sharedGlobals = SharedGlobals.keysIn(wholeScript.functions().values());
        }
        return !sharedGlobals.contains(name.key());
    }

    /** The value of a global, if it will never change. */
    @Nullable
    Object inlinedValue(Variable global) {
        if (!global.isConstant() || neverInlined.contains(global)) {
            return null;
        }
        Object value = global.get();
        return value instanceof Container ? null : value;
    }

    /** The class of a function, which is compiled when the JVM first asks for it. */
    String classOf(UserFunction function, boolean tolerant) {
        Map<UserFunction, String> names = tolerant ? tolerantClasses : classes;
        String name = names.get(function);
        if (name != null) {
            return name;
        }
        String promised = newClassName(function);
        names.put(function, promised);
        loader.promise(
                promised,
                () -> compile(
                        promised, function, tolerant, function.definition().body()));
        return promised;
    }

    /** A name that tells a profiler which function it is. */
    String newClassName(@Nullable UserFunction function) {
        return PACKAGE + (function == null ? "TopLevel" : function.definition().name()) + "_" + ++classCount;
    }

    ClassBuilder newClass(String name, Body body) {
        ClassBuilder builder = new ClassBuilder(name, run);
        UserFunction function = body.function();
        if (!body.isExecuted()) {
            origins.put(name, new Origin(function == null ? null : function.definition(), builder.positions()));
        }
        return builder;
    }

    /** Generates a class that cannot be cut any further. */
    static ClassBuilder finish(Supplier<ClassBuilder> generation) {
        try {
            ClassBuilder builder = generation.get();
            builder.bytes();
            return builder;
        } catch (MethodTooLargeException | ClassTooLargeException e) {
            throw new ScriptError("a statement here is too large to compile", "split it into several", e);
        }
    }

    private void runStretch(List<Stmt> statements) {
        CallingConvention.instantiate(loader.define(compile(newClassName(null), null, false, statements)))
                .invoke(new Object[0]);
    }

    private ClassBuilder compile(String name, @Nullable UserFunction function, boolean tolerant, List<Stmt> source) {
        Body body = new Body(this, loader, new CallTargets(run, function), function, tolerant, null, false);
        return new BodyCompiler(name, body, source).compile();
    }

    private static boolean hasLoop(List<Node> nodes) {
        for (Node node : nodes) {
            if (Stmt.isLoop(node)) {
                return true;
            }
        }
        return false;
    }
}
