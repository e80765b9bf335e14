package dev.tappet.itest.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Tappet;

/** A console in which a test publishes small libraries. */
final class Workshop {
    private final Tappet tappet;
    private final Console console;

    Workshop(Tappet tappet) {
        this.tappet = tappet;
        this.console = new Console(tappet);
    }

    String run(String commands) {
        return console.run(commands);
    }

    /** Runs a script with this text. */
    String script(String source) {
        tappet.write("main.au3", source);
        return run("run main.au3");
    }

    /** Packs a library of one file into {@code NAME-VERSION.jar}, and returns that name. */
    String pack(String name, String version, String file, String source) {
        String folder = "source/" + name + "-" + version;
        tappet.write(folder + "/" + file, source);
        assertThat(run("plugin pack %s --name %s --version %s".formatted(folder, name, version)))
                .contains("Packed");
        return name + "-" + version + ".jar";
    }

    /** Publishes a library whose {@code NAME.au3} has some directives, and a function {@code NAME} that returns a text. */
    void publish(String repository, String name, String version, String directives, String result) {
        String jar = pack(
                name, version, name + ".au3", "%s\nFunc %s()\nReturn %s\nEndFunc".formatted(directives, name, result));
        assertThat(run("plugin publish " + jar + " " + repository)).startsWith("Published");
    }

    /** As the other, where the function returns the library's version. */
    void publishAll(String repository, String name, String... versions) {
        for (String version : versions) {
            publish(repository, name, version, "", "'" + version + "'");
        }
    }

    /** What the function of an installed library returns. */
    String call(String name) {
        return script("#include <%s.au3>\nConsoleWrite(%1$s())".formatted(name));
    }
}
