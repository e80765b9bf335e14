package dev.tappet.api.processor;

import dev.tappet.api.Support;
import dev.tappet.api.table.FunctionTable;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;

/** Writes the library of a {@link FunctionTable}, which the next round indexes like a hand-written one. */
final class TableWriter {
    private TableWriter() {}

    static void write(ProcessingEnvironment environment, Element owner) throws IOException {
        String methods = Objects.requireNonNull(owner.getAnnotation(FunctionTable.class))
                .value()
                .lines()
                .map(String::strip)
                .filter(row -> !row.isEmpty() && !row.startsWith("#"))
                .map(row -> method(environment, owner, row))
                .collect(Collectors.joining("\n"));
        String name = owner.getSimpleName() + "Table";
        CharSequence home = environment.getElementUtils().getPackageOf(owner).getQualifiedName();
        try (Writer source = environment
                .getFiler()
                .createSourceFile(home + "." + name, owner)
                .openWriter()) {
            source.write(
                    """
                    package %s;

                    import dev.tappet.api.Builtin;
                    import dev.tappet.api.Default;
                    import dev.tappet.api.FunctionLibrary;
                    import dev.tappet.api.Needs;
                    import dev.tappet.api.ScriptContext;
                    import dev.tappet.api.Support;
                    import dev.tappet.api.table.MessageService;
                    import dev.tappet.api.table.Rows;
                    import dev.tappet.api.value.ScriptArray;
                    import dev.tappet.api.value.Values;

                    @javax.annotation.processing.Generated("%s")
                    @org.osgi.service.component.annotations.Component(service = FunctionLibrary.class)
                    %spublic final class %s implements FunctionLibrary {
                        @Override
                        public boolean defaultMeansOmitted() {
                            return true;
                        }

                    %s}
                    """.formatted(home, LibraryProcessor.class.getName(), support(environment, owner), name, methods));
        }
    }

    /** What the owner declares holds for its rows, as it does for its methods. */
    private static String support(ProcessingEnvironment environment, Element owner) {
        return Stream.of(owner.getAnnotationsByType(Support.class))
                .map(support -> "@Support(level = Support.Level.%s, on = {%s}, lacks = %s)\n"
                        .formatted(
                                support.level(),
                                Stream.of(support.on())
                                        .map(on -> "Support.Platform." + on)
                                        .collect(Collectors.joining(", ")),
                                environment.getElementUtils().getConstantExpression(support.lacks())))
                .collect(Collectors.joining());
    }

    private static String method(ProcessingEnvironment environment, Element owner, String row) {
        try {
            return new TableRow(environment.getElementUtils()::getConstantExpression).method(row);
        } catch (IllegalArgumentException e) {
            throw new DeclarationException(owner, "in the row of " + row.split("[( ]", 2)[0] + ": " + e.getMessage());
        }
    }
}
