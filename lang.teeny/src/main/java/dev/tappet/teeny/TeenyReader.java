package dev.tappet.teeny;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Source;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.dialect.Group;
import dev.tappet.dialect.Nested;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.Template;
import dev.tappet.dialect.Term;
import dev.tappet.dialect.Token;
import dev.tappet.dialect.TreeReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads TeenyScript's terms that span lines: functions as values, and multi-line strings. */
final class TeenyReader extends TreeReader {
    private static final Pattern INTERPOLATION = Pattern.compile("\\{(\\$\\w++(?:\\.\\w++)*+|@\\w++)}");

    TeenyReader(Source source) {
        super(source);
    }

    @Override
    protected Term term(Token first) {
        if (first.is("Func") && at("(")) {
            return function(first);
        } else if (first.is("(") && skip("<", "<", "<", ")")) {
            return multiLineString(first);
        }
        return super.term(first);
    }

    /** Its parameters are as written, with any {@code Class} among them, and it has no name yet. */
    private Nested function(Token keyword) {
        Routine function = new Routine("", keyword.place());
        if (nextTerm() instanceof Group parameters) {
            function.parameters().addAll(parameters.items());
        }
        if (!atLineEnd()) {
            throw new TranslationError(nextTerm().place(), "a function's body starts on the line after its Func");
        }
        while (nextLine()) {
            if (skip("EndFunc") || skip("(", "EndFunc", ")")) {
                return new Nested(function, keyword.place(), keyword.spaced());
            }
            Statement statement = statement();
            if (statement.first().is("Func")) {
                throw new TranslationError(
                        statement.place(), "a function within another is written as: $name = Func(...)");
            }
            function.body().add(statement);
        }
        throw new TranslationError(keyword.place(), "this Func has no EndFunc");
    }

    private Term multiLineString(Token open) {
        List<Term> parts = new ArrayList<>();
        while (atLineEnd() && nextLine()) {
            if (skip("(", ">", ">", ">", ")")) {
                return Template.fill(open.place(), "(%)", parts.isEmpty() ? "" : parts)
                        .get(0)
                        .withSpace(open.spaced());
            }
            Term line = nextTerm();
            if (!(line instanceof Token string && string.is(Token.Kind.STRING) && atLineEnd())) {
                throw new TranslationError(line.place(), "each line between (<<<) and (>>>) is one string in quotes");
            }
            parts.addAll(parts.isEmpty() ? List.of() : Template.fill(string.place(), "& @CRLF &"));
            interpolate(string.contents().replace('\'', '"'), string.place(), parts);
        }
        throw new TranslationError(open.place(), "this (<<<) needs lines of its own below it, and then (>>>)");
    }

    private static void interpolate(String text, Place place, List<Term> into) {
        Matcher name = INTERPOLATION.matcher(text);
        int start = 0;
        while (name.find()) {
            into.addAll(Template.fill(place, "% & " + name.group(1) + " &", text.substring(start, name.start())));
            start = name.end();
        }
        into.add(Token.string(text.substring(start), place));
    }
}
