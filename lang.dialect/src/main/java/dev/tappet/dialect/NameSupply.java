package dev.tappet.dialect;

import java.util.HashMap;
import java.util.Map;

/** Gives out names for generated functions, each once in a program. */
public final class NameSupply {
    private final String prefix;
    private final Map<String, Integer> uses = new HashMap<>();

    /** {@code prefix} keeps them apart from the user's names, and from another dialect's. */
    public NameSupply(String prefix) {
        this.prefix = prefix;
    }

    /** The prefix and {@code stem}, with a number if that is taken. */
    public String fresh(String stem) {
        String name = prefix + stem;
        int use = uses.merge(Token.key(name), 1, Integer::sum);
        return use == 1 ? name : fresh(stem + "_" + use);
    }
}
