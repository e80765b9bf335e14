package dev.tappet.platform.wayland;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.Screen;
import dev.tappet.platform.wayland.device.Outputs;
import dev.tappet.platform.wayland.wlroots.Screencopy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The monitors. Wayland has no primary one, so the one at the layout's origin comes first. */
final class WaylandScreen extends DeskSession<Screen> implements Screen {
    WaylandScreen(Desk desk) {
        super(desk, Optional::empty);
    }

    @Override
    public Optional<String> limits() {
        return desk.without(Screencopy.PROTOCOL);
    }

    @Override
    public Area bounds() {
        return desk.outputs().bounds();
    }

    @Override
    public List<Area> monitors() {
        return desk.outputs().monitors().stream()
                .sorted(Comparator.comparing(monitor -> !monitor.contains(Point.ZERO)))
                .toList();
    }

    @Override
    public int bitsPerPixel() {
        return Integer.SIZE;
    }

    @Override
    public int refreshRate() {
        return Math.round(desk.outputs().all().get(0).millihertz() / 1000f);
    }

    @Override
    public void capture(Area area, int[] pixels) {
        Area bounds = bounds();
        if (area.width() <= 0
                || area.height() <= 0
                || !bounds.contains(area.origin())
                || !bounds.contains(area.origin().plus(new Point(area.width() - 1, area.height() - 1)))) {
            throw new IllegalArgumentException(area + " is not within the screen, " + bounds);
        }
        if (area.width() * area.height() > pixels.length) {
            throw new IllegalArgumentException(area + " does not fit " + pixels.length + " pixels");
        }
        // There may be gaps between monitors.
        Arrays.fill(pixels, 0, area.width() * area.height(), 0);
        for (Outputs.Output monitor : desk.outputs().all()) {
            Area place = desk.outputs().toPixels(monitor.place());
            if (place.contains(new Point(Math.max(place.x(), area.x()), Math.max(place.y(), area.y())))
                    && place.x() < area.x() + area.width()
                    && place.y() < area.y() + area.height()) {
                desk.camera().capture(monitor, area, pixels);
            }
        }
    }
}
