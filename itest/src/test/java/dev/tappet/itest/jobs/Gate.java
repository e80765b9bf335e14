package dev.tappet.itest.jobs;

import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.Grpc;
import io.grpc.HandlerRegistry;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerCredentials;
import io.grpc.ServerMethodDefinition;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/** A gRPC proxy on the loopback address, in front of a farm's server. It stands for a production server's door. */
final class Gate implements AutoCloseable {
    private static final MethodDescriptor.Marshaller<byte[]> BYTES = new MethodDescriptor.Marshaller<>() {
        @Override
        public InputStream stream(byte[] value) {
            return new ByteArrayInputStream(value);
        }

        @Override
        public byte[] parse(InputStream stream) {
            try {
                return stream.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    };

    /** Judges each call by its method and its Authorization header. */
    volatile BiFunction<String, String, Status> admits = (method, authorization) -> Status.OK;

    /** Tells which answers get lost on their way back. */
    volatile BiPredicate<String, byte[]> loses = (method, answer) -> false;

    private final ManagedChannel behind;
    private final Server server;

    Gate(Farm farm, ServerCredentials credentials) throws IOException {
        behind = Grpc.newChannelBuilder("127.0.0.1:" + farm.port, InsecureChannelCredentials.create())
                .build();
        server = NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), credentials)
                .permitKeepAliveWithoutCalls(true)
                .fallbackHandlerRegistry(new HandlerRegistry() {
                    @Override
                    public ServerMethodDefinition<?, ?> lookupMethod(String name, String authority) {
                        MethodDescriptor<byte[], byte[]> method = MethodDescriptor.newBuilder(BYTES, BYTES)
                                .setType(MethodDescriptor.MethodType.UNARY)
                                .setFullMethodName(name)
                                .build();
                        return ServerMethodDefinition.create(method, Gate.this::relay);
                    }
                })
                .build()
                .start();
    }

    int port() {
        return server.getPort();
    }

    @Override
    public void close() {
        server.shutdownNow();
        behind.shutdownNow();
    }

    private ServerCall.Listener<byte[]> relay(ServerCall<byte[], byte[]> call, Metadata headers) {
        String method = call.getMethodDescriptor().getBareMethodName();
        Metadata.Key<String> authorization = Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
        Status verdict = admits.apply(method, headers.get(authorization));
        if (!verdict.isOk()) {
            call.close(verdict, new Metadata());
            return new ServerCall.Listener<>() {};
        }
        headers.discardAll(authorization);
        ClientCall<byte[], byte[]> onward = behind.newCall(call.getMethodDescriptor(), CallOptions.DEFAULT);
        onward.start(
                new ClientCall.Listener<>() {
                    private boolean lost;

                    @Override
                    public void onMessage(byte[] answer) {
                        lost = loses.test(method, answer);
                        if (!lost) {
                            call.sendHeaders(new Metadata());
                            call.sendMessage(answer);
                        }
                    }

                    @Override
                    public void onClose(Status status, Metadata trailers) {
                        call.close(lost ? Status.UNAVAILABLE : status, trailers);
                    }
                },
                headers);
        onward.request(1);
        call.request(1);
        return new ServerCall.Listener<>() {
            @Override
            public void onMessage(byte[] request) {
                onward.sendMessage(request);
                onward.halfClose();
            }

            @Override
            public void onCancel() {
                onward.cancel("its caller has gone", null);
            }
        };
    }
}
