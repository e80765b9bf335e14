package dev.tappet.plugin.net.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.config.CharCodingConfig;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.pool.PoolReusePolicy;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/** One run's HTTP clients, which keep its connections alive between requests. */
final class Clients implements RunState {
    /** The attribute of a request's context that holds its proxy, if it has one. */
    static final String PROXY = "tappet.proxy";

    private static final int MOST_CONNECTIONS = 256;
    private static final int MOST_HEADERS = 1000;
    private static final int LONGEST_HEADER = 1 << 17;
    /** What waits in this buffer looks sent, so a large one would make a slow upload's end look like silence. */
    private static final int SEND_BUFFER = 1 << 18;

    private final Map<Kind, CloseableHttpClient> clients = new HashMap<>();
    private final List<PoolingHttpClientConnectionManager> pools = new ArrayList<>();

    private record Kind(boolean verified, int connectTimeout) {}

    static Clients of(ScriptContext context) {
        return context.state(Clients.class, Clients::new);
    }

    synchronized CloseableHttpClient get(boolean verified, int connectTimeout) {
        return clients.computeIfAbsent(new Kind(verified, connectTimeout), this::create);
    }

    @Override
    public boolean inUse() {
        return false;
    }

    @Override
    public synchronized void close() {
        // Only a connection that is still in use is reset, which servers log as a fault.
        pools.forEach(pool -> pool.closeIdle(TimeValue.ZERO_MILLISECONDS));
        pools.clear();
        clients.values().forEach(client -> client.close(CloseMode.IMMEDIATE));
        clients.clear();
    }

    /** Redirects, cookies and decoding differ between the classes that scripts use, so they are not left to it. */
    private CloseableHttpClient create(Kind kind) {
        PoolingHttpClientConnectionManager pool = connections(kind);
        pools.add(pool);
        return HttpClientBuilder.create()
                .setConnectionManager(pool)
                .setRoutePlanner((target, context) -> {
                    boolean secure = target.getSchemeName().equals("https");
                    return context.getAttribute(PROXY) instanceof HttpHost proxy
                            ? new HttpRoute(target, null, proxy, secure)
                            : new HttpRoute(target, null, secure);
                })
                .disableRedirectHandling()
                .disableCookieManagement()
                .disableContentCompression()
                .disableAutomaticRetries()
                .disableAuthCaching()
                .disableConnectionState()
                .disableDefaultUserAgent()
                .build();
    }

    private static PoolingHttpClientConnectionManager connections(Kind kind) {
        TlsSocketStrategy tls = new Tls(kind.verified());
        PoolingHttpClientConnectionManager pool = new PoolingHttpClientConnectionManager(
                // Unlike a plain socket, a channel's gives way when its thread is interrupted.
                new DefaultHttpClientConnectionOperator(
                        proxy -> SocketChannel.open().socket(),
                        null,
                        null,
                        scheme -> scheme.equals("https") ? tls : null),
                PoolConcurrencyPolicy.STRICT,
                PoolReusePolicy.LIFO,
                TimeValue.NEG_ONE_MILLISECOND,
                ManagedHttpClientConnectionFactory.builder()
                        .charCodingConfig(
                                CharCodingConfig.custom().setCharset(ISO_8859_1).build())
                        .http1Config(Http1Config.custom()
                                .setMaxHeaderCount(MOST_HEADERS)
                                .setMaxLineLength(LONGEST_HEADER)
                                .build())
                        .build());
        Timeout connect = Timeout.ofMilliseconds(kind.connectTimeout());
        pool.setMaxTotal(MOST_CONNECTIONS);
        pool.setDefaultMaxPerRoute(MOST_CONNECTIONS);
        pool.setDefaultSocketConfig(SocketConfig.custom()
                .setSoTimeout(connect)
                .setSndBufSize(SEND_BUFFER)
                .setSoKeepAlive(false)
                .setTcpKeepIdle(-1)
                .setTcpKeepInterval(-1)
                .setTcpKeepCount(-1)
                .build());
        pool.setDefaultConnectionConfig(ConnectionConfig.custom()
                .setConnectTimeout(connect)
                .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
                .build());
        return pool;
    }
}
