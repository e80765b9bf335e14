package dev.tappet.teeny;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Source;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.Term;
import dev.tappet.dialect.Terms;
import dev.tappet.dialect.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's own namespace, and its aliases for others. */
final class Namespaces {
    private static final Pattern DECLARATION = Pattern.compile("(?i)@Namespace (\\w+(?:/\\w+)*)");
    private static final Pattern USE = Pattern.compile("(?i)@Use (\\w+(?:/\\w+)*) (?:As|In|At|On) (\\w+)");

    private final Map<String, String> aliases = new HashMap<>();
    private String own = "";

    /** As {@code a/b}, or empty. */
    String own() {
        return own;
    }

    /** Obeys {@code @Namespace}. {@code owners} has the file of each namespace in the program so far. */
    void declare(Statement statement, boolean isFirst, Map<String, Source> owners) {
        Place place = statement.place();
        Matcher declaration = DECLARATION.matcher(Terms.text(statement.terms()));
        if (!declaration.matches()) {
            throw new TranslationError(place, "a namespace is declared as: @Namespace name/of/it");
        } else if (!isFirst) {
            throw new TranslationError(place, "@Namespace must be the first statement of its file");
        }
        own = declaration.group(1);
        Source owner = owners.computeIfAbsent(Token.key(own.replace('/', '_')), absent -> place.source());
        if (!owner.equals(place.source())) {
            throw new TranslationError(place, "the namespace " + own + " already belongs to " + owner.name());
        }
        aliases.put("SELF", own);
    }

    /** Obeys {@code @Use}. */
    void use(Statement statement) {
        Matcher use = USE.matcher(Terms.text(statement.terms()));
        if (!use.matches()) {
            throw new TranslationError(statement.place(), "an alias is declared as: @Use name/of/it As alias");
        }
        aliases.put(Token.key(use.group(2)), use.group(1));
    }

    /** A variable that the file declares at its top level. */
    Token declared(Token variable) {
        return own.isEmpty() ? variable : within(own, variable, variable);
    }

    /** The index of the {@code ::} if a namespace's name starts at {@code index}, or else -1. */
    static int endOfPath(List<Term> terms, int index) {
        int end = index;
        while (Terms.token(terms, end, Token.Kind.WORD) != null) {
            if (Terms.is(terms, end + 1, ":") && Terms.is(terms, end + 2, ":")) {
                return end + 1;
            } else if (!Terms.is(terms, end + 1, "/") || terms.get(end + 1).spaced()) {
                break;
            }
            end += 2;
        }
        return -1;
    }

    /** {@code path::variable}. */
    Token qualified(List<Term> path, Token variable) {
        String written = Terms.text(path);
        String namespace = aliases.get(Token.key(written));
        Token first = (Token) path.get(0);
        if (namespace == null && first.is("self")) {
            throw new TranslationError(first.place(), "self:: needs a @Namespace at the top of this file");
        }
        return within(namespace == null ? written : namespace, variable, first);
    }

    private static Token within(String namespace, Token variable, Token position) {
        return position.become(Token.Kind.VARIABLE, "$" + namespace.replace('/', '_') + "_" + variable.name());
    }
}
