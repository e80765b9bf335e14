package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.TCHT_NOWHERE;
import static dev.tappet.plugin.gui.form.ControlMessages.TCHT_ONITEM;
import static dev.tappet.plugin.gui.form.ControlMessages.TCIF_PARAM;
import static dev.tappet.plugin.gui.form.ControlMessages.TCIF_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.TCIS_HIGHLIGHTED;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_ADJUSTRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_DELETEALLITEMS;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_GETROWCOUNT;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_HIGHLIGHTITEM;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_HITTEST;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_SETITEMSIZE;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_SETMINTABWIDTH;
import static dev.tappet.plugin.gui.form.ControlMessages.TCN_SELCHANGING;
import static dev.tappet.plugin.gui.form.DetailMessages.TCIS_BUTTONPRESSED;
import static dev.tappet.plugin.gui.form.DetailMessages.TCM_DESELECTALL;
import static dev.tappet.plugin.gui.form.DetailMessages.TCM_GETEXTENDEDSTYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.TCM_REMOVEIMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.TCM_SETEXTENDEDSTYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.TCM_SETPADDING;
import static dev.tappet.plugin.gui.form.DetailMessages.TCS_BUTTONS;
import static dev.tappet.plugin.gui.form.DetailMessages.TCS_EX_FLATSEPARATORS;
import static dev.tappet.plugin.gui.form.DetailMessages.TCS_FLATBUTTONS;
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
import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.DefaultSingleSelectionModel;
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
    private static final String LEAST_WIDTH = "JTabbedPane.minimumTabWidth";

    private final JTabbedPane tabs = new JTabbedPane();
    /** The fields of each tab's {@code TCITEMW}. */
    private final List<Structure> titles = new ArrayList<>();

    private @Nullable ImageList images;
    private int extendedStyle;
    private boolean byScript;

    public TabWidget(Widget.Spec spec) {
        super(spec);
        extendedStyle = has(TCS_FLATBUTTONS) ? TCS_EX_FLATSEPARATORS : 0;
        tabs.setOpaque(false);
        tabs.addMouseListener(Ui.onPress(event -> notice(clickCode(event), 0, 0)));
        tabs.putClientProperty("JTabbedPane.tabType", "card");
        tabs.putClientProperty("FlatLaf.style", "selectedBackground: #fcfcfc");
        tabs.addChangeListener(event -> {
            if (!byScript) {
                notice(TCN_SELCHANGE, 0, 0);
            }
        });
        tabs.setModel(new DefaultSingleSelectionModel() {
            @Override
            public void setSelectedIndex(int index) {
                if (byScript || index == getSelectedIndex()) {
                    super.setSelectedIndex(index);
                } else if (!asksFirst(
                        TCN_SELCHANGING,
                        0,
                        List.of(),
                        () -> super.setSelectedIndex(Math.min(index, tabs.getTabCount() - 1)))) {
                    notice(TCN_SELCHANGING, 0, 0);
                    super.setSelectedIndex(index);
                }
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
        tabs.putClientProperty(
                "JTabbedPane.showTabSeparators", States.has(extendedStyle, TCS_EX_FLATSEPARATORS) ? true : null);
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
        } else if (lParam instanceof int[] numbers && numbers.length > 2) {
            return measure(message, index, numbers);
        } else if (message == TCM_HIGHLIGHTITEM && exists) {
            exchange(
                    TCM_SETITEMW,
                    index,
                    new Structure("")
                            .set("mask", TCIF_STATE)
                            .set("dwStateMask", TCIS_HIGHLIGHTED)
                            .set("dwState", Values.toBoolean(lParam) ? -1 : 0));
        } else if (message == TCM_DELETEALLITEMS) {
            titles.clear();
            quietly(tabs::removeAll);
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
            case TCM_DELETEITEM, TCM_HIGHLIGHTITEM -> exists ? 1 : 0;
            case TCM_DELETEALLITEMS -> 1;
            case TCM_GETROWCOUNT -> tabs.getTabRunCount();
            case TCM_SETITEMSIZE, TCM_SETMINTABWIDTH -> {
                int size = Values.toInt(lParam);
                int former = tabs.getClientProperty(LEAST_WIDTH) instanceof Integer width ? width : 0;
                tabs.putClientProperty(LEAST_WIDTH, Math.max(0, (short) size));
                if (message == TCM_SETITEMSIZE && size >> Short.SIZE > 0) {
                    tabs.putClientProperty("JTabbedPane.tabHeight", size >> Short.SIZE);
                }
                yield former;
            }
            case TCM_GETIMAGELIST -> ImageList.handleOf(images);
            case TCM_SETIMAGELIST -> {
                long former = ImageList.handleOf(images);
                images = form.toolkit().imageListIn(lParam);
                IntStream.range(0, titles.size()).forEach(this::show);
                yield former;
            }
            default -> obey(message, index, wParam, lParam);
        };
    }

    @Override
    public List<Item> items() {
        return IntStream.range(0, titles.size()).<Item>mapToObj(Tab::new).toList();
    }

    private long obey(int message, int first, Object wParam, Object lParam) {
        int before = extendedStyle;
        switch (message) {
            case TCM_GETEXTENDEDSTYLE -> {}
            case TCM_SETEXTENDEDSTYLE -> {
                extendedStyle = first == 0 ? Values.toInt(lParam) : (before & ~first) | (Values.toInt(lParam) & first);
                applyStyle();
            }
            case TCM_SETPADDING -> {
                dev.tappet.api.desktop.Point padding = Message.point(Values.toLong(lParam));
                tabs.putClientProperty(
                        "JTabbedPane.tabInsets", new Insets(padding.y(), padding.x(), padding.y(), padding.x()));
            }
            case TCM_REMOVEIMAGE -> {
                if (images != null && first >= 0 && images.remove(first)) {
                    titles.forEach(title -> title.set(
                            "iImage",
                            title.get("iImage") == first
                                    ? -1
                                    : title.get("iImage") - (title.get("iImage") > first ? 1 : 0)));
                    IntStream.range(0, titles.size()).forEach(this::show);
                }
            }
            case TCM_DESELECTALL -> {
                if (has(TCS_BUTTONS)) {
                    quietly(() -> tabs.setSelectedIndex(first == 0 ? -1 : tabs.getSelectedIndex()));
                    IntStream.range(0, titles.size())
                            .filter(index -> index != tabs.getSelectedIndex())
                            .mapToObj(titles::get)
                            .forEach(title -> title.set("dwState", title.get("dwState") & ~TCIS_BUTTONPRESSED));
                }
            }
            default -> {
                return super.send(message, wParam, lParam);
            }
        }
        return message == TCM_GETEXTENDEDSTYLE || message == TCM_SETEXTENDEDSTYLE ? before : 0;
    }

    private int insert(int index, Structure item) {
        JPanel sheet = new JPanel();
        sheet.setBackground(new Color(0xFCFCFC));
        titles.add(index, new Structure("").setText("").set("iImage", -1));
        quietly(() -> tabs.insertTab("", null, sheet, null, index));
        exchange(TCM_SETITEMW, index, item);
        return index;
    }

    private int exchange(int message, int index, Structure item) {
        Structure own = titles.get(index);
        if (message == TCM_GETITEMW) {
            own.fields().forEach(item::set);
            item.setText(Objects.requireNonNullElse(own.text(), ""));
            return 1;
        }
        int mask = item.has("mask", TCIF_STATE) ? item.getInt("dwStateMask") : 0;
        own.set("dwState", (own.get("dwState") & ~mask) | (item.get("dwState") & mask));
        own.set("iImage", (item.has("mask", TCIF_IMAGE) ? item : own).get("iImage"));
        own.set("lParam", (item.has("mask", TCIF_PARAM) ? item : own).get("lParam"));
        own.setText(Objects.requireNonNullElse((item.has("mask", TCIF_TEXT) ? item : own).text(), ""));
        show(index);
        return 1;
    }

    private void show(int index) {
        Structure own = titles.get(index);
        BufferedImage picture = ImageList.at(images, own.getInt("iImage"));
        tabs.setTitleAt(index, Ui.literal(Caption.withoutMarks(Objects.requireNonNullElse(own.text(), ""))));
        tabs.setIconAt(index, picture == null ? null : new RowIcon(null, picture, ImageList.sizeOf(images)));
        tabs.setForegroundAt(index, own.has("dwState", TCIS_HIGHLIGHTED) ? new Color(0x0066CC) : null);
    }

    private int measure(int message, int index, int[] numbers) {
        tabs.validate();
        if (message == TCM_HITTEST) {
            int found = tabs.indexAtLocation(numbers[0], numbers[1]);
            numbers[2] = found < 0 ? TCHT_NOWHERE : TCHT_ONITEM;
            return found;
        } else if (message == TCM_ADJUSTRECT && numbers.length > 3 && tabs.getSelectedComponent() != null) {
            Rectangle sheet = tabs.getSelectedComponent().getBounds();
            int[] margins = {
                sheet.x, sheet.y, (int) sheet.getMaxX() - tabs.getWidth(), (int) sheet.getMaxY() - tabs.getHeight()
            };
            IntStream.range(0, margins.length)
                    .forEach(side -> numbers[side] += index == 0 ? margins[side] : -margins[side]);
        }
        return message == TCM_GETITEMRECT && index >= 0 && index < titles.size()
                ? copy(tabs.getBoundsAt(index), numbers)
                : 0;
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
            return column == 0 ? Objects.requireNonNullElse(titles.get(index).text(), "") : "";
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
