package dev.tappet.plugin.gui.widget;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.form.WindowMessages;
import java.awt.Color;
import java.awt.Dimension;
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
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DocumentFilter;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** An input or an edit. Texts and offsets are a script's, with CR LF. */
public final class EditWidget extends PositionedWidget {
    private static final int CENTRE = 0x1;
    private static final int RIGHT = 0x2;
    private static final int UPPER_CASE = 0x8;
    private static final int LOWER_CASE = 0x10;
    private static final int PASSWORD = 0x20;
    private static final int AUTO_H_SCROLL = 0x80;
    private static final int READ_ONLY = 0x800;
    private static final int WANT_RETURN = 0x1000;
    private static final int NUMBER = 0x2000;
    private static final int DEFAULT_EDIT = 0x0030_10C0;
    private static final int CLIENT_EDGE = 0x200;
    private static final int SET_FOCUS = 0x100;
    private static final int KILL_FOCUS = 0x200;
    private static final int CHANGE = 0x300;
    private static final int UPDATE = 0x400;

    private final JTextComponent field;
    private final JComponent outer;
    private final TextEditing editing;
    private int limit = Integer.MAX_VALUE;
    private boolean byScript;
    private boolean silent;
    private boolean modified;
    private boolean unreported;
    private Runnable onMove = () -> {};

    public EditWidget(PositionedWidget.Spec spec, boolean multiline) {
        super(spec, "Edit", multiline ? DEFAULT_EDIT : AUTO_H_SCROLL, CLIENT_EDGE);
        if (multiline) {
            field = new JTextArea();
            outer = new JScrollPane(field);
            // Tab moves on, as in any dialog.
            field.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
            field.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        } else {
            JTextField line = has(PASSWORD) ? new JPasswordField() : new JTextField();
            line.getDocument().putProperty("filterNewlines", false);
            line.addActionListener(event -> report());
            field = line;
            outer = line;
        }
        field.setForeground(Color.BLACK);
        field.setText(LineEnds.swapped(spec.text()));
        editing = new TextEditing(field, this::changed);
        ((AbstractDocument) field.getDocument()).setDocumentFilter(new Filter());
        field.addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                if (!isMultiline() && event.getCause().name().startsWith("TRAVERSAL")) {
                    field.selectAll();
                }
                form.command(EditWidget.this, SET_FOCUS, false);
            }

            @Override
            public void focusLost(FocusEvent event) {
                form.command(EditWidget.this, KILL_FOCUS, false);
                report();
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
    protected Dimension defaultSize() {
        return new Dimension(200, isMultiline() ? 150 : 20);
    }

    @Override
    protected int defaultDocking() {
        return isMultiline() ? Docking.AUTO : Docking.HEIGHT;
    }

    void onMove(Runnable follower) {
        onMove = follower;
    }

    @Override
    protected void moved() {
        onMove.run();
    }

    @Override
    protected boolean takesEnter() {
        return isMultiline() && has(WANT_RETURN) && field.isEditable();
    }

    @Override
    protected void applyStyle() {
        field.setEditable(!has(READ_ONLY));
        if (field instanceof JTextArea area && outer instanceof JScrollPane pane) {
            area.setLineWrap(!has(AUTO_H_SCROLL | H_SCROLL));
            area.setWrapStyleWord(true);
            pane.setHorizontalScrollBarPolicy(
                    has(H_SCROLL)
                            ? JScrollPane.HORIZONTAL_SCROLLBAR_AS_NEEDED
                            : JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        } else if (field instanceof JTextField line) {
            line.setHorizontalAlignment(
                    has(CENTRE) ? SwingConstants.CENTER : has(RIGHT) ? SwingConstants.RIGHT : SwingConstants.LEFT);
        }
        if (exStyle() == 0 && !has(BORDER)) {
            outer.setBorder(BorderFactory.createEmptyBorder());
        }
    }

    @Override
    public boolean setColour(int rgb) {
        super.setColour(rgb);
        field.setCaretColor(field.getForeground());
        return true;
    }

    @Override
    public boolean setLimit(int most, int least) {
        limit = most > 0 ? most : Integer.MAX_VALUE;
        return true;
    }

    @Override
    public boolean setData(Widget.Data data) {
        if (data.extra().isEmpty()) {
            setText(data.text());
        } else {
            replaceSelection(data.text());
        }
        return true;
    }

    @Override
    protected void drop(List<String> files) {
        setText(String.join(isMultiline() ? "\r\n" : "|", files));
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

    public void append(String text) {
        field.setCaretPosition(field.getDocument().getLength());
        replaceSelection(text);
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
    public String line(int index) {
        List<String> lines = lines();
        return index >= 0 && index < lines.size() ? lines.get(index).replaceFirst("\r$", "") : "";
    }

    @Override
    public @Nullable String receive(int message, int wParam) {
        return message == EditMessages.GET_LINE ? line(wParam) : super.receive(message, wParam);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        return switch (message) {
            case EditMessages.GET_SELECTION ->
                WindowMessages.words(selection().start(), selection().end());
            case EditMessages.GET_MODIFY -> modified ? 1 : 0;
            case EditMessages.GET_LIMIT -> limit == Integer.MAX_VALUE ? 30_000 : limit;
            case EditMessages.GET_LINE_COUNT -> lines().size();
            case EditMessages.LINE_FROM_CHARACTER -> lineOf(first);
            case EditMessages.LINE_INDEX -> startOf(first < 0 ? lineOf(-1) : first);
            case EditMessages.LINE_LENGTH -> line(lineOf(first)).length();
            case EditMessages.GET_FIRST_VISIBLE_LINE -> field.getVisibleRect().y / lineHeight();
            case EditMessages.CAN_UNDO -> editing.canUndo() ? 1 : 0;
            default -> obey(message, first, lParam) ? 1 : super.send(message, wParam, lParam);
        };
    }

    private boolean obey(int message, int first, Object second) {
        switch (message) {
            case EditMessages.SET_SELECTION -> select(first, Values.toInt(second));
            case EditMessages.REPLACE_SELECTION -> {
                if (first != 0) {
                    editing.asOneStep(() -> replaceSelection(Values.toText(second)));
                } else {
                    replaceSelection(Values.toText(second));
                }
            }
            case EditMessages.SET_MODIFY -> modified = first != 0;
            case EditMessages.SET_LIMIT -> setLimit(first, 0);
            case EditMessages.SET_READ_ONLY -> setStyle(first == 0 ? style() & ~READ_ONLY : style() | READ_ONLY, -1);
            case EditMessages.SET_CUE_BANNER ->
                field.putClientProperty("JTextField.placeholderText", Values.toText(second));
            case EditMessages.SET_MARGINS ->
                field.setMargin(new Insets(0, Values.toInt(second) & 0xFFFF, 0, Values.toInt(second) >>> 16));
            case EditMessages.SCROLL_CARET -> showCaret();
            case EditMessages.LINE_SCROLL -> scrollBy(Values.toInt(second));
            case EditMessages.SCROLL, WindowMessages.V_SCROLL -> scroll(first);
            case EditMessages.UNDO, EditMessages.WM_UNDO -> editing.undo();
            case EditMessages.EMPTY_UNDO_BUFFER -> editing.forget();
            case EditMessages.WM_CUT -> field.cut();
            case EditMessages.WM_COPY -> field.copy();
            case EditMessages.WM_PASTE -> field.paste();
            case EditMessages.WM_CLEAR -> replaceSelection("");
            case EditMessages.SET_PASSWORD_CHARACTER -> {
                if (!(field instanceof JPasswordField secret)) {
                    return first == 0;
                }
                secret.setEchoChar((char) first);
            }
            default -> {
                return false;
            }
        }
        return true;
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
        return split(text(), "\n");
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
        unreported |= !byScript;
        if (!silent) {
            form.command(this, UPDATE, false);
            form.command(this, CHANGE, false);
        }
    }

    /** The control's own event comes when the user has finished with it. */
    private void report() {
        if (unreported) {
            unreported = false;
            form.report(this);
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
