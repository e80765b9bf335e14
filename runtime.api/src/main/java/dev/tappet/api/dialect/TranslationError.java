package dev.tappet.api.dialect;

import dev.tappet.api.ScriptError;
import org.jspecify.annotations.Nullable;

/** A fault in a dialect's source that keeps the program from starting. */
public final class TranslationError extends ScriptError {
    private static final long serialVersionUID = 1L;

    private final transient Place place;

    public TranslationError(Place place, String message) {
        this(place, message, null);
    }

    /** With a hint, which names the next step. */
    public TranslationError(Place place, String message, @Nullable String hint) {
        super(message, hint);
        this.place = place;
    }

    public Place place() {
        return place;
    }
}
