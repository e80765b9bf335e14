package dev.tappet.teeny;

import dev.tappet.api.dialect.Place;
import dev.tappet.dialect.Nested;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Term;
import dev.tappet.dialect.Terms;
import dev.tappet.dialect.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code $name = Func(...) ... EndFunc}.
 *
 * @param suffix what follows {@code EndFunc}, which applies to the function
 */
record Definition(Token variable, Nested function, List<Term> suffix) {
    /** What the terms define, perhaps after {@code Local} or the like, or {@code null}. */
    static @Nullable Definition of(List<Term> terms) {
        int start = 0;
        while (Terms.is(terms, start, "Local") || Terms.is(terms, start, "Global") || Terms.is(terms, start, "Const")) {
            start++;
        }
        Token variable = Terms.token(terms, start, Token.Kind.VARIABLE);
        return variable != null
                        && Terms.is(terms, start + 1, "=")
                        && start + 2 < terms.size()
                        && terms.get(start + 2) instanceof Nested function
                ? new Definition(variable, function, Terms.from(terms, start + 3))
                : null;
    }

    /** Whether a function's first parameter is this word, such as {@code Class}. */
    static boolean isA(Routine function, String kind) {
        List<List<Term>> parameters = function.parameters();
        return !parameters.isEmpty() && parameters.get(0).size() == 1 && Terms.is(parameters.get(0), 0, kind);
    }

    /** A function's parameters as they were written, without such a word. */
    static String parameterText(Routine function) {
        List<List<Term>> parameters = function.parameters();
        int skipped = isA(function, "Class") || isA(function, "Construct") || isA(function, "Extension") ? 1 : 0;
        List<Term> written = Terms.flat(Terms.joined(parameters.subList(skipped, parameters.size()), function.place()));
        if (!written.isEmpty() && written.get(written.size() - 1) instanceof Token last) {
            Place start = written.get(0).place();
            int end = last.place().column() + last.text().length();
            if (start.line() == last.place().line() && start.column() < end) {
                return start.source().line(start.line()).substring(start.column() - 1, end - 1);
            }
        }
        return Terms.text(written);
    }
}
