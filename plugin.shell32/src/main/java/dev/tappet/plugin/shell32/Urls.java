package dev.tappet.plugin.shell32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of addresses. */
@Dll(value = "shlwapi", failure = 0x80070057)
public final class Urls {
    private static final Pattern PARTS = Pattern.compile(
            "(?s)([A-Za-z][\\w+.-]+):(?://(?:([^:@/]*)(?::([^@/]*))?@)?([^:/?#]*)(?::(\\d*))?)?([^?#]*)(?:\\?([^#]*))?(#.*)?");
    /** The groups of {@link #PARTS}, in the order of Windows's numbers for them. */
    private static final List<Integer> GROUPS = List.of(1, 4, 2, 3, 5, 7);

    private static final List<String> SCHEMES = List.of(
            "ftp http gopher mailto news nntp telnet wais file mk https shell snews local javascript vbscript about res"
                    .split(" "));
    private static final int UNESCAPE = 0x1000_0000;
    private static final int ESCAPE = 0x2400_0000;
    private static final int NOT_SIMPLIFIED = 0x0800_0000;
    private static final int GUESS_SCHEME = 2;
    private static final int TOO_SMALL = 0x8000_4003;

    private Urls() {}

    /** Copies an address with a scheme if it has none, or returns 1. */
    public static int urlApplyScheme(String address, Text into, Buffer room, int flags) {
        if (PARTS.matcher(address).matches() || (flags & (1 | GUESS_SCHEME)) == 0) {
            return 1;
        }
        return give(
                ((flags & GUESS_SCHEME) != 0 && address.startsWith("ftp.") ? "ftp://" : "http://") + address,
                into,
                room);
    }

    /** Copies an address without . and .. in its path. Flags ask for characters to be escaped or unescaped. */
    public static int urlCanonicalize(String address, Text into, Buffer room, int flags) {
        return give(canonical(address.strip(), flags), into, room);
    }

    /** Copies the address that a link on a page leads to. */
    public static int urlCombine(String base, String link, Text into, Buffer room, int flags) {
        Matcher parts = PARTS.matcher(base);
        if (!parts.matches() || PARTS.matcher(link).matches()) {
            return urlCanonicalize(link, into, room, flags);
        }
        String upToPath = base.substring(0, parts.end(6));
        String start = link.startsWith("//")
                ? parts.group(1) + ":"
                : link.startsWith("/")
                        ? base.substring(0, parts.start(6))
                        : link.startsWith("#")
                                ? base.replaceFirst("#.*", "")
                                : link.startsWith("?")
                                        ? upToPath
                                        : parts.group(6).isEmpty()
                                                ? upToPath + "/"
                                                : upToPath.substring(0, upToPath.lastIndexOf('/') + 1);
        return urlCanonicalize(start + link, into, room, flags);
    }

    /** Returns 0 if two addresses are the same, perhaps but for a slash at the end. */
    public static int urlCompare(String first, String second, boolean ignoresSlash) {
        String end = ignoresSlash ? "/$" : "$";
        return Integer.signum(first.replaceFirst(end, "").compareTo(second.replaceFirst(end, "")));
    }

    /** Copies a part of an address, from 1: its scheme, host, user, password, port or query. */
    public static int urlGetPart(String address, Text into, Buffer room, int part) {
        Matcher parts = PARTS.matcher(address);
        DllError.check(part >= 1 && part <= GROUPS.size(), DllError.INVALID_PARAMETER);
        String found = parts.matches() ? parts.group(GROUPS.get(part - 1)) : null;
        return found == null
                ? give("", into, room) + 1
                : give(part == 1 ? found.toLowerCase(Locale.ROOT) : found, into, room);
    }

    /** Tells whether a text is an address (0), one with no path (1), a file's (3) or a folder's (5). */
    @Dll.Function(failure = 0)
    public static boolean urlIs(String address, int kind) {
        return switch (kind) {
            case 0 -> PARTS.matcher(address).matches();
            case 1 -> address.matches("(?is)(mailto|shell|javascript|vbscript|about):.*");
            case 3 -> address.regionMatches(true, 0, "file:", 0, 5);
            case 5 -> address.endsWith("/") || address.endsWith("\\");
            default -> throw DllError.unsupported("the question " + kind);
        };
    }

    /** Tells whether a text is an address. */
    public static boolean pathIsURL(String text) {
        return urlIs(text, 0);
    }

    /** Fills a PARSEDURL with an address's scheme and the rest. */
    public static int parseURL(Text address, Buffer parsed) {
        Matcher parts = PARTS.matcher(address.text());
        if (!parts.matches()) {
            return 0x8004_1001;
        }
        int length = parts.end(1);
        parsed.plus(Long.BYTES)
                .setLongs(
                        address.address(),
                        length,
                        address.plus((length + 1) * address.unit()).address());
        parsed.plus(4 * Long.BYTES)
                .setInts(
                        parts.end() - length - 1, SCHEMES.indexOf(parts.group(1).toLowerCase(Locale.ROOT)) + 1);
        return 0;
    }

    /** Copies the address of a file, or returns 1 for what is an address already. */
    public static int urlCreateFromPath(String path, Text into, Buffer room) {
        if (pathIsURL(path)) {
            return give(path, into, room) + 1;
        }
        String start = PathText.hasDrive(path) ? "file:///" : path.startsWith("/") ? "file://" : "file:";
        return give(start + escaped(path.replace('\\', '/'), "%#"), into, room);
    }

    /** Copies the path of a file's address. */
    public static int pathCreateFromUrl(String address, Text into, Buffer room) {
        DllError.check(urlIs(address, 3), DllError.INVALID_PARAMETER);
        String path = unescaped(address.substring("file:".length())).replaceFirst("^//localhost/", "///");
        String local = path.replaceFirst("^/*(\\w)[:|]", "$1:");
        return give(
                path.startsWith("///") && !PathText.hasDrive(local) ? path.substring(2) : local.replace('/', '\\'),
                into,
                room);
    }

    /** Copies a text with each unsafe character escaped. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "Of its flags it heeds only those for spaces alone and for the percent sign.")
    public static int urlEscape(String text, Text into, Buffer room, int flags) {
        return give(
                (flags & 0x0400_0000) != 0 ? text.replace(" ", "%20") : escaped(text, (flags & 0x1000) != 0 ? "%" : ""),
                into,
                room);
    }

    /** Copies a text with each escaped character restored, or with the flag for that changes it in place. */
    public static int urlUnescape(Text text, Text into, Buffer room, int flags) {
        if ((flags & 0x10_0000) == 0) {
            return give(unescaped(text.text()), into, room);
        }
        text.put(unescaped(text.text()));
        return 0;
    }

    private static String canonical(String address, int flags) {
        Matcher parts = PARTS.matcher(address);
        String result = address;
        if (parts.matches() && parts.group(4) != null) {
            String path = parts.group(6).replace('\\', '/');
            String simple = (flags & NOT_SIMPLIFIED) != 0
                    ? path
                    : PathText.canonical(path.isEmpty() ? "/" : path.replaceFirst("/\\.\\.?$", "$0/"));
            result = parts.group(1).toLowerCase(Locale.ROOT)
                    + address.substring(parts.end(1), parts.start(6))
                    + simple
                    + address.substring(parts.end(6));
        }
        return (flags & UNESCAPE) != 0 ? unescaped(result) : (flags & ESCAPE) != 0 ? escaped(result, "") : result;
    }

    private static String escaped(String text, String also) {
        return Pattern.compile("[\\x00- \"<>\\[\\\\\\]^`{|}&" + also + "]")
                .matcher(text)
                .replaceAll(match -> "%%%02X".formatted((int) match.group().charAt(0)));
    }

    private static String unescaped(String text) {
        return Pattern.compile("%(\\p{XDigit}{2})")
                .matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))));
    }

    private static int give(String text, Text into, Buffer room) {
        boolean fits = text.length() < room.getInt(0);
        room.setInts(into.offer(text, room.getInt(0)));
        return fits ? 0 : TOO_SMALL;
    }
}
