package dev.tappet.plugin.net.socket;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import org.osgi.service.component.annotations.Component;

/** The {@code UDP} functions. A socket is an array of a mark, the socket's number, an address and a port. */
@Component(service = FunctionLibrary.class)
public final class UdpFunctions implements FunctionLibrary {
    private static final int MARK = 45_454_545;
    private static final int NUMBER = 1;
    private static final int ADDRESS = 2;
    private static final int PORT = 3;

    @Builtin(name = "UDPStartup", doc = "Returns True. Sockets work without it.")
    public boolean startUp() {
        return true;
    }

    @Builtin(name = "UDPShutdown", doc = "Returns True. Sockets that are still open close when the script ends.")
    public boolean shutDown() {
        return true;
    }

    @Builtin(name = "UDPBind", doc = """
            Returns a socket array that receives on a dotted address, or -1 with @error 1 for a bad address, 2 for a \
            bad port, or Winsock's number.""")
    public Object bind(ScriptContext context, String address, int port) {
        try {
            InetSocketAddress local = Wire.endpoint(address, port);
            return ScriptArray.of(MARK, open(context, channel -> channel.bind(local)), address, port);
        } catch (IOException e) {
            return context.fail(SocketError.codeOf(e), -1);
        }
    }

    @Builtin(name = "UDPOpen", doc = """
            Returns a socket array that sends to a dotted address, and receives the replies. Flag 1 allows a \
            broadcast. On failure its first element is 0, and @error is as for UDPBind.""")
    public ScriptArray open(ScriptContext context, String address, int port, @Default("0") int flag) {
        try {
            Wire.endpoint(address, port);
            int number =
                    open(context, channel -> channel.setOption(StandardSocketOptions.SO_BROADCAST, (flag & 1) != 0));
            return ScriptArray.of(MARK, number, address, port);
        } catch (IOException e) {
            return context.fail(SocketError.codeOf(e), ScriptArray.of(0, -1, address, port));
        }
    }

    @Builtin(name = "UDPSend", doc = """
            Sends one datagram to the address and port in a socket array, and returns its length. Returns 0 with \
            @error -3 for a bad array, or Winsock's number.""")
    public int send(ScriptContext context, Object socket, Object data) {
        try {
            InetSocketAddress target =
                    Wire.endpoint(Values.toText(part(socket, ADDRESS)), Values.toInt(part(socket, PORT)));
            DatagramChannel channel = channel(context, socket);
            Sockets.of(context).await(channel, SelectionKey.OP_WRITE);
            return channel.send(Values.toBinary(data).asBuffer(), target);
        } catch (IOException e) {
            return context.fail(SocketError.codeOf(e), 0);
        }
    }

    @Builtin(name = "UDPRecv", doc = """
            Returns the start of the next datagram, as text unless it holds a zero or flag 1 is set. Flag 2 gives an \
            array of it, the sender's address and its port. Returns "" with @error -2 if nothing comes within \
            Opt("TCPTimeout"), -3 for a bad array, or Winsock's number.""")
    public Object receive(ScriptContext context, Object socket, int length, @Default("0") int flags) {
        try {
            DatagramChannel channel = channel(context, socket);
            ByteBuffer buffer = Wire.buffer(length);
            if (Sockets.of(context).await(channel, SelectionKey.OP_READ)
                    && channel.receive(buffer) instanceof InetSocketAddress sender) {
                Object data = Wire.received(buffer, (flags & 1) != 0);
                return (flags & 2) == 0
                        ? data
                        : ScriptArray.of(data, sender.getAddress().getHostAddress(), sender.getPort());
            }
            return context.fail(SocketError.NOTHING_CAME, "");
        } catch (IOException e) {
            return context.fail(SocketError.codeOf(e), "");
        }
    }

    @Builtin(
            name = "UDPCloseSocket",
            doc = "Returns 1, or 0 with @error -3 for a bad array and 10038 for a closed one.")
    public int close(ScriptContext context, Object socket) {
        try {
            boolean closed = Sockets.of(context).close(Values.toInt(part(socket, NUMBER)));
            return closed ? 1 : context.fail(SocketError.NOT_A_SOCKET, 0);
        } catch (SocketError e) {
            return context.fail(SocketError.codeOf(e), 0);
        }
    }

    private static int open(ScriptContext context, Sockets.Setup<DatagramChannel> setup) throws IOException {
        return Sockets.of(context).add(DatagramChannel.open(StandardProtocolFamily.INET), setup);
    }

    private static DatagramChannel channel(ScriptContext context, Object socket) throws SocketError {
        return Sockets.of(context).get(Values.toInt(part(socket, NUMBER)), DatagramChannel.class);
    }

    private static Object part(Object socket, int index) throws SocketError {
        if (socket instanceof ScriptArray array && array.dimensions() == 1 && array.size() > PORT) {
            return array.get(index);
        }
        throw new SocketError(SocketError.INVALID_ARRAY);
    }
}
