package dev.tappet.plugin.files;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.runtime.PackedProgram;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Copying, moving, linking and deleting files. */
@Component(service = FunctionLibrary.class)
public final class TransferFunctions implements FunctionLibrary {
    private static final int OVERWRITE = 1;
    private static final int CREATE_PATH = 8;

    @Builtin(name = "FileCopy", doc = """
            Copies the files that match a pattern, or the files in a folder, with their times. The destination is a \
            name, an existing folder, or a pattern such as "*.bak" whose stars stand for the old name and extension. \
            Add flag 1 to overwrite, and 8 to create missing folders (end the destination in a separator if it is \
            one). Returns 1, or 0 if nothing matches or at the first file that fails.""")
    public int copy(ScriptContext context, String source, String destination, @Default("0") int flag) {
        return transfer(context, source, destination, flag, false);
    }

    @Builtin(name = "FileMove", doc = """
            Moves or renames the files that match a pattern, or the files in a folder. The destination is a name, an \
            existing folder, or a pattern such as "*.old" whose stars stand for the old name and extension. Add flag \
            1 to overwrite, and 8 to create missing folders (end the destination in a separator if it is one). \
            Returns 1, or 0 if nothing matches or at the first file that fails.""")
    public int move(ScriptContext context, String source, String destination, @Default("0") int flag) {
        return transfer(context, source, destination, flag, true);
    }

    @Builtin(name = "FileDelete", doc = """
            Deletes the files that match a pattern, or the files in a folder, but never a folder. Returns 1, or 0 if \
            nothing matches or a file is read-only or cannot be deleted.""")
    public int delete(ScriptContext context, String pattern) {
        List<Path> files = filesMeant(Places.of(context), pattern, true);
        boolean allGone = !files.isEmpty();
        for (Path file : files) {
            context.checkStopped();
            try {
                if (!Files.isSymbolicLink(file)) {
                    Attributes.requireWritable(file);
                }
                Files.delete(file);
            } catch (IOException e) {
                allGone = false;
            }
        }
        return allGone ? 1 : 0;
    }

    @Builtin(name = "FileInstall", doc = """
            Copies a file that comes with the script. A relative source starts in @ScriptDir, or in a library that is a \
            plugin, among that plugin's files. End the destination in \
            a separator if it is a folder. Add flag 1 to overwrite, and 8 to create missing folders. Returns 1 or 0.""")
    public int install(ScriptContext context, String source, String destination, @Default("0") int flag) {
        Places places = Places.of(context);
        PackedProgram packed = context.packed();
        Path file = context.carried(source);
        if (file == null) {
            file = packed == null
                    ? places.find(Places.parentOf(context.script()), source)
                    : packed.copies().get(source.equals(context.script().toString()) ? "@ScriptFullPath" : source);
        }
        if (file == null) {
            return 0;
        }
        try {
            String target = Places.endsInSeparator(destination) ? destination + Places.lastPart(source) : destination;
            if ((flag & CREATE_PATH) != 0) {
                Trees.create(places.folderOf(target));
            }
            place(file, places.require(target), (flag & OVERWRITE) != 0, false);
            return 1;
        } catch (IOException e) {
            return 0;
        }
    }

    @Builtin(name = "FileCreateNTFSLink", doc = """
            Gives a file a second name, a hard link, on the same file system; for a folder, makes a symbolic link. \
            Flag 1 replaces an existing file or link of that name. Returns 1 or 0.""")
    public int link(ScriptContext context, String source, String link, @Default("0") int flag) {
        Places places = Places.of(context);
        try {
            Path original = places.require(source).toRealPath();
            Path name = places.require(link);
            if (Places.exists(name) && (flag & OVERWRITE) == 0) {
                return 0;
            } else if (!Files.isSymbolicLink(name)) {
                Attributes.requireReplaceable(name);
            }
            AtomicFile.replace(
                    name,
                    Files.isDirectory(original)
                            ? draft -> Files.createSymbolicLink(draft, original)
                            : draft -> Files.createLink(draft, original));
            return 1;
        } catch (IOException e) {
            return 0;
        }
    }

    private static int transfer(ScriptContext context, String source, String destination, int flag, boolean moving) {
        Places places = Places.of(context);
        try {
            if ((flag & CREATE_PATH) != 0) {
                Trees.create(places.folderOf(destination));
            }
            List<Path> files = filesMeant(places, source, moving);
            Set<Path> waiting = new HashSet<>(files);
            Set<Path> written = new HashSet<>();
            for (Path file : files) {
                context.checkStopped();
                waiting.remove(file);
                Path spelled = destinationOf(places, file, destination);
                Path matched = places.child(Places.parentOf(spelled), Places.nameOf(spelled));
                // Sources that differ only in case stay apart.
                Path target = written.contains(matched) ? spelled : matched;
                boolean repeated = !written.add(spelled);
                if (moving && (repeated || waiting.contains(target))) {
                    // It would overwrite another of the files that it was asked to move.
                    return 0;
                }
                place(file, target, (flag & OVERWRITE) != 0, moving);
                Places.takeSpelling(target, spelled);
            }
            return files.isEmpty() ? 0 : 1;
        } catch (IOException | InvalidPathException e) {
            return 0;
        }
    }

    /** Where one file goes, with its name spelled as the script asked. */
    private static Path destinationOf(Places places, Path file, String destination) throws IOException {
        String last = Places.lastPart(destination);
        if (last.contains("*") && !last.contains("?")) {
            return places.folderOf(destination).resolve(new Wildcard(last).rename(Places.nameOf(file)));
        }
        Path named = places.require(destination);
        return Files.isDirectory(named) ? named.resolve(file.getFileName()) : Places.respelled(named, last);
    }

    private static void place(Path file, Path target, boolean overwrite, boolean moving) throws IOException {
        if (!Files.isRegularFile(file) && !(moving && Files.isSymbolicLink(file))) {
            throw new NoSuchFileException(file.toString());
        } else if (Places.exists(target) && !overwrite) {
            throw new FileAlreadyExistsException(target.toString());
        }
        Path real = Files.exists(target) ? target.toRealPath() : target;
        if (Files.exists(file) && file.toRealPath().equals(real)) {
            return;
        }
        Attributes.requireReplaceable(target);
        if (moving) {
            AtomicFile.move(file, target);
        } else {
            AtomicFile.copy(file, real);
        }
    }

    /** The files that match a pattern. A folder stands for the files in it. */
    private static List<Path> filesMeant(Places places, String pattern, boolean strictly) {
        Path named = Wildcard.occursIn(Places.lastPart(pattern)) ? null : places.find(pattern);
        String search = named != null && Files.isDirectory(named) ? pattern + "/*" : pattern;
        List<Path> files = new ArrayList<>();
        for (Path path : strictly ? places.searchStrictly(search) : places.search(search)) {
            if (!Files.isDirectory(path)) {
                files.add(path);
            }
        }
        return files;
    }
}
