package dev.tappet.plugin.net.http;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The options, logins and proxies of winhttp.dll. */
@Dll(
        value = "winhttp",
        inert = {
            @Dll.Inert(
                    names = "WinHttpDetectAutoProxyConfigUrl WinHttpGetProxyForUrl",
                    why = "Scripts that choose a proxy are not looked for or run."),
            @Dll.Inert(
                    names = "WinHttpSetDefaultProxyConfiguration",
                    why = "The system's proxy is the one in the variables http_proxy and https_proxy.")
        })
@Needs(services = {Handles.class, NativeMemory.class})
public final class WinHttpSettings {
    private static final int DIRECT = 1, NAMED_PROXY = 3, BASIC = 1;
    private static final int HANDLE_TYPE = 9, PARENT = 21, URL = 34, PROXY = 38, CLIENT_CERTIFICATE = 47;
    private static final int INVALID_OPTION = 12009;
    private static final Set<Integer> TEXTS = Set.of(
            WinHttpHandle.USER_AGENT,
            WinHttpHandle.USER,
            WinHttpHandle.PASSWORD,
            WinHttpHandle.PROXY_USER,
            WinHttpHandle.PROXY_PASSWORD);
    /** Each stands at the place of its bit. */
    private static final List<String> SCHEMES = List.of("basic", "ntlm", "passport", "digest", "negotiate");

    private WinHttpSettings() {}

    /** Sets for how many milliseconds a server may be silent. The time for finding its name is the system's. */
    public static boolean winHttpSetTimeouts(WinHttpHandle handle, int resolve, int connect, int send, int receive) {
        DllError.check(
                IntStream.of(resolve, connect, send, receive).allMatch(time -> time >= -1), DllError.INVALID_PARAMETER);
        handle.numbers.putAll(Map.of(
                2,
                (long) resolve,
                WinHttpHandle.CONNECT_TIMEOUT,
                (long) connect,
                WinHttpHandle.SEND_TIMEOUT,
                (long) send,
                WinHttpHandle.RECEIVE_TIMEOUT,
                (long) receive));
        return true;
    }

    /** Sets an option of a handle, and of those that are opened from it afterwards. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks =
                    "Options for time-outs, redirects, cookies, logins, the proxy, certificate errors, decompression and WebSockets are heeded. A client certificate is refused, and other options are only stored.")
    public static boolean winHttpSetOption(WinHttpHandle handle, int option, Buffer value, int size) {
        if (option == CLIENT_CERTIFICATE && !value.isNull()) {
            throw DllError.unsupported("a client certificate");
        } else if (option == PROXY) {
            handle.proxy = proxyOf(value.getInt(0), value.follow(Long.BYTES), value.follow(2 * Long.BYTES));
        } else if (TEXTS.contains(option)) {
            handle.texts.put(option, value.asWide().text());
        } else if (option == WinHttpHandle.UPGRADE) {
            handle.numbers.put(option, 1L);
        } else if (option == WinHttpHandle.DISABLED) {
            handle.numbers.merge(option, (long) value.getInt(0), (before, more) -> before | more);
        } else if (option != CLIENT_CERTIFICATE) {
            handle.numbers.put(option, size == Long.BYTES ? value.getLong(0) : value.getInt(0));
        }
        return true;
    }

    /** Gives an option, a handle's type or parent, or a request's address after redirects. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It tells nothing of certificates and connections.")
    public static boolean winHttpQueryOption(WinHttpHandle handle, int option, Buffer value, Buffer size) {
        if (TEXTS.contains(option)) {
            return give(handle.texts.getOrDefault(option, ""), value, size);
        } else if (option == URL && handle instanceof WinHttpRequest request) {
            return give(request.location().toString(), value, size);
        } else if (option == PARENT) {
            return give(handle.parent == null ? 0 : handle.parent.address, Long.BYTES, value, size);
        } else if (option == WinHttpHandle.CONTEXT) {
            return give(handle.numbers.getOrDefault(option, 0L), Long.BYTES, value, size);
        } else if (option == HANDLE_TYPE) {
            return give(handle.parent == null ? 1 : handle.parent.parent == null ? 2 : 3, Integer.BYTES, value, size);
        }
        return give(DllError.require(handle.numbers.get(option), INVALID_OPTION), Integer.BYTES, value, size);
    }

    /** Sets the login for the server, or with a target of 1 for the proxy. */
    @Support(level = PARTIAL, on = LINUX, lacks = "Logins are Basic only.")
    public static boolean winHttpSetCredentials(
            WinHttpRequest request, int target, int scheme, Buffer user, Buffer password) {
        if (scheme != BASIC) {
            throw DllError.unsupported("a login other than Basic");
        }
        int option = target == 0 ? WinHttpHandle.USER : WinHttpHandle.PROXY_USER;
        request.texts.put(option, user.asWide().text());
        request.texts.put(option + 1, password.asWide().text());
        return true;
    }

    /** Gives the kinds of login that a response asks for, the first of them, and whether it is the proxy that asks. */
    public static boolean winHttpQueryAuthSchemes(WinHttpRequest request, Buffer all, Buffer first, Buffer target) {
        boolean proxy = request.reply().status() == 407;
        int[] offered = request.reply().headers().all(proxy ? "Proxy-Authenticate" : "WWW-Authenticate").stream()
                .mapToInt(offer -> SCHEMES.indexOf(offer.split(" ", 2)[0].toLowerCase(Locale.ROOT)))
                .filter(place -> place >= 0)
                .map(place -> 1 << place)
                .toArray();
        DllError.check(offered.length > 0, WinHttpSocket.INVALID_OPERATION);
        return all.setInts(IntStream.of(offered).distinct().sum())
                && first.setInts(offered[0])
                && target.setInts(proxy ? 1 : 0);
    }

    /** Gives the proxy in the variable http_proxy, and the hosts in no_proxy. */
    public static boolean winHttpGetDefaultProxyConfiguration(ScriptContext context, Buffer settings) {
        long proxy = copyOf(context, "http_proxy");
        return settings.setLongs(proxy == 0 ? DIRECT : NAMED_PROXY, proxy, copyOf(context, "no_proxy"));
    }

    /** Gives the user's proxy, which is the one in the variable http_proxy, and the hosts in no_proxy. */
    public static boolean winHttpGetIEProxyConfigForCurrentUser(ScriptContext context, Buffer settings) {
        return settings.setLongs(0, 0, copyOf(context, "http_proxy"), copyOf(context, "no_proxy"));
    }

    static ProxyChoice proxyOf(int access, Buffer servers, Buffer bypass) {
        return new ProxyChoice(
                access == NAMED_PROXY ? 2 : access == DIRECT ? 1 : 0,
                servers.asWide().text(),
                bypass.asWide().text(),
                "");
    }

    /** Sizes are in bytes. That of a text counts its terminator only when there is too little room. */
    static boolean give(String text, Buffer value, Buffer size) {
        reserve(value.asWide().sizeOf(text), value, size);
        return size.setInts(value.asWide().put(text) * Character.BYTES);
    }

    static boolean give(long number, int bytes, Buffer value, Buffer size) {
        reserve(bytes, value, size);
        return bytes == Long.BYTES ? value.setLongs(number) : value.setInts((int) number);
    }

    static void reserve(int needed, Buffer value, Buffer size) {
        boolean fits = !value.isNull() && size.getInt(0) >= needed;
        size.setInts(needed);
        DllError.check(fits, DllError.INSUFFICIENT_BUFFER);
    }

    private static long copyOf(ScriptContext context, String variable) {
        String text = Objects.requireNonNullElse(context.environmentVariable(variable), "")
                .replaceAll("^\\w+://|/$", "")
                .replace(',', ';');
        if (text.isEmpty()) {
            return 0;
        }
        Buffer copy = Buffer.allocate(context, (text.length() + 1L) * Character.BYTES, true);
        copy.put(text);
        return copy.address();
    }
}
