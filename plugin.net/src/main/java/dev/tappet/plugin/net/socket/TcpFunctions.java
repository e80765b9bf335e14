package dev.tappet.plugin.net.socket;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import org.osgi.service.component.annotations.Component;

/** The {@code TCP} functions. */
@Component(service = FunctionLibrary.class)
@Option(name = "TCPTimeout", initial = "100", doc = "The milliseconds for which the TCP and UDP functions wait.")
public final class TcpFunctions implements FunctionLibrary {
    private static final long STALLED_SEND_MILLISECONDS = 30_000;

    @Builtin(name = "TCPStartup", doc = "Returns True. Sockets work without it.")
    public boolean startUp() {
        return true;
    }

    @Builtin(name = "TCPShutdown", doc = "Returns True. Sockets that are still open close when the script ends.")
    public boolean shutDown() {
        return true;
    }

    @Builtin(name = "TCPListen", doc = """
            Returns a socket that listens on a dotted address, or -1 with @error 1 for a bad address, 2 for a bad \
            port, or Winsock's number, such as 10048 for a port in use.""")
    public int listen(ScriptContext context, String address, int port, @Default("4096") int mostPending) {
        try {
            InetSocketAddress local = Wire.endpoint(address, port);
            return Sockets.of(context)
                    .add(
                            ServerSocketChannel.open(StandardProtocolFamily.INET),
                            channel -> channel.bind(local, mostPending));
        } catch (IOException e) {
            return context.fail(SocketError.codeOf(e), -1);
        }
    }

    @Builtin(name = "TCPAccept", doc = "Returns the next connection, or -1 if none comes within Opt(\"TCPTimeout\").")
    public int accept(ScriptContext context, int listener) {
        Sockets sockets = Sockets.of(context);
        try {
            ServerSocketChannel server = sockets.get(listener, ServerSocketChannel.class);
            SocketChannel peer = sockets.await(server, SelectionKey.OP_ACCEPT) ? server.accept() : null;
            return peer == null ? -1 : sockets.add(peer, channel -> {});
        } catch (IOException e) {
            return context.fail(SocketError.codeOf(e), -1);
        }
    }

    @Builtin(name = "TCPConnect", doc = """
            Returns a socket connected to a dotted address, or -1 with @error 1 for a bad address, 2 for a bad port, \
            or 10060 if nobody accepts within Opt("TCPTimeout").""")
    public int connect(ScriptContext context, String address, int port) {
        Sockets sockets = Sockets.of(context);
        try {
            InetSocketAddress remote = Wire.endpoint(address, port);
            return sockets.add(SocketChannel.open(StandardProtocolFamily.INET), channel -> {
                if (!channel.connect(remote)
                        && !(sockets.await(channel, SelectionKey.OP_CONNECT) && channel.finishConnect())) {
                    throw new SocketError(SocketError.TIMED_OUT);
                }
            });
        } catch (IOException e) {
            return context.fail(SocketError.codeOf(e), -1);
        }
    }

    @Builtin(name = "TCPSend", doc = """
            Sends bytes, or text as ANSI, and returns how many. If the peer takes nothing for 30 seconds, returns how \
            many it took with @error 10060. Other failures return 0 with Winsock's number.""")
    public int send(ScriptContext context, int socket, Object data) {
        Sockets sockets = Sockets.of(context);
        ByteBuffer bytes = Values.toBinary(data).asBuffer();
        try {
            SocketChannel channel = sockets.get(socket, SocketChannel.class);
            int sent = channel.write(bytes);
            while (bytes.hasRemaining()) {
                if (!sockets.await(channel, SelectionKey.OP_WRITE, STALLED_SEND_MILLISECONDS)) {
                    return context.fail(SocketError.TIMED_OUT, sent);
                }
                sent += channel.write(bytes);
            }
            return sent;
        } catch (IOException e) {
            return context.fail(SocketError.codeOf(e), 0);
        }
    }

    @Builtin(name = "TCPRecv", doc = """
            Returns what has arrived, as text unless it holds a zero or the flag is 1. Returns "" if nothing comes \
            within Opt("TCPTimeout"), with @extended 1 if the peer has closed, and with @error on failure.""")
    public Object receive(ScriptContext context, int socket, int length, @Default("0") int flag) {
        Sockets sockets = Sockets.of(context);
        try {
            SocketChannel channel = sockets.get(socket, SocketChannel.class);
            if (!sockets.await(channel, SelectionKey.OP_READ)) {
                return "";
            }
            ByteBuffer buffer = Wire.buffer(length);
            if (channel.read(buffer) < 0) {
                context.setExtended(1);
            }
            return Wire.received(buffer, (flag & 1) != 0);
        } catch (IOException e) {
            return context.fail(SocketError.codeOf(e), "");
        }
    }

    @Builtin(name = "TCPCloseSocket", doc = "Closes a socket. Returns False with @error 10038 if it is not open.")
    public boolean close(ScriptContext context, int socket) {
        return Sockets.of(context).close(socket) || context.fail(SocketError.NOT_A_SOCKET, false);
    }
}
