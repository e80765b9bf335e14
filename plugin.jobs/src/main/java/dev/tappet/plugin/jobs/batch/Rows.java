package dev.tappet.plugin.jobs.batch;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.text.Spelling;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.plugin.jobs.model.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file. Where it could be read in two ways it is refused, since each row is a job that cannot be taken back.
 *
 * @param columns the header's names as {@link #nameOf} spells them, or else the columns' numbers
 */
public record Rows(List<String> columns, List<Row> rows) {
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_MEGABYTES = 64;
    private static final int SAMPLE = 50;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?(?=\\R)");
    private static final Pattern VALUE =
            Pattern.compile("[^\\p{L}]*\\d[^\\p{L}]*|\\S+@\\S+\\.\\S+|\\p{L}+[-/_]?\\d{3,}.*");

    /** The fields of one row, and the line of the file on which it ends. */
    public record Row(long line, List<String> fields) {
        private int filled() {
            return (int) fields.stream().filter(field -> !field.isBlank()).count();
        }

        /** Without the empty fields at its end, which spreadsheets add. */
        private int width() {
            return IntStream.range(0, fields.size())
                            .filter(i -> !fields.get(i).isBlank())
                            .max()
                            .orElse(-1)
                    + 1;
        }
    }

    /**
     * Reads a file in whichever encoding and with whichever separator it was saved.
     *
     * @param header whether the first row names the columns, or {@code null} to take that unless it looks like data
     */
    public static Rows read(Path file, @Nullable Boolean header, Consumer<String> warnings) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((MOST_MEGABYTES << 20) + 1);
        } catch (IOException e) {
            throw Problems.cannot("read " + file, e);
        }
        try {
            if (bytes.length > MOST_MEGABYTES << 20) {
                throw new CommandException("it is larger than " + MOST_MEGABYTES + " MB; split it");
            }
            return parse(TextEncoding.read(bytes), header, warnings);
        } catch (CommandException e) {
            throw new CommandException("cannot use " + file.getFileName() + ": " + e.getMessage(), e);
        }
    }

    static Rows parse(String whole, @Nullable Boolean header, Consumer<String> warnings) {
        // DOS ends a file with Ctrl+Z, and some programs pad it with NULs.
        String text = whole.replaceFirst("(?<![\\x00\\x1A])[\\x00\\x1A]++\\z", "");
        if (text.indexOf('\0') >= 0) {
            throw new CommandException("it is not text; save a workbook as CSV first");
        }
        Matcher declared = DECLARED.matcher(text);
        List<Row> all = declared.lookingAt()
                ? records(text.substring(declared.end()), declared.group(1).charAt(0), MOST_ROWS + SAMPLE)
                : records(text, separatorOf(text), MOST_ROWS + SAMPLE);
        boolean hasHeader = !Boolean.FALSE.equals(header);
        int first = hasHeader ? headerOf(all) : 0;
        all.subList(0, first)
                .forEach(title -> warnings.accept("line " + title.line() + " is taken for a title, and is no job"));
        List<Row> body = all.subList(Math.min(all.size(), hasHeader ? first + 1 : 0), all.size());
        if (body.isEmpty()) {
            throw new CommandException(
                    all.isEmpty()
                            ? "it is empty"
                            : "it has no row below its header; if it has no header, add --no-header");
        } else if (body.size() > MOST_ROWS) {
            throw new CommandException("it has more than 100,000 rows; split it");
        }
        List<String> columns = hasHeader
                ? names(all.get(first), header == null)
                : IntStream.rangeClosed(
                                1, body.stream().mapToInt(Row::width).max().orElse(0))
                        .mapToObj(String::valueOf)
                        .toList();
        return new Rows(
                columns,
                body.stream().map(row -> fitted(row, columns, hasHeader)).toList());
    }

    /** The place of a column that the user has named. */
    public int indexOf(String column) {
        int index = columns.indexOf(nameOf(column));
        if (index < 0) {
            String nearest = Spelling.nearest(nameOf(column), columns);
            throw new CommandException("there is no column " + column
                    + (nearest == null
                            ? "; there are " + String.join(", ", columns)
                            : " (did you mean " + nearest + "?)"));
        }
        return index;
    }

    /** As it stands in the name of a variable. */
    private static String nameOf(String heading) {
        return heading.replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '_')
                .toUpperCase(Locale.ROOT);
    }

    /** The one that splits the most lines alike, and of those that tie the one that is rarest within a field. */
    private static char separatorOf(String text) {
        return "\t;|,"
                .chars()
                .mapToObj(each -> (char) each)
                .max(Comparator.<Character>comparingLong(each -> fit(text, each))
                        .thenComparing(each -> each == ',' && fit(text, each) == 0))
                .orElseThrow();
    }

    /** How many of the first rows have as many fields as the first that has several. */
    private static long fit(String text, char separator) {
        try {
            List<Row> sample = records(text, separator, SAMPLE);
            int width =
                    sample.isEmpty() ? 0 : sample.get(headerOf(sample)).fields().size();
            return width < 2
                    ? 0
                    : sample.stream()
                            .filter(row -> row.fields().size() == width)
                            .count();
        } catch (CommandException e) {
            return 0;
        }
    }

    /** The first row, unless the table is wide and that has a single field, as a title has. */
    private static int headerOf(List<Row> rows) {
        List<Row> sample = rows.subList(0, Math.min(rows.size(), SAMPLE));
        int first = IntStream.range(0, sample.size())
                .filter(i -> sample.get(i).filled() > 1)
                .findFirst()
                .orElse(0);
        long wide = sample.stream()
                .skip(first)
                .filter(row -> row.fields().size() > 1)
                .count();
        return first + 1 < sample.size() && wide * 2 > sample.size() - first ? first : 0;
    }

    private static List<Row> records(String text, char separator, int most) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                // A cell's line ends are those of whichever program saved it last.
                Row row = new Row(
                        parser.getCurrentLineNumber(),
                        record.stream()
                                .map(field -> field.replace("\r\n", "\n").replace('\r', '\n'))
                                .toList());
                if (row.filled() > 0 && rows.add(row) && rows.size() == most) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            long line = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
            throw new CommandException("a quote on or after line " + line + " is not closed, or has text after it", e);
        }
        return rows;
    }

    private static List<String> names(Row header, boolean isGuess) {
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String heading : header.fields().subList(0, header.width())) {
            if (isGuess && VALUE.matcher(heading).matches()) {
                throw new CommandException("line " + header.line() + " should name the columns, but \"" + heading
                        + "\" looks like data; say which it is with --header or --no-header");
            }
            String name = nameOf(heading);
            names.add(name.isEmpty() || !seen.add(name) ? String.valueOf(names.size() + 1) : name);
        }
        return names;
    }

    private static Row fitted(Row row, List<String> columns, boolean hasHeader) {
        if (row.width() > columns.size() || row.fields().size() < columns.size()) {
            throw new CommandException(
                    "line " + row.line() + " has " + row.fields().size() + " field(s), but "
                            + (hasHeader ? "the header has " : "another has ") + columns.size());
        } else if (hasHeader
                && row.fields().stream()
                        .limit(columns.size())
                        .map(Rows::nameOf)
                        .toList()
                        .equals(columns)) {
            throw new CommandException("line " + row.line() + " repeats the header; remove it");
        }
        return new Row(row.line(), row.fields().subList(0, columns.size()));
    }
}
