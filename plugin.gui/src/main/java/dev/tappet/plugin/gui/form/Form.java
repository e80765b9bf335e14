package dev.tappet.plugin.gui.form;

import static dev.tappet.plugin.gui.form.Styles.WS_CHILD;
import static dev.tappet.plugin.gui.form.Styles.WS_GROUP;
import static dev.tappet.plugin.gui.form.Styles.WS_TABSTOP;
import static dev.tappet.plugin.gui.form.Styles.WS_VISIBLE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.Size;
import dev.tappet.api.gui.WindowPeer;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.MenuElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A script's window: its controls, and the defaults for the next of them. */
public final class Form {
    public static final String SCRIPT_CLASS = "AutoIt v3 GUI";

    /** What a script says of a new control. A style of -1 means the default. */
    public record Request(ControlType type, String text, Area place, int style, int exStyle) {}

    /** Has a toolkit make a control. */
    public interface Maker {
        Size fit(ControlPeer.Plan plan);

        @Nullable
        ControlPeer add(ControlPeer.Plan plan);
    }

    private final Gui gui;
    private final @Nullable Form parent;
    private final List<PlacedControl> controls = new CopyOnWriteArrayList<>();
    private final Placement placement = new Placement();
    private final Map<Integer, ScriptFunction> onEvent = new HashMap<>();
    private final Reactions reactions = new Reactions(this);
    private @Nullable WindowPeer peer;
    private Size size = new Size(0, 0);
    private @Nullable Lettering font;
    private int defaultColour = -1;
    private int defaultBackground = -1;
    private int group;
    private boolean startsGroup = true;
    private boolean groupHasRadio;
    private @Nullable Element openPage;
    private @Nullable Element shownPage;
    private @Nullable MenuElement contextMenu;
    private @Nullable Runnable help;
    private volatile boolean shown;
    private volatile boolean deleted;

    Form(Gui gui, @Nullable Form parent) {
        this.gui = gui;
        this.parent = parent;
    }

    public Gui gui() {
        return gui;
    }

    public WindowPeer peer() {
        return Objects.requireNonNull(peer);
    }

    /** 0 while it is being made. */
    public long handle() {
        return peer == null ? 0 : peer.handle();
    }

    public Pointer pointer() {
        return new Pointer(handle());
    }

    public Target target() {
        return new Target(gui.toolkit(), handle());
    }

    public boolean isDeleted() {
        return deleted;
    }

    /** In the order of their creation. */
    public List<PlacedControl> controls() {
        return controls;
    }

    public Placement placement() {
        return placement;
    }

    public Map<Integer, ScriptFunction> onEvent() {
        return onEvent;
    }

    public void setFont(Lettering font) {
        this.font = font;
    }

    public void setDefaultColour(int rgb) {
        defaultColour = rgb;
    }

    public void setDefaultBackground(int rgb) {
        defaultBackground = rgb;
    }

    public void setHelp(Runnable help) {
        this.help = help;
    }

    public void setContextMenu(MenuElement menu) {
        contextMenu = menu;
    }

    public void startGroup() {
        startsGroup = true;
    }

    /** Names the tab page that takes new controls, or none. */
    public void openPage(@Nullable Element page) {
        openPage = page;
        startGroup();
    }

    public void showPage(@Nullable Element page) {
        shownPage = page;
        controls.stream().filter(control -> control.page() != null).forEach(PlacedControl::showIfOnPage);
    }

    /** On the script's thread: does what an {@code @SW_} macro says. */
    public void show(int command) {
        shown |= command != 0;
        peer().show(command);
    }

    /** Queues an element's event. */
    public void raise(Element source) {
        reactions.raise(source);
    }

    /** The toolkit's own way to make controls. */
    public Maker maker() {
        return new Maker() {
            @Override
            public Size fit(ControlPeer.Plan plan) {
                return peer().fit(plan);
            }

            @Override
            public @Nullable ControlPeer add(ControlPeer.Plan plan) {
                return peer().add(plan);
            }
        };
    }

    /** Adds a control as the {@code GUICtrlCreate} functions do, at a place given as {@code GUICoordMode} says. */
    public @Nullable PlacedControl add(Request request, int id, int coordinateMode, Maker maker) {
        ControlType type = request.type;
        int style = type.style(request.style) | (startsGroup ? WS_GROUP : 0);
        if (States.has(style, WS_GROUP)) {
            group++;
            groupHasRadio = false;
        }
        // Tab stops once in a group of radio buttons, and the arrow keys go on from there.
        style |= type == ControlType.RADIO && !groupHasRadio ? WS_TABSTOP : 0;
        groupHasRadio |= type == ControlType.RADIO;
        startsGroup = false;
        ControlPeer.Plan plan = plan(request, id, style, type.exStyle(request.exStyle), font);
        Area place = placement.next(
                request.place, coordinateMode, () -> type.naturalSize(() -> maker.fit(plan)), type.usualSize());
        PlacedControl control = settle(request, plan.at(place), maker);
        if (control != null && defaultColour != -1) {
            control.setColour(defaultColour);
        }
        if (control != null && defaultBackground != -1) {
            control.setBackground(defaultBackground);
        }
        return control;
    }

    /** Adds a control with just the place and the styles that are given. */
    public @Nullable PlacedControl addExactly(Request request, int id, @Nullable Lettering lettering) {
        return settle(request, plan(request, id, request.style, request.exStyle, lettering), maker());
    }

    public void delete() {
        if (!deleted) {
            forget();
            peer().destroy();
        }
    }

    /** Makes it, and returns whether the toolkit would. */
    boolean open(WindowPeer.Plan plan) {
        peer = gui.toolkit().open(plan, reactions);
        if (peer != null) {
            size = peer.size();
        }
        return peer != null;
    }

    /** Frees what belongs to it, and to the windows that it owns. */
    void forget() {
        gui.forms().stream().filter(other -> other.parent == this).forEach(Form::delete);
        controls.forEach(PlacedControl::release);
        deleted = true;
        gui.forget(this);
    }

    Size size() {
        return size;
    }

    /** Until a window has been shown, its controls stay where they were put. */
    void resized() {
        Size before = size;
        Size now = peer().size();
        size = now;
        shown |= peer().isVisible();
        if (!now.equals(before)) {
            controls.forEach(control -> control.dock(before, now, !shown));
        }
    }

    boolean shows(@Nullable Element page) {
        return page == null || page == shownPage;
    }

    @Nullable
    MenuElement contextMenu() {
        return contextMenu == null || contextMenu.isDeleted() ? null : contextMenu;
    }

    @Nullable
    Runnable help() {
        return help;
    }

    void remove(PlacedControl control) {
        controls.remove(control);
    }

    private ControlPeer.Plan plan(Request request, int id, int style, int exStyle, @Nullable Lettering lettering) {
        return new ControlPeer.Plan(
                request.type.className(),
                request.type.showsText() ? request.text : "",
                id,
                request.place,
                style | WS_CHILD | (shows(openPage) ? WS_VISIBLE : 0),
                exStyle,
                lettering,
                openPage != null);
    }

    private @Nullable PlacedControl settle(Request request, ControlPeer.Plan plan, Maker maker) {
        ControlPeer made = maker.add(plan);
        if (made == null) {
            return null;
        }
        PlacedControl control = request.type.create(new PlacedControl.Parts(this, plan.id(), request.type, made));
        controls.add(control);
        control.setDocking(0);
        control.settle(plan.place(), openPage, group);
        control.fill(request.text);
        return control;
    }
}
