package dev.tappet.lang.compile;

import dev.tappet.api.value.Secret;
import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.util.List;

/** The rare features that would slow down all code, so are compiled in only if the script mentions them. */
final class ScriptTraits {
    private boolean expandsVariables;
    private boolean expandsEnvironment;
    private boolean looksUpIndirectly;
    private boolean looksUpVariables;
    private boolean mayDemandDeclarations;
    private boolean makesSecrets;

    /** Whether the built-in of this name reaches its caller's locals by name. */
    static boolean looksUpLocals(String name) {
        return name.equalsIgnoreCase("Eval")
                || name.equalsIgnoreCase("Assign")
                || name.equalsIgnoreCase("Execute")
                || name.equalsIgnoreCase("IsDeclared");
    }

    void scan(List<CodeLine> lines) {
        for (CodeLine line : lines) {
            List<Token> tokens = line.tokens();
            for (int i = 0; i < tokens.size() - 1; i++) {
                Token token = tokens.get(i);
                String text = token.text();
                boolean isString = token.kind() == TokenKind.STRING;
                if (isString && !isTurnedOff(tokens, i)) {
                    expandsVariables |= text.equalsIgnoreCase("ExpandVarStrings");
                    expandsEnvironment |= text.equalsIgnoreCase("ExpandEnvStrings");
                    mayDemandDeclarations |= text.equalsIgnoreCase("MustDeclareVars");
                }
                if (isString || token.kind() == TokenKind.WORD) {
                    makesSecrets |=
                            text.regionMatches(true, 0, Secret.FUNCTION_PREFIX, 0, Secret.FUNCTION_PREFIX.length());
                    if (looksUpLocals(text)) {
                        looksUpVariables = true;
                        looksUpIndirectly |= isString || tokens.get(i + 1).kind() != TokenKind.OPEN_PAREN;
                    }
                }
            }
        }
    }

    boolean expandsStrings() {
        return expandsVariables || expandsEnvironment;
    }

    boolean expandsVariables() {
        return expandsVariables;
    }

    /** Whether a variable may be reached through a string that holds its name. */
    boolean looksUpVariables() {
        return looksUpVariables || expandsVariables;
    }

    boolean mayDemandDeclarations() {
        return mayDemandDeclarations;
    }

    /** Whether {@code Eval} or its like may be reached through {@code Call} or a function value. */
    boolean looksUpIndirectly() {
        return looksUpIndirectly;
    }

    /** Whether a chain of {@code &} may meet a {@link Secret}, which a string builder would flatten. */
    boolean makesSecrets() {
        return makesSecrets;
    }

    /** Many scripts open by setting every option to its default. */
    private static boolean isTurnedOff(List<Token> tokens, int option) {
        return option + 3 < tokens.size()
                && tokens.get(option + 2).text().equals("0")
                && tokens.get(option + 3).kind() == TokenKind.CLOSE_PAREN;
    }
}
