package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import java.util.List;

/**
 * A statement or a directive, which has at least one term.
 *
 * @param indent the width of the space before its first line, where a tab counts as four
 */
public record Statement(List<Term> terms, int indent) {
    public Statement {
        terms = List.copyOf(terms);
    }

    /** From a {@link Template}. */
    public static Statement of(Place place, String template, Object... holes) {
        return new Statement(Template.fill(place, template, holes), 0);
    }

    public static Statement directive(Place place, String text) {
        return new Statement(List.of(new Token(Token.Kind.DIRECTIVE, text, place, false)), 0);
    }

    public Statement with(List<Term> others) {
        return new Statement(others, indent);
    }

    public Term first() {
        return terms.get(0);
    }

    public Place place() {
        return first().place();
    }

    /** A directive's whole text, or nothing for a statement. */
    public String directive() {
        return first() instanceof Token token && token.is(Token.Kind.DIRECTIVE) ? token.text() : "";
    }

    /** The index of its action: that after {@code Then} in a one-line {@code If}, and otherwise 0. */
    public int action() {
        int then = first().is("If") ? Terms.indexOf(terms, "Then") : -1;
        return then + 1 < terms.size() ? then + 1 : 0;
    }

    /** The keyword that ends the block that this opens, or nothing if it opens none. */
    public String closer() {
        if (!(first() instanceof Token token) || !token.is(Token.Kind.WORD)) {
            return "";
        }
        return switch (token.key()) {
            case "IF" -> action() == 0 ? "EndIf" : "";
            case "FUNC", "VOLATILE" -> "EndFunc";
            case "FOR" -> "Next";
            case "WHILE" -> "WEnd";
            case "DO" -> "Until";
            case "SELECT" -> "EndSelect";
            case "SWITCH" -> "EndSwitch";
            case "WITH" -> "EndWith";
            default -> "";
        };
    }

    /** Whether it ends a block. */
    public boolean isCloser() {
        return first() instanceof Token token
                && switch (token.key()) {
                    case "ENDIF", "ENDFUNC", "NEXT", "WEND", "UNTIL", "ENDSELECT", "ENDSWITCH", "ENDWITH" -> true;
                    default -> false;
                };
    }
}
