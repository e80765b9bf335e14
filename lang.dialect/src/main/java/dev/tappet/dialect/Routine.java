package dev.tappet.dialect;

import dev.tappet.api.dialect.Place;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A function that may hold others, or the top level of a file. A dialect rewrites its parts in place. */
public final class Routine {
    /** What sets a function apart. */
    public enum Trait {
        VOLATILE,
        /** Its first parameter is an object that callers do not count as an argument. */
        HAS_RECEIVER,
        /** A global hides a variable of the same name in an enclosing function. */
        GLOBALS_FIRST
    }

    private final Place place;
    private final List<List<Term>> parameters = new ArrayList<>();
    private final List<Statement> body = new ArrayList<>();
    private final Map<String, Routine> definitions = new LinkedHashMap<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private String name;

    public Routine(String name, Place place) {
        this.name = name;
        this.place = place;
    }

    /** Its name in the translation, which no other function of the program has. */
    public String name() {
        return name;
    }

    public void rename(String newName) {
        name = newName;
    }

    public Place place() {
        return place;
    }

    public List<List<Term>> parameters() {
        return parameters;
    }

    public List<Statement> body() {
        return body;
    }

    /**
     * The functions that it defines for its whole body, by the {@linkplain Token#key key} of the word or the variable
     * that means each.
     */
    public Map<String, Routine> definitions() {
        return definitions;
    }

    public Set<Trait> traits() {
        return traits;
    }

    /** Its definitions, and the functions that its own statements and defaults hold as values. */
    public List<Routine> children() {
        List<Routine> children = new ArrayList<>(definitions.values());
        for (List<Term> terms : code()) {
            for (Term term : Terms.flat(terms)) {
                if (term instanceof Nested nested) {
                    children.add(nested.routine());
                }
            }
        }
        return children;
    }

    /** Its parameters, then its statements. */
    List<List<Term>> code() {
        List<List<Term>> code = new ArrayList<>(parameters);
        body.forEach(statement -> code.add(statement.terms()));
        return code;
    }
}
