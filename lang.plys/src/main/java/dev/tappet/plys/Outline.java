package dev.tappet.plys;

import dev.tappet.api.dialect.TranslationError;
import dev.tappet.dialect.Declaration;
import dev.tappet.dialect.Group;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.Template;
import dev.tappet.dialect.Term;
import dev.tappet.dialect.Terms;
import dev.tappet.dialect.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Sorts a module's statements into its functions, notes the names that it owns, and spells out its declarations. */
final class Outline {
    private static final int DEEPEST = 300;

    private final Module module;
    private final Deque<Routine> open = new ArrayDeque<>();

    private Outline(Module module) {
        this.module = module;
        open.push(module.topLevel());
    }

    /** Fills the module's top level from statements whose blocks are all closed by keywords. */
    static void fill(Module module, List<Statement> statements) {
        statements.forEach(new Outline(module)::add);
    }

    /** Parameters are constants unless they say {@code dim}. */
    static List<Term> parameter(List<Term> written, Module module) {
        Declaration declaration = Declaration.ofParameter(written);
        if (!module.has(Feature.DECLARATIONS) || declaration.indices().isEmpty() || declaration.has("Const")) {
            return written;
        } else if (declaration.has("Dim")) {
            return written.stream().filter(term -> !term.is("Dim")).toList();
        }
        return Template.fill(written.get(0).place(), "Const %", written);
    }

    private void add(Statement statement) {
        Term first = statement.first();
        if (!statement.directive().isEmpty()) {
            module.topLevel().body().add(statement);
        } else if (statement.closer().equals("EndFunc")) {
            openFunction(statement);
        } else if (first.is("EndFunc") && open.size() > 1) {
            open.pop();
        } else if (statement.isCloser() && !first.is("Until")) {
            open.getFirst().body().add(statement.with(List.of(first)));
        } else {
            open.getFirst().body().add(declaration(statement));
        }
    }

    private void openFunction(Statement header) {
        List<Term> terms = header.terms();
        int at = header.first().is("Volatile") ? 2 : 1;
        Token name = Terms.token(terms, at, Token.Kind.WORD);
        boolean isPublic = Terms.is(terms, at + 1, "*");
        int last = at + (isPublic ? 2 : 1);
        Group parameters = Terms.group(terms, last, "(");
        if (name == null || parameters == null || last != terms.size() - 1) {
            throw new TranslationError(header.place(), "a function starts with a line such as: func name(a, b)");
        } else if (open.size() > DEEPEST) {
            throw new TranslationError(header.place(), "functions nest more than " + DEEPEST + " deep");
        } else if (open.size() == 1) {
            module.declare(name.text(), isPublic);
        } else if (isPublic) {
            throw new TranslationError(name.place(), "a function within another cannot be public");
        }
        Routine function = new Routine(name.text(), name.place());
        parameters.items().forEach(written -> function.parameters().add(parameter(written, module)));
        if (at == 2) {
            function.traits().add(Routine.Trait.VOLATILE);
        }
        Routine earlier = open.getFirst().definitions().putIfAbsent(name.key(), function);
        if (earlier != null) {
            throw new TranslationError(
                    name.place(),
                    "the function " + name.text() + " is defined twice",
                    "it is also defined at " + earlier.place());
        }
        open.push(function);
    }

    private Statement declaration(Statement statement) {
        Declaration declaration = Declaration.of(statement);
        if (!declaration.isExplicit() || declaration.indices().isEmpty()) {
            return statement;
        }
        boolean hasScope = declaration.has("Local") || declaration.has("Global");
        boolean implicit = module.has(Feature.DECLARATIONS) && !hasScope;
        boolean outermost = open.size() == 1 && statement.indent() == 0 && statement.action() == 0;
        boolean own = implicit
                ? outermost && !declaration.has("Static")
                : !module.has(Feature.DECLARATIONS) && declaration.has("Global");
        List<Term> terms = new ArrayList<>(statement.terms());
        // From the right, so that taking a star out moves no name that is still to come.
        for (int i = declaration.indices().size() - 1; i >= 0; i--) {
            int index = declaration.indices().get(i);
            Token name = (Token) terms.get(index);
            boolean isPublic = takeStar(terms, index + 1);
            if (isPublic && !outermost && !declaration.has("Global")) {
                throw new TranslationError(name.place(), "only a variable of the whole file can be public");
            } else if (own || isPublic) {
                module.declare("$" + name.name(), isPublic);
            }
        }
        if (implicit) {
            terms.removeIf(term -> term.is("Dim"));
            int start = statement.action();
            terms.set(start, terms.get(start).withSpace(true));
            terms.addAll(start, Template.fill(terms.get(start).place(), outermost ? "Global" : "Local"));
        }
        return statement.with(terms);
    }

    private static boolean takeStar(List<Term> terms, int index) {
        if (Terms.is(terms, index, "*=")) {
            terms.set(index, ((Token) terms.get(index)).become(Token.Kind.SYMBOL, "="));
            return true;
        }
        return Terms.is(terms, index, "*") && terms.remove(index) != null;
    }
}
