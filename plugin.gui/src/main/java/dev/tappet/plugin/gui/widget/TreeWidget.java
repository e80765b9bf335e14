package dev.tappet.plugin.gui.widget;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.form.WindowMessages;
import dev.tappet.plugin.gui.look.Ui;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreeNode;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;

/** A tree. */
public final class TreeWidget extends PositionedWidget {
    private static final int DEFAULT_STYLE = 0x37;
    private static final int CHECK_BOXES = 0x100;
    private static final int SELECTION_CHANGED = -451;

    private final DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    private final DefaultTreeModel model = new DefaultTreeModel(root);
    private final JTree tree = new JTree(model);
    private final JScrollPane pane = new JScrollPane(tree);
    private Pointer imagesHandle = Pointer.NULL;
    private ImageList images = ImageList.none();
    private @Nullable BufferedImage picture;
    private boolean byScript;

    public TreeWidget(PositionedWidget.Spec spec) {
        super(spec, "SysTreeView32", DEFAULT_STYLE, 0);
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setForeground(Color.BLACK);
        tree.setCellRenderer(new Renderer());
        tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        tree.addTreeSelectionListener(event -> {
            if (!byScript && event.isAddedPath()) {
                form.notice(this, SELECTION_CHANGED, 0, 0, selected());
            }
        });
        tree.addMouseListener(Ui.onPress(this::pressed));
        Ui.bind(tree, "SPACE", () -> toggle(selected()));
    }

    /** Adds a node as the last under {@code parent}, or at the top level. */
    public Node add(@Nullable Node parent, String text, int image) {
        Node node = new Node(text, image);
        DefaultMutableTreeNode under = parent == null ? root : parent.node;
        model.insertNodeInto(node.node, under, under.getChildCount());
        tree.expandPath(new TreePath(root));
        form.gui().expose(node);
        return node;
    }

    public @Nullable Node selected() {
        return nodeAt(tree.getSelectionPath());
    }

    /** The nodes under {@code parent}, or those of the top level. */
    public List<Node> childrenOf(@Nullable Node parent) {
        return nodes((parent == null ? root : parent.node).children());
    }

    /** Every node, each before those under it. */
    public List<Node> all() {
        return nodes(root.preorderEnumeration());
    }

    /** Returns the handle of the list that it had. */
    public Pointer setImages(Pointer handle, @Nullable ImageList list) {
        Pointer before = imagesHandle;
        imagesHandle = handle;
        images = list == null ? ImageList.none() : list;
        tree.setRowHeight(images.rowHeight(tree.getFont()));
        model.nodeChanged(root);
        all().forEach(Node::changed);
        return before;
    }

    @Override
    public JComponent outer() {
        return pane;
    }

    @Override
    public JComponent inner() {
        return tree;
    }

    @Override
    public void setFont(Font font) {
        super.setFont(font);
        tree.setRowHeight(images.rowHeight(font));
    }

    @Override
    public Object read(boolean advanced, String separator) {
        Node node = selected();
        return node == null ? 0 : advanced ? node.text : node.id();
    }

    @Override
    public boolean setPicture(@Nullable BufferedImage newPicture) {
        picture = newPicture;
        all().forEach(Node::changed);
        return true;
    }

    @Override
    public List<Item> items() {
        return List.copyOf(childrenOf(null));
    }

    @Override
    protected void remove() {
        all().forEach(Widget::forget);
        super.remove();
    }

    private void pressed(MouseEvent event) {
        if (!isEnabled()) {
            return;
        }
        TreePath path = tree.getPathForLocation(event.getX(), event.getY());
        Rectangle bounds = path == null ? null : tree.getPathBounds(path);
        if (bounds != null && SwingUtilities.isRightMouseButton(event)) {
            tree.setSelectionPath(path);
        } else if (bounds != null && event.getX() < bounds.x + RowIcon.SIZE + 2) {
            toggle(nodeAt(path));
        }
        form.notice(this, WindowMessages.clickCode(event), 0, 0, null);
    }

    private void toggle(@Nullable Node node) {
        if (node != null && has(CHECK_BOXES)) {
            node.setChecked(!node.checked);
        }
    }

    private static @Nullable Node nodeAt(@Nullable TreePath path) {
        return path == null ? null : nodeOf(path.getLastPathComponent());
    }

    private static @Nullable Node nodeOf(@Nullable Object part) {
        return part instanceof DefaultMutableTreeNode holder && holder.getUserObject() instanceof Node node
                ? node
                : null;
    }

    private static List<Node> nodes(Enumeration<TreeNode> parts) {
        return Collections.list(parts).stream()
                .flatMap(part -> Stream.ofNullable(nodeOf(part)))
                .toList();
    }

    /** An item of the tree. */
    public final class Node extends Widget implements Item {
        private final DefaultMutableTreeNode node = new DefaultMutableTreeNode(this);
        private final long handle = HandleNumbers.next();
        private final int image;
        private String text;
        private boolean checked;
        private boolean bold;
        private @Nullable Color colour;
        private @Nullable Color background;
        private @Nullable BufferedImage ownPicture;

        private Node(String text, int image) {
            super(TreeWidget.this.form);
            this.text = text;
            this.image = image;
        }

        public TreeWidget tree() {
            return TreeWidget.this;
        }

        public @Nullable Node parent() {
            return nodeOf(node.getParent());
        }

        public @Nullable Node nextSibling() {
            return nodeOf(node.getNextSibling());
        }

        /** The next of {@link #all}. */
        public @Nullable Node next() {
            return nodeOf(node.getNextNode());
        }

        @Override
        public long handle() {
            return handle;
        }

        @Override
        public Object read(boolean advanced, String separator) {
            return advanced
                    ? text
                    : isChecked().map(States::mark).orElse(0)
                            | (isSelected() ? States.FOCUS : 0)
                            | (isExpanded() ? States.EXPAND : 0)
                            | (bold ? States.DEFAULT : 0);
        }

        @Override
        public boolean setData(Widget.Data data) {
            text = data.text();
            return changed();
        }

        @Override
        public boolean setState(int state) {
            checked = States.switched(state, States.CHECKED, States.UNCHECKED, checked);
            bold = States.has(state, States.DEFAULT);
            if (States.has(state, States.EXPAND)) {
                setExpanded(true);
            }
            if (States.has(state, States.FOCUS)) {
                byScript = true;
                setSelected(true);
                byScript = false;
                focus();
            }
            return changed();
        }

        @Override
        public boolean setColour(int rgb) {
            colour = Ui.colour(rgb);
            return changed();
        }

        @Override
        public boolean setBackground(int rgb) {
            background = Ui.colour(rgb);
            return changed();
        }

        @Override
        public boolean setPicture(@Nullable BufferedImage newPicture) {
            ownPicture = newPicture;
            return changed();
        }

        @Override
        protected void remove() {
            nodes(node.preorderEnumeration()).stream().skip(1).forEach(Widget::forget);
            model.removeNodeFromParent(node);
        }

        @Override
        public String text(int column) {
            return column == 0 ? text : "";
        }

        @Override
        public List<Item> children() {
            return List.copyOf(childrenOf(this));
        }

        @Override
        public boolean isSelected() {
            return selected() == this;
        }

        @Override
        public boolean setSelected(boolean selected) {
            tree.setSelectionPath(selected ? path() : null);
            tree.scrollPathToVisible(path());
            return true;
        }

        @Override
        public Optional<Boolean> isChecked() {
            return has(CHECK_BOXES) ? Optional.of(checked) : Optional.empty();
        }

        @Override
        public boolean setChecked(boolean on) {
            checked = on;
            return changed();
        }

        @Override
        public boolean isExpanded() {
            return tree.isExpanded(path());
        }

        @Override
        public boolean setExpanded(boolean expanded) {
            if (expanded) {
                tree.expandPath(path());
            } else {
                tree.collapsePath(path());
            }
            return true;
        }

        /** Swing's search as the user types goes by this. */
        @Override
        public String toString() {
            return text;
        }

        private TreePath path() {
            return new TreePath(node.getPath());
        }

        private boolean changed() {
            model.nodeChanged(node);
            return true;
        }
    }

    private final class Renderer extends DefaultTreeCellRenderer {
        private final JCheckBox box = new JCheckBox();

        @Override
        public Component getTreeCellRendererComponent(
                JTree owner,
                Object value,
                boolean isSelected,
                boolean expanded,
                boolean leaf,
                int row,
                boolean focused) {
            Node node = nodeOf(value);
            if (node == null) {
                return this;
            }
            setTextNonSelectionColor(node.colour == null ? owner.getForeground() : node.colour);
            setBackgroundNonSelectionColor(node.background == null ? owner.getBackground() : node.background);
            super.getTreeCellRendererComponent(owner, Ui.literal(node.text), isSelected, expanded, leaf, row, focused);
            setFont(node.bold ? owner.getFont().deriveFont(Font.BOLD) : owner.getFont());
            box.setSelected(node.checked);
            BufferedImage own = node.ownPicture != null ? node.ownPicture : images.at(node.image);
            RowIcon icon = new RowIcon(has(CHECK_BOXES) ? box : null, own == null ? picture : own, images);
            setIcon(icon.getIconWidth() == 0 ? null : icon);
            return this;
        }
    }
}
