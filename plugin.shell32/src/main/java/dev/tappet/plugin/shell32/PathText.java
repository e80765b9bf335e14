package dev.tappet.plugin.shell32;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of a path says by Windows's rules. A slash separates names too, and one at the start is a root. */
final class PathText {
    static final int MAX_PATH = 260;

    private static final Pattern ROOT = Pattern.compile("[A-Za-z]:[\\\\/]|\\\\\\\\[^\\\\]*(\\\\[^\\\\]*)?|/");

    private PathText() {}

    static boolean isSeparator(String path, int index) {
        return index >= 0 && index < path.length() && (path.charAt(index) == '\\' || path.charAt(index) == '/');
    }

    /** The one that a path of this system has, and otherwise Windows's. */
    static String separatorOf(String path) {
        return path.startsWith("/") ? "/" : "\\";
    }

    static boolean hasDrive(String path) {
        return path.length() > 1 && path.charAt(1) == ':';
    }

    /** Such as {@code C:\}, {@code \\server\share} or nothing. */
    static String root(String path) {
        Matcher root = ROOT.matcher(path);
        return root.lookingAt()
                ? root.group()
                : hasDrive(path) ? path.substring(0, 2) : path.startsWith("\\") ? "\\" : "";
    }

    static boolean isRoot(String path) {
        return path.equals("\\") || ROOT.matcher(path).matches();
    }

    /** Where the last name starts. A separator at the end belongs to it. */
    static int nameStart(String path) {
        int start = 0;
        for (int i = 0; i + 1 < path.length(); i++) {
            if ((isSeparator(path, i) || path.charAt(i) == ':') && !isSeparator(path, i + 1)) {
                start = i + 1;
            }
        }
        return start;
    }

    /** Where its dot is, or the end. */
    static int extensionStart(String path) {
        int dot = path.lastIndexOf('.');
        return dot < 0 || path.substring(dot).matches(".*[\\\\/ ].*") ? path.length() : dot;
    }

    /** Where the first space outside quotes is, or the end. */
    static int programEnd(String line) {
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            if (line.charAt(i) == ' ' && !quoted) {
                return i;
            }
        }
        return line.length();
    }

    static String withSeparator(String path) {
        return path.isEmpty() || isSeparator(path, path.length() - 1) ? path : path + separatorOf(path);
    }

    static String withoutName(String path) {
        String root = path.startsWith("\\\\") ? "\\\\" : root(path);
        int last = Math.max(path.lastIndexOf('\\'), path.lastIndexOf('/'));
        return last < root.length() ? root : path.substring(0, last);
    }

    static String unquoted(String path) {
        return path.length() > 1 && path.startsWith("\"") && path.endsWith("\"")
                ? path.substring(1, path.length() - 1)
                : path;
    }

    /** Without {@code .} and {@code ..}. */
    static String canonical(String path) {
        String root = path.startsWith("\\\\") ? root(path) : hasDrive(path) ? path.substring(0, 2) : "";
        String rest = path.substring(root.length());
        boolean absolute = isSeparator(rest, 0) || (rest.isEmpty() && !path.startsWith("\\\\"));
        Deque<String> names = new ArrayDeque<>();
        for (String name : rest.substring(isSeparator(rest, 0) ? 1 : 0).split("[\\\\/]", -1)) {
            if (name.equals("..")) {
                absolute |= names.size() == 1;
                names.pollLast();
            } else if (!name.equals(".")) {
                names.add(name);
            }
        }
        return root + (absolute ? separatorOf(path) : "") + String.join(separatorOf(path), names);
    }

    static String combined(String folder, String more) {
        if (more.isEmpty() || folder.isEmpty() || hasDrive(more) || more.startsWith("\\\\") || more.startsWith("/")) {
            return canonical(more.isEmpty() ? folder : more);
        }
        return canonical(
                isSeparator(more, 0) ? withSeparator(root(folder)) + more.substring(1) : withSeparator(folder) + more);
    }

    /** How long the folders are that two paths begin with. */
    static int commonLength(String first, String second) {
        if (first.startsWith("\\\\") != second.startsWith("\\\\")) {
            return 0;
        }
        int length = 0;
        for (int i = first.startsWith("\\\\") ? 2 : 0; ; i++) {
            if ((i == first.length() || isSeparator(first, i)) && (i == second.length() || isSeparator(second, i))) {
                length = i;
            }
            if (!first.regionMatches(true, i, second, i, 1)) {
                return (length == 2 && hasDrive(first))
                                || (length == 0 && first.startsWith("/") && second.startsWith("/"))
                        ? length + 1
                        : length;
            }
        }
    }

    /** Whether a name fits a pattern with {@code *} and {@code ?}. */
    static boolean matches(String name, String pattern, boolean heedsCase) {
        int star = -1;
        int resume = 0;
        int at = 0;
        for (int i = 0; i < name.length(); ) {
            if (pattern.startsWith("*", at)) {
                star = ++at;
                resume = i;
            } else if (pattern.startsWith("?", at) || pattern.regionMatches(!heedsCase, at, name, i, 1)) {
                at++;
                i++;
            } else if (star < 0) {
                return false;
            } else {
                at = star;
                i = ++resume;
            }
        }
        return pattern.substring(at).replace("*", "").isEmpty();
    }
}
