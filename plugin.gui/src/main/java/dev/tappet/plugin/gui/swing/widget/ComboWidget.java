package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETCOMBOBOXINFO;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETCUEBANNER;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETDROPPEDWIDTH;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETEDITSEL;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETMINVISIBLE;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETTOPINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_LIMITTEXT;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_SETDROPPEDWIDTH;
import static dev.tappet.plugin.gui.form.ControlMessages.CB_SETTOPINDEX;
import static dev.tappet.plugin.gui.form.DetailMessages.CB_GETDROPPEDCONTROLRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.CB_GETEXTENDEDUI;
import static dev.tappet.plugin.gui.form.DetailMessages.CB_GETHORIZONTALEXTENT;
import static dev.tappet.plugin.gui.form.DetailMessages.CB_GETITEMHEIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.CB_SETEXTENDEDUI;
import static dev.tappet.plugin.gui.form.DetailMessages.CB_SETHORIZONTALEXTENT;
import static dev.tappet.plugin.gui.form.DetailMessages.CB_SETITEMHEIGHT;
import static dev.tappet.plugin.gui.form.Messages.CBN_CLOSEUP;
import static dev.tappet.plugin.gui.form.Messages.CBN_DROPDOWN;
import static dev.tappet.plugin.gui.form.Messages.CBN_EDITCHANGE;
import static dev.tappet.plugin.gui.form.Messages.CB_GETDROPPEDSTATE;
import static dev.tappet.plugin.gui.form.Messages.CB_SETCUEBANNER;
import static dev.tappet.plugin.gui.form.Messages.CB_SETEDITSEL;
import static dev.tappet.plugin.gui.form.Messages.CB_SETMINVISIBLE;
import static dev.tappet.plugin.gui.form.Messages.CB_SHOWDROPDOWN;
import static dev.tappet.plugin.gui.form.Messages.EM_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_REPLACESEL;
import static dev.tappet.plugin.gui.form.Messages.EM_SETLIMITTEXT;
import static dev.tappet.plugin.gui.form.Messages.EM_SETREADONLY;
import static dev.tappet.plugin.gui.form.Messages.EM_SETSEL;
import static dev.tappet.plugin.gui.form.Messages.LBN_SELCHANGE;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Message;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.OwnerDraw;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.Objects;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import javax.swing.plaf.basic.ComboPopup;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import org.jspecify.annotations.Nullable;

/** A combo box. The height that a script gives is that of its list, so its own follows the font. */
public class ComboWidget extends Choices {

    private static final int TYPE = 0x3;
    private static final int SORT = 0x100;
    private static final int EDGES = 6, HIGHEST = 255;

    final JComboBox<Choices.Entry> box = new Box();
    final long fieldHandle = HandleNumbers.next();
    private final long listHandle = HandleNumbers.next();
    final JTextField editor;

    private int droppedWidth;
    private int limit;
    private int givenHeight;
    private int scrolledWidth;
    private boolean opensByArrow;
    private @Nullable Object reported;

    public ComboWidget(Widget.Spec spec) {
        super(spec);
        editor = (JTextField) box.getEditor().getEditorComponent();
        box.setRenderer(new Choices.Renderer());
        if (has(OWNER_DRAWN) && box.getUI().getAccessibleChild(box, 0) instanceof ComboPopup popup) {
            box.setRenderer(drawnByScript(OwnerDraw.COMBO, popup.getList()::setFixedCellHeight));
        }
        box.setForeground(Color.BLACK);
        box.setMaximumRowCount(30);
        // Otherwise Swing measures every entry after each change.
        box.setPrototypeDisplayValue(new Choices.Entry("x"));
        box.setEditable((style() & TYPE) != TYPE);
        box.addActionListener(event -> chosen());
        box.addPopupMenuListener(new Dropping());
        Ui.bind(box, "DOWN", () -> step(1));
        Ui.bind(box, "UP", () -> step(-1));
        Ui.bind(box, "F4", () -> setDroppedDown(!opensByArrow && !box.isPopupVisible()));
        form.toolkit().expose(fieldHandle, new Part("Edit"));
        form.toolkit().expose(listHandle, new Part("ComboLBox"));
        ((AbstractDocument) editor.getDocument()).setDocumentFilter(new Typing());
    }

    @Override
    public JComponent outer() {
        return box;
    }

    @Override
    protected Component focusTarget() {
        return box.isEditable() ? editor : box;
    }

    @Override
    protected Rectangle extent(Rectangle wanted) {
        return new Rectangle(
                wanted.x,
                wanted.y,
                wanted.width,
                givenHeight > 0 ? givenHeight + EDGES : box.getFont().getSize() * 6 / 5 + 8);
    }

    /** Its place on the desktop is that of the closed box. */
    @Override
    public Area bounds() {
        Area given = super.bounds();
        return new Area(given.x(), given.y(), given.width(), box.getHeight());
    }

    @Override
    public void setFont(Font font) {
        super.setFont(font);
        box.setBounds(extent(rectangle()));
    }

    @Override
    protected void applyStyle() {
        quietly(() -> box.setEditable((style() & TYPE) != TYPE));
    }

    /** Swing would wipe out what has been typed. */
    @Override
    void changeList(Runnable change) {
        String typed = editor.getText();
        quietly(change);
        if (!typed.equals(editor.getText())) {
            setText(typed);
        }
    }

    @Override
    boolean isSorted() {
        return has(SORT);
    }

    @Override
    public int selected() {
        int index = entries.getIndexOf(entries.getSelectedItem());
        return box.isEditable() && !textAt(index).equals(editor.getText()) ? -1 : index;
    }

    @Override
    void show(int index) {
        reported = entries.getElementAt(index);
        entries.setSelectedItem(reported);
        box.getEditor().setItem(reported);
        editor.setCaretPosition(0);
    }

    @Override
    public String text() {
        return box.isEditable() ? editor.getText() : textAt(selected());
    }

    @Override
    public void setText(String text) {
        if (box.isEditable()) {
            quietly(() -> entries.setSelectedItem(text));
        }
    }

    @Override
    public void setDroppedDown(boolean shown) {
        if (box.isShowing()) {
            box.setPopupVisible(shown);
        }
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        switch (message) {
            case CB_GETDROPPEDSTATE -> {
                return box.isPopupVisible() ? 1 : 0;
            }
            case CB_GETMINVISIBLE -> {
                return box.getMaximumRowCount();
            }
            case CB_GETCUEBANNER -> {
                return Math.min(
                        1, copy(Objects.toString(box.getClientProperty("JTextField.placeholderText"), ""), wParam));
            }
            case CB_GETDROPPEDWIDTH, CB_SETDROPPEDWIDTH -> {
                droppedWidth = message == CB_SETDROPPEDWIDTH ? Values.toInt(wParam) : droppedWidth;
                return Math.max(droppedWidth, rectangle().width);
            }
            case CB_GETEDITSEL, EM_GETSEL -> {
                fill(wParam, editor.getSelectionStart());
                fill(lParam, editor.getSelectionEnd());
                return Message.words(editor.getSelectionStart(), editor.getSelectionEnd());
            }
            case CB_GETCOMBOBOXINFO -> {
                int width = box.getWidth();
                int height = box.getHeight();
                fill(
                        lParam,
                        64,
                        3,
                        3,
                        width - height,
                        height - 3,
                        width - height,
                        1,
                        width - 1,
                        height - 1,
                        0,
                        (int) handle(),
                        0,
                        (int) fieldHandle,
                        0,
                        (int) listHandle,
                        0);
            }
            case CB_GETTOPINDEX -> {
                return Math.max(0, list().getFirstVisibleIndex());
            }
            case CB_SETTOPINDEX -> {
                list().ensureIndexIsVisible(count() - 1);
                list().ensureIndexIsVisible(Values.toInt(wParam));
                return exists(Values.toInt(wParam)) ? 0 : -1;
            }
            case CB_LIMITTEXT, EM_SETLIMITTEXT -> limit = Values.toInt(wParam);
            case EM_SETREADONLY -> editor.setEditable(!Values.toBoolean(wParam));
            case EM_REPLACESEL -> quietly(() -> editor.replaceSelection(Values.toText(lParam)));
            case EM_SETSEL ->
                editor.select(
                        Values.toInt(wParam), Values.toInt(lParam) < 0 ? Integer.MAX_VALUE : Values.toInt(lParam));
            case CB_SHOWDROPDOWN -> setDroppedDown(Values.toBoolean(wParam));
            case CB_SETMINVISIBLE -> box.setMaximumRowCount(Math.max(1, Values.toInt(wParam)));
            case CB_SETCUEBANNER -> box.putClientProperty("JTextField.placeholderText", Values.toText(lParam));
            case CB_SETEDITSEL -> editor.select(Values.toInt(lParam) & 0xFFFF, Values.toInt(lParam) >>> 16);
            default -> {
                return shape(message, wParam, lParam);
            }
        }
        return 1;
    }

    @Override
    public void destroy() {
        form.toolkit().withdraw(fieldHandle);
        form.toolkit().withdraw(listHandle);
        super.destroy();
    }

    /** Answers the messages about the sizes of the field and the list, and about how that opens. */
    private long shape(int message, Object wParam, Object lParam) {
        switch (message) {
            case CB_GETEXTENDEDUI -> {
                return opensByArrow ? 1 : 0;
            }
            case CB_GETHORIZONTALEXTENT -> {
                return scrolledWidth;
            }
            case CB_GETITEMHEIGHT -> {
                return Values.toInt(wParam) == -1 ? box.getHeight() - EDGES : entryHeight();
            }
            case CB_GETDROPPEDCONTROLRECT -> {
                int shown = Math.max(1, Math.min(count(), box.getMaximumRowCount()));
                return copy(
                        new Rectangle(
                                bounds().x(),
                                bounds().y(),
                                box.getSize().width,
                                box.getHeight() + shown * entryHeight()),
                        lParam);
            }
            case CB_SETEXTENDEDUI -> opensByArrow = Values.toBoolean(wParam);
            case CB_SETHORIZONTALEXTENT -> {
                scrolledWidth = Values.toInt(wParam);
                list().setFixedCellWidth(Math.max(1, Values.toInt(wParam)));
                ((JScrollPane) SwingUtilities.getAncestorOfClass(JScrollPane.class, list()))
                        .setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_AS_NEEDED);
            }
            case CB_SETITEMHEIGHT -> {
                return setHeight(Values.toInt(wParam) == -1, Values.toInt(lParam));
            }
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return 0;
    }

    private int setHeight(boolean ofField, int height) {
        if (height < 1 || height > HIGHEST) {
            return -1;
        } else if (ofField) {
            givenHeight = height;
            box.setBounds(extent(rectangle()));
        } else {
            list().setFixedCellHeight(height);
        }
        return 0;
    }

    private int entryHeight() {
        return list().getFixedCellHeight() > 0
                ? list().getFixedCellHeight()
                : box.getRenderer()
                        .getListCellRendererComponent(new JList<>(), new Choices.Entry("x"), 0, false, false)
                        .getPreferredSize()
                        .height;
    }

    /** As in Windows, an arrow key goes to the next entry, and opens the list only if the script has said so. */
    private void step(int direction) {
        if (opensByArrow && !box.isPopupVisible()) {
            setDroppedDown(direction > 0);
        } else if (count() > 0) {
            box.setSelectedIndex(Math.max(0, Math.min(count() - 1, selected() + direction)));
        }
    }

    private JList<?> list() {
        return ((ComboPopup) box.getUI().getAccessibleChild(box, 0)).getList();
    }

    /** Swing also reports that the editor has lost the focus, which chooses nothing. */
    private void chosen() {
        Object entry = entries.getSelectedItem();
        if (!isByScript() && entry instanceof Choices.Entry && (entry != reported || box.isPopupVisible())) {
            reported = entry;
            command(LBN_SELCHANGE);
        }
    }

    private final class Dropping implements PopupMenuListener {
        @Override
        public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
            command(CBN_DROPDOWN);
        }

        @Override
        public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {
            command(CBN_CLOSEUP);
        }

        @Override
        public void popupMenuCanceled(PopupMenuEvent event) {}
    }

    /** Tells the script of typing, but not of the text that deleting an entry puts there. */
    private final class Typing extends DocumentFilter {
        @Override
        public void remove(FilterBypass bypass, int offset, int length) throws BadLocationException {
            replace(bypass, offset, length, "", null);
        }

        @Override
        public void replace(
                FilterBypass bypass, int offset, int length, @Nullable String text, @Nullable AttributeSet attributes)
                throws BadLocationException {
            boolean tooLong =
                    limit > 0 && text != null && bypass.getDocument().getLength() - length + text.length() > limit;
            if (tooLong
                    && !isByScript()
                    && EventQueue.getCurrentEvent() instanceof KeyEvent key
                    && key.getID() == KeyEvent.KEY_TYPED) {
                return;
            }
            boolean whole = offset == 0 && length == bypass.getDocument().getLength();
            boolean typed =
                    !whole || !Objects.toString(entries.getSelectedItem(), "").equals(text);

            bypass.replace(offset, length, text, attributes);
            if (typed && !isByScript()) {
                command(CBN_EDITCHANGE);
            }
        }
    }

    /** Its field or its list, which have handles of their own in Windows. */
    final class Part implements SwingToolkit.Receiver {
        private final String className;

        Part(String className) {
            this.className = className;
        }

        @Override
        public String className() {
            return className;
        }

        @Override
        public Widget widget() {
            return ComboWidget.this;
        }

        @Override
        public long send(int message, Object wParam, Object lParam) {
            return ComboWidget.this.send(message, wParam, lParam);
        }
    }

    /** Swing makes the list as wide as the box says it is, except when that lays itself out. */
    private final class Box extends JComboBox<Choices.Entry> {
        private boolean layingOut;

        Box() {
            super(entries);
        }

        @Override
        public void doLayout() {
            layingOut = true;
            super.doLayout();
            layingOut = false;
        }

        @Override
        public Dimension getSize() {
            return new Dimension(layingOut ? getWidth() : Math.max(getWidth(), droppedWidth), getHeight());
        }
    }
}
