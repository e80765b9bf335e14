package dev.tappet.plugin.stdlib.file;

import dev.tappet.api.io.ScriptPaths;
import dev.tappet.plugin.stdlib.support.Texts;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** A path as text, split into its drive or server, which may be empty, and the rest. No file is looked at. */
record PathText(String drive, String rest) {
    private static final String SEPARATORS = "\\/";
    private static final String VERBATIM_PREFIX = "\\\\?\\";

    static PathText of(String path) {
        String text = path.startsWith(VERBATIM_PREFIX) ? path.substring(VERBATIM_PREFIX.length()) : path;
        int end = ScriptPaths.driveOf(text).isEmpty() ? 0 : 2;
        if (text.startsWith("\\\\")) {
            int slash = text.indexOf('\\', 2);
            end = slash < 0 ? text.length() : slash;
        }
        return new PathText(text.substring(0, end), text.substring(end));
    }

    static boolean startsWithSeparator(String text) {
        return text.startsWith("\\") || text.startsWith("/");
    }

    static boolean endsWithSeparator(String text) {
        return text.endsWith("\\") || text.endsWith("/");
    }

    static String withoutLastSeparators(String text) {
        int end = text.length();
        while (end > 0 && SEPARATORS.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    boolean isAbsolute() {
        return !drive.isEmpty() || startsWithSeparator(rest);
    }

    /** A path from the root of a system without drives keeps its slashes, so that other programs can use it. */
    String separator() {
        return drive.isEmpty() && File.separatorChar == '/' && isAbsolute() ? "/" : "\\";
    }

    /** This, or if it is relative, the same within {@code base}. */
    PathText within(PathText base) {
        if (isAbsolute()) {
            return drive.isEmpty() ? new PathText(base.drive, rest) : this;
        }
        return rest.isEmpty() || rest.equals(".") ? base : new PathText(base.drive, base.rest + "\\" + rest);
    }

    /** The folders and the file, with {@code .} and {@code ..} resolved. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (String name : Texts.splitAtAny(rest, SEPARATORS)) {
            if (name.equals("..")) {
                if (!names.isEmpty()) {
                    names.remove(names.size() - 1);
                }
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return names;
    }
}
