package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A library in a git repository, which the user's own git fetches, with their credentials.
 *
 * @param reference the branch, tag or commit after {@code #}, or empty
 */
record GitSource(String address, String reference) {
    private static final String ADDRESS = "(?is)git\\+.*|(?:git|ssh)://.*|git@[\\w.-]+:.*|\\w+://[^#]*\\.git/?(?:#.*)?"
            + "|https://(?:github\\.com|gitlab\\.com|codeberg\\.org|bitbucket\\.org)/[\\w.-]+/[\\w.-]+/?(?:#.*)?";

    static boolean isOne(String source) {
        return source.matches(ADDRESS);
    }

    static GitSource of(String source) {
        String[] parts = source.replaceFirst("(?i)^git\\+", "").split("#", 2);
        if (parts[0].matches("(?is)https?://[^/]*@.*")) {
            throw new CommandException("an address with a user name or password in it is not supported");
        }
        return new GitSource(parts[0], parts.length > 1 ? parts[1] : "");
    }

    /** The repository's own name. */
    String name() {
        return address.replaceFirst("(?i)(\\.git)?/*$", "").replaceFirst(".*[/:\\\\]", "");
    }

    /** The version that its tag spells, or empty. */
    String version() {
        return reference.matches("[vV]?\\d+(\\.\\d+){1,2}(-[A-Za-z0-9.-]+)?")
                ? reference.replaceFirst("^[vV]", "")
                : "";
    }

    /** Puts its files into an empty folder, and returns a source that names the same files again. */
    String checkOut(Path folder, Invocation invocation) {
        invocation.err().println("Fetching " + address);
        git(folder, invocation, "init", "--quiet");
        git(
                folder,
                invocation,
                "fetch",
                "--quiet",
                "--depth=1",
                "--",
                address,
                reference.isEmpty() ? "HEAD" : reference);
        git(folder, invocation, "-c", "core.autocrlf=false", "-c", "core.eol=lf", "checkout", "--quiet", "FETCH_HEAD");
        return "git+" + address + "#"
                + (version().isEmpty() ? git(folder, invocation, "rev-parse", "HEAD") : reference);
    }

    private String git(Path folder, Invocation invocation, String... arguments) {
        List<String> command = new ArrayList<>(List.of("git"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(invocation.environment());
        // A hook's variables would point git at the user's own repository.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        builder.environment().put("GIT_ALLOW_PROTOCOL", "https:http:ssh:git:file");
        try {
            Process git = builder.start();
            git.getOutputStream().close();
            String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (git.waitFor() != 0) {
                throw new CommandException("git cannot fetch " + address + ": "
                        + output.lines().findFirst().orElse(""));
            }
            return output;
        } catch (IOException e) {
            throw new CommandException(
                    "installing from a git address needs git, which does not run: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandException("fetching " + address + " was interrupted", e);
        }
    }
}
