package dev.tappet.plugin.browser.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptContext;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A browser's process, with a new profile of its own that only this user can read. */
final class BrowserProcess {
    private static final String PREFIX = "tappet-browser-";
    private static final String PID = "tappet.pid";
    private static final String LOG = "tappet.log";
    private static final int START_MILLISECONDS = 60_000;
    private static final int END_SECONDS = 5;

    private final Path profile;
    private @Nullable Process process;

    BrowserProcess() throws IOException {
        profile = Files.createTempDirectory(PREFIX);
        Files.writeString(blankFile(), "<html><head></head><body></body></html>");
        removeAbandonedProfiles();
    }

    Path profile() {
        return profile;
    }

    Path blankFile() {
        return profile.resolve("blank.html");
    }

    /** Starts it, and waits until it has written {@code file} into the profile with text that matches. */
    Matcher start(ScriptContext context, List<String> command, String file, Pattern ready) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(profile.resolve(LOG).toFile());
        builder.environment().clear();
        builder.environment().putAll(context.environment());
        Process started = builder.start();
        process = started;
        started.getOutputStream().close();
        Files.writeString(profile.resolve(PID), String.valueOf(started.pid()));
        context.await(
                () -> ready.matcher(read(profile.resolve(file))).find()
                        || (!started.isAlive() && started.exitValue() != 0),
                20,
                START_MILLISECONDS);
        Matcher found = ready.matcher(read(profile.resolve(file)));
        if (!found.find()) {
            throw new IOException(
                    read(profile.resolve(LOG)).strip().lines().reduce("it did not answer", (before, last) -> last));
        }
        return found;
    }

    /** Ends it with all its helpers, and removes the profile. */
    void end() {
        if (process != null) {
            List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            process.onExit()
                    .completeOnTimeout(process, END_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        remove(profile.toFile());
    }

    /** A browser that a script has left open keeps its profile. Once it has ended, the next script removes that. */
    private void removeAbandonedProfiles() throws IOException {
        try (DirectoryStream<Path> others = Files.newDirectoryStream(profile.resolveSibling("."), PREFIX + "*")) {
            for (Path other : others) {
                String pid = read(other.resolve(PID));
                if (pid.matches("\\d{1,10}")
                        && ProcessHandle.of(Long.parseLong(pid)).isEmpty()
                        && isOwn(other)) {
                    remove(other.toFile());
                }
            }
        }
    }

    private boolean isOwn(Path folder) {
        try {
            return Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(profile));
        } catch (IOException e) {
            // Another script has just removed it.
            return false;
        }
    }

    private static void remove(File file) {
        if (!Files.isSymbolicLink(file.toPath())) {
            Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(BrowserProcess::remove);
        }
        file.delete();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            return "";
        }
    }
}
