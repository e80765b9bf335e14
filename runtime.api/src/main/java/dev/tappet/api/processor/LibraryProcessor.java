package dev.tappet.api.processor;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.IncludeTable;
import dev.tappet.api.Macro;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.Option;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.runtime.LibraryIndex;
import dev.tappet.api.runtime.Need;
import dev.tappet.api.table.FunctionTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Writes each library's index, and a class from which bnd makes the library's capability and requirements. */
public final class LibraryProcessor extends AbstractProcessor {
    private static final String OPTIONAL = ", resolution = \"optional\"";

    /** For the compiler, which finds this class as a service. */
    public LibraryProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Stream.of(
                        Builtin.class,
                        FunctionTable.class,
                        Dll.class,
                        Macro.class,
                        ObjectClass.class,
                        Include.class,
                        Include.List.class,
                        IncludeTable.class,
                        Option.class,
                        Option.List.class)
                .map(Class::getCanonicalName)
                .collect(Collectors.toSet());
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Set<TypeElement> libraries = new LinkedHashSet<>();
        for (TypeElement annotation : annotations) {
            for (Element element : round.getElementsAnnotatedWith(annotation)) {
                if (annotation.getQualifiedName().contentEquals(FunctionTable.class.getName())) {
                    reporting(element, () -> TableWriter.write(processingEnv, element));
                } else if (annotation.getQualifiedName().contentEquals(Dll.class.getName())) {
                    reporting(element, () -> DllWriter.write(processingEnv, (TypeElement) element));
                } else {
                    libraries.add(
                            (TypeElement) (element instanceof TypeElement ? element : element.getEnclosingElement()));
                }
            }
        }
        for (TypeElement library : libraries) {
            reporting(library, () -> {
                requireLibrary(library);
                LibraryIndex index = new LibraryReader(processingEnv, library).read();
                writeIndex(library, index);
                writeCapability(library, index);
            });
        }
        return false;
    }

    private interface Step {
        void take() throws IOException;
    }

    private void reporting(Element element, Step step) {
        try {
            step.take();
        } catch (DeclarationException e) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.getMessage(), e.element());
        } catch (IOException e) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, "cannot index: " + e, element);
        }
    }

    private void requireLibrary(TypeElement library) {
        TypeElement service = processingEnv.getElementUtils().getTypeElement(FunctionLibrary.class.getName());
        if (!processingEnv.getTypeUtils().isSubtype(library.asType(), service.asType())
                || !library.getModifiers().contains(Modifier.PUBLIC)
                || library.getNestingKind().isNested()) {
            throw new DeclarationException(
                    library, "a library must be a public top-level class that implements FunctionLibrary");
        }
    }

    private void writeIndex(TypeElement library, LibraryIndex index) throws IOException {
        String path = LibraryIndex.path(library.getQualifiedName().toString());
        try (OutputStream out = processingEnv
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", path, library)
                .openOutputStream()) {
            out.write(index.format().getBytes(StandardCharsets.UTF_8));
        }
    }

    private void writeCapability(TypeElement library, LibraryIndex index) throws IOException {
        String attributes = index.capabilityAttributes().stream()
                .map(processingEnv.getElementUtils()::getConstantExpression)
                .collect(Collectors.joining(", "));
        try (Writer source = processingEnv
                .getFiler()
                .createSourceFile(library.getQualifiedName() + "Capability", library)
                .openWriter()) {
            source.write("""
                    package %s;

                    @javax.annotation.processing.Generated("%s")
                    @org.osgi.annotation.bundle.Capability(namespace = "%s", name = "%s", attribute = {%s})
                    %sinterface %sCapability {}
                    """.formatted(
                    processingEnv.getElementUtils().getPackageOf(library).getQualifiedName(),
                    getClass().getName(),
                    LibraryIndex.NAMESPACE,
                    library.getQualifiedName(),
                    attributes,
                    requirements(index),
                    library.getSimpleName()));
        }
    }

    private static String requirements(LibraryIndex index) {
        return index.functions().stream()
                .flatMap(function -> function.needs().stream())
                // There are too many of these for a manifest, and none is fetched.
                .filter(need -> !need.isDllFunction())
                .distinct()
                .map(need ->
                        """
                        @org.osgi.annotation.bundle.Requirement(namespace = "%s", filter = "%s", effective = "%s"%s)
                        """.formatted(need.namespace(), need.filter(), Need.ON_USE, need.optional() ? OPTIONAL : ""))
                .collect(Collectors.joining());
    }
}
