package dev.tappet.lang.syntax;

import java.util.HashMap;
import java.util.Map;

/** The kinds of token, each with the words that messages use for it. */
public enum TokenKind {
    INTEGER("a number"),
    FLOAT("a number"),
    STRING("a string"),
    VARIABLE("a variable"),
    MACRO("a macro"),
    WORD("a name"),
    MEMBER("a member"),
    /** What a dialect left in place of code that is wrong only if it is reached. Its text is the message. */
    FAULT("a fault"),
    /** Text that is no token, such as a string without its closing quote. Its text is the message. */
    INVALID("a fault"),
    /** From a {@code ;} to the end of its line. */
    COMMENT("a comment"),
    /** From a {@code #cs} to the end of the line of its {@code #ce}. */
    COMMENT_BLOCK("a comment"),
    /** The {@code _} that joins a line to the next. */
    CONTINUATION("_"),
    /** From a {@code #} to the end of its line. */
    DIRECTIVE("a directive"),
    END("the end of the line"),

    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    COMMA(","),
    QUESTION("?"),
    COLON(":"),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    SLASH("/"),
    CARET("^"),
    AMPERSAND("&"),
    EQUAL("="),
    DOUBLE_EQUAL("=="),
    NOT_EQUAL("<>"),
    LESS("<"),
    LESS_EQUAL("<="),
    GREATER(">"),
    GREATER_EQUAL(">="),
    PLUS_EQUAL("+="),
    MINUS_EQUAL("-="),
    STAR_EQUAL("*="),
    SLASH_EQUAL("/="),
    AMPERSAND_EQUAL("&="),

    // Keywords, from here to the end.
    AND("And"),
    BY_REF("ByRef"),
    CASE("Case"),
    CONST("Const"),
    CONTINUE_CASE("ContinueCase"),
    CONTINUE_LOOP("ContinueLoop"),
    DEFAULT("Default"),
    DIM("Dim"),
    DO("Do"),
    ELSE("Else"),
    ELSE_IF("ElseIf"),
    END_FUNC("EndFunc"),
    END_IF("EndIf"),
    END_SELECT("EndSelect"),
    END_SWITCH("EndSwitch"),
    END_WITH("EndWith"),
    ENUM("Enum"),
    EXIT("Exit"),
    EXIT_LOOP("ExitLoop"),
    FALSE("False"),
    FOR("For"),
    FUNC("Func"),
    GLOBAL("Global"),
    IF("If"),
    IN("In"),
    LOCAL("Local"),
    NEXT("Next"),
    NOT("Not"),
    NULL("Null"),
    OR("Or"),
    RE_DIM("ReDim"),
    RETURN("Return"),
    SELECT("Select"),
    STATIC("Static"),
    STEP("Step"),
    SWITCH("Switch"),
    THEN("Then"),
    TO("To"),
    TRUE("True"),
    UNTIL("Until"),
    VOLATILE("Volatile"),
    WEND("WEnd"),
    WHILE("While"),
    WITH("With");

    private static final Map<String, TokenKind> KEYWORDS = keywords();

    private final String spelling;

    TokenKind(String spelling) {
        this.spelling = spelling;
    }

    /** The keyword with this {@linkplain Names#key key}, or else {@link #WORD}. */
    static TokenKind ofWord(String key) {
        return KEYWORDS.getOrDefault(key, WORD);
    }

    public boolean isKeyword() {
        return compareTo(AND) >= 0;
    }

    /** For a keyword or a symbol, how it is usually written. */
    public String spelling() {
        return spelling;
    }

    private static Map<String, TokenKind> keywords() {
        Map<String, TokenKind> keywords = new HashMap<>();
        for (TokenKind kind : values()) {
            if (kind.isKeyword()) {
                keywords.put(Names.key(kind.spelling), kind);
            }
        }
        return keywords;
    }
}
