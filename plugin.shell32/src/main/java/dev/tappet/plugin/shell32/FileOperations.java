package dev.tappet.plugin.shell32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What Explorer does with files, by the built-ins for the same. */
@Dll(value = "shell32", failure = DllError.FILE_NOT_FOUND)
public final class FileOperations {
    private static final int MOVE = 1;
    private static final int COPY = 2;
    private static final int DELETE = 3;
    private static final int RENAME = 4;
    private static final int MANY_TARGETS = 1;
    private static final int RENAME_ON_COLLISION = 8;
    private static final int NO_CONFIRMATION = 0x10;
    private static final int ALLOW_UNDO = 0x40;
    private static final int FILES_ONLY = 0x80;
    private static final int CANCELLED = 1223;
    private static final int YES = 6;

    private FileOperations() {}

    /** Moves, copies, deletes or renames as a SHFILEOPSTRUCT says, and returns 0 or an error's code. */
    @Dll.Function("SHFileOperation*")
    @Needs({"FileCopy", "FileMove", "FileDelete", "FileRecycle", "DirCopy", "DirMove", "DirRemove", "MsgBox"})
    @Support(level = PARTIAL, on = LINUX, lacks = "It shows no progress.")
    public static int operate(ScriptContext context, Text request) throws IOException {
        int action = request.getInt(Long.BYTES);
        int flags = request.getInt(32) & 0xFFFF;
        List<String> targets =
                action == DELETE ? List.of("") : request.follow(24).texts();
        List<Path> sources = new ArrayList<>();
        for (String pattern : request.follow(16).texts()) {
            sources.addAll(matching(context, pattern, (flags & FILES_ONLY) != 0));
        }
        if (action < MOVE || action > RENAME || targets.isEmpty()) {
            return DllError.INVALID_PARAMETER;
        }
        for (int i = 0; i < sources.size(); i++) {
            Path source = sources.get(i);
            boolean paired = (flags & MANY_TARGETS) != 0 && targets.size() == sources.size();
            Path target = action == DELETE ? source : Dlls.file(context, targets.get(paired ? i : 0));
            if (action != DELETE && action != RENAME && !paired && (sources.size() > 1 || Files.isDirectory(target))) {
                target = target.resolve(String.valueOf(source.getFileName()));
            }
            if (action != DELETE && (flags & RENAME_ON_COLLISION) != 0) {
                target = unused(target);
            }
            if (Files.exists(target) && (flags & NO_CONFIRMATION) == 0 && !confirms(context, action, target)) {
                request.plus(36).setInts(1);
                return CANCELLED;
            } else if (!Values.toBoolean(apply(context, action, flags, source, target))) {
                return DllError.ACCESS_DENIED;
            }
        }
        return 0;
    }

    /** Makes a folder with those above it, and returns 0 or an error's code. */
    @Dll.Function(value = "SHCreateDirectoryEx*", failure = DllError.PATH_NOT_FOUND)
    public static int createFolders(ScriptContext context, long window, String path) throws IOException {
        if (Paths.pathIsRelative(path)) {
            return 161;
        } else if (Files.exists(Dlls.file(context, path))) {
            return DllError.ALREADY_EXISTS;
        }
        Files.createDirectories(Dlls.file(context, path));
        return 0;
    }

    /** Empties the trash as FileRecycleEmpty does, after a question unless flag 1 is given. It returns 0 or an HRESULT. */
    @Dll.Function("SHEmptyRecycleBin*")
    @Needs({"FileRecycleEmpty", "MsgBox"})
    public static int emptyTrash(ScriptContext context, long window, String root, int flags) {
        boolean agreed = (flags & 1) != 0 || asks(context, "Delete everything in the trash for good?");
        return agreed
                        && Values.toBoolean(
                                root.isEmpty()
                                        ? context.call("FileRecycleEmpty")
                                        : context.call("FileRecycleEmpty", root))
                ? 0
                : 0x8000_4005;
    }

    private static Object apply(ScriptContext context, int action, int flags, Path source, Path target) {
        boolean isFolder = Files.isDirectory(source, LinkOption.NOFOLLOW_LINKS);
        if (action != DELETE) {
            // A folder is merged into one that is there, which DirMove would not do.
            boolean merges = isFolder && action != COPY && Files.exists(target);
            Object done = context.call(
                    isFolder
                            ? action == COPY || merges ? "DirCopy" : "DirMove"
                            : action == COPY ? "FileCopy" : "FileMove",
                    source.toString(),
                    target.toString(),
                    isFolder ? 1 : 9);
            return merges && Values.toBoolean(done) && !source.equals(target)
                    ? context.call("DirRemove", source.toString(), 1)
                    : done;
        } else if ((flags & ALLOW_UNDO) != 0) {
            return context.call("FileRecycle", source.toString());
        }
        return isFolder
                ? context.call("DirRemove", source.toString(), 1)
                : context.call("FileDelete", source.toString());
    }

    private static List<Path> matching(ScriptContext context, String pattern, boolean filesOnly) throws IOException {
        String name = pattern.substring(PathText.nameStart(pattern));
        if (!name.contains("*") && !name.contains("?")) {
            return List.of(Dlls.file(context, pattern).toRealPath(LinkOption.NOFOLLOW_LINKS));
        }
        try (Stream<Path> entries =
                Files.list(Dlls.file(context, pattern.substring(0, PathText.nameStart(pattern)) + "."))) {
            return entries.filter(entry -> Paths.pathMatchSpec(String.valueOf(entry.getFileName()), name)
                            && !(filesOnly && Files.isDirectory(entry)))
                    .sorted()
                    .toList();
        }
    }

    private static Path unused(Path wanted) {
        String name = String.valueOf(wanted.getFileName());
        int extension = PathText.extensionStart(name);
        Path free = wanted;
        for (int number = 2; Files.exists(free); number++) {
            free = wanted.resolveSibling(
                    name.substring(0, extension) + " (" + number + ")" + name.substring(extension));
        }
        return free;
    }

    private static boolean confirms(ScriptContext context, int action, Path target) {
        return asks(context, (action == DELETE ? "Delete " : "Replace ") + target + "?");
    }

    private static boolean asks(ScriptContext context, String question) {
        return Values.toInt(context.call("MsgBox", 0x24, "Confirm", question)) == YES;
    }
}
