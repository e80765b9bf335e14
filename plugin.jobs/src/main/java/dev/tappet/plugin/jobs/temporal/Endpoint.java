package dev.tappet.plugin.jobs.temporal;

import dev.tappet.api.command.CommandException;
import dev.tappet.plugin.jobs.model.Problems;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.MethodDescriptor;
import io.grpc.netty.shaded.io.grpc.netty.GrpcSslContexts;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslContext;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslContextBuilder;
import io.grpc.netty.shaded.io.netty.handler.ssl.SslProvider;
import io.temporal.serviceclient.WorkflowServiceStubsOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * A server, and how to log in to it.
 *
 * @param address {@code HOST:PORT}
 * @param apiKey empty for none
 */
public record Endpoint(
        String address, String namespace, @Nullable Tls tls, String apiKey) {
    public static final String DEFAULT_NAMESPACE = "default";

    /**
     * Files in PEM, each optional.
     *
     * @param serverName the name in the server's certificate, or empty for that of the address
     */
    public record Tls(
            @Nullable Path authority,
            @Nullable Path certificate,
            @Nullable Path key,
            String serverName) {}

    /** By its spelling alone, since a name may lead elsewhere tomorrow. */
    public static boolean isLoopback(String address) {
        return address.matches("(?i)(localhost|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[::1]):\\d+");
    }

    @Override
    public String toString() {
        return address;
    }

    WorkflowServiceStubsOptions options() {
        WorkflowServiceStubsOptions.Builder options = WorkflowServiceStubsOptions.newBuilder()
                .setTarget("dns:///" + address.replace("[", "%5B").replace("]", "%5D"))
                .setEnableHttps(tls != null)
                .setConnectionBackoffResetFrequency(Duration.ofSeconds(1))
                .addGrpcClientInterceptor(new PatientPolls());
        if (tls != null) {
            options.setSslContext(context(tls));
            if (!tls.serverName().isEmpty()) {
                options.setChannelInitializer(channel -> channel.overrideAuthority(tls.serverName()));
            }
        }
        if (!apiKey.isEmpty()) {
            options.addApiKey(() -> apiKey);
        }
        return options.build();
    }

    private static SslContext context(Tls tls) {
        SslContextBuilder builder = GrpcSslContexts.configure(SslContextBuilder.forClient(), SslProvider.JDK);
        try {
            if (tls.authority() != null) {
                builder.trustManager(read(tls.authority()));
            }
        } catch (IllegalArgumentException e) {
            throw new CommandException(tls.authority() + " holds no certificate in PEM", e);
        }
        try {
            if (tls.certificate() != null && tls.key() != null) {
                builder.keyManager(read(tls.certificate()), read(tls.key()));
            }
            return builder.build();
        } catch (IllegalArgumentException | SSLException e) {
            throw new CommandException(
                    "cannot log in with " + tls.certificate() + " and " + tls.key()
                            + ": they must be a certificate and an unencrypted PKCS #8 key, in PEM."
                            + " To convert a key: openssl pkcs8 -topk8 -nocrypt -in OLD -out NEW",
                    e);
        }
    }

    private static InputStream read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new ByteArrayInputStream(in.readNBytes(4 << 20));
        } catch (IOException e) {
            throw Problems.cannot("read " + file, e);
        }
    }

    /** Has polls wait for a server that is down. If they failed, the SDK would rest for up to a minute after its return. */
    private static final class PatientPolls implements ClientInterceptor {
        @Override
        public <Q, A> ClientCall<Q, A> interceptCall(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
            return next.newCall(
                    method, method.getFullMethodName().contains("/Poll") ? options.withWaitForReady() : options);
        }
    }
}
