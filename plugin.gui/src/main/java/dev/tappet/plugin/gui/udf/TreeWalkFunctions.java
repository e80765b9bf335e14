package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.TVGN_FIRSTVISIBLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVGN_NEXTVISIBLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVGN_PREVIOUS;
import static dev.tappet.plugin.gui.form.ControlMessages.TVGN_PREVIOUSVISIBLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_ABOVE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_BELOW;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_NOWHERE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_ONITEMBUTTON;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_ONITEMICON;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_ONITEMINDENT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_ONITEMLABEL;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_ONITEMRIGHT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_ONITEMSTATEICON;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_TOLEFT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVHT_TORIGHT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVI_FIRST;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_ENSUREVISIBLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETITEMHEIGHT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETVISIBLECOUNT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_HITTEST;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_SORTCHILDREN;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CARET;
import static dev.tappet.plugin.gui.form.Messages.TVGN_PARENT;
import static dev.tappet.plugin.gui.form.Messages.TVI_LAST;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETNEXTITEM;
import static dev.tappet.plugin.gui.form.Messages.TVM_SELECTITEM;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.TreeItems;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiTreeView.au3: adding items, and finding them. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class TreeWalkFunctions extends TreeLibrary {
    private static final String INCLUDE = "GuiTreeView.au3";

    @Activate
    public TreeWalkFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUICtrlTreeView_Create", include = INCLUDE, doc = "Adds one to a window, and returns its handle.")
    @Support(level = PARTIAL, on = LINUX, lacks = "It draws no lines.")
    public Object create(
            ScriptContext context,
            Object window,
            int x,
            int y,
            @Default("150") int width,
            @Default("150") int height,
            @Default("55") int style,
            @Default("0") int exStyle) {
        return create(
                context,
                window,
                ControlType.TREE,
                new Area(x, y, width, height),
                ControlType.TREE.style(style),
                exStyle);
    }

    @Builtin(
            name = "_GUICtrlTreeView_AddFirst",
            include = INCLUDE,
            doc = "Adds an item as the first on the level of another, and returns its handle.")
    public Pointer addFirst(
            ScriptContext context,
            Object control,
            Object sibling,
            String text,
            @Default("-1") int image,
            @Default("-1") int selectedImage) {
        long beside = handleOf(context, sibling);
        return pointer(
                context, control, tree -> tree.insert(tree.parent(beside), TVI_FIRST, text, image, selectedImage, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_AddChildFirst",
            include = INCLUDE,
            doc = "Adds an item as the first under another, and returns its handle.")
    public Pointer addChildFirst(
            ScriptContext context,
            Object control,
            Object parent,
            String text,
            @Default("-1") int image,
            @Default("-1") int selectedImage) {
        return insertItem(context, control, text, parent, TVI_FIRST, image, selectedImage);
    }

    @Builtin(
            name = "_GUICtrlTreeView_InsertItem",
            include = INCLUDE,
            doc = "Adds an item under one and after another, and returns its handle.")
    public Pointer insertItem(
            ScriptContext context,
            Object control,
            String text,
            @Default("0") Object parent,
            @Default("0") Object after,
            @Default("-1") int image,
            @Default("-1") int selectedImage) {
        long above = handleOf(context, parent);
        long before = handleOf(context, after);
        return pointer(
                context,
                control,
                tree -> tree.insert(above, before == 0 ? TVI_LAST : before, text, image, selectedImage, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetLastItem",
            include = INCLUDE,
            doc = "Returns the handle of the last item at the top level.")
    public Pointer getLastItem(ScriptContext context, Object control) {
        return pointer(context, control, tree -> last(tree.children(0)));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetLastChild",
            include = INCLUDE,
            doc = "Returns the handle of the last item under an item.")
    public Pointer getLastChild(ScriptContext context, Object control, Object item) {
        return relative(context, control, item, (tree, found) -> last(tree.children(found)));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetPrevSibling",
            aliases = "_GUICtrlTreeView_GetPrevChild",
            include = INCLUDE,
            doc = "Returns the handle of the item before on the same level.")
    public Pointer getPrevSibling(ScriptContext context, Object control, Object item) {
        return step(context, control, item, TVGN_PREVIOUS);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetPrev",
            include = INCLUDE,
            doc = "Returns the handle of the item that comes before when all are open.")
    public Pointer getPrev(ScriptContext context, Object control, Object item) {
        return relative(context, control, item, (tree, found) -> {
            long before = tree.target().send(TVM_GETNEXTITEM, TVGN_PREVIOUS, found);
            return before == 0
                    ? tree.parent(found)
                    : tree.firstChild(before) == 0 ? before : last(tree.descendants(before));
        });
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetFirstVisible",
            include = INCLUDE,
            doc = "Returns the handle of the first item in sight.")
    public Pointer getFirstVisible(ScriptContext context, Object control) {
        return new Pointer(send(context, control, TVM_GETNEXTITEM, TVGN_FIRSTVISIBLE, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetNextVisible",
            include = INCLUDE,
            doc = "Returns the handle of the item on the next line.")
    public Pointer getNextVisible(ScriptContext context, Object control, Object item) {
        return step(context, control, item, TVGN_NEXTVISIBLE);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetPrevVisible",
            include = INCLUDE,
            doc = "Returns the handle of the item on the line before.")
    public Pointer getPrevVisible(ScriptContext context, Object control, Object item) {
        return step(context, control, item, TVGN_PREVIOUSVISIBLE);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetItemByIndex",
            include = INCLUDE,
            doc = "Returns the handle of an item under another, or for 0 at the top level.")
    public Pointer getItemByIndex(ScriptContext context, Object control, Object parent, int index) {
        long above = handleOf(context, parent);
        return pointer(
                context,
                control,
                tree -> index < 0
                        ? 0
                        : tree.children(above).stream().skip(index).findFirst().orElse(0L));
    }

    @Builtin(name = "_GUICtrlTreeView_SelectItemByIndex", include = INCLUDE, doc = "Selects an item under another.")
    public boolean selectItemByIndex(ScriptContext context, Object control, Object parent, int index) {
        long item = getItemByIndex(context, control, parent, index).address();
        return item != 0 && send(context, control, TVM_SELECTITEM, TVGN_CARET, item) != 0;
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetCheckedByIndex",
            include = INCLUDE,
            doc = "Checks or unchecks an item under another.")
    public boolean setCheckedByIndex(
            ScriptContext context, Object control, Object parent, int index, @Default("True") boolean checked) {
        return new TreeItems(target(context, control))
                .setChecked(getItemByIndex(context, control, parent, index).address(), checked);
    }

    @Builtin(
            name = "_GUICtrlTreeView_FindItem",
            include = INCLUDE,
            doc = "Returns the handle of the first item from another on that is a text, or holds it.")
    public Pointer findItem(
            ScriptContext context,
            Object control,
            String text,
            @Default("False") boolean within,
            @Default("0") Object start) {
        long first = handleOf(context, start);
        return pointer(
                context,
                control,
                tree -> Stream.iterate(first == 0 ? tree.firstChild(0) : first, item -> item != 0, tree::next)
                        .filter(item -> matches(tree.text(item), text, within))
                        .findFirst()
                        .orElse(0L));
    }

    @Builtin(
            name = "_GUICtrlTreeView_FindItemEx",
            include = INCLUDE,
            doc = "Returns the handle of the item that a path of texts leads to.")
    public Pointer findItemEx(ScriptContext context, Object control, String path, @Default("0") Object start) {
        long first = handleOf(context, start);
        List<String> texts = Element.split(path, gui(context).separator());
        return pointer(context, control, tree -> follow(tree, first == 0 ? tree.firstChild(0) : first, texts));
    }

    @Builtin(
            name = "_GUICtrlTreeView_Index",
            include = INCLUDE,
            doc = "Returns the place of an item on its level, or -1.")
    public int index(ScriptContext context, Object control, Object item) {
        return withItem(
                context,
                control,
                item,
                -1,
                (tree, found) -> tree.children(tree.parent(found)).indexOf(found));
    }

    @Builtin(name = "_GUICtrlTreeView_Level", include = INCLUDE, doc = "Returns how many items lie above an item.")
    public int level(ScriptContext context, Object control, Object item) {
        return withItem(
                context,
                control,
                item,
                0,
                (tree, found) -> (int) Stream.iterate(tree.parent(found), above -> above != 0, tree::parent)
                        .count());
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetSiblingCount",
            include = INCLUDE,
            doc = "Returns how many items are on the level of an item.")
    public int getSiblingCount(ScriptContext context, Object control, Object item) {
        return withItem(
                context,
                control,
                item,
                0,
                (tree, found) -> tree.children(tree.parent(found)).size());
    }

    @Builtin(
            name = "_GUICtrlTreeView_IsFirstItem",
            include = INCLUDE,
            doc = "Returns whether an item is the tree's first.")
    public boolean isFirstItem(ScriptContext context, Object control, Object item) {
        return withItem(context, control, item, false, (tree, found) -> tree.firstChild(0) == found);
    }

    @Builtin(
            name = "_GUICtrlTreeView_IsParent",
            include = INCLUDE,
            doc = "Returns whether an item lies directly under another.")
    public boolean isParent(ScriptContext context, Object control, Object parent, Object item) {
        return step(context, control, item, TVGN_PARENT).address() == handleOf(context, parent);
    }

    @Builtin(name = "_GUICtrlTreeView_Sort", include = INCLUDE, doc = "Sorts the items on every level by their texts.")
    public int sort(ScriptContext context, Object control) {
        withTree(
                context,
                control,
                false,
                tree -> Stream.concat(
                                Stream.of(0L), tree.descendants(0).stream().filter(item -> tree.firstChild(item) != 0))
                        .map(item -> tree.target().tell(TVM_SORTCHILDREN, 0, item))
                        .reduce(true, Boolean::logicalAnd));
        return 0;
    }

    @Builtin(
            name = "_GUICtrlTreeView_EnsureVisible",
            include = INCLUDE,
            doc = "Opens those above an item and scrolls to it. Returns whether that took only scrolling.")
    public boolean ensureVisible(ScriptContext context, Object control, Object item) {
        return withItem(
                context, control, item, false, (tree, found) -> tree.target().tell(TVM_ENSUREVISIBLE, 0, found));
    }

    @Builtin(name = "_GUICtrlTreeView_GetVisible", include = INCLUDE, doc = "Returns whether an item is in sight.")
    public boolean getVisible(ScriptContext context, Object control, Object item) {
        int[] sides = sides(context, control, item, false);
        return sides[3] > 0
                && sides[1]
                        < send(context, control, TVM_GETVISIBLECOUNT, 0, 0)
                                * send(context, control, TVM_GETITEMHEIGHT, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlTreeView_DisplayRect",
            include = INCLUDE,
            doc = "Returns the sides of an item's line, or of its text.")
    public ScriptArray displayRect(
            ScriptContext context, Object control, Object item, @Default("False") boolean textOnly) {
        return array(sides(context, control, item, textOnly));
    }

    @Builtin(
            name = "_GUICtrlTreeView_DisplayRectEx",
            include = INCLUDE,
            doc = "Returns the sides of an item as a $tagRECT.")
    @Needs(services = NativeMemory.class)
    public NativeStruct displayRectEx(
            ScriptContext context, Object control, Object item, @Default("False") boolean textOnly) {
        return struct(
                context,
                "tagRECT",
                displayRect(context, control, item, textOnly).asList());
    }

    @Builtin(
            name = "_GUICtrlTreeView_HitTest",
            include = INCLUDE,
            doc =
                    "Returns what is at a point: nothing (1), a picture (2), a text (4), an indent (8), a button (16), the rest of a line (32) or a check box (64).")
    public int hitTest(ScriptContext context, Object control, int x, int y) {
        return repack(
                hit(context, control, x, y).getInt("flags"),
                TVHT_NOWHERE,
                TVHT_ONITEMICON,
                TVHT_ONITEMLABEL,
                TVHT_ONITEMINDENT,
                TVHT_ONITEMBUTTON,
                TVHT_ONITEMRIGHT,
                TVHT_ONITEMSTATEICON,
                TVHT_ABOVE,
                TVHT_BELOW,
                TVHT_TORIGHT,
                TVHT_TOLEFT);
    }

    @Builtin(
            name = "_GUICtrlTreeView_HitTestItem",
            include = INCLUDE,
            doc = "Returns the handle of the item at a point.")
    public Pointer hitTestItem(ScriptContext context, Object control, int x, int y) {
        return new Pointer(hit(context, control, x, y).get("hItem"));
    }

    @Builtin(
            name = "_GUICtrlTreeView_HitTestEx",
            include = INCLUDE,
            doc = "Returns what is at a point as a $tagTVHITTESTINFO.")
    @Needs(services = NativeMemory.class)
    public NativeStruct hitTestEx(ScriptContext context, Object control, int x, int y) {
        Structure test = hit(context, control, x, y);
        return struct(context, "tagTVHITTESTINFO", List.of(x, y, test.get("flags"), test.get("hItem")));
    }

    private int[] sides(ScriptContext context, Object control, Object item, boolean textOnly) {
        return withItem(context, control, item, new int[4], (tree, found) -> tree.sides(found, textOnly));
    }

    private Structure hit(ScriptContext context, Object control, int x, int y) {
        Structure test = new Structure("TVHITTESTINFO").set("pt.x", x).set("pt.y", y);
        send(context, control, TVM_HITTEST, 0, test);
        return test;
    }

    private Pointer step(ScriptContext context, Object control, Object item, int relation) {
        return relative(context, control, item, (tree, found) -> tree.target().send(TVM_GETNEXTITEM, relation, found));
    }

    private static long follow(TreeItems tree, long first, List<String> texts) {
        return Stream.iterate(first, item -> item != 0, tree::nextSibling)
                .filter(item -> tree.text(item).equalsIgnoreCase(texts.get(0)))
                .map(item ->
                        texts.size() == 1 ? item : follow(tree, tree.firstChild(item), texts.subList(1, texts.size())))
                .filter(item -> item != 0)
                .findFirst()
                .orElse(0L);
    }

    private static long last(List<Long> items) {
        return items.isEmpty() ? 0 : items.get(items.size() - 1);
    }
}
