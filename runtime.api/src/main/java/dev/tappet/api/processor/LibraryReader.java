package dev.tappet.api.processor;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.Include;
import dev.tappet.api.IncludeTable;
import dev.tappet.api.Macro;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.IncludeInfo;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.OptionInfo;
import dev.tappet.api.runtime.ParameterInfo;
import dev.tappet.api.runtime.ParameterInfo.Presence;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/** Reads and checks the annotations of one library class. */
final class LibraryReader {
    private static final List<Class<?>> SCALARS =
            List.of(Integer.class, Long.class, Double.class, Boolean.class, String.class, Binary.class);
    private static final List<Class<?>> OTHER_RESULTS =
            List.of(Pointer.class, Keyword.class, Container.class, ScriptFunction.class, ScriptObject.class);

    private final ProcessingEnvironment environment;
    private final TypeElement library;
    private final Map<String, FunctionInfo> functions = new LinkedHashMap<>();
    private final Map<String, IncludeInfo> includes = new LinkedHashMap<>();

    LibraryReader(ProcessingEnvironment environment, TypeElement library) {
        this.environment = environment;
        this.library = library;
    }

    LibraryIndex read() throws IOException {
        for (Include include : library.getAnnotationsByType(Include.class)) {
            add(new IncludeInfo(include.name(), List.of(include.includes()), include.source(), ""));
        }
        IncludeTable table = library.getAnnotation(IncludeTable.class);
        if (table != null) {
            readTable(table);
        }
        for (ExecutableElement method : ElementFilter.methodsIn(library.getEnclosedElements())) {
            readMethod(method);
        }
        List<OptionInfo> options = Stream.of(library.getAnnotationsByType(Option.class))
                .map(option -> new OptionInfo(
                        word(library, option.name()),
                        option.initial(),
                        option.doc().strip(),
                        Traits.gaps(library, option.support())))
                .toList();
        return new LibraryIndex(List.copyOf(functions.values()), List.copyOf(includes.values()), options);
    }

    private void readTable(IncludeTable table) throws IOException {
        try (InputStream in = environment
                .getFiler()
                .getResource(StandardLocation.CLASS_OUTPUT, "", table.includes())
                .openInputStream()) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.strip().split("\\s+")))
                    .forEach(
                            row -> add(new IncludeInfo(row.get(0), row.subList(1, row.size()), "", table.constants())));
        }
    }

    private void add(IncludeInfo include) {
        if (!include.name().matches("[\\w./ -]+")) {
            throw new DeclarationException(library, '"' + include.name() + "\" cannot name an include");
        }
        includes.putIfAbsent(include.name().toUpperCase(Locale.ROOT), include);
    }

    private void readMethod(ExecutableElement method) {
        Builtin builtin = method.getAnnotation(Builtin.class);
        if (builtin != null) {
            addBuiltin(method, builtin.name(), builtin.aliases(), builtin.include(), builtin.doc());
            for (Builtin.Alias alias : builtin.elsewhere()) {
                addBuiltin(method, alias.name(), new String[0], alias.include(), builtin.doc());
            }
        }
        ObjectClass objectClass = method.getAnnotation(ObjectClass.class);
        if (objectClass != null) {
            if (!parameters(method).isEmpty()) {
                throw new DeclarationException(method, "a class's factory takes no parameter but the ScriptContext");
            }
            add(method, "", objectClass.name(), objectClass.aliases(), "", objectClass.doc());
        }
        Macro macro = method.getAnnotation(Macro.class);
        if (macro != null) {
            if (!parameters(method).isEmpty()) {
                throw new DeclarationException(method, "a macro takes no parameter but the ScriptContext");
            }
            add(method, "@", macro.name(), macro.aliases(), "", macro.doc());
        }
    }

    private void addBuiltin(ExecutableElement method, String name, String[] aliases, String include, String doc) {
        add(method, "", name, aliases, include, doc);
        if (!include.isEmpty()) {
            add(new IncludeInfo(include, List.of(), "", ""));
        }
    }

    private void add(
            ExecutableElement method, String prefix, String name, String[] aliases, String include, String doc) {
        requireCallable(method);
        if (doc.isBlank()) {
            throw new DeclarationException(method, name + " needs a doc, which is its help");
        }
        List<ParameterInfo> parameters = parameters(method);
        Builtin builtin = method.getAnnotation(Builtin.class);
        for (String each : Stream.concat(Stream.of(name), Stream.of(aliases)).toList()) {
            FunctionInfo function = new FunctionInfo(
                    prefix
                            + (method.getAnnotation(ObjectClass.class) == null
                                    ? word(method, each)
                                    : progId(method, each)),
                    include,
                    library.getQualifiedName().toString(),
                    method.getSimpleName().toString(),
                    doc.strip(),
                    parameters,
                    builtin != null && builtin.windowsOnly(),
                    Traits.needs(environment, method),
                    Traits.gaps(method));
            if (functions.put(function.name().toUpperCase(Locale.ROOT), function) != null) {
                throw new DeclarationException(method, function.name() + " is declared twice");
            }
        }
    }

    private void requireCallable(ExecutableElement method) {
        long namesakes = ElementFilter.methodsIn(library.getEnclosedElements()).stream()
                .filter(other -> other.getModifiers().contains(Modifier.PUBLIC))
                .filter(other -> other.getSimpleName().equals(method.getSimpleName()))
                .count();
        if (!method.getModifiers().contains(Modifier.PUBLIC) || namesakes != 1) {
            throw new DeclarationException(method, "the method must be public, and the only public one of its name");
        }
        TypeMirror result = method.getReturnType();
        if (!isScalar(result)
                && !is(result, Object.class)
                && OTHER_RESULTS.stream()
                        .noneMatch(type -> environment.getTypeUtils().isSubtype(result, mirror(type)))) {
            throw new DeclarationException(method, result + " is not a script value, so it cannot be the result");
        }
    }

    private List<ParameterInfo> parameters(ExecutableElement method) {
        List<? extends VariableElement> declared = method.getParameters();
        int first = !declared.isEmpty() && is(declared.get(0).asType(), ScriptContext.class) ? 1 : 0;
        List<ParameterInfo> parameters = new ArrayList<>();
        boolean optionalSeen = false;
        for (int i = first; i < declared.size(); i++) {
            ParameterInfo parameter = parameter(declared.get(i), method.isVarArgs() && i == declared.size() - 1);
            if (optionalSeen && parameter.presence() == Presence.REQUIRED) {
                throw new DeclarationException(declared.get(i), "a required parameter cannot follow an optional one");
            }
            optionalSeen |= parameter.presence() != Presence.REQUIRED;
            parameters.add(parameter);
        }
        return parameters;
    }

    private ParameterInfo parameter(VariableElement parameter, boolean rest) {
        TypeMirror type = rest ? ((ArrayType) parameter.asType()).getComponentType() : parameter.asType();
        boolean byRef = is(type, Reference.class);
        if (!byRef && !is(type, Object.class) && (rest || !(isScalar(type) || is(type, CharSequence.class)))) {
            throw new DeclarationException(
                    parameter, "an argument cannot be converted to " + parameter.asType() + "; take an Object");
        }
        Default initial = parameter.getAnnotation(Default.class);
        if (initial != null && (byRef || rest)) {
            throw new DeclarationException(parameter, "this kind of parameter cannot have a default");
        }
        Presence presence = (!rest && isNullable(parameter)) || initial != null ? Presence.OPTIONAL : Presence.REQUIRED;
        return new ParameterInfo(
                parameter.getSimpleName().toString(),
                rest ? Presence.REST : presence,
                byRef,
                initial == null ? null : initial.value());
    }

    static boolean isNullable(VariableElement parameter) {
        return Stream.concat(
                        parameter.asType().getAnnotationMirrors().stream(), parameter.getAnnotationMirrors().stream())
                .anyMatch(mirror ->
                        mirror.getAnnotationType().asElement().getSimpleName().contentEquals("Nullable"));
    }

    private boolean isScalar(TypeMirror type) {
        TypeMirror boxed = type.getKind().isPrimitive()
                ? environment.getTypeUtils().boxedClass((PrimitiveType) type).asType()
                : type;
        return SCALARS.stream().anyMatch(scalar -> is(boxed, scalar));
    }

    private boolean is(TypeMirror type, Class<?> expected) {
        return type.getKind() == TypeKind.DECLARED && environment.getTypeUtils().isSameType(type, mirror(expected));
    }

    private TypeMirror mirror(Class<?> type) {
        return environment.getElementUtils().getTypeElement(type.getName()).asType();
    }

    private static String progId(Element element, String name) {
        if (!name.matches("\\w+(\\.\\w+)+")) {
            throw new DeclarationException(element, '"' + name + "\" must be words joined by dots");
        }
        return name;
    }

    private static String word(Element element, String name) {
        if (!name.matches("(?:[\\w-]+!)?[A-Za-z_]\\w*")) {
            throw new DeclarationException(element, '"' + name + "\" is not a name that a script can write");
        }
        return name;
    }
}
