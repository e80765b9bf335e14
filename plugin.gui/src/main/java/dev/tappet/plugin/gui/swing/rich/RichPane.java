package dev.tappet.plugin.gui.swing.rich;

import dev.tappet.plugin.gui.form.TextFormat;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.swing.JTextPane;
import javax.swing.KeyStroke;
import javax.swing.Timer;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DocumentFilter;
import javax.swing.text.Element;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import org.jspecify.annotations.Nullable;

/** The component of a rich edit. Every change of its text, the user's too, goes through {@link #replace}. */
final class RichPane extends JTextPane {
    private static final long serialVersionUID = 1L;
    /** With more runs than this, laying out all the text anew is quicker than following each. */
    private static final int MANY_RUNS = 200;

    /** What its control is told and asked. */
    interface Owner {
        void changed();

        void selected();

        /** As much of what the user enters as is allowed. */
        List<Run> admit(List<Run> runs, int replaced);
    }

    final RichDocument text = new RichDocument();
    final RichViews views = new RichViews();
    final transient History history = new History();
    transient TextFormat usual = TextFormat.PLAIN_CHARACTERS;
    /** The format that was chosen for what is typed next. */
    transient @Nullable TextFormat chosen;

    /** It goes up whenever the text or its formats may have changed. */
    int revision;

    boolean wraps;
    /** Whether it also follows the caret when the script moves that. */
    boolean scrolls;

    boolean detectsLinks;
    /** While a script colours its text, the selection is not to be seen jumping. */
    boolean paused;
    /** Whether the selection stays in sight without the focus. */
    boolean keepsSelection;

    private final transient Owner owner;
    /** Scrolls after the script has moved the caret. A log would be painted for each line if that were done at once. */
    private final Timer follower = new Timer(30, event -> catchUp());

    private boolean changing;
    private boolean movedByUser;
    private int selectionStart;
    private int selectionEnd;

    RichPane(Owner owner) {
        this.owner = owner;
        setEditorKit(views);
        setDocument(text);
        setCaret(new DefaultCaret() {
            @Override
            public void focusLost(FocusEvent event) {
                super.focusLost(event);
                setSelectionVisible(keepsSelection);
            }

            @Override
            protected void adjustVisibility(Rectangle place) {
                if (movedByUser) {
                    super.adjustVisibility(place);
                } else if (scrolls && !paused) {
                    follower.start();
                }
            }
        });
        getCaret().setBlinkRate(javax.swing.UIManager.getInt("TextPane.caretBlinkRate"));
        text.setDocumentFilter(new Deletions());
        addCaretListener(event -> {
            movedByUser = !changing;
            if (!changing) {
                noteSelection(getSelectionStart(), getSelectionEnd());
            }
        });
        // Tab moves on, as in any dialog.
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, Set.of(KeyStroke.getKeyStroke("TAB")));
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        Ui.bind(this, "control TAB", () -> replaceSelection("\t"));
        Ui.bind(this, "shift ENTER", () -> replaceSelection(Run.LINE_BREAK));
        Ui.bind(this, "control Z", () -> revert(isEditable() ? history.past : new ArrayDeque<>(), history.future));
        Ui.bind(this, "control Y", () -> revert(isEditable() ? history.future : new ArrayDeque<>(), history.past));
    }

    int start() {
        return selectionStart;
    }

    /** One past the text's end if the last paragraph mark is selected. */
    int end() {
        return selectionEnd;
    }

    /** Selects as {@code EM_SETSEL} does. */
    void selectRange(int anchor, int active) {
        int length = text.getLength();
        int from = anchor < 0 ? (active < 0 ? length : getCaretPosition()) : Math.min(anchor, length);
        int last = from == length ? length : length + 1;
        int to = anchor < 0 ? from : active < 0 ? last : Math.min(active, last);
        quietly(() -> {
            setCaretPosition(from);
            moveCaretPosition(Math.min(to, length));
        });
        noteSelection(Math.min(from, to), Math.max(from, to));
    }

    /** Does any scrolling that is due. */
    void catchUp() {
        if (follower.isRunning()) {
            follower.stop();
            scrollRectToVisible(placeOf(getCaretPosition()));
        }
    }

    Rectangle placeOf(int offset) {
        try {
            Rectangle2D found = modelToView2D(Math.max(0, Math.min(offset, text.getLength())));
            return found == null ? new Rectangle() : found.getBounds();
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The format that new text gets. */
    TextFormat typing() {
        Element paragraph = text.getParagraphElement(selectionStart);
        boolean ofNext = selectionStart == 0
                || selectionEnd > selectionStart
                || (selectionStart == paragraph.getStartOffset() && paragraph.getEndOffset() > selectionStart + 1);
        return chosen != null
                ? chosen
                : text.formatAt(selectionStart - (ofNext ? 0 : 1)).characters();
    }

    /** Text with any kind of line end, as it would be typed. */
    List<Run> plain(String given) {
        return List.of(new Run(given.replaceAll("\r\n?", "\n"), typing(), text.paragraphAt(selectionStart)));
    }

    /** Replaces a range and puts the caret after it. {@code lastMark} is what the last paragraph mark becomes. */
    void replace(int start, int end, List<Run> runs, @Nullable Run lastMark, int kind) {
        int to = Math.min(end, text.getLength());
        int after = start + Run.length(runs);
        if (to == start && after == start && lastMark == null) {
            return;
        }
        record(kind, start, to, after);
        rewrite(start, to, runs, lastMark);
    }

    /** Changes formats in a range, which may take in the last mark. */
    void restyle(int start, int end, UnaryOperator<Run> change) {
        int to = Math.min(end, text.getLength());
        record(History.OTHER, start, to, to);
        quietly(() -> text.restyle(start, end, change));
        owner.changed();
    }

    /** Takes back the latest of some steps, and notes among others how to take that back. */
    boolean revert(Deque<History.Step> steps, Deque<History.Step> opposite) {
        History.Step step = steps.poll();
        if (step != null) {
            history.stopGrouping();
            opposite.push(stepOf(step.kind(), step.start(), step.end(), step.start() + Run.length(step.before())));
            rewrite(step.start(), step.end(), step.before(), step.lastMark());
        }
        return step != null;
    }

    /** Lays out all the text anew, after a change that is not the text's. */
    void refresh() {
        quietly(() -> detached(() -> {}));
    }

    @Override
    public void repaint(long delay, int x, int y, int width, int height) {
        if (!paused) {
            super.repaint(delay, x, y, width, height);
        }
    }

    @Override
    public void replaceSelection(@Nullable String typed) {
        enter(plain(Objects.requireNonNullElse(typed, "")), History.TYPING);
    }

    @Override
    public void copy() {
        if (getSelectionEnd() > selectionStart && views.passwordMark == 0) {
            RichClipboard.put(text.runs(selectionStart, getSelectionEnd()));
        }
    }

    @Override
    public void cut() {
        copy();
        enter(List.of(), History.CUT);
    }

    @Override
    public void paste() {
        RichClipboard.get(this).ifPresent(runs -> enter(runs, History.PASTE));
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return wraps || getUI().getPreferredSize(this).width < getParent().getWidth();
    }

    /** Replaces the selection for the user. */
    void enter(List<Run> runs, int kind) {
        if (isEditable()) {
            List<Run> allowed = owner.admit(runs, getSelectionEnd() - selectionStart);
            if (Run.length(allowed) > 0 || Run.length(runs) == 0) {
                replace(selectionStart, selectionEnd, allowed, null, kind);
                movedByUser = true;
            }
        }
    }

    private void record(int kind, int start, int end, int endAfter) {
        if (kind == History.FINAL) {
            history.clear();
        } else {
            history.add(stepOf(kind, start, end, endAfter));
        }
    }

    private History.Step stepOf(int kind, int start, int end, int endAfter) {
        return new History.Step(kind, start, endAfter, text.runs(start, end), text.formatAt(text.getLength()));
    }

    private void rewrite(int start, int end, List<Run> runs, @Nullable Run lastMark) {
        int after = start + Run.length(runs);
        Runnable change = () -> {
            text.replace(start, end, runs);
            if (lastMark != null) {
                text.restyle(text.getLength(), text.getLength() + 1, old -> lastMark);
            }
            if (detectsLinks) {
                text.detectLinks(start, after);
            }
        };
        quietly(() -> {
            if (runs.size() > MANY_RUNS) {
                detached(change);
            } else {
                change.run();
            }
            setCaretPosition(after);
        });
        chosen = null;
        noteSelection(after, after);
        owner.changed();
    }

    private void detached(Runnable change) {
        int mark = getCaret().getMark();
        int dot = getCaretPosition();
        setDocument(new RichDocument());
        change.run();
        setDocument(text);
        getCaret().setDot(mark);
        getCaret().moveDot(dot);
    }

    private void quietly(Runnable change) {
        changing = true;
        revision++;
        try {
            change.run();
        } finally {
            changing = false;
        }
    }

    private void noteSelection(int start, int end) {
        if (start != selectionStart || end != selectionEnd) {
            selectionStart = start;
            selectionEnd = end;
            chosen = null;
            owner.selected();
        }
    }

    /** Swing's keys delete straight from the document, and an input method shows its draft there. */
    private final class Deletions extends DocumentFilter {
        @Override
        public void remove(FilterBypass bypass, int offset, int length) throws BadLocationException {
            if (changing
                    || text.getCharacterElement(offset)
                            .getAttributes()
                            .isDefined(StyleConstants.ComposedTextAttribute)) {
                bypass.remove(offset, length);
            } else {
                record(History.DELETION, offset, offset + length, offset);
                quietly(() -> {
                    try {
                        bypass.remove(offset, length);
                    } catch (BadLocationException e) {
                        throw new IllegalArgumentException(e);
                    }
                });
                noteSelection(offset, offset);
                owner.changed();
            }
        }

        @Override
        public void insertString(FilterBypass bypass, int offset, String given, @Nullable AttributeSet attributes)
                throws BadLocationException {
            SimpleAttributeSet styled =
                    new SimpleAttributeSet(attributes == null ? SimpleAttributeSet.EMPTY : attributes);
            if (!changing) {
                styled.addAttribute(Run.class, plain("").get(0));
            }
            bypass.insertString(offset, given, styled);
        }
    }
}
