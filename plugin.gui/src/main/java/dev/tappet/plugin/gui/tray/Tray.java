package dev.tappet.plugin.gui.tray;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.api.gui.TrayService;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.dialog.Terminal;
import dev.tappet.plugin.gui.dialog.TipWindow;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.Handlers;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One script's tray menu and its events, on the script's thread. It works the same whether or not an icon can be shown. */
final class Tray implements RunState, TrayService.Listener {
    static final int PRIMARY_DOWN = -7;
    static final int PRIMARY_UP = -8;
    static final int SECONDARY_DOWN = -9;
    static final int SECONDARY_UP = -10;
    static final int MOUSE_OVER = -11;
    static final int PRIMARY_DOUBLE = -13;
    static final int SECONDARY_DOUBLE = -14;

    static final int NO_SOUND = 16;

    private static final int FIRST_ID = 7;
    private static final int NO_DEFAULT_MENU = 1;
    private static final int NO_AUTO_CHECK = 2;
    private static final int NO_DEFAULT_ITEM = 4;
    private static final int NO_RADIO_CHECK = 8;
    private static final int IDLE_MILLISECONDS = 20;
    private static final int MOST_EVENTS = 1000;
    // In the order of the flags of TraySetClick.
    private static final List<Integer> CLICKS = List.of(
            PRIMARY_DOWN, PRIMARY_UP, PRIMARY_DOUBLE, SECONDARY_DOWN, SECONDARY_UP, SECONDARY_DOUBLE, MOUSE_OVER);

    final Map<Integer, TrayEntry> byId = new HashMap<>();
    final Map<Integer, ScriptFunction> handlers = new HashMap<>();
    final List<TrayEntry> menu = new ArrayList<>();
    int openingClicks = 9;
    int lastEntry;
    int lastEvent;
    boolean flashing;

    private final ScriptContext context;
    private final SharedDisplay display;
    private final Deque<Integer> events = new ArrayDeque<>();
    private @Nullable Boolean shownByScript;
    private @Nullable ShownTray system;
    private boolean sought;
    private @Nullable TipWindow tip;
    private @Nullable String toolTip;

    Tray(ScriptContext context, SharedDisplay display) {
        this.context = context;
        this.display = display;
    }

    int add(TrayEntry.Kind kind, String text, int parent, int position) {
        TrayEntry holder = byId.get(parent);
        if (parent != -1 && (holder == null || holder.kind != TrayEntry.Kind.MENU)) {
            return 0;
        }
        List<TrayEntry> siblings = holder == null ? menu : holder.entries;
        lastEntry = IntStream.iterate(FIRST_ID, id -> id + 1)
                .filter(id -> !byId.containsKey(id))
                .findFirst()
                .orElseThrow();
        int index = position < 0 || position > siblings.size() ? siblings.size() : position;
        ShownTray own = system();
        MenuPeer within = holder != null ? holder.peer : own == null ? null : own.menu();
        MenuPeer peer = within == null ? null : within.add(kindOfPeer(kind, text), lastEntry, text, index);
        TrayEntry entry = new TrayEntry(lastEntry, kind, text, peer, siblings);
        siblings.add(index, entry);
        byId.put(entry.id, entry);
        if (own != null) {
            followOption();
        } else if (isShown()) {
            context.warnOnce("there is no system tray here, so the script's tray menu cannot be opened");
        }
        return entry.id;
    }

    void delete(TrayEntry entry) {
        List.copyOf(entry.entries).forEach(this::delete);
        entry.siblings.remove(entry);
        if (entry.peer != null) {
            entry.peer.destroy();
        }
        byId.remove(entry.id);
        handlers.remove(entry.id);
    }

    boolean isShown() {
        return shownByScript != null ? shownByScript : option("TrayIconHide") == 0;
    }

    void setShown(boolean shown) {
        shownByScript = shown;
    }

    void setIcon(String file, Object which, boolean whilePaused) {
        Optional.ofNullable(system()).ifPresent(own -> own.setIcon(file, which, whilePaused));
    }

    /** The icon, which is made at the first use, or {@code null} where there is no tray. */
    @Nullable
    ShownTray system() {
        if (!sought) {
            sought = true;
            TrayService service = display.nativeTray(context);
            if (service == null
                    && display.isAvailable(context)
                    && SwingTray.isSupported()
                    && Gui.of(context, display).toolkit() instanceof SwingToolkit swing) {
                service = swing.call(() -> new SwingTray(swing));
            }
            system = service == null ? null : new ShownTray(context, service, this);
        }
        return system;
    }

    /** Shows or hides the icon, if the option has changed since it was last looked at. */
    void followOption() {
        ShownTray own = isShown() ? system() : system;
        if (own != null && own.isShown() != isShown()) {
            refresh();
        }
    }

    void setToolTip(@Nullable String text) {
        toolTip = text;
    }

    /** Brings the icon into line with the settings. */
    void refresh() {
        String text = toolTip == null ? String.valueOf(context.script().getFileName()) : toolTip;
        ShownTray own = isShown() ? system() : null;
        if (!isShown()) {
            Optional.ofNullable(system).ifPresent(ShownTray::hide);
        } else if (own != null) {
            own.show(text, flashing);
        }
    }

    void announce(TipWindow.Content content, int seconds, boolean silent) {
        ShownTray own = display.nativeTray(context) == null ? null : system();
        if (own != null) {
            followOption();
            own.announce(content.title(), content.text(), content.sign() | (silent ? NO_SOUND : 0), seconds);
        } else if (content.text().isEmpty()) {
            Optional.ofNullable(tip).ifPresent(TipWindow::hide);
        } else if (display.isAvailable(context)) {
            tip = tip == null ? TipWindow.create() : tip;
            tip.announce(content, seconds);
        } else {
            new Terminal(context).say(content.title(), content.text());
        }
    }

    int nextEvent() {
        followOption();
        context.await(() -> !events.isEmpty(), IDLE_MILLISECONDS, IDLE_MILLISECONDS);
        return events.isEmpty() ? 0 : events.remove();
    }

    @Override
    public boolean inUse() {
        return !byId.isEmpty() || !handlers.isEmpty() || tip != null || system != null;
    }

    @Override
    public void close() {
        Optional.ofNullable(system).ifPresent(ShownTray::hide);
        Optional.ofNullable(system).ifPresent(ShownTray::destroy);
        Optional.ofNullable(tip).ifPresent(TipWindow::dispose);
    }

    private static MenuPeer.Kind kindOfPeer(TrayEntry.Kind kind, String text) {
        return switch (kind) {
            case MENU -> MenuPeer.Kind.MENU;
            case ITEM, RADIO ->
                text.isEmpty()
                        ? MenuPeer.Kind.SEPARATOR
                        : kind == TrayEntry.Kind.ITEM ? MenuPeer.Kind.ITEM : MenuPeer.Kind.RADIO_ITEM;
        };
    }

    @Override
    public void pointed(int event) {
        boolean opens = States.has(openingClicks, 1 << CLICKS.indexOf(event));
        if (system != null && opens) {
            system.open(!menu.isEmpty(), !inMode(NO_DEFAULT_MENU), option("TrayAutoPause") != 0);
        } else if (system != null && event == MOUSE_OVER && option("TrayIconDebug") != 0) {
            system.showLine();
        }
        raise(event);
        if (event == PRIMARY_DOUBLE && !inMode(NO_DEFAULT_ITEM)) {
            byId.values().stream().filter(entry -> entry.isDefault).findFirst().ifPresent(entry -> raise(entry.id));
        }
    }

    @Override
    public void chosen(int id) {
        TrayEntry entry = byId.get(id);
        if (entry != null) {
            choose(entry);
        } else if (system != null) {
            system.choose(id);
        }
    }

    private void choose(TrayEntry entry) {
        if (entry.kind == TrayEntry.Kind.RADIO && !inMode(NO_RADIO_CHECK)) {
            entry.checkAlone();
        } else if (entry.kind == TrayEntry.Kind.ITEM && !inMode(NO_AUTO_CHECK)) {
            entry.setChecked(!entry.checked);
        }
        raise(entry.id);
    }

    private void raise(int id) {
        ScriptFunction handler = handlers.get(id);
        if (option("TrayOnEventMode") == 0 && events.size() < MOST_EVENTS) {
            events.add(id);
        } else if (option("TrayOnEventMode") != 0 && handler != null) {
            // The platform tells of an event within a message, and perhaps while the script is paused.
            context.post(() -> {
                lastEvent = id;
                Handlers.callWithAsMany(handler);
            });
        }
    }

    private boolean inMode(int flag) {
        return States.has(option("TrayMenuMode"), flag);
    }

    private int option(String name) {
        return Values.toInt(context.option(name));
    }
}
