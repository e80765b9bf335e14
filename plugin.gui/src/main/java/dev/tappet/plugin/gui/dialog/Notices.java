package dev.tappet.plugin.gui.dialog;

import static dev.tappet.plugin.gui.form.Messages.PBM_SETPOS;
import static dev.tappet.plugin.gui.form.Messages.WM_CLOSE;
import static dev.tappet.plugin.gui.form.Styles.SS_BITMAP;
import static dev.tappet.plugin.gui.form.Styles.SS_CENTER;
import static dev.tappet.plugin.gui.form.Styles.SS_CENTERIMAGE;
import static dev.tappet.plugin.gui.form.Styles.SS_NOPREFIX;
import static dev.tappet.plugin.gui.form.Styles.SS_RIGHT;
import static dev.tappet.plugin.gui.form.Styles.WS_BORDER;
import static dev.tappet.plugin.gui.form.Styles.WS_CAPTION;
import static dev.tappet.plugin.gui.form.Styles.WS_CHILD;
import static dev.tappet.plugin.gui.form.Styles.WS_DISABLED;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_NOACTIVATE;
import static dev.tappet.plugin.gui.form.Styles.WS_EX_TOPMOST;
import static dev.tappet.plugin.gui.form.Styles.WS_POPUP;
import static dev.tappet.plugin.gui.form.Styles.WS_VISIBLE;

import dev.tappet.api.RunState;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.WindowListener;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A script's splash and progress windows. They hold real controls, so that {@code ControlSetText} reaches their texts. */
public final class Notices implements RunState {
    private static final String CLASS = "AutoIt v3";
    private static final int NO_TITLE = 1;
    private static final int NOT_ON_TOP = 2;
    private static final int TEXT_LEFT = 4;
    private static final int TEXT_RIGHT = 8;
    private static final int MOVABLE = 16;
    private static final int TEXT_MIDDLE = 32;
    private static final int MARGIN = 20;
    private static final int PROGRESS_WIDTH = 300;
    private static final int SHOW_INACTIVE = 4;

    /** The title, place and {@code $DLG_} options of such a window. */
    public record Look(String title, Area place, int options) {
        boolean has(int option) {
            return options > 0 && States.has(options, option);
        }
    }

    private final Gui gui;
    private @Nullable WindowPeer splash;
    private @Nullable WindowPeer progress;
    private List<Target> progressParts = List.of();

    public Notices(Gui gui) {
        this.gui = gui;
    }

    public Pointer splashText(Look look, String text, Lettering font) {
        int across = look.has(TEXT_LEFT) ? 0 : look.has(TEXT_RIGHT) ? SS_RIGHT : SS_CENTER;
        int style = across | (look.has(TEXT_MIDDLE) ? SS_CENTERIMAGE : 0) | SS_NOPREFIX;
        Area place = new Area(10, 10, look.place.width() - 20, look.place.height() - 20);
        return splash(look, window -> add(window, "Static", text, place, style, font));
    }

    public Pointer splashPicture(Look look, @Nullable Bitmap picture) {
        Area place = new Area(0, 0, look.place.width(), look.place.height());
        return splash(
                look,
                window -> add(window, "Static", "", place, SS_BITMAP, null).setPicture(picture));
    }

    public void closeSplash() {
        close(splash);
        splash = null;
    }

    public void openProgress(Look look, String main, String detail) {
        closeProgress();
        int extra = main.lines().count() > 1 ? MARGIN : 0;
        int width = PROGRESS_WIDTH - 2 * MARGIN;
        Area place = new Area(look.place.x(), look.place.y(), PROGRESS_WIDTH, 100 + extra);
        progress = open(
                new Look(look.title, place, look.options),
                window -> progressParts = Stream.of(
                                add(
                                        window,
                                        "Static",
                                        main,
                                        new Area(MARGIN, 12, width, 20 + extra),
                                        SS_NOPREFIX,
                                        new Lettering(10, 700, "")),
                                add(window, "msctls_progress32", "", new Area(MARGIN, 36 + extra, width, 16), 0, null),
                                add(
                                        window,
                                        "Static",
                                        detail,
                                        new Area(MARGIN, 58 + extra, width, 40),
                                        SS_NOPREFIX,
                                        null))
                        .map(part -> new Target(gui.toolkit(), part.handle()))
                        .toList());
    }

    /** A text that is {@code null} stays. */
    public void setProgress(int percent, @Nullable String detail, @Nullable String main) {
        if (progress != null) {
            gui.call(() -> {
                Optional.ofNullable(main).ifPresent(progressParts.get(0)::setText);
                Optional.ofNullable(detail).ifPresent(progressParts.get(2)::setText);
                return progressParts.get(1).send(PBM_SETPOS, percent, 0);
            });
        }
    }

    public void closeProgress() {
        close(progress);
        progress = null;
    }

    @Override
    public boolean inUse() {
        return splash != null || progress != null;
    }

    /** The toolkit closes its windows. */
    @Override
    public void close() {}

    private Pointer splash(Look look, Consumer<WindowPeer> filler) {
        WindowPeer before = splash;
        splash = open(look, filler);
        // The old one goes last, so that a changing splash does not flicker.
        close(before);
        return splash == null ? Pointer.NULL : new Pointer(splash.handle());
    }

    private @Nullable WindowPeer open(Look look, Consumer<WindowPeer> filler) {
        int style = WS_POPUP | (look.has(NO_TITLE) ? WS_BORDER : WS_CAPTION) | (look.has(MOVABLE) ? 0 : WS_DISABLED);
        int exStyle = WS_EX_NOACTIVATE | (look.has(NOT_ON_TOP) ? 0 : WS_EX_TOPMOST);
        WindowPeer.Plan plan = new WindowPeer.Plan(CLASS, look.title, look.place, style, exStyle, 0);
        gui.toolkit().require();
        Optional<WindowPeer> opened = gui.call(() -> {
            Optional<WindowPeer> window = Optional.ofNullable(gui.toolkit().open(plan, new Unheard()));
            window.ifPresent(filler);
            return window;
        });
        opened.ifPresent(window -> window.show(SHOW_INACTIVE));
        return opened.orElse(null);
    }

    private static ControlPeer add(
            WindowPeer window, String className, String text, Area place, int style, @Nullable Lettering font) {
        return Objects.requireNonNull(window.add(
                new ControlPeer.Plan(className, text, 0, place, style | WS_CHILD | WS_VISIBLE, 0, font, false)));
    }

    private void close(@Nullable WindowPeer window) {
        if (window != null) {
            gui.call(() -> {
                window.destroy();
                return true;
            });
        }
    }

    /** The script hears nothing of these windows, and only the script closes them. */
    private static final class Unheard implements WindowListener {
        @Override
        public boolean react(Message message) {
            return message.code() == WM_CLOSE;
        }
    }
}
