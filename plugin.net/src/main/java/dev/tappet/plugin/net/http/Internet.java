package dev.tappet.plugin.net.http;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** One run's settings, cookies and downloads for the {@code Inet} functions. */
final class Internet implements RunState {
    static final String TIMEOUT_OPTION = "InetTimeout";

    private static final String DEFAULT_AGENT = "AutoIt";
    private static final int IGNORE_CERTIFICATE = 2;
    private static final int FTP_AS_TEXT = 4;
    private static final int MOST_REDIRECTS = 20;

    private final ScriptContext context;
    private final CookieJar cookies = new CookieJar();
    private final Map<Integer, Download> downloads = new HashMap<>();
    private String userAgent = DEFAULT_AGENT;
    private ProxyChoice httpProxy = ProxyChoice.SYSTEM;
    private ProxyChoice ftpProxy = ProxyChoice.SYSTEM;
    private int lastHandle;

    private Internet(ScriptContext context) {
        this.context = context;
    }

    static Internet of(ScriptContext context) {
        return context.state(Internet.class, () -> new Internet(context));
    }

    /** Returns the previous one. */
    String setUserAgent(String agent) {
        String previous = userAgent;
        userAgent = agent.isEmpty() ? DEFAULT_AGENT : agent;
        return previous;
    }

    void setHttpProxy(ProxyChoice proxy) {
        httpProxy = proxy;
    }

    void setFtpProxy(ProxyChoice proxy) {
        ftpProxy = proxy;
    }

    int keep(Download download) {
        downloads.put(++lastHandle, download);
        return lastHandle;
    }

    Map<Integer, Download> downloads() {
        return downloads;
    }

    /** What opens a URL with today's settings, on any thread. Every fault, a bad URL too, shows when it is called. */
    Callable<Reply> opener(Object url, int options) {
        int timeout = Math.max(1, (Integer) context.option(TIMEOUT_OPTION));
        try {
            URI address = Addresses.parse(Addresses.reveal(url));
            if (Addresses.scheme(address).equals("ftp")) {
                URI proxy = ftpProxy.proxyFor(address, context.environment());
                URI typed = (options & FTP_AS_TEXT) == 0 ? address : URI.create(address + ";type=a");
                String login = proxy == null ? "" : ftpProxy.loginFor(proxy);
                return () -> openFtp(
                        proxy == null ? typed.toURL().openConnection(Proxy.NO_PROXY) : askProxy(proxy, login, typed),
                        address,
                        timeout);
            }
            Request request = new Request(context, "GET", address);
            request.addHeader("User-Agent", userAgent);
            Request.Policy policy = new Request.Policy(
                    httpProxy,
                    new Timeouts(timeout, timeout, timeout),
                    (options & IGNORE_CERTIFICATE) == 0,
                    MOST_REDIRECTS,
                    false,
                    cookies);
            return () -> successful(request.send(policy));
        } catch (HttpFailure e) {
            return () -> {
                throw e;
            };
        }
    }

    @Override
    public boolean inUse() {
        return !downloads.isEmpty()
                || !userAgent.equals(DEFAULT_AGENT)
                || !httpProxy.equals(ProxyChoice.SYSTEM)
                || !ftpProxy.equals(ProxyChoice.SYSTEM)
                || !cookies.isEmpty();
    }

    @Override
    public void close() {
        downloads.values().forEach(Download::cancel);
        downloads.clear();
    }

    private static Reply successful(Reply reply) throws IOException {
        if (reply.status() / 100 != 2) {
            reply.close();
            throw new HttpFailure(reply.status(), "the server answered with status " + reply.status());
        }
        return reply;
    }

    /** Java's FTP client gives a proxy no login, so the proxy is asked as a web server, with the whole URL as the path. */
    private static URLConnection askProxy(URI proxy, String login, URI address) throws IOException {
        URL request = new URL("http", Addresses.host(proxy), Addresses.port(proxy), address.toASCIIString());
        HttpURLConnection connection = (HttpURLConnection) request.openConnection(Proxy.NO_PROXY);
        // A redirect would take the login to another server.
        connection.setInstanceFollowRedirects(false);
        if (!login.isEmpty()) {
            connection.setRequestProperty("Proxy-Authorization", Addresses.basic(login));
        }
        return connection;
    }

    private static Reply openFtp(URLConnection connection, URI address, int timeout) throws IOException {
        connection.setConnectTimeout(timeout);
        connection.setReadTimeout(timeout);
        if (connection instanceof HttpURLConnection proxied && proxied.getResponseCode() / 100 != 2) {
            int status = proxied.getResponseCode();
            proxied.disconnect();
            throw new HttpFailure(status, "the proxy answered with status " + status);
        }
        InputStream body = connection.getInputStream();
        return new Reply(address, 200, "", new Headers(List.of()), connection.getContentLengthLong(), body, body);
    }
}
