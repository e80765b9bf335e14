package dev.tappet.plugin.editor;

import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.tool.LiveCheck;
import dev.tappet.api.tool.ScriptTools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** Checks the programs that the open files belong to, and tells the editor of their faults. */
final class Checker {
    /** An editor asks for completions right after a key, and those should not wait for a check. */
    private static final long DELAY_MILLISECONDS = 15;

    private static final Pattern TOKEN = Pattern.compile("[$@.]?\\w+|\"[^\"]*\"?|'[^']*'?|#(?:[^;]*[^;\\s])?|.");

    /** What it takes to check a script. */
    record Engine(ScriptTools tools, RunSettings settings, Supplier<PluginView> views) {}

    private final Workspace workspace;
    private final Catalog catalog;
    private final Worker worker;
    private final Engine engine;
    private final Consumer<PublishDiagnosticsParams> editor;
    private final Map<Path, LiveCheck> checks = new HashMap<>();

    /** By main script. They stand for as long as no line of {@code #include} changes. */
    private final Map<Path, LiveCheck.Report> reports = new HashMap<>();

    private Map<Document, List<Diagnostic>> published = Map.of();
    private @Nullable Future<?> due;

    Checker(
            Workspace workspace,
            Catalog catalog,
            Worker worker,
            Engine engine,
            Consumer<PublishDiagnosticsParams> editor) {
        this.workspace = workspace;
        this.catalog = catalog;
        this.worker = worker;
        this.engine = engine;
        this.editor = editor;
    }

    void textChanged() {
        if (due == null) {
            due = worker.later(this::checkAll, DELAY_MILLISECONDS);
        }
    }

    /** After a change of files, includes or plugins. */
    void surroundingsChanged() {
        workspace.forgetLayout();
        reports.clear();
        textChanged();
    }

    /** What the editor has been told of a document's present text. */
    List<Diagnostic> faultsOf(Document document) {
        if (due != null) {
            checkAll();
        }
        return published.getOrDefault(document, List.of());
    }

    Program programOf(Document document) {
        return programOf(mainScriptOf(document));
    }

    Program programOf(Path main) {
        LiveCheck.Report report = reportOf(main);
        return new Program(
                workspace.find(report.files()),
                workspace.find(catalog.sourcesOf(report.includes())),
                report.includes());
    }

    private Path mainScriptOf(Document document) {
        Path main = workspace.graph().mainScriptsOf(document.file()).get(0);
        boolean reachesIt = reportOf(main).files().stream().map(workspace::real).anyMatch(document.file()::equals);
        return reachesIt ? main : document.file();
    }

    private LiveCheck.Report reportOf(Path main) {
        return reports.computeIfAbsent(main, this::check);
    }

    private LiveCheck.Report check(Path main) {
        Map<Path, String> texts = workspace.openDocuments().stream()
                .collect(Collectors.toMap(
                        Document::file, document -> document.source().text()));
        try (PluginView view = engine.views().get()) {
            return checks.computeIfAbsent(main, script -> engine.tools().liveCheck(script, engine.settings()))
                    .check(texts, view);
        }
    }

    private void checkAll() {
        Objects.requireNonNull(due).cancel(false);
        due = null;
        reports.clear();
        Map<Document, Path> mains = new LinkedHashMap<>();
        workspace.openDocuments().forEach(document -> mains.put(document, mainScriptOf(document)));
        checks.keySet().retainAll(reports.keySet());
        Map<Document, List<Diagnostic>> found = new LinkedHashMap<>();
        mains.keySet().forEach(document -> found.put(document, new ArrayList<>()));
        for (Path main : new LinkedHashSet<>(mains.values())) {
            for (var fault : reportOf(main).faults()) {
                Path file = ScriptPaths.resolve(engine.settings().workingDirectory(), fault.file());
                Document document = file == null ? null : workspace.find(file);
                if (document != null
                        && mains.computeIfAbsent(document, closed -> main).equals(main)) {
                    found.computeIfAbsent(document, closed -> new ArrayList<>())
                            .add(new Diagnostic(
                                    extent(document, fault.line(), fault.column()),
                                    fault.message(),
                                    fault.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                                    "tappet"));
                }
            }
        }
        publish(found);
    }

    /** A document is a new object after each edit, so every edit gets its answer, even if the faults are the same. */
    private void publish(Map<Document, List<Diagnostic>> found) {
        Set<String> uris = found.keySet().stream().map(Document::uri).collect(Collectors.toSet());
        published.keySet().stream()
                .filter(document -> !uris.contains(document.uri()))
                .forEach(document -> editor.accept(new PublishDiagnosticsParams(document.uri(), List.of())));
        found.forEach((document, faults) -> {
            if (!faults.equals(published.get(document))) {
                editor.accept(new PublishDiagnosticsParams(document.uri(), faults, document.version()));
            }
        });
        published = found;
    }

    /** A fault has only a start. It takes in the name, string or directive there, and at a line's end the character before. */
    private static Range extent(Document document, int line, int column) {
        String text = document.source().line(line);
        int lineStart = document.source().offset(line, 1);
        Matcher token = TOKEN.matcher(text).region(Math.min(column - 1, text.length()), text.length());
        return token.lookingAt()
                ? document.range(lineStart + token.start(), lineStart + token.end())
                : document.range(
                        lineStart + (text.isEmpty() ? 0 : text.offsetByCodePoints(text.length(), -1)),
                        lineStart + text.length());
    }
}
