package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_ICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_ARRANGE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETITEMPOSITION;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETSUBITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_ICON;
import static dev.tappet.plugin.gui.form.ControlMessages.LV_VIEW_SMALLICON;
import static dev.tappet.plugin.gui.form.DetailMessages.LVGGR_GROUP;
import static dev.tappet.plugin.gui.form.DetailMessages.LVIR_SELECTBOUNDS;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_APPROXIMATEVIEWRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_CREATEDRAGIMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETGROUPRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETITEMSPACING;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETNUMBEROFWORKAREAS;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETORIGIN;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETVIEWRECT;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETICONSPACING;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETITEMPOSITION;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETITEMPOSITION32;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETWORKAREAS;
import static dev.tappet.plugin.gui.form.DetailMessages.LVS_AUTOARRANGE;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_DOWN;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_LEFT;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_NEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_PRIOR;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_RIGHT;
import static dev.tappet.plugin.gui.form.DetailMessages.VK_UP;

import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A list view's messages about where its rows and icons are. The table must have caught up before each. */
record RowMeasures(ListViewWidget view, RowPlaces places, RowTable table, RowTiles tiles) {
    private static final Set<Integer> MESSAGES = Set.of(
            LVM_APPROXIMATEVIEWRECT,
            LVM_GETITEMSPACING,
            LVM_SETICONSPACING,
            LVM_SETITEMPOSITION,
            LVM_SETITEMPOSITION32,
            LVM_GETITEMPOSITION,
            LVM_GETITEMRECT,
            LVM_GETSUBITEMRECT,
            LVM_GETORIGIN,
            LVM_GETVIEWRECT,
            LVM_SETWORKAREAS,
            LVM_GETNUMBEROFWORKAREAS,
            LVM_CREATEDRAGIMAGE,
            LVM_GETGROUPRECT,
            LVM_ARRANGE);

    static boolean answers(int message) {
        return MESSAGES.contains(message);
    }

    int answer(int message, int first, Object lParam) {
        int[] given = lParam instanceof int[] numbers
                ? Arrays.copyOf(numbers, 4)
                : new int[] {(short) Values.toInt(lParam), Values.toInt(lParam) >> Short.SIZE, 0, 0};
        boolean hasIcons = places.shown() == tiles;
        return switch (message) {
            case LVM_GETITEMRECT -> Widget.copy(places.area(first, 0, given[0]), lParam);
            case LVM_GETSUBITEMRECT -> Widget.copy(places.area(first, given[1], given[0]), lParam);
            case LVM_GETITEMPOSITION ->
                Widget.copy(hasIcons ? tiles.iconOf(table.lineOf(first)) : places.area(first, 0, LVIR_ICON), lParam);
            case LVM_SETITEMPOSITION, LVM_SETITEMPOSITION32 ->
                hasIcons && !States.has(view.style(), LVS_AUTOARRANGE)
                        ? tiles.move(table.lineOf(first), given[0], given[1])
                        : 0;
            case LVM_ARRANGE -> tiles.arrange();
            case LVM_GETITEMSPACING -> words(tiles.cellSize(first == 0 ? LV_VIEW_ICON : LV_VIEW_SMALLICON));
            case LVM_SETICONSPACING -> {
                Dimension before = tiles.cellSize(LV_VIEW_ICON);
                tiles.setSpacing(given[0], given[1]);
                yield words(before);
            }
            case LVM_SETWORKAREAS ->
                tiles.setWorkArea(
                        first == 0
                                ? null
                                : new Rectangle(given[0], given[1], given[2] - given[0], given[3] - given[1]));
            case LVM_GETNUMBEROFWORKAREAS -> Widget.fill(lParam, tiles.hasWorkArea() ? 1 : 0);
            case LVM_GETORIGIN -> hasIcons ? Widget.copy(tiles.getVisibleRect(), lParam) : 0;
            case LVM_GETVIEWRECT -> hasIcons ? Widget.copy(tiles.extent(), lParam) : 0;
            case LVM_GETGROUPRECT -> Widget.copy(group(first, given[1] != LVGGR_GROUP), lParam);
            case LVM_CREATEDRAGIMAGE -> dragImage(first, lParam);
            default -> words(room(first < 0 ? table.getRowCount() : first, given[0], hasIcons));
        };
    }

    /** The index of the icon that is nearest to the point of an {@code LVFINDINFOW}, in its direction, or -1. */
    int nearest(Structure wanted) {
        Point from = new Point(wanted.getInt("pt.x"), wanted.getInt("pt.y"));
        Map<Integer, Point> candidates = new TreeMap<>();
        for (int line = 0; places.shown() == tiles && line < table.getRowCount(); line++) {
            Point at = Objects.requireNonNull(tiles.iconOf(line)).getLocation();
            boolean fits = switch (wanted.getInt("vkDirection")) {
                case VK_LEFT -> at.x <= from.x;
                case VK_RIGHT -> at.x >= from.x;
                case VK_UP, VK_PRIOR -> at.y <= from.y;
                case VK_DOWN, VK_NEXT -> at.y >= from.y;
                default -> true;
            };
            if (fits) {
                candidates.put(table.indexAt(line), at);
            }
        }
        return candidates.entrySet().stream()
                .min(Comparator.comparingDouble(icon -> icon.getValue().distance(from)))
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    private Dimension room(int count, int width, boolean hasIcons) {
        if (!hasIcons) {
            return new Dimension(
                    table.getColumnModel().getTotalColumnWidth(),
                    count * table.getRowHeight() + table.getTableHeader().getPreferredSize().height);
        }
        int across = Math.max(
                1,
                Math.min(
                        count,
                        (width < 0 ? places.pane().getViewport().getWidth() : width) / tiles.getFixedCellWidth()));
        return new Dimension(
                across * tiles.getFixedCellWidth(), (count + across - 1) / across * tiles.getFixedCellHeight());
    }

    private @Nullable Rectangle group(int id, boolean headingOnly) {
        Rectangle all = IntStream.range(0, view.groups().isEnabled() ? table.getRowCount() : 0)
                .filter(line -> Objects.requireNonNull(table.rowAt(line)).group() == id)
                .mapToObj(line -> table.getCellRect(line, -1, true))
                .reduce(Rectangle::union)
                .orElse(null);
        return all == null
                ? null
                : SwingUtilities.convertRectangle(
                        table,
                        new Rectangle(0, all.y, table.getWidth(), headingOnly ? RowTable.HEADING : all.height),
                        places.pane());
    }

    private int dragImage(int index, Object corner) {
        Rectangle area = places.area(index, 0, LVIR_SELECTBOUNDS);
        if (area == null) {
            return 0;
        }
        Widget.copy(area, corner);
        return (int) view.window()
                .toolkit()
                .pictureList(places.shown(), SwingUtilities.convertRectangle(places.pane(), area, places.shown()));
    }

    private static int words(Dimension size) {
        return (int) Message.words(Math.min(size.width, 0xFFFF), Math.min(size.height, 0xFFFF));
    }
}
