package dev.tappet.plugin.files;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Creating, measuring, copying, moving and removing folders. */
@Component(service = FunctionLibrary.class)
public final class FolderFunctions implements FunctionLibrary {
    private static final int WITH_COUNTS = 1;
    private static final int ONE_LEVEL = 2;

    @Builtin(name = "DirCreate", doc = """
            Creates a folder and any missing parents. Returns 1, also if it already exists, or 0 on failure.""")
    public int create(ScriptContext context, String folder) {
        try {
            Trees.create(Places.of(context).require(folder));
            return 1;
        } catch (IOException e) {
            return 0;
        }
    }

    @Builtin(name = "DirGetSize", doc = """
            Returns the bytes in a folder's files and subfolders. Add flag 1 for an array of the size, the number of \
            files and the number of folders, and 2 to stay out of subfolders. A missing folder gives -1 and @error 1.""")
    public Object size(ScriptContext context, String folder, @Default("0") int flag) {
        List<Path> pending = new ArrayList<>();
        try {
            pending.add(Places.of(context).requireFolder(folder));
        } catch (IOException e) {
            return context.fail(1, -1);
        }
        long bytes = 0;
        long files = 0;
        long folders = 0;
        while (!pending.isEmpty()) {
            context.checkStopped();
            for (Path entry : readableEntries(pending.remove(pending.size() - 1))) {
                if (Files.isDirectory(entry)) {
                    folders++;
                    if ((flag & ONE_LEVEL) == 0 && Trees.isRealFolder(entry)) {
                        pending.add(entry);
                    }
                } else {
                    files++;
                    bytes += entry.toFile().length();
                }
            }
        }
        return (flag & WITH_COUNTS) != 0 ? ScriptArray.of(bytes, files, folders) : (Object) bytes;
    }

    @Builtin(name = "DirCopy", doc = """
            Copies a folder with all that it holds, creating the destination's parents. If the destination exists, \
            flag 1 merges into it and overwrites its files. Returns 1, or 0 on failure or if the destination lies \
            within the source.""")
    public int copy(ScriptContext context, String source, String destination, @Default("0") int flag) {
        Places places = Places.of(context);
        try {
            Path target = places.require(destination);
            if (flag == 0 && Places.exists(target)) {
                return 0;
            }
            TreeTransfer.copy(context, places.requireFolder(source), target);
            return 1;
        } catch (IOException e) {
            return 0;
        }
    }

    @Builtin(name = "DirMove", doc = """
            Moves or renames a folder. If the destination exists, flag 1 moves the folder inside it. Returns 1, or 0 \
            on failure or if the destination lies within the source.""")
    public int move(ScriptContext context, String source, String destination, @Default("0") int flag) {
        Places places = Places.of(context);
        try {
            Path folder = places.requireFolder(source);
            Path target = places.require(destination);
            Path spelled = Places.respelled(target, Places.lastPart(destination));
            if (!Places.exists(target) && Files.isDirectory(Places.parentOf(target))) {
                TreeTransfer.move(context, folder, target);
            } else if (flag == 0 || !Files.isDirectory(target)) {
                return 0;
            } else if (!folder.equals(target) || !Places.takeSpelling(folder, spelled)) {
                TreeTransfer.move(context, folder, places.child(target, Places.nameOf(folder)));
            }
            return 1;
        } catch (IOException e) {
            return 0;
        }
    }

    @Builtin(name = "DirRemove", doc = """
            Removes an empty folder, or with recurse 1 a folder and all that it holds. A symbolic link is removed, \
            never followed. Returns 1, or 0 on failure or if there is no such folder.""")
    public int remove(ScriptContext context, String folder, @Default("0") int recurse) {
        try {
            Path path = Places.of(context).requireFolder(folder);
            // An empty variable followed by a separator names the root.
            if (recurse == 0 || path.getNameCount() == 0) {
                Files.delete(path);
            } else {
                Trees.delete(context, path);
            }
            return 1;
        } catch (IOException e) {
            return 0;
        }
    }

    private static List<Path> readableEntries(Path folder) {
        try {
            return Trees.entries(folder);
        } catch (IOException e) {
            // As in AutoIt, a folder that cannot be listed counts as empty.
            return List.of();
        }
    }
}
