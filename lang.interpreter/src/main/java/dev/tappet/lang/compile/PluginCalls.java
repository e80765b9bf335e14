package dev.tappet.lang.compile;

import dev.tappet.api.ScriptError;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.lang.runtime.Code;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.source.VisibleNames;
import dev.tappet.lang.syntax.Names;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A run's links to plugin functions. Each is an {@code invokedynamic} call site, so the JIT inlines the plugin's
 * method, and forgets it again when {@link #unlinkAll} makes the next call look anew.
 */
public final class PluginCalls {
    private static final Handle BOOTSTRAP = new Handle(
            Opcodes.H_INVOKESTATIC,
            Type.getInternalName(PluginCalls.class),
            "bootstrap",
            MethodType.methodType(CallSite.class, MethodHandles.Lookup.class, String.class, MethodType.class)
                    .toMethodDescriptorString(),
            false);

    private final Run run;
    private final PluginView plugins;
    private final Map<String, Site> sites = new HashMap<>();
    /** Dropped with the links, since each holds its plugin's class loader. */
    private final IdentityHashMap<Object, GeneratedLoader> adapterLoaders = new IdentityHashMap<>();

    /** Spares a call by value the making of its site's id. */
    private final IdentityHashMap<FunctionInfo, Site> lastInvoked = new IdentityHashMap<>();

    private int adapters;

    PluginCalls(Run run, PluginView plugins) {
        this.run = run;
        this.plugins = plugins;
    }

    /** The JVM calls this when an instruction first runs. A failure would be remembered, so it is left to the call. */
    public static CallSite bootstrap(MethodHandles.Lookup caller, String name, MethodType type) {
        PluginCalls calls = GeneratedLoader.of(caller.lookupClass()).pluginCalls();
        return Objects.requireNonNull(calls.sites.get(name)).callSite(type);
    }

    /** Emits the call, whose arguments are on the stack. */
    void emit(Bytecode code, FunctionInfo function, int argumentCount) {
        code.callDynamic(site(function, argumentCount).id, CallingConvention.descriptor(argumentCount), BOOTSTRAP);
    }

    Object invoke(FunctionInfo function, Object[] arguments) {
        Site site = lastInvoked.get(function);
        if (site == null || site.argumentCount != arguments.length) {
            site = site(function, arguments.length);
            lastInvoked.put(function, site);
        }
        return site.code().invoke(arguments);
    }

    void unlinkAll() {
        adapterLoaders.clear();
        lastInvoked.clear();
        sites.values().forEach(Site::unlink);
    }

    private Site site(FunctionInfo function, int argumentCount) {
        String id = Names.key(function.name()) + "-" + passing(function, argumentCount);
        Site site = sites.get(id);
        if (site == null) {
            site = new Site(id, function, argumentCount);
            sites.put(id, site);
        }
        return site;
    }

    /** A letter for each argument: by reference or by value. */
    private static String passing(FunctionInfo function, int argumentCount) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < argumentCount; i++) {
            letters.append(function.isByRef(i) ? 'r' : 'v');
        }
        return letters.toString();
    }

    /** All calls of one function with one number of arguments. */
    private final class Site {
        private final String id;
        private final FunctionInfo compiledFor;
        private final int argumentCount;
        private @Nullable MutableCallSite callSite;
        private @Nullable Class<?> adapter;
        private @Nullable Code code;

        Site(String id, FunctionInfo compiledFor, int argumentCount) {
            this.id = id;
            this.compiledFor = compiledFor;
            this.argumentCount = argumentCount;
        }

        CallSite callSite(MethodType type) {
            if (callSite == null) {
                MethodHandle target;
                try {
                    target = handle(type);
                } catch (ScriptError reportedByTheCall) {
                    target = linkFirst(type);
                }
                callSite = new MutableCallSite(target);
            }
            return callSite;
        }

        Code code() {
            if (code == null) {
                code = CallingConvention.instantiate(adapter());
            }
            return code;
        }

        void unlink() {
            if (callSite != null && adapter != null) {
                callSite.setTarget(linkFirst(callSite.type()));
            }
            adapter = null;
            code = null;
        }

        /** A target that links this site and then calls what it found. */
        private MethodHandle linkFirst(MethodType type) {
            try {
                MethodHandle relink =
                        MethodHandles.lookup().bind(this, "relink", MethodType.methodType(MethodHandle.class));
                return MethodHandles.foldArguments(MethodHandles.exactInvoker(type), relink);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot unlink " + id, e);
            }
        }

        @SuppressWarnings("UnusedMethod") // linkFirst binds it.
        MethodHandle relink() {
            MutableCallSite site = Objects.requireNonNull(callSite);
            site.setTarget(handle(site.type()));
            return site.getTarget();
        }

        private MethodHandle handle(MethodType type) {
            try {
                return MethodHandles.publicLookup().findStatic(adapter(), CallingConvention.METHOD, type);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot link " + id, e);
            }
        }

        private Class<?> adapter() {
            if (adapter == null) {
                PluginView.Link link = link();
                Class<?> library = link.library().getClass();
                GeneratedLoader loader = adapterLoaders.get(link.library());
                if (loader == null) {
                    loader = new GeneratedLoader(PluginCalls.class.getClassLoader(), PluginCalls.this, library);
                    adapterLoaders.put(link.library(), loader);
                }
                adapter = loader.define(Adapters.generate(
                        link, argumentCount, run, ++adapters, plugins.carriesLibraries(link.plugin())));
            }
            return adapter;
        }

        private PluginView.Link link() {
            PluginView.Link link = plugins.link(compiledFor.name());
            if (link == null || !run.visibleNames().isVisible(link.function())) {
                throw run.functions().unknown(compiledFor.name());
            }
            FunctionInfo function = link.function();
            if (!function.accepts(argumentCount)) {
                throw VisibleNames.wrongArgumentCount(function, argumentCount);
            } else if (!passing(function, argumentCount).equals(passing(compiledFor, argumentCount))) {
                throw new ScriptError(
                        link.plugin() + " has changed which arguments of " + function.name() + " are ByRef",
                        "start the script again");
            }
            return link;
        }
    }
}
