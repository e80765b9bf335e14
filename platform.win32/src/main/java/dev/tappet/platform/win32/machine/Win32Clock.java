package dev.tappet.platform.win32.machine;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinBase.SYSTEMTIME;
import dev.tappet.api.system.ClockService;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.sdk.Failures;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Sets the clock. {@code SetSystemTime} turns on the privilege that it needs, if the user has it. */
@Component
public final class Win32Clock implements ClockService {
    @Override
    public void set(Instant now, Map<String, String> environment) throws SystemException {
        SYSTEMTIME utc = new SYSTEMTIME(GregorianCalendar.from(now.atZone(ZoneOffset.UTC)));
        Failures.require(Kernel32.INSTANCE.SetSystemTime(utc), "set the clock");
    }
}
