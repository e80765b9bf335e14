package dev.tappet.plugin.objects;

import java.io.File;

/** Takes paths apart as text, with either slash. */
final class PathText {
    private PathText() {}

    static String join(String folder, String name) {
        if (folder.isEmpty() || name.isEmpty() || folder.endsWith(":")) {
            return folder + name;
        }
        String rest = isSeparator(name.charAt(0)) ? name.substring(1) : name;
        char separator = folder.contains("\\") ? '\\' : File.separatorChar;
        return (endsWithSeparator(folder) ? folder : folder + separator) + rest;
    }

    static String name(String path) {
        String trimmed = trimmed(path);
        return trimmed.substring(
                Math.max(lastSeparator(trimmed) + 1, drive(trimmed).length()));
    }

    static String parent(String path) {
        String trimmed = trimmed(path);
        int separator = lastSeparator(trimmed);
        return separator < 0
                ? ""
                : trimmed.substring(0, separator == drive(trimmed).length() ? separator + 1 : separator);
    }

    static String base(String path) {
        String name = name(path);
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    static String extension(String path) {
        String name = name(path);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    static String drive(String path) {
        return path.length() >= 2 && path.charAt(1) == ':' ? path.substring(0, 2) : "";
    }

    static boolean endsWithSeparator(String path) {
        return !path.isEmpty() && isSeparator(path.charAt(path.length() - 1));
    }

    private static String trimmed(String path) {
        String trimmed = path;
        while (endsWithSeparator(trimmed)) {
            trimmed = trimmed.substring(0, trimmed.length() - 1);
        }
        return trimmed;
    }

    private static int lastSeparator(String path) {
        return Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    }

    private static boolean isSeparator(char character) {
        return character == '/' || character == '\\';
    }
}
