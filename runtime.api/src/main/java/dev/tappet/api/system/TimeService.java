package dev.tappet.api.system;

import dev.tappet.api.value.Binary;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Windows's own timekeeping. Times are in ticks of 100 nanoseconds, and those of files count from 1601 in UTC. */
@ConsumerType
public interface TimeService {
    /** Unless it is {@code disabled}, the clock moves on by {@code ticks} in each {@code period}. */
    record Adjustment(long ticks, long period, boolean disabled) {}

    /**
     * Standard time or daylight saving time.
     *
     * @param start a {@code SYSTEMTIME}
     * @param bias the minutes that it adds to the zone's
     */
    record Season(String name, Binary start, int bias) {}

    /** When the file behind a handle of this process was created, last used and last written. */
    List<Long> fileTimes(long handle) throws SystemException;

    /** A time of 0 stays as it is, and after -1 no use of this handle changes it. */
    void setFileTimes(long handle, long created, long accessed, long written) throws SystemException;

    /** What all processors have spent idle, in the kernel or idle, and in programs. */
    List<Long> processorTimes() throws SystemException;

    Adjustment adjustment() throws SystemException;

    void setAdjustment(int ticks, boolean disabled) throws SystemException;

    /** {@code bias} is the minutes by which UTC is ahead. */
    void setZone(int bias, Season standard, Season daylight) throws SystemException;
}
