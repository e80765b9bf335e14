package dev.tappet.platform.linux;

import dev.tappet.api.system.ConnectionService;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Reads the kernel's tables of TCP sockets. */
@Component
public final class LinuxConnections implements ConnectionService {
    /** A socket of IPv6 counts if its address is the wildcard, or holds one of IPv4. */
    private static final String ENDPOINT = "(?:0{16}FFFF0000|0{24}(?=0{8}))?(\\p{XDigit}{8}):(\\p{XDigit}{4}) ";

    private static final Pattern ROW = Pattern.compile("(?m)^ *\\d+: " + ENDPOINT + ENDPOINT + "0([1-9AB]) ");
    /** In the order in which the kernel numbers them from 1. */
    private static final List<State> STATES = List.of(
            State.ESTABLISHED,
            State.SYN_SENT,
            State.SYN_RECEIVED,
            State.FIN_WAIT_1,
            State.FIN_WAIT_2,
            State.TIME_WAIT,
            State.CLOSED,
            State.CLOSE_WAIT,
            State.LAST_ACK,
            State.LISTEN,
            State.CLOSING);

    @Override
    public List<Connection> connections() {
        return Stream.of("/proc/net/tcp", "/proc/net/tcp6")
                .flatMap(table -> ROW.matcher(KernelFiles.text(Path.of(table))).results())
                .map(row -> new Connection(
                        STATES.get(HexFormat.fromHexDigits(row.group(5)) - 1),
                        endpoint(row.group(1), row.group(2)),
                        endpoint(row.group(3), row.group(4))))
                .toList();
    }

    private static InetSocketAddress endpoint(String address, String port) {
        byte[] bytes = ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.nativeOrder())
                .putInt(HexFormat.fromHexDigits(address))
                .array();
        try {
            return new InetSocketAddress(InetAddress.getByAddress(bytes), HexFormat.fromHexDigits(port));
        } catch (UnknownHostException e) {
            throw new IllegalStateException("four bytes are an address", e);
        }
    }
}
