package dev.tappet.teeny;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.Template;
import dev.tappet.dialect.Term;
import dev.tappet.dialect.Terms;
import dev.tappet.dialect.Token;
import dev.tappet.teeny.objects.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a class into a function that makes an object and adds its members, or an extension into one that adds them
 * to an object that it is given. Methods and the constructor are nested in it, and so see the class's parameters.
 */
final class ClassBody {
    private final TeenyFile file;
    private final Expressions expressions;
    private final Routine function;
    private final boolean isExtension;
    private final List<Statement> extensions = new ArrayList<>();
    private final List<Statement> methods = new ArrayList<>();
    private final List<Statement> properties = new ArrayList<>();
    private @Nullable Statement constructor;

    ClassBody(TeenyFile file, Expressions expressions, Routine function) {
        this.file = file;
        this.expressions = expressions;
        this.function = function;
        this.isExtension = Definition.isA(function, "Extension");
    }

    /** {@code isMethod} tells whether the class is a method of another. */
    void rewrite(String name, boolean isMethod) {
        Place place = function.place();
        file.needsObjects(place);
        List<List<Term>> parameters = function.parameters();
        parameters.remove(0);
        parameters.replaceAll(expressions::rewrite);
        List<Statement> body = function.body();
        body.stream().filter(statement -> statement.directive().isEmpty()).forEach(this::member);
        body.clear();
        if (isExtension) {
            if (!parameters.isEmpty()) {
                throw new TranslationError(place, "an extension has no parameters");
            }
            addReceiver(function, "$this");
        } else {
            if (isMethod) {
                addReceiver(function, "$__parent");
            }
            String parent = isMethod ? "$__parent" : "Null";
            body.add(Statement.of(
                    place,
                    "Local $this = __TS_Class(%, %, " + parent + ")",
                    name,
                    file.namespaces().own()));
        }
        // In this order a class's own members win, and a property's value may call a method.
        Stream.of(extensions, methods, properties).forEach(body::addAll);
        if (constructor != null) {
            body.add(constructor);
            body.add(Statement.of(place, "Return SetError(@error, @extended, __TS_Public($this))"));
        } else if (!isExtension) {
            body.add(Statement.of(place, "Return __TS_Public($this)"));
        }
    }

    private void member(Statement statement) {
        List<Term> terms = statement.terms();
        if (Expressions.isMacro(statement.first(), "@Extends")) {
            extend(statement);
            return;
        }
        Access written = Stream.of(Access.values())
                .filter(access -> Expressions.isMacro(statement.first(), "@" + access.label()))
                .findFirst()
                .orElse(null);
        Access access = written == null ? Access.PUBLIC : written;
        List<Term> rest = Terms.from(terms, written == null ? 0 : 1);
        Definition method = Definition.of(rest);
        Token name = Terms.token(rest, 2, Token.Kind.WORD);
        boolean isProperty =
                Terms.text(rest.subList(0, Math.min(2, rest.size()))).equalsIgnoreCase("$this.")
                        && (rest.size() == 3 || (rest.size() > 4 && Terms.is(rest, 3, "=")));
        if (method != null) {
            method(method, access);
        } else if (name != null && isProperty) {
            List<Term> value = rest.size() == 3 ? List.of(Token.string("", name.place())) : Terms.from(rest, 4);
            properties.add(Statement.of(
                    name.place(),
                    "__TS_Property($this, %, %, %, %)",
                    access.label(),
                    name.text(),
                    Terms.text(value).replace('\'', '"'),
                    expressions.rewrite(value)));
        } else {
            throw new TranslationError(
                    statement.place(),
                    "a class holds only properties, methods and @Extends",
                    "put other code in a constructor: $name = Func(Construct)");
        }
    }

    /** The extension is {@code $name}, {@code a/b/$name} or {@code a/b::$name}. */
    private void extend(Statement statement) {
        List<Term> terms = statement.terms();
        int last = terms.size() - 1;
        Token variable = Terms.token(terms, last, Token.Kind.VARIABLE);
        if (variable == null) {
            throw new TranslationError(statement.place(), "@Extends takes an extension: $name, or a/b/$name");
        }
        List<Term> extension =
                last > 2 && Terms.is(terms, last - 1, "/") && terms.get(1).is(Token.Kind.WORD)
                        ? List.of(file.namespaces().qualified(terms.subList(1, last - 1), variable))
                        : last == 1 ? List.of(file.preferringOwn(variable)) : expressions.rewrite(Terms.from(terms, 1));
        extensions.add(Statement.of(statement.place(), "%($this)", extension));
    }

    private void method(Definition definition, Access access) {
        Routine method = definition.function().routine();
        Token name = definition.variable();
        String parameters = Definition.parameterText(method).replace('\'', '"');
        if (access == Access.READONLY) {
            throw new TranslationError(name.place(), "a method cannot be @Readonly", "make it @Public or @Private");
        } else if (!definition.suffix().isEmpty() || Definition.isA(method, "Extension")) {
            throw new TranslationError(
                    name.place(), "a method is a plain function or a class, and ends at its EndFunc");
        }
        Expressions inner = expressions.enter(method, name.name());
        if (Definition.isA(method, "Construct")) {
            checkConstructor(method, access);
            method.parameters().clear();
            inner.rewriteBody(method);
            constructor = Statement.of(name.place(), "%()", definition.function());
            return;
        } else if (Definition.isA(method, "Class")) {
            new ClassBody(file, inner, method).rewrite(name.name(), true);
        } else {
            addReceiver(method, "$this");
            inner.rewriteBody(method);
        }
        methods.add(Statement.of(
                name.place(),
                "__TS_Method($this, %, %, %, FuncWithDefaults(%))",
                access.label(),
                name.name(),
                parameters,
                definition.function()));
    }

    private void checkConstructor(Routine method, Access access) {
        String fault = null;
        if (isExtension) {
            fault = "an extension cannot have a constructor";
        } else if (constructor != null) {
            fault = "a class has at most one constructor";
        } else if (access != Access.PUBLIC) {
            fault = "a constructor must be public";
        } else if (method.parameters().size() > 1) {
            fault = "a constructor has no parameters of its own; it sees those of its class";
        }
        if (fault != null) {
            throw new TranslationError(method.place(), fault);
        }
    }

    private static void addReceiver(Routine method, String name) {
        method.parameters().add(0, Template.fill(method.place(), name));
        method.traits().add(Routine.Trait.HAS_RECEIVER);
    }
}
