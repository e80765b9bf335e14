package dev.tappet.api.processor;

import dev.tappet.api.Needs;
import dev.tappet.api.Support;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;

/** Writes a library that is made from a declaration. The next round indexes it like a hand-written one. */
final class LibrarySource {
    private static final Set<String> TRAITS =
            Set.of(Needs.class.getName(), Support.class.getName(), Support.List.class.getCanonicalName());

    private LibrarySource() {}

    /** What the owner needs and supports holds for the library. */
    static void write(ProcessingEnvironment environment, Element owner, String suffix, CharSequence methods)
            throws IOException {
        String name = owner.getSimpleName() + suffix;
        CharSequence home = environment.getElementUtils().getPackageOf(owner).getQualifiedName();
        try (Writer source = environment
                .getFiler()
                .createSourceFile(home + "." + name, owner)
                .openWriter()) {
            source.write("""
                    package %s;

                    import dev.tappet.api.Builtin;
                    import dev.tappet.api.Default;
                    import dev.tappet.api.FunctionLibrary;
                    import dev.tappet.api.Needs;
                    import dev.tappet.api.ScriptContext;
                    import dev.tappet.api.Support;
                    import dev.tappet.api.dll.DllError;
                    import dev.tappet.api.dll.Dlls;
                    import dev.tappet.api.table.MessageService;
                    import dev.tappet.api.table.Rows;
                    import dev.tappet.api.value.Reference;
                    import dev.tappet.api.value.ScriptArray;
                    import dev.tappet.api.value.Values;

                    @javax.annotation.processing.Generated("%s")
                    @org.osgi.service.component.annotations.Component(service = FunctionLibrary.class)
                    %s
                    public final class %s implements FunctionLibrary {
                        @Override
                        public boolean defaultMeansOmitted() {
                            return true;
                        }

                    %s}
                    """.formatted(home, LibraryProcessor.class.getName(), traitsOf(owner), name, methods));
        }
    }

    /** The source of an element's {@code @Needs} and {@code @Support}. */
    static String traitsOf(Element element) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> TRAITS.contains(mirror.getAnnotationType().toString()))
                .map(Object::toString)
                // The compiler prints a constant of an enum without its class.
                .map(source -> source.replaceAll("level=(?=[A-Z]+\\b)", "level=Support.Level.")
                        .replaceAll("(?<=on=\\{|on=\\{LINUX, )(?=LINUX|WINDOWS)", "Support.Platform."))
                .collect(Collectors.joining(" "));
    }
}
