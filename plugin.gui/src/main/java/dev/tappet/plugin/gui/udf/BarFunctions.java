package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.FULL;
import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_ISSIMPLE;
import static dev.tappet.plugin.gui.form.ControlMessages.SB_SIMPLEID;
import static dev.tappet.plugin.gui.form.Messages.SB_GETPARTS;
import static dev.tappet.plugin.gui.form.Messages.SB_GETTEXTLENGTHW;
import static dev.tappet.plugin.gui.form.Messages.SB_GETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.SB_SETPARTS;
import static dev.tappet.plugin.gui.form.Messages.SB_SETTEXTW;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETCURSEL;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETITEMCOUNT;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETCURFOCUS;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETCURSEL;
import static dev.tappet.plugin.gui.form.Messages.WM_SIZE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.TabControl;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiStatusBar.au3 and GuiTab.au3. */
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
            doc = "Adds a status bar, with the widths and the texts of its parts, and returns its handle.")
    @Support(level = FULL)
    public Object create(
            ScriptContext context,
            Object window,
            @Default("-1") Object edges,
            @Default("") Object texts,
            @Default("-1") int style,
            @Default("0") int exStyle) {
        return create(
                context,
                window,
                new Form.Request(
                        ControlType.STATUS_BAR, "", new Area(0, 0, 0, 0), Math.max(0, style), Math.max(0, exStyle)),
                bar -> {
                    // As in AutoIt, these are widths.
                    setEdges(bar.target(), edgesOf(listOf(edges)));
                    List<Object> given = listOf(texts);
                    IntStream.range(0, given.size())
                            .forEach(part -> bar.target().send(SB_SETTEXTW, part, Values.toText(given.get(part))));
                });
    }

    @Builtin(
            name = "_GUICtrlStatusBar_SetParts",
            include = "GuiStatusBar.au3",
            doc =
                    "Divides a status bar by an array of right edges, an array of widths, or a number of parts and their width.")
    public boolean setParts(
            ScriptContext context, Object control, @Default("-1") Object edges, @Default("25") Object widths) {
        if (edges instanceof ScriptArray array) {
            return setEdges(
                    target(context, control),
                    array.asList().stream().map(Values::toInt).toList());
        } else if (widths instanceof ScriptArray array) {
            return setEdges(target(context, control), edgesOf(array.asList()));
        }
        List<Object> equal = new ArrayList<>(Collections.nCopies(
                Math.max(1, Math.min(MOST_PARTS, Values.toInt(edges))) - 1, widths));
        equal.add(-1);
        return setEdges(target(context, control), edgesOf(equal));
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
        return send(
                        context,
                        control,
                        SB_SETTEXTW,
                        (send(context, control, SB_ISSIMPLE, 0, 0) == 0 ? part : SB_SIMPLEID) | flags,
                        text)
                != 0;
    }

    @Builtin(name = "_GUICtrlStatusBar_GetText", include = "GuiStatusBar.au3", doc = "Returns the text of a part.")
    public String getText(ScriptContext context, Object control, int part) {
        return with(
                context,
                control,
                "",
                bar -> bar.receive(SB_GETTEXTW, part, bar.ask(SB_GETTEXTLENGTHW, part, 0) & 0xFFFF));
    }

    @Builtin(name = "_GUICtrlStatusBar_GetCount", include = "GuiStatusBar.au3", doc = "Returns the number of parts.")
    public long getCount(ScriptContext context, Object control) {
        return send(context, control, SB_GETPARTS, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlStatusBar_Resize",
            include = "GuiStatusBar.au3",
            doc = "Puts a status bar at the bottom of its window.")
    public int resize(ScriptContext context, Object control) {
        send(context, control, WM_SIZE, 0, 0);
        return 0;
    }

    @Builtin(
            name = "_GUICtrlTab_GetCurSel",
            aliases = "_GUICtrlTab_GetCurFocus",
            include = "GuiTab.au3",
            doc = "Returns the index of the open tab, or -1.")
    public long getCurSel(ScriptContext context, Object control) {
        return send(context, control, TCM_GETCURSEL, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlTab_SetCurSel",
            include = "GuiTab.au3",
            doc = "Opens a tab with no event, and returns the index of the one before, or -1.")
    public long setCurSel(ScriptContext context, Object control, int index) {
        long before = send(context, control, TCM_SETCURSEL, index, 0);
        gui(context).with(control, TabControl.class, false, TabControl::showSelected);
        return before;
    }

    @Builtin(
            name = "_GUICtrlTab_SetCurFocus",
            aliases = "_GUICtrlTab_ActivateTab",
            include = "GuiTab.au3",
            doc = "Opens a tab as a click does, and returns the index of the one before, or -1.")
    public long setCurFocus(ScriptContext context, Object control, int index) {
        return with(context, control, 0L, tabs -> {
            long before = tabs.send(TCM_GETCURSEL, 0, 0);
            tabs.send(TCM_SETCURFOCUS, index, 0);
            return index >= 0 && index < tabs.ask(TCM_GETITEMCOUNT) ? before : -1;
        });
    }

    @Builtin(name = "_GUICtrlTab_GetItemCount", include = "GuiTab.au3", doc = "Returns the number of tabs.")
    public long getItemCount(ScriptContext context, Object control) {
        return send(context, control, TCM_GETITEMCOUNT, 0, 0);
    }

    private static List<Object> listOf(Object value) {
        return value instanceof ScriptArray array ? array.asList() : List.of(value);
    }

    /** As the first size that it is told, this also puts it at the bottom of its window. */
    private static boolean setEdges(Target bar, List<Integer> edges) {
        bar.send(WM_SIZE, 0, 0);
        return bar.tell(
                SB_SETPARTS,
                edges.size(),
                edges.stream().mapToInt(Integer::intValue).toArray());
    }

    private static List<Integer> edgesOf(List<Object> widths) {
        List<Integer> edges = new ArrayList<>();
        int right = 0;
        for (Object width : widths) {
            right += Values.toInt(width);
            edges.add(Values.toInt(width) < 0 ? -1 : right);
        }
        return edges;
    }
}
