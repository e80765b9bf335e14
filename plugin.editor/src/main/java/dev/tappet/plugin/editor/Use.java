package dev.tappet.plugin.editor;

/**
 * A place at which a name is written.
 *
 * @param name as it is spelled there, without a variable's {@code $}
 * @param key what tells it from other names, which starts with {@code $} for a variable and with {@code @} for a macro
 * @param start the offset of {@code name}
 * @param function the number of the function that it is in, or -1
 */
record Use(String name, String key, int start, boolean hasSigil, int function, Role role) {
    /** What happens to the name there. */
    enum Role {
        MENTION,
        /** An assignment or {@code Dim} in a function, which makes a local unless there is such a global. */
        ASSIGNMENT,
        PARAMETER,
        LOCAL,
        GLOBAL,
        GLOBAL_CONSTANT,
        /** An assignment outside functions, which makes a global unless there is one. */
        GLOBAL_ASSIGNMENT,
        FUNCTION;

        boolean isLocal() {
            return this == PARAMETER || this == LOCAL;
        }

        boolean isGlobal() {
            return compareTo(GLOBAL) >= 0;
        }
    }

    boolean isVariable() {
        return key.startsWith("$");
    }

    /** As it is written in code. */
    String label() {
        return isVariable() ? "$" + name : name;
    }

    int startWithSigil() {
        return hasSigil ? start - 1 : start;
    }

    int end() {
        return start + name.length();
    }
}
