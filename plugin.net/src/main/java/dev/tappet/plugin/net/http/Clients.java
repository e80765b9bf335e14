package dev.tappet.plugin.net.http;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;

/** One run's HTTP clients, which keep its connections alive between requests. */
final class Clients implements RunState {
    private final Map<Route, HttpClient> clients = new HashMap<>();

    private record Route(Proxy proxy, boolean verified) {}

    static Clients of(ScriptContext context) {
        return context.state(Clients.class, Clients::new);
    }

    synchronized HttpClient get(Proxy proxy, boolean verified) throws IOException {
        Route route = new Route(proxy, verified);
        HttpClient client = clients.get(route);
        if (client == null) {
            HttpClient.Builder builder = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .proxy(
                            proxy.address() instanceof InetSocketAddress address
                                    ? ProxySelector.of(address)
                                    : HttpClient.Builder.NO_PROXY);
            client = (verified ? builder : builder.sslContext(unverified())).build();
            clients.put(route, client);
        }
        return client;
    }

    @Override
    public boolean inUse() {
        return false;
    }

    /** Java 17 cannot close a client. Its threads end once it is collected. */
    @Override
    public synchronized void close() {
        clients.clear();
    }

    private static SSLContext unverified() throws IOException {
        try {
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, new TrustManager[] {new AnyCertificate()}, null);
            return tls;
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }
}
