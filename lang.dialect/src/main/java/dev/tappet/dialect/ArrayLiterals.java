package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.TranslationError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code [1, $x]} stand wherever a value can. AutoIt takes one only in a declaration, so each becomes a call of a
 * function that declares it. Rows of rows make one array of several dimensions, as they do there.
 */
final class ArrayLiterals {
    /** A function cannot have thousands of parameters, so a long literal passes arrays of this many values. */
    private static final int BATCH = 64;

    private final NameSupply names;

    ArrayLiterals(NameSupply names) {
        this.names = names;
    }

    /** Rewrites a routine and all within it. */
    void rewrite(Routine routine) {
        routine.children().forEach(this::rewrite);
        routine.parameters().replaceAll(this::expression);
        routine.body().replaceAll(this::statement);
    }

    private Statement statement(Statement statement) {
        List<Term> terms = statement.terms();
        if (!Declaration.of(statement).isExplicit()) {
            return statement.with(expression(terms));
        }
        List<List<Term>> declarators = new ArrayList<>(Terms.split(terms));
        declarators.replaceAll(this::declarator);
        return statement.with(Terms.joined(declarators, statement.place()));
    }

    private List<Term> declarator(List<Term> terms) {
        int last = terms.size() - 1;
        Group initial = Terms.is(terms, last - 1, "=") ? Terms.group(terms, last, "[") : null;
        if (initial == null) {
            return expression(terms);
        }
        int bounds = 0;
        while (last - 2 - bounds > 0 && terms.get(last - 2 - bounds).opensWith("[")) {
            bounds++;
        }
        List<Term> rewritten = expression(terms.subList(0, last));
        rewritten.add(rows(initial, bounds > 0 ? bounds : dimensions(initial), this::expression));
        return rewritten;
    }

    private List<Term> expression(List<Term> terms) {
        List<Term> rewritten = new ArrayList<>();
        for (Term term : terms) {
            if (!(term instanceof Group group)) {
                rewritten.add(term);
            } else if (group.opensWith("[") && !Terms.endValue(rewritten)) {
                rewritten.addAll(call(group));
            } else {
                rewritten.add(group.around(expression(group.terms())));
            }
        }
        return rewritten;
    }

    /** Elements that are not constants are arguments, so that they are evaluated where they were written. */
    private List<Term> call(Group literal) {
        Place place = literal.place();
        Routine maker = new Routine(names.fresh("array"), place);
        List<List<Term>> values = new ArrayList<>();
        boolean batched = leaves(literal, dimensions(literal)) > BATCH;
        Group skeleton = rows(literal, dimensions(literal), element -> {
            if (element.isEmpty()) {
                throw new TranslationError(place, "this array lacks a value between two commas");
            } else if (element.size() == 1
                    && (element.get(0).is(Token.Kind.NUMBER) || element.get(0).is(Token.Kind.STRING))) {
                return element;
            }
            int index = values.size();
            values.add(expression(element));
            return Template.fill(place, batched ? "$v" + index / BATCH + "[" + index % BATCH + "]" : "$v" + index);
        });
        List<List<Term>> arguments = batched ? batches(values, literal) : values;
        for (int i = 0; i < arguments.size(); i++) {
            maker.parameters().add(Template.fill(place, "$v" + i));
        }
        maker.body().add(Statement.of(place, literal.terms().isEmpty() ? "Local $a[0]" : "Local $a = %", skeleton));
        maker.body().add(Statement.of(place, "Return $a"));
        return List.of(new Nested(maker, place, literal.spaced()), Group.arguments(place, arguments));
    }

    private List<List<Term>> batches(List<List<Term>> values, Group literal) {
        List<List<Term>> batches = new ArrayList<>();
        for (int start = 0; start < values.size(); start += BATCH) {
            List<List<Term>> batch = values.subList(start, Math.min(values.size(), start + BATCH));
            batches.add(call(literal.around(Terms.joined(batch, literal.place()))));
        }
        return batches;
    }

    private static Group rows(Group literal, int dimensions, UnaryOperator<List<Term>> element) {
        List<List<Term>> items = items(literal);
        items.replaceAll(item -> {
            Group row = dimensions > 1 ? row(item) : null;
            return row == null ? element.apply(item) : List.of(rows(row, dimensions - 1, element));
        });
        return literal.around(Terms.joined(items, literal.place()));
    }

    private static int leaves(Group literal, int dimensions) {
        return items(literal).stream()
                .map(item -> dimensions > 1 ? row(item) : null)
                .mapToInt(row -> row == null ? 1 : leaves(row, dimensions - 1))
                .sum();
    }

    /** How deep it is in every item. */
    private static int dimensions(Group literal) {
        return 1
                + items(literal).stream()
                        .map(ArrayLiterals::row)
                        .mapToInt(row -> row == null ? 0 : dimensions(row))
                        .min()
                        .orElse(0);
    }

    private static @Nullable Group row(List<Term> item) {
        return item.size() == 1 ? Terms.group(item, 0, "[") : null;
    }

    /** The last may have a comma after it. */
    private static List<List<Term>> items(Group literal) {
        List<List<Term>> items = literal.items();
        if (items.size() > 1 && items.get(items.size() - 1).isEmpty()) {
            items.remove(items.size() - 1);
        }
        return items;
    }
}
