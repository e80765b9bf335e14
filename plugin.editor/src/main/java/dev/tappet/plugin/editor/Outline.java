package dev.tappet.plugin.editor;

import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.SourceLine;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The shape of a file: what it declares, and what can be folded away. */
final class Outline {
    private static final int MOST_FOUND = 500;

    private Outline() {}

    static List<DocumentSymbol> symbols(Document document) {
        List<DocumentSymbol> symbols = new ArrayList<>();
        for (NameIndex.Definition function : document.names().functions()) {
            Use name = function.name();
            if (!name.name().isEmpty()) {
                symbols.add(new DocumentSymbol(
                        name.name(),
                        SymbolKind.Function,
                        document.range(function.start(), function.end()),
                        document.range(name),
                        function.header().substring(name.name().length())));
            }
        }
        document.names().globals().values().stream()
                .filter(Use::isVariable)
                .forEach(use -> symbols.add(
                        new DocumentSymbol(use.label(), kindOf(use), document.range(use), document.range(use))));
        symbols.sort(Comparator.comparingInt(
                symbol -> document.offset(symbol.getRange().getStart())));
        return symbols;
    }

    /** The functions and globals in all the editor's folders whose names contain a text. */
    static List<WorkspaceSymbol> search(Workspace workspace, String query) {
        String sought = Names.key(query);
        return workspace.find(workspace.graph().files()).stream()
                .flatMap(document -> document.names().globals().values().stream()
                        .filter(use -> use.key().contains(sought))
                        .map(use -> new WorkspaceSymbol(
                                use.label(),
                                kindOf(use),
                                Either.forLeft(new Location(document.uri(), document.range(use))))))
                .limit(MOST_FOUND)
                .toList();
    }

    /** A block's last line stays in sight, as in SciTE. */
    static List<FoldingRange> folds(Document document) {
        List<FoldingRange> folds = new ArrayList<>();
        Deque<Integer> blocks = new ArrayDeque<>();
        Deque<Integer> regions = new ArrayDeque<>();
        Map<Integer, Integer> sections = new HashMap<>();
        for (SourceLine line : document.parsed().lines()) {
            int number = document.lineOf(line.span().start());
            if (line instanceof Directive directive) {
                if (directive.key().equals("REGION")) {
                    regions.push(number);
                } else if (directive.key().equals("ENDREGION")) {
                    add(folds, regions.poll(), number, FoldingRangeKind.Region);
                }
            } else if (line instanceof CodeLine code && code.role() == CodeLine.Role.OPENS) {
                blocks.push(number);
            } else if (line instanceof CodeLine code && code.role() != CodeLine.Role.STATEMENT) {
                add(folds, sections.remove(blocks.size()), number - 1, null);
                if (code.keyword() == TokenKind.CASE) {
                    sections.put(blocks.size(), number);
                } else {
                    add(folds, blocks.poll(), number - 1, null);
                }
                if (code.keyword() == TokenKind.ELSE || code.keyword() == TokenKind.ELSE_IF) {
                    blocks.push(number);
                }
            }
        }
        addComments(document, folds);
        folds.sort(Comparator.comparingInt(FoldingRange::getStartLine));
        return folds;
    }

    private static void addComments(Document document, List<FoldingRange> folds) {
        int first = -1;
        int last = -2;
        for (Token comment : document.parsed().comments()) {
            int line = document.lineOf(comment.span().start());
            if (comment.kind() == TokenKind.COMMENT_BLOCK) {
                add(folds, line, document.lineOf(comment.span().end()), FoldingRangeKind.Comment);
            } else if (document.source().line(line + 1).stripLeading().startsWith(";")) {
                if (line > last + 1) {
                    add(folds, first, last, FoldingRangeKind.Comment);
                    first = line;
                }
                last = line;
            }
        }
        add(folds, first, last, FoldingRangeKind.Comment);
    }

    private static void add(List<FoldingRange> folds, @Nullable Integer first, int last, @Nullable String kind) {
        if (first != null && last > first) {
            FoldingRange fold = new FoldingRange(first, last);
            fold.setKind(kind);
            folds.add(fold);
        }
    }

    private static SymbolKind kindOf(Use use) {
        return !use.isVariable()
                ? SymbolKind.Function
                : use.role() == Use.Role.GLOBAL_CONSTANT ? SymbolKind.Constant : SymbolKind.Variable;
    }
}
