package dev.tappet.plugin.net.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.value.Secret;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;

/** URLs as people type them. */
final class Addresses {
    private static final String UNSAFE = "\"<>\\^`{|}";

    private Addresses() {}

    static URI parse(String text) throws HttpFailure {
        URI address = reference(text);
        if (address.getScheme() == null) {
            throw new HttpFailure(HttpFailure.BAD_SCHEME, "the URL must start with http:// or https://");
        } else if (address.getHost() == null) {
            throw new HttpFailure(HttpFailure.BAD_ADDRESS, "the URL has no valid host name");
        }
        return address;
    }

    /** A URL that a script gave. A secret may be all of it or its start, and is escaped where it is only a part. */
    static String reveal(Object url) {
        return url instanceof Secret secret && secret.startsHidden()
                ? Secret.reveal(url)
                : Secret.reveal(url, hidden -> URLEncoder.encode(hidden, UTF_8).replace("+", "%20"));
    }

    /** Where a redirect leads. */
    static URI resolve(URI base, String location) throws HttpFailure {
        // URI follows an older standard, which drops the path's last part before a query and adds no slash to a host.
        String path = base.getRawPath().isEmpty() ? "/" : base.getRawPath();
        URI relative = reference(location.startsWith("?") ? path + location : location);
        return parse(base.resolve(reference("/." + path)).resolve(relative).toString());
    }

    static String scheme(URI address) {
        return address.getScheme().toLowerCase(Locale.ROOT);
    }

    static boolean sameOrigin(URI one, URI other) {
        return scheme(one).equals(scheme(other))
                && one.getHost().equalsIgnoreCase(other.getHost())
                && one.getPort() == other.getPort();
    }

    /** The header value for {@code user:password}. */
    static String basic(String credentials) {
        return "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    }

    /** Escapes what a browser would, line breaks among it. */
    private static URI reference(String text) throws HttpFailure {
        byte[] bytes = text.strip().replaceFirst("(?s)#.*", "").getBytes(UTF_8);
        StringBuilder escaped = new StringBuilder();
        int slashes = 0;
        for (int i = 0; i < bytes.length; i++) {
            int unit = bytes[i] & 0xFF;
            slashes += unit == '/' ? 1 : 0;
            boolean strayPercent = unit == '%'
                    && !(i + 2 < bytes.length
                            && HexFormat.isHexDigit(bytes[i + 1])
                            && HexFormat.isHexDigit(bytes[i + 2]));
            // Around a host, brackets mark an IPv6 address.
            boolean strayBracket = (unit == '[' || unit == ']') && (slashes != 2 || !text.contains("//"));
            if (unit <= ' ' || unit > '~' || UNSAFE.indexOf(unit) >= 0 || strayPercent || strayBracket) {
                escaped.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
            } else {
                escaped.append((char) unit);
            }
        }
        try {
            return new URI(escaped.toString());
        } catch (URISyntaxException e) {
            throw new HttpFailure(HttpFailure.BAD_ADDRESS, "the URL is not valid: " + e.getReason());
        }
    }
}
