package dev.tappet.platform.win32.machine;

import static com.sun.jna.platform.win32.WinNT.SE_SYSTEMTIME_NAME;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.tappet.api.system.SystemException;
import dev.tappet.api.system.TimeService;
import dev.tappet.platform.win32.process.Privileges;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.osgi.service.component.annotations.Component;

/** The times of open files and of the processors, the clock's rate, and the time zone. */
@Component
public final class Win32Time implements TimeService {
    private static final String ZONE_PRIVILEGE = "SeTimeZonePrivilege";
    private static final int LONGEST_NAME = 31;

    /** In jna-platform's structure the names are pointers, where Windows has arrays. */
    static Fields describe(int bias, Season standard, Season daylight) throws SystemException {
        if (Math.max(standard.name().length(), daylight.name().length()) > LONGEST_NAME) {
            throw new SystemException(
                    SystemException.INVALID_PARAMETER,
                    "cannot set the time zone: a name has at most " + LONGEST_NAME + " characters");
        }
        return Struct.TIME_ZONE_INFORMATION
                .create()
                .set("Bias", bias)
                .set("StandardName", standard.name().getBytes(UTF_16LE))
                .set("StandardDate", standard.start().toByteArray())
                .set("StandardBias", standard.bias())
                .set("DaylightName", daylight.name().getBytes(UTF_16LE))
                .set("DaylightDate", daylight.start().toByteArray())
                .set("DaylightBias", daylight.bias());
    }

    @Override
    public List<Long> fileTimes(long handle) throws SystemException {
        long[][] times = new long[3][1];
        Failures.require(Dlls.Kernel.DLL.getFileTime(handle, times[0], times[1], times[2]), "read a file's times");
        return List.of(times[0][0], times[1][0], times[2][0]);
    }

    @Override
    public void setFileTimes(long handle, long created, long accessed, long written) throws SystemException {
        Failures.require(
                Dlls.Kernel.DLL.setFileTime(handle, new long[] {created}, new long[] {accessed}, new long[] {written}),
                "set a file's times");
    }

    @Override
    public List<Long> processorTimes() throws SystemException {
        long[][] times = new long[3][1];
        Failures.require(Dlls.Kernel.DLL.getSystemTimes(times[0], times[1], times[2]), "read the processors' times");
        return List.of(times[0][0], times[1][0], times[2][0]);
    }

    @Override
    public Adjustment adjustment() throws SystemException {
        int[] ticks = {0};
        int[] period = {0};
        int[] disabled = {0};
        Failures.require(
                Dlls.Kernel.DLL.getSystemTimeAdjustment(ticks, period, disabled), "read the clock's adjustment");
        return new Adjustment(Integer.toUnsignedLong(ticks[0]), Integer.toUnsignedLong(period[0]), disabled[0] != 0);
    }

    @Override
    public void setAdjustment(int ticks, boolean disabled) throws SystemException {
        withPrivilege(
                SE_SYSTEMTIME_NAME, () -> Dlls.Kernel.DLL.setSystemTimeAdjustment(ticks, disabled), "adjust the clock");
    }

    @Override
    public void setZone(int bias, Season standard, Season daylight) throws SystemException {
        byte[] zone = describe(bias, standard, daylight).bytes();
        withPrivilege(ZONE_PRIVILEGE, () -> Dlls.Kernel.DLL.setTimeZoneInformation(zone), "set the time zone");
    }

    /** If the user lacks it, the call itself says so. Scripts take turns, since a privilege is the whole process's. */
    private static synchronized void withPrivilege(String privilege, BooleanSupplier call, String action)
            throws SystemException {
        Privileges.set(privilege, true);
        try {
            Failures.require(call.getAsBoolean(), action);
        } finally {
            Privileges.set(privilege, false);
        }
    }
}
