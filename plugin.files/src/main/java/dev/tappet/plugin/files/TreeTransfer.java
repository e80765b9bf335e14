package dev.tappet.plugin.files;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Copies or moves a folder with all that it holds, merging it with any folder that is in the way. */
final class TreeTransfer {
    private TreeTransfer() {}

    static void copy(ScriptContext context, Path source, Path target) throws IOException {
        refuseNesting(source, target);
        // Listed beforehand, so that the copy cannot come upon its own results.
        List<Path> entries = Trees.descendants(context, source);
        Places places = Places.of(context);
        Map<Path, Path> folders = new HashMap<>();
        Set<Path> fresh = new HashSet<>();
        folders.put(source, createLike(source, target, fresh));
        for (Path entry : entries) {
            context.checkStopped();
            Path folder = Objects.requireNonNull(folders.get(entry.getParent()));
            Path exact = folder.resolve(entry.getFileName());
            Path matched = fresh.contains(folder) ? exact : places.child(folder, Places.nameOf(entry));
            // Sources that differ only in case stay apart.
            Path copy = Places.exists(entry.resolveSibling(matched.getFileName())) ? exact : matched;
            if (Trees.isRealFolder(entry)) {
                if (Files.isSymbolicLink(copy)) {
                    refuseNesting(source, copy);
                }
                folders.put(entry, createLike(entry, copy, fresh));
            } else {
                copyFile(entry, copy);
            }
        }
    }

    /** The source is deleted only once all of it has arrived. */
    static void move(ScriptContext context, Path source, Path target) throws IOException {
        refuseNesting(source, target);
        if (!Places.exists(target)) {
            if (AtomicFile.rename(source, target)) {
                return;
            }
        } else if (Trees.contains(target, source)) {
            // Part of the merged result could land inside the source, and be deleted with it.
            throw new FileSystemException(source.toString(), target.toString(), "the destination holds the source");
        }
        copy(context, source, target);
        Trees.delete(context, source);
    }

    private static void copyFile(Path entry, Path copy) throws IOException {
        if (!Files.isSymbolicLink(copy) && Files.exists(copy)) {
            Attributes.requireReplaceable(copy);
            if (Files.exists(entry) && entry.toRealPath().equals(copy.toRealPath())) {
                // The file would give way to a link to itself.
                return;
            }
        }
        AtomicFile.copy(entry, copy, LinkOption.NOFOLLOW_LINKS);
    }

    private static void refuseNesting(Path source, Path target) throws IOException {
        if (Trees.contains(source, target)) {
            throw new FileSystemException(source.toString(), target.toString(), "a folder cannot hold itself");
        }
    }

    /** A private folder stays private, but its owner can fill the copy. */
    private static Path createLike(Path source, Path target, Set<Path> fresh) throws IOException {
        if (Files.isDirectory(target)) {
            return target;
        }
        Trees.create(Places.parentOf(target));
        fresh.add(target);
        if (Places.WINDOWS) {
            return Files.createDirectory(target);
        }
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(source);
        permissions.addAll(PosixFilePermissions.fromString("rwx------"));
        return Files.createDirectory(target, PosixFilePermissions.asFileAttribute(permissions));
    }
}
