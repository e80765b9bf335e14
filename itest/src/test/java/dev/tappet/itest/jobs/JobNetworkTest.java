package dev.tappet.itest.jobs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import io.grpc.InsecureServerCredentials;
import io.grpc.Status;
import io.grpc.TlsServerCredentials;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What lies between a worker and its server. The name jobs.test stands for another machine, but leads to this one. */
@Tag("full")
class JobNetworkTest {
    @RegisterExtension
    static final Farm FARM = new Farm();

    private static final Tappet TAPPET = FARM.tappet;

    @BeforeAll
    static void nameTheServerAndMakeCertificates() {
        TAPPET.environment()
                .merge(
                        "TAPPET_JAVA_OPTS",
                        " -Djdk.net.hosts.file=" + TAPPET.write("hosts", "127.0.0.1 jobs.test localhost\n"),
                        String::concat);
        for (String name : List.of("server", "client", "stranger")) {
            String command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=%s"
                    + " -addext subjectAltName=DNS:jobs.test -keyout %1$s.key -out %1$s.pem";
            TAPPET.startProgram((Object[]) command.formatted(name).split(" "))
                    .finish()
                    .succeeded();
        }
    }

    @Test
    void aWorkerTakesNoJobsFromAnotherMachineWithoutTlsUnlessItIsTold() throws IOException {
        try (Gate gate = new Gate(FARM, InsecureServerCredentials.create())) {
            List<String> logins = new CopyOnWriteArrayList<>();
            gate.admits = (method, authorization) -> logins.add(String.valueOf(authorization)) ? Status.OK : null;
            String server = "jobs.test:" + gate.port();

            TAPPET.run("worker", "--server", server).failed(1, "without TLS", "--insecure");
            TAPPET.startProgram(
                            "env", "TAPPET_JOBS_API_KEY=key-0815", Tappet.COMMAND, "job", "list", "--server", server)
                    .finish()
                    .failed(1, "cannot reach");
            assertThat(logins).isEmpty();

            Running worker = FARM.worker("--server", server, "--insecure", "--queue", "plain");
            assertThat(FARM.run("job submit --wait --queue plain book.au3 plain"))
                    .startsWith("booked plain");
            worker.kill();
        }
    }

    @Test
    void aCertificateAndAnApiKeyOpenAnotherNamespace() throws IOException {
        FARM.temporal("operator", "namespace", "create", "-n", "team");
        TlsServerCredentials.Builder tls = TlsServerCredentials.newBuilder()
                .keyManager(file("server.pem"), file("server.key"))
                .trustManager(file("client.pem"))
                .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE);
        try (Gate gate = new Gate(FARM, tls.build())) {
            gate.admits = (method, authorization) -> "Bearer key-0815".equals(authorization)
                    ? Status.OK
                    : Status.UNAUTHENTICATED.withDescription("no such key");
            TAPPET.start("secret", "set", "temporal").type("key-0815").finish().succeeded();
            String at = "--server 127.0.0.1:" + gate.port() + " --namespace team ";
            String trusting = at + "--tls-ca server.pem --tls-server-name jobs.test ";
            String certified = trusting + "--tls-cert client.pem --tls-key client.key ";

            assertThat(FARM.run("job list " + at + "--tls")).contains("cannot reach", "certification path", "--tls-ca");
            assertThat(FARM.run("job list " + at + "--tls-ca server.pem"))
                    .contains("cannot reach", "--tls-server-name");
            assertThat(FARM.run("job list " + trusting + "--tls-cert stranger.pem --tls-key stranger.key"))
                    .contains("cannot reach", "--tls-cert");
            assertThat(FARM.run("job list " + trusting + "--tls-cert client.pem --tls-key client.pem"))
                    .contains("PKCS #8");
            assertThat(FARM.run("job list " + at + "--tls-ca client.key")).contains("holds no certificate");
            assertThat(FARM.run("job list " + certified)).contains("refuses the login (no such key)");

            Running worker = TAPPET.startProgram(
                            "env",
                            "TAPPET_JOBS_SERVER=jobs.test:" + gate.port(),
                            "TAPPET_JOBS_NAMESPACE=team",
                            "TAPPET_JOBS_TLS_CA=server.pem",
                            "TAPPET_JOBS_TLS_CERT=client.pem",
                            "TAPPET_JOBS_TLS_KEY=client.key",
                            "TAPPET_JOBS_API_KEY=key-0815",
                            Tappet.COMMAND,
                            "worker")
                    .awaitOutput("takes jobs");
            assertThat(FARM.submit(
                            "guarded",
                            certified + "--api-key-secret temporal",
                            "ConsoleWrite('key: ' & EnvGet('TAPPET_JOBS_API_KEY') & @LF)"))
                    .startsWith("key: \n");
            assertThat(FARM.run("job show guarded")).contains("has no job");
            assertThat(worker.signal("TERM").awaitExit().succeeded().toString()).doesNotContain("key-0815");
        }
    }

    @Test
    void aJobRunsOnceThoughEachOfItsAnswersIsLostOnce() throws IOException {
        try (Gate gate = new Gate(FARM, InsecureServerCredentials.create())) {
            Set<String> lost = ConcurrentHashMap.newKeySet();
            gate.loses = (method, answer) -> switch (method) {
                case "PollActivityTaskQueue" -> new String(answer, ISO_8859_1).contains("book.au3") && lost.add(method);
                case "StartWorkflowExecution", "RecordActivityTaskHeartbeat", "RespondActivityTaskCompleted" ->
                    lost.add(method);
                default -> false;
            };
            String at = "--queue lossy --server 127.0.0.1:" + gate.port();
            Running worker = FARM.worker((Object[]) at.split(" "));

            assertThat(FARM.run("job submit --wait --id lossy " + at + " book.au3 lossy"))
                    .isEqualTo("booked lossy\nJob lossy\n");
            assertThat(lost).hasSize(4);
            assertThat(FARM.bookings("lossy")).isEqualTo(1);
            worker.kill();
        }
    }

    private static File file(String name) {
        return TAPPET.folder().resolve(name).toFile();
    }
}
