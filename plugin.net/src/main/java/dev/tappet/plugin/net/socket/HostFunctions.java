package dev.tappet.plugin.net.socket;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.PingService;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.net.Background;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Looking hosts up, and asking whether they are there. */
@Component(service = FunctionLibrary.class)
public final class HostFunctions implements FunctionLibrary {

    private static final int OFFLINE = 1;
    private static final int OTHER_FAILURE = 4;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "TCPNameToIP", doc = "Returns a host's dotted address, or \"\" with @error 11001.")
    public String addressOf(ScriptContext context, String name) {
        try {
            return new Background<>(context, () -> lookUp(name)).result().getHostAddress();
        } catch (IOException e) {
            return context.fail(SocketError.HOST_NOT_FOUND, "");
        }
    }

    @Builtin(name = "_TCPIpToName", include = "Inet.au3", doc = """
            Returns the name of a dotted address, or with option 1 an array of a count and the name. Returns "" with \
            @error 2 for a bad address and 4 for one with no name.""")
    public Object nameOf(ScriptContext context, String address, @Default("0") int option, @Default("") String library) {
        try {
            String name = new Background<>(context, Wire.address(address)::getHostName).result();
            if (name.equals(address)) {
                return context.fail(4, SocketError.HOST_NOT_FOUND, "");
            }
            return option == 0 ? name : ScriptArray.of(1, name);
        } catch (IOException e) {
            return context.fail(2, "");
        }
    }

    @Needs(optionalServices = PingService.class)
    @Builtin(name = "Ping", doc = """
            Returns a host's round-trip time in milliseconds, at least 1. Returns 0 with @error 1 if it does not \
            answer in time, and 4 if its name is unknown.""")
    public int ping(ScriptContext context, String host, @Default("4000") int timeout) {
        PingService system = context.findService(PingService.class);
        try {
            int time = new Background<>(context, () -> roundTrip(system, lookUp(host), Math.max(timeout, 1))).result();
            return time == 0 ? context.fail(OFFLINE, 0) : time;
        } catch (IOException e) {
            return context.fail(OTHER_FAILURE, 0);
        }
    }

    private static InetAddress lookUp(String name) throws UnknownHostException {
        if (name.isEmpty()) {
            throw new UnknownHostException();
        }
        return Arrays.stream(InetAddress.getAllByName(name))
                .filter(Inet4Address.class::isInstance)
                .findFirst()
                .orElseThrow(UnknownHostException::new);
    }

    private static int roundTrip(@Nullable PingService system, InetAddress host, int timeout)
            throws IOException, InterruptedException {
        OptionalInt time = system == null ? OptionalInt.empty() : system.ping(host, timeout);
        if (time.isPresent()) {
            return time.getAsInt();
        }
        long start = System.nanoTime();
        return host.isReachable(timeout) ? (int) Math.max(1, (System.nanoTime() - start) / 1_000_000) : 0;
    }
}
