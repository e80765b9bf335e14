package dev.tappet.plugin.net.http;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which proxy to use.
 *
 * @param mode 0 for the system's, 1 for none, 2 for {@code servers}
 * @param servers {@code host:port}, or a list such as {@code http=host:port;https=host:port}
 * @param bypass hosts that are reached directly, with {@code *} for any text and {@code <local>} for a name without a dot
 * @param credentials {@code user:password}, or empty
 */
record ProxyChoice(int mode, String servers, String bypass, String credentials) {
    static final ProxyChoice SYSTEM = new ProxyChoice(0, "", "", "");

    /** The proxy for one address, or {@code null} to go there directly. */
    @Nullable
    URI proxyFor(URI target, Map<String, String> environment) throws HttpFailure {
        String chosen = switch (mode) {
            case 1 -> "";
            case 2 ->
                entries(bypass.replace(',', ' ')).anyMatch(entry -> covers(entry, target)) ? "" : listedFor(target);
            default -> isExempt(target, environment) ? "" : systemsFor(target, environment);
        };
        return chosen.isEmpty() ? null : Addresses.parse(chosen.contains("://") ? chosen : "http://" + chosen);
    }

    /** The user and password for a proxy, or "". Those in its own address come first. */
    String loginFor(URI proxy) {
        return Addresses.login(proxy).isEmpty() ? credentials : Addresses.login(proxy);
    }

    /** The entry for the target's scheme, or else the first that names no scheme. */
    private String listedFor(URI target) {
        String label = Addresses.scheme(target) + "=";
        return Stream.concat(
                        entries(servers)
                                .filter(entry -> entry.toLowerCase(Locale.ROOT).startsWith(label))
                                .map(entry -> entry.substring(label.length())),
                        entries(servers).filter(entry -> !entry.matches("(?i)(https?|ftp|socks)=.*")))
                .findFirst()
                .orElse("");
    }

    private static boolean covers(String entry, URI target) {
        String host = Addresses.host(target);
        if (entry.equalsIgnoreCase("<local>")) {
            return !host.contains(".") && !host.startsWith("[");
        }
        String wildcards = entry.startsWith(".") ? "*" + entry : entry;
        Pattern pattern = Pattern.compile(Pattern.quote(wildcards).replace("*", "\\E.*\\Q"), Pattern.CASE_INSENSITIVE);
        String start = entry.contains("://") ? Addresses.scheme(target) + "://" + host : host;
        return pattern.matcher(start).matches()
                || pattern.matcher(start + ":" + Addresses.port(target)).matches();
    }

    /** The environment's, or else Java's, which on Windows is the one in the Internet Options. */
    private static String systemsFor(URI target, Map<String, String> environment) {
        String named = variable(environment, Addresses.scheme(target) + "_proxy");
        if (!named.isEmpty()) {
            return named;
        }
        Proxy first = ProxySelector.getDefault().select(target).get(0);
        if (first.type() == Proxy.Type.HTTP && first.address() instanceof InetSocketAddress proxy) {
            String host = proxy.getHostString();
            return (host.matches("[^\\[]*:.*") ? "[" + host + "]" : host) + ":" + proxy.getPort();
        }
        return "";
    }

    private static boolean isExempt(URI target, Map<String, String> environment) {
        return Addresses.host(target).matches("localhost|127(\\.\\d+){3}|\\[::1]")
                || entries(variable(environment, "no_proxy").replace(',', ' '))
                        .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                        .anyMatch(entry -> covers(entry, target) || covers("." + entry, target));
    }

    private static Stream<String> entries(String list) {
        return Arrays.stream(list.split("[;\\s]+")).filter(entry -> !entry.isEmpty());
    }

    private static String variable(Map<String, String> environment, String name) {
        return environment.getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
    }
}
