package dev.tappet.api.processor;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Dll;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Turns the methods of a {@link Dll} into the source of annotated methods, one for each name and form. */
final class DllWriter {
    private static final String PACKAGE = "dev.tappet.api.dll.";

    private final ProcessingEnvironment environment;
    private final TypeElement owner;
    private final Dll dll;
    private final StringBuilder methods = new StringBuilder();
    private int count;

    private DllWriter(ProcessingEnvironment environment, TypeElement owner) {
        this.environment = environment;
        this.owner = owner;
        this.dll = Objects.requireNonNull(owner.getAnnotation(Dll.class));
    }

    static void write(ProcessingEnvironment environment, TypeElement owner) throws IOException {
        DllWriter writer = new DllWriter(environment, owner);
        ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
                .filter(method -> method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC)))
                .forEach(writer::add);
        Stream.of(writer.dll.inert()).forEach(writer::add);
        LibrarySource.write(environment, owner, "Exports", writer.methods);
    }

    private void add(ExecutableElement method) {
        String javadoc = environment.getElementUtils().getDocComment(method);
        if (javadoc == null) {
            throw new DeclarationException(method, "a DLL's function needs a Javadoc, which is its help");
        }
        Dll.Function declared = method.getAnnotation(Dll.Function.class);
        long failure = declared == null || declared.failure().length == 0 ? dll.failure() : declared.failure()[0];
        List<? extends VariableElement> parameters = method.getParameters().stream()
                .filter(parameter -> !typeOf(parameter).equals(ScriptContext.class.getName()))
                .toList();
        String doc = javadoc.replaceAll("\\{@\\w+ ([^}]*)}", "$1")
                        .replaceAll("\\s+", " ")
                        .strip()
                + (parameters.isEmpty() ? "" : " It takes " + namesOf(parameters) + ".");
        for (String name : forms(declared == null || declared.value().isEmpty() ? ownName(method) : declared.value())) {
            List<String> arguments = new ArrayList<>();
            if (parameters.size() < method.getParameters().size()) {
                arguments.add("context");
            }
            for (int i = 0; i < parameters.size(); i++) {
                arguments.add(argument(parameters.get(i), i, name.endsWith("W")));
            }
            String call =
                    owner.getQualifiedName() + "." + method.getSimpleName() + "(" + String.join(", ", arguments) + ")";
            add(name, doc, LibrarySource.traitsOf(method), returning(method, call), failure);
        }
    }

    private void add(Dll.Inert inert) {
        String why = constant(inert.why());
        for (String name : forms(inert.names())) {
            add(
                    name,
                    (inert.cosmetic() ? "Does nothing. " : "Always fails. ") + inert.why(),
                    "@Support(level = Support.Level.%s, on = Support.Platform.LINUX, lacks = %s)"
                            .formatted(inert.cosmetic() ? "PARTIAL" : "NONE", why),
                    inert.cosmetic()
                            ? "return " + inert.result() + "L;"
                            : "throw new DllError(DllError.NOT_IMPLEMENTED, " + why + ");",
                    inert.result());
        }
    }

    private void add(String name, String doc, String traits, String body, long failure) {
        methods.append("""
                    @Builtin(name = "%1$s", doc = %2$s) %3$s
                    public Object function%4$s(ScriptContext context, Object... arguments) {
                        try {
                            %5$s
                        } catch (Exception e) {
                            return Dlls.failed(context, "%1$s", e, %6$sL);
                        }
                    }
                """.formatted(name, constant(doc), traits, ++count, body, failure));
    }

    private static String ownName(ExecutableElement method) {
        String name = method.getSimpleName().toString();
        boolean takesText = method.getParameters().stream()
                .map(DllWriter::typeOf)
                .anyMatch(Set.of(String.class.getName(), PACKAGE + "Text")::contains);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1) + (takesText ? "*" : "");
    }

    private List<String> forms(String names) {
        return Stream.of(names.strip().split("\\s+"))
                .map(name -> name.contains("!") ? name : dll.value() + "!" + name)
                .flatMap(name -> name.endsWith("*")
                        ? Stream.of(name.replace('*', 'A'), name.replace('*', 'W'))
                        : Stream.of(name))
                .toList();
    }

    private String argument(VariableElement parameter, int index, boolean wide) {
        String integer = "Dlls.integer(arguments, " + index + ")";
        String pointer = "Dlls.pointer(context, arguments, " + index + ", " + wide + ")";
        String orNull = LibraryReader.isNullable(parameter) ? integer + " == 0 ? null : " : "";
        String type = typeOf(parameter);
        return switch (type) {
            case "long" -> integer;
            case "int", "short" -> "(" + type + ") " + integer;
            case "boolean" -> "(int) " + integer + " != 0";
            case "double" -> "Dlls.real(arguments, " + index + ")";
            case "float" -> "(float) Dlls.real(arguments, " + index + ")";
            case "java.lang.String" -> orNull + pointer + ".text()";
            case "java.lang.Object[]" -> "Dlls.rest(arguments, " + index + ")";
            case PACKAGE + "Buffer", PACKAGE + "Text" -> pointer;
            default -> orNull + held(parameter, type, integer);
        };
    }

    private String held(VariableElement parameter, String type, String handle) {
        if (parameter.asType().getKind() != TypeKind.DECLARED) {
            throw new DeclarationException(parameter, "a DLL's function cannot take a " + type);
        }
        boolean findsItself =
                ElementFilter.methodsIn(environment
                                .getTypeUtils()
                                .asElement(parameter.asType())
                                .getEnclosedElements())
                        .stream()
                        .anyMatch(method -> method.getSimpleName().contentEquals("of")
                                && method.getParameters().stream()
                                        .map(DllWriter::typeOf)
                                        .toList()
                                        .equals(List.of(ScriptContext.class.getName(), "long")));
        return findsItself
                ? type + ".of(context, " + handle + ")"
                : "Dlls.held(context, " + handle + ", " + type + ".class)";
    }

    private static String returning(ExecutableElement method, String call) {
        return switch (withoutAnnotations(method.getReturnType().toString())) {
            case "void" -> call + "; return 0;";
            case "boolean" -> "return " + call + " ? 1 : 0;";
            case "int", "long", "double" -> "return " + call + ";";
            case "float" -> "return (double) " + call + ";";
            case PACKAGE + "Buffer" -> "return " + call + ".address();";
            default -> throw new DeclarationException(method, "a DLL's function returns a primitive or a Buffer");
        };
    }

    private static String namesOf(List<? extends VariableElement> parameters) {
        return parameters.stream().map(VariableElement::getSimpleName).collect(Collectors.joining(", "));
    }

    private static String typeOf(VariableElement parameter) {
        return withoutAnnotations(parameter.asType().toString()).replace("...", "[]");
    }

    private static String withoutAnnotations(String type) {
        return type.replaceAll("@\\S+ ", "");
    }

    private String constant(String text) {
        return environment.getElementUtils().getConstantExpression(text);
    }
}
