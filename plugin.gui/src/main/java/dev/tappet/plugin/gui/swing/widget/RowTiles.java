package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVSIL_NORMAL;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_ICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_LIST;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_TILE;
import static dev.tappet.plugin.gui.form.DetailMessages.LVS_EX_BORDERSELECT;
import static dev.tappet.plugin.gui.form.Messages.LVSIL_SMALL;

import dev.tappet.api.gui.Size;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.AbstractListModel;
import javax.swing.BorderFactory;
import javax.swing.CellRendererPane;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JCheckBox;
import javax.swing.JList;
import org.jspecify.annotations.Nullable;

/** The list that shows a list view as icons, small icons, a list or tiles. It shares the table's rows and their selection. */
final class RowTiles extends JList<Object> {
    private static final int ICON_WIDTH = 76, LIST_WIDTH = 120, TILE_WIDTH = 180, ICON_TOP = 4;

    private final transient ListViewWidget view;
    private final RowTable table;
    private final JCheckBox box = new JCheckBox();
    private final CellRendererPane stamp = new CellRendererPane();

    /** The corners of the cells that the script has moved out of the grid. */
    private final transient Map<Row, Point> moved = new HashMap<>();

    private final Dimension spacing = new Dimension(-1, -1);
    private @Nullable Rectangle workArea;
    private int kind;

    RowTiles(ListViewWidget view, RowTable table) {
        this.view = view;
        this.table = table;
        setVisibleRowCount(0);
        setCellRenderer(new Tile());
        add(stamp);
    }

    /** Shows the table's rows in one of the {@code LV_VIEW_} ways. */
    void show(int newKind) {
        kind = newKind;
        if (!moved.isEmpty()) {
            moved.keySet().retainAll(new HashSet<>(view.rows().copy()));
        }
        if (getModel().getSize() != table.getRowCount()) {
            // A new model clears the selection, so that is shared only afterwards.
            setSelectionModel(new DefaultListSelectionModel());
            setModel(new Blanks(table.getRowCount()));
        }
        setSelectionModel(table.getSelectionModel());
        setFont(table.getFont());
        setBackground(table.getBackground());
        setForeground(table.getForeground());
        setLayoutOrientation(kind == LV_VIEW_LIST ? VERTICAL_WRAP : HORIZONTAL_WRAP);
        setFixedCellWidth(cellSize(kind).width);
        setFixedCellHeight(cellSize(kind).height);
        setBorder(
                workArea == null
                        ? null
                        : BorderFactory.createEmptyBorder(
                                workArea.y,
                                workArea.x,
                                0,
                                Math.max(0, view.outer().getWidth() - workArea.x - workArea.width - 4)));
        revalidate();
        repaint();
    }

    Dimension cellSize(int ofKind) {
        Size picture = ImageList.sizeOf(view.images(isLarge(ofKind) ? LVSIL_NORMAL : LVSIL_SMALL));
        int line = getFontMetrics(table.getFont()).getHeight();
        if (ofKind == LV_VIEW_ICON) {
            return new Dimension(
                    spacing.width > 0 ? spacing.width : Math.max(ICON_WIDTH, picture.width() + 12),
                    spacing.height > 0 ? spacing.height : picture.height() + line + 14);
        }
        return new Dimension(
                ofKind == LV_VIEW_TILE ? TILE_WIDTH : Math.max(LIST_WIDTH, table.widthOfCells(0)),
                Math.max(picture.height(), line) + 2);
    }

    /** For large icons. 0 leaves a measure as it is, and -1 is the usual one. */
    void setSpacing(int across, int down) {
        spacing.setSize(across == 0 ? spacing.width : across, down == 0 ? spacing.height : down);
        view.refresh();
    }

    int setWorkArea(@Nullable Rectangle area) {
        workArea = area;
        view.refresh();
        return 1;
    }

    boolean hasWorkArea() {
        return workArea != null;
    }

    /** Puts a line's icon at a point, and returns 1, or 0 if there is none. */
    int move(int line, int x, int y) {
        Row row = table.rowAt(line);
        if (row == null || kind == LV_VIEW_LIST) {
            return 0;
        }
        moved.put(row, new Point(x - iconOffset().x, y - iconOffset().y));
        view.refresh();
        return 1;
    }

    int arrange() {
        moved.clear();
        view.refresh();
        return 1;
    }

    /** A rectangle whose corner is that of a line's icon. */
    @Nullable
    Rectangle iconOf(int line) {
        Rectangle cell = getCellBounds(line, line);
        if (cell != null) {
            cell.translate(iconOffset().x, iconOffset().y);
        }
        return cell;
    }

    /** What all cells take. */
    Rectangle extent() {
        return IntStream.range(0, getModel().getSize())
                .mapToObj(line -> getCellBounds(line, line))
                .reduce(Rectangle::union)
                .orElseGet(Rectangle::new);
    }

    /** The line at a point, or -1. */
    int lineAt(Point at) {
        int line = locationToIndex(at);
        return line >= 0 && getCellBounds(line, line).contains(at) ? line : -1;
    }

    @Override
    public Rectangle getCellBounds(int first, int last) {
        Point corner = isScattered() && first == last ? moved.get(table.rowAt(first)) : null;
        return corner == null
                ? super.getCellBounds(first, last)
                : new Rectangle(corner.x, corner.y, getFixedCellWidth(), getFixedCellHeight());
    }

    @Override
    public int locationToIndex(Point at) {
        return isScattered()
                ? IntStream.range(0, getModel().getSize())
                        .filter(line -> getCellBounds(line, line).contains(at))
                        .max()
                        .orElse(-1)
                : super.locationToIndex(at);
    }

    @Override
    public Dimension getPreferredSize() {
        Rectangle all = isScattered() ? extent() : null;
        return all == null ? super.getPreferredSize() : new Dimension(all.x + all.width, all.y + all.height);
    }

    /** Swing would fit the grid to a new size only when it paints that itself. */
    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean changes = width != getWidth();
        super.setBounds(x, y, width, height);
        if (changes) {
            firePropertyChange("visibleRowCount", -1, 0);
        }
    }

    @Override
    public void setSelectionInterval(int anchor, int lead) {
        if (!RowClicks.keepsSelection(isSelectedIndex(lead))) {
            super.setSelectionInterval(anchor, lead);
        }
    }

    @Override
    protected void paintComponent(Graphics g) {
        if (!view.looks().paintBackdrop(g, this)) {
            g.setColor(getBackground());
            g.fillRect(0, 0, getWidth(), getHeight());
        }
        for (int line = 0; isScattered() && line < getModel().getSize(); line++) {
            Rectangle cell = getCellBounds(line, line);
            if (g.hitClip(cell.x, cell.y, cell.width, cell.height)) {
                stamp.paintComponent(
                        g,
                        getCellRenderer().getListCellRendererComponent(this, "", line, isSelectedIndex(line), false),
                        this,
                        cell);
            }
        }
        if (!isScattered()) {
            getUI().paint(g, this);
        }
        Rectangle seen = getVisibleRect();
        view.painting(getFirstVisibleIndex(), locationToIndex(new Point(seen.x + seen.width, seen.y + seen.height)));
    }

    private boolean isScattered() {
        return !moved.isEmpty() && kind != LV_VIEW_LIST;
    }

    private Point iconOffset() {
        return kind == LV_VIEW_ICON
                ? new Point(
                        (getFixedCellWidth()
                                        - ImageList.sizeOf(view.images(LVSIL_NORMAL))
                                                .width())
                                / 2,
                        ICON_TOP)
                : new Point();
    }

    private static boolean isLarge(int kind) {
        return kind == LV_VIEW_ICON || kind == LV_VIEW_TILE;
    }

    private static final class Blanks extends AbstractListModel<Object> {
        private final int size;

        Blanks(int size) {
            this.size = size;
        }

        @Override
        public int getSize() {
            return size;
        }

        @Override
        public Object getElementAt(int index) {
            return "";
        }
    }

    private final class Tile extends DefaultListCellRenderer {
        @Override
        public Component getListCellRendererComponent(
                JList<?> list, Object value, int line, boolean selected, boolean focused) {
            Row row = table.rowAt(line);
            boolean outlined = selected && view.isListed(LVS_EX_BORDERSELECT);
            super.getListCellRendererComponent(
                    list, row == null ? "" : Ui.literal(row.text(0)), line, selected && !outlined, false);
            setIcon(row == null ? null : view.icon(row, 0, box, isLarge(kind) ? LVSIL_NORMAL : LVSIL_SMALL));
            setHorizontalAlignment(kind == LV_VIEW_ICON ? CENTER : LEFT);
            setIconTextGap(kind == LV_VIEW_ICON && spacing.height > 0 ? 0 : 4);
            setVerticalAlignment(kind == LV_VIEW_ICON ? TOP : CENTER);
            setHorizontalTextPosition(kind == LV_VIEW_ICON ? CENTER : TRAILING);
            setVerticalTextPosition(kind == LV_VIEW_ICON ? BOTTOM : CENTER);
            if (kind == LV_VIEW_ICON) {
                setBorder(BorderFactory.createCompoundBorder(
                        outlined
                                ? BorderFactory.createLineBorder(view.looks().outline(), 2)
                                : BorderFactory.createEmptyBorder(2, 0, 0, 0),
                        BorderFactory.createEmptyBorder(ICON_TOP - 2, 0, 0, 0)));
            } else if (outlined) {
                setBorder(BorderFactory.createLineBorder(view.looks().outline()));
            }
            return this;
        }
    }
}
