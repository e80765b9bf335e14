package dev.tappet.cli.testing;

import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one test ended.
 *
 * @param file as the user would spell it
 * @param message why it did not pass, in a line
 * @param output all that it printed, with the report of its error
 */
record TestResult(String file, String name, Kind kind, String message, String output, Duration time) {
    /** A failure is an assertion's. Anything else that goes wrong is an error. */
    enum Kind {
        PASSED,
        FAILURE,
        ERROR
    }

    boolean passed() {
        return kind == Kind.PASSED;
    }

    /** A test's output is shown only if it did not pass. */
    String describe() {
        String heading = (passed() ? "ok    " : "FAIL  ") + file + " " + name + " (" + time.toMillis() + " ms)";
        Stream<String> details = passed() ? Stream.empty() : Stream.concat(output.lines(), Stream.of(""));
        return Stream.concat(Stream.of(heading), details)
                .map(line -> line + System.lineSeparator())
                .collect(Collectors.joining());
    }
}
