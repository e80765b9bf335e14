package dev.tappet.console;

import dev.tappet.core.command.UsageException;
import java.util.List;
import org.jline.reader.Parser;
import org.jline.reader.SyntaxError;
import org.jline.reader.impl.DefaultParser;

/** Splits a command into words. Quotes group, and nothing else is special, so Windows paths need no escaping. */
final class Words {
    private Words() {}

    static DefaultParser parser() {
        return new DefaultParser().escapeChars(null);
    }

    static List<String> of(String line) {
        try {
            return parser().eofOnUnclosedQuote(true)
                    .parse(line, 0, Parser.ParseContext.ACCEPT_LINE)
                    .words();
        } catch (SyntaxError e) {
            throw new UsageException("a quote is not closed");
        }
    }
}
