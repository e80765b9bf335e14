package dev.tappet.plugin.doc.read;

import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SourceLine;
import dev.tappet.lang.syntax.Span;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import dev.tappet.plugin.doc.model.Block;
import dev.tappet.plugin.doc.model.Section;
import dev.tappet.plugin.doc.model.Topic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    private static final Pattern COMMENT_START = Pattern.compile("^\\s*+;++~?");
    private static final Pattern VARIABLE = Pattern.compile("\\$\\w+");
    private static final Pattern BLOCK_EDGE = Pattern.compile("(?i)\\s*+#(cs|ce|comments-start|comments-end).*");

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
        ParsedFile parsed = Parser.parse(SourceFile.of(document.name(), String.join("\n", lines)));
        BitSet comments = commentLines(parsed);
        Map<Integer, CodeLine> code = new HashMap<>();
        for (SourceLine line : parsed.lines()) {
            if (line instanceof CodeLine statement) {
                code.put(line.span().position().line() - 1, statement);
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher marker = MARK.matcher(line);
            List<Token> definition = code.containsKey(i) ? definition(code.get(i)) : List.of();
            if (marker.matches()) {
                endComment("", "");
                mark = marker.group(1).toUpperCase(Locale.ROOT);
                markLine = i;
            } else if (comments.get(i)) {
                if (!BLOCK_EDGE.matcher(line).matches()) {
                    comment.add(COMMENT_START.matcher(line).replaceFirst(""));
                }
            } else if (!definition.isEmpty()) {
                Token name = definition.get(definition.get(0).kind() == TokenKind.WORD ? 0 : 2);
                endComment(name.source(), signature(definition));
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

    /** The lines, counted from 0, that hold nothing but a comment. */
    private static BitSet commentLines(ParsedFile parsed) {
        BitSet lines = new BitSet();
        for (Token comment : parsed.comments()) {
            Position start = comment.span().startPosition();
            if (parsed.source()
                    .line(start.line())
                    .substring(0, start.column() - 1)
                    .isBlank()) {
                lines.set(start.line() - 1, comment.span().endPosition().line());
            }
        }
        return lines;
    }

    /** The tokens of a function's first line from its name on, or those of a marked structure. Otherwise none. */
    private List<Token> definition(CodeLine line) {
        List<Token> tokens = line.tokens().subList(0, line.tokens().size() - 1);
        List<TokenKind> kinds = tokens.stream().limit(3).map(Token::kind).toList();
        int name = kinds.indexOf(TokenKind.WORD);
        if (line.keyword() == TokenKind.FUNC && name > 0) {
            return tokens.subList(name, tokens.size());
        }
        boolean isConstant = kinds.equals(List.of(TokenKind.GLOBAL, TokenKind.CONST, TokenKind.VARIABLE));
        return isConstant && mark.equals("STRUCTURE") ? tokens : List.of();
    }

    /** Tokens as they are written, but in one line and without comments. */
    private static String signature(List<Token> tokens) {
        StringBuilder signature = new StringBuilder();
        int end = tokens.get(0).span().start();
        for (Token token : tokens) {
            Span span = token.span();
            String gap = span.file().text().substring(end, span.start());
            signature.append(gap.isBlank() ? gap : " ").append(span.text());
            end = span.end();
        }
        return signature.toString();
    }
}
