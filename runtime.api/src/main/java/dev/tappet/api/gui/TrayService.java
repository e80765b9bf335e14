package dev.tappet.api.gui;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.picture.Bitmap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A platform's own tray icons. All is for the script's thread. */
@ConsumerType
public interface TrayService {
    /** What the user does. It is told within a message, so it should not run the script's own functions. */
    @ConsumerType
    interface Listener {
        /** With a {@code $TRAY_EVENT_} constant. */
        void pointed(int event);

        void chosen(int id);
    }

    /** One icon, which starts hidden, and its menu. */
    @ConsumerType
    interface TrayPeer {
        MenuPeer menu();

        /** Opens the menu at the pointer, and waits until it closes. */
        void popUp();

        /** Shows the icon. With two pictures, it flashes between them. */
        void show(List<Bitmap> pictures, String tip);

        void hide();

        /** Shows a notification with {@code $TIP_} flags, or for an empty text removes it. */
        void announce(String title, String text, int flags, int seconds);

        void destroy();
    }

    TrayPeer open(ScriptContext context, Listener listener);

    /** The side of an icon, in pixels. */
    int iconSize();

    /** The icon named "info", "question", "stop" or "warning", or for any other name the program's, if it has one. */
    @Nullable
    Bitmap standardIcon(String name);
}
