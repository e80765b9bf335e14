package dev.tappet.plugin.net.http;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import java.io.IOException;

/** The WebSockets of winhttp.dll. All but the first function return an error's code, or 0. */
@Dll(value = "winhttp", failure = DllError.INVALID_HANDLE)
@Needs(services = {Handles.class, NativeMemory.class})
public final class WinHttpSocketDll {
    private WinHttpSocketDll() {}

    /** Returns the WebSocket of a request that the server has answered with status 101. */
    @Dll.Function(failure = 0)
    @Support(level = PARTIAL, on = LINUX, lacks = "Its calls always wait, and no callback is told of them.")
    public static long winHttpWebSocketCompleteUpgrade(ScriptContext context, WinHttpRequest request) {
        WinHttpSocket socket = DllError.require(request.socket, WinHttpSocket.INVALID_OPERATION);
        DllError.check(socket.isConnected(), WinHttpSocket.INVALID_OPERATION);
        request.socket = null;
        return socket.open(context);
    }

    /** Sends a message, or a fragment of one. */
    public static int winHttpWebSocketSend(
            ScriptContext context, WinHttpSocket socket, int kind, Buffer bytes, int length) {
        return codeOf(() -> socket.send(context, kind, bytes.read(length)));
    }

    /** Waits for a message. What does not fit comes with the next call. */
    public static int winHttpWebSocketReceive(
            ScriptContext context, WinHttpSocket socket, Buffer into, int room, Buffer count, Buffer kind) {
        return codeOf(() -> socket.receive(context, into, room, count, kind));
    }

    /** Tells the server that nothing more will be sent. */
    public static int winHttpWebSocketShutdown(
            ScriptContext context, WinHttpSocket socket, int status, Buffer reason, int length) {
        return codeOf(() -> socket.shutDown(context, status & 0xFFFF, new String(reason.read(length), UTF_8), false));
    }

    /** Closes a WebSocket, and waits until the server has done so too. */
    public static int winHttpWebSocketClose(
            ScriptContext context, WinHttpSocket socket, int status, Buffer reason, int length) {
        return codeOf(() -> socket.shutDown(context, status & 0xFFFF, new String(reason.read(length), UTF_8), true));
    }

    /** Gives the status and the reason with which the server has closed. */
    public static int winHttpWebSocketQueryCloseStatus(
            WinHttpSocket socket, Buffer status, Buffer reason, int room, Buffer length) {
        return codeOf(() -> {
            byte[] bytes = socket.farewell().reason().getBytes(UTF_8);
            status.bytes(Short.BYTES).putShort((short) socket.farewell().status());
            length.setInts(bytes.length);
            DllError.check(bytes.length <= room, DllError.INSUFFICIENT_BUFFER);
            reason.write(bytes);
        });
    }

    private static int codeOf(WinHttpHandle.Step step) {
        try {
            step.run();
            return 0;
        } catch (IOException e) {
            return WinHttpHandle.codeOf(e);
        } catch (DllError e) {
            return e.code();
        }
    }
}
