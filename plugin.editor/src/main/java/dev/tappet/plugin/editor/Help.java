package dev.tappet.plugin.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptError;
import dev.tappet.api.Support;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.Gap;
import dev.tappet.api.runtime.ScriptEngine;
import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Names;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SourceLine;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.util.List;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.jspecify.annotations.Nullable;

/** What the editor shows about a name, and about the call that is being typed. */
final class Help {
    private static final int LONGEST_DECLARATION = 200;

    private final ScriptEngine engine;
    private final Catalog catalog;

    Help(ScriptEngine engine, Catalog catalog) {
        this.engine = engine;
        this.catalog = catalog;
    }

    @Nullable
    Hover hover(Cursor cursor) {
        Use use = cursor.use();
        String text = use == null ? null : use.isVariable() ? aboutVariable(cursor, use) : aboutFunction(cursor, use);
        return use == null || text == null
                ? null
                : new Hover(
                        new MarkupContent(MarkupKind.MARKDOWN, text),
                        cursor.document().range(use));
    }

    @Nullable
    SignatureHelp signature(Cursor cursor) {
        OpenCalls.Call call = callAt(cursor);
        FunctionInfo function = call == null ? null : function(cursor.program(), Names.key(call.name()));
        if (call == null || function == null) {
            return null;
        }
        List<ParameterInformation> parameters = function.parameters().stream()
                .map(parameter -> new ParameterInformation(parameter.name()))
                .toList();
        boolean takesRest = function.mostArguments() == Integer.MAX_VALUE;
        return new SignatureHelp(
                List.of(new SignatureInformation(function.signature(), prose(function), parameters)),
                0,
                takesRest ? Math.min(call.argument(), parameters.size() - 1) : call.argument());
    }

    /** The program's own function of this name, or else a plugin's function or macro. */
    @Nullable
    FunctionInfo function(Program program, String key) {
        Program.Found own = program.global(key);
        return own == null || own.use().isVariable() ? catalog.functions().get(key) : describe(own);
    }

    static MarkupContent prose(FunctionInfo function) {
        Gap gap = function.gapOn(Support.Platform.current());
        String text =
                function.doc() + (gap == null ? "" : "\n\nOn " + gap.platform().title() + ": " + gap.lacks());
        // A header is plain text, in which a line break is meant and an asterisk is no emphasis.
        String literal = text.replaceAll("[\\\\`*_\\[\\]<>#&|~]", "\\\\$0").replaceAll("\n +", "  \n");
        return new MarkupContent(MarkupKind.MARKDOWN, literal);
    }

    private @Nullable String aboutFunction(Cursor cursor, Use use) {
        FunctionInfo function = function(cursor.program(), use.key());
        if (function == null) {
            return null;
        }
        return code((function.include().isEmpty() ? "" : "#include <" + function.include() + ">\n")
                        + function.signature())
                + prose(function).getValue();
    }

    private @Nullable String aboutVariable(Cursor cursor, Use use) {
        Program.Found declaration = cursor.program().declaration(cursor.document(), use);
        if (declaration != null) {
            Document document = declaration.document();
            String line = document.source()
                    .line(document.lineOf(declaration.use().start()) + 1)
                    .strip();
            return code(line.length() > LONGEST_DECLARATION ? line.substring(0, LONGEST_DECLARATION) + "..." : line);
        }
        Catalog.Constant constant = catalog.constants().get(use.key());
        return constant == null
                ? null
                : code("#include <" + constant.include() + ">\nGlobal Const " + constant.name() + " = "
                        + constant.value());
    }

    /** The engine reads the function's header and the comment above it alone, since the rest of its file may be half-written. */
    private @Nullable FunctionInfo describe(Program.Found function) {
        SourceFile source = function.document().source();
        NameIndex.Definition definition =
                function.document().names().functions().get(function.use().function());
        int line = source.at(definition.start()).line();
        int first = source.line(line - 1).isBlank() ? line - 1 : line;
        while (source.line(first - 1).strip().startsWith(";")) {
            first--;
        }
        String code = source.text().substring(source.offset(first, 1), definition.start()) + "Func "
                + definition.header() + "\nEndFunc\n";
        try {
            return engine.describe("", code.getBytes(UTF_8)).get(0);
        } catch (ScriptError malformed) {
            return null;
        }
    }

    private static OpenCalls.@Nullable Call callAt(Cursor cursor) {
        Document document = cursor.document();
        OpenCalls calls = new OpenCalls();
        for (SourceLine line : document.parsed().lines()) {
            if (line instanceof CodeLine code
                    && code.span().start() <= cursor.offset()
                    && code.keyword() != TokenKind.FUNC) {
                List<Token> tokens = code.tokens();
                if (document.lineOf(tokens.get(tokens.size() - 1).span().end()) >= document.lineOf(cursor.offset())) {
                    tokens.stream()
                            .filter(token -> token.span().start() < cursor.offset())
                            .forEach(calls::pass);
                }
            }
        }
        return calls.innermostNamed();
    }

    /** No line of AutoIt starts with a backtick, so none can end the block. */
    private static String code(String text) {
        return "```autoit\n" + text + "\n```\n";
    }
}
