package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.core.home.Problems;
import dev.tappet.launcher.spi.Folders;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Fetches an artifact with the user's own Maven, which alone knows all their mirrors, proxies and credentials. */
final class MavenArtifact {
    /** {@code GROUP:ARTIFACT:VERSION}, perhaps after {@code mvn:}. */
    static final Pattern COORDINATES = Pattern.compile("(?:mvn:)?(\\w[\\w.-]*:\\w[\\w.-]*:\\w[\\w.+-]*)");

    private static final String TOOL = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:";
    private static final String USER = """
            <project><modelVersion>4.0.0</modelVersion>
            <groupId>tappet</groupId><artifactId>install</artifactId><version>0</version><packaging>pom</packaging>
            <dependencies><dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency></dependencies>
            </project>
            """;

    private MavenArtifact() {}

    /** Puts the jar into an empty folder, and returns it. */
    static Path fetch(String coordinates, Path folder, Invocation invocation) {
        invocation.err().println("Asking Maven for " + coordinates);
        return run(coordinates, folder, invocation, TOOL + "copy", "-Dartifact=" + coordinates)
                .get(0);
    }

    /** Puts the jar and all that its POM needs at run time into an empty folder, and returns those but the jar itself. */
    static List<Path> dependenciesOf(String coordinates, Path folder, Invocation invocation) {
        String[] parts = coordinates.split(":", -1);
        try {
            Files.writeString(folder.resolve("pom.xml"), USER.formatted(parts[0], parts[1], parts[2]));
        } catch (IOException e) {
            throw Problems.cannot("write to " + folder, e);
        }
        invocation.err().println("Asking Maven for the dependencies of " + coordinates);
        return run(
                        coordinates,
                        folder,
                        invocation,
                        TOOL + "copy-dependencies",
                        "-DincludeScope=runtime",
                        "-Dmdep.prependGroupId")
                .stream()
                .filter(jar ->
                        !String.valueOf(jar.getFileName()).matches(Pattern.quote(parts[0] + "." + parts[1]) + "-\\d.*"))
                .toList();
    }

    /** Returns the jars that it has put into the folder, of which there is at least one. */
    private static List<Path> run(String coordinates, Path folder, Invocation invocation, String... goal) {
        List<String> command = new ArrayList<>(
                List.of(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", "--batch-mode", "--strict-checksums"));
        // Maven reads this variable itself only from 3.9 on.
        String extra = invocation.environment().getOrDefault("MAVEN_ARGS", "").strip();
        if (!extra.isEmpty()) {
            command.addAll(List.of(extra.split("\\s+", -1)));
        }
        command.addAll(List.of("-Daether.checksums.algorithms=SHA-256,SHA-1", "-DoutputDirectory=."));
        command.addAll(List.of(goal));
        ProcessBuilder maven =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        maven.environment().clear();
        maven.environment().putAll(invocation.environment());
        maven.environment().remove("MAVEN_ARGS");
        try {
            String error = follow(maven.start(), invocation.err());
            List<Path> jars = Folders.list(folder, ".jar");
            if (jars.isEmpty()) {
                throw new CommandException("Maven cannot fetch " + coordinates + ": " + error);
            }
            return jars;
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
