package dev.tappet.plugin.jobs;

import dev.tappet.api.text.JsonText;
import dev.tappet.plugin.jobs.model.Summary;
import dev.tappet.plugin.jobs.temporal.Job;
import java.io.PrintStream;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints records, which are maps in the order of their fields, for people or as JSON. What is not known is left out. */
record Printer(PrintStream out, boolean json) {
    private static final int WIDEST_PADDING = 60;

    /** Takes names and values in turn. */
    static Map<String, Object> record(@Nullable Object... fields) {
        Map<String, Object> record = new LinkedHashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            Object value = fields[i + 1];
            if (value != null && !value.equals("")) {
                record.put(String.valueOf(fields[i]), value instanceof Enum ? value.toString() : value);
            }
        }
        return record;
    }

    /** For people the error has its place in it. */
    Map<String, Object> fields(Summary summary) {
        return record(
                "state",
                summary.state(),
                "exitCode",
                summary.exitCode(),
                "error",
                json ? summary.error() : summary.problem(),
                "file",
                json ? summary.file() : null,
                "line",
                json && summary.line() > 0 ? summary.line() : null,
                "result",
                summary.result(),
                "worker",
                summary.worker(),
                "attempt",
                summary.attempt() == 0 ? null : summary.attempt());
    }

    Map<String, Object> fields(Job job, Summary summary) {
        Map<String, Object> fields = record(
                "id", job.id(),
                "script", job.script(),
                "queue", job.queue(),
                "submitted", time(job.submitted()),
                "ended", time(job.closed()));
        fields.putAll(fields(summary));
        return fields;
    }

    void one(Map<String, Object> record) {
        if (json) {
            out.println(JsonText.of(record));
            return;
        }
        List<List<String>> lines = new ArrayList<>();
        record.forEach((name, value) -> {
            String label = words(name).substring(0, 1).toUpperCase(Locale.ROOT)
                    + words(name).substring(1) + ":";
            for (Object each : value instanceof List<?> several ? several : List.of(value)) {
                lines.add(List.of(label, plain(each)));
            }
        });
        align(lines);
    }

    /** People get these columns, and JSON has all. */
    void table(List<Map<String, Object>> records, String... columns) {
        if (json) {
            out.println(JsonText.of(records));
            return;
        }
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(columns).stream()
                .map(name -> words(name).toUpperCase(Locale.ROOT))
                .toList());
        records.forEach(record -> lines.add(List.of(columns).stream()
                .map(name -> plain(record.getOrDefault(name, "")))
                .toList()));
        align(lines);
    }

    private @Nullable String time(@Nullable Instant instant) {
        if (instant == null) {
            return null;
        }
        return json
                ? instant.truncatedTo(ChronoUnit.MILLIS).toString()
                : DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").format(instant.atZone(ZoneId.systemDefault()));
    }

    private void align(List<List<String>> lines) {
        int[] widths = IntStream.range(0, lines.get(0).size())
                .map(i -> lines.stream()
                        .mapToInt(line -> line.get(i).length())
                        .filter(width -> width <= WIDEST_PADDING)
                        .max()
                        .orElse(1))
                .toArray();
        out.print(lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                        .mapToObj(i -> line.get(i)
                                + " ".repeat(Math.max(0, widths[i] - line.get(i).length())))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n", "", "\n")));
    }

    private static String words(String name) {
        return name.replaceAll("(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
    }

    /** A job's text must not drive the terminal. */
    static String plain(Object value) {
        return value.toString().replaceAll("\\p{Cc}", " ");
    }
}
