package dev.tappet.itest.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the sources, to keep each shared job in its one home. */
class PortablePluginsTest {
    private static final Pattern OF_ONE_SYSTEM = Pattern.compile(String.join(
            "|",
            "com\\.sun\\.jna",
            "java\\.lang\\.foreign",
            "System\\.load(Library)?\\(",
            "\"/(proc|etc|sys|dev|usr|s?bin|run|var|opt)\\b",
            "\"(DISPLAY|XAUTHORITY|XDG_\\w+|DBUS_\\w+|SystemRoot)\"",
            "\"xdg-|System32|cmd\\.exe",
            "new ProcessBuilder\\(\"",
            "\"os\\.name\"\\)\\s*\\.(equals|startsWith|contains)"));

    @Test
    void onlyPlatformsKnowAnOperatingSystem() throws IOException {
        assertThat(find("plugin\\..*", OF_ONE_SYSTEM))
                .as("what belongs behind a service of a platform")
                .isEmpty();
        assertThat(find("platform\\..*", OF_ONE_SYSTEM)).isNotEmpty();
    }

    @Test
    void oneClassReplacesFiles() throws IOException {
        assertThat(find("(plugin|platform|lang|runtime)\\..*", Pattern.compile("ATOMIC_MOVE")))
                .containsOnly("AtomicFile.java: ATOMIC_MOVE", "Drafts.java: ATOMIC_MOVE");
    }

    private static List<String> find(String modules, Pattern pattern) throws IOException {
        List<String> found = new ArrayList<>();
        for (String module : Tappet.CHECKOUT.toFile().list()) {
            Path sources = Tappet.CHECKOUT.resolve(module + "/src/main/java");
            if (module.matches(modules) && Files.isDirectory(sources)) {
                try (Stream<Path> files = Files.walk(sources)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        pattern.matcher(Files.readString(file))
                                .results()
                                .forEach(match -> found.add(file.getFileName() + ": " + match.group()));
                    }
                }
            }
        }
        return found;
    }
}
