package dev.tappet.itest.editor;

import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Other people's editors and clients, which {@code bin/test --full} installs. */
final class Editors {
    static final Path FOLDER = Path.of(
            Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache"),
            "tappet-editors");
    static final Path SCRIPTS = Tappet.CHECKOUT.resolve("itest/src/test/editors");

    static final String TWICE = """
            ConsoleWrite(Twice(21) & @CRLF)
            Func Twice($n)
            \tLocal $result = 2 * $n
            \tReturn $result
            EndFunc
            """;

    private Editors() {}

    /** Puts those and {@code tappet} on the path, and keeps their state in the test's folder. */
    static void prepare(Tappet tappet) {
        Map<String, String> environment = tappet.environment();
        environment.merge(
                "PATH", FOLDER.resolve("bin") + ":" + Tappet.COMMAND.getParent(), (path, more) -> more + ":" + path);
        environment.put("NODE_PATH", FOLDER.resolve("clients/node_modules").toString());
        for (String kind : List.of("CONFIG", "DATA", "STATE", "CACHE")) {
            environment.put(
                    "XDG_" + kind + "_HOME", tappet.folder().resolve("." + kind).toString());
        }
    }
}
