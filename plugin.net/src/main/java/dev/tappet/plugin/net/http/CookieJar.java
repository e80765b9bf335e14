package dev.tappet.plugin.net.http;

import java.net.URI;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hc.client5.http.cookie.MalformedCookieException;
import org.apache.hc.client5.http.impl.cookie.BasicClientCookie;
import org.apache.hc.client5.http.impl.cookie.LaxExpiresHandler;
import org.apache.hc.client5.http.psl.PublicSuffixMatcherLoader;
import org.jspecify.annotations.Nullable;

/** Cookies by RFC 6265. HttpClient's own jar adds and removes quotes, where a server expects its value back as it was. */
final class CookieJar {
    private static final int MOST_COOKIES = 3000;
    private static final double LONGEST_AGE = Integer.MAX_VALUE;

    /** In the order of their creation. */
    private final Map<Key, Cookie> cookies = new LinkedHashMap<>();

    private record Key(String name, String domain, String path) {}

    private record Cookie(Key key, String value, boolean hostOnly, boolean secure, Instant expiry) {
        boolean goesTo(URI address) {
            String host = Addresses.host(address);
            String path = Addresses.path(address);
            return (hostOnly ? host.equals(key.domain()) : isWithin(host, key.domain()))
                    && (path.equals(key.path())
                            || path.startsWith(key.path().endsWith("/") ? key.path() : key.path() + "/"))
                    && (!secure || Addresses.scheme(address).equals("https"));
        }
    }

    synchronized boolean isEmpty() {
        return cookies.isEmpty();
    }

    /** The value of a request's {@code Cookie} header, or "". */
    synchronized String headerFor(URI address) {
        Instant now = Instant.now();
        cookies.values().removeIf(cookie -> !cookie.expiry().isAfter(now));
        return cookies.values().stream()
                .filter(cookie -> cookie.goesTo(address))
                .sorted(Comparator.comparingInt(cookie -> -cookie.key().path().length()))
                .map(cookie -> cookie.key().name() + "=" + cookie.value())
                .collect(Collectors.joining("; "));
    }

    /** Takes one {@code Set-Cookie} header. One that is malformed, or is for another site, is ignored. */
    synchronized void accept(URI address, String header) {
        String[] parts = header.split(";", -1);
        String[] pair = parts[0].split("=", 2);
        Map<String, String> attributes = new HashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] attribute = parts[i].split("=", 2);
            attributes.put(
                    attribute[0].strip().toLowerCase(Locale.ROOT), attribute.length < 2 ? "" : attribute[1].strip());
        }
        String host = Addresses.host(address);
        String domain =
                attributes.getOrDefault("domain", "").replaceFirst("^\\.", "").toLowerCase(Locale.ROOT);
        boolean hostOnly = domain.isEmpty() || isPublicSuffix(domain);
        boolean ownSite = domain.isEmpty() || (hostOnly ? host.equals(domain) : isWithin(host, domain));
        if (pair.length < 2 || pair[0].isBlank() || !ownSite) {
            return;
        }
        String path = attributes.getOrDefault("path", "");
        Key key = new Key(pair[0].strip(), hostOnly ? host : domain, path.startsWith("/") ? path : folderOf(address));
        Instant expiry = expiry(attributes.getOrDefault("max-age", ""), attributes.get("expires"));
        cookies.put(key, new Cookie(key, pair[1].strip(), hostOnly, attributes.containsKey("secure"), expiry));
        if (!expiry.isAfter(Instant.now())) {
            cookies.remove(key);
        } else if (cookies.size() > MOST_COOKIES) {
            cookies.remove(cookies.keySet().iterator().next());
        }
    }

    private static Instant expiry(String age, @Nullable String date) {
        if (age.matches("-?\\d+")) {
            return Instant.now().plusSeconds((long) Math.max(-1, Math.min(Double.parseDouble(age), LONGEST_AGE)));
        } else if (date == null) {
            return Instant.MAX;
        }
        try {
            BasicClientCookie dated = new BasicClientCookie("name", "");
            LaxExpiresHandler.INSTANCE.parse(dated, date);
            return dated.getExpiryInstant() == null ? Instant.MAX : dated.getExpiryInstant();
        } catch (MalformedCookieException | DateTimeException e) {
            return Instant.MAX;
        }
    }

    private static String folderOf(URI address) {
        String path = Addresses.path(address);
        return path.substring(0, Math.max(1, path.lastIndexOf('/')));
    }

    private static boolean isWithin(String host, String domain) {
        return host.equals(domain) || (host.endsWith("." + domain) && !host.matches("[\\d.]+|\\[.*"));
    }

    /** Whether strangers have sites under it, as under {@code co.uk}. */
    private static boolean isPublicSuffix(String domain) {
        return !domain.contains(".") || PublicSuffixMatcherLoader.getDefault().matches(domain);
    }
}
