package dev.tappet.plugin.net.http;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import java.nio.ByteBuffer;
import java.util.Map;

/** Opening, sending and reading, in winhttp.dll. */
@Dll("winhttp")
@Needs(
        optional = "DllCallAddress",
        services = {Handles.class, NativeMemory.class})
public final class WinHttpDll {
    private static final int ASYNCHRONOUS = 0x1000_0000, SECURE = 0x80_0000;
    private static final int HEADERS_AVAILABLE = 0x2_0000, DATA_AVAILABLE = 0x4_0000, READ_COMPLETE = 0x8_0000;
    private static final int WRITE_COMPLETE = 0x10_0000, SEND_COMPLETE = 0x40_0000;
    /** The numbers by which a callback is told which function has failed. */
    private static final int RECEIVING = 1, QUERYING = 2, READING = 3, WRITING = 4, SENDING = 5;

    private WinHttpDll() {}

    /** Returns true. */
    public static boolean winHttpCheckPlatform() {
        return true;
    }

    /** Opens a session, which keeps cookies. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "In an asynchronous session each call waits for its work, and the callback comes afterwards.")
    public static long winHttpOpen(
            ScriptContext context, Buffer agent, int access, Buffer proxy, Buffer bypass, int flags) {
        WinHttpHandle session = new WinHttpHandle(null);
        session.texts.put(WinHttpHandle.USER_AGENT, agent.asWide().text());
        session.proxy = WinHttpSettings.proxyOf(access, proxy, bypass);
        session.asynchronous = (flags & ASYNCHRONOUS) != 0;
        return session.open(context);
    }

    /** Names the server for later requests. Nothing is sent yet. */
    public static long winHttpConnect(ScriptContext context, WinHttpHandle session, Buffer server, int port) {
        DllError.check(session.parent == null, WinHttpHandle.WRONG_TYPE);
        WinHttpHandle connection = new WinHttpHandle(session);
        connection.host = server.asWide().text();
        connection.port = port & 0xFFFF;
        DllError.check(!connection.host.isEmpty(), DllError.INVALID_PARAMETER);
        return connection.open(context);
    }

    /** Opens a request. It is always made in HTTP/1.1. */
    public static long winHttpOpenRequest(
            ScriptContext context,
            WinHttpHandle connection,
            Buffer method,
            Buffer path,
            Buffer version,
            Buffer referrer,
            Buffer acceptedTypes,
            int flags) {
        DllError.check(connection.parent != null && connection.parent.parent == null, WinHttpHandle.WRONG_TYPE);
        try {
            WinHttpRequest request = new WinHttpRequest(
                    connection, method.asWide().text(), path.asWide().text(), (flags & SECURE) != 0);
            if (!referrer.asWide().text().isEmpty()) {
                request.headers.add(Map.entry("Referer", referrer.asWide().text()));
            }
            for (int at = 0;
                    !acceptedTypes.isNull() && !acceptedTypes.follow(at).isNull();
                    at += Long.BYTES) {
                request.headers.add(
                        Map.entry("Accept", acceptedTypes.follow(at).asWide().text()));
            }
            return request.open(context);
        } catch (HttpFailure e) {
            throw new DllError(WinHttpHandle.codeOf(e));
        }
    }

    /** Adds, replaces or removes headers of a request. */
    public static boolean winHttpAddRequestHeaders(WinHttpRequest request, Buffer headers, int length, int modifiers) {
        request.addHeaders(textOf(headers, length), modifiers);
        return true;
    }

    /** Sends a request, as soon as its whole body has been given. */
    public static boolean winHttpSendRequest(
            ScriptContext context,
            WinHttpRequest request,
            Buffer headers,
            int headersLength,
            Buffer body,
            int length,
            int total,
            long value) {
        if (value != 0) {
            request.numbers.put(WinHttpHandle.CONTEXT, value);
        }
        return request.attempt(context, SENDING, () -> {
            request.send(context, textOf(headers, headersLength), body.read(length), Integer.toUnsignedLong(total));
            request.complete(context, SEND_COMPLETE);
        });
    }

    /** Adds to the body of a request. */
    public static boolean winHttpWriteData(
            ScriptContext context, WinHttpRequest request, Buffer bytes, int length, Buffer written) {
        return request.attempt(context, WRITING, () -> {
            request.write(context, bytes.read(length));
            written.setInts(length);
            request.complete(context, WRITE_COMPLETE, length);
        });
    }

    /** Makes the response's headers and body readable. */
    public static boolean winHttpReceiveResponse(ScriptContext context, WinHttpRequest request) {
        return request.attempt(context, RECEIVING, () -> {
            request.receive(context);
            request.complete(context, HEADERS_AVAILABLE);
        });
    }

    /** Waits for more of the body, and gives how much can be read at once. That is 0 at its end. */
    public static boolean winHttpQueryDataAvailable(ScriptContext context, WinHttpRequest request, Buffer count) {
        return request.attempt(context, QUERYING, () -> {
            int size = request.available(context).remaining();
            count.setInts(size);
            request.complete(context, DATA_AVAILABLE, size);
        });
    }

    /** Fills a buffer from the body, as far as that goes. */
    public static boolean winHttpReadData(
            ScriptContext context, WinHttpRequest request, Buffer into, int room, Buffer count) {
        return request.attempt(context, READING, () -> {
            int filled = 0;
            while (filled < room && request.available(context).hasRemaining()) {
                ByteBuffer unread = request.available(context);
                byte[] part = new byte[Math.min(room - filled, unread.remaining())];
                unread.get(part);
                into.plus(filled).write(part);
                filled += part.length;
            }
            count.setInts(filled);
            int length = filled;
            if (request.wants(READ_COMPLETE)) {
                context.post(() -> request.tell(context, READ_COMPLETE, into.address(), length));
            }
        });
    }

    /** Names the function that learns when a call has ended, and returns the one before. */
    @Dll.Function(failure = -1)
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "It is told only of the ends and failures of an asynchronous session's requests, not of their progress.")
    public static long winHttpSetStatusCallback(WinHttpHandle handle, long callback, int notifications) {
        long previous = handle.callback;
        handle.callback = callback;
        handle.notifications = notifications;
        return previous;
    }

    /** Closes any handle of WinHTTP's. */
    public static boolean winHttpCloseHandle(ScriptContext context, long handle) {
        return Dlls.close(context, handle, WinHttpHandle.class);
    }

    private static String textOf(Buffer text, int length) {
        return text.isNull() ? "" : text.asWide().text(length == 0 ? -1 : length);
    }
}
