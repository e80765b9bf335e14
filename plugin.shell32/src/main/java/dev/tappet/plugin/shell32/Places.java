package dev.tappet.plugin.shell32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.shell32.PathText.MAX_PATH;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.host.HostService;
import dev.tappet.api.host.HostService.Folder;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.system.SystemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The user's folders, and finding files. An item's id list is its path here, in UTF-16. */
@Dll(
        value = "shell32",
        inert = {
            @Dll.Inert(
                    names = "SHChangeNotify SHFlushSFCache SHAddToRecentDocs SetCurrentProcessExplicitAppUserModelID",
                    cosmetic = true,
                    why = "There is no Explorer to tell."),
            @Dll.Inert(
                    names =
                            "SHChangeNotifyRegister SHChangeNotifyDeregister SHAppBarMessage SHObjectProperties Shell_NotifyIcon*",
                    why = "There is no Explorer here."),
        })
@Needs(services = HostService.class)
public final class Places {
    private static final int NO_SUCH_FOLDER = 0x8007_0002;
    private static final int CREATE = 0x8000;
    private static final int NO_PROGRAM = 31;
    /** A folder's number, the start of its GUID, and where it is below one that the platform knows. */
    private static final String FOLDERS = """
            0x00 - DESKTOP; 0x02 A77F5D77 PROGRAMS; 0x05 FDD39AD0 DOCUMENTS; 0x06 1777F761 FAVORITES; 0x07 B97D20BB STARTUP
            0x0B 625B53C3 START_MENU; 0x0D 4BD8D571 HOME Music; 0x0E 18989B1D HOME Videos; 0x10 B4BFCC3A DESKTOP
            0x14 FD228CB7 DATA fonts; 0x15 A63293E8 HOME Templates; 0x16 A4115719 COMMON_START_MENU; 0x17 0139D44E COMMON_PROGRAMS
            0x18 82A5EA35 COMMON_STARTUP; 0x19 C4AA340D COMMON_DESKTOP; 0x1A 3EB685DB SETTINGS; 0x1C F1B32785 DATA
            0x23 62AB5D82 COMMON_DATA; 0x24 F38BF404 SYSTEM; 0x25 1AC14E77 SYSTEM_PROGRAMS; 0x26 905E63B6 PROGRAM_FILES
            0x27 33E28130 HOME Pictures; 0x28 5E6C858F HOME; 0x2A 7C5A40EF PROGRAM_FILES; 0x2B F7F1ED05 COMMON_FILES
            0x2E ED4824AF COMMON_DOCUMENTS; - 374DE290 HOME Downloads
            """;

    private Places() {}

    /** Copies the path of a folder, given its CSIDL, and returns 0 or an HRESULT. */
    @Dll.Function(value = "SHGetFolderPath*", failure = NO_SUCH_FOLDER)
    public static void getFolderPath(ScriptContext context, long window, int number, long token, int flags, Text path)
            throws IOException {
        getSpecialFolderPath(context, window, path, number, (number & CREATE) != 0);
    }

    /** Copies the path of a folder, given its CSIDL. */
    @Dll.Function("SHGetSpecialFolderPath*")
    public static boolean getSpecialFolderPath(
            ScriptContext context, long window, Text path, int number, boolean create) throws IOException {
        return path.put(find(context, 0, "0x%02X".formatted(number & 0xFF), create), MAX_PATH) > 0;
    }

    /** Gives the id list of a folder, given its CSIDL, and returns 0 or an HRESULT. */
    @Dll.Function(value = "SHGetSpecialFolderLocation", failure = NO_SUCH_FOLDER)
    public static void getSpecialFolderLocation(ScriptContext context, long window, int number, Buffer item)
            throws IOException {
        item.setLongs(copyOf(context, find(context, 0, "0x%02X".formatted(number & 0xFF), false)));
    }

    /** Gives the path of a folder, given its GUID, in memory for CoTaskMemFree. It returns 0 or an HRESULT. */
    @Dll.Function(value = "SHGetKnownFolderPath SHGetKnownFolderIDList", failure = NO_SUCH_FOLDER)
    public static void getKnownFolderPath(ScriptContext context, Buffer guid, int flags, long token, Buffer path)
            throws IOException {
        path.setLongs(copyOf(context, find(context, 1, "%08X".formatted(guid.getInt(0)), (flags & CREATE) != 0)));
    }

    /** Returns the id list of a file that exists, whose path is in UTF-16. */
    @Dll.Function("ILCreateFromPath ILCreateFromPathW")
    public static long itemOf(ScriptContext context, long path) throws IOException {
        return copyOf(
                context,
                Dlls.file(context, new Buffer(context, path, null, true).text())
                        .toRealPath(LinkOption.NOFOLLOW_LINKS)
                        .toString());
    }

    /** Gives the id list of a file that exists, and returns 0 or an HRESULT. */
    @Dll.Function(value = "SHILCreateFromPath", failure = NO_SUCH_FOLDER)
    public static void giveItemOf(ScriptContext context, long path, Buffer item) throws IOException {
        item.setLongs(itemOf(context, path));
    }

    /** Copies the path of an id list. */
    @Dll.Function("SHGetPathFromIDList*")
    public static boolean pathOf(ScriptContext context, long item, Text path) {
        return path.put(new Buffer(context, item, null, true).text(), MAX_PATH) > 0;
    }

    /** Opens a folder, or the one that holds a file, and returns 0 or an HRESULT. */
    @Dll.Function(value = "SHOpenFolderAndSelectItems", failure = 0x8000_4005)
    @Needs(services = ProcessService.class)
    @Support(level = PARTIAL, on = LINUX, lacks = "It selects nothing in the folder.")
    public static void openFolder(ScriptContext context, long item, int count) throws SystemException {
        Path path = Dlls.file(context, new Buffer(context, item, null, true).text());
        Path folder = count == 0 ? path.resolveSibling("") : path;
        context.service(ProcessService.class).open(context, folder.toString(), "", folder, "", 1);
    }

    /** Copies the program that opens a file, and returns more than 32. That is the desktop's opener, unless the file is a program. */
    @Dll.Function(failure = DllError.FILE_NOT_FOUND)
    public static int findExecutable(ScriptContext context, String name, String folder, Text program)
            throws IOException {
        program.put("");
        Path file = Dlls.file(context, folder.isEmpty() ? name : PathText.combined(folder, name))
                .toRealPath();
        Optional<String> found =
                Files.isRegularFile(file) && Files.isExecutable(file) ? Optional.of(file.toString()) : opener(context);
        return found.map(path -> program.put(path, MAX_PATH) + 32).orElse(NO_PROGRAM);
    }

    /** Tells whether a file or a folder exists. */
    @Dll.Function("shlwapi!PathFileExists*")
    public static boolean exists(ScriptContext context, String path) {
        return Files.exists(Dlls.file(context, path));
    }

    /** Returns 16 for a folder, and otherwise 0. */
    @Dll.Function("shlwapi!PathIsDirectory*")
    public static int isFolder(ScriptContext context, String path) {
        return Files.isDirectory(Dlls.file(context, path)) ? 0x10 : 0;
    }

    /** Tells whether a folder is empty. */
    @Dll.Function("shlwapi!PathIsDirectoryEmpty*")
    public static boolean isEmptyFolder(ScriptContext context, String path) throws IOException {
        try (Stream<Path> entries = Files.list(Dlls.file(context, path))) {
            return entries.findAny().isEmpty();
        }
    }

    /** Turns the name of a file in some given folders, or along PATH, into its path. */
    @Dll.Function("shlwapi!PathFindOnPath*")
    public static boolean findOnPath(ScriptContext context, Text name, Buffer folders) {
        List<String> places = new ArrayList<>();
        for (int at = 0; !folders.isNull() && folders.getLong(at) != 0; at += Long.BYTES) {
            places.add(folders.follow(at).text());
        }
        return search(context, places, name.text()).map(name::put).isPresent();
    }

    /** Copies the absolute path of a file along PATH, or else as from the working folder. */
    @Dll.Function("shlwapi!PathSearchAndQualify*")
    public static boolean searchAndQualify(ScriptContext context, String name, Text path, int room) {
        String plain = PathText.hasDrive(name)
                ? PathText.canonical(name)
                : Dlls.file(context, name).toString();
        return path.offer(search(context, List.of("."), name).orElse(plain), room) < room;
    }

    /** Copies a path that no file has yet, with a number in brackets if need be. Both are in UTF-16. */
    @Dll.Function("PathYetAnotherMakeUniqueName")
    public static boolean makeUniqueName(ScriptContext context, long into, long wanted) {
        String path = new Buffer(context, wanted, null, true).text();
        int extension = PathText.extensionStart(path);
        String free = path;
        for (int number = 2; exists(context, free); number++) {
            free = path.substring(0, extension) + " (" + number + ")" + path.substring(extension);
        }
        return new Buffer(context, into, null, true).put(free, MAX_PATH) > 0;
    }

    private static Optional<String> opener(ScriptContext context) {
        return context.service(HostService.class)
                .opener()
                .flatMap(name -> name.startsWith("/") ? Optional.of(name) : search(context, List.of(), name));
    }

    private static Optional<String> search(ScriptContext context, List<String> first, String name) {
        return Stream.concat(
                        first.stream(),
                        Stream.of(HostService.variable(context, "PATH", "").split(":")))
                .filter(folder -> Paths.pathIsFileSpec(name))
                .flatMap(folder -> Stream.ofNullable(context.resolve(folder + "/" + name)))
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .findFirst();
    }

    private static String find(ScriptContext context, int column, String key, boolean create) throws IOException {
        List<String> row = Stream.of(FOLDERS.split("; |\n"))
                .map(entry -> List.of(entry.split(" ")))
                .filter(cells -> cells.get(column).equals(key))
                .findFirst()
                .orElseThrow(() -> new DllError(DllError.FILE_NOT_FOUND, "this system has no folder like " + key));
        String path = context.service(HostService.class).folder(context, Folder.valueOf(row.get(2)))
                + (row.size() > 3 ? "/" + row.get(3) : "");
        if (create) {
            Files.createDirectories(Dlls.file(context, path));
        }
        DllError.check(row.size() == 3 || isFolder(context, path) != 0, DllError.FILE_NOT_FOUND);
        return path;
    }

    private static long copyOf(ScriptContext context, String path) {
        Buffer copy = Buffer.allocate(context, (path.length() + 1L) * Character.BYTES, true);
        copy.put(path);
        return copy.address();
    }
}
