package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.CCM_GETUNICODEFORMAT;
import static dev.tappet.plugin.gui.form.ControlMessages.CCM_SETUNICODEFORMAT;
import static dev.tappet.plugin.gui.form.ControlMessages.NM_KILLFOCUS;
import static dev.tappet.plugin.gui.form.ControlMessages.NM_RDBLCLK;
import static dev.tappet.plugin.gui.form.ControlMessages.NM_SETFOCUS;
import static dev.tappet.plugin.gui.form.Messages.NM_CLICK;
import static dev.tappet.plugin.gui.form.Messages.NM_DBLCLK;
import static dev.tappet.plugin.gui.form.Messages.NM_RCLICK;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXT;
import static dev.tappet.plugin.gui.form.Messages.WM_GETTEXTLENGTH;
import static dev.tappet.plugin.gui.form.Messages.WM_NOTIFY;
import static dev.tappet.plugin.gui.form.Messages.WM_SETFOCUS;
import static dev.tappet.plugin.gui.form.Messages.WM_SETREDRAW;
import static dev.tappet.plugin.gui.form.Messages.WM_SETTEXT;
import static dev.tappet.plugin.gui.form.Styles.SS_NOTIFY;
import static dev.tappet.plugin.gui.form.Styles.WS_DISABLED;
import static dev.tappet.plugin.gui.form.Styles.WS_VISIBLE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.Message;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Cursors;
import dev.tappet.plugin.gui.look.Fonts;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A control. It also answers the {@code Control} functions, since the system knows nothing of it. */
public abstract class Widget implements ControlPeer, Control, SwingToolkit.Receiver {
    /** A new control's window and plan. */
    public record Spec(SwingWindow form, ControlPeer.Plan plan) {
        public String text() {
            return plan.text();
        }
    }

    private static final int PARENT_DRAG = 0x0010_0000;

    protected final SwingWindow form;
    protected final ControlTips toolTips = new ControlTips(this);
    private final long handle = HandleNumbers.next();
    private final String className;
    private final int id;
    private int style;
    private int exStyle;
    private Rectangle place = new Rectangle();
    private long pictureHandle;
    private @Nullable Lettering lettering;
    private long fontHandle;
    private @Nullable OwnerDraw ownerDraw;
    private boolean unicode = true;
    private volatile boolean deleted;

    protected Widget(Spec spec) {
        form = spec.form;
        className = spec.plan.className();
        id = spec.plan.id();
        style = spec.plan.style();
        exStyle = spec.plan.exStyle();
    }

    /** What takes its place in the window. */
    public abstract JComponent outer();

    /** What has the focus, the font and the colours. */
    public JComponent inner() {
        return outer();
    }

    /** The controls within it that have handles and ids of their own. */
    public List<Widget> innerControls() {
        return List.of();
    }

    /** Makes it look and behave as its styles say. */
    protected void applyStyle() {}

    @Override
    public long send(int message, Object wParam, Object lParam) {
        switch (message) {
            case WM_SETTEXT -> setText(Values.toText(lParam));
            case WM_GETTEXT -> {
                return copy(text(), lParam);
            }
            case WM_GETTEXTLENGTH -> {
                return text().length();
            }
            case WM_SETREDRAW -> outer().repaint();
            case CCM_GETUNICODEFORMAT, CCM_SETUNICODEFORMAT -> {
                boolean before = unicode;
                unicode = message == CCM_SETUNICODEFORMAT ? Values.toBoolean(wParam) : before;
                return before ? 1 : 0;
            }
            case WM_SETFOCUS -> focus();
            default -> {
                return toolTips.answer(message, wParam).orElseGet(() -> {
                    form.notUnderstood(message, className);
                    return 0;
                });
            }
        }
        return 1;
    }

    /** Puts a text where a message's parameter has room for it, and returns its length. */
    public static int copy(String text, Object room) {
        if (room instanceof StringBuilder builder) {
            builder.append(text);
        }
        return text.length();
    }

    /** Sends its window {@code WM_COMMAND}. */
    public final void command(int code) {
        form.tell(WM_COMMAND, Message.words(id, code), handle);
    }

    /** Sends its window {@code WM_NOTIFY}. */
    public final void notice(int code, int row, int column, Object... rest) {
        form.listener().queue(noticeOf(code, row, column, List.of(rest)));
    }

    /** Whether the script has a function for {@code WM_NOTIFY}. */
    public final boolean isHeard() {
        return form.listener().hears(WM_NOTIFY);
    }

    /** On the script's thread: sends its window {@code WM_NOTIFY}, and returns the answer or 0. */
    public final long ask(int code, int row, int column, List<Object> rest) {
        return form.listener()
                .offer(form.handle(), noticeOf(code, row, column, rest))
                .orElse(0);
    }

    /** As {@link SwingWindow#later}, unless it has been deleted by then. */
    public final <T> void later(Supplier<T> question, Consumer<T> then) {
        form.later(() -> deleted ? Optional.<T>empty() : Optional.of(question.get()), answer -> answer.ifPresent(then));
    }

    /** Whether the user is making a change which the script may refuse. If so, {@code change} is run later unless it does. */
    public final boolean asksFirst(int code, int row, List<Object> rest, Runnable change) {
        boolean asks = isHeard() && EventQueue.getCurrentEvent() instanceof InputEvent;
        if (asks) {
            later(() -> ask(code, row, 0, rest), refusal -> {
                if (refusal == 0) {
                    change.run();
                }
            });
        }
        return asks;
    }

    /** What has the script draw it, as a control of an {@code ODT_} type. */
    public final OwnerDraw ownerDraw(int type) {
        if (ownerDraw == null) {
            ownerDraw = new OwnerDraw(form, type, id, handle, this::lettering);
        }
        return ownerDraw;
    }

    /** Paints it again, with what the script draws of it. */
    public void redraw() {
        if (ownerDraw != null) {
            ownerDraw.outdate();
        }
        outer().repaint();
    }

    public final SwingWindow window() {
        return form;
    }

    @Override
    public final Widget widget() {
        return this;
    }

    private Message noticeOf(int code, int row, int column, List<Object> rest) {
        return new Message(WM_NOTIFY, id, 0, new Message.Notice(handle, id, code, row, column, rest));
    }

    /** Puts a rectangle's sides where a message's parameter has room for them, and returns 1, or 0 if it cannot. */
    public static int copy(@Nullable Rectangle area, Object room) {
        return area == null ? 0 : fill(room, area.x, area.y, area.x + area.width, area.y + area.height);
    }

    /** As for a rectangle. Those that have no room are left out. */
    public static int fill(Object room, int... numbers) {
        if (room instanceof int[] places) {
            System.arraycopy(numbers, 0, places, 0, Math.min(numbers.length, places.length));
            return 1;
        }
        return 0;
    }

    /** Has a list view or a tree tell of the keys and the focus that a part of it gets. */
    protected final void noticeKeysAndFocus(JComponent part, int keyCode) {
        part.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                notice(keyCode, KeyStrokes.virtualKey(event.getKeyCode()), 0);
            }
        });
        part.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                notice(NM_SETFOCUS, 0, 0);
            }

            @Override
            public void focusLost(FocusEvent event) {
                notice(NM_KILLFOCUS, 0, 0);
            }
        });
    }

    /** The notification for a click in a list view or a tree. */
    public static int clickCode(MouseEvent click) {
        boolean twice = click.getClickCount() == 2;
        return SwingUtilities.isRightMouseButton(click)
                ? (twice ? NM_RDBLCLK : NM_RCLICK)
                : twice ? NM_DBLCLK : NM_CLICK;
    }

    /** Whether Enter is its own to handle, rather than the default button's. */
    protected boolean takesEnter() {
        return false;
    }

    protected final boolean has(int flag) {
        return (style & flag) != 0;
    }

    @Override
    public final int id() {
        return id;
    }

    @Override
    public final int style() {
        return style;
    }

    @Override
    public final int exStyle() {
        return exStyle;
    }

    @Override
    public final void setStyles(int newStyle, int newExStyle) {
        style = newStyle;
        exStyle = newExStyle;
        applyStyle();
        outer().repaint();
    }

    public final Rectangle rectangle() {
        return new Rectangle(place);
    }

    @Override
    public final Area place() {
        return new Area(place.x, place.y, place.width, place.height);
    }

    @Override
    public final void setPlace(Area area) {
        place = new Rectangle(area.x(), area.y(), area.width(), area.height());
        outer().setBounds(extent(place));
        outer().validate();
    }

    /** The part of the window that it draws on. */
    protected Rectangle extent(Rectangle wanted) {
        return wanted;
    }

    @Override
    public final void setFont(Lettering font) {
        lettering = font;
        fontHandle = 0;
        setFont(Fonts.of(font));
    }

    public final Lettering lettering() {
        return lettering == null ? new Lettering(0, 0, "") : lettering;
    }

    /** The handle by which the script knows its font, or 0. */
    public final long fontHandle() {
        return fontHandle;
    }

    public final void setFontHandle(long newHandle) {
        fontHandle = newHandle;
    }

    public void setFont(Font font) {
        inner().setFont(font);
    }

    @Override
    public final void setTip(ControlPeer.Tip tip) {
        String text = (tip.title().isEmpty() ? tip.text() : tip.title() + "\n" + tip.text()).replaceAll("\r\n?", "\n");
        inner().setToolTipText(tip.text().isEmpty() ? null : Ui.literal(text));
    }

    @Override
    public final void setCursor(int cursor) {
        inner().setCursor(Cursors.of(cursor));
    }

    @Override
    public final void setAcceptsDrops(boolean accepts) {
        inner().setDropTarget(accepts ? new FileDrop(form, id) : null);
    }

    @Override
    public void raise() {
        form.raise(this);
    }

    @Override
    public void setColour(int rgb) {
        inner().setForeground(rgb == -1 ? Color.BLACK : new Color(rgb));
    }

    @Override
    public void setBackground(int rgb) {
        inner().setBackground(Objects.requireNonNullElse(Ui.colour(rgb), Color.WHITE));
    }

    @Override
    public final boolean setPicture(@Nullable Bitmap picture) {
        pictureHandle = 0;
        return showPicture(picture == null ? null : Pictures.imageOf(picture));
    }

    /** Returns whether it is of a type that shows one. */
    public boolean showPicture(@Nullable BufferedImage picture) {
        return false;
    }

    /** For {@code STM_SETIMAGE} and its like. */
    public boolean showBitmap(@Nullable BufferedImage picture) {
        return showPicture(picture);
    }

    /** The picture that it shows, if it tells. */
    public @Nullable BufferedImage picture() {
        return null;
    }

    @Override
    public void destroy() {
        deleted = true;
        toolTips.close();
        form.remove(this);
    }

    public final boolean isDeleted() {
        return deleted;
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
    public Area bounds() {
        Area client = form.windowFrame().geometry().client();
        return new Area(client.x() + place.x, client.y() + place.y, place.width, place.height);
    }

    @Override
    public final void setBounds(Area bounds) {
        setPlace(bounds.relativeTo(form.windowFrame().geometry().client().origin()));
    }

    @Override
    public final boolean isVisible() {
        return outer().isVisible();
    }

    @Override
    public void setVisible(boolean visible) {
        outer().setVisible(visible);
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
    public final void sendCommand(int commandId) {
        form.tell(WM_COMMAND, commandId, 0);
    }

    /** The handle by which the script knows its picture, or 0. */
    long pictureHandle() {
        return pictureHandle;
    }

    void setPictureHandle(long newHandle) {
        pictureHandle = newHandle;
    }

    final void settle(ControlPeer.Plan plan) {
        lettering = plan.font();
        setFont(Fonts.of(lettering));
        setPlace(plan.place());
        outer().setVisible(has(WS_VISIBLE));
        applyStyle();
        if (has(WS_DISABLED)) {
            setEnabled(false);
        }
        outer().repaint();
    }

    /** As in Windows, a label or a picture that tells of no clicks leaves them to the window. */
    final boolean letsClicksThrough() {
        return className.equalsIgnoreCase("Static") && !has(SS_NOTIFY);
    }

    final boolean dragsWindow() {
        return (exStyle & PARENT_DRAG) != 0;
    }
}
