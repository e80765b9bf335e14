package dev.tappet.plugin.net.http;

import dev.tappet.api.ScriptContext;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Flow;
import java.util.regex.Pattern;

/** One HTTP request and its redirects. It is prepared on the script's thread, and then sent once from another. */
final class Request {
    private static final Pattern TOKEN = Pattern.compile("[-!#$%&'*+.^_`|~\\w]+");
    private static final Pattern HEADER_VALUE = Pattern.compile("[\\t\\x20-\\x7E\\x80-\\xFF]*");
    private static final Set<String> SET_BY_CLIENT =
            Set.of("connection", "content-length", "expect", "host", "upgrade");
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Clients clients;
    private final Map<String, String> environment;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private String method;
    private URI address;
    private byte[] body = {};

    /** How a request is made. No redirect is followed if {@code mostRedirects} is 0. */
    record Policy(
            ProxyChoice proxy,
            Duration patience,
            boolean verified,
            int mostRedirects,
            boolean mayDropTls,
            CookieManager cookies) {}

    Request(ScriptContext context, String method, URI address) throws HttpFailure {
        if (!TOKEN.matcher(method).matches()) {
            throw new HttpFailure(HttpFailure.BAD_ARGUMENT, "the method must be one word, such as GET");
        } else if (!Addresses.scheme(address).matches("https?")) {
            throw new HttpFailure(HttpFailure.BAD_SCHEME, "the URL must start with http:// or https://");
        }
        this.clients = Clients.of(context);
        this.environment = Map.copyOf(context.environment());
        this.method = method.toUpperCase(Locale.ROOT);
        this.address = address;
        if (address.getUserInfo() != null) {
            headers.put("Authorization", Addresses.basic(address.getUserInfo()));
        }
    }

    void setHeader(String name, String value) throws HttpFailure {
        if (!TOKEN.matcher(name.strip()).matches()
                || !HEADER_VALUE.matcher(value.strip()).matches()) {
            throw new HttpFailure(
                    HttpFailure.BAD_ARGUMENT, "a header must be one line of Latin-1 text, under a name of one word");
        } else if (!SET_BY_CLIENT.contains(name.strip().toLowerCase(Locale.ROOT))) {
            headers.put(name.strip(), value.strip());
        }
    }

    void setDefaultHeader(String name, String value) throws HttpFailure {
        if (!headers.containsKey(name)) {
            setHeader(name, value);
        }
    }

    void setBody(byte[] bytes) {
        body = bytes;
    }

    Reply send(Policy policy) throws IOException, InterruptedException {
        for (int redirects = 0; ; redirects++) {
            Reply reply = sendOnce(policy);
            String location = reply.headers().firstValue("Location").orElse(null);
            if (location == null || !REDIRECTS.contains(reply.status()) || policy.mostRedirects() == 0) {
                return reply;
            }
            reply.close();
            if (redirects >= policy.mostRedirects()) {
                throw new HttpFailure(HttpFailure.REDIRECT_FAILED, "there were more than " + redirects + " redirects");
            }
            follow(reply.status(), Addresses.resolve(address, location), policy);
        }
    }

    private void follow(int status, URI next, Policy policy) throws HttpFailure {
        boolean plainAllowed = policy.mayDropTls() || Addresses.scheme(address).equals("http");
        if (!Addresses.scheme(next).matches(plainAllowed ? "https?" : "https")) {
            throw new HttpFailure(
                    HttpFailure.REDIRECT_FAILED,
                    "a redirect from " + address.getScheme() + " to " + next.getScheme() + " was refused");
        }
        if (!Addresses.sameOrigin(address, next)) {
            headers.remove("Authorization");
            headers.remove("Cookie");
        }
        if (status == 303 ? !method.equals("HEAD") : status < 303 && method.equals("POST")) {
            method = "GET";
            body = new byte[0];
            headers.remove("Content-Type");
        }
        address = next;
    }

    private Reply sendOnce(Policy policy) throws IOException, InterruptedException {
        HttpRequest.Builder builder = HttpRequest.newBuilder(address)
                .timeout(policy.patience())
                .method(
                        method,
                        body.length == 0
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(builder::header);
        List<String> cookies = policy.cookies().get(address, Map.of()).getOrDefault("Cookie", List.of());
        if (!cookies.isEmpty() && !headers.containsKey("Cookie")) {
            builder.header("Cookie", String.join("; ", cookies));
        }
        URI proxy = policy.proxy().proxyFor(address, environment);
        if (proxy != null) {
            String credentials = policy.proxy().loginFor(proxy);
            if (!credentials.isEmpty()) {
                builder.setHeader("Proxy-Authorization", Addresses.basic(credentials));
            }
        }
        HttpResponse<Flow.Publisher<List<ByteBuffer>>> response = clients.get(
                        ProxyChoice.asProxy(proxy), policy.verified())
                .send(builder.build(), HttpResponse.BodyHandlers.ofPublisher());
        BodyStream stream = new BodyStream(policy.patience());
        response.body().subscribe(stream);
        // With Max-Age, Java would take a cookie for one of RFC 2965, and send it back in quotes that no server
        // expects.
        policy.cookies().put(address, response.headers().map());
        policy.cookies().getCookieStore().getCookies().forEach(cookie -> cookie.setVersion(0));
        long length = response.headers().firstValueAsLong("Content-Length").orElse(-1);
        return new Reply(address, response.statusCode(), response.headers(), length, stream);
    }
}
