package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.EM_CHARFROMPOS;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_GETCUEBANNER;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_GETMARGINS;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_GETPASSWORDCHAR;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_POSFROMCHAR;
import static dev.tappet.plugin.gui.form.ControlMessages.EM_SETTABSTOPS;
import static dev.tappet.plugin.gui.form.Messages.EM_CANUNDO;
import static dev.tappet.plugin.gui.form.Messages.EM_EMPTYUNDOBUFFER;
import static dev.tappet.plugin.gui.form.Messages.EM_GETFIRSTVISIBLELINE;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLIMITTEXT;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLINE;
import static dev.tappet.plugin.gui.form.Messages.EM_GETLINECOUNT;
import static dev.tappet.plugin.gui.form.Messages.EM_GETMODIFY;
import static dev.tappet.plugin.gui.form.Messages.EM_GETSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_LINEFROMCHAR;
import static dev.tappet.plugin.gui.form.Messages.EM_LINEINDEX;
import static dev.tappet.plugin.gui.form.Messages.EM_LINELENGTH;
import static dev.tappet.plugin.gui.form.Messages.EM_LINESCROLL;
import static dev.tappet.plugin.gui.form.Messages.EM_REPLACESEL;
import static dev.tappet.plugin.gui.form.Messages.EM_SCROLL;
import static dev.tappet.plugin.gui.form.Messages.EM_SCROLLCARET;
import static dev.tappet.plugin.gui.form.Messages.EM_SETCUEBANNER;
import static dev.tappet.plugin.gui.form.Messages.EM_SETLIMITTEXT;
import static dev.tappet.plugin.gui.form.Messages.EM_SETMARGINS;
import static dev.tappet.plugin.gui.form.Messages.EM_SETMODIFY;
import static dev.tappet.plugin.gui.form.Messages.EM_SETPASSWORDCHAR;
import static dev.tappet.plugin.gui.form.Messages.EM_SETREADONLY;
import static dev.tappet.plugin.gui.form.Messages.EM_SETSEL;
import static dev.tappet.plugin.gui.form.Messages.EM_UNDO;
import static dev.tappet.plugin.gui.form.Messages.EN_CHANGE;
import static dev.tappet.plugin.gui.form.Messages.EN_KILLFOCUS;
import static dev.tappet.plugin.gui.form.Messages.EN_SETFOCUS;
import static dev.tappet.plugin.gui.form.Messages.EN_UPDATE;
import static dev.tappet.plugin.gui.form.Messages.IDOK;
import static dev.tappet.plugin.gui.form.Messages.WM_CLEAR;
import static dev.tappet.plugin.gui.form.Messages.WM_COMMAND;
import static dev.tappet.plugin.gui.form.Messages.WM_COPY;
import static dev.tappet.plugin.gui.form.Messages.WM_CUT;
import static dev.tappet.plugin.gui.form.Messages.WM_PASTE;
import static dev.tappet.plugin.gui.form.Messages.WM_UNDO;
import static dev.tappet.plugin.gui.form.Messages.WM_VSCROLL;
import static dev.tappet.plugin.gui.form.Styles.ES_AUTOHSCROLL;
import static dev.tappet.plugin.gui.form.Styles.ES_MULTILINE;
import static dev.tappet.plugin.gui.form.Styles.ES_READONLY;
import static dev.tappet.plugin.gui.form.Styles.WS_BORDER;
import static dev.tappet.plugin.gui.form.Styles.WS_HSCROLL;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.gui.Message;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** An input or an edit. Texts and offsets are a script's, with CR LF. */
public final class EditWidget extends Widget {
    private static final int CENTRE = 0x1;
    private static final int RIGHT = 0x2;
    private static final int UPPER_CASE = 0x8;
    private static final int LOWER_CASE = 0x10;
    private static final int PASSWORD = 0x20;
    private static final int WANT_RETURN = 0x1000;
    private static final int NUMBER = 0x2000;

    private final JTextComponent field;
    private final JComponent outer;
    private final TextEditing editing;
    private final EditLayout layout;
    private int limit = Integer.MAX_VALUE;
    private boolean byScript;
    private boolean silent;
    private boolean modified;
    private int passwordMark = '*';
    private int margins;

    public EditWidget(Widget.Spec spec) {
        super(spec);
        if (has(ES_MULTILINE)) {
            field = new JTextArea();
            outer = new JScrollPane(field);
            // Tab moves on, as in any dialog.
            field.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
            field.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        } else {
            JTextField line = has(PASSWORD) ? new JPasswordField() : new JTextField();
            line.getDocument().putProperty("filterNewlines", false);
            line.addActionListener(event -> form.tell(WM_COMMAND, IDOK, 0));
            field = line;
            outer = line;
        }
        field.setForeground(Color.BLACK);
        field.setText(LineEnds.swapped(spec.text()));
        editing = new TextEditing(field, this::changed);
        layout = new EditLayout(this, field);
        ((AbstractDocument) field.getDocument()).setDocumentFilter(new Filter());
        field.addFocusListener(new FocusListener() {
            private boolean hadFocus;

            @Override
            public void focusGained(FocusEvent event) {
                boolean opens = event.getCause() == FocusEvent.Cause.ACTIVATION && !hadFocus;
                if (!isMultiline() && (opens || event.getCause().name().startsWith("TRAVERSAL"))) {
                    field.selectAll();
                }
                hadFocus = true;
                command(EN_SETFOCUS);
            }

            @Override
            public void focusLost(FocusEvent event) {
                layout.hideTip();
                command(EN_KILLFOCUS);
            }
        });
        showStart();
    }

    @Override
    public JComponent outer() {
        return outer;
    }

    @Override
    public JComponent inner() {
        return field;
    }

    @Override
    protected boolean takesEnter() {
        return isMultiline() && has(WANT_RETURN) && field.isEditable();
    }

    @Override
    protected void applyStyle() {
        field.setEditable(!has(ES_READONLY));
        if (field instanceof JTextArea area && outer instanceof JScrollPane pane) {
            area.setLineWrap(!has(ES_AUTOHSCROLL | WS_HSCROLL));
            area.setWrapStyleWord(true);
            pane.setHorizontalScrollBarPolicy(
                    has(WS_HSCROLL)
                            ? JScrollPane.HORIZONTAL_SCROLLBAR_AS_NEEDED
                            : JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        } else if (field instanceof JTextField line) {
            line.setHorizontalAlignment(
                    has(CENTRE) ? SwingConstants.CENTER : has(RIGHT) ? SwingConstants.RIGHT : SwingConstants.LEFT);
        }
        if (exStyle() == 0 && !has(WS_BORDER)) {
            outer.setBorder(BorderFactory.createEmptyBorder());
        }
    }

    @Override
    public void setColour(int rgb) {
        super.setColour(rgb);
        field.setCaretColor(field.getForeground());
    }

    @Override
    public String text() {
        return LineEnds.swapped(field.getText());
    }

    @Override
    public void setText(String text) {
        // Windows tells of this change only for a single line.
        silent = isMultiline();
        asScript(() -> field.setText(LineEnds.swapped(text)));
        silent = false;
        modified = false;
        editing.forget();
        showStart();
    }

    @Override
    public void replaceSelection(String text) {
        asScript(() -> field.replaceSelection(LineEnds.swapped(text)));
    }

    @Override
    public Control.Span selection() {
        String text = field.getText();
        return new Control.Span(
                LineEnds.swappedOffset(text, field.getSelectionStart()),
                LineEnds.swappedOffset(text, field.getSelectionEnd()));
    }

    @Override
    public Optional<Point> caret() {
        try {
            Rectangle2D at = field.modelToView2D(field.getCaretPosition());
            return Optional.ofNullable(at)
                    .map(box -> bounds().origin().plus(new Point((int) box.getX(), (int) box.getY())));
        } catch (BadLocationException e) {
            return Optional.empty();
        }
    }

    /** The text of a line, counted from 0, or the empty text. */
    private String line(int index) {
        List<String> lines = lines();
        return index >= 0 && index < lines.size() ? lines.get(index).replaceFirst("\r$", "") : "";
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        if (message == EM_GETSEL && wParam instanceof int[] start && lParam instanceof int[] end) {
            start[0] = selection().start();
            end[0] = selection().end();
            return 0;
        }
        if (message == EM_GETCUEBANNER) {
            return Math.min(
                    1, copy(Objects.toString(field.getClientProperty("JTextField.placeholderText"), ""), wParam));
        } else if (message == EM_SETTABSTOPS) {
            // A stop is in quarters of a character.
            field.getDocument()
                    .putProperty(
                            "tabSize",
                            lParam instanceof int[] stops && stops.length > 0 ? Math.max(1, stops[0] / 4) : 8);
            field.repaint();
            return isMultiline() ? 1 : 0;
        }
        int first = Values.toInt(wParam);
        return switch (message) {
            case EM_GETPASSWORDCHAR -> field instanceof JPasswordField ? passwordMark : 0;
            case EM_GETMARGINS -> margins;
            case EM_POSFROMCHAR -> placeOf(first);
            case EM_CHARFROMPOS -> {
                Point at = Message.point(Values.toLong(lParam));
                int offset = LineEnds.swappedOffset(
                        field.getText(),
                        Math.max(
                                0,
                                field.viewToModel2D(SwingUtilities.convertPoint(
                                        outer, at.x(), isMultiline() ? at.y() : outer.getHeight() / 2, field))));
                yield Message.words(offset, lineOf(offset));
            }
            case EM_GETSEL -> Message.words(selection().start(), selection().end());
            case EM_GETLINE -> copy(line(first), lParam);
            case EM_GETMODIFY -> modified ? 1 : 0;
            case EM_GETLIMITTEXT -> limit == Integer.MAX_VALUE ? 30_000 : limit;
            case EM_GETLINECOUNT -> lines().size();
            case EM_LINEFROMCHAR -> lineOf(first);
            case EM_LINEINDEX -> startOf(first < 0 ? lineOf(-1) : first);
            case EM_LINELENGTH -> line(lineOf(first)).length();
            case EM_GETFIRSTVISIBLELINE -> field.getVisibleRect().y / lineHeight();
            case EM_CANUNDO -> editing.canUndo() ? 1 : 0;
            default ->
                obey(message, first, lParam)
                        ? 1
                        : layout.answer(message, wParam, lParam).orElseGet(() -> super.send(message, wParam, lParam));
        };
    }

    @Override
    public void destroy() {
        layout.hideTip();
        super.destroy();
    }

    private boolean obey(int message, int first, Object second) {
        switch (message) {
            case EM_SETSEL -> select(first, Values.toInt(second));
            case EM_REPLACESEL -> {
                if (first != 0) {
                    editing.asOneStep(() -> replaceSelection(Values.toText(second)));
                } else {
                    replaceSelection(Values.toText(second));
                }
            }
            case EM_SETMODIFY -> modified = first != 0;
            case EM_SETLIMITTEXT -> limit = first > 0 ? first : Integer.MAX_VALUE;
            case EM_SETREADONLY -> setStyles(first == 0 ? style() & ~ES_READONLY : style() | ES_READONLY, exStyle());
            case EM_SETCUEBANNER -> field.putClientProperty("JTextField.placeholderText", Values.toText(second));
            case EM_SETMARGINS -> {
                int mask = ((first & 1) == 0 ? 0 : 0xFFFF) | ((first & 2) == 0 ? 0 : 0xFFFF_0000);
                margins = (margins & ~mask) | (Values.toInt(second) & mask);
                // 0xFFFF asks for a narrow one.
                field.setMargin(new Insets(0, Math.max(1, (short) margins), 0, Math.max(1, margins >> Short.SIZE)));
            }
            case EM_SCROLLCARET -> showCaret();
            case EM_LINESCROLL -> scrollBy(Values.toInt(second));
            case EM_SCROLL, WM_VSCROLL -> scroll(first);
            case EM_UNDO, WM_UNDO -> editing.undo();
            case EM_EMPTYUNDOBUFFER -> editing.forget();
            case WM_CUT -> field.cut();
            case WM_COPY -> field.copy();
            case WM_PASTE -> field.paste();
            case WM_CLEAR -> replaceSelection("");
            case EM_SETPASSWORDCHAR -> {
                if (!(field instanceof JPasswordField secret)) {
                    return first == 0;
                }
                passwordMark = first;
                secret.setEchoChar((char) first);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private long placeOf(int offset) {
        try {
            outer.validate();
            Rectangle2D box = offset < 0 || offset >= text().length()
                    ? null
                    : field.modelToView2D(LineEnds.swappedOffset(text(), offset));
            java.awt.Point at = box == null
                    ? new java.awt.Point(-1, -1)
                    : SwingUtilities.convertPoint(field, box.getBounds().getLocation(), outer);
            return Message.words(at.x, at.y);
        } catch (BadLocationException e) {
            return -1;
        }
    }

    private void select(int start, int end) {
        String text = text();
        field.setCaretPosition(start < 0 ? field.getCaretPosition() : LineEnds.swappedOffset(text, start));
        if (start >= 0) {
            field.moveCaretPosition(LineEnds.swappedOffset(text, end));
        }
    }

    private void scroll(int action) {
        int page = Math.max(1, field.getVisibleRect().height / lineHeight());
        int all = field.getDocument().getLength();
        switch (action) {
            case 0, 1 -> scrollBy(action == 0 ? -1 : 1);
            case 2, 3 -> scrollBy(action == 2 ? -page : page);
            case 6, 7 -> scrollBy(action == 6 ? -all : all);
            default -> showCaret();
        }
    }

    private void scrollBy(int lines) {
        if (outer instanceof JScrollPane pane) {
            pane.validate();
            JScrollBar bar = pane.getVerticalScrollBar();
            bar.setValue((int) Math.max(0, Math.min(bar.getMaximum(), bar.getValue() + (long) lines * lineHeight())));
        }
    }

    private void showCaret() {
        caret().map(at -> at.minus(bounds().origin()))
                .ifPresent(at -> field.scrollRectToVisible(new Rectangle(at.x(), at.y(), 1, lineHeight())));
    }

    /** As in Windows, the caret is at the end of a new text, but its start is what shows. */
    private void showStart() {
        field.setCaretPosition(field.getDocument().getLength());
        EventQueue.invokeLater(() -> {
            if (!modified && field.getSelectionStart() == field.getDocument().getLength() && !field.hasFocus()) {
                field.scrollRectToVisible(new Rectangle(-field.getWidth() - Short.MAX_VALUE, 0, 1, 1));
            }
        });
    }

    private int lineHeight() {
        return field.getFontMetrics(field.getFont()).getHeight();
    }

    private List<String> lines() {
        return Element.split(text(), "\n");
    }

    private int lineOf(int offset) {
        String text = text();
        int end = Math.min(text.length(), offset < 0 ? selection().start() : offset);
        return (int) text.chars().limit(end).filter(c -> c == '\n').count();
    }

    private int startOf(int line) {
        List<String> lines = lines();
        return line >= lines.size()
                ? -1
                : lines.stream().limit(line).mapToInt(text -> text.length() + 1).sum();
    }

    private boolean isMultiline() {
        return field instanceof JTextArea;
    }

    private void asScript(Runnable change) {
        byScript = true;
        try {
            change.run();
        } finally {
            byScript = false;
        }
    }

    private void changed() {
        modified = true;
        layout.hideTip();

        if (!silent) {
            command(EN_UPDATE);
            command(EN_CHANGE);
        }
    }

    /** Holds typing, but not the script, to the limit and the styles. */
    private final class Filter extends DocumentFilter {
        @Override
        public void insertString(FilterBypass bypass, int offset, String text, @Nullable AttributeSet attributes)
                throws BadLocationException {
            replace(bypass, offset, 0, text, attributes);
        }

        @Override
        public void remove(FilterBypass bypass, int offset, int length) throws BadLocationException {
            replace(bypass, offset, length, "", null);
        }

        @Override
        public void replace(
                FilterBypass bypass, int offset, int length, @Nullable String given, @Nullable AttributeSet attributes)
                throws BadLocationException {
            String text = Objects.requireNonNullElse(given, "");
            text = has(UPPER_CASE)
                    ? text.toUpperCase(Locale.ROOT)
                    : has(LOWER_CASE) ? text.toLowerCase(Locale.ROOT) : text;
            if (!byScript && !text.isEmpty()) {
                text = isMultiline() ? text : text.lines().findFirst().orElse("");
                int room = Math.max(0, limit - (bypass.getDocument().getLength() - length));
                text = text.substring(0, Math.min(room, text.length()));
                if (text.isEmpty() || (has(NUMBER) && !text.chars().allMatch(Character::isDigit))) {
                    return;
                }
            }
            editing.record(!byScript);
            bypass.replace(offset, length, text, attributes);
            changed();
        }
    }
}
