package dev.tappet.plugin.doc.read;

import dev.tappet.plugin.doc.model.Block;
import dev.tappet.plugin.doc.model.Section;
import dev.tappet.plugin.doc.model.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the comments above a script's functions. Where a file has {@code ; #FUNCTION#} headers, they say which of its
 * functions are public; in any other, all are but those that start with two underscores.
 */
public final class ScriptHeaders {
    private static final Pattern MARK = Pattern.compile("(?i)\\s*+;++\\s*+#([A-Z_ ]++)#.*");
    private static final Pattern FUNCTION =
            Pattern.compile("(?i)\\s*+(?:Volatile\\s++)?Func\\s++(\\w++)\\s*+(?:\\(|_).*");
    private static final Pattern CODE = Pattern.compile("(?:[^;\"']++|\"[^\"]*+\"|'[^']*+')*+");
    private static final Pattern CONSTANT = Pattern.compile("(?i)\\s*+Global\\s++Const\\s++(\\$\\w++).*");
    private static final Pattern COMMENT_START = Pattern.compile("^\\s*+;++~?");
    private static final Pattern VARIABLE = Pattern.compile("\\$\\w+");
    private static final Pattern BLOCK_EDGE = Pattern.compile("(?i)\\s*+#(?:(cs|comments-start)|ce|comments-end)\\b.*");

    private final Document document;
    private final String include;
    private final Examples examples;
    private final List<Topic> marked = new ArrayList<>();
    private final List<Topic> unmarked = new ArrayList<>();
    private final List<String> comment = new ArrayList<>();
    private String mark = "";
    private int markLine;

    private ScriptHeaders(Document document, String include) {
        this.document = document;
        this.include = include;
        this.examples = new Examples(document);
    }

    /** {@code include} is the name by which scripts include the file. */
    public static List<Topic> read(Document document, String include) {
        ScriptHeaders reader = new ScriptHeaders(document, include);
        reader.readLines();
        return reader.marked.isEmpty() ? reader.unmarked : reader.marked;
    }

    private void readLines() {
        List<String> lines = document.lines();
        int openBlocks = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher edge = BLOCK_EDGE.matcher(line);
            Matcher marker = MARK.matcher(line);
            Matcher function = FUNCTION.matcher(line);
            Matcher constant = CONSTANT.matcher(line);
            if (edge.matches()) {
                openBlocks = Math.max(0, openBlocks + (edge.group(1) == null ? -1 : 1));
            } else if (marker.matches()) {
                endComment("", "");
                mark = marker.group(1).toUpperCase(Locale.ROOT);
                markLine = i;
            } else if (openBlocks > 0 || line.strip().startsWith(";")) {
                comment.add(COMMENT_START.matcher(line).replaceFirst(""));
            } else if (function.matches()) {
                endComment(function.group(1), signature(i));
            } else if (mark.equals("STRUCTURE") && constant.matches()) {
                endComment(constant.group(1), signature(i));
            } else if (!mark.equals("FUNCTION")
                    || !(line.isBlank() || line.strip().startsWith("#"))) {
                // Only a marked header may stand apart from its function.
                endComment("", "");
            }
        }
        endComment("", "");
    }

    /** {@code function} is the name of the function or structure that follows the comment, if any does. */
    private void endComment(String function, String signature) {
        boolean isPublic = mark.equals("FUNCTION") || mark.equals("STRUCTURE");
        if (isPublic || (mark.isEmpty() && !function.isEmpty() && !function.startsWith("__"))) {
            Header header = new Header(comment);
            String written = header.text("name").replaceFirst("(?s)[\\s(].*", "");
            String name = function.isEmpty() ? written : function;
            if (isPublic && !written.isEmpty() && !written.equalsIgnoreCase(name)) {
                document.warn(markLine, "this header is for " + written + ", but its function is " + name);
            }
            if (name.isEmpty()) {
                document.warn(markLine, "this header has no name, and no function follows it");
            } else {
                (isPublic ? marked : unmarked).add(topic(name, signature, header));
            }
        }
        comment.clear();
        mark = "";
    }

    private Topic topic(String name, String signature, Header header) {
        String syntax = header.text("syntax");
        boolean isOwn = syntax.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT));
        Set<String> parameters = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        VARIABLE.matcher(signature).results().forEach(variable -> parameters.add(variable.group()));
        List<Section> sections = new ArrayList<>();
        String usage = "#include <" + include + ">\n" + (isOwn || signature.isEmpty() ? syntax : signature);
        sections.add(new Section("Syntax", new Block.Code(usage.strip())));
        sections.addAll(header.sections(parameters));
        String example = header.text("example");
        List<Block> scripts = example.matches("(?i)(yes|no|none|n/a|-)?\\.?")
                ? examples.of(name, markLine)
                : List.of(new Block.Code(example));
        if (!scripts.isEmpty()) {
            sections.add(new Section("Example", scripts));
        }
        return new Topic(name, include, header.text("description"), sections, false);
    }

    /** A function's first line with those that continue it, less comments and the keyword. */
    private String signature(int first) {
        StringBuilder signature = new StringBuilder();
        for (String line : document.lines().subList(first, document.lines().size())) {
            Matcher code = CODE.matcher(line);
            String part = code.lookingAt() ? code.group().strip() : "";
            if (!part.endsWith(" _")) {
                signature.append(part);
                break;
            }
            signature.append(part, 0, part.length() - 1);
        }
        return signature.toString().replaceFirst("(?i)^(Volatile\\s+)?Func\\s+", "");
    }
}
