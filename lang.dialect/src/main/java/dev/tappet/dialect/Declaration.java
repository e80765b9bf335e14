package dev.tappet.dialect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a statement or a parameter declares, or assigns without declaring.
 *
 * @param keywords the keys of those that lead it, such as {@code LOCAL} or {@code FOR}; none for an assignment
 * @param indices where its names stand among the terms. A name is a variable, or a bare word where a dialect allows it
 */
public record Declaration(Set<String> keywords, List<Integer> indices) {
    private static final Set<String> LEADERS =
            Set.of("LOCAL", "GLOBAL", "DIM", "CONST", "STATIC", "ENUM", "BYREF", "FOR");

    public static Declaration of(Statement statement) {
        return of(statement.terms(), statement.action(), false);
    }

    public static Declaration ofParameter(List<Term> parameter) {
        return of(parameter, 0, true);
    }

    /** Its names among the terms that it was made from. */
    public List<Token> names(List<Term> terms) {
        return indices.stream().map(index -> (Token) terms.get(index)).toList();
    }

    public boolean has(String keyword) {
        return keywords.contains(Token.key(keyword));
    }

    /** Whether it is a statement such as {@code Local} or {@code Const}, and not an assignment or a loop. */
    public boolean isExplicit() {
        return !keywords.isEmpty() && !has("For");
    }

    private static Declaration of(List<Term> terms, int start, boolean isParameter) {
        Set<String> keywords = new HashSet<>();
        int next = start;
        while (next < terms.size() && terms.get(next) instanceof Token word && LEADERS.contains(word.key())) {
            keywords.add(word.key());
            next++;
        }
        if (keywords.contains("ENUM") && Terms.is(terms, next, "Step")) {
            next += Terms.token(terms, next + 1, Token.Kind.NUMBER) == null ? 3 : 2;
        }
        boolean isList = !keywords.isEmpty() && !keywords.contains("FOR");
        boolean declares = isParameter || !keywords.isEmpty() || Terms.is(terms, next + 1, "=");
        List<Integer> indices = new ArrayList<>();
        for (int i = next; declares && i < terms.size(); i++) {
            if ((i == next || (isList && terms.get(i - 1).is(",")))
                    && terms.get(i) instanceof Token name
                    && (name.is(Token.Kind.VARIABLE) || (name.is(Token.Kind.WORD) && !name.isKeyword()))) {
                indices.add(i);
            }
        }
        return new Declaration(keywords, indices);
    }
}
