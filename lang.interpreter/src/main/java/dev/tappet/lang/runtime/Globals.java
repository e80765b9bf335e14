package dev.tappet.lang.runtime;

import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Container;
import dev.tappet.lang.source.ConstantTables;
import dev.tappet.lang.syntax.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The global variables of a run. A constant of a standard include comes to exist when it is first named. */
public final class Globals {
    private static final int LARGE = 1 << 16;

    private final ConstantTables constants;
    private final Map<String, Variable> variables = new HashMap<>();

    Globals(ConstantTables constants) {
        this.constants = constants;
    }

    /** The global of this name, which may not be declared yet. */
    public Variable variable(String name) {
        String key = Names.key(name);
        Variable variable = variables.get(key);
        if (variable == null) {
            variable = new Variable(name, false);
            variables.put(key, variable);
            takeFromInclude(key, variable);
        }
        return variable;
    }

    /** The global of this name, if it is declared. */
    public @Nullable Variable find(String name) {
        String key = Names.key(name);
        if (!variables.containsKey(key) && constants.value(key) == null) {
            return null;
        }
        Variable variable = variable(name);
        return variable.isDeclared() ? variable : null;
    }

    /** After more code has been loaded, which may have brought more includes. */
    public void includesChanged() {
        variables.forEach(this::takeFromInclude);
    }

    /** When memory has run out: empties the arrays, maps and long texts, so that the run can still end in order. */
    public void dropLargeValues() {
        for (Variable variable : variables.values()) {
            Object value = variable.isDeclared() && !variable.isConstant() ? variable.peek() : "";
            if (value instanceof Container
                    || (value instanceof CharSequence text && text.length() > LARGE)
                    || (value instanceof Binary bytes && bytes.length() > LARGE)) {
                variable.set("");
            }
        }
    }

    public List<String> declaredNames() {
        List<String> names = new ArrayList<>();
        for (Variable variable : variables.values()) {
            if (variable.isDeclared()) {
                names.add(variable.name());
            }
        }
        return names;
    }

    private void takeFromInclude(String key, Variable variable) {
        Object value = variable.isDeclared() ? null : constants.value(key);
        if (value != null) {
            variable.set(value);
            variable.freeze();
        }
    }
}
