package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.lang.syntax.Stmt.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which names come to exist, for those that can only be resolved while running. Each method takes the
 * local of that name, which is {@code null} until this call declares it, and some return what it is afterwards.
 */
public final class Declarations {
    private Declarations() {}

    /** What a name means: the local if there is one yet, or else the global. */
    public static Cell resolve(@Nullable Cell local, Variable global) {
        return local == null ? global : local;
    }

    /** {@code Local}, or a loop's variable. */
    public static Cell local(@Nullable Cell local, String name, Kind kind) {
        if (local == null) {
            return fresh(name);
        } else if (kind == Kind.VARIABLE && local instanceof Variable variable && variable.isStatic()) {
            throw new ScriptError("$" + name + " is static, so it cannot be declared again");
        }
        redeclare(local, name, kind);
        return local;
    }

    /** {@code Global}, or any declaration outside functions. */
    public static Cell global(Variable global, Kind kind) {
        if (kind == Kind.REPLACED_CONSTANT) {
            global.undeclare();
        }
        if (global.isDeclared()) {
            redeclare(global, global.name(), kind);
        } else {
            global.store("", 0);
        }
        return global;
    }

    /** {@code Dim}, or {@code Const} with no scope. */
    public static @Nullable Cell dim(@Nullable Cell local, Variable global, Kind kind) {
        if (local == null && !global.isDeclared()) {
            return fresh(global.name());
        }
        redeclare(resolve(local, global), global.name(), kind);
        return local;
    }

    /** {@code Static} within a function. The caller goes on to initialise {@code kept} if it is not declared yet. */
    public static Cell staticLocal(@Nullable Cell local, Variable kept) {
        if (local != null) {
            redeclare(local, kept.name(), Kind.STATIC);
        }
        return kept;
    }

    /** An assignment within a function, which makes a local if the name means nothing yet. */
    public static @Nullable Cell assigned(@Nullable Cell local, Variable global, Run run) {
        if (local != null || global.isDeclared()) {
            return local;
        }
        requireImplicitAllowed(global, run);
        return fresh(global.name());
    }

    /** An assignment outside functions. */
    public static Cell assignedGlobal(Variable global, Run run) {
        if (!global.isDeclared()) {
            requireImplicitAllowed(global, run);
        }
        return global;
    }

    /** Ends the declaration of a constant, which is always a variable of its own. */
    public static void freeze(Cell constant) {
        ((Variable) constant).freeze();
    }

    /** When a function returns. */
    public static void discard(@Nullable Cell local) {
        if (local != null) {
            local.discard();
        }
    }

    /** A declaration with no value leaves a variable as it is, and a new one empty. */
    public static Object orEmpty(@Nullable Object tag) {
        return tag == null ? "" : tag;
    }

    private static Cell fresh(String name) {
        return Variable.parameter("", 0, name);
    }

    private static void redeclare(Cell existing, String name, Kind kind) {
        if (kind != Kind.COUNTER && existing.constantName() != null) {
            throw new ScriptError(
                    "the constant $" + name + " cannot be declared again",
                    "if its file is included twice, put #include-once at the top of that file");
        } else if (kind == Kind.CONSTANT || kind == Kind.STATIC) {
            throw new ScriptError("$" + name + " already exists, so it cannot be made "
                    + (kind == Kind.STATIC ? "static" : "a constant"));
        }
    }

    private static void requireImplicitAllowed(Variable global, Run run) {
        if (run.options().mustDeclareVariables()) {
            throw new ScriptError(
                    "$" + global.name() + " is assigned without being declared",
                    "MustDeclareVars is on, so declare it with Local or Global");
        }
    }
}
