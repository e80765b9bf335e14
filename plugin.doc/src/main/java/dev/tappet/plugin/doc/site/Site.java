package dev.tappet.plugin.doc.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.plugin.doc.model.Block;
import dev.tappet.plugin.doc.model.Topic;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of a reference, which works from a folder as well as from a server. */
public final class Site {
    private static final Pattern FIRST_SENTENCE = Pattern.compile("(?s)(.{10,200}?(?<!e\\.g|i\\.e|etc|\\.)\\.)\\s.*");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]{3,}");
    private static final int LONGEST_SUMMARY = 200;

    private final String title;
    private final List<Topic> topics;
    private final Pages pages;

    public Site(String title, List<Topic> topics) {
        this.title = title;
        this.topics = topics.stream()
                .sorted(Comparator.comparing(Topic::library, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Topic::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        this.pages = new Pages(this.topics);
    }

    /** The text of each file, by its name. */
    public Map<String, String> files() {
        Map<String, String> files = new TreeMap<>();
        for (Topic topic : topics) {
            files.put(pages.fileOf(topic), Html.page(topic.name() + " - " + title, title, TopicPage.of(topic, pages)));
        }
        files.put("index.html", Html.page(title, title, index()));
        files.put("topics.js", searchIndex());
        Stream.of("site.css", "search.js").forEach(name -> files.put(name, resource(name)));
        return files;
    }

    private CharSequence index() {
        Map<String, List<Topic>> libraries =
                topics.stream().collect(Collectors.groupingBy(Topic::library, LinkedHashMap::new, Collectors.toList()));
        StringBuilder html = new StringBuilder("<h1>" + Html.escape(title) + "</h1>\n");
        if (libraries.size() > 1) {
            html.append(libraries.keySet().stream()
                    .map(library -> Html.link("#" + Html.anchor(library), Html.escape(library)))
                    .collect(Collectors.joining("\n", "<nav>\n", "\n</nav>\n")));
        }
        libraries.forEach((library, members) -> {
            html.append("<h2 id=\"" + Html.anchor(library) + "\">" + Html.escape(library) + "</h2>\n");
            html.append("<table class=\"listing\">\n");
            for (Topic topic : members) {
                html.append("<tr><th scope=\"row\">" + Html.link(pages.fileOf(topic), Html.escape(topic.name())))
                        .append("</th><td>" + Html.escape(summary(topic)) + "</td></tr>\n");
            }
            html.append("</table>\n");
        });
        return html;
    }

    /** A script rather than JSON, since a page that is opened from a folder cannot fetch. */
    private String searchIndex() {
        return topics.stream()
                .map(topic -> Stream.of(topic.name(), pages.fileOf(topic), summary(topic), words(topic))
                        .map(Site::quoted)
                        .collect(Collectors.joining(",", "[", "]")))
                .collect(Collectors.joining(",\n", "const TOPICS = [\n", "\n];\n"));
    }

    private static String summary(Topic topic) {
        String text = Prose.plain(topic.description(), topic.hasMarkup())
                .replaceAll("\\s+", " ")
                .strip();
        Matcher first = FIRST_SENTENCE.matcher(text);
        if (first.matches()) {
            return first.group(1);
        }
        return text.codePointCount(0, text.length()) <= LONGEST_SUMMARY
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_SUMMARY)) + "...";
    }

    /** Each word of a topic's text once. */
    private static String words(Topic topic) {
        Stream<String> texts = topic.sections().stream()
                .flatMap(section -> section.blocks().stream())
                .flatMap(block -> block instanceof Block.Table table
                        ? table.rows().stream().flatMap(List::stream)
                        : Stream.of(block instanceof Block.Paragraph paragraph ? paragraph.text() : ""));
        return Stream.concat(Stream.of(topic.library(), topic.description()), texts)
                .flatMap(text ->
                        WORD.matcher(Prose.plain(text, topic.hasMarkup())).results())
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            boolean isPlain = unit >= ' ' && unit <= '~' && "\"\\<".indexOf(unit) < 0;
            quoted.append(
                    isPlain ? String.valueOf(unit) : "\\u" + HexFormat.of().toHexDigits(unit));
        }
        return quoted.append('"').toString();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Site.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
