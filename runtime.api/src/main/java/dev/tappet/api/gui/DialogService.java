package dev.tappet.api.gui;

import dev.tappet.api.ScriptContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A platform's own dialogs, on the script's thread. While one is open the script answers callbacks and its windows'
 * messages, and a stop closes it. An empty result means that the user has cancelled.
 */
@ConsumerType
public interface DialogService {
    /**
     * Where a dialog belongs.
     *
     * @param owner the handle of the window that it blocks, or 0
     * @param timeoutSeconds 0 for none
     */
    record Setting(ScriptContext context, String title, long owner, double timeoutSeconds) {}

    /**
     * What an input box asks.
     *
     * @param echo what is shown for each character, or a space for the character itself
     */
    record Question(String prompt, String initial, char echo, boolean mandatory, int limit) {}

    /** Where an input box goes. What is {@code null}, or a size that is not positive, is left to the box. */
    record Placing(@Nullable Integer left, @Nullable Integer top, int width, int height) {}

    /** One entry of a file dialog's filter. */
    record Filter(String description, List<String> patterns) {}

    /**
     * What a file dialog asks.
     *
     * @param folder a path, or a name that only the platform knows
     * @param options a sum of {@code $FD_} flags
     */
    record FileRequest(String folder, String name, List<Filter> filters, int options, boolean saves) {}

    /** Takes {@code $MB_} flags, and returns the id of the button. */
    int message(Setting setting, int flags, String text) throws TimeoutException;

    /** Throws {@link IllegalArgumentException} if the box would be on no screen. */
    Optional<String> input(Setting setting, Question question, Placing placing) throws TimeoutException;

    List<Path> files(Setting setting, FileRequest request);

    /** It starts in {@code root} and suggests {@code initial}, unless they are empty. */
    Optional<String> folder(Setting setting, String root, String initial);

    /** Colours are {@code 0xRRGGBB}. */
    Optional<Integer> colour(Setting setting, int rgb);

    /** Shows the script's one tool tip, or for an empty text removes it. What is {@code null} follows the pointer. */
    void toolTip(ScriptContext context, ControlPeer.Tip tip, @Nullable Integer x, @Nullable Integer y);
}
