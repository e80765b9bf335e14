package dev.tappet.launcher;

import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;

/** Lets requests use the proxy in Windows's Internet Options. */
final class WindowsProxies {
    private static final String OPTION = "java.net.useSystemProxies";

    private WindowsProxies() {}

    /** Java reads its option as {@link ProxySelector} is first used, so a plugin would set it too late. */
    static void install() {
        if (System.getProperty(OPTION) == null && System.getProperty("socksProxyHost") == null) {
            System.setProperty(OPTION, "true");
            ProxySelector.setDefault(new ForRequests());
        }
    }

    /** Java would also send plain sockets to that proxy, as SOCKS. */
    private static final class ForRequests extends ProxySelector {
        private final ProxySelector system = getDefault();

        @Override
        public List<Proxy> select(URI address) {
            boolean direct = "socket".equals(address.getScheme())
                    || String.valueOf(address.getHost()).matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
            return direct ? List.of(Proxy.NO_PROXY) : system.select(address);
        }

        @Override
        public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
            system.connectFailed(address, proxy, failure);
        }
    }
}
