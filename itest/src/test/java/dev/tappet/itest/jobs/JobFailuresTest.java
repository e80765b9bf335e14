package dev.tappet.itest.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Workers and servers that end, politely or not. */
@Tag("full")
class JobFailuresTest {
    @RegisterExtension
    static final Farm FARM = new Farm();

    private static final Tappet TAPPET = FARM.tappet;
    private static final int JOBS = 1_000;

    @Test
    void aThousandJobsOutliveAKilledWorkerAndAKilledServer() {
        // Once this file is there, the doomed worker's jobs do their work and then hang, so that it dies with two in
        // hand.
        TAPPET.write("trial.au3", Farm.BOOKING + """
                If EnvGet("DOOMED") And FileExists(EnvGet("DOOMED")) Then
                    FileWrite(EnvGet("DOOMED") & "-hanging", "x")
                    Sleep(600000)
                EndIf
                """);
        TAPPET.write(
                "rows.csv",
                IntStream.range(0, JOBS).mapToObj(n -> n + "\n").collect(Collectors.joining("", "invoice\n", "")));
        Running doomed = TAPPET.startProgram(
                "env", "DOOMED=" + TAPPET.folder().resolve("doom"), Tappet.COMMAND, "worker", "--slots", 2);
        List<Running> workers = List.of(FARM.worker("--slots", 2), FARM.worker("--slots", 2));
        doomed.awaitOutput("takes jobs");
        Running batch = TAPPET.start("job", "submit", "--json", "--each", "rows.csv", "trial.au3")
                .awaitError("Starting");

        awaitBookings(JOBS / 10);
        FARM.touch("doom");
        Await.until(() -> TAPPET.folder().resolve("doom-hanging").toFile().length() == 2, () -> "two jobs to hang");
        List<ProcessHandle> runners =
                ProcessHandle.of(doomed.pid()).orElseThrow().children().toList();
        doomed.signal("KILL").awaitExit();
        Await.until(() -> runners.stream().noneMatch(JobFailuresTest::isAtWork), () -> "its scripts to end with it");
        awaitBookings(JOBS / 2);
        FARM.server.kill();
        FARM.startServer();
        awaitBookings(JOBS);

        JsonNode rows = Farm.parse(
                batch.awaitExit().failed(1, "998 succeeded, 2 unknown").out());
        assertThat(IntStream.range(0, JOBS).mapToLong(FARM::bookings)).containsOnly(1L);
        List<JsonNode> unknown = new ArrayList<>();
        rows.forEach(row -> {
            if (row.path("state").asText().equals("unknown")) {
                unknown.add(row);
            } else {
                assertThat(row.path("result").asText())
                        .isEqualTo("booked " + row.path("fields").get(0).asText());
            }
        });
        assertThat(unknown).allMatch(row -> row.path("worker").asText().startsWith(doomed.pid() + "@"));
        assertThat(FARM.run("job submit --each rows.csv --retry-failed --no-wait trial.au3"))
                .contains("0 started, 0 retried, 1000 submitted before");
        assertThat(FARM.run("job retry --wait " + unknown.get(0).path("id").asText()))
                .startsWith("booked");
        assertThat(unknown.stream()
                        .map(row -> FARM.bookings(row.path("fields").get(0).asText())))
                .containsExactly(2L, 1L);
        Farm.eventually(
                "a list of them all", () -> states("tappet").equals(Map.of("succeeded", JOBS - 1, "unknown", 1)));
        workers.forEach(Running::kill);
    }

    /** What each takes is mostly the wait for a silent worker, so they share one outage. */
    @Test
    void anOutageLosesNoResultAndMakesUpForNoTimeUnlessAsked() {
        TAPPET.write("long.au3", Farm.BOOKING + FARM.waitingFor("outage") + "ConsoleWrite('ended unheard')");
        TAPPET.write("longer.au3", Farm.BOOKING + FARM.waitingFor("return"));
        Running patient = FARM.worker("--queue", "patient", "--slots", 2);
        Running last = FARM.worker("--queue", "last", "--slots", 2);
        FARM.run("job submit --queue patient --retries 1 --id long long.au3 long");
        FARM.run("job submit --queue patient --retries 1 --id longer longer.au3 longer");
        FARM.run("job submit --queue last --id lost longer.au3 lost");
        FARM.run("job submit --queue last --retries 1 --id repeated longer.au3 repeated");
        Farm.eventually(
                "four starts",
                () -> List.of("long", "longer", "lost", "repeated").stream()
                        .allMatch(name -> FARM.bookings(name) == 1));
        Instant due = Instant.now().plusSeconds(5);
        String add =
                "job schedule add --queue unserved --zone UTC --cron '" + due.getEpochSecond() % 60 + " * * * * * *' ";
        FARM.run(add + "--name missed book.au3\n" + add + "--name late --catch-up 1h book.au3");

        last.kill();
        FARM.server.kill();
        assertThat(Instant.now()).as("the server's end").isBefore(due);
        FARM.touch("outage");
        patient.awaitOutput("Waiting: cannot reach the server");
        Await.until(() -> Instant.now().isAfter(due.plusSeconds(11)), () -> "the time to be missed");
        FARM.startServer();

        assertThat(FARM.await("long", "succeeded").path("result").asText()).isEqualTo("ended unheard");
        TAPPET.run("job", "submit", "--wait", "--id", "lost", "book.au3")
                .failed(125, "unknown outcome: its worker fell silent");
        assertThat(FARM.show("longer").path("state").asText()).isEqualTo("running");
        FARM.touch("return");
        FARM.await("longer", "succeeded");
        assertThat(Farm.parse(FARM.run("job list --json --queue unserved")).findValuesAsText("id"))
                .singleElement()
                .asString()
                .startsWith("late-");
        FARM.run("job schedule remove missed\njob schedule remove late");

        Running next = FARM.worker("--queue", "last");
        assertThat(FARM.await("repeated", "succeeded").path("earlier").findValuesAsText("state"))
                .containsExactly("unknown");
        assertThat(FARM.show("lost").path("state").asText()).isEqualTo("unknown");
        assertThat(List.of("long", "longer", "lost", "repeated").stream().map(FARM::bookings))
                .containsExactly(1L, 1L, 1L, 2L);
        List.of(patient, next).forEach(Running::kill);
    }

    @Test
    void aWorkerFinishesWhatItHasAtTheFirstSignalAndStopsItAtTheSecond() {
        TAPPET.write("held.au3", Farm.BOOKING + FARM.waitingFor("release"));
        TAPPET.write("stuck.au3", Farm.BOOKING + "Sleep(600000)");
        FARM.run("job submit --queue polite --id held held.au3 held");
        Running worker = FARM.worker("--queue", "polite").awaitOutput("held started");
        FARM.run("job submit --queue polite --id stuck stuck.au3 stuck");

        worker.signal("TERM").awaitOutput("Finishing 1 job");
        FARM.touch("release");
        worker.awaitExit().succeeded();
        assertThat(FARM.show("held").path("ended").asText()).isNotEmpty();
        assertThat(states("polite")).isEqualTo(Map.of("succeeded", 1, "queued", 1));

        worker = FARM.worker("--queue", "polite");
        Await.until(() -> FARM.bookings("stuck") == 1, () -> "the second job");
        worker.signal("TERM").awaitOutput("Finishing 1 job").signal("TERM");
        assertThat(worker.awaitExit().exitCode()).isEqualTo(130);
        assertThat(FARM.await("stuck", "failed").path("error").asText()).contains("its worker was told to stop");
    }

    @Test
    void aServerWhoseCommandWasKilledIsTakenOver() {
        ProcessHandle orphan = ProcessHandle.of(FARM.server.pid())
                .orElseThrow()
                .children()
                .findFirst()
                .orElseThrow();
        try {
            FARM.server.signal("KILL").awaitExit();
            FARM.startServer();
            assertThat(isAtWork(orphan)).isFalse();
        } finally {
            orphan.destroyForcibly();
        }
    }

    /** One that has ended has no command, even while nobody has asked for its exit code. */
    private static boolean isAtWork(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static Map<String, Integer> states(String queue) {
        Map<String, Integer> counts = new TreeMap<>();
        Farm.parse(FARM.run("job list --json --queue " + queue))
                .findValuesAsText("state")
                .forEach(state -> counts.merge(state, 1, Integer::sum));
        return counts;
    }

    /** It gives up only when no progress is made. */
    private static void awaitBookings(int count) {
        for (int step = 1; step <= 10; step++) {
            int part = count * step / 10;
            Farm.eventually(
                    part + " bookings",
                    () -> IntStream.range(0, JOBS)
                                    .filter(n -> FARM.bookings(n) > 0)
                                    .count()
                            >= part);
        }
    }
}
