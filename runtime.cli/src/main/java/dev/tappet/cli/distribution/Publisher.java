package dev.tappet.cli.distribution;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.core.home.Problems;
import dev.tappet.core.plugins.BundleManifest;
import dev.tappet.core.plugins.Installer;
import dev.tappet.core.plugins.Names;
import dev.tappet.core.plugins.Versions;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Consumer;

/** Adds a jar to a repository's folder. Readers see the jar before the index names it, and publishers take turns. */
public final class Publisher {
    /** A file lock keeps out other processes only. */
    private static final Object TURN = new Object();

    private Publisher() {}

    /** Returns what it did, in words. */
    public static String publish(Path jar, Path folder, Consumer<String> warnings) {
        BundleManifest manifest =
                new Installer.Candidate(jar, jar.toString(), "").check().manifest();
        String label = Names.shortName(manifest.symbolicName()) + " " + Versions.text(manifest.version());
        Path copy = folder.resolve(manifest.symbolicName() + "-" + Versions.text(manifest.version()) + ".jar");
        synchronized (TURN) {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(folder).resolve(".publishing"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                byte[] content = Files.readAllBytes(jar);
                Path earlier = RepositoryIndex.find(folder, manifest.symbolicName(), manifest.version());
                if (earlier != null && !Arrays.equals(Files.readAllBytes(earlier), content)) {
                    throw new CommandException(label + " is published already, with other content; raise its version");
                } else if (earlier == null && Files.exists(copy)) {
                    throw new CommandException(copy + " is in the way");
                } else if (earlier == null) {
                    AtomicFile.write(copy, out -> out.write(content));
                }
                try {
                    RepositoryIndex.write(folder, warnings);
                } catch (CommandException e) {
                    if (earlier == null) {
                        Folders.delete(copy);
                    }
                    throw e;
                }
                return earlier == null ? "Published " + label : label + " is published already";
            } catch (IOException e) {
                throw Problems.cannot("publish to " + folder, e);
            }
        }
    }
}
