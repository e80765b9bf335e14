package dev.tappet.platform.wayland.portal;

import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.freedesktop.Keysyms;
import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.freedesktop.dbus.Call;
import dev.tappet.platform.wayland.device.KeyCodes;
import dev.tappet.platform.wayland.device.Keys;
import dev.tappet.platform.wayland.device.Seat;
import dev.tappet.platform.wayland.wire.Wire;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Keys through a portal, which drops a character that the active layout lacks. On GNOME such a one is typed by its number
 * after Ctrl+Shift+U, which its input method and GTK understand.
 */
public final class PortalKeys implements Keys {
    private final Portal portal;
    private final boolean typesByNumber;
    private final UserLayouts layouts;
    private final Map<Key, Runnable> releases = new HashMap<>();
    private final Set<NamedKey> locked = EnumSet.noneOf(NamedKey.class);

    public PortalKeys(Portal portal, Wire wire, Seat seat) {
        this.portal = portal;
        this.typesByNumber = wire.offers("gtk_shell1");
        if (!seat.has(Seat.KEYBOARD)) {
            // Without a real keyboard there is no layout until the first key.
            seat.plugIn(Seat.KEYBOARD, () -> {
                sendCode(KeyCodes.of(NamedKey.LEFT_SHIFT), true);
                sendCode(KeyCodes.of(NamedKey.LEFT_SHIFT), false);
                return Waits.until(() -> seat.has(Seat.KEYBOARD));
            });
        }
        this.layouts = new UserLayouts(wire, seat);
    }

    @Override
    public synchronized void change(Key key, boolean isDown) {
        Optional.ofNullable(releases.remove(key)).ifPresent(Runnable::run);
        if (!isDown) {
            return;
        }
        if (key instanceof NamedKey named
                && !locked.remove(named)
                && named.name().endsWith("_LOCK")) {
            locked.add(named);
        }
        // The digits of the number pad would depend on Num Lock.
        Key plain = key instanceof NamedKey named && named.name().matches("NUMPAD_(\\d|DOT)")
                ? new Key.Symbol(Keysyms.textOf(Keysyms.of(key)).charAt(0))
                : key;
        if (!press(key, plain, isShortcut())) {
            typeByNumber(((Key.Symbol) plain).codePoint());
        }
    }

    @Override
    public synchronized boolean isLocked(NamedKey lock) {
        return locked.contains(lock);
    }

    @Override
    public synchronized void setLocked(NamedKey lock, boolean on) {
        if (isLocked(lock) != on) {
            change(lock, true);
            change(lock, false);
        }
    }

    /** Where the layout may lack a character, a shortcut still goes by the key that has it in another. */
    private boolean press(Key name, Key key, boolean mayUseCode) {
        Optional<Integer> keysym = key instanceof NamedKey ? Optional.empty() : layouts.keysymOf(key);
        Optional<Integer> code = key instanceof NamedKey named
                ? Optional.of(KeyCodes.of(named))
                : layouts.codeOf(key).filter(found -> mayUseCode);
        Optional<Consumer<Boolean>> sender = keysym.<Consumer<Boolean>>map(
                        found -> isDown -> portal.notify("KeyboardKeysym", found, new Call.Unsigned(isDown ? 1 : 0)))
                .or(() -> code.map(found -> isDown -> sendCode(found, isDown)));
        sender.ifPresent(send -> {
            send.accept(true);
            releases.put(name, () -> send.accept(false));
        });
        return sender.isPresent();
    }

    private boolean isShortcut() {
        return Stream.of(Modifier.CONTROL, Modifier.ALT, Modifier.WIN)
                .anyMatch(modifier -> releases.containsKey(modifier.left()) || releases.containsKey(modifier.right()));
    }

    private void typeByNumber(int codePoint) {
        if (!typesByNumber || isShortcut()) {
            throw new RefusedException(
                    "a character that is to be sent is not in every keyboard layout, and this desktop's portal can type no other; paste it with ClipPut");
        }
        List<Key> chord = List.of(NamedKey.LEFT_CONTROL, NamedKey.LEFT_SHIFT, new Key.Symbol('u'));
        chord.forEach(key -> press(key, key, true));
        for (int i = chord.size() - 1; i >= 0; i--) {
            change(chord.get(i), false);
        }
        (Integer.toHexString(codePoint) + " ").chars().mapToObj(Key.Symbol::new).forEach(key -> {
            press(key, key, true);
            change(key, false);
        });
    }

    private void sendCode(int code, boolean isDown) {
        portal.notify("KeyboardKeycode", code, new Call.Unsigned(isDown ? 1 : 0));
    }
}
