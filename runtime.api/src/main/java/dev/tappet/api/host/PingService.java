package dev.tappet.api.host;

import java.io.IOException;
import java.net.InetAddress;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;

/** Sends an echo request, on a system where Java may do so only as root. */
@ConsumerType
public interface PingService {
    /** The round trip in milliseconds, 0 if no answer came in time, or empty if it could not be sent. */
    OptionalInt ping(InetAddress host, int timeoutMilliseconds) throws IOException, InterruptedException;
}
