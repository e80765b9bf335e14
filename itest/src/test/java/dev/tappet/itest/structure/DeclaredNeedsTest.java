package dev.tappet.itest.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Need;
import dev.tappet.core.plugins.BundleManifest;
import dev.tappet.core.plugins.Requirements;
import dev.tappet.itest.harness.PluginFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.resource.Resource;

/** Nothing that a bundled plugin asks of another is hidden from the resolver. */
class DeclaredNeedsTest {
    @Test
    void everyCallByNameIsDeclaredOnTheFunctionsThatCanReachIt() {
        assertThat(Bundled.plugins().stream().flatMap(jar -> undeclared(jar).stream()))
                .as("what needs a @Needs")
                .isEmpty();
    }

    @Test
    void anUndeclaredCallIsFoundThroughHelpersLambdasAndObjects(@TempDir Path folder) {
        Path jar = new PluginFixture("sly").library("""
                @Builtin(name = "Open", doc = "d") @Needs("Sqrt")
                public Object open(ScriptContext context) { return ask(context, "Sqrt"); }
                @Builtin(name = "Helper", doc = "d")
                public Object helper(ScriptContext context, boolean up) {
                    String name = up ? "Ceiling" : "Floor";
                    return ask(context, name);
                }
                @Builtin(name = "Later", doc = "d")
                public int later(ScriptContext context) {
                    context.post(() -> context.service(Runnable.class));
                    context.post(new Runnable() { public void run() { context.function("Beep"); } });
                    return 0;
                }
                static Object ask(ScriptContext context, String function) { return context.call(function, 4); }
                static void stray(ScriptContext context) { context.call("Exp", 1); }
                """).build(folder);

        assertThat(undeclared(jar))
                .containsExactly(
                        "Helper: Ceiling Floor", "Later: Beep java.lang.Runnable", "no function of sly-1.0.0.jar: Exp");
    }

    @Test
    void noPluginsNeedEachOther() throws IOException {
        Map<String, Resource> plugins = new TreeMap<>();
        for (Path jar : Bundled.plugins()) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                plugins.put(
                        jar.getFileName().toString(), BundleManifest.read(zip).resource());
            }
        }
        Map<String, List<String>> providers = new TreeMap<>();
        plugins.forEach((name, user) -> providers.put(
                name,
                plugins.keySet().stream()
                        .filter(other -> !other.equals(name) && needs(user, plugins.get(other)))
                        .toList()));

        assertThat(providers.get("plugin.windows.jar")).contains("plugin.input.jar");
        assertThat(providers.get("plugin.stdlib.jar")).contains("plugin.files.jar");
        while (providers.entrySet().removeIf(entry -> entry.getValue().stream().noneMatch(providers::containsKey))) {
            // What is left needs something that is left.
        }
        assertThat(providers).as("the plugins that are in a cycle, or need one").isEmpty();
    }

    /** Of a service that many may offer, none of them is needed. */
    private static boolean needs(Resource user, Resource provider) {
        return user.getRequirements(null).stream()
                .filter(Requirements::isMandatory)
                .filter(need -> !"multiple".equals(need.getDirectives().get("cardinality")))
                .anyMatch(need -> Requirements.isMetByAny(need, List.of(provider))
                        && !Requirements.isMetByAny(need, List.of(user)));
    }

    private static List<String> undeclared(Path jar) {
        CallGraph graph = new CallGraph(jar, Bundled.API);
        List<String> faults = new ArrayList<>();
        Set<String> accounted = new HashSet<>();
        for (FunctionInfo function : Bundled.functions(jar)) {
            Set<String> reached = graph.reachedFrom(function.library(), function.method());
            List<String> declared = function.needs().stream().map(Need::name).toList();
            accounted.addAll(reached);
            accounted.addAll(declared);
            reached.removeAll(declared);
            // A name that starts with two underscores belongs to the plugin's own include.
            reached.removeIf(name -> name.startsWith("__"));
            if (!reached.isEmpty()) {
                faults.add(function.name() + ": " + String.join(" ", reached));
            }
        }
        Set<String> stray = new TreeSet<>(graph.reachedFromAnywhere());
        stray.removeAll(accounted);
        if (!stray.isEmpty()) {
            faults.add("no function of " + jar.getFileName() + ": " + String.join(" ", stray));
        }
        return faults;
    }
}
