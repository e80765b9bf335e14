package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.TVIF_CHILDREN;
import static dev.tappet.plugin.gui.form.DetailMessages.TVIF_INTEGRAL;
import static dev.tappet.plugin.gui.form.Messages.BOX_CHECKED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;
import static dev.tappet.plugin.gui.form.Messages.TVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.TVIF_SELECTEDIMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_STATE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.TVIS_SELECTED;

import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.plugin.gui.form.States;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** An item of a tree. As in Windows, it may be open while one above it is closed. */
final class TreeNode extends DefaultMutableTreeNode {
    private final long handle = HandleNumbers.next();
    private String text = "";
    private int image = -1;
    private int selectedImage = -1;
    private long parameter;
    private int state;
    private int lines = 1;

    /** What the script has said on whether it can be opened, since it last got an item. */
    private @Nullable Boolean promisesChildren;

    long handle() {
        return handle;
    }

    long parameter() {
        return parameter;
    }

    /** Its {@code TVIS_} flags. */
    int state() {
        return state;
    }

    boolean is(int flag) {
        return States.has(state, flag);
    }

    boolean isChecked() {
        return (state & LVIS_STATEIMAGEMASK) == BOX_CHECKED;
    }

    void mark(int mask, int flags) {
        state = (state & ~mask) | (flags & mask);
    }

    void setText(String newText) {
        text = newText;
    }

    /** How many lines high it is. */
    int lines() {
        return lines;
    }

    int image() {
        return is(TVIS_SELECTED) && image >= 0 && selectedImage >= 0 ? selectedImage : image;
    }

    TreePath path() {
        return new TreePath(getPath());
    }

    List<TreeNode> nodes() {
        return Collections.list(children()).stream().map(TreeNode.class::cast).toList();
    }

    /** Takes what a {@code TVITEMW} has, whose fields' names start with a prefix. */
    void take(Structure item, String prefix) {
        int mask = item.getInt(prefix + "mask");
        text = States.has(mask, TVIF_TEXT) ? Objects.requireNonNullElse(item.text(), "") : text;
        image = States.has(mask, TVIF_IMAGE) ? item.getInt(prefix + "iImage") : image;
        selectedImage = States.has(mask, TVIF_SELECTEDIMAGE) ? item.getInt(prefix + "iSelectedImage") : selectedImage;
        parameter = States.has(mask, TVIF_PARAM) ? item.get(prefix + "lParam") : parameter;
        lines = States.has(mask, TVIF_INTEGRAL) ? Math.max(1, item.getInt(prefix + "iIntegral")) : lines;
        if (States.has(mask, TVIF_CHILDREN)) {
            promisesChildren = item.getInt(prefix + "cChildren") != 0;
        }
        mark(States.has(mask, TVIF_STATE) ? item.getInt(prefix + "stateMask") : 0, item.getInt(prefix + "state"));
    }

    void describe(Structure item) {
        item.setText(text).set("lParam", parameter).set("state", state).set("cChildren", isLeaf() ? 0 : 1);
        item.set("iImage", Math.max(0, image)).set("iSelectedImage", Math.max(0, selectedImage));
    }

    /** The fields of its {@code TVITEMW} in a notice, after the mask. */
    List<Object> fields(Object shownText) {
        return List.of(
                handle,
                state,
                0,
                shownText,
                shownText instanceof String given ? given.length() + 1 : 0,
                image,
                selectedImage,
                isLeaf() ? 0 : 1,
                parameter);
    }

    @Override
    public boolean isLeaf() {
        return promisesChildren == null ? super.isLeaf() : !promisesChildren;
    }

    @Override
    public void insert(javax.swing.tree.MutableTreeNode child, int index) {
        promisesChildren = Boolean.TRUE.equals(promisesChildren) ? promisesChildren : null;
        super.insert(child, index);
    }

    /** Swing's search as the user types goes by this. */
    @Override
    public String toString() {
        return text;
    }
}
