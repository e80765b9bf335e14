package dev.tappet.plugin.gui.swing;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import java.util.function.LongConsumer;

/** Lends a script the device context that a message comes with. On the script's thread. */
final class Devices {
    private Devices() {}

    /** One that draws on a window. */
    static void lend(ScriptContext context, long window, LongConsumer use) {
        if (context.function("user32!GetDC") != null) {
            long device = Values.toLong(context.call("user32!GetDC", window));
            try {
                use.accept(device);
            } finally {
                context.call("gdi32!DeleteDC", device);
            }
        }
    }

    /** One that draws on a bitmap, with a font. */
    static void lend(ScriptContext context, Bitmap bitmap, Lettering lettering, LongConsumer use) {
        if (context.function("gdi32!CreateCompatibleDC") != null) {
            Handles handles = context.service(Handles.class);
            Pointer picture = handles.open(context, bitmap, Devices.class);
            Pointer font = handles.open(context, lettering, Devices.class);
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
