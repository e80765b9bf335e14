package dev.tappet.api.desktop;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** What the monitors show. */
@ConsumerType
public interface Screen extends DesktopSession {
    /** A rectangle around all monitors. */
    Area bounds();

    /** Each monitor, the primary one first. There is at least one. */
    List<Area> monitors();

    /** The part of {@link #bounds} that panels leave to windows. */
    default Area workArea() {
        return bounds();
    }

    int bitsPerPixel();

    /** In hertz, or 0 if it is not known. */
    int refreshRate();

    /**
     * Copies an area into the start of {@code pixels}, row by row with no gaps. A pixel is {@code 0x??RRGGBB}: its top
     * byte means nothing. Once an area as large has been captured, this allocates nothing.
     *
     * @throws IllegalArgumentException if the area is empty, reaches beyond {@link #bounds}, or does not fit the array
     * @throws RefusedException if the desktop does not let itself be captured; it never passes for a blank picture
     */
    void capture(Area area, int[] pixels);
}
