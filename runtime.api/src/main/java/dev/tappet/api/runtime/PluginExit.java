package dev.tappet.api.runtime;

/** What a plugin's {@code System.exit} throws. It ends the script or the command that called the plugin, and no other. */
public final class PluginExit extends Error {
    private static final long serialVersionUID = 1L;

    private final int code;

    private PluginExit(int code) {
        super("a plugin called System.exit(" + code + ")");
        this.code = code;
    }

    /** Stands in for {@code System.exit}. */
    @SuppressWarnings("DoNotCallSuggester")
    public static void exit(int code) {
        throw new PluginExit(code);
    }

    /** Stands in for {@code Runtime.exit} and {@code Runtime.halt}. */
    public static void exit(Runtime unused, int code) {
        exit(code);
    }

    public int code() {
        return code;
    }
}
