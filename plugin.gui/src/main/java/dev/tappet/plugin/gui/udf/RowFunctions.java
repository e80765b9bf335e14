package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.Messages.LVIS_FOCUSED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.LVM_DELETEALLITEMS;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETITEMSTATE;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETNEXTITEM;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETSELECTEDCOUNT;
import static dev.tappet.plugin.gui.form.Messages.LVM_GETSELECTIONMARK;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ListItems;
import dev.tappet.plugin.gui.control.ListViewControl;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiListView.au3: the rows. None of these waits for a toolkit's thread. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class RowFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiListView.au3";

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
        ListItems rows = rows(context, control);
        return rows.target().exists() ? rows.insert(index, List.of(text), image, parameter) : -1;
    }

    @Builtin(
            name = "_GUICtrlListView_AddArray",
            include = INCLUDE,
            doc = "Adds a row for each row of a two-dimensional array.")
    public int addArray(ScriptContext context, Object control, Object rows) {
        if (rows instanceof ScriptArray array && array.dimensions() == 2) {
            int width = array.bound(1);
            for (int i = 0; i < array.bound(0); i++) {
                rows(context, control)
                        .insert(
                                -1,
                                array.asList().subList(i * width, (i + 1) * width).stream()
                                        .map(Values::toText)
                                        .toList(),
                                -1,
                                0);
            }
        }
        return 0;
    }

    @Builtin(
            name = "_GUICtrlListView_AddSubItem",
            include = INCLUDE,
            doc = "Sets the text of a cell, and returns whether that exists.")
    public boolean addSubItem(
            ScriptContext context, Object control, int index, String text, int column, @Default("-1") int image) {
        if (image >= 0) {
            setItemImage(context, control, index, image, column);
        }
        return setItemText(context, control, index, text, column);
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemText",
            include = INCLUDE,
            doc = "Sets the text of a cell, or for column -1 of a whole row from texts joined by |.")
    public boolean setItemText(
            ScriptContext context, Object control, int index, String text, @Default("0") int column) {
        ListItems rows = rows(context, control);
        List<String> texts = column == -1 ? Element.split(text, gui(context).separator()) : List.of(text);
        for (int i = 1; i < texts.size(); i++) {
            rows.setText(index, i, texts.get(i));
        }
        return rows.setText(index, Math.max(0, column), texts.get(0));
    }

    @Builtin(name = "_GUICtrlListView_GetItemText", include = INCLUDE, doc = "Returns the text of a cell.")
    public String getItemText(ScriptContext context, Object control, int index, @Default("0") int column) {
        return rows(context, control).text(index, column);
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
        return rows(context, control).count();
    }

    @Builtin(name = "_GUICtrlListView_DeleteAllItems", include = INCLUDE, doc = "Deletes every row.")
    public boolean deleteAllItems(ScriptContext context, Object control) {
        if (gui(context).element(control) instanceof ListViewControl view) {
            view.forgetRows();
        }
        return send(context, control, LVM_DELETEALLITEMS, 0, 0) != 0;
    }

    @Builtin(
            name = "_GUICtrlListView_DeleteItem",
            include = INCLUDE,
            doc = "Deletes a row, and returns whether there was one.")
    public boolean deleteItem(ScriptContext context, Object control, int index) {
        return rows(context, control).delete(gui(context), index);
    }

    @Builtin(name = "_GUICtrlListView_DeleteItemsSelected", include = INCLUDE, doc = "Deletes the selected rows.")
    public boolean deleteItemsSelected(ScriptContext context, Object control) {
        ListItems rows = rows(context, control);
        int[] selected = rows.selected();
        for (int i = selected.length - 1; i >= 0; i--) {
            rows.delete(gui(context), selected[i]);
        }
        return rows.target().exists();
    }

    @Builtin(name = "_GUICtrlListView_GetItemSelected", include = INCLUDE, doc = "Returns whether a row is selected.")
    public boolean getItemSelected(ScriptContext context, Object control, int index) {
        return send(context, control, LVM_GETITEMSTATE, index, LVIS_SELECTED) != 0;
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemSelected",
            include = INCLUDE,
            doc = "Selects or deselects a row, or for -1 all.")
    public boolean setItemSelected(
            ScriptContext context,
            Object control,
            int index,
            @Default("True") boolean selected,
            @Default("False") boolean focused) {
        return rows(context, control)
                .setState(
                        index,
                        LVIS_SELECTED | LVIS_FOCUSED,
                        (selected ? LVIS_SELECTED : 0) | (focused && index >= 0 ? LVIS_FOCUSED : 0));
    }

    @Builtin(
            name = "_GUICtrlListView_GetSelectedCount",
            include = INCLUDE,
            doc = "Returns the number of selected rows.")
    public long getSelectedCount(ScriptContext context, Object control) {
        return send(context, control, LVM_GETSELECTEDCOUNT, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlListView_GetSelectedIndices",
            include = INCLUDE,
            doc = "Returns the indexes of the selected rows, joined by | or as an array that starts with their number.")
    public Object getSelectedIndices(ScriptContext context, Object control, @Default("False") boolean asArray) {
        int[] selected = rows(context, control).selected();
        return asArray
                ? counted(
                        selected.length, Arrays.stream(selected).asLongStream().boxed())
                : Arrays.stream(selected).mapToObj(Integer::toString).collect(Collectors.joining("|"));
    }

    @Builtin(
            name = "_GUICtrlListView_GetSelectionMark",
            include = INCLUDE,
            doc = "Returns the index of the row at which the selection starts, or -1.")
    public long getSelectionMark(ScriptContext context, Object control) {
        return target(context, control).exists() ? send(context, control, LVM_GETSELECTIONMARK, 0, 0) : -1;
    }

    @Builtin(
            name = "_GUICtrlListView_GetNextItem",
            include = INCLUDE,
            doc = "Returns the index of the next selected row, or with state 0 of the next row, or -1.")
    @Support(level = PARTIAL, on = LINUX, lacks = "It does not search sideways. " + OWN_ONLY)
    public long getNextItem(
            ScriptContext context,
            Object control,
            @Default("-1") int start,
            @Default("0") int search,
            @Default("8") int state) {
        // The states that a script adds up are cut, drop target, focused and selected.
        int flags = (state & 3) << 2 | (state >> 2 & 3) | (search <= 0 || search > 4 ? 0 : 0x80 << search);
        return target(context, control).exists() ? send(context, control, LVM_GETNEXTITEM, start, flags) : -1;
    }

    @Builtin(name = "_GUICtrlListView_GetItemChecked", include = INCLUDE, doc = "Returns whether a row is checked.")
    public boolean getItemChecked(ScriptContext context, Object control, int index) {
        return rows(context, control).isChecked(index);
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemChecked",
            include = INCLUDE,
            doc = "Checks or unchecks a row, or for -1 all.")
    public boolean setItemChecked(ScriptContext context, Object control, int index, @Default("True") boolean checked) {
        return rows(context, control).setChecked(index, checked);
    }

    @Builtin(
            name = "_GUICtrlListView_GetItemParam",
            include = INCLUDE,
            doc = "Returns the number attached to a row, which for one from GUICtrlCreateListViewItem is its id.")
    public long getItemParam(ScriptContext context, Object control, int index) {
        return rows(context, control).parameter(index);
    }

    @Builtin(name = "_GUICtrlListView_SetItemParam", include = INCLUDE, doc = "Attaches a number to a row.")
    public boolean setItemParam(ScriptContext context, Object control, int index, long parameter) {
        return rows(context, control).setParameter(index, parameter);
    }

    @Builtin(
            name = "_GUICtrlListView_SetItemImage",
            include = INCLUDE,
            doc = "Gives a row a picture from the image list.")
    public boolean setItemImage(ScriptContext context, Object control, int index, int image, @Default("0") int column) {
        return rows(context, control).setImage(index, column, image);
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
        ListItems rows = rows(context, control);
        return search(rows.count(), start, wraps, false, index -> {
            String first = rows.text(index, 0);
            return partly ? first.regionMatches(true, 0, text, 0, text.length()) : first.equalsIgnoreCase(text);
        });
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
        ListItems rows = rows(context, control);
        String wanted = text.toLowerCase(Locale.ROOT);
        return search(
                rows.count(),
                start,
                wraps,
                backwards,
                index -> rows.cells(index).stream()
                        .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(wanted)));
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
        ListItems rows = rows(context, control);
        rows.sort(Comparator.comparing(rows.column(column)::get, order(down)));
        if (toggles && perColumn) {
            ((ScriptArray) descending.getForUpdate()).set(column, !down);
        } else if (toggles) {
            descending.set(!down);
        }
        return 0;
    }

    /** Numbers go by their values, before all text. */
    private static Comparator<String> order(boolean descending) {
        Comparator<String> texts = Comparator.<String>comparingDouble(
                        text -> NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.POSITIVE_INFINITY)
                .thenComparing(String.CASE_INSENSITIVE_ORDER);
        return descending ? texts.reversed() : texts;
    }

    private List<String> cells(ScriptContext context, Object control, int index) {
        ListItems rows = rows(context, control);
        return rows.target().exists() ? rows.cells(index == -1 ? rows.nextSelected(-1) : index) : List.of("");
    }

    /** The next row after {@code start} that passes, or -1. */
    private static int search(int count, int start, boolean wraps, boolean backwards, IntPredicate test) {
        int from = backwards && start < 0 ? count : Math.max(-1, start);
        return IntStream.rangeClosed(1, count)
                .map(step -> from + (backwards ? -step : step))
                .filter(index -> wraps || (index >= 0 && index < count))
                .map(index -> Math.floorMod(index, count))
                .filter(test)
                .findFirst()
                .orElse(-1);
    }
}
