package dev.tappet.plys;

import dev.tappet.dialect.Declaration;
import dev.tappet.dialect.Group;
import dev.tappet.dialect.NameSupply;
import dev.tappet.dialect.Nested;
import dev.tappet.dialect.Routine;
import dev.tappet.dialect.Statement;
import dev.tappet.dialect.Term;
import dev.tappet.dialect.Terms;
import dev.tappet.dialect.Token;
import dev.tappet.dialect.Token.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites the terms of one routine: bare names, module prefixes, synonyms and dots. */
final class Expressions {
    private static final String VERSION = "0.5.0";

    private final Module module;
    private final Visibility visible;
    private final NameSupply names;
    private final Routine routine;
    private final @Nullable Expressions outer;

    /** The keys, without {@code $}, of the routine's variables. They hide functions, except before a bracket. */
    private final Set<String> variables = new HashSet<>();

    private final Set<String> parameters = new HashSet<>();

    private Expressions(
            Module module, Visibility visible, NameSupply names, Routine routine, @Nullable Expressions outer) {
        this.module = module;
        this.visible = visible;
        this.names = names;
        this.routine = routine;
        this.outer = outer;
    }

    /** Rewrites a module, and gives its functions their names in the translation. */
    static void rewriteAll(Module module, Visibility visible, NameSupply names) {
        Map<String, Routine> functions = module.topLevel().definitions();
        List<Routine> written = List.copyOf(functions.values());
        new Expressions(module, visible, names, module.topLevel(), null).rewriteRoutine();
        functions.clear();
        for (Routine function : written) {
            function.rename(module.translated(function.name()));
            functions.put(Token.key(function.name()), function);
        }
    }

    private void rewriteRoutine() {
        for (List<Term> parameter : routine.parameters()) {
            Declaration.ofParameter(parameter).names(parameter).forEach(name -> parameters.add(bareKey(name)));
        }
        variables.addAll(parameters);
        for (Statement statement : routine.body()) {
            Declaration.of(statement).names(statement.terms()).forEach(name -> variables.add(bareKey(name)));
        }
        routine.parameters().replaceAll(this::rewrite);
        routine.body().replaceAll(this::statement);
        for (Routine function : routine.definitions().values()) {
            if (outer != null) {
                function.rename(names.fresh(routine.name().replaceFirst("^__", "") + "_" + function.name()));
            }
            rewriteWithin(function);
        }
    }

    private void rewriteWithin(Routine function) {
        new Expressions(module, visible, names, function, this).rewriteRoutine();
    }

    private Statement statement(Statement statement) {
        List<Term> terms = rewrite(statement.terms());
        int start = statement.with(terms).action();
        // Joined text that nothing uses can only be meant as a property.
        if (terms.get(start).is(Kind.VARIABLE)
                && Terms.is(terms, start + 1, "&")
                && terms.get(start + 1) instanceof Token dot) {
            terms.set(
                    start,
                    dot.failing("a dot joins text here; to use properties, add #plys dollarprefix to this file"));
        }
        return statement.with(terms);
    }

    private List<Term> rewrite(List<Term> terms) {
        List<Term> result = new ArrayList<>();
        int openConditions = 0;
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            Token qualified = qualifiedName(terms, i, openConditions > 0);
            Token member = memberName(terms, i, result);
            if (qualified != null) {
                result.add(qualified);
                i += 2;
            } else if (member != null) {
                result.add(member);
                i++;
            } else if (term instanceof Group group) {
                result.addAll(group(group, Terms.endValue(result)));
            } else {
                openConditions += term.is("?") ? 1 : term.is(":") ? -1 : 0;
                result.add(token((Token) term, Terms.group(terms, i + 1, "(") != null));
            }
        }
        return result;
    }

    private @Nullable Token qualifiedName(List<Term> terms, int index, boolean colonMayBeCondition) {
        Token prefix = Terms.token(terms, index, Kind.WORD);
        if (prefix != null
                && module.has(Feature.IMPORTS)
                && isQualified(terms, index)
                && (visible.isPrefix(prefix) || !colonMayBeCondition)) {
            return visible.qualified(prefix, (Token) terms.get(index + 2), Terms.group(terms, index + 3, "(") != null);
        }
        return null;
    }

    private static boolean isQualified(List<Term> terms, int index) {
        return Terms.is(terms, index + 1, ":")
                && index + 2 < terms.size()
                && !terms.get(index + 1).spaced()
                && !terms.get(index + 2).spaced()
                && (terms.get(index + 2).is(Kind.WORD) || terms.get(index + 2).is(Kind.VARIABLE));
    }

    /** The dot at {@code index} with the word after it, unless that dot joins text. */
    private @Nullable Token memberName(List<Term> terms, int index, List<Term> before) {
        Token word = terms.get(index).is(".") ? Terms.token(terms, index + 1, Kind.WORD) : null;
        if (word == null || word.spaced()) {
            return null;
        }
        Term left = Terms.endValue(before) ? before.get(before.size() - 1) : null;
        boolean joins = left != null
                && module.has(Feature.SYNONYMS)
                && (left.is(Kind.STRING)
                        || left.is(Kind.MACRO)
                        || (module.has(Feature.BARE_VARIABLES)
                                && !word.isKeyword()
                                && Terms.group(terms, index + 2, "(") == null));
        return joins ? null : ((Token) terms.get(index)).become(Kind.MEMBER, "." + word.text());
    }

    private List<Term> group(Group group, boolean followsValue) {
        List<Term> terms = group.terms();
        if (group.opensWith("{") && module.has(Feature.LAMBDAS)) {
            boolean startsQualified =
                    isQualified(terms, 0) && terms.get(0) instanceof Token word && visible.isPrefix(word);
            return List.of(nested(InlineFunctions.lambda(group, startsQualified, module, names), group));
        } else if (group.opensWith("[") && !followsValue && Terms.indexOf(terms, "For") >= 0) {
            return List.of(
                    nested(InlineFunctions.comprehension(group, names), group),
                    Group.arguments(group.place(), List.of()));
        }
        return List.of(group.around(rewrite(terms)));
    }

    private Nested nested(Routine function, Group written) {
        rewriteWithin(function);
        return new Nested(function, written.place(), written.spaced());
    }

    private Token token(Token token, boolean isCalled) {
        return switch (token.kind()) {
            case VARIABLE -> variable(token);
            case WORD -> token.isKeyword() ? token : word(token, isCalled);
            case MACRO -> macro(token);
            case SYMBOL -> module.has(Feature.SYNONYMS) ? symbol(token) : token;
            default -> token;
        };
    }

    private Token word(Token word, boolean isCalled) {
        boolean mayBeVariable = !isCalled && module.has(Feature.BARE_VARIABLES);
        for (Expressions scope = this; scope != null; scope = scope.outer) {
            if (mayBeVariable && scope.variables.contains(word.key())) {
                return variable(word);
            } else if (scope.outer != null && scope.routine.definitions().containsKey(word.key())) {
                return word;
            }
        }
        if (visible.isFunction(word)) {
            return visible.function(word);
        } else if (mayBeVariable) {
            return variable(word);
        }
        String synonym = module.has(Feature.SYNONYMS) ? Synonyms.of(word) : null;
        return synonym == null ? visible.function(word) : word.become(Kind.WORD, synonym);
    }

    private Token variable(Token token) {
        for (Expressions scope = this; scope != null; scope = scope.outer) {
            if (scope.parameters.contains(bareKey(token)) && !scope.isHiddenFrom(this, token)) {
                return token.become(Kind.VARIABLE, "$" + token.name());
            }
        }
        return visible.variable(token);
    }

    /** Whether a lambda stands between this scope and an inner one, and prefers the module's own variable. */
    private boolean isHiddenFrom(Expressions inner, Token name) {
        for (Expressions scope = inner; scope != null && !scope.equals(this); scope = scope.outer) {
            if (scope.routine.traits().contains(Routine.Trait.GLOBALS_FIRST)) {
                return module.member("$" + name.name()) != null;
            }
        }
        return false;
    }

    private Token macro(Token macro) {
        String synonym = switch (macro.key()) {
            case "@PLYSVERSION" -> '"' + VERSION + '"';
            case "@PLYSPATH" -> "@AutoItExe";
            default -> module.has(Feature.SYNONYMS) ? Synonyms.of(macro) : null;
        };
        return synonym == null ? macro : macro.become(Kind.MACRO, synonym);
    }

    private static Token symbol(Token symbol) {
        return switch (symbol.text()) {
            case "." -> symbol.become(Kind.SYMBOL, "&");
            case ".=" -> symbol.become(Kind.SYMBOL, "&=");
            case "@" -> symbol.become(Kind.MACRO, "@CRLF");
            default -> symbol;
        };
    }

    private static String bareKey(Token name) {
        return Token.key(name.name());
    }
}
