package dev.tappet.plugin.net.http;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import java.util.HashMap;
import java.util.Map;

/** What a request object keeps from one request to the next. Options have WinHTTP's numbers. */
final class RequestOptions {
    static final int USER_AGENT = 0;
    static final int ADDRESS = 1;
    static final int IGNORED_CERTIFICATE_ERRORS = 4;

    private static final int FOLLOW_REDIRECTS = 6;
    private static final int MAY_DROP_TLS = 12;
    private static final int MOST_REDIRECTS = 14;
    private static final int LONGEST_WAIT = 3_600_000;

    private final Map<Integer, Object> options = new HashMap<>(Map.of(
            USER_AGENT,
            "Mozilla/4.0 (compatible; Win32; WinHttp.WinHttpRequest.5)",
            FOLLOW_REDIRECTS,
            true,
            MOST_REDIRECTS,
            10));
    private final CookieJar cookies = new CookieJar();
    private ProxyChoice proxy = ProxyChoice.SYSTEM;
    private Timeouts timeouts = new Timeouts(60_000, 30_000, 30_000);

    Object get(int option) {
        return options.getOrDefault(option, 0);
    }

    void set(int option, Object value) {
        options.put(option, Values.retain(value));
    }

    /** The first of the four time-outs, for finding a name, is left to the system's resolver. */
    void setTimeouts(Invocation call) {
        timeouts = new Timeouts(timeout(call, 1), timeout(call, 2), timeout(call, 3));
    }

    void setProxy(int mode, String servers, String bypass) {
        proxy = new ProxyChoice(mode, servers, bypass, proxy.credentials());
    }

    void setProxyCredentials(String credentials) {
        proxy = new ProxyChoice(proxy.mode(), proxy.servers(), proxy.bypass(), credentials);
    }

    Request.Policy policy() {
        return new Request.Policy(
                proxy,
                timeouts,
                Values.toInt(get(IGNORED_CERTIFICATE_ERRORS)) == 0,
                Values.toBoolean(get(FOLLOW_REDIRECTS)) ? Values.toInt(get(MOST_REDIRECTS)) : 0,
                Values.toBoolean(get(MAY_DROP_TLS)),
                cookies);
    }

    /** No wait can be endless. */
    private static int timeout(Invocation call, int index) {
        int milliseconds = Values.toInt(call.argument(index));
        return milliseconds <= 0 ? LONGEST_WAIT : milliseconds;
    }
}
