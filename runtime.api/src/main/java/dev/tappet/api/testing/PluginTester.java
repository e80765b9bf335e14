package dev.tappet.api.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Runs scripts against the plugin that is being built, in a real Tappet with a home of its own. So it also finds what
 * works on the class path but not in the container.
 *
 * <pre>
 * try (PluginTester tappet = PluginTester.of(Greetings.class)) {
 *     assertEquals("Hello, world", tappet.eval("Greet()"));
 * }
 * </pre>
 *
 * <p>It starts the command that the system property {@code tappet.command} names, or else {@code tappet} from the path.
 */
public final class PluginTester implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 120;

    private final Path scratch;

    /** How a script ended. */
    public record Result(int exitCode, String out, String err) {}

    private PluginTester(Path scratch) {
        this.scratch = scratch;
    }

    /**
     * Installs the plugin that a class belongs to.
     *
     * @throws AssertionError if Tappet refuses it
     */
    public static PluginTester of(Class<?> library) {
        try {
            PluginTester tester = new PluginTester(Files.createTempDirectory("tappet-plugin-test-"));
            try {
                Files.createDirectory(tester.folder());
                Path built = Path.of(library.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                succeeded(tester.tappet(
                        "plugin", "install", (Files.isDirectory(built) ? tester.jar(built) : built).toString()));
                return tester;
            } catch (IOException | URISyntaxException | AssertionError e) {
                tester.close();
                throw e;
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot install the plugin of " + library, e);
        }
    }

    /** The working folder of the scripts, which is empty at first. */
    public Path folder() {
        return scratch.resolve("work");
    }

    /** Runs a script with this text. */
    public Result run(String script, String... arguments) {
        try {
            Files.writeString(folder().resolve("test.au3"), script);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tappet(Stream.concat(Stream.of("run", "test.au3"), Stream.of(arguments))
                .toArray(String[]::new));
    }

    /**
     * What a script with this text prints.
     *
     * @throws AssertionError if it does not end with the exit code 0
     */
    public String output(String script) {
        return succeeded(run(script)).out();
    }

    /** An expression's value as text. */
    public String eval(String expression) {
        return output("ConsoleWrite(" + expression + ")");
    }

    /** Runs any command of Tappet's. */
    public Result tappet(String... arguments) {
        String named = System.getProperty("tappet.command", "") + (File.separatorChar == '\\' ? ".cmd" : "");
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, new File(named).isFile() ? named : File.separatorChar == '\\' ? "tappet.cmd" : "tappet");
        Path out = scratch.resolve("out");
        Path err = scratch.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder().toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("TAPPET_HOME", scratch.resolve("home").toString());
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
                throw new AssertionError(command + " had not ended after " + PATIENCE_SECONDS + " seconds");
            }
            return new Result(
                    process.exitValue(),
                    new String(Files.readAllBytes(out), UTF_8),
                    new String(Files.readAllBytes(err), UTF_8));
        } catch (IOException e) {
            throw new IllegalStateException(
                    "cannot run Tappet; put it on the path, or set the property tappet.command", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(scratch)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Tests run before the build has made its jar, but after it has written all that goes into one. */
    private Path jar(Path classes) throws IOException {
        if (!Files.exists(classes.resolve(JarFile.MANIFEST_NAME))) {
            throw new AssertionError(classes + " has no manifest yet; run mvn process-classes first");
        }
        Path jar = scratch.resolve("plugin.jar");
        try (Stream<Path> files = Files.walk(classes);
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(
                        new ZipEntry(classes.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
        return jar;
    }

    private static Result succeeded(Result result) {
        if (result.exitCode() != 0) {
            throw new AssertionError("Tappet ended with " + result.exitCode() + ":\n" + result.out() + result.err());
        }
        return result;
    }
}
