package dev.tappet.plugin.browser.view;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.IntConsumer;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;

/** The open list of a page's {@code select}. A browser draws its own in a window, which is in none of its pictures. */
final class DropDown {
    private static final int ROWS = 15;

    private DropDown() {}

    static void show(JComponent canvas, PageInput.Spot select, IntConsumer chosen) {
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        plain.putClientProperty("html.disable", true);
        JList<String> list = new JList<>(select.options().toArray(String[]::new));
        list.setCellRenderer(plain);
        list.setVisibleRowCount(Math.min(select.options().size(), ROWS));
        list.setFixedCellWidth(Math.max(select.width(), list.getPreferredSize().width));
        list.setSelectedIndex(select.selected());
        list.setFocusable(false);
        JPopupMenu popup = new JPopupMenu();
        popup.add(new JScrollPane(list));
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                list.setSelectedIndex(list.locationToIndex(event.getPoint()));
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                popup.setVisible(false);
                chosen.accept(list.getSelectedIndex());
            }
        };
        list.addMouseListener(mouse);
        list.addMouseMotionListener(mouse);
        popup.show(canvas, select.left(), select.bottom());
        list.ensureIndexIsVisible(select.selected());
    }
}
