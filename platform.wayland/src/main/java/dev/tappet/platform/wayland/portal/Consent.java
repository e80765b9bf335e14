package dev.tappet.platform.wayland.portal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The token by which a portal remembers the user's consent. Each is good for one session, which hands out the next. */
final class Consent {
    private static final String FORMAT = "tappet-consent 1";

    private final Path file;

    Consent(Map<String, String> environment, String subject) {
        String state = environment.getOrDefault("XDG_STATE_HOME", "");
        file = Path.of(
                state.isEmpty() ? environment.getOrDefault("HOME", "") + "/.local/state" : state,
                "tappet",
                "consent-" + subject);
    }

    Optional<String> token() {
        try {
            List<String> lines = Files.readAllLines(file);
            return lines.size() == 2
                            && lines.get(0).equals(FORMAT)
                            && lines.get(1).matches("[\\w-]+")
                    ? Optional.of(lines.get(1))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void keep(String token) {
        try {
            if (token.isEmpty()) {
                Files.deleteIfExists(file);
            } else {
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                AtomicFile.writePrivate(file, out -> out.write((FORMAT + "\n" + token + "\n").getBytes(UTF_8)));
            }
        } catch (IOException e) {
            // The user is then asked again the next time.
        }
    }
}
