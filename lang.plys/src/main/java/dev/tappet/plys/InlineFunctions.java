package dev.tappet.plys;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.dialect.Declaration;
import dev.tappet.dialect.Group;
import dev.tappet.dialect.NameSupply;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.Term;
import dev.tappet.dialect.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Makes functions of lambdas and comprehensions. Their terms are still in Plys afterwards. */
final class InlineFunctions {
    private InlineFunctions() {}

    /**
     * {@code {a, b: expression}} or {@code {expression}}.
     *
     * @param startsQualified whether its first colon belongs to a module's prefix
     */
    static Routine lambda(Group written, boolean startsQualified, Module module, NameSupply names) {
        List<Term> terms = written.terms();
        int colon = Terms.indexOf(terms, ":");
        int question = Terms.indexOf(terms, "?");
        List<List<Term>> parameters = Terms.split(terms.subList(0, Math.max(colon, 0)));
        boolean hasParameters = colon >= 0
                && !startsQualified
                && (question < 0 || question > colon)
                && parameters.stream().allMatch(InlineFunctions::isParameter);
        List<Term> expression = Terms.from(terms, hasParameters ? colon + 1 : 0);
        if (expression.isEmpty()) {
            throw new TranslationError(written.place(), "this lambda has no expression", "write it as {x: x + 1}");
        }
        Routine lambda = new Routine(names.fresh("lambda"), written.place());
        lambda.traits().add(Routine.Trait.GLOBALS_FIRST);
        if (hasParameters) {
            parameters.forEach(parameter -> lambda.parameters().add(Outline.parameter(parameter, module)));
        }
        lambda.body().add(Statement.of(expression.get(0).place(), "Return %", expression));
        return lambda;
    }

    /** {@code [value for ... if ...]}, with any number of clauses after the first {@code for}. */
    static Routine comprehension(Group written, NameSupply names) {
        Place place = written.place();
        List<Term> terms = written.terms();
        List<Term> value = terms.subList(0, Terms.indexOf(terms, "For"));
        if (value.isEmpty()) {
            throw new TranslationError(place, "this comprehension has no value", "write it as [x * 2 for x in a]");
        }
        Routine function = new Routine(names.fresh("comprehension"), place);
        List<Statement> body = function.body();
        Deque<Statement> closers = new ArrayDeque<>();
        body.add(Statement.of(place, "Local $__items[8], $__count = 0"));
        int start = value.size();
        for (int end = start + 1; end <= terms.size(); end++) {
            if (end == terms.size()
                    || terms.get(end).is("For")
                    || terms.get(end).is("If")) {
                List<Term> clause = terms.subList(start, end);
                Statement opener = Statement.of(place, clause.get(0).is("If") ? "% Then" : "%", clause);
                body.add(opener);
                closers.push(Statement.of(place, opener.closer()));
                start = end;
            }
        }
        body.add(Statement.of(place, "If $__count = UBound($__items) Then ReDim $__items[$__count * 2]"));
        body.add(Statement.of(place, "$__items[$__count] = %", value));
        body.add(Statement.of(place, "$__count += 1"));
        body.addAll(closers);
        body.add(Statement.of(place, "ReDim $__items[$__count]"));
        body.add(Statement.of(place, "Return $__items"));
        return function;
    }

    private static boolean isParameter(List<Term> terms) {
        List<Integer> names = Declaration.ofParameter(terms).indices();
        return names.size() == 1 && (names.get(0) == terms.size() - 1 || Terms.is(terms, names.get(0) + 1, "="));
    }
}
