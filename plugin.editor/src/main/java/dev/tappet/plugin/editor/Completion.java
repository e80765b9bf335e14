package dev.tappet.plugin.editor;

import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Span;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** What could be typed at the cursor. */
final class Completion {
    /** An editor asks again as the user types, if it has not been given all. */
    private static final int MOST_ITEMS = 600;

    private static final Pattern INCLUDE =
            Pattern.compile("(?i)\\s*#include\\s*(?:<([^>]*)|[\"']((?:[^\"']*[\\\\/])?)([^\"'\\\\/]*))");
    private static final List<String> DIRECTIVES = List.of(
            "#include",
            "#include-once",
            "#requires",
            "#Region",
            "#EndRegion",
            "#comments-start",
            "#comments-end",
            "#NoTrayIcon",
            "#RequireAdmin",
            "#OnAutoItStartRegister",
            "#forcedef");

    private final Catalog catalog;
    private final Help help;
    private @Nullable Program lastProgram;

    Completion(Catalog catalog, Help help) {
        this.catalog = catalog;
        this.help = help;
    }

    CompletionList at(Cursor cursor) {
        lastProgram = cursor.program();
        String before = cursor.before();
        Matcher include = INCLUDE.matcher(before);
        if (include.matches()) {
            return includes(cursor, include);
        }
        int start = before.length();
        while (start > 0 && Names.isWordCharacter(before.charAt(start - 1))) {
            start--;
        }
        char sigil = start == 0 ? ' ' : before.charAt(start - 1);
        boolean isDirective = before.stripLeading().matches("#[\\w-]*");
        Choices choices = new Choices(
                cursor,
                isDirective
                        ? before.stripLeading()
                        : before.substring(sigil == '$' || sigil == '@' ? start - 1 : start));
        if (isDirective) {
            DIRECTIVES.forEach(directive -> choices.offer(directive, CompletionItemKind.Keyword, () -> null, ""));
        } else if (sigil == '.' || (sigil == '<' && choices.typed.isEmpty()) || isInText(cursor)) {
            return choices.list();
        } else if (sigil == '$') {
            variables(cursor, choices);
        } else {
            functions(cursor, choices, sigil == '@');
        }
        return choices.list();
    }

    /** Adds the help, which would make the list slow. */
    CompletionItem resolve(CompletionItem item) {
        FunctionInfo function = lastProgram == null ? null : help.function(lastProgram, Names.key(item.getLabel()));
        if (function != null && item.getKind() != CompletionItemKind.Keyword) {
            item.setDocumentation(Help.prose(function));
        }
        return item;
    }

    private void variables(Cursor cursor, Choices choices) {
        NameIndex names = cursor.document().names();
        int function = names.functionAt(cursor.offset());
        for (Use use : names.uses()) {
            if (use.function() == function
                    && use.isVariable()
                    && use.role() != Use.Role.MENTION
                    && use.end() != cursor.offset()) {
                choices.offer(use, () -> null);
            }
        }
        cursor.program()
                .all()
                .forEach(document -> document.names().globals().values().stream()
                        .filter(use -> use.isVariable()
                                && !(document.equals(cursor.document()) && use.end() == cursor.offset()))
                        .forEach(use -> choices.offer(
                                use, () -> String.valueOf(document.file().getFileName()))));
        Stream.of("$CmdLine", "$CmdLineRaw")
                .forEach(name -> choices.offer(name, CompletionItemKind.Variable, () -> null, ""));
        catalog.constants()
                .forEach((key, constant) -> choices.offer(
                        key, constant.name(), CompletionItemKind.Constant, constant::value, constant.include()));
    }

    private void functions(Cursor cursor, Choices choices, boolean macros) {
        if (!macros) {
            cursor.program()
                    .all()
                    .flatMap(document -> document.names().functions().stream())
                    .forEach(function -> choices.offer(function.name(), function::header));
            Stream.of(TokenKind.values())
                    .filter(TokenKind::isKeyword)
                    .forEach(keyword -> choices.offer(keyword.spelling(), CompletionItemKind.Keyword, () -> null, ""));
        }
        catalog.functions().forEach((key, function) -> {
            if (function.isMacro() == macros) {
                choices.offer(
                        key,
                        function.name(),
                        macros ? CompletionItemKind.Constant : CompletionItemKind.Function,
                        function::signature,
                        function.include());
            }
        });
    }

    private CompletionList includes(Cursor cursor, Matcher line) {
        boolean isLibrary = line.group(1) != null;
        Choices choices = new Choices(cursor, line.group(isLibrary ? 1 : 3));
        if (isLibrary) {
            catalog.includeNames().forEach(name -> choices.offer(name, CompletionItemKind.Module, () -> null, ""));
            return choices.list();
        }
        Path folder = ScriptPaths.resolve(cursor.document().file().resolveSibling(""), "./" + line.group(2));
        File[] entries = folder == null ? null : folder.toFile().listFiles();
        for (File entry : entries == null ? new File[0] : entries) {
            if (entry.isDirectory() || Names.key(entry.getName()).endsWith(".AU3")) {
                choices.offer(
                        entry.getName(),
                        entry.isDirectory() ? CompletionItemKind.Folder : CompletionItemKind.File,
                        () -> null,
                        "");
            }
        }
        return choices.list();
    }

    private static boolean isInText(Cursor cursor) {
        for (Token token : cursor.document().parsed().tokens()) {
            Span span = token.span();
            if (span.start() < cursor.offset() && cursor.offset() <= span.end()) {
                return switch (token.kind()) {
                    case COMMENT, COMMENT_BLOCK, DIRECTIVE, INTEGER, FLOAT -> true;
                    case STRING -> cursor.offset() < span.end();
                    case INVALID -> span.text().startsWith("\"") || span.text().startsWith("'");
                    default -> false;
                };
            }
        }
        return false;
    }

    /** The names that contain what has been typed. Those that start with it come first, and of each the visible ones. */
    private static final class Choices {
        private record Choice(
                int rank,
                String label,
                CompletionItemKind kind,
                Supplier<@Nullable String> detail,
                String missingInclude) {}

        private final Cursor cursor;
        private final String typed;
        private final String sought;
        private final Map<String, Choice> found = new LinkedHashMap<>();

        Choices(Cursor cursor, String typed) {
            this.cursor = cursor;
            this.typed = Names.key(typed);
            this.sought = this.typed.replaceFirst("^[$@#]", "");
        }

        void offer(Use declaration, Supplier<@Nullable String> detail) {
            CompletionItemKind kind = !declaration.isVariable()
                    ? CompletionItemKind.Function
                    : declaration.role() == Use.Role.GLOBAL_CONSTANT
                            ? CompletionItemKind.Constant
                            : CompletionItemKind.Variable;
            offer(declaration.key(), declaration.label(), kind, detail, "");
        }

        void offer(String label, CompletionItemKind kind, Supplier<@Nullable String> detail, String include) {
            offer(Names.key(label), label, kind, detail, include);
        }

        void offer(
                String key, String label, CompletionItemKind kind, Supplier<@Nullable String> detail, String include) {
            if (!key.isEmpty() && key.contains(sought)) {
                boolean visible = cursor.program().has(include);
                int rank = (key.startsWith(typed) ? 0 : 2) + (visible ? 0 : 1);
                found.putIfAbsent(key, new Choice(rank, label, kind, detail, visible ? "" : include));
            }
        }

        CompletionList list() {
            Range replaced = cursor.document()
                    .range(
                            cursor.offset()
                                    - Math.min(typed.length(), cursor.before().length()),
                            cursor.offset());
            Map<String, List<TextEdit>> additions = new HashMap<>();
            List<CompletionItem> items = new ArrayList<>();
            found.values().stream()
                    .sorted(Comparator.comparingInt(Choice::rank))
                    .limit(MOST_ITEMS)
                    .forEach(choice -> {
                        CompletionItem item = new CompletionItem(choice.label());
                        item.setKind(choice.kind());
                        item.setDetail(choice.detail().get());
                        item.setSortText(choice.rank() + choice.label());
                        item.setTextEdit(Either.forLeft(new TextEdit(replaced, choice.label())));
                        if (!choice.missingInclude().isEmpty()) {
                            item.setDetail(item.getDetail() + "  (adds #include <" + choice.missingInclude() + ">)");
                            item.setAdditionalTextEdits(additions.computeIfAbsent(
                                    choice.missingInclude(), name -> List.of(Edits.include(cursor.document(), name))));
                        }
                        items.add(item);
                    });
            return new CompletionList(found.size() > MOST_ITEMS, items);
        }
    }
}
