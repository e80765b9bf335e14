package dev.tappet.plugin.shell32;

import static dev.tappet.plugin.shell32.PathText.MAX_PATH;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.host.CommandLines;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.value.Values;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of paths. None of these looks at a file. */
@Dll("shlwapi")
public final class Paths {
    private static final int FOLDER = 0x10;

    private Paths() {}

    /** Ends a path with a separator, and returns its end. */
    public static Buffer pathAddBackslash(Text path) {
        return at(path, path.put(PathText.withSeparator(path.text())));
    }

    /** Takes a separator off the end of a path that is no root, and returns its end. */
    public static Buffer pathRemoveBackslash(Text path) {
        String text = path.text();
        boolean ends = PathText.isSeparator(text, text.length() - 1) && !PathText.isRoot(text);
        return at(path, path.put(text.substring(0, text.length() - (ends ? 1 : 0))));
    }

    /** Gives a path an extension, or .exe, unless it has one. */
    public static boolean pathAddExtension(Text path, @Nullable String extension) {
        String text = path.text();
        return PathText.extensionStart(text) == text.length()
                && path.put(text + (extension == null ? ".exe" : extension)) >= 0;
    }

    /** Changes a path's extension. */
    public static boolean pathRenameExtension(Text path, String extension) {
        return path.put(path.text(PathText.extensionStart(path.text())) + extension) >= 0;
    }

    /** Takes a path's extension off. */
    public static void pathRemoveExtension(Text path) {
        pathRenameExtension(path, "");
    }

    /** Returns where a path's extension starts. */
    public static Buffer pathFindExtension(Text path) {
        return at(path, PathText.extensionStart(path.text()));
    }

    /** Returns where a path's last name starts. */
    public static Buffer pathFindFileName(Text path) {
        return at(path, PathText.nameStart(path.text()));
    }

    /** Returns where a path's second name starts. */
    public static long pathFindNextComponent(Text path) {
        Matcher first = Pattern.compile("[^\\\\/]*[\\\\/]{0,2}").matcher(path.text());
        return first.lookingAt() && first.end() > 0 ? at(path, first.end()).address() : 0;
    }

    /** Leaves only a path's last name. */
    public static void pathStripPath(Text path) {
        path.put(pathFindFileName(path).text());
    }

    /** Takes a path's last name off, and returns whether it had one. */
    public static boolean pathRemoveFileSpec(Text path) {
        String text = path.text();
        return path.put(PathText.withoutName(text)) < text.length();
    }

    /** Leaves only a path's root, and returns whether it has one. */
    public static boolean pathStripToRoot(Text path) {
        path.put(PathText.root(path.text()));
        return PathText.isRoot(path.text());
    }

    /** Returns where a path goes on after its root. */
    public static long pathSkipRoot(Text path) {
        String text = path.text();
        String root = PathText.root(text);
        int length = root.length() + (root.startsWith("\\\\") ? 1 : 0);
        return root.equals("\\") || !PathText.isRoot(root) || length > text.length()
                ? 0
                : at(path, length).address();
    }

    /** Adds names to a path. */
    public static boolean pathAppend(Text path, String more) {
        return path.put(PathText.combined(
                        path.text(), more.startsWith("\\\\") ? more : more.replaceFirst("^[\\\\/]+", "")))
                >= 0;
    }

    /** Joins a folder and a path that may be relative to it. */
    public static Buffer pathCombine(Text into, String folder, String more) {
        into.put(PathText.combined(folder, more));
        return into;
    }

    /** Copies a path without . and .. in it. */
    public static boolean pathCanonicalize(Text into, String path) {
        return into.put(PathText.canonical(path)) >= 0;
    }

    /** Writes the root of a drive, given its number. */
    public static Buffer pathBuildRoot(Text into, int drive) {
        if (drive >= 0 && drive <= 'Z' - 'A') {
            into.put((char) ('A' + drive) + ":\\");
        }
        return into;
    }

    /** Returns the number of a path's drive, or -1. */
    public static int pathGetDriveNumber(String path) {
        String drive = ScriptPaths.driveOf(path);
        return drive.isEmpty() ? -1 : drive.charAt(0) - 'A';
    }

    /** Copies the folders with which two paths begin, and returns the length of that. */
    public static int pathCommonPrefix(String first, String second, Text into) {
        int length = PathText.commonLength(first, second);
        into.put(first.substring(0, Math.min(length, first.length())), into.isNull() ? 0 : MAX_PATH);
        return length;
    }

    /** Copies the way from one file or folder to another. */
    public static boolean pathRelativePathTo(Text into, String from, int fromAttributes, String to, int toAttributes) {
        String start = (fromAttributes & FOLDER) == 0 ? PathText.withoutName(from) : from;
        int common = PathText.commonLength(start, (toAttributes & FOLDER) == 0 ? PathText.withoutName(to) : to);
        into.put("");
        if (common == 0) {
            return false;
        }
        String separator = PathText.separatorOf(from);
        int ups = (int)
                Stream.of(start.substring(Math.min(common, start.length())).split("[\\\\/]"))
                        .filter(name -> !name.isEmpty())
                        .count();
        String down = to.substring(Math.min(common, to.length())).replaceFirst("^[\\\\/]", "");
        return into.put((ups == 0 ? "." : String.join(separator, Collections.nCopies(ups, "..")))
                        + (down.isEmpty() ? "" : separator + down))
                > 0;
    }

    /** Copies a path, shortened with ... to fit a number of characters with its terminator. */
    public static boolean pathCompactPathEx(Text into, String path, int room) {
        String name = path.substring(Math.max(0, PathText.nameStart(path) - 1));
        int most = room - 1;
        String fitting;
        if (path.length() <= most || most <= 3) {
            fitting = path.length() <= most ? path : "...";
        } else if (name.length() + 3 <= most && name.length() < path.length()) {
            fitting = path.substring(0, most - name.length() - 3) + "..." + name;
        } else {
            String start = name.length() < path.length() ? "..." + name : name;
            fitting = start.substring(0, Math.min(start.length(), Math.max(most - 3, start.equals(name) ? 0 : 4)))
                    + "...";
        }
        return into.put(fitting, room) >= 0;
    }

    /** Returns where a command line's arguments start. */
    public static Buffer pathGetArgs(Text line) {
        return at(line, Math.min(line.text().length(), PathText.programEnd(line.text()) + 1));
    }

    /** Takes the arguments off a command line. */
    public static void pathRemoveArgs(Text line) {
        line.put(line.text(PathText.programEnd(line.text())));
    }

    /** Takes the quotes off a path. */
    public static void pathUnquoteSpaces(Text path) {
        path.put(PathText.unquoted(path.text()));
    }

    /** Puts a path into quotes if it has a space, and returns whether it has. */
    public static boolean pathQuoteSpaces(Text path) {
        return path.text().contains(" ") && path.put('"' + path.text() + '"') > 0;
    }

    /** Takes the spaces off both ends of a path. */
    public static void pathRemoveBlanks(Text path) {
        path.put(path.text().replaceAll("^ +| +$", ""));
    }

    /** Takes a number in brackets off a file's name. */
    public static void pathUndecorate(Text path) {
        String text = path.text();
        int extension = PathText.extensionStart(text);
        path.put(text.substring(0, extension).replaceFirst("(?<=[^\\\\/])\\[\\d*]$", "") + text.substring(extension));
    }

    /** Leaves the path of "file,number", and returns the number. */
    public static int pathParseIconLocation(Text location) {
        String[] parts = location.text().split(",", 2);
        location.put(PathText.unquoted(parts[0].strip()));
        return parts.length < 2 ? 0 : Values.toInt(parts[1]);
    }

    /** Returns what a character may be in a path: 1 in a long name, 2 in a short one, 4 a wildcard, 8 a separator. */
    @Dll.Function("PathGetCharType*")
    public static int pathGetCharType(int character) {
        if (character < ' ' || "<>\"|/".indexOf(character) >= 0) {
            return 0;
        }
        return "*?".indexOf(character) >= 0
                ? 4
                : ":\\".indexOf(character) >= 0 ? 8 : " ,;".indexOf(character) >= 0 ? 1 : 3;
    }

    /** Tells whether a path depends on the working folder. */
    public static boolean pathIsRelative(String path) {
        return !PathText.isSeparator(path, 0) && !PathText.hasDrive(path);
    }

    /** Tells whether a path is a root. */
    public static boolean pathIsRoot(String path) {
        return PathText.isRoot(path);
    }

    /** Tells whether two paths have the same root. */
    public static boolean pathIsSameRoot(String first, String second) {
        return PathText.isRoot(PathText.root(first)) && PathText.root(first).equalsIgnoreCase(PathText.root(second));
    }

    /** Tells whether a path is a name alone. */
    public static boolean pathIsFileSpec(String path) {
        return !path.matches("(?s).*[:\\\\/].*");
    }

    /** Tells whether a name is too long for the form 8.3. */
    public static boolean pathIsLFNFileSpec(String name) {
        return !name.matches("|[^ .]{1,8}(\\.[^ .]{0,3})?");
    }

    /** Tells whether a path is on a server. */
    public static boolean pathIsUNC(String path) {
        return path.startsWith("\\\\");
    }

    /** Tells whether a path is a server alone. */
    public static boolean pathIsUNCServer(String path) {
        return path.matches("\\\\\\\\[^\\\\]*");
    }

    /** Tells whether a path is a server's share alone. */
    public static boolean pathIsUNCServerShare(String path) {
        return path.matches("\\\\\\\\[^\\\\]*\\\\[^\\\\]*");
    }

    /** Tells whether a path in UTF-16 has the extension of one of Windows's programs. */
    @Dll.Function("shell32!PathIsExe")
    public static boolean pathIsExe(ScriptContext context, long path) {
        return new Buffer(context, path, null, true).text().matches("(?i).*\\.(exe|com|pif|cmd|bat|scf|scr)");
    }

    /** Tells whether a name fits one of some patterns that semicolons separate. */
    public static boolean pathMatchSpec(String name, String patterns) {
        return patterns.equals("*.*")
                || Stream.of(patterns.split(";"))
                        .anyMatch(pattern -> PathText.matches(name, pattern.stripLeading(), false));
    }

    /** Tells whether a name fits a pattern. Both are a UNICODE_STRING. */
    @Dll.Function("ntdll!RtlIsNameInExpression")
    public static boolean isNameInExpression(ScriptContext context, Buffer pattern, Buffer name, short ignoresCase) {
        Function<Buffer, String> text = counted ->
                new Buffer(context, counted.getLong(Long.BYTES), null, true).text((counted.getInt(0) & 0xFFFF) / 2);
        return PathText.matches(text.apply(name), text.apply(pattern), (ignoresCase & 0xFF) == 0);
    }

    /** Splits a command line, gives the number of words, and returns pointers to them in memory for LocalFree. */
    @Dll.Function("shell32!CommandLineToArgvW")
    public static Buffer commandLineToArgv(ScriptContext context, Text line, Buffer count) {
        List<String> words = CommandLines.split(line.text());
        int offset = (words.size() + 1) * Long.BYTES;
        Buffer block = Buffer.allocate(
                context, (long) offset + words.stream().mapToInt(line::sizeOf).sum(), true);
        for (int i = 0; i < words.size(); i++) {
            block.plus(i * Long.BYTES).setLongs(block.address() + offset);
            block.plus(offset).put(words.get(i));
            offset += line.sizeOf(words.get(i));
        }
        count.setInts(words.size());
        return block;
    }

    /** Splits a domain from the name of a user, and returns 0 or an error's code. */
    @Dll.Function("credui!CredUIParseUserName*")
    public static int parseUserName(String whole, Text user, int userRoom, Text domain, int domainRoom) {
        int cut = whole.indexOf('\\');
        if (whole.isEmpty() || (cut < 0 && !whole.contains("@"))) {
            return 1315;
        }
        domain.put(whole.substring(0, Math.max(0, cut)), domainRoom);
        return user.put(whole.substring(cut + 1), userRoom) < whole.length() - cut - 1
                ? DllError.INSUFFICIENT_BUFFER
                : 0;
    }

    /** The place of a character. In the ANSI code page one may take two bytes. */
    private static Buffer at(Text text, int index) {
        return text.plus(text.sizeOf(text.text().substring(0, index)) - text.unit());
    }
}
