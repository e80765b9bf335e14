package dev.tappet.plugin.editor;

import dev.tappet.lang.format.Formatter;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SourceLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** The changes that the server offers to make to a document: formatting, and fixes for its faults. */
final class Edits {
    /** The hints at the end of a check's messages that can be followed without asking anything. */
    private static final Pattern HINT =
            Pattern.compile("\\((?:add #include <([^>]+)>|did you mean (<[^>]+>|[$@]?\\w+)\\?)\\)$");

    private Edits() {}

    /** An edit for each line that changes, so that the editor keeps its cursor and its marks. */
    static List<TextEdit> formatting(Document document) {
        SourceFile before = document.source();
        SourceFile after = SourceFile.of("", Formatter.format(document.parsed()));
        return IntStream.rangeClosed(1, before.lineCount())
                .filter(line -> !before.line(line).equals(after.line(line)))
                .mapToObj(line -> new TextEdit(
                        new Range(
                                new Position(line - 1, 0),
                                new Position(line - 1, before.line(line).length())),
                        after.line(line)))
                .toList();
    }

    /** For the faults in the lines that a range touches. */
    static List<CodeAction> fixes(Document document, List<Diagnostic> faults, Range range) {
        List<CodeAction> fixes = new ArrayList<>();
        for (Diagnostic fault : faults) {
            int line = fault.getRange().getStart().getLine();
            Matcher hint = HINT.matcher(fault.getMessage().getLeft());
            if (line >= range.getStart().getLine() && line <= range.getEnd().getLine() && hint.find()) {
                String include = hint.group(1);
                String name = hint.group(2);
                CodeAction fix =
                        new CodeAction(include == null ? "Change to " + name : "Add #include <" + include + ">");
                TextEdit edit = include == null
                        ? new TextEdit(fault.getRange(), name.startsWith("<") ? "#include " + name : name)
                        : include(document, include);
                fix.setKind(CodeActionKind.QuickFix);
                fix.setDiagnostics(List.of(fault));
                fix.setIsPreferred(true);
                fix.setEdit(new WorkspaceEdit(Map.of(document.uri(), List.of(edit))));
                fixes.add(fix);
            }
        }
        return fixes;
    }

    /** It goes after the includes at the top, or else after a {@code #!} line, or else first. */
    static TextEdit include(Document document, String name) {
        int after = document.source().text().startsWith("#!") ? 1 : 0;
        for (SourceLine line : document.parsed().lines()) {
            if (!(line instanceof Directive directive)) {
                break;
            } else if (directive.key().startsWith("INCLUDE")) {
                after = directive.position().line();
            }
        }
        Position start = new Position(after, 0);
        return new TextEdit(new Range(start, start), "#include <" + name + ">" + document.lineEnd());
    }
}
