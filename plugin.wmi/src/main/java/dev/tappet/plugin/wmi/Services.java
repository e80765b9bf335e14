package dev.tappet.plugin.wmi;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A namespace of WMI. */
final class Services extends AutomationObject {
    static final int NOT_FOUND = 0x80041002;

    private static final int INVALID_NAMESPACE = 0x8004100E;
    private static final int INVALID_CLASS = 0x80041010;
    private static final int NO_SERVER = 0x800706BA;
    private static final String USUAL = "root/cimv2";
    private static final Pattern KNOWN =
            Pattern.compile("root(/(cimv2|default|wmi|standardcimv2|securitycenter2?|subscription))?");
    private static final Pattern PATH =
            Pattern.compile("(?is)(?:[\\\\/]{2}([^\\\\/]+)[\\\\/]?)?(?:[\\\\/]?(root\\b[^:]*):?)?(.*)");

    private final Catalog catalog;
    private final String namespace;

    private Services(Catalog catalog, String namespace) {
        super("ISWbemServicesEx");
        this.catalog = catalog;
        this.namespace = namespace;
    }

    static Services connect(Invocation call, Catalog catalog, String computer, String namespace) {
        String name = namespace.replace('\\', '/').toLowerCase(Locale.ROOT).replaceAll("^/+|/+$", "");
        if (!computer.matches("(?i)\\.?|localhost|127\\.0\\.0\\.1")
                && !computer.equalsIgnoreCase(Catalog.computerName(call.context()))) {
            throw ObjectError.of(NO_SERVER, "only Windows can ask the WMI of another computer, such as " + computer);
        } else if (!name.isEmpty() && !KNOWN.matcher(name).matches()) {
            throw ObjectError.of(INVALID_NAMESPACE, "WMI has no namespace " + namespace + " here");
        }
        return new Services(catalog, name.isEmpty() ? USUAL : name);
    }

    /** The namespace, class or instance that a name such as {@code winmgmts:{...}!\\.\root\cimv2} stands for. */
    static Object open(Invocation call, Catalog catalog, String moniker) {
        Matcher path = pathOf(moniker.replaceFirst("(?s)^\\w+:\\s*(?:\\{.*?})?(?:\\[.*?])?!?", ""));
        Services services =
                connect(call, catalog, Objects.toString(path.group(1), ""), Objects.toString(path.group(2), ""));
        return path.group(3).isEmpty() ? services : services.get(call, path.group(3));
    }

    List<Instance> find(Invocation call, Query query) {
        return classNamed(call, query.className()).instances(call.context(), query).stream()
                .filter(instance -> query.condition().test(instance))
                .toList();
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "execquery" -> ObjectSet.of(call.context(), () -> find(call, Query.parse(call, call.text(0))));
            case "instancesof" -> instancesOf(call, call.text(0));
            case "get" -> get(call, pathOf(call.text(0)).group(3));
            case "subclassesof" ->
                new ObjectSet(() -> catalog.all().stream()
                        .filter(each -> namespace.equals(USUAL) && !call.has(0))
                        .map(each -> each.asObject(call.context(), this))
                        .toList());
            case "execnotificationquery" -> new EventSource(call, this, Query.parse(call, call.text(0)));
            case "security_" -> new Security();
            default -> throw call.unknown();
        };
    }

    ObjectSet instancesOf(Invocation call, String className) {
        return ObjectSet.of(call.context(), () -> find(call, Query.parse(call, "SELECT * FROM " + className)));
    }

    private static Matcher pathOf(String text) {
        Matcher path = PATH.matcher(text.strip());
        if (!path.matches()) {
            throw new IllegalStateException("every part of a path is optional");
        }
        return path;
    }

    /** A path is a class, and for an instance {@code .Key="value"}, {@code ="value"} or {@code =@}. */
    private Object get(Invocation call, String path) {
        String[] parts = path.split("(?=[.=])", 2);
        WmiClass<?> type = classNamed(call, parts[0]);
        if (parts.length == 1) {
            return type.asObject(call.context(), this);
        }
        String condition = parts[1].startsWith(".") ? parts[1].substring(1) : type.key() + parts[1];
        Query query =
                Query.parse(call, "SELECT * FROM " + parts[0] + (parts[1].equals("=@") ? "" : " WHERE " + condition));
        return find(call, query).stream().findFirst().orElseThrow(() -> call.failed(NOT_FOUND, "there is no " + path));
    }

    private WmiClass<?> classNamed(Invocation call, String name) {
        WmiClass<?> found = namespace.equals(USUAL) ? catalog.find(name) : null;
        if (found == null) {
            String nearest = Spelling.nearest(
                    name, catalog.all().stream().map(WmiClass::name).toList());
            throw call.failed(
                    INVALID_CLASS,
                    "WMI has no class " + name + " in " + namespace.replace('/', '\\') + " here"
                            + (nearest == null ? "" : " (did you mean " + nearest + "?)"));
        }
        return found;
    }
}
