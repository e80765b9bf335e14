package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.widget.ImageList;
import dev.tappet.plugin.gui.widget.ListViewWidget;
import java.awt.Point;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiListView.au3: the view and its columns. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ListViewFunctions extends GuiLibrary {
    static final String INCLUDE = "GuiListView.au3";

    @Activate
    public ListViewFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlListView_Create", include = INCLUDE, doc = "Adds one to a window, and returns its handle.")
    @Support(level = PARTIAL, lacks = ListViewWidget.REPORT_ONLY)
    public Object create(
            ScriptContext context,
            Object window,
            String text,
            int x,
            int y,
            @Default("150") int width,
            @Default("150") int height,
            @Default("13") int style,
            @Default("0") int exStyle,
            @Default("False") boolean coInit) {
        String separator = gui(context).separator();
        return create(
                context,
                window,
                new Area(x, y, width, height),
                form -> new ListViewWidget(new PositionedWidget.Spec(form, text, style, exStyle), separator));
    }

    @Builtin(
            name = "_GUICtrlListView_Destroy",
            include = INCLUDE,
            doc = "Deletes the list view, and returns whether there was one.")
    public boolean destroy(ScriptContext context, Object control) {
        return change(context, control, ListViewWidget.class, Widget::delete);
    }

    @Builtin(
            name = "_GUICtrlListView_AddColumn",
            include = INCLUDE,
            doc = "Adds a column, aligned left (0), right (1) or centre (2), and returns its index.")
    @Support(level = PARTIAL, lacks = "A heading shows no picture. " + OWN_ONLY)
    public long addColumn(
            ScriptContext context,
            Object control,
            String text,
            @Default("50") int width,
            @Default("-1") int alignment,
            @Default("-1") int image,
            @Default("False") boolean onRight) {
        return insertColumn(context, control, Integer.MAX_VALUE, text, width, alignment, image, onRight);
    }

    @Builtin(
            name = "_GUICtrlListView_InsertColumn",
            include = INCLUDE,
            doc = "Inserts a column, and returns its index or -1.")
    @Support(level = PARTIAL, lacks = "A heading shows no picture. " + OWN_ONLY)
    public long insertColumn(
            ScriptContext context,
            Object control,
            int index,
            String text,
            @Default("50") int width,
            @Default("-1") int alignment,
            @Default("-1") int image,
            @Default("False") boolean onRight) {
        return gui(context)
                .with(control, ListViewWidget.class, -1, view -> view.headings().insert(index, text, width, alignment));
    }

    @Builtin(
            name = "_GUICtrlListView_DeleteColumn",
            include = INCLUDE,
            doc = "Deletes a column, and returns whether there was one.")
    public boolean deleteColumn(ScriptContext context, Object control, int column) {
        return send(context, control, ListViewWidget.DELETE_COLUMN, column, 0) != 0;
    }

    @Builtin(name = "_GUICtrlListView_GetColumnCount", include = INCLUDE, doc = "Returns the number of columns.")
    public long getColumnCount(ScriptContext context, Object control) {
        return gui(context).widget(control) instanceof ListViewWidget view ? view.columns() : 0;
    }

    @Builtin(
            name = "_GUICtrlListView_GetColumn",
            include = INCLUDE,
            doc = "Returns an array with a column's alignment at 0, its width at 4 and its title at 5.")
    public Object getColumn(ScriptContext context, Object control, int column) {
        return gui(context)
                .<ListViewWidget, Object>with(
                        control,
                        ListViewWidget.class,
                        0,
                        view -> view.headings().describe(column));
    }

    @Builtin(
            name = "_GUICtrlListView_SetColumn",
            include = INCLUDE,
            doc = "Sets a column's title, and its width and alignment unless they are -1.")
    @Support(level = PARTIAL, lacks = "A heading shows no picture. " + OWN_ONLY)
    public boolean setColumn(
            ScriptContext context,
            Object control,
            int column,
            String text,
            @Default("-1") int width,
            @Default("-1") int alignment,
            @Default("-1") int image,
            @Default("False") boolean onRight) {
        return gui(context)
                .with(
                        control,
                        ListViewWidget.class,
                        false,
                        view -> view.headings().set(column, text, width, alignment));
    }

    @Builtin(
            name = "_GUICtrlListView_JustifyColumn",
            include = INCLUDE,
            doc = "Aligns a column left (0), right (1) or centre (2).")
    public boolean justifyColumn(ScriptContext context, Object control, int column, @Default("-1") int alignment) {
        return gui(context)
                .with(
                        control,
                        ListViewWidget.class,
                        false,
                        view -> view.headings().set(column, null, -1, alignment));
    }

    @Builtin(name = "_GUICtrlListView_GetColumnWidth", include = INCLUDE, doc = "Returns a column's width.")
    public long getColumnWidth(ScriptContext context, Object control, int column) {
        return send(context, control, ListViewWidget.GET_COLUMN_WIDTH, column, 0);
    }

    @Builtin(
            name = "_GUICtrlListView_SetColumnWidth",
            include = INCLUDE,
            doc = "Sets a column's width; -1 fits its cells and -2 its title too. Returns 1, or 0 on failure.")
    public long setColumnWidth(ScriptContext context, Object control, int column, int width) {
        return send(context, control, ListViewWidget.SET_COLUMN_WIDTH, column, width);
    }

    @Builtin(name = "_GUICtrlListView_HideColumn", include = INCLUDE, doc = "Gives a column no width.")
    public boolean hideColumn(ScriptContext context, Object control, int column) {
        return setColumnWidth(context, control, column, 0) != 0;
    }

    @Builtin(
            name = "_GUICtrlListView_GetExtendedListViewStyle",
            include = INCLUDE,
            doc = "Returns the $LVS_EX_ styles.")
    public long getExtendedListViewStyle(ScriptContext context, Object control) {
        return send(context, control, ListViewWidget.GET_EXTENDED_STYLE, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlListView_SetExtendedListViewStyle",
            include = INCLUDE,
            doc = "Sets the $LVS_EX_ styles, or those within a mask, and returns the former ones.")
    @Support(level = PARTIAL, lacks = "Only check boxes, grid lines and full-row selection have an effect. " + OWN_ONLY)
    public long setExtendedListViewStyle(ScriptContext context, Object control, int style, @Default("0") int mask) {
        return send(context, control, ListViewWidget.SET_EXTENDED_STYLE, mask, style);
    }

    @Builtin(
            name = "_GUICtrlListView_EnsureVisible",
            include = INCLUDE,
            doc = "Scrolls to a row. Returns 1, or 0 if there is none.")
    public long ensureVisible(ScriptContext context, Object control, int index, @Default("False") boolean partly) {
        return send(context, control, ListViewWidget.ENSURE_VISIBLE, index, 0);
    }

    @Builtin(
            name = "_GUICtrlListView_GetTopIndex",
            include = INCLUDE,
            doc = "Returns the index of the first row in sight.")
    public long getTopIndex(ScriptContext context, Object control) {
        return send(context, control, ListViewWidget.GET_TOP_INDEX, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlListView_GetHotItem",
            include = INCLUDE,
            doc = "Returns the index of the row under the pointer, or -1.")
    public int getHotItem(ScriptContext context, Object control) {
        return cellAt(context, control, -1, -1).y;
    }

    @Builtin(
            name = "_GUICtrlListView_HitTest",
            include = INCLUDE,
            doc = "Returns an array that starts with the index of the row at a point, or under the pointer.")
    @Support(level = PARTIAL, lacks = "It cannot tell a row's picture or check box from its text. " + OWN_ONLY)
    public ScriptArray hitTest(ScriptContext context, Object control, @Default("-1") int x, @Default("-1") int y) {
        int row = cellAt(context, control, x, y).y;
        return ScriptArray.of(row, row < 0, false, row >= 0, false, row >= 0, false, false, false, false);
    }

    @Builtin(
            name = "_GUICtrlListView_SubItemHitTest",
            include = INCLUDE,
            doc = "Returns an array that starts with the row and the column at a point, or under the pointer.")
    @Support(level = PARTIAL, lacks = "It cannot tell a row's picture or check box from its text. " + OWN_ONLY)
    public ScriptArray subItemHitTest(
            ScriptContext context, Object control, @Default("-1") int x, @Default("-1") int y) {
        Point cell = cellAt(context, control, x, y);
        return ScriptArray.of(
                cell.y, cell.x, cell.y < 0, false, cell.y >= 0, false, cell.y >= 0, false, false, false, false);
    }

    @Builtin(
            name = "_GUICtrlListView_SetBkColor",
            aliases = "_GUICtrlListView_SetTextBkColor",
            include = INCLUDE,
            doc = "Sets the background to 0xBBGGRR.")
    public boolean setBkColor(ScriptContext context, Object control, int colour) {
        return change(
                context,
                control,
                ListViewWidget.class,
                view -> view.setBackground(colour == -1 ? -1 : Ui.swapped(colour)));
    }

    @Builtin(
            name = "_GUICtrlListView_SetTextColor",
            include = INCLUDE,
            doc = "Sets the colour of the text to 0xBBGGRR.")
    public boolean setTextColor(ScriptContext context, Object control, int colour) {
        return change(context, control, ListViewWidget.class, view -> view.setColour(Ui.swapped(colour)));
    }

    @Needs(services = Handles.class)
    @Builtin(
            name = "_GUICtrlListView_SetImageList",
            include = INCLUDE,
            doc = "Names the image list whose pictures the rows show, and returns the one before.")
    @Support(
            level = PARTIAL,
            lacks = "Every list is taken for the small pictures, and the former one is not returned. " + OWN_ONLY)
    public Object setImageList(ScriptContext context, Object control, Object images, @Default("0") int type) {
        ImageList list = ImageListFunctions.find(context, images);
        Pointer handle = new Pointer(Values.toLong(images));
        return gui(context)
                .with(control, ListViewWidget.class, Pointer.NULL, view -> view.setImages(type, handle, list));
    }

    private Point cellAt(ScriptContext context, Object control, int x, int y) {
        return gui(context).with(control, ListViewWidget.class, new Point(-1, -1), view -> view.cellAt(x, y));
    }
}
