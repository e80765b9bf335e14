package dev.tappet.teeny;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.dialect.Declaration;
import dev.tappet.dialect.Group;
import dev.tappet.dialect.Nested;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.Term;
import dev.tappet.dialect.Terms;
import dev.tappet.dialect.Token;
import dev.tappet.dialect.Token.Kind;
import dev.tappet.teeny.objects.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Rewrites the code of one function: nested functions, lists, namespaces and macros. */
final class Expressions {
    private static final Pattern KEY = Pattern.compile("\\w+");

    private final TeenyFile file;
    private final String functionName;
    private final String parameterText;

    /** The last two are what {@code @MethodName} and {@code @MethodParams} give. */
    Expressions(TeenyFile file, String functionName, String parameterText) {
        this.file = file;
        this.functionName = functionName;
        this.parameterText = parameterText;
    }

    static boolean isMacro(Term term, String name) {
        return term instanceof Token macro && macro.text().equalsIgnoreCase(name);
    }

    /** Names and rewrites the function of a definition. */
    Routine function(Definition definition) {
        return function(definition.function().routine(), definition.variable().name());
    }

    /** What a definition gives its variable. */
    List<Term> value(Definition definition) {
        function(definition);
        List<Term> value = new ArrayList<>(List.of(definition.function()));
        addRewritten(definition.suffix(), value);
        return value;
    }

    /** Names a function, and gives the rewriter for its body. */
    Expressions enter(Routine function, String name) {
        function.rename(file.names().fresh(functionName.isEmpty() ? name : functionName + "_" + name));
        return new Expressions(file, name, Definition.parameterText(function));
    }

    /** Rewrites an ordinary function, which this is the rewriter for. */
    void rewriteBody(Routine function) {
        Map<String, Integer> bindings = new HashMap<>();
        for (List<Term> parameter : function.parameters()) {
            Declaration.ofParameter(parameter).names(parameter).forEach(name -> bindings.put(name.key(), 1));
        }
        List<Statement> written = List.copyOf(function.body());
        for (Statement statement : written) {
            Declaration.of(statement)
                    .names(statement.terms())
                    .forEach(name -> bindings.merge(name.key(), 1, Integer::sum));
        }
        function.parameters().replaceAll(this::rewrite);
        function.body().clear();
        for (Statement statement : written) {
            Definition definition = statement.first().is("Global") ? null : Definition.of(statement.terms());
            if (definition == null) {
                function.body().add(statement(statement));
            } else {
                define(
                        definition,
                        function,
                        bindings.getOrDefault(definition.variable().key(), 0) == 1);
            }
        }
    }

    Statement statement(Statement statement) {
        return statement.with(rewrite(statement.terms()));
    }

    List<Term> rewrite(List<Term> terms) {
        List<Term> result = new ArrayList<>();
        addRewritten(terms, result);
        return result;
    }

    private Routine function(Routine function, String name) {
        Expressions inner = enter(function, name);
        if (Definition.isA(function, "Class") || Definition.isA(function, "Extension")) {
            new ClassBody(file, inner, function).rewrite(name, false);
        } else if (Definition.isA(function, "Construct")) {
            throw new TranslationError(function.place(), "a constructor belongs in a Func(Class)");
        } else {
            inner.rewriteBody(function);
        }
        return function;
    }

    /** A name that never means anything else needs no variable, and so no closure where it is only called. */
    private void define(Definition definition, Routine outer, boolean isOnlyBinding) {
        Token variable = definition.variable();
        if (isOnlyBinding && definition.suffix().isEmpty()) {
            outer.definitions().put(variable.key(), function(definition));
            return;
        }
        boolean isParameter = outer.parameters().stream()
                .flatMap(parameter -> Declaration.ofParameter(parameter).names(parameter).stream())
                .anyMatch(name -> name.key().equals(variable.key()));
        if (!isParameter) {
            outer.body().add(Statement.of(variable.place(), "Local %", variable));
        }
        outer.body().add(Statement.of(variable.place(), "% = %", variable, value(definition)));
    }

    private void addRewritten(List<Term> terms, List<Term> result) {
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            int colons = Namespaces.endOfPath(terms, i);
            Token member = term.is(".") ? Terms.token(terms, i + 1, Kind.WORD) : null;
            if (colons >= 0) {
                Token variable = Terms.token(terms, colons + 2, Kind.VARIABLE);
                if (variable == null) {
                    throw new TranslationError(terms.get(colons).place(), "a $name must follow ::");
                }
                result.add(file.namespaces().qualified(terms.subList(i, colons), variable));
                i = colons + 2;
            } else if (member != null) {
                result.add(((Token) term).become(Kind.MEMBER, "." + member.text()));
                i++;
            } else if (term instanceof Group group) {
                result.addAll(group(group, Terms.endValue(result)));
            } else if (term instanceof Nested nested) {
                function(nested.routine(), "anonymous");
                result.add(nested);
            } else if (!term.is(".") || i == 0 || !terms.get(i - 1).is(Kind.NUMBER)) {
                // What is skipped is the point of a number such as "1.".
                result.add(token((Token) term));
            }
        }
    }

    private Term token(Token token) {
        if (token.key().startsWith("_TS_") || token.key().startsWith("$_TS_")) {
            file.needsObjects(token.place());
        }
        String text = switch (token.key()) {
            case "@NAMESPACE" -> file.namespaces().own();
            case "@METHODNAME" -> functionName;
            case "@METHODPARAMS" -> parameterText;
            default -> null;
        };
        return text == null ? token : Token.string(text, token.place()).withSpace(token.spaced());
    }

    private List<Term> group(Group group, boolean followsValue) {
        if (!group.opensWith("{")) {
            return List.of(group.around(rewrite(group.terms())));
        }
        Place place = group.place();
        file.needsObjects(place);
        if (followsValue) {
            return List.of(
                    new Token(Kind.MEMBER, "." + Instance.ITEM, place, false),
                    Group.arguments(place, List.of(key(group.terms(), place))));
        }
        List<List<Term>> arguments = new ArrayList<>();
        for (List<Term> entry : group.items()) {
            int split = separator(entry);
            if (split >= 0 && split < entry.size() - 1) {
                arguments.add(key(entry.subList(0, split), place));
                arguments.add(rewrite(Terms.from(entry, split + 1)));
            } else if (!entry.isEmpty()) {
                throw new TranslationError(entry.get(0).place(), "a list's entry is written as \"key\": value");
            }
        }
        return List.of(new Token(Kind.VERBATIM, "__TS_List", place, group.spaced()), Group.arguments(place, arguments));
    }

    private static int separator(List<Term> entry) {
        for (int i = 0; i < entry.size(); i++) {
            boolean doubled = Terms.is(entry, i + 1, ":") || Terms.is(entry, i - 1, ":");
            if (entry.get(i).is("=>") || (entry.get(i).is(":") && !doubled)) {
                return i;
            }
        }
        return -1;
    }

    private List<Term> key(List<Term> written, Place list) {
        List<Term> key = rewrite(written);
        Token string = Terms.token(key, 0, Kind.STRING);
        if (string != null ? KEY.matcher(string.contents()).matches() : Terms.token(key, 0, Kind.VARIABLE) != null) {
            return key;
        }
        throw new TranslationError(
                key.isEmpty() ? list : key.get(0).place(),
                "a list's key is a quoted name of letters, digits and _, or starts with a variable");
    }
}
