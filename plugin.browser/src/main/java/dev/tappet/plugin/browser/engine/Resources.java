package dev.tappet.plugin.browser.engine;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.io.UncheckedIOException;
import static java.nio.charset.StandardCharsets.UTF_8;
/** The pages and the JavaScript that this plugin carries. */
public final class Resources {
    private Resources() {}

    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream("/browser/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
