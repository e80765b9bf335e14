package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.widget.ImageList;
import dev.tappet.plugin.gui.widget.TreeWidget;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiTreeView.au3. An item is given by its handle or its id; left out, it is the selected one. */
@Component(service = FunctionLibrary.class)
@Support(level = PARTIAL, lacks = GuiLibrary.OWN_ONLY)
public final class TreeViewFunctions extends GuiLibrary {
    static final String INCLUDE = "GuiTreeView.au3";

    @Activate
    public TreeViewFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_GUICtrlTreeView_Add",
            include = INCLUDE,
            doc = "Adds an item on the level of another, or at the top level, and returns its handle.")
    @Support(level = PARTIAL, lacks = "An item has no other picture while it is selected. " + OWN_ONLY)
    public Object add(
            ScriptContext context,
            Object control,
            Object sibling,
            String text,
            @Default("-1") int image,
            @Default("-1") int selectedImage) {
        Optional<TreeWidget.Node> beside = node(context, sibling);
        return withTree(
                context,
                control,
                Pointer.NULL,
                tree -> handleOf(tree.add(beside.map(TreeWidget.Node::parent).orElse(null), text, image)));
    }

    @Builtin(
            name = "_GUICtrlTreeView_AddChild",
            include = INCLUDE,
            doc = "Adds an item under another, and returns its handle.")
    @Support(level = PARTIAL, lacks = "An item has no other picture while it is selected. " + OWN_ONLY)
    public Object addChild(
            ScriptContext context,
            Object control,
            Object parent,
            String text,
            @Default("-1") int image,
            @Default("-1") int selectedImage) {
        TreeWidget.Node above = node(context, parent).orElse(null);
        return withTree(context, control, Pointer.NULL, tree -> handleOf(tree.add(above, text, image)));
    }

    @Builtin(name = "_GUICtrlTreeView_Delete", include = INCLUDE, doc = "Deletes an item with those under it.")
    public boolean delete(ScriptContext context, Object control, @Default("0") Object item) {
        return changeNode(context, control, item, Widget::delete);
    }

    @Builtin(name = "_GUICtrlTreeView_DeleteAll", include = INCLUDE, doc = "Deletes every item.")
    public boolean deleteAll(ScriptContext context, Object control) {
        return change(
                context,
                control,
                TreeWidget.class,
                tree -> tree.childrenOf(null).forEach(Widget::delete));
    }

    @Builtin(
            name = "_GUICtrlTreeView_DeleteChildren",
            include = INCLUDE,
            doc = "Deletes the items under an item. Returns 1, or 0 if there is no such item.")
    public long deleteChildren(ScriptContext context, Object control, Object item) {
        return changeNode(
                        context,
                        control,
                        item,
                        node -> node.tree().childrenOf(node).forEach(Widget::delete))
                ? 1
                : 0;
    }

    @Builtin(
            name = "_GUICtrlTreeView_Expand",
            include = INCLUDE,
            doc = "Opens or closes an item and those under it, or with none all.")
    public int expand(
            ScriptContext context, Object control, @Default("0") Object item, @Default("True") boolean expanded) {
        TreeWidget.Node top = node(context, item).orElse(null);
        change(context, control, TreeWidget.class, tree -> expand(tree, top, expanded));
        return 0;
    }

    @Builtin(name = "_GUICtrlTreeView_GetCount", include = INCLUDE, doc = "Returns the number of items.")
    public long getCount(ScriptContext context, Object control) {
        return withTree(context, control, 0, tree -> tree.all().size());
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetChildCount",
            include = INCLUDE,
            doc = "Returns the number of items directly under an item, or -1 for none.")
    public int getChildCount(ScriptContext context, Object control, Object item) {
        int count = withNode(context, control, item, 0, node -> node.children().size());
        return count == 0 ? -1 : count;
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetChildren",
            include = INCLUDE,
            doc = "Returns whether an item has others under it.")
    public boolean getChildren(ScriptContext context, Object control, Object item) {
        return getChildCount(context, control, item) > 0;
    }

    @Builtin(name = "_GUICtrlTreeView_GetText", include = INCLUDE, doc = "Returns an item's text.")
    public String getText(ScriptContext context, Object control, @Default("0") Object item) {
        return withNode(context, control, item, "", node -> node.text(0));
    }

    @Builtin(name = "_GUICtrlTreeView_SetText", include = INCLUDE, doc = "Sets an item's text.")
    public boolean setText(ScriptContext context, Object control, @Default("0") Object item, @Default("") String text) {
        return changeNode(context, control, item, node -> node.setData(new Widget.Data(text, "", "")));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetTree",
            include = INCLUDE,
            doc = "Returns the texts from the top level down to an item, joined by |.")
    public String getTree(ScriptContext context, Object control, @Default("0") Object item) {
        String separator = gui(context).separator();
        return withNode(
                context,
                control,
                item,
                "",
                node -> Stream.iterate(node, Objects::nonNull, TreeWidget.Node::parent)
                        .map(each -> each.text(0))
                        .reduce((below, above) -> above + separator + below)
                        .orElse(""));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetSelection",
            include = INCLUDE,
            doc = "Returns the handle of the selected item, or a null handle.")
    public Object getSelection(ScriptContext context, Object control) {
        return withTree(context, control, Pointer.NULL, tree -> handleOf(tree.selected()));
    }

    @Builtin(name = "_GUICtrlTreeView_SelectItem", include = INCLUDE, doc = "Selects an item.")
    @Support(level = PARTIAL, lacks = "It always selects, whatever the flag asks. " + OWN_ONLY)
    public boolean selectItem(ScriptContext context, Object control, Object item, @Default("0") int flag) {
        return changeNode(context, control, item, node -> node.setSelected(true));
    }

    @Builtin(name = "_GUICtrlTreeView_GetItemHandle", include = INCLUDE, doc = "Returns an item's handle.")
    public Object getItemHandle(ScriptContext context, Object control, @Default("0") Object item) {
        return withNode(context, control, item, Pointer.NULL, TreeViewFunctions::handleOf);
    }

    @Builtin(name = "_GUICtrlTreeView_GetFirstItem", include = INCLUDE, doc = "Returns the handle of the first item.")
    public Object getFirstItem(ScriptContext context, Object control) {
        return withTree(
                context,
                control,
                Pointer.NULL,
                tree -> handleOf(tree.childrenOf(null).stream().findFirst().orElse(null)));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetFirstChild",
            include = INCLUDE,
            doc = "Returns the handle of the first item under an item.")
    public Object getFirstChild(ScriptContext context, Object control, Object item) {
        return withNode(
                context,
                control,
                item,
                Pointer.NULL,
                node -> handleOf(
                        node.tree().childrenOf(node).stream().findFirst().orElse(null)));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetNext",
            include = INCLUDE,
            doc = "Returns the handle of the item that follows when all are open.")
    public Object getNext(ScriptContext context, Object control, Object item) {
        return withNode(context, control, item, Pointer.NULL, node -> handleOf(node.next()));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetNextSibling",
            aliases = "_GUICtrlTreeView_GetNextChild",
            include = INCLUDE,
            doc = "Returns the handle of the next item on the same level.")
    public Object getNextSibling(ScriptContext context, Object control, Object item) {
        return withNode(context, control, item, Pointer.NULL, node -> handleOf(node.nextSibling()));
    }

    @Builtin(
            name = "_GUICtrlTreeView_GetParentHandle",
            include = INCLUDE,
            doc = "Returns the handle of the item above.")
    public Object getParentHandle(ScriptContext context, Object control, @Default("0") Object item) {
        return withNode(context, control, item, Pointer.NULL, node -> handleOf(node.parent()));
    }

    @Builtin(name = "_GUICtrlTreeView_GetChecked", include = INCLUDE, doc = "Returns whether an item is checked.")
    public boolean getChecked(ScriptContext context, Object control, Object item) {
        return withNode(context, control, item, false, node -> node.isChecked().orElse(false));
    }

    @Builtin(name = "_GUICtrlTreeView_SetChecked", include = INCLUDE, doc = "Checks or unchecks an item.")
    public boolean setChecked(ScriptContext context, Object control, Object item, @Default("True") boolean checked) {
        return changeNode(context, control, item, node -> node.setChecked(checked));
    }

    @Needs(services = Handles.class)
    @Builtin(
            name = "_GUICtrlTreeView_SetNormalImageList",
            include = INCLUDE,
            doc = "Names the image list whose pictures the items show, and returns the one before.")
    public Object setNormalImageList(ScriptContext context, Object control, Object images) {
        ImageList list = ImageListFunctions.find(context, images);
        Pointer handle = new Pointer(Values.toLong(images));
        return gui(context).with(control, TreeWidget.class, Pointer.NULL, tree -> tree.setImages(handle, list));
    }

    private static void expand(TreeWidget tree, TreeWidget.@Nullable Node node, boolean expanded) {
        tree.childrenOf(node).forEach(child -> expand(tree, child, expanded));
        if (node != null) {
            node.setExpanded(expanded);
        }
    }

    private static Pointer handleOf(TreeWidget.@Nullable Node node) {
        return node == null ? Pointer.NULL : new Pointer(node.handle());
    }

    private Optional<TreeWidget.Node> node(ScriptContext context, Object item) {
        return gui(context).widget(item) instanceof TreeWidget.Node node ? Optional.of(node) : Optional.empty();
    }

    private <R> R withTree(ScriptContext context, Object control, R failure, Function<TreeWidget, R> action) {
        return gui(context).with(control, TreeWidget.class, failure, action);
    }

    private <R> R withNode(
            ScriptContext context, Object control, Object item, R failure, Function<TreeWidget.Node, R> action) {
        Optional<TreeWidget.Node> given = node(context, item);
        boolean meansSelected = Values.toLong(item) == 0;
        return withTree(
                context,
                control,
                failure,
                tree -> (meansSelected ? Optional.ofNullable(tree.selected()) : given)
                        .map(action)
                        .orElse(failure));
    }

    private boolean changeNode(ScriptContext context, Object control, Object item, Consumer<TreeWidget.Node> change) {
        return withNode(context, control, item, false, node -> {
            change.accept(node);
            return true;
        });
    }
}
