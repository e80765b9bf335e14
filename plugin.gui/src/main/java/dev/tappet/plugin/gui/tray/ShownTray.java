package dev.tappet.plugin.gui.tray;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.gui.TrayService;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.look.Pictures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The icon and its menu in either toolkit, with the two items that AutoIt adds: one pauses the script, and one ends it. */
final class ShownTray {
    static final int EXIT = 3;
    static final int PAUSE = 4;

    private static final int SEPARATOR = 5;
    private static final int OTHER_SEPARATOR = 6;
    private static final List<String> SIGNS = List.of("", "info", "question", "stop", "warning");
    private static final int RED = 0xFFD0_2020;

    final Map<Integer, String> ownTexts = new HashMap<>(Map.of(PAUSE, "Script Paused", EXIT, "Exit"));

    private final ScriptContext context;
    private final TrayService service;
    private final TrayService.TrayPeer peer;
    private Bitmap icon;
    private Bitmap pauseIcon;
    private String tip = "";
    private String line = "";
    private boolean flashing;
    private boolean isShown;
    private boolean isOpen;
    private @Nullable CompletableFuture<Boolean> pause;

    ShownTray(ScriptContext context, TrayService service, TrayService.Listener listener) {
        this.context = context;
        this.service = service;
        this.peer = service.open(context, listener);
        this.icon = standard("");
        this.pauseIcon = cross();
    }

    MenuPeer menu() {
        return peer.menu();
    }

    /** One that cannot be read changes nothing. */
    void setIcon(String file, Object which, boolean whilePaused) {
        String word = file.toLowerCase(Locale.ROOT);
        Bitmap picture = word.equals("blank")
                ? blank()
                : SIGNS.contains(word) ? standard(word) : Pictures.readNamed(context, file, which, service.iconSize());
        if (picture != null && whilePaused) {
            pauseIcon = word.isEmpty() ? cross() : picture;
        } else if (picture != null) {
            icon = picture;
        }
    }

    void show(String newTip, boolean flashes) {
        tip = newTip;
        flashing = flashes;
        isShown = true;
        peer.show(
                pause != null ? List.of(pauseIcon, icon) : flashing ? List.of(icon, blank()) : List.of(icon),
                (pause == null ? "" : "(Paused) ") + tip + line);
    }

    /** Adds the running line to the tip. */
    void showLine() {
        line = "\nLine: " + context.currentLine();
        if (isShown) {
            show(tip, flashing);
        }
    }

    void hide() {
        isShown = false;
        peer.hide();
    }

    boolean isShown() {
        return isShown;
    }

    void announce(String title, String text, int flags, int seconds) {
        peer.announce(title, text, flags, seconds);
    }

    /** The script stands still while the menu is open. */
    void open(boolean hasEntries, boolean withOwnItems, boolean pauses) {
        if (isOpen || !(hasEntries || withOwnItems)) {
            return;
        }
        List<MenuPeer> own = new ArrayList<>();
        if (withOwnItems) {
            setPaused(pauses || pause != null);
            if (hasEntries) {
                own.add(menu().add(MenuPeer.Kind.SEPARATOR, SEPARATOR, "", -1));
            }
            own.add(addOwn(PAUSE));
            own.get(own.size() - 1).set(MenuPeer.Mark.CHECKED, pause != null);
            own.add(menu().add(MenuPeer.Kind.SEPARATOR, OTHER_SEPARATOR, "", -1));
            own.add(addOwn(EXIT));
        }
        isOpen = true;
        try {
            peer.popUp();
        } finally {
            isOpen = false;
            own.forEach(MenuPeer::destroy);
        }
    }

    void choose(int id) {
        if (id == EXIT) {
            context.exit(0);
        } else if (id == PAUSE) {
            setPaused(pause == null);
        }
    }

    void destroy() {
        peer.destroy();
    }

    private MenuPeer addOwn(int id) {
        return menu().add(MenuPeer.Kind.ITEM, id, ownTexts.getOrDefault(id, ""), -1);
    }

    private void setPaused(boolean paused) {
        if (paused && pause == null) {
            CompletableFuture<Boolean> resumed = new CompletableFuture<>();
            pause = resumed;
            context.post(() -> context.thread().await(resumed, -1));
        } else if (!paused && pause != null) {
            pause.complete(true);
            pause = null;
        }
        if (isShown) {
            show(tip, flashing);
        }
    }

    private Bitmap standard(String name) {
        return Objects.requireNonNullElseGet(
                service.standardIcon(name), () -> Pictures.plainBitmap(service.iconSize()));
    }

    /** Windows takes an icon that is wholly transparent for one without transparency. */
    private Bitmap blank() {
        Bitmap blank = new Bitmap(service.iconSize(), service.iconSize());
        blank.pixels()[0] = 1 << 24;
        return blank;
    }

    private Bitmap cross() {
        Bitmap cross = blank();
        int side = cross.width();
        for (int i = 0; i < cross.size(); i++) {
            int fromDiagonals = Math.min(Math.abs(i % side - i / side), Math.abs(i % side + i / side - side + 1));
            cross.pixels()[i] = fromDiagonals <= side / 8 ? RED : 0;
        }
        return cross;
    }
}
