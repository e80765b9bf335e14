package dev.tappet.plugin.gui.swing;

import dev.tappet.api.gui.Lettering;
import dev.tappet.api.picture.Bitmap;
import java.util.function.LongConsumer;

/** Lends a script the device context that a message comes with. On the script's thread. */
public record Devices(OnWindow onWindow, OnBitmap onBitmap) {
    /** Lends one that draws on a window. */
    public interface OnWindow {
        void lend(long window, LongConsumer use);
    }

    /** Lends one that draws on a bitmap, with a font. */
    public interface OnBitmap {
        void lend(Bitmap bitmap, Lettering lettering, LongConsumer use);
    }
}
