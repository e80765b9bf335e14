package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.host.HostService;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.system.DriveService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.Volume;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files and folders, by their paths. */
@Dll("kernel32")
public final class FilePaths {
    static final int MAX_PATH = 260;

    private static final int FILE_EXISTS = 80;
    private static final int NOT_A_FOLDER = 267;
    private static final int REQUEST_ABORTED = 1235;
    private static final int REPLACE = 1;
    private static final int AT_REBOOT = 4;
    private static final int NAME_OFFSET = 44;

    private FilePaths() {}

    /** Makes a folder. */
    public static boolean createDirectory(ScriptContext context, String path) throws IOException {
        Path folder = Dlls.file(context, path);
        DllError.check(Files.isDirectory(folder.resolveSibling("")), DllError.PATH_NOT_FOUND);
        return Files.isDirectory(Files.createDirectory(folder));
    }

    /** Makes a folder with the permissions of another. */
    public static boolean createDirectoryEx(ScriptContext context, String template, String path) throws IOException {
        Path model = Dlls.file(context, template);
        DllError.check(Files.isDirectory(model), DllError.PATH_NOT_FOUND);
        return Files.isDirectory(Files.copy(model, Dlls.file(context, path), StandardCopyOption.COPY_ATTRIBUTES));
    }

    /** Removes an empty folder. */
    public static boolean removeDirectory(ScriptContext context, String path) throws IOException {
        Path folder = Dlls.file(context, path);
        DllError.check(!Files.isRegularFile(folder), NOT_A_FOLDER);
        Files.delete(folder);
        return true;
    }

    /** Deletes a file, unless it is read-only. */
    public static boolean deleteFile(ScriptContext context, String path) throws IOException {
        Path file = Dlls.file(context, path);
        DllError.check(
                (FileFacts.of(file).attributes() & (FileFacts.DIRECTORY | FileFacts.READ_ONLY)) == 0,
                DllError.ACCESS_DENIED);
        Files.delete(file);
        return true;
    }

    /** Copies a file. */
    public static boolean copyFile(ScriptContext context, String from, String to, boolean keepsExisting)
            throws IOException {
        Path source = Dlls.file(context, from);
        Path target = Dlls.file(context, to);
        DllError.check(
                !FileFacts.of(source).facts().isDirectory() && !Files.isDirectory(target), DllError.ACCESS_DENIED);
        DllError.check(!keepsExisting || !Files.exists(target), FILE_EXISTS);
        context.flush();
        Files.copy(source, target, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
        return true;
    }

    /** Copies a file. Its callback is told of the start, when it can still cancel, and of the end. */
    @Needs("DllCallAddress")
    public static boolean copyFileEx(
            ScriptContext context, String from, String to, long progress, long data, Buffer cancel, int flags)
            throws IOException {
        long size = Files.size(Dlls.file(context, from));
        DllError.check(
                progress == 0 || (int) Dlls.callBack(context, progress, size, 0, size, 0, 1, 1, 0, 0, data) % 3 == 0,
                REQUEST_ABORTED);
        copyFile(context, from, to, (flags & 1) != 0);
        if (progress != 0) {
            Dlls.callBack(context, progress, size, size, size, size, 1, 0, 0, 0, data);
        }
        return true;
    }

    /** Moves a file or a folder. */
    public static boolean moveFile(ScriptContext context, String from, String to) throws IOException {
        return moveFileEx(context, from, to, 0);
    }

    /** Moves a file or a folder. With flag 1 it replaces a file. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It cannot leave a move for the next start of the system.")
    public static boolean moveFileEx(ScriptContext context, String from, String to, int flags) throws IOException {
        if ((flags & AT_REBOOT) != 0) {
            throw DllError.unsupported("a move at the next start of the system");
        }
        Path source = Dlls.file(context, from);
        Path target = Dlls.file(context, to);
        // A path is matched ignoring case, which would hide a change of case alone.
        Path spelled = target.equals(source) ? target.resolveSibling(to.replaceFirst(".*[/\\\\]", "")) : target;
        DllError.check(
                !Files.isDirectory(spelled) || spelled.equals(source),
                (flags & REPLACE) == 0 ? DllError.ALREADY_EXISTS : DllError.ACCESS_DENIED);
        context.flush();
        Files.move(
                source,
                spelled,
                (flags & REPLACE) == 0 ? new CopyOption[0] : new CopyOption[] {StandardCopyOption.REPLACE_EXISTING});
        return true;
    }

    /** Is as MoveFileEx. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It tells of no progress, and cannot leave a move for the next start of the system.")
    public static boolean moveFileWithProgress(
            ScriptContext context, String from, String to, long progress, long data, int flags) throws IOException {
        return moveFileEx(context, from, to, flags);
    }

    /** Puts one file in the place of another, which may be kept under a third name. */
    public static boolean replaceFile(ScriptContext context, String replaced, String replacement, String backup)
            throws IOException {
        DllError.check(
                Files.exists(Dlls.file(context, replaced)) && Files.exists(Dlls.file(context, replacement)),
                DllError.FILE_NOT_FOUND);
        return (backup.isEmpty() || copyFile(context, replaced, backup, false))
                && moveFileEx(context, replacement, replaced, REPLACE);
    }

    /** Gives a file another name. */
    public static boolean createHardLink(ScriptContext context, String link, String existing) throws IOException {
        return Files.exists(Files.createLink(Dlls.file(context, link), Dlls.file(context, existing)));
    }

    /** Makes a symbolic link. */
    public static boolean createSymbolicLink(ScriptContext context, String link, String target) throws IOException {
        DllError.check(!target.isEmpty() && target.indexOf('\0') < 0, DllError.PATH_NOT_FOUND);
        return Files.isSymbolicLink(
                Files.createSymbolicLink(Dlls.file(context, link), Path.of(target.replace('\\', '/'))));
    }

    /** Returns a file's attributes. */
    @Dll.Function(failure = -1)
    public static int getFileAttributes(ScriptContext context, String path) throws IOException {
        return FileFacts.of(Dlls.file(context, path)).attributes();
    }

    /** Fills a WIN32_FILE_ATTRIBUTE_DATA. */
    public static boolean getFileAttributesEx(ScriptContext context, String path, int level, Buffer data)
            throws IOException {
        return FileFacts.of(Dlls.file(context, path)).writeWithSize(data);
    }

    /** Sets a file's attributes, as FileSetAttrib does. */
    @Needs("FileSetAttrib")
    @Support(level = PARTIAL, on = LINUX, lacks = "Only read-only is kept.")
    public static boolean setFileAttributes(ScriptContext context, String path, int attributes) throws IOException {
        FileFacts.of(Dlls.file(context, path));
        String change = ((attributes & FileFacts.READ_ONLY) == 0 ? "-R" : "+R")
                + ((attributes & FileFacts.HIDDEN) == 0 ? "" : "+H");
        DllError.check(Values.toBoolean(context.call("FileSetAttrib", path, change)), DllError.ACCESS_DENIED);
        return true;
    }

    /** Returns the low half of a file's size, and gives the high one. */
    @Dll.Function(failure = -1)
    public static int getCompressedFileSize(ScriptContext context, String path, Buffer high) throws IOException {
        return FileHandles.halves(
                context, FileFacts.of(Dlls.file(context, path)).size(), high);
    }

    /** Starts a search with wildcards, and fills a WIN32_FIND_DATA for the first match. */
    @Dll.Function(failure = -1)
    public static long findFirstFile(ScriptContext context, String pattern, Text data) throws IOException {
        int cut = Math.max(pattern.lastIndexOf('/'), pattern.lastIndexOf('\\')) + 1;
        Path folder = Dlls.file(context, pattern.substring(0, cut) + ".");
        DllError.check(Files.isDirectory(folder), DllError.PATH_NOT_FOUND);
        String mask = pattern.substring(cut).replace("*.*", "*");
        Pattern matching = Pattern.compile(
                Pattern.quote(mask).replace("*", "\\E.*\\Q").replace("?", "\\E.?\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        try (Stream<Path> entries = Files.list(folder)) {
            Search search = new Search(
                    folder,
                    Stream.concat(
                                    Stream.of(".", ".."),
                                    entries.map(entry -> String.valueOf(entry.getFileName()))
                                            .sorted(String.CASE_INSENSITIVE_ORDER))
                            .filter(matching.asMatchPredicate())
                            .toList()
                            .iterator());
            DllError.check(search.names.hasNext(), DllError.FILE_NOT_FOUND);
            findNextFile(search, data);
            return search.open(context);
        }
    }

    /** Fills a WIN32_FIND_DATA for the next match. */
    public static boolean findNextFile(Search search, Text data) throws IOException {
        DllError.check(search.names.hasNext(), DllError.NO_MORE_FILES);
        String name = search.names.next();
        FileFacts.of(search.folder.resolve(name)).writeWithSize(data);
        data.plus(NAME_OFFSET).put(name, MAX_PATH);
        return true;
    }

    /** Copies the script's working folder. */
    public static int getCurrentDirectory(ScriptContext context, int room, Text path) {
        return path.offer(context.workingDirectory().toString(), room);
    }

    /** Changes the script's working folder. */
    public static boolean setCurrentDirectory(ScriptContext context, String path) throws IOException {
        Path folder = Dlls.file(context, path);
        DllError.check(FileFacts.of(folder).facts().isDirectory(), NOT_A_FOLDER);
        context.setWorkingDirectory(folder);
        return true;
    }

    /** Copies the absolute form of a path, and gives where its last name starts. */
    public static int getFullPathName(ScriptContext context, String name, int room, Text path, Buffer lastName) {
        String whole =
                ScriptPaths.driveOf(name).isEmpty() ? Dlls.file(context, name).toString() : name;
        lastName.setLongs(
                path.address() + (long) path.unit() * (whole.replace('\\', '/').lastIndexOf('/') + 1));
        return path.offer(whole, room);
    }

    /** Copies the path of a file that exists. Files have no short names here. */
    @Dll.Function("GetLongPathName* GetShortPathName*")
    public static int getLongPathName(ScriptContext context, String name, Text path, int room) throws IOException {
        FileFacts.of(Dlls.file(context, name));
        return path.offer(name, room);
    }

    /** Looks for a file in some folders, or else beside the script, in the working folder and along PATH. */
    public static int searchPath(
            ScriptContext context, @Nullable String folders, String name, String extension, int room, Text path) {
        String places = folders != null
                ? folders
                : context.script().resolveSibling("") + ";.;"
                        + HostService.variable(context, "PATH", "").replace(':', ';');
        return path.offer(
                Stream.of(places.split(";"))
                        .map(folder -> context.resolve((name.startsWith("/") ? "" : folder + "/")
                                + name
                                + (name.contains(".") ? "" : extension)))
                        .filter(file -> file != null && Files.exists(file))
                        .findFirst()
                        .orElseThrow(() -> new DllError(DllError.FILE_NOT_FOUND))
                        .toString(),
                room);
    }

    /** Copies the folder for temporary files, with a separator at its end. */
    @Needs("@TempDir")
    public static int getTempPath(ScriptContext context, int room, Text path) {
        return path.offer(context.requireFunction("@TempDir").call() + "/", room);
    }

    /** Makes up the name of a file in a folder, and unless it is given a number also makes the file. */
    public static int getTempFileName(ScriptContext context, String folder, String prefix, int number, Text path)
            throws IOException {
        for (int unique = number == 0 ? (int) System.nanoTime() : number; ; unique++) {
            Path file = Dlls.file(context, "%s/%.3s%X.tmp".formatted(folder, prefix, unique & 0xFFFF));
            if (number != 0 || ((unique & 0xFFFF) != 0 && file.toFile().createNewFile())) {
                path.put(file.toString(), MAX_PATH);
                return unique & 0xFFFF;
            }
        }
    }

    /** Gives the free bytes for this user, all bytes, and all free bytes of a folder's disk. */
    public static boolean getDiskFreeSpaceEx(
            ScriptContext context, @Nullable String path, Buffer usable, Buffer total, Buffer free) throws IOException {
        FileStore disk = Files.getFileStore(Dlls.file(context, path == null ? "." : path));
        return usable.setLongs(disk.getUsableSpace())
                && total.setLongs(disk.getTotalSpace())
                && free.setLongs(disk.getUnallocatedSpace());
    }

    /** Returns a bit for each drive letter that has been given a folder. */
    public static int getLogicalDrives(ScriptContext context) {
        return IntStream.rangeClosed('A', 'Z')
                .filter(letter -> context.resolve((char) letter + ":\\") != null)
                .map(letter -> 1 << (letter - 'A'))
                .sum();
    }

    /** Returns the kind of a folder's drive, or 1 if there is no such folder. */
    @Needs(services = DriveService.class)
    public static int getDriveType(ScriptContext context, @Nullable String root) {
        return volumeOf(context, root)
                .map(volume -> switch (volume.kind()) {
                    case UNKNOWN -> 0;
                    case REMOVABLE -> 2;
                    case FIXED -> 3;
                    case NETWORK -> 4;
                    case CDROM -> 5;
                    case RAMDISK -> 6;
                })
                .orElse(1);
    }

    /** Gives the label, the serial number and the file system of a folder's drive. */
    @Needs(services = DriveService.class)
    public static boolean getVolumeInformation(
            ScriptContext context,
            @Nullable String root,
            Text label,
            int labelRoom,
            Buffer serial,
            Buffer longestName,
            Buffer flags,
            Text system,
            int systemRoom)
            throws SystemException {
        Volume volume = volumeOf(context, root).orElseThrow(() -> new DllError(DllError.PATH_NOT_FOUND));
        label.put(volume.label(), label.isNull() ? 0 : labelRoom);
        system.put(volume.fileSystem(), system.isNull() ? 0 : systemRoom);
        // Names keep their case, and are Unicode.
        return serial.setInts((int) volume.serial()) && longestName.setInts(255) && flags.setInts(7);
    }

    private static Optional<Volume> volumeOf(ScriptContext context, @Nullable String root) {
        return Optional.ofNullable(context.resolve(root == null ? "." : root))
                .filter(Files::isDirectory)
                .flatMap(context.service(DriveService.class)::volumeOf);
    }

    static final class Search extends KernelObject {
        private final Path folder;
        private final Iterator<String> names;

        Search(Path folder, Iterator<String> names) {
            this.folder = folder;
            this.names = names;
        }
    }
}
