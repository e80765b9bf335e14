package dev.tappet.plugin.gui.widget;

import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PositionedWidget;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.Objects;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import org.jspecify.annotations.Nullable;

/** A combo box. The height that a script gives is that of its list, so its own follows the font. */
public final class ComboWidget extends Choices {
    public static final int SHOW_DROP_DOWN = 0x14F;
    public static final int GET_DROPPED = 0x157;
    public static final int SET_MIN_VISIBLE = 0x1701;
    public static final int SET_CUE_BANNER = 0x1703;

    private static final int SET_EDIT_SELECTION = 0x142;
    private static final int TYPE = 0x3;
    private static final int DROP_DOWN = 0x2;
    private static final int SORT = 0x100;
    private static final int EDIT_CHANGED = 5;
    private static final int DROPPED = 7;
    private static final int CLOSED = 8;

    private final JComboBox<Choices.Entry> box = new JComboBox<>(entries);
    private final JTextField editor;
    private boolean deleting;
    private @Nullable Object reported;

    public ComboWidget(PositionedWidget.Spec spec) {
        super(spec, "ComboBox", DROP_DOWN | V_SCROLL);
        editor = (JTextField) box.getEditor().getEditorComponent();
        box.setRenderer(new Choices.Renderer());
        box.setForeground(Color.BLACK);
        box.setMaximumRowCount(20);
        // Otherwise Swing measures every entry after each change.
        box.setPrototypeDisplayValue(new Choices.Entry("x"));
        box.setEditable((style() & TYPE) != TYPE);
        box.addActionListener(event -> chosen());
        box.addPopupMenuListener(new Dropping());
        ((AbstractDocument) editor.getDocument()).setDocumentFilter(new Typing());
        if (!spec.text().isEmpty()) {
            select(add(spec.text()));
        }
    }

    /** Completes what has been typed from the first entry that starts with it. */
    public void complete() {
        String typed = editor.getText();
        int found = typed.isEmpty() ? -1 : (int) answer(Choices.Request.FIND, -1, typed);
        if (found >= 0 && !deleting) {
            select(found);
            quietly(() -> editor.setText(textAt(found)));
            editor.select(typed.length(), editor.getText().length());
        }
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
    protected int defaultDocking() {
        return Docking.HEIGHT;
    }

    @Override
    protected Rectangle extent(Rectangle wanted) {
        return new Rectangle(wanted.x, wanted.y, wanted.width, box.getFont().getSize() * 6 / 5 + 8);
    }

    @Override
    public void setFont(Font font) {
        super.setFont(font);
        box.setBounds(extent(place()));
    }

    @Override
    protected void applyStyle() {
        quietly(() -> box.setEditable((style() & TYPE) != TYPE));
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
            case GET_DROPPED -> {
                return box.isPopupVisible() ? 1 : 0;
            }
            case SHOW_DROP_DOWN -> setDroppedDown(Values.toBoolean(wParam));
            case SET_MIN_VISIBLE -> box.setMaximumRowCount(Math.max(1, Values.toInt(wParam)));
            case SET_CUE_BANNER -> box.putClientProperty("JTextField.placeholderText", Values.toText(lParam));
            case SET_EDIT_SELECTION -> editor.select(Values.toInt(lParam) & 0xFFFF, Values.toInt(lParam) >>> 16);
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return 1;
    }

    /** Swing also reports that the editor has lost the focus, which chooses nothing. */
    private void chosen() {
        Object entry = entries.getSelectedItem();
        if (!isByScript() && entry instanceof Choices.Entry && (entry != reported || box.isPopupVisible())) {
            reported = entry;
            fire(SELECTION_CHANGED);
        }
    }

    private final class Dropping implements PopupMenuListener {
        @Override
        public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
            form.command(ComboWidget.this, DROPPED, false);
        }

        @Override
        public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {
            form.command(ComboWidget.this, CLOSED, false);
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
            boolean whole = offset == 0 && length == bypass.getDocument().getLength();
            boolean typed =
                    !whole || !Objects.toString(entries.getSelectedItem(), "").equals(text);
            // Completing after a deletion would put back what was deleted.
            deleting = text == null || text.isEmpty();
            bypass.replace(offset, length, text, attributes);
            if (typed && !isByScript()) {
                form.command(ComboWidget.this, EDIT_CHANGED, false);
            }
        }
    }
}
