package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.TVE_EXPAND;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CARET;
import static dev.tappet.plugin.gui.form.Messages.TVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_SELECTEDIMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIS_BOLD;
import static dev.tappet.plugin.gui.form.Messages.TVIS_EXPANDED;
import static dev.tappet.plugin.gui.form.Messages.TVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.TVM_EXPAND;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TVM_SELECTITEM;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.Messages.TVN_SELCHANGEDW;
import static dev.tappet.plugin.gui.form.Styles.TVS_CHECKBOXES;

import dev.tappet.api.gui.Message;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import org.jspecify.annotations.Nullable;

/** A tree. */
public final class TreeControl extends PlacedControl {
    private static final int BOTH_PICTURES = TVIF_IMAGE | TVIF_SELECTEDIMAGE;

    private final TreeItems items;
    private final ItemPictures pictures;
    private int usualPicture = -1;
    private boolean quiet;

    TreeControl(PlacedControl.Parts parts) {
        super(parts);
        items = new TreeItems(target);
        pictures = new ItemPictures(target, TVM_GETIMAGELIST, 0);
    }

    /** Adds an item as the last under the one with a handle, or for 0 at the top level. */
    public @Nullable Node add(int id, long parent, String text) {
        long handle = items.add(parent, text, usualPicture, usualPicture, id);
        return handle == 0 ? null : new Node(id, handle);
    }

    @Override
    public Object read(boolean advanced, String separator) {
        long selected = items.selected();
        return selected == 0 ? 0 : advanced ? items.text(selected) : (Object) (int) items.parameter(selected);
    }

    @Override
    public boolean setColour(int rgb) {
        target.send(TVM_SETTEXTCOLOR, 0, swapped(rgb));
        return true;
    }

    @Override
    public boolean setBackground(int rgb) {
        target.send(TVM_SETBKCOLOR, 0, swapped(Math.max(-1, rgb)));
        return true;
    }

    @Override
    public boolean setPicture(@Nullable Bitmap picture, int iconType) {
        usualPicture = pictures.add(picture);
        items.descendants(0).forEach(item -> items.setImage(item, BOTH_PICTURES, usualPicture));
        return true;
    }

    @Override
    public @Nullable MenuElement contextMenu() {
        Node node = selected();
        return node == null || node.contextMenu() == null ? super.contextMenu() : node.contextMenu();
    }

    @Override
    protected String draggedText() {
        return items.text(items.selected());
    }

    @Override
    protected @Nullable Element commanded(int code) {
        return null;
    }

    @Override
    protected @Nullable Element notified(Message.Notice notice) {
        return notice.code() == TVN_SELCHANGEDW && !quiet ? selected() : null;
    }

    @Override
    protected void release() {
        pictures.release();
    }

    @Override
    protected void remove() {
        form.gui().forget(element -> element instanceof Node node && node.tree() == this);

        super.remove();
    }

    private @Nullable Node selected() {
        return items.nodeOf(form.gui(), items.selected());
    }

    private int colourOf(long id, int index, boolean background) {
        return id > 0 && form.gui().element(id) instanceof Node node
                ? (background ? node.background : node.colour)
                : -1;
    }

    /** An item of the tree. */
    public final class Node extends Element {
        private static final int WHILE_SELECTED = 2;
        private static final int WHILE_NOT_SELECTED = 4;

        private final long handle;
        private int colour = -1;
        private int background = -1;

        private Node(int id, long handle) {
            super(TreeControl.this.form, id);
            this.handle = handle;
        }

        public TreeControl tree() {
            return TreeControl.this;
        }

        @Override
        public long handle() {
            return handle;
        }

        @Override
        public Object read(boolean advanced, String separator) {
            int state = items.state(handle);
            return advanced
                    ? items.text(handle)
                    : (States.has(peer.style(), TVS_CHECKBOXES) ? States.mark(items.isChecked(handle)) : 0)
                            | (States.has(state, TVIS_SELECTED) ? States.FOCUS : 0)
                            | (States.has(state, TVIS_EXPANDED) ? States.EXPAND : 0)
                            | (States.has(state, TVIS_BOLD) ? States.DEFAULT : 0);
        }

        @Override
        public boolean setData(Element.Data data) {
            return items.setText(handle, data.text());
        }

        @Override
        public boolean setState(int state) {
            if (States.has(state, States.CHECKED | States.UNCHECKED)) {
                items.setChecked(handle, States.has(state, States.CHECKED));
            }
            items.setState(handle, TVIS_BOLD, States.has(state, States.DEFAULT) ? TVIS_BOLD : 0);
            if (States.has(state, States.EXPAND)) {
                target.send(TVM_EXPAND, TVE_EXPAND, handle);
            }
            if (States.has(state, States.FOCUS)) {
                quiet = true;
                target.send(TVM_SELECTITEM, TVGN_CARET, handle);
                target.toolkit().focus(target.handle());
                quiet = false;
            }
            return true;
        }

        @Override
        public boolean setColour(int rgb) {
            colour = Math.max(-1, rgb);
            peer.colourItems(TreeControl.this::colourOf);
            return true;
        }

        @Override
        public boolean setBackground(int rgb) {
            background = Math.max(-1, rgb);
            peer.colourItems(TreeControl.this::colourOf);
            return true;
        }

        @Override
        public boolean setPicture(@Nullable Bitmap picture, int iconType) {
            int which = iconType == WHILE_SELECTED
                    ? TVIF_SELECTEDIMAGE
                    : iconType == WHILE_NOT_SELECTED ? TVIF_IMAGE : BOTH_PICTURES;
            return items.setImage(handle, which, pictures.add(picture));
        }

        @Override
        protected void remove() {
            items.delete(form.gui(), handle);
        }
    }
}
