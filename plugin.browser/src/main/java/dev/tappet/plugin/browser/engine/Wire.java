package dev.tappet.plugin.browser.engine;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Commands and events as JSON on a WebSocket, which is how both DevTools and WebDriver BiDi travel. */
final class Wire implements WebSocket.Listener {
    private static final Gson GSON = new Gson();

    private final Map<Integer, CompletableFuture<JsonObject>> waiting = new HashMap<>();
    private final StringBuilder partial = new StringBuilder();
    private final Consumer<JsonObject> events;
    private final Runnable wake;
    private CompletableFuture<WebSocket> sent = new CompletableFuture<>();
    private int lastId;
    private volatile boolean closed;

    /** {@code events} is called in the browser's order, on another thread, and {@code wake} after each message. */
    Wire(Consumer<JsonObject> events, Runnable wake) {
        this.events = events;
        this.wake = wake;
    }

    synchronized void connect(URI address) {
        sent = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(address, this);
    }

    boolean isClosed() {
        return closed;
    }

    /** {@code session} is empty for a command to the browser as a whole. */
    synchronized CompletableFuture<JsonObject> send(String session, String method, Map<String, ?> parameters) {
        if (closed) {
            return CompletableFuture.failedFuture(BrowserFailure.gone());
        }
        Map<String, Object> command = new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            command.put("sessionId", session);
        }
        CompletableFuture<JsonObject> reply = new CompletableFuture<>();
        waiting.put(lastId, reply);
        String text = GSON.toJson(command);
        // A WebSocket takes one message at a time.
        sent = sent.thenCompose(socket -> socket.sendText(text, true)).whenComplete((socket, failure) -> {
            if (failure != null) {
                close();
            }
        });
        return reply;
    }

    /** Sends a command whose failure would change nothing, as when its page has gone. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void tell(String session, String method, Map<String, ?> parameters) {
        send(session, method, parameters);
    }

    synchronized void close() {
        closed = true;
        List.copyOf(waiting.values()).forEach(reply -> reply.completeExceptionally(BrowserFailure.gone()));
        waiting.clear();
        if (sent.isDone() && !sent.isCompletedExceptionally()) {
            sent.join().abort();
        }
        wake.run();
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        partial.append(part);
        if (last) {
            deliver(JsonParser.parseString(partial.toString()).getAsJsonObject());
            partial.setLength(0);
            wake.run();
        }
        from.request(1);
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        close();
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        close();
    }

    /** The text at a path of names, or "". */
    static String text(JsonElement root, String... path) {
        JsonElement found = root;
        for (String name : path) {
            found = found instanceof JsonObject object && object.has(name) ? object.get(name) : JsonNull.INSTANCE;
        }
        return found.isJsonPrimitive() ? found.getAsString() : "";
    }

    private void deliver(JsonObject message) {
        if (message.has("method")) {
            events.accept(message);
            return;
        }
        CompletableFuture<JsonObject> reply;
        synchronized (this) {
            reply = waiting.remove(
                    text(message, "id").isEmpty() ? 0 : message.get("id").getAsInt());
        }
        if (reply != null && message.has("error")) {
            reply.completeExceptionally(BrowserFailure.of(
                    BrowserFailure.FAILED,
                    "the browser refused: " + text(message, "message") + text(message, "error", "message")));
        } else if (reply != null) {
            reply.complete(message.getAsJsonObject("result"));
        }
    }
}
