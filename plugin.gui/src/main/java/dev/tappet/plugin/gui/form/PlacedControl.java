package dev.tappet.plugin.gui.form;

import static dev.tappet.plugin.gui.form.Messages.STN_DBLCLK;
import static dev.tappet.plugin.gui.form.Styles.WS_CHILD;
import static dev.tappet.plugin.gui.form.Styles.WS_DISABLED;
import static dev.tappet.plugin.gui.form.Styles.WS_VISIBLE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Size;
import dev.tappet.plugin.gui.control.ControlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A control that has a place in its window. This class alone serves those that only show a text. */
public class PlacedControl extends Element {
    /** What a control consists of, once the toolkit has made it. */
    public record Parts(Form form, int id, ControlType type, ControlPeer peer) {}

    protected final ControlType type;
    protected final ControlPeer peer;
    protected final Target target;
    private final Docking docking = new Docking();
    private @Nullable Element page;
    private @Nullable Area lastSeen;
    private int group;
    private boolean hidden;
    private boolean acceptsDrops;

    public PlacedControl(Parts parts) {
        super(parts.form, parts.id);
        type = parts.type;
        peer = parts.peer;
        target = new Target(form.gui().toolkit(), peer.handle());
    }

    public final ControlPeer peer() {
        return peer;
    }

    public final Target target() {
        return target;
    }

    /** The page of a tab control that it is on. */
    public final @Nullable Element page() {
        return page;
    }

    /** Which run of controls it belongs to, for radio buttons. */
    public final int group() {
        return group;
    }

    @Override
    public final long handle() {
        return peer.handle();
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return target.text();
    }

    @Override
    public boolean setData(Element.Data data) {
        target.setText(data.text());
        return true;
    }

    @Override
    public int state() {
        return (hidden ? States.HIDE : States.SHOW)
                | (peer.isEnabled() ? States.ENABLE : States.DISABLE)
                | (acceptsDrops ? States.DROP_ACCEPTED : 0);
    }

    @Override
    public boolean setState(int state) {
        if (States.has(state, States.SHOW | States.HIDE)) {
            hidden = !States.has(state, States.SHOW);
            showIfOnPage();
        }
        if (States.has(state, States.ENABLE | States.DISABLE)) {
            peer.setEnabled(States.has(state, States.ENABLE));
        }
        if (States.has(state, States.DROP_ACCEPTED | States.NO_DROP)) {
            acceptsDrops = States.has(state, States.DROP_ACCEPTED);
            peer.setAcceptsDrops(acceptsDrops);
        }
        if (States.has(state, States.ON_TOP)) {
            peer.raise();
        }
        if (States.has(state, States.FOCUS)) {
            target.toolkit().focus(handle());
        }
        return true;
    }

    @Override
    public boolean setColour(int rgb) {
        if (type.takesColours()) {
            peer.setColour(rgb);
        }
        return type.takesColours();
    }

    @Override
    public boolean setBackground(int rgb) {
        if (type.takesColours()) {
            peer.setBackground(rgb);
        }
        return type.takesColours();
    }

    public void setFont(Lettering font) {
        peer.setFont(font);
    }

    public boolean setLimit(int most, int least) {
        return false;
    }

    /** -1 leaves a style as it is. */
    public void setStyles(int style, int exStyle) {
        int kept = peer.style() & (WS_CHILD | WS_VISIBLE | WS_DISABLED);
        peer.setStyles(
                style == -1 ? peer.style() : type.restyled(style) | kept, exStyle == -1 ? peer.exStyle() : exStyle);
    }

    /** Where it is, as {@link #setPlace} takes it. */
    public Area place() {
        return isWhereItWasPut() ? docking.current() : peer.place();
    }

    public final void setPlace(Area place) {
        docking.anchor(place, form.size());
        moveTo(place);
    }

    public final void setDocking(int flags) {
        docking.setFlags(flags > 0 ? flags : type.docking());
    }

    /** Called once it is in its window, with the text that the script gave. */
    protected void fill(String text) {}

    /** Called when it has been given another place. */
    protected void moved() {}

    /** Takes files or texts that were dropped on it. */
    protected void drop(List<String> texts) {}

    /** The text of what the user drags out of it. */
    protected String draggedText() {
        return "";
    }

    /** A static control also tells of being enabled, which is no event. */
    @Override
    protected @Nullable Element commanded(int code) {
        return code <= STN_DBLCLK ? this : null;
    }

    /** As {@link #commanded}, for {@code WM_NOTIFY}. */
    protected @Nullable Element notified(Message.Notice notice) {
        return null;
    }

    /** As {@link #commanded}, for {@code WM_HSCROLL} and {@code WM_VSCROLL}. */
    protected @Nullable Element scrolled(int code) {
        return null;
    }

    /** As {@link #commanded}, for the Enter key when no button takes it. */
    protected @Nullable Element entered() {
        return null;
    }

    /** Frees what it made for itself, before it or its window goes. */
    protected void release() {}

    @Override
    protected void remove() {
        release();
        form.remove(this);
        peer.destroy();
    }

    /** Takes what the toolkit has made of its place as still being that place. */
    protected final void notePlace() {
        lastSeen = peer.place();
    }

    final void settle(Area place, @Nullable Element onPage, int inGroup) {
        page = onPage;
        group = inGroup;
        docking.anchor(place, form.size());
        notePlace();
    }

    final void showIfOnPage() {
        peer.setVisible(!hidden && form.shows(page));
    }

    /** Follows its window from one size to another, or with {@code stays} only counts from the new one. */
    final void dock(Size before, Size now, boolean stays) {
        if (stays || !isWhereItWasPut()) {
            docking.anchor(place(), stays ? now : before);
        }
        if (!stays && docking.moves()) {
            moveTo(docking.placeIn(now));
        }
    }

    /** A script may also move it as any other window, and some controls size themselves. */
    private boolean isWhereItWasPut() {
        return peer.place().equals(lastSeen);
    }

    private void moveTo(Area place) {
        peer.setPlace(place);
        moved();
        notePlace();
    }
}
