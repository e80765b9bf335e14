package dev.tappet.plugin.files;

import dev.tappet.api.host.CommandLines;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.io.Spellings;
import dev.tappet.api.system.Shortcut;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Values;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A shortcut as a launcher of the freedesktop.org Desktop Entry specification. */
final class DesktopEntry {
    static final String EXTENSION = ".desktop";

    private static final String GROUP = "[Desktop Entry]";
    // These keep what the script gave, which the standard keys hold only in translation.
    private static final String TARGET = "X-Tappet-Target";
    private static final String ARGUMENTS = "X-Tappet-Arguments";
    private static final String ICON_NUMBER = "X-Tappet-IconNumber";
    private static final String STATE = "X-Tappet-State";
    private static final String ESCAPED = "\\\n\r\t ";
    private static final String ESCAPES = "\\nrts";

    private DesktopEntry() {}

    /** The launcher that was made in place of a missing NAME.lnk, or else {@code path} itself. */
    static Path standingInFor(Path path, Spellings spellings) {
        String name = Places.nameOf(path);
        int dot = name.length() - ShellLink.EXTENSION.length();
        if (!name.regionMatches(true, dot, ShellLink.EXTENSION, 0, ShellLink.EXTENSION.length())
                || Places.exists(path)) {
            return path;
        }
        Path launcher = spellings.find(Places.parentOf(path), name.substring(0, dot) + EXTENSION);
        return Places.exists(launcher) ? launcher : path;
    }

    /** Writes the launcher for {@code link}, whose name has an extension. {@code opener} is the program for documents. */
    static void write(Places places, Path link, Shortcut shortcut, String opener) throws IOException {
        String fileName = Places.nameOf(link);
        String name = fileName.substring(0, fileName.lastIndexOf('.'));
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("Type", "Application");
        keys.put("Name", name);
        keys.put("Comment", shortcut.description());
        keys.put("Exec", command(shortcut, opener));
        keys.put("Path", local(places, shortcut.folder()));
        keys.put(
                "Icon",
                Places.lastPart(shortcut.icon()).equals(shortcut.icon())
                        ? shortcut.icon()
                        : local(places, shortcut.icon()));
        keys.put(TARGET, shortcut.target());
        keys.put(ARGUMENTS, shortcut.arguments());
        keys.put(ICON_NUMBER, Integer.toString(shortcut.iconNumber()));
        keys.put(STATE, Integer.toString(shortcut.state()));
        StringBuilder text = new StringBuilder(GROUP).append('\n');
        for (Map.Entry<String, String> key : keys.entrySet()) {
            if (!key.getValue().isEmpty()) {
                text.append(key.getKey())
                        .append('=')
                        .append(escape(key.getValue()))
                        .append('\n');
            }
        }
        Path path = link.resolveSibling(name + EXTENSION);
        AtomicFile.update(path, TextEncoding.UTF8.encode(text.toString()));
        // Desktops start only the launchers that are executable.
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(path);
        permissions.add(PosixFilePermission.OWNER_EXECUTE);
        Files.setPosixFilePermissions(path, permissions);
    }

    static Shortcut decode(byte[] content) throws IOException {
        Map<String, String> keys = new HashMap<>();
        boolean inside = false;
        for (String line : TextEncoding.read(content).lines().toList()) {
            int equals = line.indexOf('=');
            if (line.startsWith("[")) {
                inside = line.strip().equals(GROUP);
            } else if (inside && equals > 0) {
                keys.put(
                        line.substring(0, equals).strip(),
                        unescape(line.substring(equals + 1).stripLeading()));
            }
        }
        if (!keys.containsKey("Type")) {
            throw new IOException("not a shortcut");
        }
        String command =
                keys.getOrDefault("Exec", "").replaceAll(" %[a-zA-Z]", "").replace("%%", "%");
        boolean quoted = command.startsWith("\"") && command.indexOf('"', 1) > 0;
        int end = quoted ? command.indexOf('"', 1) : (command + " ").indexOf(' ');
        String program = keys.getOrDefault("URL", command.substring(quoted ? 1 : 0, end));
        String rest = command.substring(Math.min(command.length(), end + 1)).strip();
        return new Shortcut(
                keys.getOrDefault(TARGET, program),
                keys.getOrDefault("Path", ""),
                keys.getOrDefault(ARGUMENTS, keys.containsKey(TARGET) ? "" : rest),
                keys.getOrDefault("Comment", ""),
                keys.getOrDefault("Icon", ""),
                Values.toInt(keys.getOrDefault(ICON_NUMBER, "0")),
                Values.toInt(keys.getOrDefault(STATE, "1")));
    }

    private static String local(Places places, String text) {
        return Objects.toString(places.find(text), text);
    }

    /** Every word is quoted, so that no text of the script's becomes a field code or shell syntax. */
    private static String command(Shortcut shortcut, String opener) {
        String target = shortcut.target();
        File file = new File(target);
        List<String> words = new ArrayList<>();
        if (target.toLowerCase(Locale.ROOT).endsWith(".au3")) {
            words.addAll(List.of(System.getProperty("tappet.command", "tappet"), "run"));
        } else if (target.contains("://") || file.isDirectory() || (file.isFile() && !file.canExecute())) {
            words.add(opener);
        }
        words.add(target);
        words.addAll(CommandLines.split(shortcut.arguments()));
        words.replaceAll(word -> '"' + word.replaceAll("[\"`$\\\\]", "\\\\$0").replace("%", "%%") + '"');
        return String.join(" ", words);
    }

    private static String escape(String value) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            char unit = value.charAt(i);
            int index = unit == ' ' && text.length() > 0 ? -1 : ESCAPED.indexOf(unit);
            if (index >= 0) {
                text.append('\\').append(ESCAPES.charAt(index));
            } else if (unit >= ' ') {
                text.append(unit);
            }
        }
        return text.toString();
    }

    private static String unescape(String value) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < value.length()) {
            int index =
                    value.charAt(at) == '\\' && at + 1 < value.length() ? ESCAPES.indexOf(value.charAt(at + 1)) : -1;
            text.append(index < 0 ? value.charAt(at) : ESCAPED.charAt(index));
            at += index < 0 ? 1 : 2;
        }
        return text.toString();
    }
}
