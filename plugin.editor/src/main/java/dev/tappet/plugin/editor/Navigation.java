package dev.tappet.plugin.editor;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import dev.tappet.plugin.editor.Program.Found;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** Finds where a name is declared and where it is used, and renames it. */
final class Navigation {
    private final Workspace workspace;
    private final Checker checker;

    Navigation(Workspace workspace, Checker checker) {
        this.workspace = workspace;
        this.checker = checker;
    }

    /** The declaration of a name, or the file of an {@code #include}. */
    static List<Location> definition(Cursor cursor) {
        Use use = cursor.use();
        if (use != null) {
            return Stream.ofNullable(cursor.program().declaration(cursor.document(), use))
                    .map(Found::location)
                    .toList();
        }
        return cursor.document().parsed().directives().stream()
                .filter(directive ->
                        directive.position().line() - 1 == cursor.document().lineOf(cursor.offset()))
                .flatMap(directive -> Stream.ofNullable(directive.includeName()))
                .flatMap(include -> fileOf(include.name(), cursor).stream())
                .map(document -> new Location(document.uri(), document.range(0, 0)))
                .toList();
    }

    List<Location> references(Cursor cursor, boolean withDeclaration) {
        Use use = cursor.use();
        if (use == null) {
            return List.of();
        }
        Found declaration = cursor.program().declaration(cursor.document(), use);
        return usesOf(use.key(), declaration, scopeOf(cursor, use, declaration))
                .filter(found -> withDeclaration || !found.equals(declaration))
                .map(Found::location)
                .toList();
    }

    /** The name at the cursor, if it is the user's to change. */
    static Use renamable(Cursor cursor) {
        Use use = cursor.use();
        if (use == null) {
            throw new CommandException("there is no function or variable here to rename");
        }
        Found declaration = cursor.program().declaration(cursor.document(), use);
        if (declaration == null || !cursor.program().documents().contains(declaration.document())) {
            throw new CommandException(
                    use.label() + " is not declared in this script or its own includes, so it cannot be renamed");
        }
        return use;
    }

    WorkspaceEdit rename(Cursor cursor, String wanted) {
        Use use = renamable(cursor);
        String name = use.isVariable() && wanted.startsWith("$") ? wanted.substring(1) : wanted;
        String label = use.isVariable() ? "$" + name : name;
        List<Token> tokens = Parser.parse(SourceFile.of("", label)).tokens();
        if (!Names.isWord(name) || tokens.get(0).kind() != (use.isVariable() ? TokenKind.VARIABLE : TokenKind.WORD)) {
            throw new CommandException('"' + wanted + "\" cannot be a name");
        } else if (Names.isAutoIts(Names.key(label))) {
            throw new CommandException(name + " is a built-in function");
        }
        Found declaration = Objects.requireNonNull(cursor.program().declaration(cursor.document(), use));
        Set<Document> scope = scopeOf(cursor, use, declaration);
        if (workspace.isTooLarge() && !isLocal(declaration)) {
            throw new CommandException("the open folder has over " + Workspace.MOST_ENTRIES
                    + " files, so some uses may not be found; open a smaller one");
        }
        List<Found> uses = usesOf(use.key(), declaration, scope).toList();
        if (!Names.key(label).equals(use.key())) {
            refuseClash(Names.key(label), declaration, uses, scope);
        }
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        for (Found found : uses) {
            edits.computeIfAbsent(found.document().uri(), uri -> new ArrayList<>())
                    .add(new TextEdit(found.document().nameRange(found.use()), name));
        }
        return new WorkspaceEdit(edits);
    }

    /** The new name must mean nothing yet, wherever the old one is used or a global can be seen. */
    private static void refuseClash(String key, Found declaration, List<Found> uses, Set<Document> scope) {
        Set<List<Object>> functions = uses.stream().map(Navigation::functionOf).collect(Collectors.toSet());
        Stream<Found> beside = all(key, scope).filter(found -> functions.contains(functionOf(found)));
        Stream.concat(beside, isLocal(declaration) ? Stream.empty() : usesOf(key, null, scope))
                .findFirst()
                .ifPresent(found -> {
                    throw new CommandException(found.use().label() + " is in use already, at "
                            + found.document().file().getFileName() + ":"
                            + (found.document().lineOf(found.use().start()) + 1));
                });
    }

    /** The files in which a name may be used. A file that uses a global brings in every program that it is a part of. */
    private Set<Document> scopeOf(Cursor cursor, Use use, @Nullable Found declaration) {
        if (declaration != null && isLocal(declaration)) {
            return Set.of(cursor.document());
        }
        workspace.forgetLayout();
        Set<Document> scope = new LinkedHashSet<>(cursor.program().documents());
        Set<Path> mains = new HashSet<>();
        Deque<Document> pending = new ArrayDeque<>(scope);
        while (!pending.isEmpty()) {
            Document document = pending.remove();
            if (usesOf(use.key(), null, Set.of(document)).findAny().isPresent()) {
                workspace.graph().mainScriptsOf(document.file()).stream()
                        .filter(mains::add)
                        .flatMap(main -> checker.programOf(main).documents().stream())
                        .filter(scope::add)
                        .forEach(pending::add);
            }
        }
        return scope;
    }

    private static Stream<Found> usesOf(String key, @Nullable Found declaration, Set<Document> scope) {
        if (declaration != null && isLocal(declaration)) {
            return all(key, scope).filter(found -> functionOf(found).equals(functionOf(declaration)));
        }
        Set<List<Object>> shadowing = all(key, scope)
                .filter(found -> found.use().role().isLocal())
                .map(Navigation::functionOf)
                .collect(Collectors.toSet());
        return all(key, scope).filter(found -> found.use().role().isGlobal() || !shadowing.contains(functionOf(found)));
    }

    private static Stream<Found> all(String key, Set<Document> scope) {
        return scope.stream()
                .flatMap(document -> document.names().uses().stream()
                        .filter(use -> use.key().equals(key))
                        .map(use -> new Found(document, use)));
    }

    private static List<Object> functionOf(Found found) {
        return List.of(found.document(), found.use().function());
    }

    private static boolean isLocal(Found declaration) {
        return !declaration.use().role().isGlobal();
    }

    /** Of the program's files with the name that an include ends in, the one beside the including file is meant first. */
    private static Optional<Document> fileOf(String include, Cursor cursor) {
        Path beside = ScriptPaths.resolve(cursor.document().file().resolveSibling(""), include);
        String last = include.replaceFirst(".*[\\\\/]", "");
        return cursor.program()
                .all()
                .filter(document ->
                        String.valueOf(document.file().getFileName()).equalsIgnoreCase(last))
                .min(Comparator.comparing(
                        document -> beside == null || !document.file().equals(beside.normalize())));
    }
}
