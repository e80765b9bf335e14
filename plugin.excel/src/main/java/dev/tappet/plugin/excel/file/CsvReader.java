package dev.tappet.plugin.excel.file;

import dev.tappet.plugin.excel.book.Sheet;
import dev.tappet.plugin.excel.grid.ExcelError;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a table of text into a sheet, and notes all that it takes to write the same again. */
final class CsvReader {
    private static final Pattern HEAD = Pattern.compile("(?i)\uFEFF?(?:\"?sep=(.)\"?\\R)?");
    private static final Pattern ONLY_A_DECIMAL = Pattern.compile("[-+]?\\d+,0\\d+|.*\\d\\.\\d{3},\\d+");
    private static final int SAMPLE = 1 << 16;

    private final Sheet sheet;
    private final TextOptions options;
    private final Consumer<String> warn;

    CsvReader(Sheet sheet, TextOptions options, Consumer<String> warn) {
        this.sheet = sheet;
        this.options = options;
        this.warn = warn;
    }

    Dialect read(CsvText file, char usualSeparator) {
        String all = file.text();
        // DOS ends a file with Ctrl-Z, and some programs pad it with NULs.
        int end = all.length();
        while (end > 0 && (all.charAt(end - 1) == 0x1A || all.charAt(end - 1) == 0)) {
            end--;
        }
        MatchResult head = HEAD.matcher(all).results().findFirst().orElseThrow();
        String text = all.substring(head.end(), end);
        requireText(text);
        file.doubts().forEach(warn);
        String separators = head.group(1) != null
                ? head.group(1)
                : options.separators().isEmpty() ? separatorOf(text, usualSeparator) : options.separators();
        Fields fields = new Fields(
                sheet, () -> new Records(text, separators, options), options, separators.contains(";"), warn);
        CsvWriter writer = new CsvWriter(
                sheet, new Dialect(separators.charAt(0), fields.decimalComma(), file.encoding(), null), true);
        Records records = new Records(text, separators, options);
        Set<Integer> widths = new HashSet<>();
        Map<Integer, String> oddEnds = new HashMap<>();
        String lineEnd = "\r\n";
        for (int row = 0; records.hasNext(); row++) {
            List<Field> line = records.next();
            fields.store(row, line, writer::toRemember);
            widths.add(line.size());
            if (!records.lineEnd().isEmpty() && !records.lineEnd().equals(lineEnd)) {
                if (row == 0) {
                    lineEnd = records.lineEnd();
                } else {
                    oddEnds.put(row, records.lineEnd());
                }
            }
        }
        Dialect.Layout layout = new Dialect.Layout(
                head.group(),
                lineEnd,
                (widths.isEmpty() ? "" : records.lineEnd()) + all.substring(end),
                widths.size() > 1,
                oddEnds);
        return new Dialect(
                separators.charAt(0),
                fields.decimalComma(),
                file.encoding(),
                options.starts().isEmpty() ? layout : null);
    }

    private void requireText(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        long controls = sample.chars()
                .filter(unit -> unit < '\t' || (unit > '\r' && unit < 0x1A))
                .count();
        if (controls > 2 + sample.length() / 20) {
            throw new ExcelError("it is neither a workbook nor text");
        } else if (text.indexOf('\0') >= 0) {
            warn.accept(
                    "line " + text.substring(0, text.indexOf('\0') + 1).lines().count()
                            + " has a NUL character, which is left out");
        }
    }

    /** Where every line with a comma is one number, the file may have a single column. */
    private String separatorOf(String text, char usual) {
        char separator = Records.separatorOf(text, usual);
        Predicate<String> hasComma = line -> line.contains(",");
        if (separator != ','
                || text.indexOf(',') < 0
                || !text.lines().filter(hasComma).allMatch(line -> Fields.isNumber(line.strip()))) {
            return String.valueOf(separator);
        } else if (text.lines()
                .anyMatch(line -> !line.isBlank()
                        && (!hasComma.test(line) || ONLY_A_DECIMAL.matcher(line).matches()))) {
            return ";";
        } else if (text.lines().allMatch(line -> line.isBlank() || line.strip().matches("[-+]?\\d+,\\d+"))) {
            warn.accept(
                    "a line such as " + text.strip().lines().findFirst().orElseThrow()
                            + " is read as two fields, but may be one number with a decimal comma; _Excel_BookOpenText can say which");
        }
        return ",";
    }
}
