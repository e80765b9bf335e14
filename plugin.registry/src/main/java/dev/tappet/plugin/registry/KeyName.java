package dev.tappet.plugin.registry;

import dev.tappet.api.system.RegistryService.Root;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A key as scripts name it: {@code \\computer\HKLM64\path}, of which only the root is required. */
record KeyName(String computer, Root root, String path) {
    private static final Pattern FORM =
            Pattern.compile("(?is)(?:\\\\\\\\([^\\\\]+)\\\\)?([a-z_]+)(?:64)?(?:\\\\+(.*?)\\\\*)?");

    /** Empty if it starts with no root. */
    static Optional<KeyName> parse(String text) {
        Matcher parts = FORM.matcher(text);
        // Windows would take a zero character for the end, and so reach a key above the one that was named.
        if (text.indexOf('\0') >= 0 || !parts.matches()) {
            return Optional.empty();
        }
        Root root = switch (parts.group(2).toUpperCase(Locale.ROOT)) {
            case "HKCR", "HKEY_CLASSES_ROOT" -> Root.CLASSES_ROOT;
            case "HKCU", "HKEY_CURRENT_USER" -> Root.CURRENT_USER;
            case "HKLM", "HKEY_LOCAL_MACHINE" -> Root.LOCAL_MACHINE;
            case "HKU", "HKEY_USERS" -> Root.USERS;
            case "HKCC", "HKEY_CURRENT_CONFIG" -> Root.CURRENT_CONFIG;
            default -> null;
        };
        return Optional.ofNullable(root)
                .map(found -> new KeyName(
                        Objects.requireNonNullElse(parts.group(1), ""),
                        found,
                        Objects.requireNonNullElse(parts.group(3), "")));
    }

    /** As regedit writes it. */
    String fullName() {
        return join("HKEY_" + root, path);
    }

    /** Empty names are dropped, as Windows drops them. */
    static String join(String key, String path) {
        return path.isEmpty() ? key : key + "\\" + String.join("\\", split(path));
    }

    static List<String> split(String path) {
        List<String> names = new ArrayList<>();
        for (StringTokenizer each = new StringTokenizer(path, "\\"); each.hasMoreTokens(); ) {
            names.add(each.nextToken());
        }
        return names;
    }
}
