package dev.tappet.platform.wayland.device;

import dev.tappet.api.desktop.Area;

/** A way to see the monitors. */
public interface Camera {
    /** Draws what a monitor shows of an area, which may reach beyond it, into that area's pixels. */
    void capture(Outputs.Output monitor, Area area, int[] pixels);
}
