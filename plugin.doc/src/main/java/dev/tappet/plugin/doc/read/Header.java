package dev.tappet.plugin.doc.read;

import dev.tappet.plugin.doc.model.Block;
import dev.tappet.plugin.doc.model.Section;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The fields of one comment, such as {@code ; Parameters ....: $text - what to print}. */
final class Header {
    private static final Pattern FIELD = Pattern.compile("(\\s*+)([A-Za-z][A-Za-z ()/]{1,24}?)\\s*+(\\.*+)\\s*+:(.*)");
    private static final Pattern KNOWN = Pattern.compile("(function ?)?name|function|description|syntax|usage|param.*"
            + "|return.*|author.*|remarks?|notes?|note\\(s\\)|examples?|modified|related|links?|requirement.*|fields");
    private static final Pattern RULE = Pattern.compile("\\s*+(#[A-Z_ ]+#[\\s=*;#-]*+|[=*;#_-]{4}[\\s=*;#_-]*+)");
    private static final Pattern PARAMETER =
            Pattern.compile("(?i)\\s*+(?:(?:Const|ByRef)\\s+)*+\\[?(\\$?\\w++)]?(\\s*+[-:=]\\s|\\s++|$)\\s*+(.*)");
    private static final Pattern OUTCOME =
            Pattern.compile("(?i)\\s*+((?:On )?(?:Success|Failure|Error)|@error|@extended)\\s*+[-:]\\s++(.*)");

    /** A mark that says that a line goes on with the one before, whatever it looks like. */
    private static final Pattern CONTINUATION = Pattern.compile("^(\\s++)[|+](?![|+])");

    /** By label in lower case. Each line is indented as it was written, so that columns can be compared. */
    private final Map<String, List<String>> fields = new LinkedHashMap<>();

    /** {@code comment} has its lines without their semicolons. */
    Header(List<String> comment) {
        List<String> current = fields.computeIfAbsent("description", absent -> new ArrayList<>());
        for (String written : comment) {
            String line = written.replace("\t", "    ");
            Matcher field = FIELD.matcher(line);
            if (field.matches() && isLabel(field)) {
                current = fields.computeIfAbsent(label(field.group(2)), absent -> new ArrayList<>());
                current.add(" ".repeat(field.start(4)) + field.group(4));
            } else if (!RULE.matcher(line).matches()) {
                current.add(line);
            }
        }
    }

    /** A field as it reads, or nothing. */
    String text(String label) {
        List<String> lines = new ArrayList<>(fields.getOrDefault(label, List.of()));
        lines.replaceAll(Header::unmarked);
        if (lines.size() > 1 && !lines.get(0).isBlank()) {
            // The rest may start left of the first line, which stands after the label.
            int margin = lines.stream()
                    .skip(1)
                    .filter(line -> !line.isBlank())
                    .mapToInt(Document::indent)
                    .min()
                    .orElse(0);
            lines.set(
                    0,
                    " ".repeat(Math.min(margin, Document.indent(lines.get(0))))
                            + lines.get(0).strip());
        }
        return Document.dedented(lines);
    }

    /** The fields but name, description, syntax and example. {@code parameters} has the function's own, in any case. */
    List<Section> sections(Set<String> parameters) {
        List<Section> sections = new ArrayList<>();
        fields.forEach((label, lines) -> {
            String text = text(label);
            if (!text.isEmpty()
                    && !Set.of("name", "description", "syntax", "example").contains(label)) {
                Block block = switch (label) {
                    case "parameters", "fields" -> parameters(lines, parameters, text);
                    case "return value" -> outcomes(lines, text);
                    case "related" -> new Block.Related(names(text));
                    default -> new Block.Paragraph(text);
                };
                sections.add(new Section(Character.toUpperCase(label.charAt(0)) + label.substring(1), block));
            }
        });
        return sections;
    }

    private static Block parameters(List<String> lines, Set<String> declared, String text) {
        int column = lines.stream()
                .filter(line -> !line.isBlank())
                .mapToInt(Document::indent)
                .findFirst()
                .orElse(0);
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return rows(lines, text, line -> {
            Matcher row = PARAMETER.matcher(line);
            // A list of flags, or a sentence that starts with a parameter, stands further right.
            boolean startsRow = row.matches()
                    && (row.group(2).isBlank()
                            ? row.group(1).startsWith("$") && Document.indent(line) <= column + 1
                            : declared.contains(row.group(1)) || Document.indent(line) <= column + 1)
                    && seen.add(row.group(1));
            return startsRow ? List.of(row.group(1), " ".repeat(row.start(3)) + row.group(3)) : List.of();
        });
    }

    private static Block outcomes(List<String> lines, String text) {
        return rows(lines, text, line -> {
            Matcher row = OUTCOME.matcher(line);
            return row.matches() ? List.of(row.group(1), " ".repeat(row.start(2)) + row.group(2)) : List.of();
        });
    }

    /** {@code rowStart} gives a line's term and the rest of it, or nothing if the line goes on with a row. */
    private static Block rows(List<String> lines, String text, Function<String, List<String>> rowStart) {
        Rows rows = new Rows();
        int margin = -1;
        for (String line : lines.stream().dropWhile(String::isBlank).toList()) {
            List<String> start = rowStart.apply(line);
            if (!start.isEmpty()) {
                rows.start(start.get(0));
                rows.extend(start.get(1).strip());
                margin = Document.indent(start.get(1));
            } else {
                String rest = unmarked(line);
                rows.extend(margin < 0 ? rest : rest.substring(Math.min(margin, Document.indent(rest))));
            }
        }
        return margin < 0 ? new Block.Paragraph(text) : rows.table();
    }

    private static String unmarked(String line) {
        return CONTINUATION.matcher(line).replaceFirst("$1");
    }

    private static List<String> names(String text) {
        return Stream.of(text.split("[,\\n]|\\s+(?=_)", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Standard labels are padded with dots. A value such as "Success: 1" is neither that nor known. */
    private static boolean isLabel(Matcher field) {
        return field.group(1).length() <= 4
                && (!field.group(3).isEmpty()
                        || KNOWN.matcher(field.group(2).toLowerCase(Locale.ROOT))
                                .matches());
    }

    private static String label(String written) {
        String label = written.toLowerCase(Locale.ROOT).replace("(s)", "s").strip();
        if (label.startsWith("param")) {
            return "parameters";
        } else if (label.startsWith("return")) {
            return "return value";
        }
        return switch (label) {
            case "function", "function name", "functionname" -> "name";
            case "usage" -> "syntax";
            case "examples" -> "example";
            default -> label;
        };
    }
}
