package dev.tappet.plugin.net.http;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Binary;
import java.io.IOException;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.NoHttpResponseException;

/** One HTTP request and its redirects. It is prepared on the script's thread, and then sent once from another. */
final class Request {
    private static final Pattern TOKEN = Pattern.compile("[-!#$%&'*+.^_`|~\\w]+");
    private static final Pattern HEADER_VALUE = Pattern.compile("[\\t\\x20-\\x7E\\x80-\\xFF]*");
    private static final Set<String> SET_BY_CLIENT =
            Set.of("connection", "content-length", "expect", "host", "transfer-encoding", "upgrade");
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Clients clients;
    private final Map<String, String> environment;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private String method;
    private URI address;
    private String login;
    private byte[] body = {};

    /** How a request is made. No redirect is followed if {@code mostRedirects} is 0. */
    record Policy(
            ProxyChoice proxy,
            Timeouts timeouts,
            boolean verified,
            int mostRedirects,
            boolean mayDropTls,
            CookieJar cookies) {}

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
        this.login = Addresses.login(address);
    }

    /** A value for a name that has one already is appended to it. */
    void addHeader(String name, String value) throws HttpFailure {
        if (!TOKEN.matcher(name.strip()).matches()
                || !HEADER_VALUE.matcher(value.strip()).matches()) {
            throw new HttpFailure(
                    HttpFailure.BAD_ARGUMENT, "a header must be one line of Latin-1 text, under a name of one word");
        } else if (!SET_BY_CLIENT.contains(name.strip().toLowerCase(Locale.ROOT))) {
            String separator = name.strip().equalsIgnoreCase("Cookie") ? "; " : ", ";
            headers.merge(name.strip(), value.strip(), (first, second) -> first + separator + second);
        }
    }

    void setDefaultHeader(String name, String value) throws HttpFailure {
        if (!headers.containsKey(name)) {
            addHeader(name, value);
        }
    }

    void setLogin(String credentials) {
        login = credentials;
    }

    void setBody(byte[] bytes) {
        body = bytes;
    }

    Reply send(Policy policy) throws IOException {
        for (int redirects = 0; ; redirects++) {
            Reply reply = sendOnce(policy);
            String location = reply.headers().first("Location").orElse(null);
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
            login = "";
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

    private Reply sendOnce(Policy policy) throws IOException {
        Map<String, String> sent = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        String cookies = policy.cookies().headerFor(address);
        if (!cookies.isEmpty()) {
            sent.put("Cookie", cookies);
        }
        if (!login.isEmpty()) {
            sent.put("Authorization", Addresses.basic(login));
        }
        sent.putAll(headers);
        URI proxy = policy.proxy().proxyFor(address, environment);
        Exchange exchange = new Exchange(method, address, sent, Binary.wrap(body), proxy, policy);
        Reply reply;
        try {
            reply = exchange.run(clients);
        } catch (NoHttpResponseException e) {
            // A server may close a kept connection just as it is used again. Only a reading is safe to repeat.
            if (!method.matches("GET|HEAD")) {
                throw e;
            }
            reply = exchange.run(clients);
        }
        reply.headers().all("Set-Cookie").forEach(cookie -> policy.cookies().accept(address, cookie));
        return reply;
    }
}
