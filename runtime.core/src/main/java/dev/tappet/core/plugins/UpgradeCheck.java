package dev.tappet.core.plugins;

import dev.tappet.api.ScriptError;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.PluginView.Call;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells from their indexes whether a running script can move from one version of a plugin to another. */
final class UpgradeCheck {
    private UpgradeCheck() {}

    /**
     * Why it cannot, or {@code null} if it can.
     *
     * @param together the version of each plugin that the script would then have
     */
    static @Nullable String obstacle(
            PluginJar old, PluginJar next, Collection<Call> calls, Map<String, PluginJar> together) {
        try {
            boolean isUsed = false;
            for (Call call : calls) {
                // A library's calls of its own functions are replaced with it.
                FunctionInfo before = call.caller().equals(old.name()) ? null : find(old, call.function());
                if (before != null && (call.arguments() < 0 || before.accepts(call.arguments()))) {
                    isUsed = true;
                    String change = change(before, find(next, call.function()), call.arguments());
                    if (change != null) {
                        return change;
                    }
                }
            }
            return isUsed ? unmetDependency(next, together) : null;
        } catch (CommandException | ScriptError e) {
            // The old jar has been deleted, so there is nothing to stay on.
            return null;
        }
    }

    private static @Nullable String change(FunctionInfo before, @Nullable FunctionInfo after, int arguments) {
        if (after == null) {
            return "has no " + before.name();
        } else if (arguments >= 0 && !after.accepts(arguments)) {
            return "has " + after.signature();
        } else if (!after.isScript()
                && !after.include().isEmpty()
                && !after.include().equalsIgnoreCase(before.include())) {
            return "has " + after.name() + " only with #include <" + after.include() + ">";
        }
        for (int i = 0; i < arguments; i++) {
            if (before.isByRef(i) != after.isByRef(i)) {
                return "has changed which arguments of " + after.name() + " are ByRef";
            }
        }
        return null;
    }

    private static @Nullable String unmetDependency(PluginJar next, Map<String, PluginJar> together) {
        for (Dependency dependency : next.dependencies()) {
            PluginJar provider = together.get(Names.key(dependency.plugin()));
            if (!dependency.plugin().isEmpty()
                    && (provider == null || !Versions.includes(dependency.range(), provider.version()))) {
                return "needs " + dependency;
            }
        }
        return null;
    }

    private static @Nullable FunctionInfo find(PluginJar jar, String function) {
        Library library = jar.library(Library.Kind.FUNCTION, function);
        return library == null ? null : library.function(function);
    }
}
