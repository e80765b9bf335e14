package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.system.ClockService;
import dev.tappet.api.system.SystemException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;

/** The time. */
@Dll(
        value = "kernel32",
        inert =
                @Dll.Inert(
                        names = "winmm!timeBeginPeriod winmm!timeEndPeriod",
                        cosmetic = true,
                        why = "Timers here are always as fine as that asks."))
public final class Clocks {
    private static final long TICKS_PER_SECOND = 10_000_000;
    private static final long SECONDS_BEFORE_1970 = 11_644_473_600L;

    private Clocks() {}

    /** Returns the milliseconds since the system started. */
    @Dll.Function("GetTickCount64")
    public static long getTickCount64() {
        return System.nanoTime() / 1_000_000;
    }

    /** Returns the low 32 bits of the milliseconds since the system started. */
    @Dll.Function("GetTickCount winmm!timeGetTime user32!GetMessageTime")
    public static long getTickCount() {
        return Integer.toUnsignedLong((int) getTickCount64());
    }

    /** Gives a steady count of tenths of a microsecond. */
    public static boolean queryPerformanceCounter(Buffer count) {
        return count.setLongs(System.nanoTime() / 100);
    }

    /** Gives the counts of QueryPerformanceCounter in a second. */
    public static boolean queryPerformanceFrequency(Buffer frequency) {
        return frequency.setLongs(TICKS_PER_SECOND);
    }

    /** Fills a SYSTEMTIME with the time in UTC. */
    public static void getSystemTime(Buffer time) {
        write(LocalDateTime.now(ZoneOffset.UTC), time);
    }

    /** Fills a SYSTEMTIME with the local time. */
    public static void getLocalTime(Buffer time) {
        write(LocalDateTime.now(ZoneId.systemDefault()), time);
    }

    /** Fills a FILETIME with the time. */
    @Dll.Function("GetSystemTimeAsFileTime GetSystemTimePreciseAsFileTime")
    public static void getSystemTimeAsFileTime(Buffer ticks) {
        ticks.setLongs(ticksOf(Instant.now()));
    }

    /** Turns a FILETIME into a SYSTEMTIME. */
    public static boolean fileTimeToSystemTime(Buffer ticks, Buffer time) {
        DllError.check(ticks.getLong(0) >= 0, DllError.INVALID_PARAMETER);
        return write(LocalDateTime.ofInstant(instantOf(ticks.getLong(0)), ZoneOffset.UTC), time);
    }

    /** Turns a SYSTEMTIME into a FILETIME. */
    public static boolean systemTimeToFileTime(Buffer time, Buffer ticks) {
        return ticks.setLongs(ticksOf(read(time).toInstant(ZoneOffset.UTC)));
    }

    /** Adds today's offset from UTC to a FILETIME. */
    public static boolean fileTimeToLocalFileTime(Buffer utc, Buffer local) {
        return local.setLongs(utc.getLong(0) + offset());
    }

    /** Takes today's offset from UTC off a FILETIME. */
    public static boolean localFileTimeToFileTime(Buffer local, Buffer utc) {
        return utc.setLongs(local.getLong(0) - offset());
    }

    /** Turns a SYSTEMTIME in UTC into the local time of its day. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It knows only the machine's own zone.")
    public static boolean systemTimeToTzSpecificLocalTime(Buffer zone, Buffer utc, Buffer local) {
        if (!zone.isNull()) {
            throw DllError.unsupported("a zone that is given");
        }
        return write(LocalDateTime.ofInstant(read(utc).toInstant(ZoneOffset.UTC), ZoneId.systemDefault()), local);
    }

    /** Returns -1, 0 or 1 for the order of two FILETIMEs. */
    public static int compareFileTime(Buffer first, Buffer second) {
        return Integer.signum(Long.compareUnsigned(first.getLong(0), second.getLong(0)));
    }

    /** Gives the processors' time: idle, in the kernel or idle, and in programs. */
    @Needs(services = ClockService.class)
    public static boolean getSystemTimes(ScriptContext context, Buffer idle, Buffer kernel, Buffer user)
            throws SystemException {
        List<Long> times = context.service(ClockService.class).processorTimes();
        return idle.setLongs(times.get(0)) && kernel.setLongs(times.get(1)) && user.setLongs(times.get(2));
    }

    /** Returns and gives the seconds since 1970. */
    @Dll.Function("msvcrt!time msvcrt!_time64")
    public static long time(Buffer seconds) {
        long now = Instant.now().getEpochSecond();
        seconds.setLongs(now);
        return now;
    }

    static long ticksOf(Instant time) {
        return (time.getEpochSecond() + SECONDS_BEFORE_1970) * TICKS_PER_SECOND + time.getNano() / 100;
    }

    static Instant instantOf(long ticks) {
        return Instant.ofEpochSecond(ticks / TICKS_PER_SECOND - SECONDS_BEFORE_1970, ticks % TICKS_PER_SECOND * 100);
    }

    static LocalDateTime read(Buffer time) {
        CharBuffer words = time.bytes(16).asCharBuffer();
        try {
            DllError.check(words.get(0) > 1600 && words.get(7) < 1000, DllError.INVALID_PARAMETER);
            return LocalDateTime.of(
                    words.get(0),
                    words.get(1),
                    words.get(3),
                    words.get(4),
                    words.get(5),
                    words.get(6),
                    words.get(7) * 1_000_000);
        } catch (DateTimeException e) {
            throw new DllError(DllError.INVALID_PARAMETER);
        }
    }

    private static boolean write(LocalDateTime time, Buffer struct) {
        ByteBuffer words = struct.bytes(16);
        IntStream.of(
                        time.getYear(),
                        time.getMonthValue(),
                        time.getDayOfWeek().getValue() % 7,
                        time.getDayOfMonth(),
                        time.getHour(),
                        time.getMinute(),
                        time.getSecond(),
                        time.getNano() / 1_000_000)
                .forEach(word -> words.putShort((short) word));
        return true;
    }

    private static long offset() {
        return ZoneId.systemDefault().getRules().getOffset(Instant.now()).getTotalSeconds() * TICKS_PER_SECOND;
    }
}
