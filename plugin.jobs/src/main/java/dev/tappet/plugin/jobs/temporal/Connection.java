package dev.tappet.plugin.jobs.temporal;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.google.common.base.Throwables;
import com.google.protobuf.Timestamp;
import dev.tappet.api.command.CommandException;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.temporal.api.common.v1.Payload;
import io.temporal.api.workflowservice.v1.DescribeNamespaceRequest;
import io.temporal.api.workflowservice.v1.DescribeNamespaceResponse;
import io.temporal.api.workflowservice.v1.WorkflowServiceGrpc.WorkflowServiceBlockingStub;
import io.temporal.client.WorkflowClient;
import io.temporal.client.WorkflowClientOptions;
import io.temporal.common.converter.ByteArrayPayloadConverter;
import io.temporal.common.converter.DataConverter;
import io.temporal.common.converter.DefaultDataConverter;
import io.temporal.common.converter.JacksonJsonPayloadConverter;
import io.temporal.common.converter.NullPayloadConverter;
import io.temporal.serviceclient.WorkflowServiceStubs;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.net.ssl.SSLException;

/** An open channel to a server, whose failures it puts into words. */
public final class Connection implements AutoCloseable {
    /** A later release may add fields. */
    static final DataConverter DATA = new DefaultDataConverter(
            new NullPayloadConverter(),
            new ByteArrayPayloadConverter(),
            new JacksonJsonPayloadConverter(JacksonJsonPayloadConverter.newDefaultObjectMapper()
                    .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)));

    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final Set<Status.Code> PASSING = Set.of(
            Status.Code.UNAVAILABLE,
            Status.Code.DEADLINE_EXCEEDED,
            Status.Code.RESOURCE_EXHAUSTED,
            Status.Code.ABORTED);

    private final Endpoint endpoint;
    private final WorkflowClient client;

    public Connection(Endpoint endpoint) {
        this.endpoint = endpoint;
        this.client = WorkflowClient.newInstance(
                WorkflowServiceStubs.newServiceStubs(endpoint.options()),
                WorkflowClientOptions.newBuilder()
                        .setNamespace(endpoint.namespace())
                        .setDataConverter(DATA)
                        .build());
    }

    public WorkflowClient client() {
        return client;
    }

    public String namespace() {
        return endpoint.namespace();
    }

    /** The server's own calls, each tried once. */
    public WorkflowServiceBlockingStub service() {
        return client.getWorkflowServiceStubs().blockingStub();
    }

    /** Shows that the server can be used, and says for how long it keeps a job that has ended. */
    public Duration retention(Duration patience) {
        DescribeNamespaceRequest request =
                DescribeNamespaceRequest.newBuilder().setNamespace(namespace()).build();
        DescribeNamespaceResponse answer = patiently(patience, () -> service().describeNamespace(request));
        return Duration.ofSeconds(
                answer.getConfig().getWorkflowExecutionRetentionTtl().getSeconds());
    }

    /** Makes a call, and again if the server is busy or restarting. */
    public <T> T call(Function<WorkflowServiceBlockingStub, T> call) {
        return patiently(PATIENCE, () -> call.apply(service()));
    }

    /** A failure in the user's terms if the server or the way to it caused it, and otherwise as it is. */
    public RuntimeException explain(RuntimeException failure) {
        Status status = Status.fromThrowable(failure);
        if (failure instanceof CommandException
                || Throwables.getCausalChain(failure).stream().noneMatch(StatusRuntimeException.class::isInstance)) {
            return failure;
        }
        Throwable root = Throwables.getRootCause(failure);
        String detail = Objects.requireNonNullElse(
                        status.getCause() == null ? status.getDescription() : root.getMessage(),
                        status.getCode().name())
                .lines()
                .findFirst()
                .orElse("");
        String server = "the server at " + endpoint;
        String message = switch (status.getCode()) {
            case UNAUTHENTICATED, PERMISSION_DENIED ->
                server + " refuses the login (" + detail + "); check the API key and the namespace";
            case UNAVAILABLE, DEADLINE_EXCEEDED, INTERNAL, UNKNOWN ->
                "cannot reach " + server + " (" + detail + ")" + advice(failure, root);
            default -> server + " says: " + detail;
        };
        return new CommandException(message, failure);
    }

    @Override
    public void close() {
        client.getWorkflowServiceStubs().shutdownNow();
    }

    /** Whether the same call may succeed later. */
    public static boolean isPassing(RuntimeException failure) {
        return PASSING.contains(Status.fromThrowable(failure).getCode());
    }

    public static boolean isNotFound(RuntimeException failure) {
        return Status.fromThrowable(failure).getCode() == Status.Code.NOT_FOUND;
    }

    public static void pause(Duration time) {
        try {
            TimeUnit.MILLISECONDS.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandException("interrupted", e);
        }
    }

    static <T> T decode(Payload payload, Class<T> type) {
        return DATA.fromPayload(payload, type, type);
    }

    static Instant instant(Timestamp time) {
        return Instant.ofEpochSecond(time.getSeconds(), time.getNanos());
    }

    private String advice(RuntimeException failure, Throwable root) {
        if (root instanceof ConnectException) {
            return Endpoint.isLoopback(endpoint.address()) ? "; to start one, run: tappet job server" : "";
        } else if (endpoint.tls() == null) {
            return Status.fromThrowable(failure).getCode() == Status.Code.DEADLINE_EXCEEDED
                            || root instanceof UnknownHostException
                    ? ""
                    : "; if it uses TLS, add --tls";
        }
        return isOfTls(failure) || root instanceof IOException
                ? "; check --tls-ca, --tls-server-name and --tls-cert"
                : "";
    }

    private static boolean isOfTls(RuntimeException failure) {
        return Throwables.getCausalChain(failure).stream().anyMatch(SSLException.class::isInstance);
    }

    private static <T> T patiently(Duration patience, Supplier<T> call) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            try {
                return call.get();
            } catch (StatusRuntimeException e) {
                if (!isPassing(e) || isOfTls(e) || System.nanoTime() - deadline > 0) {
                    throw e;
                }
                pause(PAUSE);
            }
        }
    }
}
