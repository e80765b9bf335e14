package dev.tappet.plugin.net.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.Needs;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Headers, addresses and dates, as winhttp.dll reads and writes them. */
@Dll("winhttp")
@Needs(services = {Handles.class, NativeMemory.class})
public final class WinHttpTexts {
    /** Each header stands at the place of its number for a query. */
    private static final List<String> HEADERS =
            List.of(("MIME-Version Content-Type Content-Transfer-Encoding Content-ID"
                            + " Content-Description Content-Length Content-Language Allow Public Date Expires Last-Modified Message-ID URI"
                            + " Derived-From Cost Link Pragma - - - - - Connection Accept Accept-Charset Accept-Encoding Accept-Language"
                            + " Authorization Content-Encoding Forwarded From If-Modified-Since Location Orig-URI Referer Retry-After Server"
                            + " Title User-Agent WWW-Authenticate Proxy-Authenticate Accept-Ranges Set-Cookie Cookie - Refresh"
                            + " Content-Disposition Age Cache-Control Content-Base Content-Location Content-MD5 Content-Range ETag Host"
                            + " If-Match If-None-Match If-Range If-Unmodified-Since Max-Forwards Proxy-Authorization Range Transfer-Encoding"
                            + " Upgrade Vary Via Warning Expect Proxy-Connection Unless-Modified-Since")
                    .split(" ", -1));

    private static final int VERSION = 18,
            STATUS = 19,
            STATUS_TEXT = 20,
            RAW = 21,
            RAW_LINES = 22,
            METHOD = 45,
            NAMED = 0xFFFF;
    private static final int AS_LONG = 0x0800_0000,
            AS_NUMBER = 0x2000_0000,
            AS_TIME = 0x4000_0000,
            OF_REQUEST = 0x8000_0000;
    private static final int DECODE = 0x1000_0000, ESCAPE = 0x8000_0000;
    private static final int BAD_URL = 12005, BAD_SCHEME = 12006, NOT_FOUND = 12150, BAD_HEADER = 12153;
    /** Offsets in URL_COMPONENTS. Each text is a pointer, and then a length. */
    private static final int SCHEME = 8,
            SCHEME_NUMBER = 20,
            HOST = 24,
            PORT = 36,
            USER = 40,
            PASSWORD = 56,
            PATH = 72,
            EXTRA = 88;

    private static final int TIME_SIZE = 16;
    private static final Pattern URL = Pattern.compile(
            "(?s)([^:]+)://(?:([^:/?#]*)(?::([^/?#]*))?@)?(\\[[^\\]]*]|[^:/?#]+)(?::(\\d{0,5}))?(/[^?#]*)?([?#].*)?");
    private static final Pattern ESCAPED = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final Pattern UNSAFE = Pattern.compile("[^!-~]|[\"<>\\\\^`{|}]");
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US);

    private WinHttpTexts() {}

    /** Gives a header of the response or the request, all of them, or a part of the status line. */
    public static boolean winHttpQueryHeaders(
            WinHttpRequest request, int query, Buffer name, Buffer value, Buffer size, Buffer index) {
        int place = index.isNull() ? 0 : index.getInt(0);
        List<String> found = find(request, query, name);
        DllError.check(place >= 0 && place < found.size(), NOT_FOUND);
        String text = found.get(place);
        if ((query & (AS_NUMBER | AS_LONG)) != 0) {
            DllError.check(text.matches("\\d{1,18}"), BAD_HEADER);
            WinHttpSettings.give(
                    Long.parseLong(text), (query & AS_LONG) == 0 ? Integer.BYTES : Long.BYTES, value, size);
        } else if ((query & AS_TIME) != 0) {
            WinHttpSettings.reserve(TIME_SIZE, value, size);
            putTime(text, value);
        } else {
            WinHttpSettings.give(text, value, size);
        }
        return index.setInts(place + 1);
    }

    /** Splits an HTTP or HTTPS address into its parts. */
    public static boolean winHttpCrackUrl(Buffer address, int length, int flags, Buffer parts) {
        String text = address.asWide().text(length == 0 ? -1 : length);
        DllError.check(text.matches("(?is)https?:.*"), BAD_SCHEME);
        Matcher url = URL.matcher(text);
        DllError.check(url.matches(), BAD_URL);
        boolean secure = url.group(1).equalsIgnoreCase("https");
        int port =
                url.group(5) == null || url.group(5).isEmpty() ? (secure ? 443 : 80) : Integer.parseInt(url.group(5));
        DllError.check(port <= 0xFFFF, BAD_URL);
        parts.plus(SCHEME_NUMBER).setInts(secure ? 2 : 1);
        parts.plus(PORT).bytes(Short.BYTES).putShort((short) port);
        int[] fields = {0, SCHEME, USER, PASSWORD, HOST, 0, PATH, EXTRA};
        // A caller that does not ask for the query gets it with the path.
        boolean joined = parts.getInt(EXTRA + Long.BYTES) == 0;
        boolean fits = true;
        for (int group : new int[] {1, 2, 3, 4, 6, 7}) {
            int field = fields[group];
            String part = Objects.requireNonNullElse(url.group(group), "")
                    + (field == PATH && joined ? Objects.requireNonNullElse(url.group(7), "") : "");
            int room = parts.getInt(field + Long.BYTES);
            Buffer copy = parts.follow(field).asWide();
            if (room != 0 && copy.isNull()) {
                parts.plus(field).setLongs(url.start(group) < 0 ? 0 : address.address() + 2L * url.start(group));
                parts.plus(field + Long.BYTES).setInts(part.length());
            } else if (room != 0) {
                int needed = copy.offer(field >= PATH ? convert(part, flags) : part, room);
                fits &= needed < room;
                parts.plus(field + Long.BYTES).setInts(needed);
            }
        }
        DllError.check(fits, DllError.INSUFFICIENT_BUFFER);
        return true;
    }

    /** Joins an address from its parts. */
    public static boolean winHttpCreateUrl(Buffer parts, int flags, Buffer address, Buffer length) {
        String scheme = parts.follow(SCHEME).isNull()
                ? (parts.getInt(SCHEME_NUMBER) == 2 ? "https" : "http")
                : part(parts, SCHEME);
        int port = parts.getInt(PORT) & 0xFFFF;
        String login = part(parts, USER) + (parts.follow(PASSWORD).isNull() ? "" : ":" + part(parts, PASSWORD));
        String path = part(parts, PATH);
        String text = scheme + "://" + (parts.follow(USER).isNull() ? "" : login + "@") + part(parts, HOST)
                + (port == 0 || port == (scheme.equalsIgnoreCase("https") ? 443 : 80) ? "" : ":" + port)
                + (path.isEmpty() || path.startsWith("/") ? "" : "/")
                + convert(path + part(parts, EXTRA), flags & ESCAPE);
        int needed = address.asWide().offer(text, length.getInt(0));
        length.setInts(needed);
        DllError.check(needed == text.length(), DllError.INSUFFICIENT_BUFFER);
        return true;
    }

    /** Writes a SYSTEMTIME as HTTP does. */
    public static boolean winHttpTimeFromSystemTime(Buffer time, Buffer text) {
        ByteBuffer fields = time.bytes(TIME_SIZE);
        try {
            text.asWide()
                    .put(DATE.format(LocalDateTime.of(
                            fields.getShort(0),
                            fields.getShort(2),
                            fields.getShort(6),
                            fields.getShort(8),
                            fields.getShort(10),
                            fields.getShort(12))));
            return true;
        } catch (DateTimeException e) {
            throw new DllError(DllError.INVALID_PARAMETER);
        }
    }

    /** Reads a date of HTTP into a SYSTEMTIME. */
    public static boolean winHttpTimeToSystemTime(Buffer text, Buffer time) {
        putTime(text.asWide().text(), time);
        return true;
    }

    private static List<String> find(WinHttpRequest request, int query, Buffer name) {
        int what = query & NAMED;
        if (what == METHOD) {
            return List.of(request.method);
        }
        boolean own = (query & OF_REQUEST) != 0;
        Headers headers = own ? new Headers(request.headers) : request.reply().headers();
        return switch (what) {
            case VERSION -> List.of("HTTP/1.1");
            case STATUS -> List.of(String.valueOf(request.reply().status()));
            case STATUS_TEXT -> List.of(request.reply().reason());
            case RAW, RAW_LINES -> {
                String first = own
                        ? request.method + " " + request.target.toString().replaceFirst(".*?//[^/]*", "") + " HTTP/1.1"
                        : "HTTP/1.1 " + request.reply().status() + " "
                                + request.reply().reason();
                yield List.of((first + "\r\n" + headers.text()).replace("\r\n", what == RAW ? "\0" : "\r\n"));
            }
            case NAMED -> headers.all(name.asWide().text());
            default -> what < HEADERS.size() ? headers.all(HEADERS.get(what)) : List.of();
        };
    }

    private static void putTime(String text, Buffer into) {
        try {
            LocalDateTime time = LocalDateTime.parse(
                    text.strip().replaceFirst("^\\w+, *", "").replace('-', ' '), DateTimeFormatter.RFC_1123_DATE_TIME);
            ByteBuffer fields = into.bytes(TIME_SIZE);
            IntStream.of(
                            time.getYear(),
                            time.getMonthValue(),
                            time.getDayOfWeek().getValue() % 7,
                            time.getDayOfMonth(),
                            time.getHour(),
                            time.getMinute(),
                            time.getSecond(),
                            0)
                    .forEach(field -> fields.putShort((short) field));
        } catch (DateTimeException e) {
            throw new DllError(DllError.INVALID_PARAMETER);
        }
    }

    private static String part(Buffer parts, int field) {
        int length = parts.getInt(field + Long.BYTES);
        return parts.follow(field).isNull() ? "" : parts.follow(field).asWide().text(length == 0 ? -1 : length);
    }

    private static String convert(String text, int flags) {
        if ((flags & DECODE) != 0) {
            return ESCAPED.matcher(text)
                    .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
        }
        return (flags & ESCAPE) == 0
                ? text
                : UNSAFE.matcher(text)
                        .replaceAll(unsafe -> HexFormat.of()
                                .withPrefix("%")
                                .withUpperCase()
                                .formatHex(unsafe.group().getBytes(UTF_8)));
    }
}
