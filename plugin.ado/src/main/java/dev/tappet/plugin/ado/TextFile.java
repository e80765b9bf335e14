package dev.tappet.plugin.ado;

import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file. What a statement did not change is written back as it was spelled. */
final class TextFile implements Sheets.Sheet {
    private static final long LARGEST = 256 << 20;
    private static final Pattern DECLARED = Pattern.compile("(?:\"([^\"]*)\"|(\\S+))\\s+(\\w+).*");

    /** With a zero in front, or with more digits than a number keeps, it is a code. */
    private static final Pattern NUMBER = Pattern.compile("-?(?=[\\d.]{1,16}$)(0|[1-9]\\d*)(\\.\\d+)?");

    private static final Pattern DATE =
            Pattern.compile("(\\d{4}[-/]\\d\\d[-/]\\d\\d|\\d\\d\\.\\d\\d\\.\\d{4})( \\d\\d:\\d\\d(:\\d\\d)?)?");

    private final Path file;
    private final ConnectionString format;
    private final TextEncoding encoding;
    private final char separator;
    private final String lineEnd;
    private final boolean quotesAll;
    private final boolean hasDecimalComma;

    /** The line with which Excel names the separator, if there is one. */
    private final String preamble;

    private final List<String> heading;

    /** Each row's fields, with their quotes. A deleted row is empty. */
    private final List<List<String>> records = new ArrayList<>();

    private final List<DataType> types = new ArrayList<>();
    private boolean endsWithLineEnd;
    private String stamp;

    TextFile(Path file, ConnectionString format) throws SQLException {
        this.file = file;
        this.format = format;
        this.stamp = stamp();
        byte[] bytes = content(file);
        String text = TextEncoding.read(bytes);
        this.encoding = TextEncoding.detect(bytes, bytes.length, true);
        Matcher declared = Pattern.compile("(?i)sep=(.)\\R").matcher(text);
        this.preamble = declared.lookingAt() ? declared.group() : "";
        this.separator = preamble.isEmpty()
                ? separatorOf(format, text.strip().lines().findFirst().orElse(""))
                : declared.group(1).charAt(0);
        this.lineEnd = text.contains("\r\n") || !text.contains("\n") ? "\r\n" : "\n";
        this.endsWithLineEnd = text.isEmpty() || text.endsWith("\n") || text.endsWith("\r");
        split(text.substring(preamble.length()));
        this.heading = hasHeading(format) && !records.isEmpty() ? records.remove(0) : List.of();
        this.quotesAll = records.stream().flatMap(List::stream).allMatch(field -> field.startsWith("\""));
        this.hasDecimalComma = format.get("decimalsymbol").isEmpty()
                ? separator != ',' && hasField("-?\\d+,(\\d\\d?|\\d{4,})") && !hasField("-?\\d+\\.\\d+")
                : format.get("decimalsymbol").equals(",");
        int width = Math.max(
                heading.size(), records.stream().mapToInt(List::size).max().orElse(0));
        for (int column = 0; column < Math.max(1, width) || declaration(column) != null; column++) {
            types.add(typeOf(column));
        }
    }

    static TextFile create(Path file, ConnectionString format, List<Column> columns) throws SQLException {
        String line = columns.stream()
                .map(column -> quoted(column.name()))
                .collect(Collectors.joining(String.valueOf(separatorOf(format, "")), "", "\r\n"));
        try {
            Files.writeString(file, line, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new SQLException(
                    e instanceof FileAlreadyExistsException ? file + " exists already" : "cannot write " + file, e);
        }
        Map<String, String> settings = new HashMap<>(format.settings());
        settings.put("colnameheader", "True");
        return new TextFile(file, new ConnectionString(settings));
    }

    @Override
    public List<String> headings() {
        return IntStream.range(0, types.size())
                .mapToObj(column -> {
                    Matcher declared = declaration(column);
                    return declared != null
                            ? Objects.requireNonNullElse(declared.group(1), declared.group(2))
                            : column < heading.size() ? unquoted(heading.get(column)) : "";
                })
                .toList();
    }

    @Override
    public Optional<DataType> declaredType(int column) {
        return Optional.of(types.get(column));
    }

    @Override
    public List<List<@Nullable Object>> rows() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (List<String> record : records) {
            List<@Nullable Object> row = new ArrayList<>();
            for (String field : record) {
                row.add(valueOf(field, types.get(row.size())));
            }
            rows.add(row);
        }
        return rows;
    }

    @Override
    public boolean isStale() {
        return !stamp().equals(stamp);
    }

    @Override
    public void store(SortedMap<Integer, List<@Nullable Object>> changed) throws SQLException {
        if (isStale()) {
            throw new SQLException("another program has changed " + file + ", so it was left as it is");
        }
        int known = records.size();
        changed.forEach((place, row) -> {
            while (records.size() <= place) {
                records.add(List.of());
            }
            records.set(place, spelled(row, records.get(place)));
        });
        boolean onlyAdds = changed.firstKey() >= known;
        String text = onlyAdds
                ? (endsWithLineEnd ? "" : lineEnd) + lines(records.subList(known, records.size()))
                : preamble + lines(List.of(heading)) + lines(records);
        byte[] bytes = encoding.encode(text);
        if (!encoding.decode(bytes, 0, bytes.length).equals(text)) {
            throw new SQLException("the encoding of " + file + " lacks a character of the new text");
        }
        try {
            if (AtomicFile.isReadOnly(file)) {
                throw new IOException("it is read-only");
            } else if (onlyAdds) {
                Files.write(file, bytes, StandardOpenOption.APPEND);
            } else {
                AtomicFile.writeEvenIfOpen(file, out -> {
                    out.write(encoding.byteOrderMark());
                    out.write(bytes);
                });
            }
        } catch (IOException e) {
            throw new SQLException("cannot write " + file + ": " + e.getMessage(), e);
        }
        endsWithLineEnd = true;
        stamp = stamp();
    }

    private static byte[] content(Path file) throws SQLException {
        try {
            if (Files.size(file) > LARGEST) {
                throw new SQLException(file + " is larger than 256 MB");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new SQLException(
                    e instanceof NoSuchFileException ? "there is no file " + file : "cannot read " + file, e);
        }
    }

    private static boolean hasHeading(ConnectionString format) {
        return format.isOn("colnameheader", format.isOn("hdr", true));
    }

    /** Where nothing names one, Windows takes that of the user's region. The first line shows which that was. */
    private static char separatorOf(ConnectionString format, String firstLine) throws SQLException {
        String name = format.get("format", "fmt").toLowerCase(Locale.ROOT);
        if (name.equals("fixedlength")) {
            throw new SQLException("files with columns of a fixed width cannot be read here");
        } else if (name.matches("delimited\\(.\\)")) {
            return name.charAt(name.length() - 2);
        }
        String bare = firstLine.replaceAll("\"[^\"]*\"", "");
        return name.equals("tabdelimited")
                ? '\t'
                : Stream.of(',', ';', '\t')
                        .min(Comparator.comparingInt(
                                mark -> bare.replace(mark.toString(), "").length()))
                        .orElseThrow();
    }

    private void split(String text) throws SQLException {
        List<String> record = new ArrayList<>();
        boolean inQuotes = false;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char unit = at < text.length() ? text.charAt(at) : '\n';
            if (unit == '"') {
                inQuotes = !inQuotes && text.substring(start, at).stripLeading().matches("(?s)|\".*");
            } else if (!inQuotes && (unit == separator || unit == '\r' || unit == '\n')) {
                record.add(text.substring(start, at));
                start = at + 1;
                if (unit != separator) {
                    if (record.size() > 1 || !record.get(0).isBlank()) {
                        records.add(record);
                    }
                    record = new ArrayList<>();
                }
            }
        }
        if (inQuotes) {
            throw new SQLException(file + " has a quote that is never closed, in record " + (records.size() + 1));
        }
    }

    private @Nullable Matcher declaration(int column) {
        Matcher declared = DECLARED.matcher(format.get("col" + (column + 1)));
        return declared.matches() ? declared : null;
    }

    private DataType typeOf(int column) {
        Matcher declared = declaration(column);
        if (declared != null) {
            return switch (declared.group(3).toLowerCase(Locale.ROOT)) {
                case "byte", "short", "long", "integer" -> DataType.INTEGER;
                case "single", "double", "float", "currency" -> DataType.DOUBLE;
                case "date", "datetime" -> DataType.DATE;
                default -> DataType.TEXT;
            };
        }
        List<String> fields = records.stream()
                .filter(record -> column < record.size() && !record.get(column).isBlank())
                .map(record -> quotesAll
                        ? unquoted(record.get(column))
                        : record.get(column).strip())
                .filter(field -> !field.isEmpty())
                .toList();
        if (fields.isEmpty()) {
            return DataType.ANY;
        } else if (fields.stream()
                .allMatch(field -> NUMBER.matcher(withPoint(field)).matches())) {
            return fields.stream().anyMatch(field -> withPoint(field).contains("."))
                    ? DataType.DOUBLE
                    : DataType.INTEGER;
        }
        return fields.stream().allMatch(field -> DATE.matcher(field).matches()) ? DataType.DATE : DataType.TEXT;
    }

    private boolean hasField(String form) {
        return records.stream()
                .flatMap(List::stream)
                .map(TextFile::unquoted)
                .anyMatch(Pattern.compile(form).asMatchPredicate());
    }

    private String withPoint(String number) {
        return hasDecimalComma ? number.replace(',', '.') : number;
    }

    private @Nullable Object valueOf(String field, DataType type) {
        String text = unquoted(field);
        if (field.isBlank() || (quotesAll && text.isEmpty())) {
            return null;
        } else if (type == DataType.DATE) {
            return Objects.<Object>requireNonNullElse(DataType.parseDate(text), text);
        }
        boolean isNumber = type == DataType.INTEGER || type == DataType.DOUBLE;
        return isNumber && NUMBER.matcher(withPoint(text)).matches() ? Values.toNumber(withPoint(text)) : text;
    }

    private List<String> spelled(List<@Nullable Object> row, List<String> old) {
        List<String> fields = new ArrayList<>();
        for (Object value : row) {
            int column = fields.size();
            String field = spelled(value);
            boolean isSame = column < old.size() && field.equals(spelled(valueOf(old.get(column), types.get(column))));
            fields.add(isSame ? old.get(column) : field);
        }
        return fields;
    }

    private String spelled(@Nullable Object value) {
        if (value instanceof LocalDateTime time) {
            return DataType.iso(time).replace(" 00:00:00", "");
        } else if (value instanceof Number) {
            String digits = Values.toText(DataType.ANY.toScript(value));
            digits = hasDecimalComma ? digits.replace('.', ',') : digits;
            return digits.indexOf(separator) < 0 ? digits : quoted(digits);
        }
        return value == null ? "" : quoted(Values.toText(DataType.ANY.toScript(value)));
    }

    private String lines(List<List<String>> some) {
        return some.stream()
                .filter(record -> !record.isEmpty())
                .map(record -> String.join(String.valueOf(separator), record) + lineEnd)
                .collect(Collectors.joining());
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    private static String unquoted(String field) {
        String text = field.strip();
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                : text;
    }

    private String stamp() {
        return file.toFile().length() + " " + file.toFile().lastModified();
    }
}
