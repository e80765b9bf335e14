package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.Need;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.framework.namespace.NativeNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/** Reads OSGi requirements and capabilities. */
public final class Requirements {
    /** The namespace in which a bundle says which services it offers and needs. */
    public static final String SERVICE = "osgi.service";

    private static final String API = "dev.tappet.api";

    private Requirements() {}

    public static boolean isMandatory(Requirement requirement) {
        return directive(requirement, Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                .equals(Namespace.RESOLUTION_MANDATORY);
    }

    /** Whether the framework wires it when it resolves the bundle. */
    public static boolean isWired(Requirement requirement) {
        return directive(requirement, Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE)
                && !directive(requirement, Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, "")
                        .equals(PackageNamespace.RESOLUTION_DYNAMIC);
    }

    /** Whether it is a function's {@link Need}, which matters only when a call reaches it. */
    public static boolean isOnUse(Requirement requirement) {
        return directive(requirement, Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, "")
                .equals(Need.ON_USE);
    }

    /** Whether it is a component's reference to a service, whose providers are started with the plugin. */
    public static boolean isServiceReference(Requirement requirement) {
        return requirement.getNamespace().equals(SERVICE) && !isOnUse(requirement);
    }

    /** Whether a capability of one of these meets it. */
    public static boolean isMetByAny(Requirement requirement, Collection<? extends Resource> resources) {
        return resources.stream()
                .anyMatch(other -> isMetBy(requirement, other.getCapabilities(requirement.getNamespace())));
    }

    /** Whether one of these capabilities, all of the requirement's namespace, meets it. */
    public static boolean isMetBy(Requirement requirement, List<? extends Capability> capabilities) {
        if (capabilities.isEmpty() || filter(requirement).isEmpty()) {
            return !capabilities.isEmpty();
        }
        Filter filter = compile(requirement);
        for (Capability capability : capabilities) {
            if (filter.matches(capability.getAttributes())) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #isMetBy}, for testing many capabilities one by one. */
    public static Predicate<Capability> matcherOf(Requirement requirement) {
        Filter filter = filter(requirement).isEmpty() ? null : compile(requirement);
        return capability -> filter == null || filter.matches(capability.getAttributes());
    }

    /** What is needed, in a user's words. */
    public static String describe(Requirement requirement) {
        String filter = filter(requirement);
        String namespace = requirement.getNamespace();
        String name = term(filter, nameAttribute(namespace) + "=");
        String lowest = term(filter, "version>=");
        String versioned = name + (lowest.isEmpty() ? "" : " " + lowest);
        return switch (namespace) {
            case PackageNamespace.PACKAGE_NAMESPACE ->
                name.startsWith(API)
                        ? "another version of Tappet's API (" + versioned + ")"
                        : "the package " + versioned;
            case SERVICE -> "the service " + name;
            case LibraryIndex.NAMESPACE ->
                isOnUse(requirement) ? "the function " + term(filter, "functions~=") : namespace + " " + filter;
            case BundleNamespace.BUNDLE_NAMESPACE, IdentityNamespace.IDENTITY_NAMESPACE ->
                "the plugin " + Names.shortName(versioned);
            case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
                "Java " + term(filter, "version=") + " (this is Java "
                        + Runtime.version().feature() + ")";
            case NativeNamespace.NATIVE_NAMESPACE -> "another operating system or processor " + filter;
            default -> namespace + " " + filter;
        };
    }

    /** The strings of a capability's attribute, be it a list, one value or absent. */
    public static List<String> strings(Capability capability, String attribute) {
        Object value = capability.getAttributes().get(attribute);
        List<String> strings = new ArrayList<>();
        if (value instanceof Collection<?> values) {
            for (Object each : values) {
                strings.add(each.toString());
            }
        } else if (value != null) {
            strings.add(value.toString());
        }
        return strings;
    }

    /** The value of a capability's attribute, or empty. */
    public static String text(Capability capability, String attribute) {
        return String.valueOf(capability.getAttributes().getOrDefault(attribute, ""));
    }

    /** The attribute that names a capability of a namespace. */
    static String nameAttribute(String namespace) {
        return namespace.equals(SERVICE) ? Constants.OBJECTCLASS : namespace;
    }

    /** The one name that a capability must have to meet it, or empty if its filter does not plainly say. */
    static String wantedName(Requirement requirement) {
        String filter = filter(requirement);
        String opening = (filter.startsWith("(&") ? "(&(" : "(") + nameAttribute(requirement.getNamespace()) + "=";
        int end = filter.indexOf(')');
        String name = filter.startsWith(opening) && end > 0 ? filter.substring(opening.length(), end) : "";
        return name.contains("*") || name.contains("\\") ? "" : name;
    }

    private static Filter compile(Requirement requirement) {
        try {
            return FrameworkUtil.createFilter(filter(requirement));
        } catch (InvalidSyntaxException e) {
            throw new CommandException("a requirement is damaged: " + e.getMessage(), e);
        }
    }

    static String filter(Requirement requirement) {
        return directive(requirement, Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
    }

    private static String directive(Requirement requirement, String name, String otherwise) {
        return requirement.getDirectives().getOrDefault(name, otherwise);
    }

    private static String term(String filter, String opening) {
        Matcher term = Pattern.compile("(?<!!)\\((?:bundle-)?" + Pattern.quote(opening) + "([^)]*)")
                .matcher(filter);
        return term.find() ? term.group(1) : "";
    }
}
