package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operations on lists of terms. */
public final class Terms {
    private Terms() {}

    /** Whether there is a term at {@code index}, and it is this word or symbol. */
    public static boolean is(List<Term> terms, int index, String text) {
        return index >= 0 && index < terms.size() && terms.get(index).is(text);
    }

    /** The token at {@code index} if it is of this kind. */
    public static @Nullable Token token(List<Term> terms, int index, Token.Kind kind) {
        return index < terms.size() && terms.get(index) instanceof Token token && token.is(kind) ? token : null;
    }

    /** The group at {@code index} if it opens with this bracket. */
    public static @Nullable Group group(List<Term> terms, int index, String bracket) {
        return index < terms.size() && terms.get(index) instanceof Group group && group.opensWith(bracket)
                ? group
                : null;
    }

    /** The index of a word or symbol outside brackets, or -1. */
    public static int indexOf(List<Term> terms, String text) {
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i).is(text)) {
                return i;
            }
        }
        return -1;
    }

    public static List<Term> from(List<Term> terms, int index) {
        return terms.subList(index, terms.size());
    }

    /** Whether a value can end with the last of them. */
    public static boolean endValue(List<Term> terms) {
        return !terms.isEmpty() && terms.get(terms.size() - 1).endsValue();
    }

    /** What stands between commas, which may be nothing. No terms make no items. */
    public static List<List<Term>> split(List<Term> terms) {
        List<List<Term>> items = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= terms.size() && !terms.isEmpty(); i++) {
            if (i == terms.size() || terms.get(i).is(",")) {
                items.add(terms.subList(start, i));
                start = i + 1;
            }
        }
        return items;
    }

    /** The reverse of {@link #split}. */
    public static List<Term> joined(List<List<Term>> items, Place place) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (i > 0) {
                terms.add(new Token(Token.Kind.SYMBOL, ",", place, false));
            }
            terms.addAll(withSpace(items.get(i), i > 0));
        }
        return terms;
    }

    /** The same terms, with or without a space before the first. */
    public static List<Term> withSpace(List<Term> terms, boolean space) {
        List<Term> spaced = new ArrayList<>(terms);
        if (!spaced.isEmpty()) {
            spaced.set(0, spaced.get(0).withSpace(space));
        }
        return spaced;
    }

    /** The tokens, brackets included, and the nested functions, in the order written. */
    public static List<Term> flat(List<Term> terms) {
        List<Term> flat = new ArrayList<>();
        flatten(terms, flat);
        return flat;
    }

    /** The tokens as source text. */
    public static String text(List<Term> terms) {
        StringBuilder text = new StringBuilder();
        for (Term term : flat(terms)) {
            text.append(term.spaced() && !text.isEmpty() ? " " : "");
            text.append(term instanceof Token token ? token.text() : "Func");
        }
        return text.toString();
    }

    private static void flatten(List<Term> terms, List<Term> into) {
        for (Term term : terms) {
            if (term instanceof Group group) {
                into.add(group.open());
                flatten(group.terms(), into);
                into.add(group.close());
            } else {
                into.add(term);
            }
        }
    }
}
