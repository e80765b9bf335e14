package dev.tappet.teeny;

import dev.tappet.api.dialect.Line;
import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Source;
import dev.tappet.api.dialect.TranslationError;
import dev.tappet.api.dialect.Workspace;
import dev.tappet.dialect.Declaration;
import dev.tappet.dialect.Group;
import dev.tappet.dialect.Lifter;
import dev.tappet.dialect.NameSupply;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.Term;
import dev.tappet.dialect.Terms;
import dev.tappet.dialect.Token;
import dev.tappet.teeny.objects.ObjectFunctions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Translates one file. It gives, in this order, its includes, its functions, its globals, the functions that it calls
 * as it defines them and, if it is the main file, its tail.
 */
final class TeenyFile {
    private static final Pattern TAIL = Pattern.compile("(?i)#(MAIN|DEBUG)\\b(?!-).*");

    private final Source source;
    private final Workspace workspace;
    private final NameSupply names;
    private final Map<String, Source> namespaceOwners;
    private final Namespaces namespaces = new Namespaces();
    private final Routine topLevel;
    private final List<Statement> directives = new ArrayList<>();
    private final List<Statement> globals = new ArrayList<>();
    private final List<Statement> definitions = new ArrayList<>();
    private final Set<String> libraries = new TreeSet<>();

    TeenyFile(Source source, Workspace workspace, NameSupply names, Map<String, Source> namespaceOwners) {
        this.source = source;
        this.workspace = workspace;
        this.names = names;
        this.namespaceOwners = namespaceOwners;
        this.topLevel = new Routine("", new Place(source, 1, 1));
    }

    List<Line> translate(boolean isMain) {
        List<Statement> statements = new TeenyReader(source).statements();
        int tail = 0;
        while (tail < statements.size()
                && !TAIL.matcher(statements.get(tail).directive()).matches()) {
            tail++;
        }
        sort(statements.subList(0, tail));
        List<Statement> body = topLevel.body();
        Expressions expressions = new Expressions(this, "", "");
        List<Statement> evaluated = new ArrayList<>();
        globals.forEach(statement -> evaluated.add(global(expressions.statement(statement))));
        definitions.forEach(statement -> define(statement, expressions, evaluated));
        body.addAll(evaluated);
        if (isMain && tail < statements.size()) {
            addTail(statements.subList(tail + 1, statements.size()), expressions);
        }
        body.addAll(0, head(isMain));
        return Lifter.lift(topLevel, Map.of(), names, workspace);
    }

    Namespaces namespaces() {
        return namespaces;
    }

    NameSupply names() {
        return names;
    }

    /** The variable under the file's namespace if the file defines a function of that name, or else as it is. */
    Token preferringOwn(Token variable) {
        boolean isOwn = definitions.stream()
                .map(statement -> Objects.requireNonNull(Definition.of(statement.terms())))
                .anyMatch(definition -> definition.variable().key().equals(variable.key()));
        return isOwn ? namespaces.declared(variable) : variable;
    }

    /** Notes code that needs {@code TeenyScript.au3}. */
    void needsObjects(Place place) {
        workspace.needsTappet(place, "lists or classes");
        libraries.add(ObjectFunctions.INCLUDE);
    }

    private List<Statement> head(boolean isMain) {
        Place start = topLevel.place();
        List<Statement> head = new ArrayList<>(List.of(Statement.directive(start, "#include-once")));
        libraries.forEach(name -> head.add(Statement.directive(start, "#include <" + name + ">")));
        if (isMain) {
            head.add(Statement.of(start, "FileChangeDir(@ScriptDir)"));
        }
        head.addAll(directives);
        return head;
    }

    private void sort(List<Statement> statements) {
        boolean inOrdinaryFunction = false;
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            Term first = statement.first();
            if (inOrdinaryFunction) {
                inOrdinaryFunction = !first.is("EndFunc");
            } else if (!statement.directive().isEmpty()) {
                directives.addAll(Includes.expand(statement, workspace));
            } else if (Expressions.isMacro(first, "@Namespace")) {
                namespaces.declare(statement, i == 0, namespaceOwners);
            } else if (Expressions.isMacro(first, "@Use")) {
                namespaces.use(statement);
            } else if (Definition.of(statement.terms()) != null) {
                definitions.add(statement);
            } else if (first.is("Global")) {
                globals.add(statement);
            } else if (first.is("EndFunc")) {
                throw new TranslationError(first.place(), "EndFunc without Func");
            } else {
                inOrdinaryFunction = statement.closer().equals("EndFunc");
                workspace.warn(
                        first.place(),
                        inOrdinaryFunction
                                ? "TeenyScript ignores this function; write it as $name = Func(...)"
                                : "TeenyScript never runs this statement; put it in a function or after #MAIN");
            }
        }
    }

    private Statement global(Statement statement) {
        List<Term> terms = new ArrayList<>(statement.terms());
        for (int index : Declaration.of(statement).indices()) {
            terms.set(index, namespaces.declared((Token) terms.get(index)));
        }
        return statement.with(terms);
    }

    /** A function that is only defined exists from the start, so that it can be used before its definition. */
    private void define(Statement statement, Expressions expressions, List<Statement> evaluated) {
        Definition definition = Objects.requireNonNull(Definition.of(statement.terms()));
        Token variable = namespaces.declared(definition.variable());
        Place place = variable.place();
        if (!definition.suffix().isEmpty()) {
            evaluated.add(Statement.of(place, "Global Const % = %", variable, expressions.value(definition)));
            return;
        }
        Routine function = expressions.function(definition);
        register(definition.variable(), variable, function);
        topLevel.body()
                .add(Statement.of(
                        place, "Global Const % = %", variable, variable.become(Token.Kind.VERBATIM, function.name())));
    }

    /** It is a scope of its own, in which a parameter hides a definition of the same name. */
    private void addOrdinaryFunction(Token name, Group parameters, Iterator<Statement> rest) {
        Routine function = new Routine(name.text(), name.place());
        function.parameters().addAll(parameters.items());
        while (rest.hasNext()) {
            Statement statement = rest.next();
            if (statement.first().is("EndFunc")) {
                break;
            }
            function.body().add(statement);
        }
        new Expressions(this, name.text(), Definition.parameterText(function)).rewriteBody(function);
        register(name, name, function);
    }

    private void register(Token written, Token name, Routine function) {
        Routine earlier = topLevel.definitions().putIfAbsent(name.key(), function);
        if (earlier != null) {
            throw new TranslationError(
                    written.place(), written.text() + " is defined twice", "it is also defined at " + earlier.place());
        }
    }

    private void addTail(List<Statement> statements, Expressions expressions) {
        Iterator<Statement> rest = statements.iterator();
        while (rest.hasNext()) {
            Statement statement = rest.next();
            Token name = statement.first().is("Func") ? Terms.token(statement.terms(), 1, Token.Kind.WORD) : null;
            Group parameters = Terms.group(statement.terms(), 2, "(");
            if (name != null && parameters != null) {
                addOrdinaryFunction(name, parameters, rest);
            } else if (statement.directive().isEmpty()) {
                topLevel.body().add(expressions.statement(statement));
            } else {
                topLevel.body().addAll(Includes.expand(statement, workspace));
            }
        }
    }
}
