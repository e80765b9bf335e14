package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Item;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of a table. A tree is a table of the rows that are showing, each of which names its parent. */
record RowItem(Accessible table, int row) implements Item {
    private static final int NODE_CHILD_OF = 7;
    private static final String[] EXPANDERS = {"expand or contract", "expand", "collapse"};

    static List<Item> all(Accessible table) {
        return IntStream.range(0, table.property("Table", "NRows").number(0))
                .<Item>mapToObj(row -> new RowItem(table, row))
                .toList();
    }

    static List<Item> topLevel(Accessible table) {
        return childrenOf(table, table);
    }

    @Override
    public String text(int column) {
        Accessible cell = cell(column);
        return cell.exists() ? cell.label() : "";
    }

    /** A collapsed row tells nothing of its children, so it is expanded. */
    @Override
    public List<Item> children() {
        return cell(0).states().has(States.EXPANDABLE) && setExpanded(true) ? childrenOf(table, cell(0)) : List.of();
    }

    @Override
    public boolean isSelected() {
        return table.call("Table", "IsRowSelected", row).isTrue();
    }

    @Override
    public boolean setSelected(boolean selected) {
        return selected == isSelected()
                || table.call("Table", selected ? "AddRowSelection" : "RemoveRowSelection", row)
                        .isTrue();
    }

    @Override
    public Optional<Boolean> isChecked() {
        return checkBox().map(box -> box.states().has(States.CHECKED));
    }

    @Override
    public boolean setChecked(boolean checked) {
        return checkBox()
                .filter(box -> box.states().has(States.CHECKED) == checked || box.perform("toggle"))
                .isPresent();
    }

    @Override
    public boolean isExpanded() {
        return cell(0).states().has(States.EXPANDED);
    }

    @Override
    public boolean setExpanded(boolean expanded) {
        States states = cell(0).states();
        return !states.has(States.EXPANDABLE) || states.has(States.EXPANDED) == expanded || cell(0).perform(EXPANDERS);
    }

    private Accessible cell(int column) {
        return table.at(table.call("Table", "GetAccessibleAt", row, column).part(0));
    }

    private Optional<Accessible> checkBox() {
        return IntStream.range(0, table.property("Table", "NColumns").number(0))
                .mapToObj(this::cell)
                .filter(Accessible::exists)
                .flatMap(cell -> Stream.concat(Stream.of(cell), cell.children().stream()))
                .filter(cell -> cell.action("toggle") >= 0)
                .findFirst();
    }

    private static List<Item> childrenOf(Accessible table, Accessible parent) {
        int rows = table.property("Table", "NRows").number(0);
        List<Reply> cells = table.bus()
                .callAll(IntStream.range(0, rows)
                        .mapToObj(row -> table.request("Table", "GetAccessibleAt", row, 0))
                        .toList());
        List<Reply> relations = table.bus()
                .callAll(cells.stream()
                        .map(cell -> table.at(cell.part(0)).request("Accessible", "GetRelationSet"))
                        .toList());
        return IntStream.range(0, rows)
                .filter(row -> parentIn(table, relations.get(row)).equals(parent))
                .<Item>mapToObj(row -> new RowItem(table, row))
                .toList();
    }

    private static Accessible parentIn(Accessible table, Reply relations) {
        return relations
                .part(0)
                .parts()
                .filter(relation -> relation.number(0) == NODE_CHILD_OF)
                .map(relation -> table.at(relation.part(1).part(0)))
                .filter(Accessible::exists)
                .findFirst()
                .orElse(table);
    }
}
