package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.ParameterInfo;
import dev.tappet.api.runtime.ParameterInfo.Presence;
import dev.tappet.dialect.Token.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites the code of one routine: gives nested functions their variables, and omitted arguments their defaults. */
final class Calls {
    private final Lifter lifter;
    private final Scope scope;

    Calls(Lifter lifter, Scope scope) {
        this.lifter = lifter;
        this.scope = scope;
    }

    List<Term> rewrite(List<Term> terms) {
        List<Term> result = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            Group arguments = Terms.group(terms, i + 1, "(");
            Routine function = functionMeant(term, arguments != null);
            List<Term> direct = function == null || arguments == null ? null : directCall(term, function, arguments);
            if (direct != null) {
                result.addAll(direct);
                i++;
            } else if (function != null) {
                result.addAll(value(term, function));
            } else if (!(term instanceof Group group)) {
                result.addAll(name((Token) term));
            } else if (group.opensWith("(")
                    && Terms.endValue(result)
                    && group.items().contains(List.of())) {
                addArgumentsWithGaps(result, group);
            } else {
                result.add(group.around(rewrite(group.terms())));
            }
        }
        return result;
    }

    private @Nullable Routine functionMeant(Term term, boolean isCalled) {
        if (!(term instanceof Token name)) {
            return term instanceof Nested nested ? nested.routine() : null;
        } else if (name.is(Kind.WORD)) {
            Routine own = scope.function(name.key());
            return own == null ? lifter.foreignFunction(name.key()) : own;
        }
        // A variable of the top level that holds a function exists for other files, so only its calls are shortened.
        return name.is(Kind.VARIABLE) && (isCalled || scope.isInner(name.key())) ? scope.function(name.key()) : null;
    }

    private List<Term> name(Token token) {
        int hidden = scope.captures().size() + (scope.routine().traits().contains(Routine.Trait.HAS_RECEIVER) ? 1 : 0);
        if (hidden > 0 && token.key().equals("@NUMPARAMS")) {
            return Terms.withSpace(Template.fill(token.place(), "(@NumParams - " + hidden + ")"), token.spaced());
        } else if (token.is(Kind.VARIABLE) && scope.passesOver(token.key())) {
            lifter.workspace()
                    .warn(
                            token.place(),
                            token.name() + " means the global here, not the enclosing function's variable");
        }
        return List.of(token);
    }

    private List<Term> value(Term use, Routine function) {
        List<List<Term>> arguments = captured(function, use.place());
        Token name = new Token(Kind.VERBATIM, function.name(), use.place(), use.spaced());
        if (arguments.isEmpty()) {
            return List.of(name);
        }
        lifter.needsClosures(use.place(), "function values that keep variables");
        arguments.add(0, List.of(name));
        return List.of(name.become(Kind.VERBATIM, "FuncBind"), Group.arguments(use.place(), arguments));
    }

    /** A call by name, or {@code null} if it leaves out an argument whose default only the function can work out. */
    private @Nullable List<Term> directCall(Term use, Routine function, Group written) {
        Token name = new Token(Kind.VERBATIM, function.name(), use.place(), use.spaced());
        String label = use instanceof Token token ? token.text() : "this function";
        List<List<Term>> given = withoutTrailingGaps(written);
        List<List<Term>> parameters = function.parameters();
        List<List<Term>> arguments = captured(function, use.place());
        long fewest = parameters.stream()
                .filter(terms -> Terms.indexOf(terms, "=") < 0)
                .count();
        if ((given.size() < fewest || given.size() > parameters.size())
                && !(name.text().equalsIgnoreCase(label) && !given.contains(List.of()))) {
            // The engine's message would give the generated name, and count the captured variables.
            String range = (fewest == parameters.size() ? "" : fewest + " to ") + parameters.size();
            return List.of(name.failing(label + " takes " + range + (range.equals("1") ? " argument" : " arguments")
                    + ", not " + given.size()));
        }
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).isEmpty()) {
                int equals = Terms.indexOf(parameters.get(i), "=");
                if (equals < 0) {
                    return List.of(name.failing(noDefault(i, label)));
                }
                List<Term> initial = Terms.from(parameters.get(i), equals + 1);
                if (!meansTheSameHere(initial, function)) {
                    return null;
                }
                given.set(i, moved(initial, use.place()));
            }
        }
        given.forEach(argument -> arguments.add(rewrite(argument)));
        return List.of(name, written.around(Terms.joined(arguments, written.place())));
    }

    private boolean meansTheSameHere(List<Term> initial, Routine function) {
        Scope callee = lifter.scopeOf(function);
        Set<String> parameters = new HashSet<>();
        for (List<Term> parameter : function.parameters()) {
            Declaration.ofParameter(parameter).names(parameter).forEach(name -> parameters.add(name.key()));
        }
        return Terms.flat(initial).stream()
                .allMatch(term -> term instanceof Token token
                        && !token.is("[")
                        && !parameters.contains(token.key())
                        && !scope.isInner(token.key())
                        && (callee == null || !callee.isInner(token.key())));
    }

    /** Adds the arguments of a function that this file does not know, which is the value that ends {@code result}. */
    private void addArgumentsWithGaps(List<Term> result, Group written) {
        Term callee = result.get(result.size() - 1);
        FunctionInfo builtIn = callee instanceof Token name && name.is(Kind.WORD)
                ? lifter.workspace().function(name.text())
                : null;
        boolean isJava = builtIn != null && !builtIn.isScript();
        List<List<Term>> arguments = withoutTrailingGaps(written);
        if (!isJava && !callee.is(Kind.MEMBER) && arguments.contains(List.of())) {
            lifter.needsClosures(written.place(), "way to leave out an argument of this function");
            List<Term> value = Terms.from(result, startOfLastValue(result));
            List<Term> wrapped = Template.fill(value.get(0).place(), "FuncWithDefaults(%)", value);
            boolean spaced = value.get(0).spaced();
            value.clear();
            result.addAll(Terms.withSpace(wrapped, spaced));
        }
        for (int i = 0; i < arguments.size(); i++) {
            List<Term> argument = arguments.get(i);
            arguments.set(
                    i,
                    argument.isEmpty()
                            ? List.of(defaultOf(isJava ? builtIn : null, i, written.place()))
                            : rewrite(argument));
        }
        result.add(written.around(Terms.joined(arguments, written.place())));
    }

    private static Token defaultOf(@Nullable FunctionInfo builtIn, int index, Place place) {
        Token keyword = new Token(Kind.VERBATIM, "Default", place, true);
        if (builtIn == null || index >= builtIn.parameters().size()) {
            return keyword;
        }
        ParameterInfo parameter = builtIn.parameters().get(index);
        String value = parameter.defaultValue();
        if (parameter.presence() == Presence.REQUIRED) {
            return keyword.failing(noDefault(index, builtIn.name()));
        }
        return value == null ? keyword : keyword.become(Kind.VERBATIM, FunctionInfo.asSource(value));
    }

    private static String noDefault(int index, String function) {
        return "argument " + (index + 1) + " of " + function + " has no default, so it cannot be left out";
    }

    private List<List<Term>> captured(Routine function, Place place) {
        List<List<Term>> variables = new ArrayList<>();
        Scope callee = lifter.scopeOf(function);
        if (callee != null) {
            callee.captures().forEach(local -> variables.add(Template.fill(place, scope.spelling(local))));
        }
        return variables;
    }

    private static int startOfLastValue(List<Term> terms) {
        int start = terms.size() - 1;
        while (start > 0
                && (terms.get(start) instanceof Group || terms.get(start).is(Kind.MEMBER))
                && terms.get(start - 1).endsValue()) {
            start--;
        }
        return start;
    }

    private static List<List<Term>> withoutTrailingGaps(Group arguments) {
        List<List<Term>> items = arguments.items();
        while (!items.isEmpty() && items.get(items.size() - 1).isEmpty()) {
            items.remove(items.size() - 1);
        }
        return items;
    }

    /** As a default, {@code @ScriptLineNumber} is the caller's line. */
    private static List<Term> moved(List<Term> terms, Place place) {
        return terms.stream()
                .<Term>map(term -> term instanceof Token token
                        ? new Token(token.kind(), token.text(), place, token.spaced(), token.fault())
                        : ((Group) term).around(moved(((Group) term).terms(), place)))
                .toList();
    }
}
