package dev.tappet.itest.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The three commands with which docs/jobs.md begins. */
@DisabledIfSystemProperty(named = "temporal.skip", matches = ".*")
class FirstJobTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void aServerAWorkerAndASubmissionGiveAFinishedJob() {
        int port = Farm.freePort();
        Farm.point(tappet, port);
        tappet.write("lib/greeting.au3", "Func Greeting($name)\nReturn FileRead('word.txt') & ', ' & $name\nEndFunc");
        tappet.write("app/hello.au3", "#include '../lib/greeting.au3'\nConsoleWrite(Greeting($CmdLine[1]))\nExit 3");
        tappet.write("word.txt", "Grüß dich");
        tappet.run("job", "list").failed(2, "tappet plugin install jobs");
        assertThat(tappet.output("plugin", "install", "jobs")).isEqualTo("Installed jobs 1.0.0\n");

        Running server = tappet.start("job", "server", "--port", port).awaitOutput("with 90 days of history");
        // The home knows its own server's port.
        tappet.environment().remove("TAPPET_JOBS_SERVER");
        Running worker = tappet.start("worker");
        Result job = tappet.run("job", "submit", "--wait", "--file", "word.txt", "app/hello.au3", "--Ada");

        assertThat(job.failed(3, "hello.au3:3: it exited with code 3").out()).isEqualTo("Grüß dich, --Ada");
        for (Running service : List.of(worker, server)) {
            List<ProcessHandle> children =
                    ProcessHandle.of(service.pid()).orElseThrow().descendants().toList();
            assertThat(service.signal("TERM").awaitExit().succeeded().err()).isEmpty();
            assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        }
    }
}
