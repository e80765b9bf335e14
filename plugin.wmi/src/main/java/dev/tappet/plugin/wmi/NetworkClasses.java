package dev.tappet.plugin.wmi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import oshi.hardware.NetworkIF;
import oshi.software.os.NetworkParams;

/** The classes of the network. */
final class NetworkClasses {
    private static final int CONNECTED = 2;
    private static final int DISCONNECTED = 7;
    private static final int TIMED_OUT = 11010;

    /** The time is 0 if there was no answer. */
    private record Echo(String address, int timeout, int milliseconds) {}

    private NetworkClasses() {}

    static void declare(Catalog catalog) {
        Supplier<List<NetworkIF>> adapters = () -> catalog.hardware().getNetworkIFs(true).stream()
                .filter(adapter -> !List.of(adapter.getIPv4addr()).contains("127.0.0.1"))
                .toList();
        Supplier<NetworkParams> network = () -> catalog.system().getNetworkParams();
        catalog.many("Win32_NetworkAdapter", "DeviceID", adapters)
                .with("DeviceID", adapter -> String.valueOf(adapter.getIndex()))
                .with("Index InterfaceIndex", NetworkIF::getIndex)
                .with("NetConnectionID", NetworkIF::getName)
                .with("Name Caption Description ProductName", NetworkIF::getDisplayName)
                .with("MACAddress", NetworkClasses::hardwareAddress)
                .with("AdapterType", adapter -> adapter.getIfType() == 1 ? "Ethernet 802.3" : null)
                .with("PhysicalAdapter", adapter -> hardwareAddress(adapter) != null)
                .with("NetEnabled", NetworkClasses::isUp)
                .with("NetConnectionStatus", adapter -> isUp(adapter) ? CONNECTED : DISCONNECTED)
                .with("Speed", adapter -> adapter.getSpeed() > 0 ? (Object) adapter.getSpeed() : null);
        catalog.many("Win32_NetworkAdapterConfiguration", "Index", adapters)
                .with("Index InterfaceIndex", NetworkIF::getIndex)
                .with("Caption Description", NetworkIF::getDisplayName)
                .with("ServiceName", NetworkIF::getName)
                .with("MACAddress", NetworkClasses::hardwareAddress)
                .with("MTU", adapter -> (int) adapter.getMTU())
                .with("IPEnabled", adapter -> !addresses(adapter).isEmpty())
                .with("IPAddress", NetworkClasses::addresses)
                .with(
                        "IPSubnet",
                        adapter -> Stream.concat(
                                        Stream.of(adapter.getSubnetMasks()).map(NetworkClasses::mask),
                                        Stream.of(adapter.getPrefixLengths()).map(String::valueOf))
                                .toList())
                .with(
                        "DefaultIPGateway",
                        adapter -> gateways(adapter, network.get().getIpv4DefaultGateway()))
                .with("DNSServerSearchOrder", adapter -> List.of(network.get().getDnsServers()))
                .withRun("DNSHostName", (context, adapter) -> Catalog.computerName(context));
        catalog.many("Win32_PerfRawData_Tcpip_NetworkInterface", "Name", adapters)
                .with("Name", NetworkIF::getDisplayName)
                .with("BytesReceivedPersec", NetworkIF::getBytesRecv)
                .with("BytesSentPersec", NetworkIF::getBytesSent)
                .with("BytesTotalPersec", adapter -> adapter.getBytesRecv() + adapter.getBytesSent());
        catalog.asked("Win32_PingStatus", "Address", NetworkClasses::ping)
                .with("Address", Echo::address)
                .with("StatusCode", echo -> echo.milliseconds() > 0 ? 0 : TIMED_OUT)
                .with("ResponseTime", echo -> echo.milliseconds() > 0 ? (Object) echo.milliseconds() : null)
                .with("Timeout", Echo::timeout);
    }

    private static List<Echo> ping(ScriptContext context, Query query) {
        int timeout = Values.toInt(query.equalities().getOrDefault("timeout", "4000"));
        return Stream.ofNullable(query.equalities().get("address"))
                .map(address -> new Echo(address, timeout, Values.toInt(context.call("Ping", address, timeout))))
                .toList();
    }

    private static boolean isUp(NetworkIF adapter) {
        return adapter.getIfOperStatus() == NetworkIF.IfOperStatus.UP
                || (adapter.getIfOperStatus() == NetworkIF.IfOperStatus.UNKNOWN
                        && !addresses(adapter).isEmpty());
    }

    private static @Nullable String hardwareAddress(NetworkIF adapter) {
        return adapter.getMacaddr().contains(":") ? adapter.getMacaddr().toUpperCase(Locale.ROOT) : null;
    }

    private static List<String> addresses(NetworkIF adapter) {
        return Stream.concat(Stream.of(adapter.getIPv4addr()), Stream.of(adapter.getIPv6addr()))
                .toList();
    }

    /** The system's gateway belongs to the adapter whose network it is in. */
    private static List<String> gateways(NetworkIF adapter, String gateway) {
        for (int i = 0; i < adapter.getIPv4addr().length && gateway.matches("(\\d+\\.){3}\\d+"); i++) {
            if ((bits(adapter.getIPv4addr()[i]) ^ bits(gateway)) >>> (Integer.SIZE - adapter.getSubnetMasks()[i])
                    == 0) {
                return List.of(gateway);
            }
        }
        return List.of();
    }

    private static long bits(String address) {
        return Stream.of(address.split("\\.", -1)).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low);
    }

    private static String mask(short length) {
        long bits = -1L << (Integer.SIZE - length);
        return IntStream.of(24, 16, 8, 0)
                .mapToObj(shift -> String.valueOf(bits >> shift & 0xFF))
                .collect(Collectors.joining("."));
    }
}
