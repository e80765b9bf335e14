package dev.tappet.itest.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An ordinary user who is given a folder, cannot write to it, and has a home of their own. */
final class Stranger {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private final Tappet tappet;
    private final Path home;

    Stranger(Tappet tappet) {
        this.tappet = tappet;
        this.home = tappet.folder().resolve("their home");
        sh("mkdir -m 777 \"$1\" && chmod 755 . ..", home);
    }

    Path home() {
        return home;
    }

    /** Runs a line of the shell as the test's own user. */
    String sh(String line, Object... arguments) {
        List<Object> command = new ArrayList<>(List.of("sh", "-ec", line, "sh"));
        command.addAll(List.of(arguments));
        return tappet.startProgram(command.toArray()).finish().succeeded().out();
    }

    /** Runs a command in the user's home while {@code given} is read-only, and requires that it stays as it was. */
    Result run(Path given, Object... command) {
        List<Object> words = new ArrayList<>();
        if (ROOT) {
            words.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        words.addAll(List.of("env", "-C", home, "-i", "PATH=/usr/bin:/bin", "HOME=" + home));
        words.add("JAVA_HOME=" + tappet.environment().get("JAVA_HOME"));
        words.addAll(List.of(command));
        String before = sh("chmod -R a+rX,a-w \"$1\"; find \"$1\"", given);
        try {
            return tappet.startProgram(words.toArray()).finish();
        } finally {
            assertThat(sh("chmod -R u+w \"$1\"; find \"$1\"", given)).isEqualTo(before);
        }
    }
}
