package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DetailMessages.HDF_BITMAP;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_BITMAP_ON_RIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_FIXEDWIDTH;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_IMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.HDF_STRING;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_BEGINDRAG;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_BEGINTRACKW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_ENDDRAG;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_ENDTRACKW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDN_ITEMCHANGEDW;
import static dev.tappet.plugin.gui.form.DetailMessages.HDS_FILTERBAR;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ABOVE;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_BELOW;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_NOWHERE;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONDIVIDER;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONDIVOPEN;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONFILTER;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONFILTERBUTTON;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_ONHEADER;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_TOLEFT;
import static dev.tappet.plugin.gui.form.DetailMessages.HHT_TORIGHT;
import static dev.tappet.plugin.gui.form.Messages.HDF_SORTDOWN;
import static dev.tappet.plugin.gui.form.Messages.HDF_SORTUP;
import static dev.tappet.plugin.gui.form.Messages.NM_RCLICK;

import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.JTableHeader;

/** Draws a header, and tells its script what the user does with it. */
final class HeaderBar extends JTableHeader {
    static final int FILTER_HEIGHT = 22;
    private static final int GRIP = 3, FILTER_BUTTON = 20;

    /** The index of the heading before which a divider is highlighted, or -1. */
    int hotDivider = -1;

    int margin = 6;

    private final transient HeaderWidget header;
    private final transient Headings headings;
    private int pressed = -1;
    private int pressedPlace;
    private boolean tracks;

    HeaderBar(HeaderWidget header, Headings headings) {
        super(headings.table().getColumnModel());
        this.header = header;
        this.headings = headings;
        setFocusable(false);
        headings.table().setTableHeader(this);
    }

    /** Where a heading's filter is typed. It has no height unless filters are shown. */
    Rectangle filterArea(int index) {
        Rectangle cell = getHeaderRect(headings.place(index));
        int height = filterHeight();
        return new Rectangle(cell.x, cell.height - height, Math.max(0, cell.width - FILTER_BUTTON), height);
    }

    /** The {@code HHT_} flags of a point, and the index of the heading there or -1. */
    int[] hit(int x, int y) {
        int outside = (y < 0 ? HHT_ABOVE : y >= getHeight() ? HHT_BELOW : 0)
                | (x < 0 ? HHT_TOLEFT : x >= getWidth() ? HHT_TORIGHT : 0);
        int[] found = {outside == 0 ? HHT_NOWHERE : outside, -1};
        for (int index : outside == 0 ? headings.order() : new int[0]) {
            Rectangle cell = getHeaderRect(headings.place(index));
            int fromEnd = x - cell.x - cell.width;
            if (Math.abs(fromEnd) <= GRIP && (cell.width > 0 || fromEnd >= 0)) {
                found = new int[] {cell.width == 0 ? HHT_ONDIVOPEN : HHT_ONDIVIDER, index};
            } else if (found[1] < 0 && cell.contains(x, y)) {
                found = new int[] {
                    y < getHeight() - filterHeight()
                            ? HHT_ONHEADER
                            : filterArea(index).contains(x, y) ? HHT_ONFILTER : HHT_ONFILTERBUTTON,
                    index
                };
            }
        }
        return found;
    }

    /** The last divider can be gripped from beyond, too. */
    @Override
    public int columnAtPoint(Point at) {
        int beyond = at.x - getColumnModel().getTotalColumnWidth();
        return beyond >= 0 && beyond <= GRIP ? headings.count() - 1 : super.columnAtPoint(at);
    }

    /** Fits the label that Swing draws a heading with to that heading. */
    @Override
    public javax.swing.table.TableCellRenderer getDefaultRenderer() {
        return (table, value, selected, focused, row, place) -> {
            Component cell = super.getDefaultRenderer()
                    .getTableCellRendererComponent(table, value, selected, focused, row, place);
            if (cell instanceof JLabel label
                    && place >= 0
                    && getColumnModel().getColumn(place) instanceof Heading heading) {
                dress(label, heading);
            }
            return cell;
        };
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        for (int index : filterHeight() > 0 ? headings.order() : new int[0]) {
            Rectangle area = filterArea(index);
            String filter = headings.at(index).filter;
            g.setColor(new Color(Theme.LINE));
            g.fillRect(area.x, area.y, headings.width(index), 1);
            g.setColor(filter.isEmpty() ? new Color(Theme.GREYED) : getForeground());
            new Caption(
                            filter.isEmpty() ? "Enter text here" : filter,
                            SwingConstants.LEFT,
                            SwingConstants.CENTER,
                            Caption.Overflow.ELLIPSIS)
                    .paint(g, new Rectangle(area.x + 4, area.y, area.width - 4, area.height));
            int x = area.x + area.width + 5;
            int y = area.y + 6;
            g.drawPolygon(
                    new int[] {x, x + 10, x + 6, x + 6, x + 4, x + 4}, new int[] {y, y, y + 4, y + 9, y + 9, y + 4}, 6);
        }
        if (hotDivider >= 0) {
            g.setColor(new Color(Theme.ACCENT));
            g.fillRect(
                    headings.has(hotDivider)
                            ? Math.max(0, getHeaderRect(headings.place(hotDivider)).x - 1)
                            : getColumnModel().getTotalColumnWidth() - 1,
                    0,
                    2,
                    getHeight());
        }
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
        if (!isEnabled()) {
            return;
        }
        int[] hit = hit(event.getX(), event.getY());
        boolean left = SwingUtilities.isLeftMouseButton(event);
        if (event.getID() == MouseEvent.MOUSE_RELEASED && SwingUtilities.isRightMouseButton(event)) {
            header.notice(NM_RCLICK, 0, 0);
        }
        if (event.getID() == MouseEvent.MOUSE_RELEASED && left) {
            released();
        }
        super.processMouseEvent(event);
        if (event.getID() == MouseEvent.MOUSE_PRESSED && left) {
            pressed(hit[1]);
        } else if (event.getID() == MouseEvent.MOUSE_CLICKED && left && hit[1] >= 0) {
            header.clicked(hit[0], hit[1], event.getClickCount() % 2 == 0);
        }
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
        if (isEnabled()) {
            super.processMouseMotionEvent(event);
        }
        if (event.getID() == MouseEvent.MOUSE_DRAGGED && getDraggedColumn() != null && pressed >= 0 && !tracks) {
            tracks = true;
            header.tell(HDN_BEGINDRAG, pressed);
        }
    }

    /** The script's refusal comes a moment later, and takes back what has been dragged since. */
    private void pressed(int index) {
        pressed = index;
        pressedPlace = headings.place(index);
        tracks = false;
        if (getResizingColumn() instanceof Heading heading) {
            int width = heading.getWidth();
            pressed = heading.getModelIndex();
            if (heading.has(HDF_FIXEDWIDTH)) {
                setResizingColumn(null);
                return;
            }
            header.later(() -> header.ask(HDN_BEGINTRACKW, heading.getModelIndex(), 0, List.of(0L)), refusal -> {
                if (refusal != 0) {
                    setResizingColumn(null);
                    heading.resize(width);
                }
            });
        }
    }

    private void released() {
        int index = pressed;
        int place = pressedPlace;
        if (getResizingColumn() != null) {
            header.tell(HDN_ENDTRACKW, index);
            header.tell(HDN_ITEMCHANGEDW, index);
        } else if (tracks) {
            header.later(() -> header.ask(HDN_ENDDRAG, index, 0, List.of(0L)), refusal -> {
                if (refusal != 0 && headings.has(index)) {
                    headings.move(index, place);
                }
            });
        }
    }

    private void dress(JLabel label, Heading heading) {
        ImageList images = header.images();
        BufferedImage picture = heading.has(HDF_BITMAP)
                ? heading.bitmap
                : heading.has(HDF_IMAGE) ? ImageList.at(images, heading.fields.getInt("iImage")) : null;
        label.setText(heading.has(HDF_STRING) ? Ui.literal(heading.title()) : "");
        label.setHorizontalAlignment(Heading.alignment(heading.fields.getInt("fmt")));
        label.setIcon(
                heading.has(HDF_SORTUP | HDF_SORTDOWN)
                        ? new AboveTitle(new Chevron(heading.has(HDF_SORTUP)))
                        : picture == null
                                ? null
                                : heading.has(HDF_BITMAP)
                                        ? new ImageIcon(picture)
                                        : new RowIcon(null, picture, ImageList.sizeOf(images)));
        label.setHorizontalTextPosition(
                heading.has(HDF_BITMAP_ON_RIGHT) ? SwingConstants.LEADING : SwingConstants.TRAILING);
        label.setIconTextGap(picture == null ? 0 : margin);
        label.setEnabled(isEnabled());
        if (filterHeight() > 0) {
            label.setBorder(BorderFactory.createCompoundBorder(
                    label.getBorder(), BorderFactory.createEmptyBorder(0, 0, FILTER_HEIGHT, 0)));
        }
    }

    private int filterHeight() {
        return States.has(header.style(), HDS_FILTERBAR) ? FILTER_HEIGHT : 0;
    }

    /** As in Windows, an arrow takes no room from the title. */
    private record AboveTitle(Chevron arrow) implements javax.swing.Icon {
        @Override
        public void paintIcon(Component heading, Graphics graphics, int x, int y) {
            arrow.paintIcon(heading, graphics, (heading.getWidth() - arrow.getIconWidth()) / 2, 1);
        }

        @Override
        public int getIconWidth() {
            return 0;
        }

        @Override
        public int getIconHeight() {
            return 0;
        }
    }
}
