package dev.tappet.plugin.net.http;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import java.net.CookieManager;
import java.time.Duration;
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
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    private final Map<Integer, Object> options = new HashMap<>(Map.of(
            USER_AGENT,
            "Mozilla/4.0 (compatible; Win32; WinHttp.WinHttpRequest.5)",
            FOLLOW_REDIRECTS,
            true,
            MOST_REDIRECTS,
            10));
    private final CookieManager cookies = new CookieManager();
    private ProxyChoice proxy = ProxyChoice.SYSTEM;
    private Duration patience = Duration.ofSeconds(30);

    Object get(int option) {
        return options.getOrDefault(option, 0);
    }

    void set(int option, Object value) {
        options.put(option, Values.retain(value));
    }

    /** Of the four time-outs the last, for receiving, governs every wait. None can be endless. */
    void setTimeouts(Invocation call) {
        int receive = Values.toInt(call.argument(3));
        patience = receive <= 0 ? LONGEST_WAIT : Duration.ofMillis(receive);
    }

    void setProxy(int mode, String server) {
        proxy = new ProxyChoice(mode, server, proxy.credentials());
    }

    void setProxyCredentials(String credentials) {
        proxy = new ProxyChoice(proxy.mode(), proxy.server(), credentials);
    }

    Request.Policy policy() {
        return new Request.Policy(
                proxy,
                patience,
                Values.toInt(get(IGNORED_CERTIFICATE_ERRORS)) == 0,
                Values.toBoolean(get(FOLLOW_REDIRECTS)) ? Values.toInt(get(MOST_REDIRECTS)) : 0,
                Values.toBoolean(get(MAY_DROP_TLS)),
                cookies);
    }
}
