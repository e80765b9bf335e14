package dev.tappet.plugin.net.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.DllError;
import dev.tappet.plugin.net.Background;
import dev.tappet.plugin.net.Trust;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpTimeoutException;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A WebSocket of winhttp.dll, on the JDK's. Kinds of buffer have WinHTTP's numbers: a fragment's is its message's plus 1. */
final class WinHttpSocket extends WinHttpHandle implements WebSocket.Listener, AutoCloseable {
    static final int INVALID_OPERATION = 4317;

    private static final int BINARY = 0, TEXT = 2, CLOSED = 4;
    private static final int CONNECTION_ERROR = 12030;
    private static final int POLL_MILLISECONDS = 1000;

    private final Runnable wake;
    private final Queue<Piece> arrived = new ConcurrentLinkedQueue<>();
    private final ByteArrayOutputStream unsentText = new ByteArrayOutputStream();
    private final StringBuilder unfinishedText = new StringBuilder();
    private final CompletableFuture<Farewell> ended = new CompletableFuture<>();
    private @Nullable WebSocket socket;

    private record Piece(int kind, ByteBuffer bytes) {}

    /** The status and the reason with which the server has closed. */
    record Farewell(int status, String reason) {}

    WinHttpSocket(ScriptContext context, WinHttpRequest request) {
        super(request.parent);
        numbers.putAll(request.numbers);
        wake = context::wake;
    }

    /** Shakes hands, and returns the server's answer, whether it agrees or not. */
    Reply connect(ScriptContext context, WinHttpRequest request) throws IOException {
        Request.Policy policy = request.policy();
        URI target = request.target;
        URI via = policy.proxy().proxyFor(target, context.environment());
        HttpClient.Builder client = HttpClient.newBuilder()
                .proxy(ProxySelector.of(
                        via == null ? null : new InetSocketAddress(Addresses.host(via), Addresses.port(via))));
        if (Addresses.scheme(target).equals("https")) {
            client.sslContext(policy.verified() ? Trust.context() : Tls.unverified());
        }
        WebSocket.Builder builder = client.build()
                .newWebSocketBuilder()
                .connectTimeout(Duration.ofMillis(policy.timeouts().connect()));
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.put("User-Agent", request.texts.getOrDefault(USER_AGENT, ""));
        headers.put("Cookie", policy.cookies().headerFor(target));
        headers.put("Authorization", request.login(USER).isEmpty() ? "" : Addresses.basic(request.login(USER)));
        request.headers.forEach(header -> headers.put(header.getKey(), header.getValue()));
        try {
            headers.forEach((name, value) -> {
                if (name.equalsIgnoreCase("Sec-WebSocket-Protocol")) {
                    String[] offered = value.split("\\s*,\\s*", -1);
                    builder.subprotocols(offered[0], Arrays.copyOfRange(offered, 1, offered.length));
                } else if (!value.isEmpty() && !name.matches("(?i)sec-websocket-.*|host|connection|upgrade")) {
                    builder.header(name, value);
                }
            });
            WebSocket open = await(
                    context,
                    builder.buildAsync(URI.create(target.toString().replaceFirst("(?i)http", "ws")), this),
                    policy.timeouts().connect());
            socket = open;
            return answer(
                    target,
                    101,
                    "Switching Protocols",
                    Map.of(
                            "Upgrade",
                            List.of("websocket"),
                            "Sec-WebSocket-Protocol",
                            open.getSubprotocol().lines().toList()));
        } catch (WebSocketHandshakeException e) {
            return answer(
                    target,
                    e.getResponse().statusCode(),
                    "",
                    e.getResponse().headers().map());
        } catch (HttpTimeoutException e) {
            throw HttpFailure.timedOut();
        } catch (IllegalArgumentException e) {
            throw new HttpFailure(HttpFailure.BAD_ARGUMENT, "a header is not valid");
        }
    }

    boolean isConnected() {
        return socket != null;
    }

    void send(ScriptContext context, int kind, byte[] bytes) throws IOException {
        DllError.check(kind >= BINARY && kind < CLOSED, DllError.INVALID_PARAMETER);
        int patience = policy().timeouts().send();
        if (kind < TEXT) {
            await(context, connected().sendBinary(ByteBuffer.wrap(bytes), kind == BINARY), patience);
            return;
        }
        // A fragment may end within a character, which the JDK cannot send.
        unsentText.writeBytes(bytes);
        if (kind == TEXT) {
            String text = unsentText.toString(UTF_8);
            unsentText.reset();
            await(context, connected().sendText(text, true), patience);
        }
    }

    /** Waits for a message with no limit, as WinHTTP does, and copies as much of it as fits. */
    void receive(ScriptContext context, Buffer into, int room, Buffer count, Buffer kind) {
        context.await(() -> !arrived.isEmpty() || ended.isDone(), POLL_MILLISECONDS, -1);
        Piece piece = arrived.peek();
        if (piece == null) {
            DllError.check(!ended.isCompletedExceptionally(), CONNECTION_ERROR);
            count.setInts(0);
            kind.setInts(CLOSED);
            return;
        }
        byte[] part = new byte[Math.min(Math.max(room, 0), piece.bytes().remaining())];
        piece.bytes().get(part);
        into.write(part);
        count.setInts(part.length);
        kind.setInts(piece.bytes().hasRemaining() ? piece.kind() | 1 : piece.kind());
        if (!piece.bytes().hasRemaining()) {
            arrived.remove();
            connected().request(1);
        }
    }

    /** Sends the closing frame. With {@code wait}, it drops what still comes, until the server's own. */
    void shutDown(ScriptContext context, int status, String reason, boolean wait) throws IOException {
        int patience = policy().timeouts().send();
        try {
            if (!connected().isOutputClosed()) {
                await(context, connected().sendClose(status, reason), patience);
            }
        } catch (IOException e) {
            DllError.check(!(e.getCause() instanceof IllegalArgumentException), DllError.INVALID_PARAMETER);
            throw e;
        }
        if (wait) {
            connected().request(Integer.MAX_VALUE);
            await(context, ended, patience);
            arrived.clear();
        }
    }

    Farewell farewell() {
        DllError.check(ended.isDone() && !ended.isCompletedExceptionally(), INVALID_OPERATION);
        return ended.join();
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        unfinishedText.append(part);
        if (last) {
            add(TEXT, ByteBuffer.wrap(unfinishedText.toString().getBytes(UTF_8)));
            unfinishedText.setLength(0);
        } else {
            from.request(1);
        }
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean last) {
        add(
                last ? BINARY : BINARY + 1,
                ByteBuffer.allocate(part.remaining()).put(part).flip());
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        // The JDK makes this status up when the connection breaks.
        if (status == 1006) {
            onError(from, new IOException("the connection broke"));
        } else {
            ended.complete(new Farewell(status, reason));
            wake.run();
        }
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        ended.completeExceptionally(error);
        wake.run();
    }

    @Override
    public void close() {
        if (socket != null) {
            socket.abort();
        }
    }

    private void add(int kind, ByteBuffer bytes) {
        arrived.add(new Piece(kind, bytes));
        wake.run();
    }

    private WebSocket connected() {
        return DllError.require(socket, INVALID_OPERATION);
    }

    private static <T> T await(ScriptContext context, CompletableFuture<T> step, int milliseconds) throws IOException {
        return new Background<>(context, () -> {
                    try {
                        return step.get(milliseconds, TimeUnit.MILLISECONDS);
                    } catch (TimeoutException e) {
                        throw HttpFailure.timedOut();
                    } catch (ExecutionException e) {
                        throw e.getCause() instanceof Exception cause ? cause : e;
                    }
                })
                .result();
    }

    private static Reply answer(URI target, int status, String reason, Map<String, List<String>> headers) {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        headers.forEach((name, values) -> values.forEach(value -> lines.add(Map.entry(name, value))));
        return new Reply(target, status, reason, new Headers(lines), 0, InputStream.nullInputStream(), () -> {});
    }
}
