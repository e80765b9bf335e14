package dev.tappet.plugin.net;

import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.system.ConnectionService;
import dev.tappet.api.system.ConnectionService.Connection;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of TCP connections, and the conversions with which scripts read it. */
@Dll("ws2_32")
@Needs(services = NativeMemory.class)
public final class ConnectionsDll {
    private static final int ROW_SIZE = 5 * Integer.BYTES;
    private static final int LONGEST_ADDRESS = 16;
    /** Connections come and go between the call that asks for the size and the one that reads. */
    private static final int SPARE_ROWS = 32;

    private ConnectionsDll() {}

    /** Lists the TCP connections and listeners of IPv4, by local address and port. Returns an error's code, or 0. */
    @Dll.Function(value = "iphlpapi!GetTcpTable", failure = DllError.INVALID_PARAMETER)
    @Needs(services = ConnectionService.class)
    @SuppressWarnings("EnumOrdinal") // The states are declared in Windows's order.
    public static int getTcpTable(ScriptContext context, Buffer table, Buffer size) {
        List<Connection> all =
                new ArrayList<>(context.service(ConnectionService.class).connections());
        int needed = Integer.BYTES + all.size() * ROW_SIZE;
        if (table.isNull() || size.getInt(0) < needed) {
            size.setInts(needed + SPARE_ROWS * ROW_SIZE);
            return DllError.INSUFFICIENT_BUFFER;
        }
        all.sort(Comparator.comparing(
                        (Connection each) -> each.local().getAddress().getAddress(), Arrays::compareUnsigned)
                .thenComparingInt(each -> each.local().getPort()));
        ByteBuffer rows = table.bytes(needed).putInt(all.size());
        for (Connection each : all) {
            rows.putInt(each.state().ordinal() + 1);
            for (InetSocketAddress end : List.of(each.local(), each.remote())) {
                rows.put(end.getAddress().getAddress()).putInt(swapShort(end.getPort()));
            }
        }
        return 0;
    }

    /** Swaps the two bytes of a port's number. */
    @Dll.Function("ntohs htons")
    public static int swapShort(int number) {
        return Short.toUnsignedInt(Short.reverseBytes((short) number));
    }

    /** Reverses the four bytes of an address. */
    @Dll.Function("ntohl htonl")
    public static int swapLong(int number) {
        return Integer.reverseBytes(number);
    }

    /** Returns an address of IPv4 as text, which lasts until the next call. */
    @Dll.Function("inet_ntoa")
    public static Buffer addressText(ScriptContext context, int address) {
        Buffer text = context.state(
                        LastText.class, () -> new LastText(Buffer.allocate(context, LONGEST_ADDRESS, false)))
                .memory();
        text.put(IntStream.of(0, 8, 16, 24)
                .mapToObj(shift -> String.valueOf((address >> shift) & 0xFF))
                .collect(Collectors.joining(".")));
        return text;
    }

    private record LastText(Buffer memory) implements RunState {
        @Override
        public boolean inUse() {
            return false;
        }

        @Override
        public void close() {}
    }
}
