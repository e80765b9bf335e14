package dev.tappet.plugin.net.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.value.Secret;
import dev.tappet.plugin.net.Domains;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** URLs as people type them. */
final class Addresses {
    private static final String UNSAFE = "\"<>\\^`{|}";
    private static final int LAST_PORT = 65535;
    /** URI finds no host in a name with an underscore, so its authority is taken apart here. */
    private static final Pattern AUTHORITY =
            Pattern.compile("(?:(?<login>.*)@)?(?<host>[-\\w.]+|\\[[^\\]]+])(?::(?<port>\\d{1,5})?)?");

    private static final Pattern BEYOND_ASCII = Pattern.compile("[\\x80-\\xFF]");
    private static final Pattern TYPED_HOST = Pattern.compile("^((?:[-+.\\w]+:)?//(?:[^/?]*@)?)([^/?:]+)");

    private Addresses() {}

    static URI parse(String text) throws HttpFailure {
        URI address = reference(text);
        if (address.getScheme() == null) {
            throw new HttpFailure(HttpFailure.BAD_SCHEME, "the URL must start with http:// or https://");
        } else if (host(address).isEmpty() || port(address) > LAST_PORT) {
            throw new HttpFailure(HttpFailure.BAD_ADDRESS, "the URL has no valid host name and port");
        }
        return address;
    }

    /** A URL that a script gave. A secret may be all of it or its start, and is escaped where it is only a part. */
    static String reveal(Object url) {
        return url instanceof Secret secret && secret.startsHidden()
                ? Secret.reveal(url)
                : Secret.reveal(url, hidden -> URLEncoder.encode(hidden, UTF_8).replace("+", "%20"));
    }

    /** Where a redirect leads. Each character of its header stands for one byte. */
    static URI resolve(URI base, String header) throws HttpFailure {
        String location = new String(header.getBytes(ISO_8859_1), UTF_8);
        if (location.contains("\uFFFD")) {
            location = BEYOND_ASCII
                    .matcher(header)
                    .replaceAll(unit -> "%%%02X".formatted((int) unit.group().charAt(0)));
        }
        // URI follows an older standard, which drops the path's last part before a query and adds no slash to a host.
        String path = path(base);
        URI relative = reference(location.startsWith("?") ? path + location : location);
        return parse(base.resolve(reference("/." + path)).resolve(relative).toString());
    }

    static String scheme(URI address) {
        return address.getScheme().toLowerCase(Locale.ROOT);
    }

    static boolean sameOrigin(URI one, URI other) {
        return scheme(one).equals(scheme(other)) && host(one).equals(host(other)) && port(one) == port(other);
    }

    /** In lower case, or "" if there is no valid one. */
    static String host(URI address) {
        return part(address, "host").toLowerCase(Locale.ROOT);
    }

    /** The port that is written, or else the scheme's. */
    static int port(URI address) {
        String port = part(address, "port");
        return !port.isEmpty() ? Integer.parseInt(port) : usualPort(address);
    }

    static int usualPort(URI address) {
        return switch (scheme(address)) {
            case "https" -> 443;
            case "ftp" -> 21;
            default -> 80;
        };
    }

    /** The {@code user:password} before the host, or "". */
    static String login(URI address) {
        return URLDecoder.decode(part(address, "login").replace("+", "%2B"), UTF_8);
    }

    static String path(URI address) {
        return address.getRawPath().isEmpty() ? "/" : address.getRawPath();
    }

    /** The header value for {@code user:password}. */
    static String basic(String credentials) {
        return "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    }

    private static String part(URI address, String name) {
        Matcher parts = AUTHORITY.matcher(Objects.requireNonNullElse(address.getRawAuthority(), ""));
        return parts.matches() ? Objects.requireNonNullElse(parts.group(name), "") : "";
    }

    /** Escapes what a browser would, line breaks among it. */
    private static URI reference(String text) throws HttpFailure {
        byte[] bytes = TYPED_HOST
                .matcher(text.strip().replaceFirst("(?s)#.*", ""))
                .replaceFirst(start -> Matcher.quoteReplacement(start.group(1) + Domains.encode(start.group(2))))
                .getBytes(UTF_8);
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
