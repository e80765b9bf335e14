package dev.tappet.itest.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Jobs, batches and schedules on a server and a worker that are well. */
@Tag("full")
class JobCommandsTest {
    @RegisterExtension
    static final Farm FARM = new Farm();

    private static final Tappet TAPPET = FARM.tappet;

    @BeforeAll
    static void startWorker() {
        FARM.worker("--slots", 2);
    }

    @Test
    void theServerKeepsNinetyDaysAndAsksNoOneForNewVersions() throws IOException {
        ProcessHandle temporal = ProcessHandle.of(FARM.server.pid())
                .orElseThrow()
                .children()
                .findFirst()
                .orElseThrow();

        assertThat(temporal.info().arguments().orElseThrow())
                .contains("--ip=127.0.0.1", "--dynamic-config-value=frontend.enableServerVersionCheck=false");
        assertThat(Files.readString(Path.of("/proc/" + temporal.pid() + "/environ")))
                .contains("TEMPORAL_VERSION_CHECK_DISABLED=1");
        assertThat(FARM.temporal("operator", "namespace", "describe", "-n", "default")
                        .out())
                .contains("2160h");
        TAPPET.run("job", "server", "--port", FARM.port).failed(1, "running already");
        try (Tappet other = new Tappet()) {
            Farm.point(other, FARM.port);
            other.output("plugin", "install", "jobs");
            other.run("job", "server", "--port", FARM.port).failed(1, "cannot listen on port", "--port");
            other.environment().put("PATH", "");
            other.startProgram(
                            Path.of(System.getProperty("java.home"), "bin/java"),
                            "-jar",
                            Tappet.INSTALLATION.resolve("boot/runtime.launcher.jar"),
                            "job",
                            "server",
                            "--port",
                            FARM.port)
                    .finish()
                    .failed(1, "temporal is not on the PATH", "temporalio-cli");
        }
    }

    @Test
    void anIdStartsOneJob() {
        assertThat(FARM.run("job submit --id once book.au3 once")).isEqualTo("once\n");
        assertThat(FARM.run("job submit --wait --id once book.au3 other"))
                .startsWith("booked once\n")
                .contains("nothing was started");
        assertThat(FARM.run("job retry once")).contains("nothing was started: job once has succeeded");
        assertThat(FARM.run("job cancel once")).contains("it has ended as: succeeded");

        assertThat(List.of(FARM.bookings("once"), FARM.bookings("other"))).containsExactly(1L, 0L);
        assertThat(FARM.run("job show never")).contains("the server has no job never");
    }

    @Test
    void eachJobHasAFreshFolderWithAllThatItsScriptNames() {
        Path far = TAPPET.write("far/Far.au3", "Global $far = 'far'");
        Path installed = TAPPET.write("far/installed.txt", "installed");
        TAPPET.write("libs/Near.au3", "Global $near = 'near'");
        TAPPET.write("app/data/a.txt", "declared");
        TAPPET.write("tools/say", "#!/bin/sh\nexit 7").toFile().setExecutable(true);
        TAPPET.write("app/unsent.txt", "");
        TAPPET.write("app/main.au3", """
                #include "%s"
                #include <Near.au3>
                #tappet-data data
                FileInstall("%s", "copy.txt")
                ConsoleWrite($far & " " & $near & " " & FileRead("copy.txt") & " " & FileRead(@ScriptDir & "\\data\\a.txt"))
                ConsoleWrite(" " & RunWait("tools/say") & FileExists("unsent.txt") & FileExists("left.txt") & @Compiled & @LF)
                ConsoleWrite(@ScriptDir & @LF)
                FileWrite("left.txt", "x")
                """.formatted(far, installed));
        String submit = "job submit --queue later -I libs --file tools --id %s app/main.au3";
        assertThat(FARM.run(submit.formatted("first"))).contains("unsent.txt is beside the script, but is not sent");
        FARM.run(submit.formatted("second"));
        assertThat(List.of(far, installed)).allMatch(file -> file.toFile().delete());
        assertThat(FARM.show("first").path("state").asText()).isEqualTo("queued");

        Running worker = FARM.worker("--queue", "later");
        for (String id : List.of("first", "second")) {
            FARM.await(id, "succeeded");
            List<String> lines = FARM.run("job logs " + id).lines().toList();
            assertThat(lines.get(0)).isEqualTo("far near installed declared 7000");
            assertThat(Path.of(lines.get(1))).doesNotExist();
        }
        assertThat(Farm.parse(FARM.run("job list --json --queue later")).findValuesAsText("id"))
                .containsExactlyInAnyOrder("first", "second");
        worker.kill();
    }

    @Test
    void aFailureHasItsErrorAndItsLineAndIsRepeatedOnlyIfAsked() {
        TAPPET.write("parts/Part.au3", "Func Part($n)\nLocal $a[3]\nReturn $a[5 - $n]\nEndFunc");
        String source =
                "#include 'parts/Part.au3'\nConsoleWrite('try ' & EnvGet('TAPPET_JOB_ATTEMPT'))\nPart(EnvGet('TAPPET_JOB_ATTEMPT'))";

        assertThat(FARM.submit("flaky", "--retries 1", source))
                .startsWith("try 2")
                .contains("job flaky failed");
        JsonNode failed = FARM.show("flaky");
        assertThat(List.of("state", "exitCode", "file", "line", "attempt").stream()
                        .map(name -> failed.path(name).asText()))
                .containsExactly("failed", "1", "parts/Part.au3", "3", "2");
        assertThat(failed.path("error").asText()).startsWith("the subscript 3 is out of range");
        assertThat(Farm.parse(FARM.run("job logs --json flaky")).path("stderr").asText())
                .contains("in Part (parts/Part.au3:3)");
        Farm.eventually(
                "the list",
                () -> FARM.run("job list --state failed")
                        .matches("(?s).*\nflaky +failed .* parts/Part.au3:3: the subscript.*"));

        assertThat(FARM.run("job retry --wait flaky")).startsWith("try 3");
        assertThat(FARM.show("flaky").path("earlier").findValuesAsText("state")).containsExactly("failed", "failed");
        Farm.eventually(
                "one line for the job",
                () -> FARM.run("job list")
                        .lines()
                        .filter(line -> line.startsWith("flaky"))
                        .map(line -> line.split(" +")[1])
                        .toList()
                        .equals(List.of("succeeded")));
    }

    @Test
    void aScriptIsStoppedByItsTimeLimitOrByACancel() {
        String source = """
                OnAutoItExitRegister("Tidy")
                ConsoleWrite(Run("sleep 600") & @LF)
                Sleep(600000)
                Func Tidy()
                    ConsoleWrite("tidied" & @LF)
                EndFunc
                """;
        TAPPET.write("slow.au3", source);
        FARM.run("job submit --id stopped --retries 3 slow.au3");
        assertThat(TAPPET.run("job", "submit", "--wait", "--timeout", "4s", "slow.au3")
                        .failed(124, "slow.au3:3: it timed out after 4s")
                        .out())
                .endsWith("tidied\n");
        Farm.eventually("its output", () -> FARM.run("job logs stopped").matches("\\d+\n"));
        ProcessHandle child = ProcessHandle.of(
                        Long.parseLong(FARM.run("job logs stopped").strip()))
                .orElseThrow();

        assertThat(FARM.run("job retry stopped")).contains("job stopped is running");
        assertThat(Farm.parse(FARM.run("job cancel --json stopped"))
                        .path("state")
                        .asText())
                .isEqualTo("cancelled");
        assertThat(FARM.run("job logs stopped")).endsWith("tidied\n");
        assertThat(FARM.show("stopped").path("attempt").asInt()).isEqualTo(1);
        Farm.eventually("the end of its program", () -> !child.isAlive());

        FARM.run("job submit --queue nobody --id queued book.au3 queued");
        assertThat(FARM.run("job cancel queued")).isEqualTo("Cancelled queued\n");
        assertThat(FARM.run("job retry queued")).isEqualTo("queued\n");
        assertThat(FARM.show("queued").path("state").asText()).isEqualTo("queued");
    }

    @Test
    void aJobThatAnOperatorEndsIsStoppedAndUnknown() {
        TAPPET.write("ended.au3", Farm.BOOKING + FARM.waitingFor("never"));
        FARM.run("job submit --id ended ended.au3 ended");
        Farm.eventually("its start", () -> FARM.bookings("ended") == 1);

        FARM.temporal("workflow", "terminate", "--workflow-id", "ended");

        assertThat(FARM.await("ended", "unknown").path("error").asText()).contains("ended on the server while it ran");
    }

    @Test
    void neitherAFloodOfOutputNorACrashCostsMoreThanItMust() {
        String flood = FARM.submit("flood", "", """
                #include <String.au3>
                Local $line = _StringRepeat("ä", 4999) & "." & @LF
                ConsoleWrite("first" & @LF)
                For $i = 1 To 10000
                    ConsoleWrite($line)
                    If $i < 100 Then ConsoleWriteError($line)
                Next
                ConsoleWrite("last" & @LF)
                """);
        assertThat(flood)
                .startsWith("first\n")
                .containsPattern("\\[99,4\\d\\d,\\d{3} bytes are left out]")
                .contains("last\n")
                .doesNotContain("\uFFFD");
        assertThat(FARM.show("flood").path("state").asText()).isEqualTo("succeeded");

        assertThat(FARM.submit("crash", "", "ConsoleWrite('before' & @LF)\nRunWait('kill -9 ' & @AutoItPID)"))
                .startsWith("before\n")
                .contains("ended unexpectedly, with code 137");
        assertThat(FARM.run("job submit --wait book.au3 after-crash")).startsWith("booked after-crash");
    }

    @Test
    void whatIsBeyondALimitOrMakesNoSenseIsNotSent() throws IOException {
        byte[] noise = new byte[1_600_000];
        new Random(1).nextBytes(noise);
        Files.write(TAPPET.folder().resolve("large.bin"), noise);
        Files.write(TAPPET.folder().resolve("fits.bin"), Arrays.copyOf(noise, 1_550_000));
        TAPPET.write("broken.au3", "#include 'absent.au3'");
        String submit = "job submit --queue refused ";

        assertThat(FARM.run(submit + "--file large.bin book.au3")).contains("at most 1.5 MB", "large.bin");
        assertThat(FARM.run(submit + "book.au3 " + "x".repeat(33_000))).contains("at most 32 KB");
        assertThat(FARM.run(submit + "--file absent.txt book.au3")).contains("absent.txt: no such file");
        assertThat(FARM.run(submit + "broken.au3")).contains("cannot find the include absent.au3", "nothing was sent");
        assertThat(FARM.run(submit + "absent.au3")).contains("there is no such file");
        assertThat(FARM.run(submit + "--timeout soon book.au3")).contains("write a time such as 90s");
        assertThat(FARM.run(submit + "--retry-failed book.au3")).contains("go with --each");
        assertThat(FARM.run(submit + "--namespace absent book.au3")).contains("absent is not found");
        assertThat(FARM.run("job list --json --queue refused")).isEqualTo("[]\n");
        assertThat(FARM.submit("fits", "--file fits.bin", "ConsoleWrite(FileGetSize('fits.bin'))"))
                .startsWith("1550000");
    }

    @Test
    void aSecretIsReadOnTheWorkerAndStaysThere() {
        String secret = "pässword-4711";
        TAPPET.start("secret", "set", "bank").type(secret).finish().succeeded();

        String printed = FARM.submit("secretive", "", """
                Local $plain = SecretReveal(SecretGet("bank"))
                ConsoleWrite(StringLen($plain) & " " & SecretGet("bank") & " " & $plain & " " & EnvGet("TAPPET_PASSPHRASE") & " ")
                ConsoleWrite(StringLeft($plain, 5))
                ConsoleWrite(StringMid($plain, 6) & @LF)
                ConsoleWriteError($plain & @LF)
                SecretGet($plain)
                """);

        assertThat(printed)
                .startsWith("13 *** *** *** ***\n")
                .contains("no secret named ***")
                .doesNotContain("4711");
        JsonNode history = Farm.parse(FARM.temporal(
                        "workflow",
                        "show",
                        "--workflow-id",
                        "secretive",
                        "--output",
                        "json",
                        "--no-json-shorthand-payloads")
                .out());
        String payloads = history.findValuesAsText("data").stream()
                .map(data -> new String(Base64.getDecoder().decode(data), UTF_8))
                .collect(Collectors.joining());
        assertThat(history + payloads).contains("no secret named ***").doesNotContain("4711");
    }

    @Test
    void aWorkerInstallsWhatAJobNamesUnderItsOwnRules() throws IOException {
        try (Tappet author = new Tappet()) {
            Farm.point(author, FARM.port);
            Console theirs = new Console(author);
            for (String library : List.of("rates 1.0.0", "rates 2.0.0", "rates 3.0.0", "taxes 1.0.0", "taxes 1.1.0")) {
                String[] is = library.split(" ");
                author.write(is[0] + "/" + is[0] + ".au3", "Func %s()\nReturn '%s'\nEndFunc".formatted(is[0], library));
                assertThat(theirs.run("plugin pack %s --name %1$s --version %s -o new.jar\nplugin publish new.jar shelf"
                                .formatted(is[0], is[1])))
                        .contains("Published");
            }
            author.write("locked/main.au3", "#include <taxes.au3>\nConsoleWrite(taxes() & @LF)");
            assertThat(theirs.run(
                            "repo add theirs shelf\nplugin install jobs 'taxes@=1.0.0'\nplugin lock locked/main.au3"))
                    .contains("Locked taxes 1.0.0");
            String locked = "job submit --wait locked/main.au3";
            String uses = "#requires rates %s\n#include <rates.au3>\nConsoleWrite(rates() & @LF)";

            // The lock says where the author got it, and the worker could read that folder.
            assertThat(theirs.run(locked)).contains("refused taxes 1.0.0: no repository here has it");
            FARM.run("repo add ours " + author.folder().resolve("shelf"));
            Path trust = Files.createDirectory(TAPPET.home().resolve("trust"));
            assertThat(theirs.run(locked)).contains("it is not signed");
            assertThat(FARM.submit("untrusted", "", uses.formatted("[1,2)"))).contains("it is not signed");
            assertThat(FARM.show("untrusted").path("error").asText())
                    .contains("requires plugin rates", "it is not signed");
            Files.delete(trust);

            assertThat(theirs.run(locked)).startsWith("taxes 1.0.0\n");
            assertThat(FARM.run("job retry --wait untrusted")).startsWith("rates 1.0.0\n");
            assertThat(FARM.submit("newer", "", uses.formatted("[2,3)"))).startsWith("rates 2.0.0\n");
            FARM.run("plugin update");
            assertThat(FARM.submit("newest", "", uses.formatted(""))).startsWith("rates 3.0.0\n");
            assertThat(theirs.run(locked)).startsWith("taxes 1.0.0\n");
        }
    }

    @Test
    void aBatchStartsEachRowOnce() {
        String script = Farm.BOOKING + "ConsoleWrite(EnvGet('TAPPET_ROW_NET_AMOUNT'))\n";
        TAPPET.write("pay.au3", script + "Exit $CmdLine[2] < 0");
        TAPPET.write("pay.csv", "Name,Net amount\nAda,1\nBob,-2\n\"Cy, Jr\",3\nAda,1\n");

        var first = TAPPET.run("job", "submit", "--each", "pay.csv", "pay.au3")
                .failed(1, "4 started", "[##############################] 4/4", "3 succeeded, 1 failed");
        assertThat(first.out())
                .containsPattern(
                        "3 +Bob, -2 +pay-\\w{16} +failed +1 +pay.au3:6: it exited with code 1\n4 +Cy, Jr, 3 +pay-\\w+ +succeeded +0 +3\n");

        // It has been sorted, added to, and saved by another program under another name.
        TAPPET.write("pay (2).csv", "\uFEFFNet amount;Name\r\n3;Cy, Jr\r\n1;Ada\r\n-2;Bob\r\n1;Ada\r\n;\r\n");
        assertThat(FARM.run("job submit --each 'pay (2).csv' pay.au3"))
                .contains("0 started, 0 retried, 4 submitted before");
        TAPPET.write("pay.au3", script);
        TAPPET.write("pay.csv", "Name,Net amount\nDi,4\nAda,1\nAda,1\nBob,-2\n\"Cy, Jr\",3\n");
        assertThat(FARM.run("job submit --each pay.csv pay.au3"))
                .contains("1 started, 0 retried", "4 succeeded, 1 failed");
        assertThat(FARM.run("job submit --each pay.csv --retry-failed pay.au3"))
                .contains("0 started, 1 retried", "5 succeeded");
        assertThat(List.of("Ada", "Bob", "Cy, Jr", "Di").stream().map(FARM::bookings))
                .containsExactly(2L, 2L, 1L, 1L);

        TAPPET.write("pay.csv", "Name,Net amount,Note\nDi,4,paid\n");
        assertThat(FARM.run("job submit --each pay.csv pay.au3"))
                .contains("nothing was started", "each would look new");
        assertThat(FARM.run("job submit --each pay.csv --key 'name,net amount' pay.au3"))
                .contains("0 started, 0 retried, 1 submitted before");
    }

    @Test
    void aBatchIsRefusedIfTheServerHasForgottenARow() {
        TAPPET.write("old.csv", "name\nkept\nlost\n");
        String table = FARM.run("job submit --json --each old.csv --id old book.au3");
        String lost = Farm.parse(table).get(1).path("id").asText();
        TAPPET.write("old.csv", "name\nkept\nlost\nnew\n");

        // This is what the end of its retention period does.
        FARM.temporal("workflow", "delete", "--workflow-id", lost);
        Farm.eventually("its deletion", () -> FARM.run("job show " + lost).contains("has no job"));
        try (Tappet elsewhere = new Tappet()) {
            Farm.point(elsewhere, FARM.port);
            elsewhere.output("plugin", "install", "jobs");
            elsewhere
                    .run(
                            "job",
                            "submit",
                            "--each",
                            TAPPET.folder().resolve("old.csv"),
                            "--id",
                            "old",
                            TAPPET.folder().resolve("book.au3"))
                    .failed(1, "nothing was started: 1 row(s) of batch old may have run before", "line 3");
        }
        // A server that has lost everything looks like this.
        FARM.temporal("operator", "namespace", "create", "-n", "blank");
        Farm.eventually(
                "the refusal",
                () -> FARM.run("job submit --namespace blank --no-wait --each old.csv --id old book.au3")
                        .contains("2 row(s) of batch old may have run before"));

        assertThat(List.of("kept", "lost", "new").stream().map(FARM::bookings)).containsExactly(1L, 1L, 0L);
    }

    @Test
    void theRowsOfASubmissionThatWasCutShortAreStartedOnlyWhileTheServerWouldStillHaveThem() {
        TAPPET.write("cut.csv", "name\ncut\n");
        String submit = "job submit --json --queue nobody --no-wait --each cut.csv --id %s book.au3";
        String id = FARM.run(submit.formatted("whole")).replaceFirst("(?s).*\"whole-(\\w{16})\".*", "$1");
        // What a submission notes before it starts its first row.
        String note =
                "{'format':1,'columns':'NAME','started':false,'retentionSeconds':%d,'rows':'%s'}".replace('\'', '"');
        for (int seconds : List.of(0, 86_400)) {
            FARM.temporal(
                    "workflow",
                    "signal-with-start",
                    "--type",
                    "TappetNotebook",
                    "--task-queue",
                    "tappet-notebooks",
                    "--workflow-id",
                    "tappet-notebook/kept" + seconds,
                    "--signal-name",
                    "note",
                    "--signal-input",
                    note.formatted(
                            seconds,
                            Base64.getEncoder().encodeToString(HexFormat.of().parseHex(id))));
        }

        assertThat(FARM.run(submit.formatted("kept0"))).contains("may have run before");
        assertThat(FARM.run(submit.formatted("kept86400"))).contains("1 started");
    }

    @Test
    void aScheduleRunsInItsZoneUntilItIsRemoved() {
        String add = "job schedule add --json --name %s --cron '%s' --zone %s book.au3 %1$s";

        JsonNode weekly = Farm.parse(FARM.run(add.formatted("weekly", "30 7 29 * MON", "Asia/Kolkata")));
        OffsetDateTime next = OffsetDateTime.parse(weekly.path("next").asText());
        assertThat(next.toOffsetTime()).hasToString("07:30+05:30");
        assertThat(next.getDayOfWeek() == DayOfWeek.MONDAY || next.getDayOfMonth() == 29)
                .isTrue();
        assertThat(next).isBefore(OffsetDateTime.now().plusDays(8));
        assertThat(FARM.run(add.formatted("weekly", "0 0 * * *", "UTC")))
                .contains("there is a schedule weekly already");
        assertThat(FARM.run(add.formatted("bad", "61 0 * * *", "UTC"))).contains("cannot schedule", "Minute");
        assertThat(FARM.run(add.formatted("bad", "0 0 30 2 *", "UTC"))).contains("never comes");
        assertThat(FARM.run(add.formatted("bad", "daily", "UTC"))).contains("is no cron line");
        assertThat(FARM.run(add.formatted("bad", "0 0 * * *", "Europe/Berlim")))
                .contains("did you mean Europe/Berlin?");

        FARM.run(add.formatted("often", "* * * * * * *", "UTC"));
        Farm.eventually("two runs", () -> FARM.bookings("often") >= 2);
        assertThat(StreamSupport.stream(
                                Farm.parse(FARM.run("job schedule list --json")).spliterator(), false)
                        .map(each -> each.path("name").asText() + " "
                                + each.path("cron").asText()))
                .containsExactly("often * * * * * * *", "weekly 30 7 29 * MON");
        assertThat(FARM.run("job list")).containsPattern("often-\\d{4}-\\S+ +\\w+ +book.au3");
        assertThat(FARM.run("job schedule remove often\njob schedule remove often"))
                .contains("Removed often", "there is no schedule often");
        assertThat(FARM.run("job schedule list")).contains("Asia/Kolkata").doesNotContain("often");
    }
}
