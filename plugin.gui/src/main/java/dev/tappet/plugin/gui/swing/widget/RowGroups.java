package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.LVGA_HEADER_CENTER;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGA_HEADER_LEFT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGA_HEADER_RIGHT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGF_ALIGN;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGF_HEADER;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGF_STATE;
import static dev.tappet.plugin.gui.form.ControlMessages.LVGS_HIDDEN;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_ENABLEGROUPVIEW;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETGROUPCOUNT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETGROUPINFO;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETGROUPINFOBYINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_HASGROUP;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_INSERTGROUP;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_ISGROUPVIEWENABLED;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_REMOVEALLGROUPS;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_REMOVEGROUP;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_SETGROUPINFO;
import static dev.tappet.plugin.gui.form.DetailMessages.LVGS_FOCUSED;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_GETFOCUSEDGROUP;

import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.api.Caption;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Theme;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.SwingConstants;

/** The groups of a list view, in their order. They are for Swing's thread. */
final class RowGroups {
    /** Its alignment is one of the {@code LVGA_HEADER_} flags. */
    record Group(int id, String title, int alignment, int state) {}

    private final List<Group> groups = new ArrayList<>();
    private boolean enabled;

    boolean isEnabled() {
        return enabled;
    }

    /** Empty for any other message. */
    OptionalLong answer(int message, int wParam, Object lParam) {
        int index = message == LVM_GETGROUPINFOBYINDEX ? (wParam < groups.size() ? wParam : -1) : indexOf(wParam);
        Structure given = lParam instanceof Structure structure ? structure : new Structure("");
        long answer = index < 0 ? -1 : wParam;
        switch (message) {
            case LVM_GETGROUPCOUNT -> answer = groups.size();
            case LVM_ISGROUPVIEWENABLED -> answer = enabled ? 1 : 0;
            case LVM_GETFOCUSEDGROUP ->
                answer = IntStream.range(0, groups.size())
                        .filter(i -> States.has(groups.get(i).state, LVGS_FOCUSED))
                        .findFirst()
                        .orElse(-1);
            case LVM_HASGROUP -> answer = index < 0 ? 0 : 1;
            case LVM_ENABLEGROUPVIEW -> {
                answer = enabled == (wParam != 0) ? 0 : 1;
                enabled = wParam != 0;
            }
            case LVM_REMOVEALLGROUPS -> {
                groups.clear();
                answer = 1;
            }
            case LVM_REMOVEGROUP -> {
                groups.removeIf(group -> group.id == wParam);
                answer = index;
            }
            case LVM_INSERTGROUP -> {
                int id = given.getInt("iGroupId");
                answer = indexOf(id) >= 0 ? -1 : wParam < 0 || wParam > groups.size() ? groups.size() : wParam;
                if (answer >= 0) {
                    groups.add((int) answer, changed(new Group(id, "", LVGA_HEADER_LEFT, 0), given));
                }
            }
            case LVM_SETGROUPINFO -> groups.replaceAll(group -> group.id == wParam ? changed(group, given) : group);
            case LVM_GETGROUPINFO, LVM_GETGROUPINFOBYINDEX -> {
                if (index >= 0) {
                    Group group = groups.get(index);
                    given.setText(group.title)
                            .set("iGroupId", group.id)
                            .set("uAlign", group.alignment)
                            .set("state", group.state);
                }
                answer = message == LVM_GETGROUPINFO ? answer : index < 0 ? 0 : 1;
            }
            default -> {
                return OptionalLong.empty();
            }
        }
        return OptionalLong.of(answer);
    }

    /** The indexes of the rows in the order in which they show. As in Windows, a row of no group does not. */
    int[] order(List<Row> rows) {
        Map<Integer, List<Integer>> members = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(index -> rows.get(index).group()));
        return groups.stream()
                .filter(group -> !States.has(group.state, LVGS_HIDDEN))
                .flatMap(group -> members.getOrDefault(group.id, List.of()).stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Draws the heading of a group. */
    void paint(Graphics g, int id, Rectangle area) {
        int index = indexOf(id);
        if (index >= 0) {
            Group group = groups.get(index);
            int across = States.has(group.alignment, LVGA_HEADER_CENTER)
                    ? SwingConstants.CENTER
                    : States.has(group.alignment, LVGA_HEADER_RIGHT) ? SwingConstants.RIGHT : SwingConstants.LEFT;
            g.setColor(new Color(0x003399));
            new Caption(group.title, across, SwingConstants.CENTER, Caption.Overflow.ELLIPSIS)
                    .paint(g, new Rectangle(area.x + 6, area.y, area.width - 12, area.height));
            g.setColor(new Color(Theme.LINE));
            g.drawLine(area.x + 4, area.y + area.height - 2, area.x + area.width - 4, area.y + area.height - 2);
        }
    }

    private static Group changed(Group group, Structure given) {
        int mask = given.has("mask", LVGF_STATE) ? given.getInt("stateMask") : 0;
        return new Group(
                group.id,
                given.has("mask", LVGF_HEADER) ? Objects.requireNonNullElse(given.text(), "") : group.title,
                given.has("mask", LVGF_ALIGN) ? given.getInt("uAlign") : group.alignment,
                (group.state & ~mask) | (given.getInt("state") & mask));
    }

    private int indexOf(int id) {
        return IntStream.range(0, groups.size())
                .filter(i -> groups.get(i).id == id)
                .findFirst()
                .orElse(-1);
    }
}
