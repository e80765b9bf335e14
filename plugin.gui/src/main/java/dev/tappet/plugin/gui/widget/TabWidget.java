package dev.tappet.plugin.gui.widget;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.Docking;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** A row of tabs. The controls of its pages belong to the window, which shows those of the chosen page. */
public final class TabWidget extends PositionedWidget {
    public static final int GET_COUNT = 0x1304;
    public static final int GET_SELECTION = 0x130B;
    public static final int SET_SELECTION = 0x130C;
    public static final int SET_FOCUS = 0x1330;

    private static final int BOTTOM = 0x2;
    private static final int VERTICAL = 0x80;
    private static final int MULTILINE = 0x200;
    private static final int SELECTION_CHANGED = -551;

    private final JTabbedPane tabs = new JTabbedPane();
    private final List<Page> pages = new ArrayList<>();
    private boolean byScript;

    public TabWidget(PositionedWidget.Spec spec) {
        super(spec, "SysTabControl32", 0, 0);
        tabs.setOpaque(false);
        tabs.putClientProperty("JTabbedPane.tabType", "card");
        tabs.putClientProperty("FlatLaf.style", "selectedBackground: #fcfcfc");
        tabs.addChangeListener(event -> {
            form.showPage(selected());
            if (!byScript) {
                form.notice(this, SELECTION_CHANGED, 0, 0, this);
            }
        });
    }

    /** Adds a page, which takes the controls to come. */
    public Widget addPage(String text) {
        Page page = new Page(text);
        JPanel sheet = new JPanel();
        sheet.setBackground(new Color(0xFCFCFC));
        pages.add(page);
        quietly(() -> tabs.addTab(Ui.literal(Caption.withoutMarks(text)), sheet));
        form.openPage(page);
        return page;
    }

    @Override
    public JComponent outer() {
        return tabs;
    }

    @Override
    protected int defaultDocking() {
        return Docking.SIZE;
    }

    @Override
    protected void applyStyle() {
        tabs.setTabLayoutPolicy(has(MULTILINE) ? JTabbedPane.WRAP_TAB_LAYOUT : JTabbedPane.SCROLL_TAB_LAYOUT);
        int side = has(BOTTOM) ? SwingConstants.RIGHT : SwingConstants.LEFT;
        tabs.setTabPlacement(has(VERTICAL) ? side : has(BOTTOM) ? SwingConstants.BOTTOM : SwingConstants.TOP);
    }

    @Override
    public boolean setColour(int rgb) {
        return false;
    }

    @Override
    public boolean setBackground(int rgb) {
        return false;
    }

    @Override
    public Object read(boolean advanced, String separator) {
        Page page = selected();
        return !advanced ? tabs.getSelectedIndex() : page == null ? 0 : page.id();
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int before = tabs.getSelectedIndex();
        int wanted = Values.toInt(wParam);
        boolean exists = wanted >= 0 && wanted < pages.size();
        if (message == SET_SELECTION && exists) {
            quietly(() -> tabs.setSelectedIndex(wanted));
        } else if (message == SET_FOCUS && exists) {
            tabs.setSelectedIndex(wanted);
        }
        return switch (message) {
            case GET_COUNT -> pages.size();
            case GET_SELECTION -> before;
            case SET_SELECTION, SET_FOCUS -> exists ? before : -1;
            default -> super.send(message, wParam, lParam);
        };
    }

    @Override
    public List<Item> items() {
        return List.copyOf(pages);
    }

    @Override
    protected void remove() {
        List.copyOf(pages).forEach(Widget::delete);
        super.remove();
    }

    private @Nullable Page selected() {
        int index = tabs.getSelectedIndex();
        return index < 0 || index >= pages.size() ? null : pages.get(index);
    }

    private void quietly(Runnable change) {
        byScript = true;
        change.run();
        byScript = false;
    }

    /** A tab. */
    public final class Page extends Widget implements Item {
        private String text;

        private Page(String text) {
            super(TabWidget.this.form);
            this.text = text;
        }

        @Override
        public Object read(boolean advanced, String separator) {
            return text;
        }

        @Override
        public boolean setData(Widget.Data data) {
            text = data.text();
            tabs.setTitleAt(index(), Ui.literal(Caption.withoutMarks(text)));
            return true;
        }

        @Override
        public boolean setState(int state) {
            if (States.has(state, States.SHOW)) {
                quietly(() -> tabs.setSelectedIndex(index()));
            }
            return true;
        }

        @Override
        public boolean setPicture(@Nullable BufferedImage picture) {
            tabs.setIconAt(index(), picture == null ? null : new RowIcon(null, picture));
            return true;
        }

        @Override
        protected void remove() {
            form.controls().stream().filter(control -> control.page() == this).forEach(Widget::delete);
            int index = index();
            pages.remove(index);
            quietly(() -> tabs.removeTabAt(index));
            form.showPage(selected());
            form.openPage(null);
        }

        @Override
        public String text(int column) {
            return column == 0 ? text : "";
        }

        @Override
        public boolean isSelected() {
            return selected() == this;
        }

        @Override
        public boolean setSelected(boolean selected) {
            if (selected) {
                tabs.setSelectedIndex(index());
            }
            return selected;
        }

        private int index() {
            return pages.indexOf(this);
        }
    }
}
