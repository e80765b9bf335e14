package dev.tappet.cli.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Gives an installation a Java runtime of its own, with only the modules that Tappet and plugins can use. */
final class JavaRuntime {
    private static final String FOLDER = "java";
    private static final String WINDOWS_STORE = "jdk.crypto.mscapi";
    private static final String TRUSTED = "lib/security/cacerts";

    private JavaRuntime() {}

    /** Gives {@code target} the runtime of the installation {@code source}, or else one made from the running JDK. */
    static void add(Path source, Path target) throws IOException {
        Path runtime = target.resolve(FOLDER);
        if (Files.isDirectory(source.resolve(FOLDER))) {
            Copies.tree(source.resolve(FOLDER), runtime);
            return;
        }
        Path jdk = Path.of(System.getProperty("java.home"));
        if (ModuleLayer.boot().findModule("jdk.jlink").isEmpty()) {
            throw new CommandException("--java needs a JDK, and " + jdk + " has no jlink; set JAVA_HOME to one");
        }
        // Only a JDK for Windows has the module that reads that system's certificates.
        String certificates = ModuleLayer.boot().findModule(WINDOWS_STORE).isPresent() ? WINDOWS_STORE : "java.base";
        run(
                jdk.resolve("bin/jlink"),
                "@" + source.resolve("share/jlink.options"),
                "--add-modules",
                certificates,
                "--output",
                runtime);
        // A distribution's modules may hold no certificates, since it keeps them up to date elsewhere.
        Files.write(runtime.resolve(TRUSTED), Files.readAllBytes(jdk.resolve(TRUSTED)));
        run(runtime.resolve("bin/java"), "-Xshare:dump", "-XX:+UseSerialGC");
    }

    private static void run(Object... words) throws IOException {
        List<String> command = Stream.of(words).map(Object::toString).toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(command.get(0) + " failed: " + output.strip());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            process.destroy();
        }
    }
}
