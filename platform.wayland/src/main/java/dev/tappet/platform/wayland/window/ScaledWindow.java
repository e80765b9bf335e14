package dev.tappet.platform.wayland.window;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Window;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A window of XWayland, which the compositor enlarges on a scaled monitor. */
public final class ScaledWindow {
    private ScaledWindow() {}

    /** The same window, but every area that it takes or gives is in the desktop's pixels. */
    public static Window of(Window window, double scale) {
        return (Window) Proxy.newProxyInstance(
                Window.class.getClassLoader(), new Class<?>[] {Window.class}, (proxy, method, arguments) -> {
                    try {
                        Object[] own = arguments == null
                                ? null
                                : Stream.of(arguments)
                                        .map(argument -> scaled(argument, 1 / scale))
                                        .toArray();
                        return scaled(method.invoke(window, own), scale);
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                });
    }

    private static @Nullable Object scaled(@Nullable Object value, double scale) {
        IntUnaryOperator times = length -> (int) Math.round(length * scale);
        return value instanceof Area area
                ? new Area(
                        times.applyAsInt(area.x()),
                        times.applyAsInt(area.y()),
                        times.applyAsInt(area.width()),
                        times.applyAsInt(area.height()))
                : value;
    }
}
