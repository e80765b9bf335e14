package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.desktop.Point;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of a table. A tree is a table of the rows that are showing, each of which names its parent or is indented. */
record RowItem(Site site, Accessible table, int row) implements Item {
    private static final int NODE_CHILD_OF = 7;
    private static final int TO_EXPANDER = 10;
    private static final String[] EXPANDERS = {"expand or contract", "expand", "collapse"};

    static List<Item> all(Site site, Accessible table) {
        int rows = rows(table);
        // A spreadsheet has a million.
        return new AbstractList<>() {
            @Override
            public Item get(int row) {
                return new RowItem(site, table, Objects.checkIndex(row, rows));
            }

            @Override
            public int size() {
                return rows;
            }
        };
    }

    /** The rows of a tree that lie directly under one row, or with -1 its top level. */
    static List<Item> under(Site site, Accessible table, int parent) {
        List<Accessible> cells = table
                .program()
                .callAll(IntStream.range(0, rows(table))
                        .mapToObj(row -> table.request("Table", "GetAccessibleAt", row, 0))
                        .toList())
                .stream()
                .map(cell -> table.at(cell.part(0)))
                .toList();
        return (site.toolkit() == Toolkit.QT ? byIndent(table, cells, parent) : byRelation(table, cells, parent))
                .<Item>mapToObj(row -> new RowItem(site, table, row))
                .toList();
    }

    @Override
    public String text(int column) {
        Accessible cell = cell(column);
        // A spreadsheet names a cell after its address.
        return !cell.exists() ? "" : cell.has("Text") && !site.toolkit().isBrowser() ? cell.contents() : cell.label();
    }

    /** A collapsed row tells nothing of its children, so it is expanded. */
    @Override
    public List<Item> children() {
        return cell(0).is(States.EXPANDABLE) && setExpanded(true) ? under(site, table, row) : List.of();
    }

    @Override
    public boolean isSelected() {
        return switch (site.toolkit()) {
            case QT -> cell(0).is(States.SELECTED);
            case CHROMIUM, GECKO -> cell(0).parent().is(States.SELECTED) || cell(0).is(States.SELECTED);
            default -> table.call("Table", "IsRowSelected", row).isTrue();
        };
    }

    @Override
    public boolean setSelected(boolean selected) {
        BooleanSupplier request = () -> table.call("Table", selected ? "AddRowSelection" : "RemoveRowSelection", row)
                .isTrue();
        BooleanSupplier click =
                () -> (table.role() == Roles.TABLE || !selected) ? site.clickWithControl(cell(0)) : site.click(cell(0));
        BooleanSupplier goal = () -> isSelected() == selected;
        return switch (site.toolkit()) {
            // Only a click makes it the current row too, which is what programs read.
            case QT ->
                selected
                        ? Outcome.reach(
                                goal,
                                click,
                                () -> table.role() == Roles.TREE && site.focus(table) && site.walkTo(row, goal),
                                request)
                        : Outcome.reach(goal, request, click);
            case CHROMIUM, GECKO -> Outcome.reach(goal, () -> cell(0).parent().perform("click", "select"), click);
            case SWING -> Outcome.reach(goal, click);
            default -> Outcome.reach(goal, request);
        };
    }

    @Override
    public Optional<Boolean> isChecked() {
        return checkBox().map(box -> box.is(States.CHECKED));
    }

    @Override
    public boolean setChecked(boolean checked) {
        return checkBox()
                .filter(box -> Outcome.reach(
                        () -> isChecked().orElse(checked) == checked,
                        () -> site.toolkit() == Toolkit.QT
                                ? setSelected(true) && site.press(new Key.Symbol(' '))
                                : box.perform("toggle")))
                .isPresent();
    }

    @Override
    public boolean isExpanded() {
        return cell(0).is(States.EXPANDED);
    }

    @Override
    public boolean setExpanded(boolean expanded) {
        return !cell(0).is(States.EXPANDABLE)
                || Outcome.reach(
                        () -> isExpanded() == expanded,
                        () -> cell(0).perform(EXPANDERS),
                        () -> site.toolkit() == Toolkit.QT
                                && site.click(
                                        cell(0),
                                        area -> new Point(
                                                area.x() - TO_EXPANDER,
                                                area.centre().y())),
                        () -> setSelected(true) && site.press(expanded ? NamedKey.RIGHT : NamedKey.LEFT));
    }

    private Accessible cell(int column) {
        return table.at(table.call("Table", "GetAccessibleAt", row, column).part(0));
    }

    /** In Qt the action "toggle" selects a cell. */
    private Optional<Accessible> checkBox() {
        return IntStream.range(0, table.property("Table", "NColumns").number(0))
                .mapToObj(this::cell)
                .filter(Accessible::exists)
                .flatMap(cell -> Stream.concat(Stream.of(cell), cell.children().stream()))
                .filter(cell -> site.toolkit() == Toolkit.QT
                        ? cell.is(States.CHECKABLE) || cell.is(States.CHECKED)
                        : cell.action("toggle") >= 0)
                .findFirst();
    }

    private static int rows(Accessible table) {
        return table.property("Table", "NRows").number(0);
    }

    private static IntStream byRelation(Accessible table, List<Accessible> cells, int parent) {
        List<Reply> relations = table.program()
                .callAll(cells.stream()
                        .map(cell -> cell.request("Accessible", "GetRelationSet"))
                        .toList());
        Accessible wanted = parent < 0 || parent >= cells.size() ? table : cells.get(parent);
        return IntStream.range(0, cells.size())
                .filter(row -> table.related(relations.get(row), NODE_CHILD_OF)
                        .orElse(table)
                        .equals(wanted));
    }

    private static IntStream byIndent(Accessible table, List<Accessible> cells, int parent) {
        int[] indents = table
                .program()
                .callAll(cells.stream().map(Placement::request).toList())
                .stream()
                .mapToInt(extents -> Placement.areaIn(extents).x())
                .toArray();
        return IntStream.range(parent + 1, indents.length)
                .takeWhile(row -> parent < 0 || indents[row] > indents[parent])
                .filter(row -> indents[row] == indents[parent + 1]);
    }
}
