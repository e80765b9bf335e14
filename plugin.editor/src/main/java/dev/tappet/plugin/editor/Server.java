package dev.tappet.plugin.editor;

import dev.tappet.api.command.Invocation;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptEngine;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** One editor's conversation with the language server: its start and end, and what concerns no single document. */
public final class Server implements LanguageServer, WorkspaceService {
    private final Invocation invocation;
    private final PluginView plugins;
    private final Worker worker;
    private final Workspace workspace;
    private final Catalog catalog;
    private final Checker checker;
    private final Documents documents;
    private final CountDownLatch over = new CountDownLatch(1);
    private @Nullable LanguageClient client;
    private boolean canWatchFiles;
    private volatile boolean shutDown;

    Server(Invocation invocation, ScriptEngine engine, PluginView plugins, RunSettings settings) {
        this.invocation = invocation;
        this.plugins = plugins;
        this.worker = new Worker(invocation.err());
        this.workspace = new Workspace(settings);
        this.catalog = new Catalog(plugins);
        this.checker = new Checker(
                workspace,
                catalog,
                worker,
                new Checker.Engine(engine.tools(), settings, invocation::openPlugins),
                found -> client().publishDiagnostics(found));
        this.documents = new Documents(worker, workspace, checker, catalog, new Help(engine, catalog));
    }

    /** Returns the exit code, when the editor has said {@code exit} or has gone. */
    int serve() {
        ExecutorService reader = Executors.newSingleThreadExecutor(work -> Worker.daemon("tappet-lsp-input", work));
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(this, invocation.in(), invocation.out(), reader, null);
        client = launcher.getRemoteProxy();
        plugins.onChange(() -> worker.run(this::followPlugins));
        invocation.onSignal(signal -> over.countDown());
        Future<Void> listening = launcher.startListening();
        // The reader's one thread comes to this when the input has ended.
        reader.execute(this::exit);
        reader.shutdown();
        try (worker) {
            over.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        listening.cancel(false);
        return shutDown ? 0 : 1;
    }

    @Override
    @SuppressWarnings("deprecation") // Older editors name one folder.
    public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
        canWatchFiles = Optional.ofNullable(request.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        return worker.answer(() -> {
            if (request.getWorkspaceFolders() != null) {
                request.getWorkspaceFolders().forEach(folder -> workspace.addFolder(folder.getUri()));
            } else if (request.getRootUri() != null) {
                workspace.addFolder(request.getRootUri());
            }
            return new InitializeResult(capabilities(), new ServerInfo("Tappet"));
        });
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Without it, changed files are noticed at the next edit.
    public void initialized(InitializedParams notice) {
        if (canWatchFiles) {
            FileSystemWatcher scripts = new FileSystemWatcher(Either.forLeft("**/*.[aA][uU]3"));
            client().registerCapability(new RegistrationParams(List.of(new Registration(
                    "scripts",
                    "workspace/didChangeWatchedFiles",
                    new DidChangeWatchedFilesRegistrationOptions(List.of(scripts))))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return worker.answer(() -> null);
    }

    /** What was asked before it is still answered. */
    @Override
    public void exit() {
        worker.run(over::countDown);
    }

    @Override
    public void setTrace(SetTraceParams notice) {
        // There is nothing to trace but the messages, which the editor has.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams request) {
        return worker.answer(() -> Either.forRight(Outline.search(workspace, request.getQuery())));
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams notice) {
        worker.run(checker::surroundingsChanged);
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams notice) {
        worker.run(() -> {
            notice.getEvent().getRemoved().forEach(folder -> workspace.removeFolder(folder.getUri()));
            notice.getEvent().getAdded().forEach(folder -> workspace.addFolder(folder.getUri()));
            checker.surroundingsChanged();
        });
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams notice) {
        // The settings are on the command line.
    }

    private void followPlugins() {
        plugins.refresh(loader -> true);
        catalog.forget();
        checker.surroundingsChanged();
    }

    private LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(sync);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        offered.setCompletionProvider(new CompletionOptions(true, List.of("$", "@", "#", "<")));
        offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setDocumentSymbolProvider(true);
        offered.setWorkspaceSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Highlighting.legend(), true));
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        return offered;
    }
}
