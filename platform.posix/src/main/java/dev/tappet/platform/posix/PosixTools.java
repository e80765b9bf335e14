package dev.tappet.platform.posix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tappet.api.host.PingService;
import dev.tappet.api.host.TerminalService;
import dev.tappet.api.system.SystemException;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** What takes one of the system's own small programs. */
@Component
public final class PosixTools implements TerminalService, PingService {
    private static final Pattern ROUND_TRIP = Pattern.compile("time=([\\d.]+)");

    @Override
    public boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void setEcho(boolean shown) throws SystemException {
        try {
            new ProcessBuilder("stty", shown ? "echo" : "-echo", "echonl")
                    .inheritIO()
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new SystemException(SystemException.NOT_FOUND, "stty is missing");
        }
    }

    @Override
    public OptionalInt ping(InetAddress host, int timeoutMilliseconds) throws IOException, InterruptedException {
        Optional<String> program = Stream.of("/usr/bin/ping", "/bin/ping", "/sbin/ping")
                .filter(path -> Files.isExecutable(Path.of(path)))
                .findFirst();
        if (program.isEmpty()) {
            return OptionalInt.empty();
        }
        ProcessBuilder command = new ProcessBuilder(program.get(), "-n", "-c", "1", host.getHostAddress());
        command.environment().put("LC_ALL", "C");
        Process ping = command.start();
        try {
            if (!ping.waitFor(timeoutMilliseconds, TimeUnit.MILLISECONDS) || ping.exitValue() == 1) {
                return OptionalInt.of(0);
            }
            Matcher time = ROUND_TRIP.matcher(new String(ping.getInputStream().readAllBytes(), ISO_8859_1));
            return time.find()
                    ? OptionalInt.of(Math.max(1, (int) Double.parseDouble(time.group(1))))
                    : OptionalInt.empty();
        } finally {
            ping.destroy();
        }
    }
}
