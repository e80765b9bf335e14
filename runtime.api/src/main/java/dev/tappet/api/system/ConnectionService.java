package dev.tappet.api.system;

import java.net.InetSocketAddress;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The machine's TCP connections, where there is no Windows to list them. */
@ConsumerType
public interface ConnectionService {
    /** The states of TCP, in the order in which Windows numbers them from 1. */
    enum State {
        CLOSED,
        LISTEN,
        SYN_SENT,
        SYN_RECEIVED,
        ESTABLISHED,
        FIN_WAIT_1,
        FIN_WAIT_2,
        CLOSE_WAIT,
        CLOSING,
        LAST_ACK,
        TIME_WAIT
    }

    /** A listener's {@code remote} address is all zeros. */
    record Connection(State state, InetSocketAddress local, InetSocketAddress remote) {}

    /** Those that IPv4 can reach, listeners included. */
    List<Connection> connections();
}
