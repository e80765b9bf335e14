package dev.tappet.plugin.gui.dialog;

import dev.tappet.plugin.gui.form.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One entry of a file dialog's filter, such as "Text (*.txt;*.log)". */
public record FileMask(String description, List<String> patterns) {
    private static final Pattern ENTRY = Pattern.compile(".*\\((.*)\\)\\s*");

    /** The entries that | joins. Empty if one has no patterns in parentheses. */
    public static List<FileMask> parse(String filter) {
        List<FileMask> masks = new ArrayList<>();
        for (String entry : Element.split(filter.isBlank() ? "All files (*.*)" : filter, "|")) {
            Matcher parts = ENTRY.matcher(entry);
            if (parts.matches()) {
                masks.add(new FileMask(
                        entry.strip(),
                        Element.split(parts.group(1), ";").stream()
                                .map(String::strip)
                                .toList()));
            } else if (!entry.isBlank()) {
                return List.of();
            }
        }
        return masks;
    }

    boolean matches(String name) {
        return patterns.stream()
                .anyMatch(pattern -> pattern.equals("*.*")
                        || name.matches("(?isu)"
                                + Pattern.quote(pattern)
                                        .replace("*", "\\E.*\\Q")
                                        .replace("?", "\\E.\\Q")));
    }

    /** A name with no extension gets that of the first pattern, if that names one. */
    String completed(String name) {
        return !name.contains(".") && patterns.get(0).matches("\\*\\.\\w+")
                ? name + patterns.get(0).substring(1)
                : name;
    }
}
