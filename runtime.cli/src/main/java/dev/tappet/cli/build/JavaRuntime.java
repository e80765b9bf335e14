package dev.tappet.cli.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.Support.Platform;
import dev.tappet.api.command.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The Java runtime that a packed program gets. */
public final class JavaRuntime {
    private static final String FOLDER = "java";
    private static final String WINDOWS_STORE = "jdk.crypto.mscapi";
    private static final String TRUSTED = "lib/security/cacerts";
    private static final List<String> PARTS = List.of("bin", "conf", "legal", "lib", "release");

    private final Path source;
    private final boolean isCopied;

    private JavaRuntime(Path source, boolean isCopied) {
        this.source = source;
        this.isCopied = isCopied;
    }

    /** The installation's own, or else one made from the running JDK, with only the modules that plugins can use. */
    public static JavaRuntime of(Path installation) {
        boolean hasOwn = Files.isDirectory(installation.resolve(FOLDER));
        return new JavaRuntime(hasOwn ? installation.resolve(FOLDER) : installation, hasOwn);
    }

    /** The runtime or JDK in a folder. Only a jlink of its very version could trim it. */
    public static JavaRuntime copyOf(Path folder, Platform platform) {
        String program = platform == Platform.WINDOWS ? "bin/java.exe" : "bin/java";
        if (!Files.isRegularFile(folder.resolve(program)) || !Files.isRegularFile(folder.resolve("lib/modules"))) {
            throw new CommandException(folder + " is no Java runtime for " + platform.title() + ", which has " + program
                    + " and lib/modules");
        }
        return new JavaRuntime(folder, true);
    }

    void addTo(Path installation) throws IOException {
        Path runtime = installation.resolve(FOLDER);
        if (!isCopied) {
            link(runtime);
            return;
        }
        for (String part : PARTS) {
            if (Files.exists(source.resolve(part))) {
                Copies.tree(source.resolve(part), runtime.resolve(part));
            }
        }
        Files.deleteIfExists(runtime.resolve("lib/src.zip"));
    }

    private void link(Path runtime) throws IOException {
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
