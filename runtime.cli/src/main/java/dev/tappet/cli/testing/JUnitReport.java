package dev.tappet.cli.testing;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes results in the XML that build servers read, with a suite for each file. */
final class JUnitReport {
    private JUnitReport() {}

    static String of(List<TestResult> results) {
        StringBuilder xml =
                new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + totals(results) + ">\n");
        results.stream()
                .collect(Collectors.groupingBy(TestResult::file, LinkedHashMap::new, Collectors.toList()))
                .forEach((file, tests) -> xml.append("  <testsuite" + attribute("name", file) + totals(tests) + ">\n")
                        .append(tests.stream().map(JUnitReport::testCase).collect(Collectors.joining()))
                        .append("  </testsuite>\n"));
        return xml.append("</testsuites>\n").toString();
    }

    private static String testCase(TestResult test) {
        String element = test.passed() ? "system-out" : test.kind().name().toLowerCase(Locale.ROOT);
        String detail = "<" + element + (test.passed() ? "" : attribute("message", test.message())) + ">"
                + escape(test.output()) + "</" + element + ">";
        return "    <testcase" + attribute("name", test.name()) + attribute("classname", test.file())
                + attribute("time", seconds(test.time()))
                + (test.output().isEmpty() ? "/>\n" : ">" + detail + "</testcase>\n");
    }

    private static String totals(List<TestResult> tests) {
        return attribute("tests", tests.size())
                + attribute("failures", count(tests, TestResult.Kind.FAILURE))
                + attribute("errors", count(tests, TestResult.Kind.ERROR))
                + attribute(
                        "time", seconds(tests.stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus)));
    }

    private static long count(List<TestResult> tests, TestResult.Kind kind) {
        return tests.stream().filter(test -> test.kind() == kind).count();
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0);
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + escape(value.toString()).replace("\"", "&quot;") + '"';
    }

    /** XML has no way at all to write most control characters, and the JDK's writer would pass them on. */
    private static String escape(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
