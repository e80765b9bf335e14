package dev.tappet.dialect;

import dev.tappet.api.dialect.Line;
import dev.tappet.api.dialect.Piece;
import dev.tappet.api.dialect.Place;
import dev.tappet.api.dialect.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the routines of a file into plain AutoIt. Each nested function moves to the top level, and takes the variables
 * that it shares as leading {@code ByRef} parameters. So a call costs what any call does, and only a function value
 * that keeps variables needs more than AutoIt has. Array literals and omitted arguments are rewritten on the way.
 */
public final class Lifter {
    private final Workspace workspace;
    private final Map<String, Routine> foreign;
    private final Map<Routine, Scope> scopes;
    private final List<Line> lines = new ArrayList<>();
    private boolean hasClosures;

    private Lifter(Workspace workspace, Map<String, Routine> foreign, Map<Routine, Scope> scopes) {
        this.workspace = workspace;
        this.foreign = foreign;
        this.scopes = scopes;
    }

    /**
     * Gives a file's statements, and then its functions.
     *
     * @param foreign the functions of the program's other files, by the key of their name, as far as they are known
     */
    public static List<Line> lift(
            Routine topLevel, Map<String, Routine> foreign, NameSupply names, Workspace workspace) {
        new ArrayLiterals(names).rewrite(topLevel);
        Lifter lifter = new Lifter(workspace, foreign, Scope.ofAll(topLevel));
        lifter.scopes.values().forEach(lifter::add);
        if (lifter.hasClosures) {
            lifter.lines.add(
                    0,
                    line(Statement.directive(topLevel.place(), "#include <Closures.au3>")
                            .terms()));
        }
        return lifter.lines;
    }

    Workspace workspace() {
        return workspace;
    }

    /** {@code null} for a function of another file. */
    @Nullable
    Scope scopeOf(Routine function) {
        return scopes.get(function);
    }

    @Nullable
    Routine foreignFunction(String key) {
        return foreign.get(key);
    }

    /** Notes a use of {@code Closures.au3}. */
    void needsClosures(Place place, String feature) {
        workspace.needsTappet(place, feature);
        hasClosures = true;
    }

    private void add(Scope scope) {
        Routine routine = scope.routine();
        Calls calls = new Calls(this, scope);
        if (!scope.isTopLevel()) {
            addHeader(scope, calls);
            scope.neededEarly().forEach(this::declareAhead);
        }
        routine.body().forEach(statement -> lines.add(line(calls.rewrite(statement.terms()))));
        if (!scope.isTopLevel()) {
            // An unclosed block is found here, so that is the place of the last statement.
            lines.add(line(Template.fill(lines.get(lines.size() - 1).place(), "EndFunc")));
        }
    }

    private void addHeader(Scope scope, Calls calls) {
        Routine routine = scope.routine();
        Place place = routine.place();
        List<List<Term>> parameters = new ArrayList<>();
        for (Scope.Local local : scope.captures()) {
            parameters.add(
                    Template.fill(place, (local.isConstant() ? "Const ByRef " : "ByRef ") + scope.spelling(local)));
        }
        routine.parameters().forEach(parameter -> parameters.add(calls.rewrite(parameter)));
        lines.add(line(Template.fill(
                place,
                routine.traits().contains(Routine.Trait.VOLATILE) ? "Volatile Func %%" : "Func %%",
                new Token(Token.Kind.VERBATIM, routine.name(), place, true),
                Group.arguments(place, parameters))));
    }

    private void declareAhead(Scope.Local local) {
        Token name = local.name();
        if (local.origin() == Scope.Origin.DECLARED) {
            lines.add(line(Template.fill(name.place(), "Local %", name)));
        } else if (local.origin() == Scope.Origin.IMPLIED) {
            lines.add(line(Template.fill(name.place(), "If Not IsDeclared(%) Then Local %", name.name(), name)));
        }
    }

    private static Line line(List<Term> terms) {
        List<Piece> pieces = new ArrayList<>();
        for (Term term : Terms.flat(terms)) {
            Token token = (Token) term;
            pieces.add(new Piece(token.text(), token.place(), token.spaced(), token.fault()));
        }
        return new Line(pieces);
    }
}
