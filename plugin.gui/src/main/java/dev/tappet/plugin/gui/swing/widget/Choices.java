package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CB_GETLOCALE;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETLOCALE;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_SETLOCALE;
import static dev.tappet.plugin.gui.form.Messages.LBN_SELCHANGE;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.Entries;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.OwnerDraw;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Dimension;
import java.awt.Graphics;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComponent;
import javax.swing.ListCellRenderer;
import org.jspecify.annotations.Nullable;

/** What list boxes and combo boxes share: a list of texts. */
public abstract class Choices extends Widget {
    /** The two styles by which the script draws the entries. */
    static final int OWNER_DRAWN = 0x30;

    private static final int USUAL_HEIGHT = 16;

    /** An entry. Two with the same text are still two, which Swing's combo box needs to tell them apart. */
    static final class Entry {
        /** The fields of its {@code COMBOBOXEXITEMW}. */
        final Structure details = new Structure("");

        String text;
        long data;

        Entry(String text) {
            this.text = text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    final DefaultComboBoxModel<Entry> entries = new DefaultComboBoxModel<>();
    private int locale = 0x409;
    private boolean byScript;

    Choices(Widget.Spec spec) {
        super(spec);
    }

    abstract boolean isSorted();

    public abstract int selected();

    /** Selects one entry, or none for -1. */
    abstract void show(int index);

    boolean isSelected(int index) {
        return selected() == index;
    }

    final boolean isByScript() {
        return byScript;
    }

    /** What a script changes raises no event. */
    final void quietly(Runnable change) {
        boolean before = byScript;
        byScript = true;
        try {
            change.run();
        } finally {
            byScript = before;
        }
    }

    public final int count() {
        return entries.getSize();
    }

    public final String textAt(int index) {
        return exists(index) ? entries.getElementAt(index).text : "";
    }

    public final int select(int index) {
        quietly(() -> show(exists(index) ? index : -1));
        return exists(index) ? index : -1;
    }

    public final int add(String text) {
        int low = isSorted() ? 0 : count();
        int high = count();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (String.CASE_INSENSITIVE_ORDER.compare(textAt(middle), text) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return insert(low, text);
    }

    public final int insert(int index, String text) {
        int at = index == -1 ? count() : index;
        if (at < 0 || at > count()) {
            return -1;
        }
        int selected = selected();
        changeList(() -> {
            entries.insertElementAt(new Entry(text), at);
            inserted(at, selected);
        });
        return at;
    }

    void inserted(int index, int selectedBefore) {}

    void changeList(Runnable change) {
        quietly(change);
    }

    /** The first entry after {@code after} that passes, going round, or -1. */
    public final int find(int after, Predicate<String> test) {
        for (int i = 1; i <= count(); i++) {
            int index = Math.floorMod(Math.max(-1, after) + i, count());
            if (test.test(textAt(index))) {
                return index;
            }
        }
        return -1;
    }

    public final long answer(Entries.Request request, int index, Object argument) {
        String text = argument instanceof StringBuilder ? "" : Values.toText(argument);
        return switch (request) {
            case ADD -> add(text);
            case INSERT -> insert(index, text);
            case DELETE -> delete(index);
            case RESET -> clear();
            case SET_SELECTION -> select(index);
            case GET_SELECTION -> selected();
            case GET_TEXT, GET_TEXT_LENGTH -> exists(index) ? copy(textAt(index), argument) : -1;
            case COUNT -> count();
            case RESERVE -> count() + index;
            case FIND -> find(index, entry -> entry.regionMatches(true, 0, text, 0, text.length()));
            case FIND_EXACT -> find(index, text::equalsIgnoreCase);
            case SELECT_TEXT -> {
                int found = (int) answer(Entries.Request.FIND, index, text);
                yield found < 0 ? -1 : select(found);
            }
            case GET_DATA -> exists(index) ? entries.getElementAt(index).data : -1;
            case SET_DATA -> {
                if (exists(index)) {
                    entries.getElementAt(index).data = Values.toLong(argument);
                }
                yield exists(index) ? 1 : -1;
            }
        };
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        if (message == LB_GETLOCALE || message == CB_GETLOCALE || message == LB_SETLOCALE) {
            int before = locale;
            locale = message == LB_SETLOCALE ? Values.toInt(wParam) : locale;
            return before;
        }
        return Entries.Request.of(message)
                .map(request -> answer(request, Values.toInt(wParam), lParam))
                .orElseGet(() -> super.send(message, wParam, lParam));
    }

    @Override
    public final void addItem(String text) {
        add(text);
    }

    @Override
    public final void removeItem(int index) {
        delete(index);
    }

    @Override
    public final List<Item> items() {
        return IntStream.range(0, count()).<Item>mapToObj(Choice::new).toList();
    }

    final boolean exists(int index) {
        return index >= 0 && index < count();
    }

    int clear() {
        quietly(entries::removeAllElements);
        select(-1);
        return 0;
    }

    private int delete(int index) {
        if (!exists(index)) {
            return -1;
        }
        if (selected() == index) {
            select(-1);
        }
        changeList(() -> entries.removeElementAt(index));
        return count();
    }

    /** Draws entries as they are written. */
    static final class Renderer extends DefaultListCellRenderer {
        @Override
        public void setText(@Nullable String text) {
            super.setText(text == null || text.isEmpty() ? " " : Ui.literal(text));
        }
    }

    /** Has the script draw the entries, and say how high they are. */
    final ListCellRenderer<Entry> drawnByScript(int type, IntConsumer setHeight) {
        OwnerDraw drawing = ownerDraw(type);
        drawing.measure(0, 0, new Dimension(1, USUAL_HEIGHT), size -> setHeight.accept(size.height));
        return (list, entry, index, selected, focused) -> new JComponent() {
            @Override
            protected void paintComponent(Graphics g) {
                int state = (selected ? OwnerDraw.SELECTED : 0)
                        | (focused ? OwnerDraw.FOCUSED : 0)
                        | (index < 0 ? OwnerDraw.IN_FIELD : 0);
                if (entry != null) {
                    drawing.paint(
                            g,
                            this,
                            index < 0 ? outer() : list,
                            new OwnerDraw.Part(index < 0 ? selected() : index, state, entry.data, entry.text));
                }
            }
        };
    }

    private final class Choice implements Item {
        private final int index;

        Choice(int index) {
            this.index = index;
        }

        @Override
        public String text(int column) {
            return column == 0 ? textAt(index) : "";
        }

        @Override
        public boolean isSelected() {
            return Choices.this.isSelected(index);
        }

        @Override
        public boolean setSelected(boolean selected) {
            select(selected ? index : -1);
            command(LBN_SELCHANGE);
            return true;
        }
    }
}
