package dev.tappet.api.processor;

import dev.tappet.api.table.FunctionTable;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;

/** Reads the lines of a {@link FunctionTable}, and writes its library. */
final class TableWriter {
    private static final Pattern HEADING = Pattern.compile("\\[(\\S+) (\\S+) (\\S+)]");

    private TableWriter() {}

    static void write(ProcessingEnvironment environment, Element owner) throws IOException {
        StringBuilder methods = new StringBuilder();
        ShortRows section = null;
        for (String line : Objects.requireNonNull(owner.getAnnotation(FunctionTable.class))
                .value()
                .lines()
                .map(String::strip)
                .filter(row -> !row.isEmpty() && !row.startsWith("#"))
                .toList()) {
            Matcher heading = HEADING.matcher(line);
            if (heading.matches()) {
                section = new ShortRows(heading.group(1), heading.group(2), heading.group(3));
                continue;
            }
            try {
                methods.append(new TableRow(environment.getElementUtils()::getConstantExpression, owner.toString())
                        .method(section == null ? line : section.expand(line)));
            } catch (IllegalArgumentException e) {
                throw new DeclarationException(
                        owner, "in the row of " + line.split("\\(| \\| ", 2)[0] + ": " + e.getMessage());
            }
        }
        LibrarySource.write(environment, owner, "Table", methods);
    }
}
