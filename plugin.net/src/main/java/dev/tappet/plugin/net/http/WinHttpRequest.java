package dev.tappet.plugin.net.http;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.DllError;
import dev.tappet.plugin.net.Background;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A request of winhttp.dll. It goes out once its whole body is there, and can be sent again. */
final class WinHttpRequest extends WinHttpHandle implements AutoCloseable {
    private static final int ADD_IF_NEW = 0x1000_0000, ADD = 0x2000_0000, REPLACE = 0x8000_0000;
    private static final int HEADER_NOT_FOUND = 12150, HEADER_EXISTS = 12155;
    private static final int PIECE = 1 << 16;
    /** What goes wrong before a request is out: an address, a name, a connection or a certificate. */
    private static final Set<Integer> EARLY_FAILURES = Set.of(87, 12005, 12007, 12029, 12175);

    final String method;
    final URI target;
    final List<Map.Entry<String, String>> headers = new ArrayList<>();

    @Nullable
    WinHttpSocket socket;

    private final ByteArrayOutputStream upload = new ByteArrayOutputStream();
    private long promised = -1;
    private @Nullable Reply reply;
    private @Nullable IOException failure;
    private boolean received;
    private InputStream body = InputStream.nullInputStream();
    private ByteBuffer unread = ByteBuffer.allocate(0);

    WinHttpRequest(WinHttpHandle connection, String method, String path, boolean secure) throws HttpFailure {
        super(connection);
        this.method = method.isEmpty() ? "GET" : method;
        String name = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        if (name.matches("(?s).*[/?#@].*")) {
            throw new HttpFailure(HttpFailure.BAD_ADDRESS, "the server's name is not valid");
        }
        target = Addresses.parse((secure ? "https://" : "http://")
                + name
                + (port == 0 ? "" : ":" + port)
                + (path.startsWith("/") ? "" : "/")
                + path);
    }

    /** Takes lines of {@code Name: value}. An empty value removes the header that it replaces. */
    void addHeaders(String lines, int modifiers) {
        for (String line : lines.lines().filter(each -> !each.isBlank()).toList()) {
            int colon = line.indexOf(':');
            DllError.check(colon > 0, DllError.INVALID_PARAMETER);
            String name = line.substring(0, colon).strip();
            String value = line.substring(colon + 1).strip();
            boolean present = new Headers(headers).first(name).isPresent();
            DllError.check(!present || (modifiers & ADD_IF_NEW) == 0, HEADER_EXISTS);
            if ((modifiers & REPLACE) != 0) {
                DllError.check(present || (modifiers & ADD) != 0, HEADER_NOT_FOUND);
                headers.removeIf(header -> header.getKey().equalsIgnoreCase(name));
            }
            if (!value.isEmpty()) {
                headers.add(Map.entry(name, value));
            }
        }
    }

    void send(ScriptContext context, String lines, byte[] start, long total) throws IOException {
        close();
        addHeaders(lines, ADD | REPLACE);
        upload.reset();
        promised = total;
        write(context, start);
    }

    void write(ScriptContext context, byte[] bytes) throws IOException {
        DllError.check(promised >= 0, WRONG_STATE);
        upload.writeBytes(bytes);
        if (upload.size() >= promised) {
            exchange(context);
        }
    }

    void receive(ScriptContext context) throws IOException {
        if (promised >= 0) {
            exchange(context);
        }
        if (failure != null) {
            throw failure;
        }
        DllError.check(reply != null, WRONG_STATE);
        received = true;
    }

    Reply reply() {
        return DllError.require(received ? reply : null, WRONG_STATE);
    }

    /** The address after any redirects. */
    URI location() {
        return reply == null ? target : reply.address();
    }

    /** Waits for more of the body unless some is unread. It is empty at the end. */
    ByteBuffer available(ScriptContext context) throws IOException {
        DllError.check(received, WRONG_STATE);
        if (!unread.hasRemaining()) {
            InputStream source = body;
            byte[] piece = new byte[PIECE];
            int count = new Background<>(context, () -> source.read(piece)).result();
            unread = ByteBuffer.wrap(piece, 0, Math.max(0, count));
        }
        return unread;
    }

    @Override
    public void close() throws IOException {
        Reply last = reply;
        reply = null;
        failure = null;
        received = false;
        unread = ByteBuffer.allocate(0);
        if (socket != null) {
            socket.close();
            socket = null;
        }
        if (last != null) {
            last.close();
        }
    }

    private void exchange(ScriptContext context) throws IOException {
        promised = -1;
        try {
            if (number(UPGRADE) != 0) {
                socket = new WinHttpSocket(context, this);
                reply = socket.connect(context, this);
            } else {
                Request request = prepare(context);
                Request.Policy policy = policy();
                Reply answer = new Background<>(context, () -> request.send(policy)).result();
                reply = answer;
                boolean packed = number(DECOMPRESSION) != 0
                        && answer.headers().first("Content-Encoding").isPresent();
                body = packed
                        ? new ByteArrayInputStream(new Background<>(context, answer::readDecoded).result())
                        : answer.body();
            }
        } catch (IOException e) {
            failure = e;
            if (EARLY_FAILURES.contains(codeOf(e))) {
                throw e;
            }
        }
    }

    private Request prepare(ScriptContext context) throws HttpFailure {
        Request request = new Request(context, method, target);
        for (Map.Entry<String, String> header : headers) {
            request.addHeader(header.getKey(), header.getValue());
        }
        if (!texts.getOrDefault(USER_AGENT, "").isEmpty()) {
            request.setDefaultHeader("User-Agent", texts.getOrDefault(USER_AGENT, ""));
        }
        if (number(DECOMPRESSION) != 0) {
            request.setDefaultHeader("Accept-Encoding", "gzip, deflate");
        }
        request.setLogin(login(USER));
        request.setBody(upload.toByteArray());
        return request;
    }
}
