package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.launcher.spi.Folders;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Fetches an artifact with the user's own Maven, which alone knows all their mirrors, proxies and credentials. */
final class MavenArtifact {
    /** {@code GROUP:ARTIFACT:VERSION}, perhaps after {@code mvn:}. */
    static final Pattern COORDINATES = Pattern.compile("(?:mvn:)?(\\w[\\w.-]*:\\w[\\w.-]*:\\w[\\w.+-]*)");

    private static final String COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy";

    private MavenArtifact() {}

    /** Puts the jar into an empty folder, and returns it. */
    static Path fetch(String coordinates, Path folder, Invocation invocation) {
        List<String> command = new ArrayList<>(
                List.of(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", "--batch-mode", "--strict-checksums"));
        // Maven reads this variable itself only from 3.9 on.
        String extra = invocation.environment().getOrDefault("MAVEN_ARGS", "").strip();
        if (!extra.isEmpty()) {
            command.addAll(List.of(extra.split("\\s+", -1)));
        }
        command.addAll(List.of(
                "-Daether.checksums.algorithms=SHA-256,SHA-1",
                COPY,
                "-Dartifact=" + coordinates,
                "-DoutputDirectory=."));
        ProcessBuilder maven =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        maven.environment().clear();
        maven.environment().putAll(invocation.environment());
        maven.environment().remove("MAVEN_ARGS");
        invocation.err().println("Asking Maven for " + coordinates);
        try {
            String error = follow(maven.start(), invocation.err());
            List<Path> jars = Folders.list(folder, ".jar");
            if (jars.isEmpty()) {
                throw new CommandException("Maven cannot fetch " + coordinates + ": " + error);
            }
            return jars.get(0);
        } catch (IOException e) {
            throw new CommandException(
                    "installing by coordinates needs Maven, but mvn does not run: " + e.getMessage(), e);
        }
    }

    /** Shows Maven's downloads until it ends, and returns its first error. */
    private static String follow(Process maven, PrintStream progress) throws IOException {
        String error = "";
        maven.getOutputStream().close();
        try (BufferedReader lines = maven.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("[INFO] Downloaded") && line.contains(".jar")) {
                    progress.println("  " + line.substring("[INFO] ".length()));
                } else if (line.startsWith("[ERROR] ") && error.isEmpty()) {
                    error = line.replaceAll(
                            "^\\[ERROR] (Failed to execute goal .*? on project \\S+ )?| -> \\[Help 1]$", "");
                }
            }
        }
        return error;
    }
}
