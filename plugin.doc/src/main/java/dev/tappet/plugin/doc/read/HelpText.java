package dev.tappet.plugin.doc.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.plugin.doc.model.Block;
import dev.tappet.plugin.doc.model.Block.Layout;
import dev.tappet.plugin.doc.model.Section;
import dev.tappet.plugin.doc.model.Topic;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the text format of AutoIt's help: sections such as {@code ###Syntax###}, and tables in {@code @@} marks. */
public final class HelpText {
    private static final Pattern HEADING =
            Pattern.compile("\\s*###\\s*([A-Za-z][\\w ]{0,40}?)\\s*###(?:$|\\s+or\\s+###.*)");
    private static final Pattern MARK = Pattern.compile("\\s*@@(\\w+)@@\\s*(.*)");
    private static final Pattern RELATED = Pattern.compile("(?i)<a\\s[^<>]*+>[^<]*+</a>|[^,\\s][^,]*+");
    private static final Pattern INCLUDE = Pattern.compile("(?i)#include\\s*[<\"']([^>\"'\\n]+)");
    private static final Set<String> KINDS =
            Set.of("function", "user defined function", "keyword", "structure name", "operator", "macro");
    private static final String MICROSOFT_SEARCH = "https://learn.microsoft.com/search/?terms=";

    private final Document document;
    private final List<String> lines;
    private final Examples examples;
    private int next;

    private HelpText(Document document) {
        this.document = document;
        this.lines = document.lines();
        this.examples = new Examples(document);
    }

    /** The topics in a file, of which any other text file has none. A topic that names no include is in {@code library}. */
    public static List<Topic> read(Document document, String library) {
        HelpText reader = new HelpText(document);
        List<Topic> topics = new ArrayList<>();
        while (reader.next < reader.lines.size()) {
            if (reader.atTopic()) {
                reader.topic(library, topics);
            } else {
                reader.next++;
            }
        }
        return topics;
    }

    private void topic(String library, List<Topic> into) {
        int start = next++;
        String name = body().stream()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("")
                .strip();
        String description = "";
        String syntax = "";
        List<Section> sections = new ArrayList<>();
        while (heading() != null && !atTopic()) {
            String title = Objects.requireNonNull(heading());
            int first = ++next;
            List<String> body = body();
            switch (key(title)) {
                case "description" -> description = Document.dedented(body);
                case "syntax" -> {
                    syntax = String.join("\n", body);
                    sections.add(new Section("Syntax", code(body)));
                }
                case "related" -> sections.add(new Section("Related", related(body)));
                case "example" -> sections.add(new Section("Example", example(name, body, first)));
                case "returnvalue" -> sections.add(new Section("Return value", blocks(body, first, false)));
                default ->
                    sections.add(
                            new Section(title, blocks(body, first, key(title).equals("see also"))));
            }
        }
        sections.removeIf(section -> section.blocks().isEmpty());
        if (name.isEmpty()) {
            document.warn(start, "this topic has no name, so it is left out");
        } else {
            Matcher include = INCLUDE.matcher(syntax);
            into.add(new Topic(name, include.find() ? include.group(1) : library, description, sections, true));
        }
    }

    /** Takes the lines up to the next heading. In a script, the end of the comment block ends them too. */
    private List<String> body() {
        int start = next;
        boolean inScript = key(document.name()).endsWith(".au3");
        while (next < lines.size()
                && heading() == null
                && !(inScript && lines.get(next).matches("(?i)\\s*#(ce|comments-end)\\b.*"))) {
            next++;
        }
        return lines.subList(start, next);
    }

    private List<Block> blocks(List<String> body, int first, boolean hasComments) {
        List<Block> blocks = new ArrayList<>();
        List<String> text = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            Matcher mark = MARK.matcher(body.get(i));
            String kind = mark.matches() ? key(mark.group(1)) : "";
            if (kind.contains("table")) {
                endParagraph(text, blocks);
                int start = i++;
                while (i < body.size() && !body.get(i).strip().equalsIgnoreCase("@@End@@")) {
                    i++;
                }
                if (i == body.size()) {
                    document.warn(first + start, "this table has no @@End@@");
                }
                blocks.add(table(kind, body.subList(start + 1, i)));
            } else if (kind.equals("msdnlink")) {
                endParagraph(text, blocks);
                blocks.add(new Block.Link(
                        "Search Microsoft's documentation for " + mark.group(2),
                        MICROSOFT_SEARCH + URLEncoder.encode(mark.group(2), UTF_8)));
            } else if (body.get(i).isBlank() || kind.equals("end")) {
                endParagraph(text, blocks);
            } else if (!hasComments || !body.get(i).startsWith(";")) {
                text.add(body.get(i).replace("\t", "    "));
            }
        }
        endParagraph(text, blocks);
        return blocks;
    }

    private static void endParagraph(List<String> text, List<Block> into) {
        if (!text.isEmpty()) {
            into.add(new Block.Paragraph(String.join("\n", text)));
            text.clear();
        }
    }

    private static Block table(String kind, List<String> lines) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        if (kind.startsWith("standard")) {
            return new Block.Table(
                    kind.endsWith("1") ? Layout.FIRST_ROW_HEADS : Layout.PLAIN,
                    filled.stream().map(line -> List.of(line.split("\t", -1))).toList());
        }
        Rows rows = new Rows();
        for (String line : filled) {
            int tab = line.indexOf('\t');
            if (Document.indent(line) > 0) {
                rows.extend(line);
            } else if (!line.startsWith(";")) {
                rows.start(tab < 0 ? line : line.substring(0, tab));
                rows.extend(tab < 0 ? "" : line.substring(tab));
            }
        }
        return rows.table();
    }

    private static List<Block> related(List<String> body) {
        List<String> items = body.stream()
                .filter(line -> !line.strip().startsWith(";"))
                .flatMap(line -> RELATED.matcher(line).results())
                .map(item -> item.group().strip())
                .toList();
        return items.isEmpty() ? List.of() : List.of(new Block.Related(items));
    }

    private List<Block> example(String name, List<String> body, int first) {
        List<String> written = new ArrayList<>(body);
        boolean included = written.removeIf(line -> line.strip().equalsIgnoreCase("@@IncludeExample@@"));
        List<Block> blocks = new ArrayList<>(code(written));
        if (included && !blocks.addAll(examples.of(name, first))) {
            document.warn(first, "there is no " + name + ".au3 in a folder Examples or libExamples");
        }
        return blocks;
    }

    private static List<Block> code(List<String> lines) {
        String text = Document.dedented(lines);
        return text.isEmpty() ? List.of() : List.of(new Block.Code(text));
    }

    private boolean atTopic() {
        String heading = heading();
        return heading != null && KINDS.contains(key(heading));
    }

    private @Nullable String heading() {
        Matcher heading = HEADING.matcher(next < lines.size() ? lines.get(next) : "");
        return heading.matches() ? heading.group(1) : null;
    }

    private static String key(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
