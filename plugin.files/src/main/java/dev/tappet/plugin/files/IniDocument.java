package dev.tappet.plugin.files;

import dev.tappet.api.text.Collation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lines of an INI file. An edit leaves every other line exactly as it was. */
final class IniDocument {
    private static final int ABSENT = Integer.MIN_VALUE;

    private final List<Line> lines;
    private final String lineEnd;

    IniDocument(String text) {
        lines = split(text);
        lineEnd = lines.isEmpty() || lines.get(0).end.isEmpty() ? "\r\n" : lines.get(0).end;
    }

    List<String> sectionNames() {
        List<String> names = new ArrayList<>();
        for (Line line : lines) {
            if (line.kind == Kind.HEADER && !line.name.isEmpty()) {
                names.add(line.name);
            }
        }
        return names;
    }

    /** The keys and values of the first section with this name, with their quotes and duplicates. */
    List<Map.Entry<String, String>> entries(String section) {
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        int header = headerOf(section);
        for (int i = header + 1; header != ABSENT && isInside(i); i++) {
            if (lines.get(i).kind == Kind.ENTRY) {
                entries.add(Map.entry(lines.get(i).name, lines.get(i).value()));
            }
        }
        return entries;
    }

    @Nullable
    String value(String section, String key) {
        int at = indexOf(section, key);
        return at == ABSENT ? null : lines.get(at).value();
    }

    /** Sets the first such key, or adds it after the section's last. {@code value} may hold line breaks. */
    void put(String section, String key, String value) {
        int at = indexOf(section, key);
        if (at == ABSENT) {
            insert(endOfEntries(headerOrNew(section)), split(key.trim() + "=" + value + lineEnd));
        } else {
            lines.addAll(at, split(lines.remove(at).withValue(value)));
        }
    }

    /** Replaces a section's entries. One that would be new and empty is not added. */
    void putSection(String section, List<String> content) {
        if (!content.isEmpty() || headerOf(section) != ABSENT) {
            List<Line> body = new ArrayList<>();
            for (String text : content) {
                body.addAll(split(text + lineEnd));
            }
            replaceBody(headerOrNew(section), body);
        }
    }

    void remove(String section, String key) {
        int at = indexOf(section, key);
        if (at != ABSENT) {
            lines.remove(at);
        }
    }

    /** Comments after the last entry stay, since they usually introduce the next section. */
    void removeSection(String section) {
        for (int header = headerOf(section); header >= 0; header = headerOf(section)) {
            lines.subList(header, endOfEntries(header)).clear();
        }
    }

    /** Moves a section's lines under another name: in place of that section's entries, or else to the end. */
    void rename(String section, String newName) {
        int header = headerOf(section);
        List<Line> body = new ArrayList<>(lines.subList(header + 1, endOfEntries(header)));
        lines.subList(Math.max(0, header), endOfEntries(header)).clear();
        replaceBody(headerOrNew(newName), body);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (Line line : lines) {
            text.append(line.text).append(line.end);
        }
        return text.toString();
    }

    String lineEnd() {
        return lineEnd;
    }

    /** Whether a line, written as it is, would start a section. */
    static boolean isHeader(String line) {
        return Line.of(line, "").kind == Kind.HEADER;
    }

    private static List<Line> split(String text) {
        List<Line> found = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
            found.add(Line.of(text.substring(start, end), text.substring(end, next)));
            start = next;
        }
        return found;
    }

    /** The keys before the first header belong to the section "", whose header counts as line -1. */
    private int headerOf(String section) {
        String wanted = section.trim();
        for (int i = 0; !wanted.isEmpty() && i < lines.size(); i++) {
            if (lines.get(i).kind == Kind.HEADER && Collation.equalIgnoringCase(lines.get(i).name, wanted)) {
                return i;
            }
        }
        return wanted.isEmpty() ? -1 : ABSENT;
    }

    private int headerOrNew(String section) {
        int header = headerOf(section);
        if (header != ABSENT) {
            return header;
        }
        insert(lines.size(), List.of(Line.of("[" + section.trim() + "]", lineEnd)));
        return lines.size() - 1;
    }

    private int indexOf(String section, String key) {
        String wanted = key.trim();
        int header = headerOf(section);
        for (int i = header + 1; header != ABSENT && isInside(i); i++) {
            if (lines.get(i).kind != Kind.OTHER && Collation.equalIgnoringCase(lines.get(i).name, wanted)) {
                return i;
            }
        }
        return ABSENT;
    }

    private boolean isInside(int index) {
        return index < lines.size() && lines.get(index).kind != Kind.HEADER;
    }

    /** The index after a section's last line that is neither blank nor a comment. */
    private int endOfEntries(int header) {
        int end = header + 1;
        for (int i = end; isInside(i); i++) {
            String text = lines.get(i).text.trim();
            if (lines.get(i).kind == Kind.ENTRY || !(text.isEmpty() || text.startsWith(";") || text.startsWith("#"))) {
                end = i + 1;
            }
        }
        return end;
    }

    private void replaceBody(int header, List<Line> body) {
        lines.subList(header + 1, endOfEntries(header)).clear();
        insert(header + 1, body);
    }

    private void insert(int at, List<Line> added) {
        lines.addAll(at, added);
        for (int i = Math.max(0, at - 1); i < at + added.size(); i++) {
            if (lines.get(i).end.isEmpty()) {
                lines.set(i, Line.of(lines.get(i).text, lineEnd));
            }
        }
    }

    private enum Kind {
        HEADER,
        ENTRY,
        /** A comment with an equals sign, which only a key that starts with a semicolon can reach. */
        DISABLED_ENTRY,
        OTHER
    }

    private record Line(String text, String end, Kind kind, String name) {
        static Line of(String text, String end) {
            String bare = text.trim();
            int close = bare.indexOf(']');
            if (bare.startsWith("[") && close > 0) {
                int comment = bare.indexOf(';', close);
                int last = bare.lastIndexOf(']', comment < 0 ? bare.length() : comment);
                return new Line(text, end, Kind.HEADER, bare.substring(1, last).trim());
            }
            int equals = bare.indexOf('=');
            if (equals < 0) {
                return new Line(text, end, Kind.OTHER, "");
            }
            Kind kind = bare.startsWith(";") ? Kind.DISABLED_ENTRY : Kind.ENTRY;
            return new Line(text, end, kind, bare.substring(0, equals).trim());
        }

        String value() {
            return text.substring(text.indexOf('=') + 1).trim();
        }

        /** Keeps the key's spelling, and the spacing of a file that is laid out as "key = value". */
        String withValue(String value) {
            int equals = text.indexOf('=');
            boolean spaced = text.startsWith(" = ", equals - 1) && !value.startsWith(" ");
            return text.substring(0, equals + (spaced ? 2 : 1)) + value + end;
        }
    }
}
