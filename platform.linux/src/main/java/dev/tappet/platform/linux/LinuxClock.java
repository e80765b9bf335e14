package dev.tappet.platform.linux;

import dev.tappet.api.system.ClockService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Sets the clock with {@code date}, which needs root. */
@Component
public final class LinuxClock implements ClockService {
    private static final long TICKS_PER_JIFFY = 100_000;

    @Override
    public void set(Instant now, Map<String, String> environment) throws SystemException {
        Tools.run(environment, List.of("date", "--set=" + now));
    }

    @Override
    public List<Long> processorTimes() throws SystemException {
        long[] spent = KernelFiles.text(Path.of("/proc/stat"))
                .lines()
                .limit(1)
                .flatMap(line -> Stream.of(line.split(" +", -1)))
                .skip(1)
                .mapToLong(field -> Values.toLong(field) * TICKS_PER_JIFFY)
                .toArray();
        if (spent.length < 7) {
            throw new SystemException(SystemException.NOT_FOUND, "/proc/stat cannot be read");
        }
        long idle = spent[3] + spent[4];
        return List.of(idle, idle + spent[2] + spent[5] + spent[6], spent[0] + spent[1]);
    }
}
