package dev.tappet.plugin.net.socket;

import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.PortUnreachableException;

/** A failure with the {@code @error} that AutoIt gives it, which is usually Winsock's number. */
final class SocketError extends IOException {
    static final int BAD_ADDRESS = 1;
    static final int BAD_PORT = 2;
    static final int INVALID_SOCKET = -1;
    static final int NOTHING_CAME = -2;
    static final int INVALID_ARRAY = -3;
    static final int NOT_A_SOCKET = 10038;
    static final int TOO_LONG = 10040;
    static final int NOT_CONNECTED = 10057;
    static final int TIMED_OUT = 10060;
    static final int HOST_NOT_FOUND = 11001;

    private static final int DENIED = 10013;
    private static final int ADDRESS_IN_USE = 10048;
    private static final int ADDRESS_NOT_AVAILABLE = 10049;
    private static final int RESET = 10054;
    private static final int UNREACHABLE = 10065;
    private static final long serialVersionUID = 1L;

    private final int code;

    SocketError(int code) {
        this.code = code;
    }

    static int codeOf(IOException failure) {
        // Java tells these causes apart by the system's message alone.
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof SocketError known) {
            return known.code;
        } else if (message.contains("denied")) {
            return DENIED;
        } else if (failure instanceof BindException) {
            return message.contains("assign") ? ADDRESS_NOT_AVAILABLE : ADDRESS_IN_USE;
        } else if (failure instanceof ConnectException) {
            // AutoIt does not look for a refusal, and so reports it as no answer.
            return TIMED_OUT;
        } else if (failure instanceof NoRouteToHostException
                || (message.contains("unreachable") && !(failure instanceof PortUnreachableException))) {
            return UNREACHABLE;
        }
        return message.contains("too long") ? TOO_LONG : RESET;
    }
}
