package dev.tappet.plugin.gui.look;

import dev.tappet.plugin.gui.api.Caption;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.Objects;
import javax.swing.DefaultButtonModel;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;

/** The entries of menu bars, context menus and the tray's menu. None ticks itself when it is chosen. */
public final class MenuItems {
    private static final String SHORTCUT = "tappet.shortcut";
    private static final int GAP = 20;

    private MenuItems() {}

    public static JMenuItem create(boolean radio) {
        JMenuItem item = radio ? new JRadioButtonMenuItem() : new WithShortcut();
        item.setModel(new DefaultButtonModel());
        return item;
    }

    /** A tab in the text sets off a shortcut, which is only shown. */
    public static void setText(JMenuItem item, String text) {
        int tab = item instanceof WithShortcut ? text.indexOf('\t') : -1;
        item.setText(Ui.literal(Caption.withoutMarks(tab < 0 ? text.replace("\t", "    ") : text.substring(0, tab))));
        item.putClientProperty(SHORTCUT, tab < 0 ? "" : text.substring(tab + 1));
        item.setMnemonic(Caption.accessKey(text));
    }

    public static void setBold(JMenuItem item, boolean bold) {
        item.setFont(Fonts.of(9, bold ? 700 : 0, 0, ""));
    }

    private static final class WithShortcut extends JCheckBoxMenuItem {
        @Override
        public Dimension getPreferredSize() {
            Dimension size = super.getPreferredSize();
            size.width +=
                    shortcut().isEmpty() ? 0 : GAP + getFontMetrics(getFont()).stringWidth(shortcut());
            return size;
        }

        @Override
        protected void paintComponent(Graphics g) {
            super.paintComponent(g);
            g.setColor(isArmed() ? Color.WHITE : new Color(Theme.GREYED));
            new Caption(shortcut(), RIGHT, CENTER, Caption.Overflow.CLIP)
                    .paint(g, new Rectangle(0, 0, getWidth() - GAP / 2, getHeight()));
        }

        private String shortcut() {
            return Objects.toString(getClientProperty(SHORTCUT), "");
        }
    }
}
