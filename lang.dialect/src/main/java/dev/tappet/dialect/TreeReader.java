package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Source;
import dev.tappet.api.dialect.TranslationError;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a file as statements. It drops comments, and goes on to the next line after {@code _} or while a bracket is
 * open. A dialect with terms of its own overrides {@link #term}.
 */
public class TreeReader {
    private static final int DEEPEST = 300;
    private static final int TAB_WIDTH = 4;
    private static final Pattern COMMENT_EDGE = Pattern.compile("(?i)#(?:(cs|comments-start)|ce|comments-end)");

    private final Source source;
    private final List<Token> tokens = new ArrayList<>();
    private int line;
    private int next;
    private int indent;
    private int depth;

    public TreeReader(Source source) {
        this.source = source;
    }

    /** All the statements that remain. */
    public final List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        while (nextLine()) {
            statements.add(statement());
        }
        return statements;
    }

    /** The width of the space that starts a line. */
    public static int indentOf(String text) {
        int width = 0;
        for (int i = LineScanner.skipSpace(text, 0) - 1; i >= 0; i--) {
            width += text.charAt(i) == '\t' ? TAB_WIDTH : text.charAt(i) == ' ' ? 1 : 0;
        }
        return width;
    }

    /** Reads the term that starts with {@code first}, which has been taken. */
    protected Term term(Token first) {
        int bracket = first.is(Token.Kind.SYMBOL) ? "([{".indexOf(first.text()) : -1;
        if (bracket >= 0) {
            return group(first, ")]}".substring(bracket, bracket + 1));
        } else if (first.is(")") || first.is("]") || first.is("}")) {
            throw new TranslationError(first.place(), "this " + first.text() + " closes nothing");
        }
        return first;
    }

    /** The rest of the line, of which there is some. */
    protected final Statement statement() {
        int ownIndent = indent;
        List<Term> terms = new ArrayList<>();
        while (!atLineEnd()) {
            terms.add(nextTerm());
        }
        return new Statement(terms, ownIndent);
    }

    protected final Term nextTerm() {
        Token first = tokens.get(next++);
        if (++depth > DEEPEST) {
            throw new TranslationError(first.place(), "brackets and functions nest more than " + DEEPEST + " deep");
        }
        Term term = term(first);
        depth--;
        return term;
    }

    protected final boolean atLineEnd() {
        return next == tokens.size();
    }

    /** Whether the line goes on with these words or symbols. */
    protected final boolean at(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (next + i >= tokens.size() || !tokens.get(next + i).is(texts[i])) {
                return false;
            }
        }
        return true;
    }

    /** Takes these words or symbols, if the line goes on with them. */
    protected final boolean skip(String... texts) {
        boolean found = at(texts);
        next += found ? texts.length : 0;
        return found;
    }

    /** Moves to the next line that has tokens, if there is one. */
    protected final boolean nextLine() {
        tokens.clear();
        next = 0;
        while (tokens.isEmpty() && line < source.lineCount()) {
            String text = source.line(++line);
            int start = LineScanner.skipSpace(text, 0);
            indent = indentOf(text);
            Place place = new Place(source, line, start + 1);
            if (!text.startsWith("#", start)) {
                scanContinued();
            } else if (commentDepthChange() > 0) {
                skipCommentBlock(place);
            } else {
                tokens.add(new Token(Token.Kind.DIRECTIVE, text.substring(start).strip(), place, false));
            }
        }
        return !tokens.isEmpty();
    }

    private Group group(Token open, String closer) {
        List<Term> terms = new ArrayList<>();
        while (!at(closer)) {
            if (at(")") || at("]") || at("}") || (atLineEnd() && !nextLine())) {
                throw new TranslationError(open.place(), "this " + open.text() + " has no " + closer);
            } else if (!at(closer)) {
                terms.add(nextTerm());
            }
        }
        return new Group(open, terms, tokens.get(next++));
    }

    private void scanContinued() {
        while (true) {
            List<Token> scanned = LineScanner.scan(source.line(line), column -> new Place(source, line, column));
            boolean continued =
                    !scanned.isEmpty() && scanned.get(scanned.size() - 1).is("_");
            tokens.addAll(scanned.subList(0, scanned.size() - (continued ? 1 : 0)));
            if (!continued || line == source.lineCount()) {
                return;
            }
            line++;
        }
    }

    private void skipCommentBlock(Place start) {
        for (int open = 1; open > 0; open += commentDepthChange()) {
            if (line++ == source.lineCount()) {
                throw new TranslationError(start, "this comment block has no #ce");
            }
        }
    }

    private int commentDepthChange() {
        String text = source.line(line);
        Matcher edge = COMMENT_EDGE.matcher(text).region(LineScanner.skipSpace(text, 0), text.length());
        return !edge.lookingAt() ? 0 : edge.group(1) == null ? -1 : 1;
    }
}
