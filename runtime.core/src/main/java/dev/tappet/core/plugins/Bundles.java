package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.launcher.spi.Threads;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.namespace.NativeNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;

/** Puts jars into the framework when they are first used, with all that they need, and takes retired ones out again. */
final class Bundles {
    private final BundleContext context;
    private final FrameworkWiring wiring;
    private final KnownJars knownJars;
    private final Map<PluginJar, Bundle> installed = new LinkedHashMap<>();
    private final Map<PluginJar, Set<PluginJar>> serviceProviders = new HashMap<>();
    private final List<PluginJar> holds = new ArrayList<>();
    private final Set<Long> unpacked = new HashSet<>();
    private @Nullable ExitGuard exitGuard;

    Bundles(BundleContext context, KnownJars knownJars) {
        this.context = context;
        this.wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        this.knownJars = knownJars;
    }

    /** Keeps a jar and all that it needs from being swept, until a matching {@link #release}. */
    synchronized void hold(PluginJar jar) {
        holds.add(jar);
    }

    synchronized void release(PluginJar jar) {
        holds.remove(jar);
    }

    /** Forgets a jar whose code hangs. Its bundle is taken out if that code ever lets go. */
    synchronized void abandon(PluginJar jar) {
        Bundle bundle = installed.remove(jar);
        jar.fail("its activation hangs");
        if (bundle != null) {
            Threads.start("tappet-abandon", () -> uninstall(jar, bundle));
        }
    }

    /** The loader of a jar's classes, or {@code null} if it is not in the framework. */
    synchronized @Nullable ClassLoader classLoader(PluginJar jar) {
        Bundle bundle = installed.get(jar);
        BundleWiring wires = bundle == null ? null : bundle.adapt(BundleWiring.class);
        return wires == null ? null : wires.getClassLoader();
    }

    /** The jars whose bundles are active. */
    synchronized List<PluginJar> started() {
        return installed.keySet().stream()
                .filter(jar -> Objects.requireNonNull(installed.get(jar)).getState() == Bundle.ACTIVE)
                .toList();
    }

    /**
     * Starts a jar that is held or is a winner, after the bundles whose packages and services it needs. A plugin's own
     * code runs outside this object's lock, so that one slow plugin delays no script but those that use it.
     *
     * @throws CommandException with the cause alone
     */
    Bundle start(PluginJar jar, Catalog catalog) {
        return start(jar, catalog, new HashSet<>());
    }

    /**
     * Starts those winners whose {@link EarlyStart} is harmless, with one run of the resolver for all. A failure is left
     * for whoever then uses the plugin.
     */
    void startEarly(Set<PluginJar> jars, Catalog catalog) {
        try {
            List<PluginJar> chosen = new ArrayList<>();
            synchronized (this) {
                List<Bundle> unresolved = new ArrayList<>();
                for (PluginJar jar : jars) {
                    if (catalog.isWinner(jar) && !installed.containsKey(jar) && EarlyStart.isHarmless(jar)) {
                        chosen.add(jar);
                        unresolved.add(install(jar, catalog, new HashSet<>()));
                    }
                }
                if (unresolved.isEmpty()) {
                    return;
                }
                wiring.resolveBundles(unresolved);
            }
            for (PluginJar jar : chosen) {
                start(jar, resolve(jar, catalog), catalog, new HashSet<>());
            }
        } catch (CommandException e) {
            // The call that needs it tries again, and reports the cause.
        }
    }

    /** Starts each plugin that offers a service which this one asks for. */
    void startServicesFor(PluginJar jar, Catalog catalog) {
        startServicesFor(jar, resolve(jar, catalog), catalog, new HashSet<>(Set.of(jar)));
    }

    /** Uninstalls and closes each jar that is no winner, is not held, and is needed by none that stays. */
    synchronized void sweep(Catalog catalog) {
        Set<PluginJar> live = new HashSet<>();
        holds.forEach(jar -> mark(jar, true, live));
        catalog.winners().values().forEach(jar -> mark(jar, false, live));
        List<PluginJar> retired = knownJars.plugins();
        retired.removeAll(live);
        List<Bundle> gone = new ArrayList<>();
        for (PluginJar jar : retired) {
            serviceProviders.remove(jar);
            Bundle bundle = installed.remove(jar);
            if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
                uninstall(jar, bundle);
                gone.add(bundle);
                if (exitGuard != null) {
                    exitGuard.forget(bundle.getBundleId());
                }
            }
            jar.close();
        }
        if (!gone.isEmpty()) {
            wiring.refreshBundles(gone);
        }
    }

    private Bundle start(PluginJar jar, Catalog catalog, Set<PluginJar> seen) {
        Bundle bundle = resolve(jar, catalog);
        unpack(jar, bundle);
        return start(jar, bundle, catalog, seen);
    }

    /** Felix tries only once for each bundle, so one that fails is taken out, for its next use to try again. */
    private synchronized void unpack(PluginJar jar, Bundle bundle) {
        if (isFragment(bundle) || unpacked.contains(bundle.getBundleId())) {
            return;
        }
        try {
            CarriedJars.unpack(jar, bundle);
            unpacked.add(bundle.getBundleId());
        } catch (CommandException e) {
            installed.remove(jar);
            uninstall(jar, bundle);
            throw e;
        }
    }

    private Bundle start(PluginJar jar, Bundle bundle, Catalog catalog, Set<PluginJar> seen) {
        if (!seen.add(jar) || isStarted(jar, bundle) || isFragment(bundle)) {
            return bundle;
        }
        for (PluginJar provider : wiredProviders(bundle)) {
            start(provider, catalog, seen);
        }
        startServicesFor(jar, bundle, catalog, seen);
        try {
            synchronized (jar.startLock()) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        } catch (BundleException | IllegalStateException e) {
            throw new CommandException(
                    "it fails to start: " + (e.getCause() == null ? e.getMessage() : e.getCause()), e);
        }
        return bundle;
    }

    private void startServicesFor(PluginJar jar, Bundle bundle, Catalog catalog, Set<PluginJar> seen) {
        for (Requirement requirement : bundle.adapt(BundleRevision.class).getRequirements(Requirements.SERVICE)) {
            if (Requirements.isOnUse(requirement)) {
                continue;
            }
            for (PluginJar provider : catalog.winners().values()) {
                if (provider.meets(requirement) && isForThisSystem(provider)) {
                    noteServiceProvider(jar, provider);
                    try {
                        start(provider, catalog, seen);
                    } catch (CommandException e) {
                        // It may be meant for another system. If no other serves, the unmet reference is reported.
                    }
                }
            }
        }
    }

    /** Asks the manifest alone, so that another system's plugin and its libraries never enter the framework. */
    boolean isForThisSystem(PluginJar jar) {
        if (jar.manifest().header(Constants.REQUIRE_CAPABILITY).contains(NativeNamespace.NATIVE_NAMESPACE)) {
            for (Requirement system : jar.manifest().resource().getRequirements(NativeNamespace.NATIVE_NAMESPACE)) {
                if (Requirements.isMandatory(system) && !isMetByResolved(system)) {
                    return false;
                }
            }
        }
        return true;
    }

    private synchronized void noteServiceProvider(PluginJar consumer, PluginJar provider) {
        serviceProviders.computeIfAbsent(consumer, unused -> new HashSet<>()).add(provider);
    }

    private synchronized Bundle resolve(PluginJar jar, Catalog catalog) {
        Bundle bundle = install(jar, catalog, new HashSet<>());
        if (bundle.getState() == Bundle.INSTALLED && !wiring.resolveBundles(List.of(bundle))) {
            String unmet = unmet(bundle, new HashSet<>());
            throw new CommandException(
                    unmet == null ? "the packages that it needs conflict with one another" : "it needs " + unmet);
        }
        return bundle;
    }

    private Bundle install(PluginJar jar, Catalog catalog, Set<PluginJar> seen) {
        Bundle bundle = installed.get(jar);
        // The console's own commands can uninstall a bundle behind our back.
        if (bundle == null || bundle.getState() == Bundle.UNINSTALLED) {
            try {
                bundle =
                        context.installBundle("reference:" + jar.file().toFile().toURI());
            } catch (BundleException e) {
                throw new CommandException("the framework rejects it: " + e.getMessage(), e);
            }
            installed.put(jar, bundle);
            if (!jar.isBundled() && jar.manifest().header(PackFormat.HEADER).isEmpty()) {
                exitGuard().watch(bundle.getBundleId());
            }
        }
        if (bundle.getState() == Bundle.INSTALLED && seen.add(jar)) {
            for (Requirement requirement : bundle.adapt(BundleRevision.class).getRequirements(null)) {
                if (Requirements.isWired(requirement) && !isMetByResolved(requirement)) {
                    for (PluginJar provider : providers(requirement, catalog)) {
                        install(provider, catalog, seen);
                    }
                }
            }
        }
        return bundle;
    }

    /** A hook slows the loading of every class, so there is none until an installed plugin is used. */
    private ExitGuard exitGuard() {
        if (exitGuard == null) {
            exitGuard = new ExitGuard();
            context.registerService(WeavingHook.class, exitGuard, null);
        }
        return exitGuard;
    }

    private boolean isMetByResolved(Requirement requirement) {
        for (BundleCapability capability : wiring.findProviders(requirement)) {
            if (capability.getRevision().getWiring() != null) {
                return true;
            }
        }
        return false;
    }

    /** Of each plugin and library, the highest version that meets a requirement. */
    private List<PluginJar> providers(Requirement requirement, Catalog catalog) {
        List<PluginJar> found = new ArrayList<>();
        for (String key : catalog.keys()) {
            for (PluginJar jar : catalog.versions(key)) {
                if (catalog.isUsable(jar) && jar.meets(requirement)) {
                    found.add(jar);
                    break;
                }
            }
        }
        for (PluginJar library : knownJars.libraries()) {
            if (library.meets(requirement)) {
                found.add(library);
            }
        }
        return found;
    }

    private @Nullable String unmet(Bundle bundle, Set<Bundle> seen) {
        if (bundle.getState() != Bundle.INSTALLED || !seen.add(bundle)) {
            return null;
        }
        for (Requirement requirement : bundle.adapt(BundleRevision.class).getRequirements(null)) {
            if (Requirements.isWired(requirement)
                    && Requirements.isMandatory(requirement)
                    && !isMetByResolved(requirement)) {
                Collection<BundleCapability> offers = wiring.findProviders(requirement);
                if (offers.isEmpty()) {
                    return Requirements.describe(requirement);
                }
                Bundle provider = offers.iterator().next().getRevision().getBundle();
                String further = unmet(provider, seen);
                if (further != null) {
                    return Names.shortName(provider.getSymbolicName()) + ", which needs " + further;
                }
            }
        }
        return null;
    }

    private synchronized List<PluginJar> wiredProviders(Bundle bundle) {
        BundleWiring wires = bundle.adapt(BundleWiring.class);
        Set<Bundle> providers = new HashSet<>();
        for (BundleWire wire : wires == null ? List.<BundleWire>of() : wires.getRequiredWires(null)) {
            providers.add(wire.getProvider().getBundle());
        }
        List<PluginJar> jars = new ArrayList<>();
        for (Map.Entry<PluginJar, Bundle> entry : installed.entrySet()) {
            if (providers.contains(entry.getValue())) {
                jars.add(entry.getKey());
            }
        }
        return jars;
    }

    /** A component that no script holds can be bound to a new service, but a package is wired for good. */
    private void mark(PluginJar jar, boolean withServices, Set<PluginJar> live) {
        Bundle bundle = installed.get(jar);
        if (live.add(jar) && bundle != null) {
            wiredProviders(bundle).forEach(provider -> mark(provider, withServices, live));
            if (withServices) {
                serviceProviders.getOrDefault(jar, Set.of()).forEach(provider -> mark(provider, true, live));
            }
        }
    }

    /** A bundle is active a moment before its components are registered, so the thread that starts it is waited for. */
    private static boolean isStarted(PluginJar jar, Bundle bundle) {
        synchronized (jar.startLock()) {
            return bundle.getState() == Bundle.ACTIVE;
        }
    }

    private static boolean isFragment(Bundle bundle) {
        return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
    }

    private static void uninstall(PluginJar jar, Bundle bundle) {
        try {
            bundle.uninstall();
        } catch (BundleException | IllegalStateException e) {
            Plugins.warn("cannot unload plugin " + jar + ": " + e.getMessage());
        }
    }
}
