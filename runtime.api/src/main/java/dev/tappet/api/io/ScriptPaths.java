package dev.tappet.api.io;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file that a path written for Windows means.
 *
 * <p>Other systems have no drives, so there {@code C:\x} names nothing unless the environment variable
 * {@code TAPPET_DRIVE_C} gave an absolute folder when the container started. Nor does {@code \\server\share}.
 */
public final class ScriptPaths {
    /** Followed by a capital letter, the environment variable that gives that drive's folder. */
    public static final String DRIVE_SETTING = "TAPPET_DRIVE_";

    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final int LONGEST = WINDOWS ? 32_767 : 4096;
    private static final String VERBATIM_PREFIX = "\\\\?\\";
    private static final String FORBIDDEN = "*?\"<>|";

    private ScriptPaths() {}

    /**
     * Resolves {@code path} against {@code directory}. Both slashes separate, {@code ..} is resolved as text, and the
     * path ends at a zero character. A part that does not exist as spelled is matched ignoring case, and without the
     * dots and spaces at its end.
     *
     * @return an absolute path, which need not exist, or {@code null} if the text cannot name a file: it is blank, too
     *     long or on a missing drive, or a part that does not exist holds a character that Windows forbids
     */
    public static @Nullable Path resolve(Path directory, String path) {
        return resolve(directory, path, new Spellings());
    }

    /** As {@link #resolve(Path, String)}, but faster over many calls that share {@code spellings}. */
    public static @Nullable Path resolve(Path directory, String path, Spellings spellings) {
        return resolve(directory, path, spellings, System.getenv());
    }

    static @Nullable Path resolve(Path directory, String path, Spellings spellings, Map<String, String> settings) {
        int end = path.indexOf('\0');
        String text = end < 0 ? path : path.substring(0, end);
        try {
            String local = WINDOWS ? text.stripTrailing() : localForm(text, settings);
            if (local == null || local.isBlank() || local.length() > LONGEST) {
                return null;
            }
            Path spelled = directory.resolve(local).toAbsolutePath().normalize();
            return WINDOWS ? spelled : match(spelled, spellings);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** Outside Windows, the file that stands for its device {@code NUL} or {@code CON}. For any other name, {@code null}. */
    public static @Nullable Path device(String name) {
        if (!WINDOWS && name.equalsIgnoreCase("nul")) {
            return Path.of("/dev/null");
        }
        return !WINDOWS && name.equalsIgnoreCase("con") ? Path.of("/dev/tty") : null;
    }

    /** The capital letter of the drive that {@code path} starts with, as in {@code c:\x} or {@code C:}, or else "". */
    public static String driveOf(String path) {
        int start = path.startsWith(VERBATIM_PREFIX) ? VERBATIM_PREFIX.length() : 0;
        if (path.length() < start + 2 || path.charAt(start + 1) != ':') {
            return "";
        }
        char letter = (char) (path.charAt(start) & ~('a' - 'A'));
        return letter >= 'A' && letter <= 'Z' ? String.valueOf(letter) : "";
    }

    private static @Nullable String localForm(String path, Map<String, String> settings) {
        String text = path.startsWith(VERBATIM_PREFIX) ? path.substring(VERBATIM_PREFIX.length()) : path;
        String drive = driveOf(text);
        if (drive.isEmpty()) {
            boolean isShare = text.startsWith("\\\\") || path.startsWith(VERBATIM_PREFIX + "UNC\\");
            return isShare ? null : text.replace('\\', '/');
        }
        String folder = settings.get(DRIVE_SETTING + drive);
        if (folder == null || !folder.startsWith("/")) {
            return null;
        }
        // Normalised on its own, so that ".." stops at the drive's root.
        return folder + Path.of("/", text.substring(2).replace('\\', '/')).normalize();
    }

    private static @Nullable Path match(Path spelled, Spellings spellings) {
        Path folder = spelled;
        for (Path parent = folder.getParent(); parent != null && !exists(folder); parent = folder.getParent()) {
            folder = parent;
        }
        int known = folder.getNameCount();
        for (int i = known; i < spelled.getNameCount(); i++) {
            String name = spelled.getName(i).toString();
            if (i > known && exists(folder.resolve(name))) {
                folder = folder.resolve(name);
                continue;
            }
            String trimmed = withoutPadding(name);
            if (trimmed.isEmpty() || isForbidden(trimmed)) {
                return null;
            }
            folder = spellings.find(folder, trimmed);
        }
        return folder;
    }

    static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    private static String withoutPadding(String name) {
        int end = name.length();
        while (end > 0 && (name.charAt(end - 1) == '.' || name.charAt(end - 1) == ' ')) {
            end--;
        }
        return name.substring(0, end);
    }

    private static boolean isForbidden(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < ' ' || FORBIDDEN.indexOf(name.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
