package dev.tappet.platform.wayland;

import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.wayland.wlroots.DataControl;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The clipboard. GNOME has no protocol for it, but shares it with XWayland. */
final class WaylandClipboard extends DeskSession<Clipboard> implements Clipboard {
    private final @Nullable DataControl direct;

    WaylandClipboard(Desk desk, Map<String, String> environment, Supplier<Optional<Clipboard>> xwayland) {
        super(desk, xwayland);
        direct = DataControl.isOffered(desk.wire()) ? new DataControl(environment) : null;
    }

    @Override
    public boolean isEmpty() {
        return settled().isEmpty();
    }

    @Override
    public Optional<String> text() {
        return settled().text();
    }

    @Override
    public void setText(String text) {
        settled().setText(text);
        desk.noteInput();
    }

    @Override
    public boolean offers(String type) {
        return settled().offers(type);
    }

    @Override
    public Optional<byte[]> read(String type) {
        return settled().read(type);
    }

    @Override
    public boolean put(String type, byte[] data) {
        boolean taken = settled().put(type, data);
        desk.noteInput();
        return taken;
    }

    @Override
    void letGo() {
        desk.awaitReading();
        if (direct != null) {
            direct.close();
        }
    }

    /** The script may just have sent keys that copy or paste. */
    private Clipboard settled() {
        desk.awaitReading();
        return direct != null
                ? direct
                : xwayland()
                        .orElseThrow(() -> new RefusedException(
                                "this compositor shares its clipboard only through XWayland, which is not running"));
    }
}
