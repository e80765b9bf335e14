package dev.tappet.plugin.browser.engine;

import java.util.Optional;

/** An {@code alert}, {@code confirm}, {@code prompt} or {@code beforeunload} that a page has opened. */
public record Dialog(String type, String message, String suggestion) {
    /** Shows it, on the script's thread. */
    public interface Presenter {
        /** What was entered, or nothing if it was cancelled. */
        Optional<String> present(Dialog dialog);
    }
}
