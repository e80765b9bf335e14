package dev.tappet.launcher;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;

/** Finds the installation and the user's state. */
final class Locations {
    private Locations() {}

    /** The folder above the one that holds this jar. */
    static Path installation() throws URISyntaxException {
        URL jar = Locations.class.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(jar.toURI()).resolve("../..").normalize();
    }

    /** {@code TAPPET_HOME}, or else {@code tappet} in the user's data folder. */
    static Path home(Map<String, String> environment) {
        String chosen = environment.getOrDefault("TAPPET_HOME", "");
        Path home = chosen.isEmpty() ? dataFolder(environment).resolve("tappet") : Path.of(chosen);
        return home.toAbsolutePath().normalize();
    }

    private static Path dataFolder(Map<String, String> environment) {
        String system = System.getProperty("os.name");
        String chosen = environment.getOrDefault(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_DATA_HOME", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String user = environment.getOrDefault("HOME", "");
        return Path.of(
                user.isEmpty() ? System.getProperty("user.home") : user,
                system.startsWith("Mac") ? "Library/Application Support" : ".local/share");
    }
}
