package dev.tappet.api.processor;

import dev.tappet.api.Builtin;
import dev.tappet.api.Needs;
import dev.tappet.api.Support;
import dev.tappet.api.Support.Level;
import dev.tappet.api.Support.Platform;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.runtime.Gap;
import dev.tappet.api.runtime.Need;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.MirroredTypesException;

/** Reads what a function and its library say with {@link Needs} and {@link Support}. */
final class Traits {
    private Traits() {}

    static List<Need> needs(ProcessingEnvironment environment, Element method) {
        List<Need> declared = new ArrayList<>();
        for (Element element : List.of(method.getEnclosingElement(), method)) {
            Needs needs = element.getAnnotation(Needs.class);
            if (needs != null) {
                Stream.of(needs.value()).forEach(name -> declared.add(function(element, name, false)));
                Stream.of(needs.optional()).forEach(name -> declared.add(function(element, name, true)));
                declared.addAll(services(environment, needs::services, false));
                declared.addAll(services(environment, needs::optionalServices, true));
            }
        }
        Builtin builtin = method.getAnnotation(Builtin.class);
        if (builtin != null && builtin.name().contains("!")) {
            // Its pointers and handles come through these.
            declared.add(new Need(Need.Kind.SERVICE, NativeMemory.class.getName(), false));
            declared.add(new Need(Need.Kind.SERVICE, Handles.class.getName(), false));
        }
        Map<String, Need> byName = new LinkedHashMap<>();
        declared.forEach(need -> byName.merge(need.name(), need, (one, other) -> one.optional() ? other : one));
        return List.copyOf(byName.values());
    }

    static List<Gap> gaps(Element method) {
        return gaps(
                method,
                Stream.of(method.getEnclosingElement(), method)
                        .flatMap(element -> Stream.of(element.getAnnotationsByType(Support.class)))
                        .toArray(Support[]::new));
    }

    /** Of two declarations for a platform the later holds. */
    static List<Gap> gaps(Element element, Support[] declared) {
        Map<Platform, Gap> gaps = new EnumMap<>(Platform.class);
        for (Support support : declared) {
            if (support.lacks().isBlank() != (support.level() == Level.FULL)) {
                throw new DeclarationException(element, "say what is lacking, unless the support is full");
            }
            for (Platform platform : support.on()) {
                gaps.put(
                        platform,
                        new Gap(platform, support.level(), support.lacks().strip()));
            }
        }
        return gaps.values().stream().filter(gap -> gap.level() != Level.FULL).toList();
    }

    private static Need function(Element element, String name, boolean optional) {
        if (!name.matches("@?\\w+(\\.\\w+)*|[\\w-]+!\\w+")) {
            throw new DeclarationException(element, '"' + name + "\" cannot name a function that is needed");
        }
        // Windows has its DLLs' functions, and elsewhere the lack of one is the caller's gap.
        return new Need(Need.Kind.FUNCTION, name, optional || name.contains("!"));
    }

    /** While compiling, an annotation gives its classes only by throwing them. */
    private static List<Need> services(
            ProcessingEnvironment environment, Supplier<Class<?>[]> types, boolean optional) {
        Stream<String> names;
        try {
            names = Stream.of(types.get()).map(Class::getName);
        } catch (MirroredTypesException e) {
            names = e.getTypeMirrors().stream()
                    .map(type -> (TypeElement) environment.getTypeUtils().asElement(type))
                    .map(type ->
                            environment.getElementUtils().getBinaryName(type).toString());
        }
        return names.map(name -> new Need(Need.Kind.SERVICE, name, optional)).toList();
    }
}
