package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import java.util.List;

/** Terms in a pair of round, square or curly brackets. */
public record Group(Token open, List<Term> terms, Token close) implements Term {
    public Group {
        terms = List.copyOf(terms);
    }

    /** Round brackets that follow a name directly, around a list. */
    public static Group arguments(Place place, List<List<Term>> items) {
        return new Group(
                new Token(Token.Kind.SYMBOL, "(", place, false),
                Terms.joined(items, place),
                new Token(Token.Kind.SYMBOL, ")", place, false));
    }

    /** The same brackets around other terms. */
    public Group around(List<Term> others) {
        return new Group(open, others, close);
    }

    /** What stands between its commas. */
    public List<List<Term>> items() {
        return Terms.split(terms);
    }

    @Override
    public Place place() {
        return open.place();
    }

    @Override
    public boolean spaced() {
        return open.spaced();
    }

    @Override
    public Group withSpace(boolean space) {
        return new Group(open.withSpace(space), terms, close);
    }

    @Override
    public boolean opensWith(String bracket) {
        return open.is(bracket);
    }
}
