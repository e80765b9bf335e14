package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.FULL;
import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.widget.MenuWidget;
import dev.tappet.plugin.gui.widget.StatusBarWidget;
import dev.tappet.plugin.gui.widget.TabWidget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiStatusBar.au3, GuiTab.au3 and GuiMenu.au3. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class BarFunctions extends GuiLibrary {
    private static final int MOST_PARTS = 256;

    @Activate
    public BarFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlStatusBar_Create",
            include = "GuiStatusBar.au3",
            doc = "Adds a status bar, with the right edges and the texts of its parts, and returns its handle.")
    @Support(level = FULL)
    public Object create(
            ScriptContext context,
            Object window,
            @Default("-1") Object edges,
            @Default("") Object texts,
            @Default("-1") int style,
            @Default("0") int exStyle) {
        return create(context, window, new Area(0, 0, 0, 0), form -> {
            StatusBarWidget bar = new StatusBarWidget(form);
            bar.setEdges(listOf(edges).stream().map(Values::toInt).toList());
            List<Object> given = listOf(texts);
            IntStream.range(0, given.size()).forEach(part -> bar.setPart(part, Values.toText(given.get(part))));
            return bar;
        });
    }

    @Builtin(
            name = "_GUICtrlStatusBar_SetParts",
            include = "GuiStatusBar.au3",
            doc =
                    "Divides a status bar by an array of right edges, an array of widths, or a number of parts and their width.")
    public boolean setParts(
            ScriptContext context, Object control, @Default("-1") Object edges, @Default("25") Object widths) {
        List<Integer> rights = new ArrayList<>();
        if (edges instanceof ScriptArray array) {
            array.asList().forEach(edge -> rights.add(Values.toInt(edge)));
        } else {
            int right = 0;
            for (Object width : widths instanceof ScriptArray array
                    ? array.asList()
                    : Collections.nCopies(Math.max(1, Math.min(MOST_PARTS, Values.toInt(edges))), widths)) {
                right += Values.toInt(width);
                rights.add(Values.toInt(width) < 0 ? -1 : right);
            }
        }
        return change(context, control, StatusBarWidget.class, bar -> bar.setEdges(rights));
    }

    @Builtin(
            name = "_GUICtrlStatusBar_SetText",
            include = "GuiStatusBar.au3",
            doc = "Sets the text of a part. One tab before it centres it, and two align it right.")
    public boolean setText(
            ScriptContext context,
            Object control,
            @Default("") String text,
            @Default("0") int part,
            @Default("0") int flags) {
        return change(context, control, StatusBarWidget.class, bar -> bar.setPart(part, text));
    }

    @Builtin(name = "_GUICtrlStatusBar_GetText", include = "GuiStatusBar.au3", doc = "Returns the text of a part.")
    public String getText(ScriptContext context, Object control, int part) {
        return gui(context).with(control, StatusBarWidget.class, "", bar -> bar.part(part));
    }

    @Builtin(name = "_GUICtrlStatusBar_GetCount", include = "GuiStatusBar.au3", doc = "Returns the number of parts.")
    public long getCount(ScriptContext context, Object control) {
        return gui(context).with(control, StatusBarWidget.class, 0, StatusBarWidget::parts);
    }

    @Builtin(
            name = "_GUICtrlStatusBar_Resize",
            include = "GuiStatusBar.au3",
            doc = "Puts a status bar at the bottom of its window.")
    public int resize(ScriptContext context, Object control) {
        change(context, control, StatusBarWidget.class, bar -> bar.setPlace(bar.bottom()));
        return 0;
    }

    @Builtin(
            name = "_GUICtrlTab_GetCurSel",
            aliases = "_GUICtrlTab_GetCurFocus",
            include = "GuiTab.au3",
            doc = "Returns the index of the open tab, or -1.")
    public long getCurSel(ScriptContext context, Object control) {
        return send(context, control, TabWidget.GET_SELECTION, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlTab_SetCurSel",
            include = "GuiTab.au3",
            doc = "Opens a tab with no event, and returns the index of the one before, or -1.")
    public long setCurSel(ScriptContext context, Object control, int index) {
        return send(context, control, TabWidget.SET_SELECTION, index, 0);
    }

    @Builtin(
            name = "_GUICtrlTab_SetCurFocus",
            aliases = "_GUICtrlTab_ActivateTab",
            include = "GuiTab.au3",
            doc = "Opens a tab as a click does, and returns the index of the one before, or -1.")
    public long setCurFocus(ScriptContext context, Object control, int index) {
        return send(context, control, TabWidget.SET_FOCUS, index, 0);
    }

    @Builtin(name = "_GUICtrlTab_GetItemCount", include = "GuiTab.au3", doc = "Returns the number of tabs.")
    public long getItemCount(ScriptContext context, Object control) {
        return send(context, control, TabWidget.GET_COUNT, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlMenu_TrackPopupMenu",
            include = "GuiMenu.au3",
            doc =
                    "Opens a context menu at a place on the screen, or at the pointer. The choice arrives as the item's event.")
    @Support(
            level = PARTIAL,
            lacks = "It opens only the script's own context menus, and neither waits for the choice nor returns it.")
    public boolean trackPopupMenu(
            ScriptContext context,
            Object menu,
            Object window,
            @Default("-1") int x,
            @Default("-1") int y,
            @Default("1") int alignX,
            @Default("1") int alignY,
            @Default("0") int notify,
            @Default("0") int buttons) {
        return change(context, menu, MenuWidget.class, popup -> popup.openAt(x, y));
    }

    private static List<Object> listOf(Object value) {
        return value instanceof ScriptArray array ? array.asList() : List.of(value);
    }
}
