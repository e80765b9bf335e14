package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIF_CHILDREN;
import static dev.tappet.plugin.gui.form.Messages.TVE_COLLAPSE;
import static dev.tappet.plugin.gui.form.Messages.TVE_EXPAND;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CARET;
import static dev.tappet.plugin.gui.form.Messages.TVM_EXPAND;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETCOUNT;
import static dev.tappet.plugin.gui.form.Messages.TVM_SELECTITEM;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETIMAGELIST;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.TreeItems;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiTreeView.au3. An item is given by its handle or its id; left out, it is the selected one. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class TreeViewFunctions extends TreeLibrary {
    static final String INCLUDE = "GuiTreeView.au3";

    @Activate
    public TreeViewFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlTreeView_Add",
            include = INCLUDE,
            doc = "Adds an item on the level of another, or at the top level, and returns its handle.")
    public Object add(
            ScriptContext context,
            Object control,
            Object sibling,
            String text,
            @Default("-1") int image,
            @Default("-1") int selectedImage) {
        long beside = handleOf(context, sibling);
        return pointer(context, control, tree -> tree.add(tree.parent(beside), text, image, selectedImage, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_AddChild",
            include = INCLUDE,
            doc = "Adds an item under another, and returns its handle.")
    public Object addChild(
            ScriptContext context,
            Object control,
            Object parent,
            String text,
            @Default("-1") int image,
            @Default("-1") int selectedImage) {
        long above = handleOf(context, parent);
        return pointer(context, control, tree -> tree.add(above, text, image, selectedImage, 0));
    }

    @Builtin(name = "_GUICtrlTreeView_Delete", include = INCLUDE, doc = "Deletes an item with those under it.")
    public boolean deleteItem(ScriptContext context, Object control, @Default("0") Object item) {
        Gui gui = gui(context);
        return withItem(context, control, item, false, (tree, found) -> tree.delete(gui, found));
    }

    @Builtin(name = "_GUICtrlTreeView_DeleteAll", include = INCLUDE, doc = "Deletes every item.")
    public boolean deleteAll(ScriptContext context, Object control) {
        Gui gui = gui(context);
        return withTree(context, control, false, tree -> tree.deleteChildren(gui, 0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_DeleteChildren",
            include = INCLUDE,
            doc = "Deletes the items under an item. Returns 1, or 0 if there is no such item.")
    public long deleteChildren(ScriptContext context, Object control, Object item) {
        Gui gui = gui(context);
        return withItem(context, control, item, false, (tree, found) -> tree.deleteChildren(gui, found)) ? 1 : 0;
    }

    @Builtin(
            name = "_GUICtrlTreeView_Expand",
            include = INCLUDE,
            doc = "Opens or closes an item and those under it, or with none all.")
    public int expand(
            ScriptContext context, Object control, @Default("0") Object item, @Default("True") boolean expanded) {
        long top = handleOf(context, item);
        return withTree(context, control, 0, tree -> {
            List<Long> all = new ArrayList<>(tree.descendants(top));
            Collections.reverse(all);
            all.add(top);
            all.stream()
                    .filter(each -> each != 0)
                    .forEach(each -> tree.target().send(TVM_EXPAND, expanded ? TVE_EXPAND : TVE_COLLAPSE, each));
            return 0;
        });
    }

    @Builtin(name = "_GUICtrlTreeView_GetCount", include = INCLUDE, doc = "Returns the number of items.")
    public long getCount(ScriptContext context, Object control) {
        return send(context, control, TVM_GETCOUNT, 0, 0);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetChildCount",
            include = INCLUDE,
            doc = "Returns the number of items directly under an item, or -1 for none.")
    public int getChildCount(ScriptContext context, Object control, Object item) {
        int count = withItem(
                context, control, item, 0, (tree, found) -> tree.children(found).size());
        return count == 0 ? -1 : count;
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetChildren",
            include = INCLUDE,
            doc = "Returns whether an item has others under it.")
    public boolean getChildren(ScriptContext context, Object control, Object item) {
        return withItem(
                context,
                control,
                item,
                false,
                (tree, found) -> tree.get(found, TVIF_CHILDREN).get("cChildren") != 0);
    }

    @Builtin(name = "_GUICtrlTreeView_GetText", include = INCLUDE, doc = "Returns an item's text.")
    public String getText(ScriptContext context, Object control, @Default("0") Object item) {
        return withItem(context, control, item, "", TreeItems::text);
    }

    @Builtin(name = "_GUICtrlTreeView_SetText", include = INCLUDE, doc = "Sets an item's text.")
    public boolean setText(ScriptContext context, Object control, @Default("0") Object item, @Default("") String text) {
        return withItem(context, control, item, false, (tree, found) -> tree.setText(found, text));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetTree",
            include = INCLUDE,
            doc = "Returns the texts from the top level down to an item, joined by |.")
    public String getTree(ScriptContext context, Object control, @Default("0") Object item) {
        String separator = gui(context).separator();
        return withItem(
                context,
                control,
                item,
                "",
                (tree, found) -> Stream.iterate(found, each -> each != 0, tree::parent)
                        .map(tree::text)
                        .reduce((below, above) -> above + separator + below)
                        .orElse(""));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetSelection",
            include = INCLUDE,
            doc = "Returns the handle of the selected item, or a null handle.")
    public Object getSelection(ScriptContext context, Object control) {
        return pointer(context, control, TreeItems::selected);
    }

    @Builtin(name = "_GUICtrlTreeView_SelectItem", include = INCLUDE, doc = "Selects an item.")
    public boolean selectItem(ScriptContext context, Object control, Object item, @Default("0") int flag) {
        return withItem(
                context,
                control,
                item,
                false,
                (tree, found) -> tree.target().tell(TVM_SELECTITEM, flag == 0 ? TVGN_CARET : flag, found));
    }

    @Builtin(name = "_GUICtrlTreeView_GetItemHandle", include = INCLUDE, doc = "Returns an item's handle.")
    public Object getItemHandle(ScriptContext context, Object control, @Default("0") Object item) {
        return relative(context, control, item, (tree, found) -> found);
    }

    @Builtin(name = "_GUICtrlTreeView_GetFirstItem", include = INCLUDE, doc = "Returns the handle of the first item.")
    public Object getFirstItem(ScriptContext context, Object control) {
        return pointer(context, control, tree -> tree.firstChild(0));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetFirstChild",
            include = INCLUDE,
            doc = "Returns the handle of the first item under an item.")
    public Object getFirstChild(ScriptContext context, Object control, Object item) {
        return relative(context, control, item, TreeItems::firstChild);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetNext",
            include = INCLUDE,
            doc = "Returns the handle of the item that follows when all are open.")
    public Object getNext(ScriptContext context, Object control, Object item) {
        return relative(context, control, item, TreeItems::next);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetNextSibling",
            aliases = "_GUICtrlTreeView_GetNextChild",
            include = INCLUDE,
            doc = "Returns the handle of the next item on the same level.")
    public Object getNextSibling(ScriptContext context, Object control, Object item) {
        return relative(context, control, item, TreeItems::nextSibling);
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetParentHandle",
            include = INCLUDE,
            doc = "Returns the handle of the item above.")
    public Object getParentHandle(ScriptContext context, Object control, @Default("0") Object item) {
        return relative(context, control, item, TreeItems::parent);
    }

    @Builtin(name = "_GUICtrlTreeView_GetChecked", include = INCLUDE, doc = "Returns whether an item is checked.")
    public boolean getChecked(ScriptContext context, Object control, Object item) {
        return withItem(context, control, item, false, TreeItems::isChecked);
    }

    @Builtin(name = "_GUICtrlTreeView_SetChecked", include = INCLUDE, doc = "Checks or unchecks an item.")
    public boolean setChecked(ScriptContext context, Object control, Object item, @Default("True") boolean checked) {
        return withItem(context, control, item, false, (tree, found) -> tree.setChecked(found, checked));
    }

    @Builtin(
            name = "_GUICtrlTreeView_SetNormalImageList",
            include = INCLUDE,
            doc = "Names the image list whose pictures the items show, and returns the one before.")
    public Object setNormalImageList(ScriptContext context, Object control, Object images) {
        return new Pointer(send(context, control, TVM_SETIMAGELIST, 0, Values.toLong(images)));
    }
}
