package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.TCIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.TCIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.TCM_DELETEITEM;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETCURFOCUS;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETCURSEL;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETITEMCOUNT;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETCURFOCUS;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETCURSEL;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCN_SELCHANGE;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** A row of tabs, over an empty sheet. */
public final class TabWidget extends Widget {
    private static final int BOTTOM = 0x2;
    private static final int VERTICAL = 0x80;
    private static final int MULTILINE = 0x200;

    private final JTabbedPane tabs = new JTabbedPane();
    private final List<String> titles = new ArrayList<>();
    private @Nullable ImageList images;
    private boolean byScript;

    public TabWidget(Widget.Spec spec) {
        super(spec);
        tabs.setOpaque(false);
        tabs.putClientProperty("JTabbedPane.tabType", "card");
        tabs.putClientProperty("FlatLaf.style", "selectedBackground: #fcfcfc");
        tabs.addChangeListener(event -> {
            if (!byScript) {
                notice(TCN_SELCHANGE, 0, 0);
            }
        });
    }

    @Override
    public JComponent outer() {
        return tabs;
    }

    @Override
    protected void applyStyle() {
        tabs.setTabLayoutPolicy(has(MULTILINE) ? JTabbedPane.WRAP_TAB_LAYOUT : JTabbedPane.SCROLL_TAB_LAYOUT);
        int side = has(BOTTOM) ? SwingConstants.RIGHT : SwingConstants.LEFT;
        tabs.setTabPlacement(has(VERTICAL) ? side : has(BOTTOM) ? SwingConstants.BOTTOM : SwingConstants.TOP);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int before = tabs.getSelectedIndex();
        int index = Values.toInt(wParam);
        boolean exists = index >= 0 && index < titles.size();
        if (lParam instanceof Structure item) {
            return message == TCM_INSERTITEMW
                    ? insert(exists ? index : titles.size(), item)
                    : exists ? exchange(message, index, item) : 0;
        } else if (message == TCM_SETCURSEL && exists) {
            quietly(() -> tabs.setSelectedIndex(index));
        } else if (message == TCM_SETCURFOCUS && exists) {
            tabs.setSelectedIndex(index);
        } else if (message == TCM_DELETEITEM && exists) {
            titles.remove(index);
            quietly(() -> tabs.removeTabAt(index));
        }
        return switch (message) {
            case TCM_GETITEMCOUNT -> titles.size();
            case TCM_GETCURSEL, TCM_GETCURFOCUS -> before;
            case TCM_SETCURSEL, TCM_SETCURFOCUS -> exists ? before : -1;
            case TCM_DELETEITEM -> exists ? 1 : 0;
            case TCM_GETIMAGELIST -> ImageList.handleOf(images);
            case TCM_SETIMAGELIST -> {
                long former = ImageList.handleOf(images);
                images = form.toolkit().imageListIn(lParam);
                yield former;
            }
            default -> super.send(message, wParam, lParam);
        };
    }

    @Override
    public List<Item> items() {
        return IntStream.range(0, titles.size()).<Item>mapToObj(Tab::new).toList();
    }

    private int insert(int index, Structure item) {
        JPanel sheet = new JPanel();
        sheet.setBackground(new Color(0xFCFCFC));
        titles.add(index, "");
        quietly(() -> tabs.insertTab("", null, sheet, null, index));
        exchange(TCM_SETITEMW, index, item);
        return index;
    }

    private int exchange(int message, int index, Structure item) {
        if (message == TCM_GETITEMW) {
            item.setText(titles.get(index));
        } else if (item.has("mask", TCIF_TEXT)) {
            titles.set(index, Objects.requireNonNullElse(item.text(), ""));
            tabs.setTitleAt(index, Ui.literal(Caption.withoutMarks(titles.get(index))));
        }
        if (message == TCM_SETITEMW && item.has("mask", TCIF_IMAGE)) {
            BufferedImage picture = ImageList.at(images, item.getInt("iImage"));
            tabs.setIconAt(index, picture == null ? null : new RowIcon(null, picture, ImageList.sizeOf(images)));
        }
        return 1;
    }

    private void quietly(Runnable change) {
        byScript = true;
        change.run();
        byScript = false;
    }

    private final class Tab implements Item {
        private final int index;

        Tab(int index) {
            this.index = index;
        }

        @Override
        public String text(int column) {
            return column == 0 ? titles.get(index) : "";
        }

        @Override
        public boolean isSelected() {
            return tabs.getSelectedIndex() == index;
        }

        @Override
        public boolean setSelected(boolean selected) {
            if (selected) {
                tabs.setSelectedIndex(index);
            }
            return selected;
        }
    }
}
