package dev.tappet.plugin.gui.own;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.swing.Devices;
import java.util.function.LongConsumer;

/** Device contexts from the plugin that provides gdi32. Without that, none is lent. */
public final class GdiDevices {
    private GdiDevices() {}

    public static Devices of(ScriptContext context) {
        return new Devices(
                (window, use) -> lend(context, window, use), (bitmap, font, use) -> lend(context, bitmap, font, use));
    }

    private static void lend(ScriptContext context, long window, LongConsumer use) {
        if (context.function("user32!GetDC") != null) {
            long device = Values.toLong(context.call("user32!GetDC", window));
            try {
                use.accept(device);
            } finally {
                context.call("gdi32!DeleteDC", device);
            }
        }
    }

    private static void lend(ScriptContext context, Bitmap bitmap, Lettering lettering, LongConsumer use) {
        if (context.function("gdi32!CreateCompatibleDC") != null) {
            Handles handles = context.service(Handles.class);
            Pointer picture = handles.open(context, bitmap, GdiDevices.class);
            Pointer font = handles.open(context, lettering, GdiDevices.class);
            long device = Values.toLong(context.call("gdi32!CreateCompatibleDC"));
            try {
                context.call("gdi32!SelectObject", device, picture);
                context.call("gdi32!SelectObject", device, font);
                use.accept(device);
            } finally {
                context.call("gdi32!DeleteDC", device);
                handles.close(context, picture, Bitmap.class);
                handles.close(context, font, Lettering.class);
            }
        }
    }
}
