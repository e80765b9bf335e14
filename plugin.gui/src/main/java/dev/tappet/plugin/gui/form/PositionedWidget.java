package dev.tappet.plugin.gui.form;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;

/** A control that has a place in its window. Everything here is for Swing's thread. */
public abstract class PositionedWidget extends Widget implements Control {
    /** What a script says of a new control. A style of -1 means the default. */
    public record Spec(Form form, String text, int style, int exStyle) {}

    protected static final int BORDER = 0x0080_0000;
    protected static final int V_SCROLL = 0x0020_0000;
    protected static final int H_SCROLL = 0x0010_0000;

    private static final int DISABLED = 0x0800_0000;
    private static final int PARENT_DRAG = 0x0010_0000;

    private final long handle;
    private final String className;
    private final Docking docking = new Docking();
    private int style;
    private int exStyle;
    private Rectangle place = new Rectangle();
    private boolean hidden;
    private boolean acceptsDrops;
    private @Nullable Widget page;
    private @Nullable JPopupMenu contextMenu;

    protected PositionedWidget(Spec spec, String className, int defaultStyle, int defaultExStyle) {
        super(spec.form);
        this.className = className;
        handle = HandleNumbers.next();
        style = spec.style == -1 ? defaultStyle : spec.style;
        exStyle = spec.exStyle == -1 ? defaultExStyle : spec.exStyle;
    }

    /** What takes its place in the window. */
    public abstract JComponent outer();

    /** What has the focus, the font and the colours. */
    public JComponent inner() {
        return outer();
    }

    /** The size that its text needs, if it is of a type that fits its text. */
    public @Nullable Dimension naturalSize() {
        return null;
    }

    /** Its size if the script gives none, and no control came before it. */
    protected Dimension defaultSize() {
        return new Dimension(200, 150);
    }

    protected int defaultDocking() {
        return Docking.AUTO;
    }

    /** Makes it look and behave as its styles say. */
    protected void applyStyle() {}

    public boolean setLimit(int most, int least) {
        return false;
    }

    /** Answers a Windows message. */
    public long send(int message, Object wParam, Object lParam) {
        switch (message) {
            case WindowMessages.SET_TEXT -> setText(Values.toText(lParam));
            case WindowMessages.GET_TEXT_LENGTH -> {
                return text().length();
            }
            case WindowMessages.SET_REDRAW -> outer().repaint();
            default -> {
                form.notUnderstood(message, className);
                return 0;
            }
        }
        return 1;
    }

    /** The text that a message would copy into a buffer. */
    public @Nullable String receive(int message, int wParam) {
        return message == WindowMessages.GET_TEXT ? text() : null;
    }

    /** Whether Enter is its own to handle, rather than the default button's. */
    protected boolean takesEnter() {
        return false;
    }

    protected final boolean has(int flag) {
        return (style & flag) != 0;
    }

    public final int style() {
        return style;
    }

    public final int exStyle() {
        return exStyle;
    }

    public final void setStyle(int newStyle, int newExStyle) {
        style = newStyle == -1 ? style : newStyle;
        exStyle = newExStyle == -1 ? exStyle : newExStyle;
        applyStyle();
        outer().repaint();
    }

    public final Rectangle place() {
        return new Rectangle(place);
    }

    public final void setPlace(Rectangle newPlace) {
        docking.anchor(newPlace, form.windowFrame().geometry().size());
        moveTo(newPlace);
    }

    public final void setDocking(int flags) {
        docking.setFlags(flags > 0 ? flags : defaultDocking());
    }

    /** Called when its place has changed. */
    protected void moved() {}

    /** The part of the window that it draws on. */
    protected Rectangle extent(Rectangle wanted) {
        return wanted;
    }

    public void setFont(Font font) {
        inner().setFont(font);
    }

    public final void setTip(String tip) {
        inner().setToolTipText(tip.isEmpty() ? null : Ui.literal(tip));
    }

    public final @Nullable JPopupMenu contextMenu() {
        return contextMenu;
    }

    public final void setContextMenu(@Nullable JPopupMenu menu) {
        contextMenu = menu;
    }

    /** The page of a tab control that it is on. */
    public final @Nullable Widget page() {
        return page;
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return text();
    }

    @Override
    public boolean setData(Data data) {
        setText(data.text());
        return true;
    }

    @Override
    public int state() {
        return (hidden ? States.HIDE : States.SHOW)
                | (isEnabled() ? States.ENABLE : States.DISABLE)
                | (acceptsDrops ? States.DROP_ACCEPTED : 0);
    }

    @Override
    public boolean setState(int state) {
        setVisible(States.switched(state, States.SHOW, States.HIDE, !hidden));
        setEnabled(States.switched(state, States.ENABLE, States.DISABLE, isEnabled()));
        if (States.has(state, States.DROP_ACCEPTED | States.NO_DROP)) {
            acceptsDrops = States.has(state, States.DROP_ACCEPTED);
            inner().setDropTarget(acceptsDrops ? new FileDrop(this) : null);
        }
        if (States.has(state, States.ON_TOP)) {
            form.raise(this);
        }
        if (States.has(state, States.FOCUS)) {
            focus();
        }
        return true;
    }

    /** Takes files that were dropped on it. */
    protected void drop(List<String> files) {}

    @Override
    public boolean setColour(int rgb) {
        inner().setForeground(rgb == -1 ? Color.BLACK : new Color(rgb));
        return true;
    }

    @Override
    public boolean setBackground(int rgb) {
        inner().setBackground(Objects.requireNonNullElse(Ui.colour(rgb), Color.WHITE));
        return true;
    }

    @Override
    protected void remove() {
        form.remove(this);
    }

    @Override
    public final long handle() {
        return handle;
    }

    @Override
    public final String className() {
        return className;
    }

    @Override
    public String text() {
        return "";
    }

    @Override
    public void setText(String text) {}

    @Override
    public final Area bounds() {
        Area client = form.windowFrame().geometry().client();
        return new Area(client.x() + place.x, client.y() + place.y, place.width, place.height);
    }

    @Override
    public final void setBounds(Area bounds) {
        Area moved = bounds.relativeTo(form.windowFrame().geometry().client().origin());
        setPlace(new Rectangle(moved.x(), moved.y(), moved.width(), moved.height()));
    }

    @Override
    public final boolean isVisible() {
        return outer().isVisible();
    }

    @Override
    public void setVisible(boolean visible) {
        hidden = !visible;
        showIfOnPage();
    }

    @Override
    public final boolean isEnabled() {
        return inner().isEnabled();
    }

    @Override
    public void setEnabled(boolean enabled) {
        outer().setEnabled(enabled);
        inner().setEnabled(enabled);
    }

    @Override
    public final boolean isFocused() {
        return form.focused() == this;
    }

    /** What the keyboard's focus goes to. */
    protected Component focusTarget() {
        return inner();
    }

    @Override
    public final boolean focus() {
        form.setFocused(this);
        focusTarget().requestFocusInWindow();
        return true;
    }

    @Override
    public final void sendCommand(int id) {
        form.sendCommand(id);
    }

    final void settle(@Nullable Widget onPage) {
        page = onPage;
        showIfOnPage();
        applyStyle();
        if (has(DISABLED)) {
            setEnabled(false);
        }
    }

    final void showIfOnPage() {
        outer().setVisible(!hidden && (page == null || page == form.shownPage()));
    }

    final boolean dragsWindow() {
        return (exStyle & PARENT_DRAG) != 0;
    }

    final void dock(Dimension window) {
        moveTo(docking.placeIn(window));
    }

    private void moveTo(Rectangle newPlace) {
        place = newPlace;
        outer().setBounds(extent(newPlace));
        outer().validate();
        moved();
    }
}
