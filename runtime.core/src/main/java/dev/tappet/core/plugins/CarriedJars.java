package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** The jars within a plugin's jar. Felix unpacks them, but goes on without any that it could not write. */
final class CarriedJars {
    private CarriedJars() {}

    /**
     * Has Felix unpack those of a resolved bundle.
     *
     * @throws CommandException with the system's reason, if one cannot be written
     */
    static void unpack(PluginJar jar, Bundle bundle) {
        List<String> names = jar.manifest().names(Constants.BUNDLE_CLASSPATH);
        if (names.isEmpty()) {
            return;
        }
        // Any search of its class path does it.
        bundle.getResource(Constants.BUNDLE_CLASSPATH);
        Path cache = Path.of(bundle.getDataFile("").getParent());
        try (ZipFile zip = new ZipFile(jar.file().toFile());
                Stream<Path> walk = Files.walk(cache)) {
            List<Path> files = walk.toList();
            for (String name : names) {
                ZipEntry entry = zip.getEntry(name);
                if (entry != null && !entry.isDirectory() && files.stream().noneMatch(file -> isCopy(file, entry))) {
                    throw failure(cache, whyNot(zip, entry, cache));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw failure(cache, String.valueOf(e.getMessage()));
        }
    }

    private static boolean isCopy(Path file, ZipEntry entry) {
        return file.endsWith(entry.getName()) && file.toFile().length() == entry.getSize();
    }

    /** Felix keeps the reason to itself, so the same bytes are written again. */
    private static String whyNot(ZipFile zip, ZipEntry entry, Path cache) throws IOException {
        Path trial = cache.resolve("trial");
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(trial)) {
            in.transferTo(out);
            return entry.getName() + " could not be written";
        } finally {
            Files.deleteIfExists(trial);
        }
    }

    private static CommandException failure(Path cache, String reason) {
        return new CommandException("it cannot be unpacked in " + cache + " (" + reason
                + "); make room there, or set TAPPET_HOME to a folder that has some");
    }
}
