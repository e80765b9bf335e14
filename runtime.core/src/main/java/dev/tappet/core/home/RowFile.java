package dev.tappet.core.home;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.io.AtomicFile;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A stored table in UTF-8: a line with the format's name and version, then rows of tab-separated fields. In a field,
 * {@code %}, tab and line ends are written as {@code %} and two hexadecimal digits.
 */
public final class RowFile {
    private static final String SPECIAL = "%\t\n\r";
    private static final List<String> ESCAPES = List.of("%25", "%09", "%0A", "%0D");

    private final Path file;
    private final String format;
    private final int version;

    public RowFile(Path file, String format, int version) {
        this.file = file;
        this.format = format;
        this.version = version;
    }

    /** The rows, of which a missing file has none. */
    public List<List<String>> read() {
        if (!file.toFile().exists()) {
            return List.of();
        }
        String text;
        // Not a channel, which a script's thread would close by being interrupted.
        try (InputStream in = new FileInputStream(file.toFile())) {
            text = new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw Problems.cannot("read " + file, e);
        }
        List<List<String>> rows = new ArrayList<>();
        for (String line : text.replace("\uFEFF", "").replace("\r", "").split("\n", -1)) {
            if (!line.isEmpty()) {
                rows.add(fields(line));
            }
        }
        requireFormat(rows.isEmpty() ? List.of() : rows.remove(0));
        return rows;
    }

    public void write(List<List<String>> rows) {
        StringBuilder text = new StringBuilder(format + "\t" + version + "\n");
        for (List<String> row : rows) {
            text.append(row.stream().map(RowFile::escape).collect(Collectors.joining("\t")))
                    .append('\n');
        }
        try {
            AtomicFile.write(file, stream -> stream.write(text.toString().getBytes(UTF_8)));
        } catch (IOException e) {
            throw Problems.cannot("write " + file, e);
        }
    }

    /** The failure for a row that makes no sense. */
    public CommandException damaged(List<String> row) {
        return new CommandException(file + " is damaged at \"" + String.join(" ", row) + "\"; mend or delete it");
    }

    private void requireFormat(List<String> header) {
        try {
            if (header.size() != 2 || !header.get(0).equals(format)) {
                throw damaged(header);
            }
            if (Integer.parseInt(header.get(1)) > version) {
                throw new CommandException(file + " is in format " + header.get(1) + ", from a newer Tappet; this one"
                        + " reads format " + version + ". Upgrade Tappet, or use another TAPPET_HOME");
            }
        } catch (NumberFormatException e) {
            throw damaged(header);
        }
    }

    private static List<String> fields(String line) {
        String[] fields = line.split("\t", -1);
        for (int i = 0; i < fields.length; i++) {
            for (int j = SPECIAL.length() - 1; j >= 0; j--) {
                fields[i] = fields[i].replace(ESCAPES.get(j), SPECIAL.substring(j, j + 1));
            }
        }
        return List.of(fields);
    }

    private static String escape(String field) {
        String escaped = field;
        for (int i = 0; i < SPECIAL.length(); i++) {
            escaped = escaped.replace(SPECIAL.substring(i, i + 1), ESCAPES.get(i));
        }
        return escaped;
    }
}
