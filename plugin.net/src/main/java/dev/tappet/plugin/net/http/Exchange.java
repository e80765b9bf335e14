package dev.tappet.plugin.net.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.value.Binary;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.auth.BasicScheme;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.net.URIAuthority;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** One request to one server, in HttpClient's terms. */
record Exchange(
        String method,
        URI address,
        Map<String, String> headers,
        Binary body,
        @Nullable URI proxy,
        Request.Policy policy) {
    private static final String PROXY_LOGIN = "Proxy-Authorization";

    Reply run(Clients clients) throws IOException {
        HttpUriRequestBase request = request();
        HttpClientContext context = context();
        ClassicHttpResponse response = clients.get(
                        policy.verified(), policy.timeouts().connect())
                .executeOpen(hostOf(address, Addresses.scheme(address)), request, context);
        int status = response.getCode();
        String reason = Objects.requireNonNullElse(response.getReasonPhrase(), "");
        if (isSecure() && context.getSSLSession() == null) {
            // The proxy has refused the tunnel, and what it says must not pass for the server's word.
            request.cancel();
            if (status != HttpStatus.SC_PROXY_AUTHENTICATION_REQUIRED) {
                throw new HttpFailure(HttpFailure.CANNOT_CONNECT, "the proxy answered with status " + status);
            }
            Headers challenge = new Headers(linesOf(response.getHeaders("Proxy-Authenticate")));
            return new Reply(address, status, reason, challenge, 0, InputStream.nullInputStream(), () -> {});
        }
        HttpEntity entity = response.getEntity();
        long length = entity == null ? 0 : entity.getContentLength();
        InputStream content = entity == null ? InputStream.nullInputStream() : entity.getContent();
        Headers received = new Headers(linesOf(response.getHeaders()));
        return new Reply(address, status, reason, received, length, content, () -> end(request, content, length));
    }

    /** If an unread body has arrived whole, as a redirect's has, its connection is kept for the next request. */
    private static void end(HttpUriRequestBase request, InputStream content, long length) throws IOException {
        try {
            if (length >= 0 && content.available() >= length) {
                content.close();
            }
        } finally {
            request.cancel();
        }
    }

    private HttpUriRequestBase request() {
        HttpUriRequestBase request = new HttpUriRequestBase(method, URI.create("/"));
        int port = Addresses.port(address);
        request.setScheme(Addresses.scheme(address));
        request.setAuthority(new URIAuthority(nameOf(address), port == Addresses.usualPort(address) ? -1 : port));
        request.setPath(Addresses.path(address) + (address.getRawQuery() == null ? "" : "?" + address.getRawQuery()));
        headers.forEach(request::addHeader);
        if (proxy == null || isSecure()) {
            request.removeHeaders(PROXY_LOGIN);
        }
        if (body.length() > 0) {
            request.setEntity(new Upload(body.toByteArray(), policy.timeouts().send(), request));
        }
        return request;
    }

    private HttpClientContext context() throws HttpFailure {
        HttpClientContext context = HttpClientContext.create();
        context.setRequestConfig(RequestConfig.custom()
                .setResponseTimeout(Timeout.ofMilliseconds(policy.timeouts().receive()))
                .setConnectionRequestTimeout(Timeout.ofHours(1))
                .setProtocolUpgradeEnabled(false)
                .build());
        if (proxy != null) {
            HttpHost host = hostOf(proxy, "http");
            context.setAttribute(Clients.PROXY, host);
            String[] login = proxyLogin(proxy).split(":", 2);
            if (!login[0].isEmpty()) {
                BasicScheme scheme = new BasicScheme();
                scheme.initPreemptive(
                        new UsernamePasswordCredentials(login[0], (login.length < 2 ? "" : login[1]).toCharArray()));
                context.resetAuthExchange(host, scheme);
            }
        }
        return context;
    }

    /** A script may also give the login as a header, which for HTTPS belongs on the request for the tunnel. */
    private String proxyLogin(URI server) throws HttpFailure {
        String header = headers.getOrDefault(PROXY_LOGIN, "");
        try {
            return header.startsWith("Basic ")
                    ? new String(Base64.getDecoder().decode(header.substring("Basic ".length())), UTF_8)
                    : policy.proxy().loginFor(server);
        } catch (IllegalArgumentException e) {
            throw new HttpFailure(HttpFailure.BAD_ARGUMENT, "the header " + PROXY_LOGIN + " is not valid Base64");
        }
    }

    private boolean isSecure() {
        return Addresses.scheme(address).equals("https");
    }

    private static HttpHost hostOf(URI address, String scheme) {
        return new HttpHost(scheme, nameOf(address), Addresses.port(address));
    }

    /** HttpClient adds the brackets of an IPv6 address itself. */
    private static String nameOf(URI address) {
        return Addresses.host(address).replaceAll("[\\[\\]]", "");
    }

    private static List<Map.Entry<String, String>> linesOf(Header[] headers) {
        return Arrays.stream(headers)
                .map(header -> Map.entry(header.getName(), Objects.requireNonNullElse(header.getValue(), "")))
                .toList();
    }
}
