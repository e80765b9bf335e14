package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Makes terms from a line of AutoIt in which each {@code %} is a hole. Users' text fills holes, and is never scanned. */
public final class Template {
    private final Place place;
    private final Iterator<Token> tokens;
    private final Iterator<Object> holes;

    private Template(Place place, String text, Object[] holes) {
        this.place = place;
        this.tokens = LineScanner.scan(text, column -> place).iterator();
        this.holes = Arrays.asList(holes).iterator();
    }

    /**
     * Fills a template.
     *
     * @param place where errors in the template's own tokens are reported
     * @param holes each a term, a list of terms, or a string, which becomes a literal
     */
    public static List<Term> fill(Place place, String text, Object... holes) {
        return new Template(place, text, holes).terms();
    }

    /** Up to a closing bracket or the end. */
    private List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        while (tokens.hasNext()) {
            Token token = tokens.next();
            if (token.is(")") || token.is("]")) {
                break;
            } else if (token.is("(") || token.is("[")) {
                Token close = new Token(Token.Kind.SYMBOL, token.is("(") ? ")" : "]", place, false);
                terms.add(new Group(token, terms(), close));
            } else if (token.is("%")) {
                terms.addAll(Terms.withSpace(filling(holes.next()), token.spaced()));
            } else {
                terms.add(token);
            }
        }
        return terms;
    }

    private List<Term> filling(Object hole) {
        if (hole instanceof List<?> list) {
            return list.stream().map(Term.class::cast).toList();
        }
        return List.of(hole instanceof String text ? Token.string(text, place) : (Term) hole);
    }
}
