package dev.tappet.plugin.net.http;

import dev.tappet.plugin.net.Causes;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import javax.net.ssl.SSLException;

/** Why a request failed, with WinHTTP's code for it. */
final class HttpFailure extends IOException {
    static final int BAD_ARGUMENT = 0x80070057;
    static final int PENDING = 0x8000000A;
    static final int TIMED_OUT = 0x80072EE2;
    static final int BAD_ADDRESS = 0x80072EE5;
    static final int BAD_SCHEME = 0x80072EE6;
    static final int CANNOT_CONNECT = 0x80072EFD;
    static final int NOT_OPEN = 0x80072F44;
    static final int NOT_SENT = 0x80072F45;
    static final int NO_SUCH_HEADER = 0x80072F76;
    static final int BAD_RESPONSE = 0x80072F78;
    static final int REDIRECT_FAILED = 0x80072F7C;

    private static final int UNKNOWN_HOST = 0x80072EE7;
    private static final int CONNECTION_LOST = 0x80072EFE;
    private static final int NOT_SECURE = 0x80072F8F;
    private static final long serialVersionUID = 1L;

    private final int code;
    private final String reason;

    HttpFailure(int code, String reason) {
        super(reason);
        this.code = code;
        this.reason = reason;
    }

    static HttpFailure of(IOException failure) {
        if (failure instanceof HttpFailure known) {
            return known;
        } else if (Causes.include(failure, SocketTimeoutException.class)) {
            return timedOut();
        } else if (Causes.include(failure, SSLException.class)) {
            return new HttpFailure(
                    NOT_SECURE, "the server's certificate or TLS was not accepted: " + Causes.describe(failure));
        } else if (Causes.include(failure, UnresolvedAddressException.class)
                || Causes.include(failure, UnknownHostException.class)) {
            return new HttpFailure(UNKNOWN_HOST, "the server's name could not be resolved");
        } else if (Causes.include(failure, ConnectException.class)
                || Causes.include(failure, NoRouteToHostException.class)) {
            return new HttpFailure(CANNOT_CONNECT, "no connection to the server could be made");
        }
        return new HttpFailure(CONNECTION_LOST, "the transfer ended early: " + Causes.describe(failure));
    }

    static HttpFailure timedOut() {
        return new HttpFailure(TIMED_OUT, "the server did not answer in time");
    }

    int code() {
        return code;
    }

    String reason() {
        return reason;
    }
}
