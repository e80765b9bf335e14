package dev.tappet.platform.linux;

import dev.tappet.api.system.ClockService;
import dev.tappet.api.system.SystemException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Sets the clock with {@code date}, which needs root. */
@Component
public final class LinuxClock implements ClockService {
    @Override
    public void set(Instant now, Map<String, String> environment) throws SystemException {
        Tools.run(environment, List.of("date", "--set=" + now));
    }
}
