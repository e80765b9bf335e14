package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.widget.ListViewWidget;
import dev.tappet.plugin.gui.widget.Row;
import dev.tappet.plugin.gui.widget.Rows;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiListView.au3: the rows. These run on the script's thread, and never wait for Swing's. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RowFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiListView.au3";
    private static final int MOST_COLUMNS = 4096;
    static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");

    @Activate
    public RowFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlListView_AddItem", include = INCLUDE, doc = "Adds a row, and returns its index or -1.")
    public long addItem(
            ScriptContext context,
            Object control,
            String text,
            @Default("-1") int image,
            @Default("0") long parameter) {
        return insertItem(context, control, text, -1, image, parameter);
    }

    @Builtin(
            name = "_GUICtrlListView_InsertItem",
            include = INCLUDE,
            doc = "Inserts a row, and returns its index or -1.")
    public long insertItem(
            ScriptContext context,
            Object control,
            String text,
            @Default("-1") int index,
            @Default("-1") int image,
            @Default("0") long parameter) {
        if (!(gui(context).widget(control) instanceof ListViewWidget view)) {
            return -1;
        }
        Row row = new Row(view, List.of(text));
        row.setImage(image);
        row.setParameter(parameter);
        return view.add(index, row);
    }

    @Builtin(
            name = "_GUICtrlListView_AddArray",
            include = INCLUDE,
            doc = "Adds a row for each row of a two-dimensional array.")
    public int addArray(ScriptContext context, Object control, Object rows) {
        if (gui(context).widget(control) instanceof ListViewWidget view
                && rows instanceof ScriptArray array
                && array.dimensions() == 2) {
            int width = array.bound(1);
            for (int i = 0; i < array.bound(0); i++) {
                view.add(
                        -1,
                        new Row(
                                view,
                                array.asList().subList(i * width, (i + 1) * width).stream()
                                        .map(Values::toText)
                                        .toList()));
            }
        }
        return 0;
    }

    @Builtin(
            name = "_GUICtrlListView_AddSubItem",
            include = INCLUDE,
            doc = "Sets the text of a cell, and returns whether that exists.")
    @Support(level = PARTIAL, lacks = "Only the first column shows a picture. " + OWN_ONLY)
    public boolean addSubItem(
            ScriptContext context, Object control, int index, String text, int column, @Default("-1") int image) {
        return setItemText(context, control, index, text, column);
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemText",
            include = INCLUDE,
            doc = "Sets the text of a cell, or for column -1 of a whole row from texts joined by |.")
    public boolean setItemText(
            ScriptContext context, Object control, int index, String text, @Default("0") int column) {
        return changeRows(context, control, index, false, row -> {
            List<String> texts = column == -1 ? Widget.split(text, gui(context).separator()) : List.of(text);
            for (int i = 0; i < texts.size() && Math.max(0, column) + i < MOST_COLUMNS; i++) {
                row.setCell(Math.max(0, column) + i, texts.get(i));
            }
        });
    }

    @Builtin(name = "_GUICtrlListView_GetItemText", include = INCLUDE, doc = "Returns the text of a cell.")
    public String getItemText(ScriptContext context, Object control, int index, @Default("0") int column) {
        return row(context, control, index).map(row -> row.text(column)).orElse("");
    }

    @Builtin(
            name = "_GUICtrlListView_GetItemTextArray",
            include = INCLUDE,
            doc = "Returns the number of a row's cells and their texts. An index of -1 means the selected row.")
    public ScriptArray getItemTextArray(ScriptContext context, Object control, @Default("-1") int index) {
        List<String> cells = cells(context, control, index);
        return counted(cells.size(), cells.stream());
    }

    @Builtin(
            name = "_GUICtrlListView_GetItemTextString",
            include = INCLUDE,
            doc = "Returns a row's texts joined by |. An index of -1 means the selected row.")
    public String getItemTextString(ScriptContext context, Object control, @Default("-1") int index) {
        return String.join(gui(context).separator(), cells(context, control, index));
    }

    @Builtin(name = "_GUICtrlListView_GetItemCount", include = INCLUDE, doc = "Returns the number of rows.")
    public long getItemCount(ScriptContext context, Object control) {
        return rows(context, control).map(Rows::size).orElse(0);
    }

    @Builtin(name = "_GUICtrlListView_DeleteAllItems", include = INCLUDE, doc = "Deletes every row.")
    public boolean deleteAllItems(ScriptContext context, Object control) {
        return delete(context, control, row -> true);
    }

    @Builtin(
            name = "_GUICtrlListView_DeleteItem",
            include = INCLUDE,
            doc = "Deletes a row, and returns whether there was one.")
    public boolean deleteItem(ScriptContext context, Object control, int index) {
        return changeRows(context, control, index, false, Widget::delete);
    }

    @Builtin(name = "_GUICtrlListView_DeleteItemsSelected", include = INCLUDE, doc = "Deletes the selected rows.")
    public boolean deleteItemsSelected(ScriptContext context, Object control) {
        return delete(context, control, Row::isSelected);
    }

    @Builtin(name = "_GUICtrlListView_GetItemSelected", include = INCLUDE, doc = "Returns whether a row is selected.")
    public boolean getItemSelected(ScriptContext context, Object control, int index) {
        return row(context, control, index).filter(Row::isSelected).isPresent();
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemSelected",
            include = INCLUDE,
            doc = "Selects or deselects a row, or for -1 all.")
    @Support(level = PARTIAL, lacks = "It cannot give a row the focus. " + OWN_ONLY)
    public boolean setItemSelected(
            ScriptContext context,
            Object control,
            int index,
            @Default("True") boolean selected,
            @Default("False") boolean focused) {
        return changeRows(context, control, index, true, row -> row.setSelected(selected));
    }

    @Builtin(
            name = "_GUICtrlListView_GetSelectedCount",
            include = INCLUDE,
            doc = "Returns the number of selected rows.")
    public long getSelectedCount(ScriptContext context, Object control) {
        return selected(context, control).length;
    }

    @Builtin(
            name = "_GUICtrlListView_GetSelectedIndices",
            include = INCLUDE,
            doc = "Returns the indexes of the selected rows, joined by | or as an array that starts with their number.")
    public Object getSelectedIndices(ScriptContext context, Object control, @Default("False") boolean asArray) {
        int[] selected = selected(context, control);
        return asArray
                ? counted(
                        selected.length, Arrays.stream(selected).asLongStream().boxed())
                : Arrays.stream(selected).mapToObj(Integer::toString).collect(Collectors.joining("|"));
    }

    @Builtin(
            name = "_GUICtrlListView_GetSelectionMark",
            include = INCLUDE,
            doc = "Returns the index of the first selected row, or -1.")
    public long getSelectionMark(ScriptContext context, Object control) {
        return next(context, control, -1, Row::isSelected);
    }

    @Builtin(
            name = "_GUICtrlListView_GetNextItem",
            include = INCLUDE,
            doc = "Returns the index of the next selected row, or with state 0 of the next row, or -1.")
    @Support(level = PARTIAL, lacks = "It searches only downwards, and takes every state to mean selected. " + OWN_ONLY)
    public long getNextItem(
            ScriptContext context,
            Object control,
            @Default("-1") int start,
            @Default("0") int search,
            @Default("8") int state) {
        return next(context, control, start, row -> state == 0 || row.isSelected());
    }

    @Builtin(name = "_GUICtrlListView_GetItemChecked", include = INCLUDE, doc = "Returns whether a row is checked.")
    public boolean getItemChecked(ScriptContext context, Object control, int index) {
        return row(context, control, index).flatMap(Row::isChecked).orElse(false);
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemChecked",
            include = INCLUDE,
            doc = "Checks or unchecks a row, or for -1 all.")
    public boolean setItemChecked(ScriptContext context, Object control, int index, @Default("True") boolean checked) {
        return changeRows(context, control, index, true, row -> row.setChecked(checked));
    }

    @Builtin(
            name = "_GUICtrlListView_GetItemParam",
            include = INCLUDE,
            doc = "Returns the number attached to a row, which for one from GUICtrlCreateListViewItem is its id.")
    public long getItemParam(ScriptContext context, Object control, int index) {
        return row(context, control, index).map(Row::parameter).orElse(0L);
    }

    @Builtin(name = "_GUICtrlListView_SetItemParam", include = INCLUDE, doc = "Attaches a number to a row.")
    public boolean setItemParam(ScriptContext context, Object control, int index, long parameter) {
        return changeRows(context, control, index, false, row -> row.setParameter(parameter));
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemImage",
            include = INCLUDE,
            doc = "Gives a row a picture from the image list.")
    @Support(level = PARTIAL, lacks = "Only the first column shows a picture. " + OWN_ONLY)
    public boolean setItemImage(ScriptContext context, Object control, int index, int image, @Default("0") int column) {
        return column == 0 && changeRows(context, control, index, false, row -> row.setImage(image));
    }

    @Builtin(
            name = "_GUICtrlListView_FindText",
            include = INCLUDE,
            doc = "Returns the index of the next row whose first cell starts with a text, or -1.")
    public long findText(
            ScriptContext context,
            Object control,
            String text,
            @Default("-1") int start,
            @Default("True") boolean partly,
            @Default("True") boolean wraps) {
        Predicate<Row> test = row -> partly
                ? row.text(0).regionMatches(true, 0, text, 0, text.length())
                : row.text(0).equalsIgnoreCase(text);
        int found = next(context, control, start, test);
        return found < 0 && wraps ? next(context, control, -1, test) : found;
    }

    @Builtin(
            name = "_GUICtrlListView_FindInText",
            include = INCLUDE,
            doc = "Returns the index of the next row in which any cell holds a text, or -1.")
    public int findInText(
            ScriptContext context,
            Object control,
            String text,
            @Default("-1") int start,
            @Default("True") boolean wraps,
            @Default("False") boolean backwards) {
        List<Row> all = rows(context, control).map(Rows::copy).orElse(List.of());
        String wanted = text.toLowerCase(Locale.ROOT);
        int from = backwards && start < 0 ? all.size() : start;
        for (int i = 1; i <= all.size(); i++) {
            int index = from + (backwards ? -i : i);
            int wrapped = Math.floorMod(index, all.size());
            if ((wraps || index == wrapped)
                    && all.get(wrapped).cells().stream()
                            .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(wanted))) {
                return wrapped;
            }
        }
        return -1;
    }

    @Builtin(
            name = "_GUICtrlListView_SimpleSort",
            include = INCLUDE,
            doc =
                    "Sorts by a column. The direction is a variable, or an array with one for each column, and is then reversed.")
    public int simpleSort(
            ScriptContext context,
            Object control,
            dev.tappet.api.value.Reference descending,
            int column,
            @Default("True") boolean toggles) {
        boolean perColumn = descending.get() instanceof ScriptArray all && all.hasIndex(column);
        boolean down = Values.toBoolean(perColumn ? ((ScriptArray) descending.get()).get(column) : descending.get());
        rows(context, control).ifPresent(rows -> rows.sort(order(column, down)));
        if (toggles && perColumn) {
            ((ScriptArray) descending.getForUpdate()).set(column, !down);
        } else if (toggles) {
            descending.set(!down);
        }
        return 0;
    }

    /** Numbers go by their values, before all text. */
    private static Comparator<Row> order(int column, boolean descending) {
        Comparator<String> texts = Comparator.<String>comparingDouble(
                        text -> NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.POSITIVE_INFINITY)
                .thenComparing(String.CASE_INSENSITIVE_ORDER);
        return Comparator.comparing(row -> row.text(column), descending ? texts.reversed() : texts);
    }

    private Optional<Rows> rows(ScriptContext context, Object control) {
        return gui(context).widget(control) instanceof ListViewWidget view
                ? Optional.of(view.rows())
                : Optional.empty();
    }

    private Optional<Row> row(ScriptContext context, Object control, int index) {
        return rows(context, control).flatMap(rows -> rows.at(index));
    }

    private List<String> cells(ScriptContext context, Object control, int index) {
        return row(context, control, index == -1 ? next(context, control, -1, Row::isSelected) : index)
                .map(Row::cells)
                .orElseGet(() -> Collections.nCopies(
                        gui(context).widget(control) instanceof ListViewWidget view ? view.columns() : 1, ""));
    }

    private int[] selected(ScriptContext context, Object control) {
        return rows(context, control).map(Rows::selected).orElse(new int[0]);
    }

    private int next(ScriptContext context, Object control, int after, Predicate<Row> test) {
        return rows(context, control).map(rows -> rows.next(after, test)).orElse(-1);
    }

    private boolean delete(ScriptContext context, Object control, Predicate<Row> test) {
        Optional<Rows> rows = rows(context, control);
        rows.ifPresent(found -> found.delete(test));
        return rows.isPresent();
    }

    private boolean changeRows(
            ScriptContext context, Object control, int index, boolean allowsAll, Consumer<Row> change) {
        Optional<List<Row>> chosen = index == -1 && allowsAll
                ? rows(context, control).map(Rows::copy)
                : row(context, control, index).map(List::of);
        chosen.ifPresent(found -> found.forEach(change));
        return chosen.isPresent();
    }
}
