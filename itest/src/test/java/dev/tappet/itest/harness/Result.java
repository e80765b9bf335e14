package dev.tappet.itest.harness;

import static org.assertj.core.api.Assertions.assertThat;

/** How a command ended. Line ends in its output are {@code \n}. */
public record Result(int exitCode, String out, String err) {
    /** Requires exit code 0. */
    public Result succeeded() {
        assertThat(exitCode).as("the exit code of %s", this).isZero();
        return this;
    }

    /** Requires an exit code, and a message with each of {@code parts} but no Java stack trace. */
    public Result failed(int expectedCode, String... parts) {
        assertThat(exitCode).as("the exit code of %s", this).isEqualTo(expectedCode);
        assertThat(err).contains(parts).doesNotContain("\tat ");
        return this;
    }
}
