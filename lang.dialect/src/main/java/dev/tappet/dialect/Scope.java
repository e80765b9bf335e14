package dev.tappet.dialect;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names in one routine mean, and which variables of enclosing functions it needs. */
final class Scope {
    /** How a function's variable comes to exist. */
    enum Origin {
        PARAMETER,
        DECLARED,
        /** As a constant or a static, which cannot be declared ahead. */
        DECLARED_ONCE,
        /** By assignment or {@code Dim}, which mean a global if there is one. */
        IMPLIED
    }

    /**
     * A function's variable.
     *
     * @param certainAfter the index in its owner's code after which it is sure to exist
     */
    record Local(Scope owner, Token name, Origin origin, boolean isConstant, int certainAfter) {}

    private final Routine routine;
    private final @Nullable Scope parent;
    private final Map<Routine, Scope> all;
    private final Map<String, Local> locals = new HashMap<>();
    private final Set<String> globals = new HashSet<>();
    private final Set<Local> captures = new LinkedHashSet<>();

    /** Each function that it calls or names, with the first index in its code that does. */
    private final Map<Scope, Integer> uses = new LinkedHashMap<>();

    private Scope(Routine routine, @Nullable Scope parent, Map<Routine, Scope> all) {
        this.routine = routine;
        this.parent = parent;
        this.all = all;
    }

    /** The scope of a file's top level and of each function within it, outer ones first. */
    static Map<Routine, Scope> ofAll(Routine topLevel) {
        Map<Routine, Scope> all = new LinkedHashMap<>();
        new Scope(topLevel, null, all).declare();
        all.values().forEach(Scope::findUses);
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Scope scope : all.values()) {
                grew |= scope.inheritCaptures();
            }
        }
        return all;
    }

    Routine routine() {
        return routine;
    }

    boolean isTopLevel() {
        return parent == null;
    }

    /** The variables of enclosing functions that it uses, or passes on to a function that does. */
    Set<Local> captures() {
        return captures;
    }

    /** The variable of this or an enclosing function that a key means, or {@code null}. */
    @Nullable
    Local local(String key) {
        Scope owner = owner(key);
        return owner == null || owner.isTopLevel() ? null : owner.locals.get(key);
    }

    /** The function that the key of a word or a variable means, or {@code null}. */
    @Nullable
    Routine function(String key) {
        Scope owner = owner(key);
        return owner == null ? null : owner.routine.definitions().get(key);
    }

    /** Whether a key means something that a function defines for itself. */
    boolean isInner(String key) {
        Scope owner = owner(key);
        return owner != null && !owner.isTopLevel();
    }

    /** Whether a key means a global here, although the enclosing function has a variable of that name. */
    boolean passesOver(String key) {
        return parent != null && !isInner(key) && !globals.contains(key) && parent.local(key) != null;
    }

    /** What a variable is called here. One that is only passed on may be hidden by a namesake. */
    String spelling(Local local) {
        String name = local.name().text();
        return local.equals(local(local.name().key()))
                ? name
                : name + "__" + local.owner().depth();
    }

    /** Its own variables that a nested function may be given before they exist. */
    Set<Local> neededEarly() {
        Set<Local> early = new LinkedHashSet<>();
        uses.forEach((used, index) -> used.captures.stream()
                .filter(local -> local.owner().equals(this) && local.certainAfter() >= index)
                .forEach(early::add));
        return early;
    }

    private @Nullable Scope owner(String key) {
        if (locals.containsKey(key) || routine.definitions().containsKey(key)) {
            return this;
        } else if (parent == null || globals.contains(key)) {
            return null;
        }
        Scope top = top();
        boolean globalFirst = routine.traits().contains(Routine.Trait.GLOBALS_FIRST)
                && (top.globals.contains(key) || top.locals.containsKey(key));
        return (globalFirst ? top : parent).owner(key);
    }

    private Scope top() {
        return parent == null ? this : parent.top();
    }

    private int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }

    private void declare() {
        all.put(routine, this);
        for (List<Term> parameter : routine.parameters()) {
            Declaration declaration = Declaration.ofParameter(parameter);
            declaration.names(parameter).forEach(name -> add(name, Origin.PARAMETER, declaration.has("Const"), -1));
        }
        int index = routine.parameters().size();
        int openBlocks = 0;
        for (Statement statement : routine.body()) {
            declare(statement, openBlocks == 0 && statement.action() == 0 ? index : Integer.MAX_VALUE);
            openBlocks += statement.isCloser() ? -1 : statement.closer().isEmpty() ? 0 : 1;
            index++;
        }
        routine.children().forEach(child -> new Scope(child, this, all).declare());
    }

    private void declare(Statement statement, int certainAfter) {
        Declaration declaration = Declaration.of(statement);
        boolean isConstant = declaration.has("Const") || declaration.has("Enum");
        for (Token name : declaration.names(statement.terms())) {
            if (!name.is(Token.Kind.VARIABLE)) {
                continue;
            }
            if (declaration.has("Global")) {
                globals.add(name.key());
            } else if (isConstant || declaration.has("Static")) {
                add(name, Origin.DECLARED_ONCE, isConstant, certainAfter);
            } else if (declaration.has("Local") || declaration.has("For")) {
                add(name, Origin.DECLARED, false, certainAfter);
            } else if (local(name.key()) == null && !isGlobal(name.key())) {
                add(name, Origin.IMPLIED, false, certainAfter);
            }
        }
    }

    private boolean isGlobal(String key) {
        return globals.contains(key)
                || (parent == null ? routine.definitions().containsKey(key) : parent.isGlobal(key));
    }

    private void add(Token name, Origin origin, boolean isConstant, int certainAfter) {
        locals.putIfAbsent(name.key(), new Local(this, name, origin, isConstant, certainAfter));
    }

    private void findUses() {
        List<List<Term>> code = routine.code();
        for (int index = 0; index < code.size(); index++) {
            for (Term term : Terms.flat(code.get(index))) {
                Routine used = term instanceof Nested nested ? nested.routine() : null;
                if (term instanceof Token name && (name.is(Token.Kind.VARIABLE) || name.is(Token.Kind.WORD))) {
                    used = function(name.key());
                    Local local = local(name.key());
                    if (local != null) {
                        capture(local);
                    }
                }
                if (used != null) {
                    uses.putIfAbsent(Objects.requireNonNull(all.get(used)), index);
                }
            }
        }
    }

    private boolean inheritCaptures() {
        boolean grew = false;
        for (Scope used : uses.keySet()) {
            for (Local local : List.copyOf(used.captures)) {
                grew |= capture(local);
            }
        }
        return grew;
    }

    private boolean capture(Local local) {
        return !local.owner().equals(this) && captures.add(local);
    }
}
