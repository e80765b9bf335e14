package dev.tappet.platform.wayland.portal;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.wayland.device.Camera;
import dev.tappet.platform.wayland.device.Outputs;
import dev.tappet.platform.wayland.device.Pointing;
import java.util.Optional;

/** The monitors that a portal shares, and the pointer on them. */
public record PortalScreen(Portal portal, Outputs outputs) implements Camera, Pointing {
    /** A portal adds its pointing device only with the first event. */
    public PortalScreen withPointer() {
        portal.notify("PointerMotion", 0.0, 0.0);
        return this;
    }

    @Override
    public void capture(Outputs.Output monitor, Area area, int[] pixels) {
        Area place = outputs.toPixels(monitor.place());
        portal.video(sharedAt(place.centre())).look(picture -> {
            picture.draw(place, area, pixels);
            return pixels;
        });
    }

    @Override
    public void moveTo(Point place) {
        Portal.Monitor monitor = sharedAt(place);
        double scale = outputs.scale();
        portal.notify(
                "PointerMotionAbsolute",
                new Call.Unsigned(monitor.node()),
                place.x() / scale - monitor.place().x(),
                place.y() / scale - monitor.place().y());
    }

    @Override
    public void change(int button, boolean isDown) {
        portal.notify("PointerButton", button, new Call.Unsigned(isDown ? 1 : 0));
    }

    @Override
    public void scroll(boolean up) {
        portal.notify("PointerAxisDiscrete", new Call.Unsigned(0), up ? -1 : 1);
    }

    @Override
    public Optional<Point> locate() {
        return portal.monitors().stream()
                .flatMap(monitor -> portal.video(monitor).cursorWithin(outputs.toPixels(monitor.place())).stream())
                .findFirst();
    }

    private Portal.Monitor sharedAt(Point place) {
        return portal.monitors().stream()
                .filter(monitor -> outputs.toPixels(monitor.place()).contains(place))
                .findFirst()
                .orElseThrow(() -> new RefusedException("the monitor at " + place.x() + ", " + place.y()
                        + " was not shared; choose every monitor when the desktop asks"));
    }
}
