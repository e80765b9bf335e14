package dev.tappet.platform.posix;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The folders of the XDG Base Directory and user-dirs conventions. */
final class UserDirectories {
    private static final String HOME = "$HOME";

    private UserDirectories() {}

    static String home(ScriptContext context) {
        return HostService.variable(context, "HOME", System.getProperty("user.home"));
    }

    /** What is moved there must not depend on the working folder. */
    static String trash(ScriptContext context) {
        String data = data(context);
        return (data.startsWith("/") ? data : System.getProperty("user.home") + "/.local/share") + "/Trash";
    }

    static String config(ScriptContext context) {
        return base(context, "XDG_CONFIG_HOME", "/.config");
    }

    static String data(ScriptContext context) {
        return base(context, "XDG_DATA_HOME", "/.local/share");
    }

    /** The folder that {@code user-dirs.dirs} gives for {@code key}, or else {@code usual} in the home folder. */
    static String named(ScriptContext context, String key, String usual) {
        String home = home(context);
        String found = home + "/" + usual;
        String start = key + "=\"";
        for (String line : settings(context).lines().map(String::strip).toList()) {
            if (line.startsWith(start) && line.length() > start.length() && line.endsWith("\"")) {
                String folder = line.substring(start.length(), line.length() - 1);
                if (folder.startsWith(HOME)) {
                    found = home + unescape(folder.substring(HOME.length()));
                } else if (folder.startsWith("/")) {
                    found = unescape(folder);
                }
            }
        }
        return withoutFinalSlash(found);
    }

    private static String withoutFinalSlash(String folder) {
        boolean slashed = folder.length() > 1 && folder.endsWith("/");
        return slashed ? folder.substring(0, folder.length() - 1) : folder;
    }

    private static String base(ScriptContext context, String variable, String usual) {
        String folder = HostService.variable(context, variable, "");
        // The specification has relative paths ignored.
        return folder.startsWith("/") ? withoutFinalSlash(folder) : home(context) + usual;
    }

    private static String settings(ScriptContext context) {
        try {
            return TextEncoding.read(Files.readAllBytes(Path.of(config(context), "user-dirs.dirs")));
        } catch (IOException | InvalidPathException e) {
            // Servers have no such file, and use the usual names.
            return "";
        }
    }

    private static String unescape(String quoted) {
        return quoted.replaceAll("\\\\(.)", "$1");
    }
}
