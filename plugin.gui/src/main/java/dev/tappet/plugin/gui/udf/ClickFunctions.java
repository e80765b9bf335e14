package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.ControlMessages.LB_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.LVIR_LABEL;
import static dev.tappet.plugin.gui.form.ControlMessages.LVM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_COMMANDTOINDEX;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TCM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_ENSUREVISIBLE;
import static dev.tappet.plugin.gui.form.DetailMessages.TB_MAPACCELERATORW;
import static dev.tappet.plugin.gui.form.Messages.LVM_ENSUREVISIBLE;

import dev.tappet.api.Builtin;
import dev.tappet.api.Builtin.Alias;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.Target;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The functions that click a part of a control with the real pointer, and put that back unless it is to move. */
@Component(service = FunctionLibrary.class)
@Needs(optional = {"Opt", "MouseGetPos", "MouseClick", "MouseMove"})
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class ClickFunctions extends TreeLibrary {
    private static final String TOOLBAR = "GuiToolbar.au3";

    @Activate
    public ClickFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlListView_ClickItem",
            include = "GuiListView.au3",
            elsewhere = {
                @Alias(name = "_GUICtrlListBox_ClickItem", include = "GuiListBox.au3"),
                @Alias(name = "_GUICtrlTab_ClickTab", include = "GuiTab.au3"),
                @Alias(name = "_GUICtrlToolbar_ClickIndex", include = TOOLBAR),
                @Alias(name = "_GUICtrlTreeView_ClickItem", include = "GuiTreeView.au3")
            },
            doc = """
            Clicks a row, an entry, a tab, a button or a tree's item with the pointer. For a tree it returns 1, or 0 if there \
            is no such item.""")
    public int clickItem(
            ScriptContext context,
            Object control,
            Object item,
            @Default("left") String button,
            @Default("False") boolean moves,
            @Default("1") int clicks,
            @Default("1") int speed) {
        boolean inTree = isOf(target(context, control), ControlType.TREE);
        int[] sides = inTree
                ? withItem(context, control, item, new int[4], (tree, found) -> {
                    tree.target().send(TVM_ENSUREVISIBLE, 0, found);
                    return tree.sides(found, true);
                })
                : with(context, control, new int[4], target -> sides(target, Values.toInt(item)));
        Optional<Point> corner = gui(context)
                .with(
                        control,
                        PlacedControl.class,
                        Optional.empty(),
                        placed -> Optional.of(placed.form()
                                .peer()
                                .origin()
                                .plus(placed.peer().place().origin())));
        if (corner.isEmpty() || sides[2] <= sides[0]) {
            return inTree ? context.fail(1, 0) : 0;
        }
        Point at = corner.get().plus(new Point((sides[0] + sides[2]) / 2, (sides[1] + sides[3]) / 2));
        Object mode = context.call("Opt", "MouseCoordMode", 1);
        try {
            Object before = context.call("MouseGetPos");
            context.call("MouseClick", button, at.x(), at.y(), clicks, moves ? speed : 0);
            if (!moves && before instanceof ScriptArray place) {
                context.call("MouseMove", place.get(0), place.get(1), 0);
            }
        } finally {
            context.call("Opt", "MouseCoordMode", mode);
        }
        return inTree ? 1 : 0;
    }

    @Builtin(name = "_GUICtrlToolbar_ClickButton", include = TOOLBAR, doc = "Clicks the button with a command.")
    public int clickButton(
            ScriptContext context,
            Object control,
            int id,
            @Default("left") String button,
            @Default("False") boolean moves,
            @Default("1") int clicks,
            @Default("1") int speed) {
        return clickItem(
                context, control, send(context, control, TB_COMMANDTOINDEX, id, 0), button, moves, clicks, speed);
    }

    @Builtin(name = "_GUICtrlToolbar_ClickAccel", include = TOOLBAR, doc = "Clicks the button with an access key.")
    public int clickAccel(
            ScriptContext context,
            Object control,
            String key,
            @Default("left") String button,
            @Default("False") boolean moves,
            @Default("1") int clicks,
            @Default("1") int speed) {
        int[] id = {0};
        return key.isEmpty() || send(context, control, TB_MAPACCELERATORW, (int) key.charAt(0), id) == 0
                ? 0
                : clickButton(context, control, id[0], button, moves, clicks, speed);
    }

    private static int[] sides(Target control, int index) {
        int[] sides = new int[4];
        if (isOf(control, ControlType.LIST_VIEW)) {
            control.send(LVM_ENSUREVISIBLE, index, 0);
            sides[0] = LVIR_LABEL;
            control.send(LVM_GETITEMRECT, index, sides);
        } else {
            control.send(
                    isOf(control, ControlType.TABS)
                            ? TCM_GETITEMRECT
                            : isOf(control, ControlType.TOOLBAR) ? TB_GETITEMRECT : LB_GETITEMRECT,
                    index,
                    sides);
        }
        return sides;
    }
}
