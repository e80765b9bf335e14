package dev.tappet.api.desktop;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The clipboard. What is put there outlives the session. */
@ConsumerType
public interface Clipboard extends DesktopSession {
    boolean isEmpty();

    /** Its text, or the paths of copied files on a line each. Empty if it holds neither. */
    Optional<String> text();

    /** Replaces its contents. The empty text empties it. */
    void setText(String text);

    /** Whether it has something of a media type, such as {@code image/png}. */
    default boolean offers(String type) {
        return false;
    }

    default Optional<byte[]> read(String type) {
        return Optional.empty();
    }

    /** Replaces its contents, and returns whether it takes anything but text. */
    default boolean put(String type, byte[] data) {
        return false;
    }
}
