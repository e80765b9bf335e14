package dev.tappet.itest.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReportExampleTest {
    private static final Path REPORT = Tappet.CHECKOUT.resolve("examples/report.au3");

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void printsWhatTheReadmeShows() throws IOException {
        String report = tappet.output("run", REPORT);

        assertThat(report).startsWith("SALES BY REGION").endsWith("Total      3025.60\n");
        assertThat(Files.readString(Tappet.CHECKOUT.resolve("README.md"))).contains(report);
    }

    @Test
    void namesALineThatItCannotRead() {
        tappet.write("bad.csv", "header\n2026-03-02,North,Valve,many,2.40\n");

        tappet.run("run", REPORT, "bad.csv").failed(1, "line 2 is not");
    }
}
