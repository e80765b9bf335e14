package dev.tappet.plugin.net.http;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which proxy to use.
 *
 * @param mode 0 for the one that the environment names, 1 for none, 2 for {@code server}
 * @param credentials {@code user:password}, or empty
 */
record ProxyChoice(int mode, String server, String credentials) {
    static final ProxyChoice SYSTEM = new ProxyChoice(0, "", "");

    /** The proxy for one address, or {@code null} to go there directly. */
    @Nullable
    URI proxyFor(URI target, Map<String, String> environment) throws HttpFailure {
        String chosen = switch (mode) {
            case 1 -> "";
            case 2 -> server;
            default -> isExempt(target, environment) ? "" : variable(environment, Addresses.scheme(target) + "_proxy");
        };
        return chosen.isEmpty() ? null : Addresses.parse(chosen.contains("://") ? chosen : "http://" + chosen);
    }

    /** The user and password for a proxy, or "". Those in its own address come first. */
    String loginFor(URI proxy) {
        return proxy.getUserInfo() == null ? credentials : proxy.getUserInfo();
    }

    static int portOf(URI proxy) {
        return proxy.getPort() < 0 ? 80 : proxy.getPort();
    }

    static Proxy asProxy(@Nullable URI proxy) {
        return proxy == null
                ? Proxy.NO_PROXY
                : new Proxy(Proxy.Type.HTTP, new InetSocketAddress(proxy.getHost(), portOf(proxy)));
    }

    private static boolean isExempt(URI target, Map<String, String> environment) {
        String host = target.getHost().toLowerCase(Locale.ROOT);
        return host.matches("localhost|127(\\.\\d+){3}|\\[::1]")
                || Arrays.stream(variable(environment, "no_proxy")
                                .toLowerCase(Locale.ROOT)
                                .split("[, ]+"))
                        .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                        .anyMatch(entry -> entry.equals("*") || host.equals(entry) || host.endsWith("." + entry));
    }

    private static String variable(Map<String, String> environment, String name) {
        return environment.getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
    }
}
