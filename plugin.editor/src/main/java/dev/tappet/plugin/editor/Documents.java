package dev.tappet.plugin.editor;

import dev.tappet.api.command.CommandException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Passes each message about a document to the class that deals with it, on the worker's thread. */
public final class Documents implements TextDocumentService {
    private final Worker worker;
    private final Workspace workspace;
    private final Checker checker;
    private final Catalog catalog;
    private final Help help;
    private final Completion completion;
    private final Navigation navigation;

    Documents(Worker worker, Workspace workspace, Checker checker, Catalog catalog, Help help) {
        this.worker = worker;
        this.workspace = workspace;
        this.checker = checker;
        this.catalog = catalog;
        this.help = help;
        this.completion = new Completion(catalog, help);
        this.navigation = new Navigation(workspace, checker);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams notice) {
        worker.run(() -> {
            TextDocumentItem item = notice.getTextDocument();
            workspace.open(item.getUri(), item.getText(), item.getVersion());
            checker.surroundingsChanged();
        });
    }

    @Override
    public void didChange(DidChangeTextDocumentParams notice) {
        worker.run(() -> {
            String uri = notice.getTextDocument().getUri();
            Document before = workspace.named(uri);
            Document after = workspace.open(
                    uri,
                    before.edited(notice.getContentChanges()),
                    notice.getTextDocument().getVersion());
            if (before.includes().equals(after.includes())) {
                checker.textChanged();
            } else {
                checker.surroundingsChanged();
            }
        });
    }

    @Override
    public void didClose(DidCloseTextDocumentParams notice) {
        worker.run(() -> {
            workspace.close(notice.getTextDocument().getUri());
            checker.surroundingsChanged();
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams notice) {
        worker.run(checker::surroundingsChanged);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams request) {
        return at(request, cursor -> Either.forRight(completion.at(cursor)));
    }

    @Override
    public CompletableFuture<CompletionItem> resolveCompletionItem(CompletionItem item) {
        return worker.answer(() -> completion.resolve(item));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams request) {
        return at(request, help::hover);
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams request) {
        return at(request, help::signature);
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams request) {
        return at(request, cursor -> Either.forLeft(Navigation.definition(cursor)));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams request) {
        boolean withDeclarations =
                request.getContext() == null || request.getContext().isIncludeDeclaration();
        return at(request, cursor -> navigation.references(cursor, withDeclarations));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams request) {
        return at(
                request, cursor -> Either3.forFirst(cursor.document().nameRange(Navigation.renamable(plain(cursor)))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams request) {
        return at(request, cursor -> navigation.rename(plain(cursor), request.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams request) {
        return about(
                request.getTextDocument(),
                document -> Outline.symbols(document).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams request) {
        return about(request.getTextDocument(), Outline::folds);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams request) {
        return about(request.getTextDocument(), Highlighting::of);
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams request) {
        return about(
                request.getTextDocument(),
                document -> catalog.isInDialect(document) ? List.of() : Edits.formatting(document));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams request) {
        return about(
                request.getTextDocument(),
                document -> Edits.fixes(document, checker.faultsOf(document), request.getRange()).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
    }

    private Cursor plain(Cursor cursor) {
        if (catalog.isInDialect(cursor.document())) {
            throw new CommandException("names can be changed only in plain AutoIt, and this file is in a dialect");
        }
        return cursor;
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams place, Function<Cursor, @Nullable T> work) {
        return about(
                place.getTextDocument(),
                document -> work.apply(
                        new Cursor(document, document.offset(place.getPosition()), checker.programOf(document))));
    }

    private <T> CompletableFuture<T> about(TextDocumentIdentifier id, Function<Document, @Nullable T> work) {
        return worker.answer(() -> work.apply(workspace.named(id.getUri())));
    }
}
