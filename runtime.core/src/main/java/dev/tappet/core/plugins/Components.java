package dev.tappet.core.plugins;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptError;
import dev.tappet.api.command.Command;
import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Subcommand;
import dev.tappet.api.dialect.Dialect;
import dev.tappet.api.dialect.FileSuffix;
import dev.tappet.api.runtime.IncludeInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.resource.Capability;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Gets services from started bundles, and finds out from Declarative Services why one is missing. */
final class Components {
    private static final String CAUSED_BY = "Caused by: ";

    private final BundleContext context;

    Components(BundleContext context) {
        this.context = context;
    }

    /** The instance of a library's class. */
    FunctionLibrary library(Bundle bundle, String className) {
        FunctionLibrary library = find(bundle, FunctionLibrary.class, ComponentConstants.COMPONENT_NAME, className);
        if (library != null) {
            return library;
        }
        // The component has a name of its own, or the service was registered by hand.
        for (ServiceReference<?> reference : servicesOf(bundle, FunctionLibrary.class)) {
            if (context.getService(reference) instanceof FunctionLibrary other
                    && other.getClass().getName().equals(className)) {
                return other;
            }
        }
        throw missing(bundle, className + " is not registered as a FunctionLibrary; it needs @Component");
    }

    /** The service of a bundle whose property has a value. */
    <T> T service(Bundle bundle, Class<T> type, String property, String value) {
        T service = find(bundle, type, property, value);
        if (service == null) {
            throw missing(bundle, "it does not register the " + type.getSimpleName() + " that it declares");
        }
        return service;
    }

    /** The service of the highest ranking among those of some bundles, or {@code null} if they register none. */
    <T> @Nullable T best(List<Bundle> bundles, Class<T> type) {
        ServiceReference<?> best = null;
        for (Bundle bundle : bundles) {
            for (ServiceReference<?> reference : servicesOf(bundle, type)) {
                best = best == null || reference.compareTo(best) > 0 ? reference : best;
            }
        }
        if (best == null) {
            return null;
        }
        Object service = context.getService(best);
        if (!type.isInstance(service)) {
            throw missing(best.getBundle(), "it was built against another version of " + type.getName());
        }
        return type.cast(service);
    }

    /** Activates all that scripts and users can reach in a plugin, to learn now whether that works. */
    void activateAll(PluginJar jar, Bundle bundle) {
        try {
            for (Library library : jar.libraries()) {
                Set<String> classes = new TreeSet<>();
                library.names(Library.Kind.FUNCTION)
                        .forEach(name -> classes.add(library.function(name).library()));
                classes.remove("");
                // Reflection loads each class that a signature names, as linking a call will.
                classes.forEach(name ->
                        Objects.requireNonNull(library(bundle, name).getClass().getMethods()));
                library.names(Library.Kind.OPTION).forEach(library::option);
                library.names(Library.Kind.INCLUDE).forEach(name -> requireFiles(jar, library.include(name)));
            }
        } catch (ScriptError e) {
            throw new CommandException(e.getMessage(), e);
        } catch (LinkageError e) {
            throw new CommandException("it fails to load: " + e, e);
        }
        for (Capability command : jar.manifest().capabilities(Subcommand.NAMESPACE)) {
            service(bundle, Command.class, "name", Requirements.text(command, Subcommand.NAMESPACE));
        }
        for (Capability dialect : jar.manifest().capabilities(FileSuffix.NAMESPACE)) {
            service(bundle, Dialect.class, "suffix", Requirements.text(dialect, FileSuffix.NAMESPACE));
        }
        String failure = fault(bundle, ComponentConfigurationDTO.FAILED_ACTIVATION);
        if (failure != null) {
            throw new CommandException(failure);
        }
    }

    private static void requireFiles(PluginJar jar, IncludeInfo include) {
        for (String path : List.of(include.source(), include.constants())) {
            if (!path.isEmpty() && !jar.has(path)) {
                throw new CommandException("it lacks " + path + ", which its include " + include.name() + " needs");
            }
        }
    }

    private <T> @Nullable T find(Bundle bundle, Class<T> type, String property, String value) {
        for (ServiceReference<?> reference : servicesOf(bundle, type)) {
            if (has(reference, property, value)) {
                // Never released, so that one instance serves every script until its bundle stops.
                return type.cast(construct(bundle, reference));
            }
        }
        return null;
    }

    private @Nullable Object construct(Bundle bundle, ServiceReference<?> reference) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try {
            if (bundle.getHeaders("").get(Constants.BUNDLE_CLASSPATH) != null) {
                thread.setContextClassLoader(bundle.adapt(BundleWiring.class).getClassLoader());
            }
            return context.getService(reference);
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    private static List<ServiceReference<?>> servicesOf(Bundle bundle, Class<?> type) {
        ServiceReference<?>[] all = bundle.getRegisteredServices();
        List<ServiceReference<?>> found = new ArrayList<>();
        for (int i = 0; all != null && i < all.length; i++) {
            if (has(all[i], Constants.OBJECTCLASS, type.getName())) {
                found.add(all[i]);
            }
        }
        return found;
    }

    private static boolean has(ServiceReference<?> reference, String property, String value) {
        Object actual = reference.getProperty(property);
        return actual instanceof String[] values ? Arrays.asList(values).contains(value) : value.equals(actual);
    }

    private CommandException missing(Bundle bundle, String otherwise) {
        String fault = fault(bundle, ComponentConfigurationDTO.FAILED_ACTIVATION);
        if (fault == null) {
            fault = fault(bundle, ComponentConfigurationDTO.UNSATISFIED_REFERENCE);
        }
        return new CommandException(fault == null ? otherwise : fault);
    }

    /** Describes the first of a bundle's components that is in a state. */
    private @Nullable String fault(Bundle bundle, int state) {
        ServiceComponentRuntime runtime =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        for (ComponentDescriptionDTO description : runtime.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO component : runtime.getComponentConfigurationDTOs(description)) {
                if (component.state == state) {
                    return state == ComponentConfigurationDTO.FAILED_ACTIVATION
                            ? "it throws on activation: " + rootCause(component.failure)
                            : "it needs the service " + unmetService(component) + ", which nothing offers here";
                }
            }
        }
        return null;
    }

    private static String unmetService(ComponentConfigurationDTO component) {
        Set<String> unmet = Stream.of(component.unsatisfiedReferences)
                .map(reference -> reference.name)
                .collect(Collectors.toSet());
        return Stream.of(component.description.references)
                .filter(reference -> unmet.contains(reference.name))
                .map(reference -> reference.interfaceName)
                .collect(Collectors.joining(" and "));
    }

    private static String rootCause(String stackTrace) {
        int last = stackTrace.lastIndexOf(CAUSED_BY);
        return stackTrace
                .substring(last < 0 ? 0 : last + CAUSED_BY.length())
                .lines()
                .findFirst()
                .orElse("");
    }
}
