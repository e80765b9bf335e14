package dev.tappet.lang.source;

import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Script;
import java.util.List;

/**
 * A script that is ready to run or to check.
 *
 * @param lines the code of the script and its includes, in order
 * @param directives those that the loader left for others, in order
 */
public record Program(Script script, List<CodeLine> lines, List<Directive> directives) {
    public boolean requiresAdministrator() {
        for (Directive directive : directives) {
            if (directive.key().equals("REQUIREADMIN")) {
                return true;
            }
        }
        return false;
    }
}
