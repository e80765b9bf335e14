package dev.tappet.plugin.doc.site;

import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import org.jspecify.annotations.Nullable;

/** Colours AutoIt source, and links the functions in it to their topics. */
final class Highlighter {
    private Highlighter() {}

    static String html(String code, Prose prose) {
        StringBuilder html = new StringBuilder();
        int end = 0;
        for (Token token : Parser.parse(SourceFile.of("example", code)).tokens()) {
            html.append(Html.escape(code.substring(end, token.span().start())));
            end = token.span().end();
            String text = Html.escape(token.span().text());
            String style = styleOf(token.kind());
            boolean isCall = token.kind() == TokenKind.WORD && code.startsWith("(", end);
            String file = isCall ? prose.fileOf(token.text()) : null;
            if (style != null) {
                html.append("<span class=\"" + style + "\">" + text + "</span>");
            } else {
                html.append(file == null ? text : Html.link(file, text));
            }
        }
        return html.append(Html.escape(code.substring(end))).toString();
    }

    private static @Nullable String styleOf(TokenKind kind) {
        return switch (kind) {
            case COMMENT, COMMENT_BLOCK -> "comment";
            case STRING -> "string";
            case DIRECTIVE -> "directive";
            case VARIABLE, MACRO -> "variable";
            default -> kind.isKeyword() ? "keyword" : null;
        };
    }
}
