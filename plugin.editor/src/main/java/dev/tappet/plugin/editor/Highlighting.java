package dev.tappet.plugin.editor;

import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Says what each token of a file is, in the protocol's numbers. */
final class Highlighting {
    private static final List<String> TYPES =
            List.of("keyword", "comment", "string", "number", "function", "macro", "property", "variable", "parameter");
    private static final List<String> MODIFIERS = List.of("declaration", "readonly", "defaultLibrary");
    private static final int DECLARATION = 1;
    private static final int READ_ONLY = 2;
    private static final int DEFAULT_LIBRARY = 4;

    private final Document document;
    private final Map<Integer, Use> uses = new HashMap<>();
    private final Map<List<Object>, Use.Role> locals = new HashMap<>();
    private final List<Integer> data = new ArrayList<>();
    private Position previous = new Position(0, 0);

    private Highlighting(Document document) {
        this.document = document;
        for (Use use : document.names().uses()) {
            uses.put(use.startWithSigil(), use);
            if (use.role().isLocal()) {
                locals.putIfAbsent(List.of(use.function(), use.key()), use.role());
            }
        }
    }

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, MODIFIERS);
    }

    static SemanticTokens of(Document document) {
        Highlighting highlighting = new Highlighting(document);
        document.parsed().tokens().forEach(highlighting::add);
        return new SemanticTokens(highlighting.data);
    }

    private void add(Token token) {
        Use use = uses.get(token.span().start());
        Use.Role local = use == null ? null : locals.get(List.of(use.function(), use.key()));
        String type = switch (token.kind()) {
            case COMMENT, COMMENT_BLOCK -> "comment";
            case STRING -> "string";
            case INTEGER, FLOAT -> "number";
            case WORD -> "function";
            case MACRO -> "macro";
            case MEMBER -> "property";
            case VARIABLE -> local == Use.Role.PARAMETER ? "parameter" : "variable";
            default -> token.kind().isKeyword() ? "keyword" : null;
        };
        if (type == null) {
            return;
        }
        int modifiers = use == null ? 0 : modifiersOf(use, local != null);
        Range range = document.range(token.span());
        // Not every editor takes a token of several lines.
        for (int line = range.getStart().getLine(); line <= range.getEnd().getLine(); line++) {
            int start = line == range.getStart().getLine() ? range.getStart().getCharacter() : 0;
            int end = line == range.getEnd().getLine()
                    ? range.getEnd().getCharacter()
                    : document.source().line(line + 1).length();
            if (end > start) {
                int lines = line - previous.getLine();
                data.addAll(List.of(
                        lines,
                        lines == 0 ? start - previous.getCharacter() : start,
                        end - start,
                        TYPES.indexOf(type),
                        modifiers));
                previous = new Position(line, start);
            }
        }
    }

    private int modifiersOf(Use use, boolean isLocal) {
        Use global = isLocal ? null : document.names().globals().get(use.key());
        return (use.role().isLocal() || use.equals(global) ? DECLARATION : 0)
                | (global != null && global.role() == Use.Role.GLOBAL_CONSTANT ? READ_ONLY : 0)
                | (Names.isAutoIts(use.key()) ? DEFAULT_LIBRARY : 0);
    }
}
