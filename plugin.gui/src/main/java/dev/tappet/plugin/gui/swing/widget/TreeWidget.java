package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.Messages.BOX_CHECKED;
import static dev.tappet.plugin.gui.form.Messages.BOX_UNCHECKED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;
import static dev.tappet.plugin.gui.form.Messages.TVE_EXPAND;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CARET;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CHILD;
import static dev.tappet.plugin.gui.form.Messages.TVGN_NEXT;
import static dev.tappet.plugin.gui.form.Messages.TVGN_PARENT;
import static dev.tappet.plugin.gui.form.Messages.TVGN_ROOT;
import static dev.tappet.plugin.gui.form.Messages.TVIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.TVIF_SELECTEDIMAGE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_STATE;
import static dev.tappet.plugin.gui.form.Messages.TVIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.TVIS_BOLD;
import static dev.tappet.plugin.gui.form.Messages.TVIS_EXPANDED;
import static dev.tappet.plugin.gui.form.Messages.TVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.TVM_DELETEITEM;
import static dev.tappet.plugin.gui.form.Messages.TVM_EXPAND;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETCOUNT;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETNEXTITEM;
import static dev.tappet.plugin.gui.form.Messages.TVM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.TVM_SELECTITEM;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.Messages.TVN_SELCHANGEDW;
import static dev.tappet.plugin.gui.form.Styles.TVS_CHECKBOXES;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;

/** A tree. */
public final class TreeWidget extends Widget {

    private final DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    private final DefaultTreeModel model = new DefaultTreeModel(root);
    private final JTree tree = new JTree(model);
    private final JScrollPane pane = new JScrollPane(tree);
    private final Map<Long, Node> nodes = new HashMap<>();
    private ControlPeer.ItemColours colours = (parameter, index, background) -> -1;
    private @Nullable ImageList images;

    public TreeWidget(Widget.Spec spec) {
        super(spec);
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setForeground(Color.BLACK);
        tree.setCellRenderer(new Renderer());
        tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        tree.addTreeSelectionListener(event -> {
            if (event.isAddedPath()) {
                notice(TVN_SELCHANGEDW, 0, 0);
            }
        });
        tree.addMouseListener(Ui.onPress(this::pressed));
        Ui.bind(tree, "SPACE", () -> toggle(nodeAt(tree.getSelectionPath())));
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
        tree.setRowHeight(ImageList.rowHeight(ImageList.sizeOf(images), font));
    }

    @Override
    public void colourItems(ControlPeer.ItemColours newColours) {
        colours = newColours;
        tree.repaint();
    }

    @Override
    public List<Item> items() {
        return itemsOf(root);
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        if (lParam instanceof Structure item) {
            Node node = nodes.get(item.get("hItem"));
            return message == TVM_INSERTITEMW
                    ? insert(item)
                    : node == null ? 0 : message == TVM_GETITEMW ? node.describe(item) : node.take(item, "");
        } else if (message == TVM_SETIMAGELIST) {
            long before = ImageList.handleOf(images);
            images = form.toolkit().imageListIn(lParam);
            setFont(tree.getFont());
            nodes.values().forEach(Node::changed);
            return before;
        }
        int first = Values.toInt(wParam);
        Node node = nodes.get(Values.toLong(lParam));
        return switch (message) {
            case TVM_GETCOUNT -> nodes.size();
            case TVM_GETIMAGELIST -> ImageList.handleOf(images);
            case TVM_GETNEXTITEM ->
                Optional.ofNullable(relative(first, node))
                        .map(found -> found.handle)
                        .orElse(0L);
            case TVM_EXPAND -> node != null && node.setExpanded(first == TVE_EXPAND) ? 1 : 0;
            case TVM_SELECTITEM -> node != null && node.setSelected(true) ? 1 : 0;
            case TVM_DELETEITEM -> node == null ? 0 : delete(node);
            case TVM_SETTEXTCOLOR -> {
                setColour(Element.swapped(Values.toInt(lParam)));
                yield 0;
            }
            case TVM_SETBKCOLOR -> {
                setBackground(Element.swapped(Values.toInt(lParam)));
                yield 0;
            }
            default -> super.send(message, wParam, lParam);
        };
    }

    private long insert(Structure insertion) {
        Node parent = nodes.get(insertion.get("hParent"));
        if (parent == null && insertion.get("hParent") != 0) {
            return 0;
        }
        Node node = new Node();
        DefaultMutableTreeNode under = parent == null ? root : parent.node;
        model.insertNodeInto(node.node, under, under.getChildCount());
        tree.expandPath(new TreePath(root));
        nodes.put(node.handle, node);
        node.take(insertion, "itemex.");
        return node.handle;
    }

    private int delete(Node node) {
        Collections.list(node.node.preorderEnumeration()).stream()
                .flatMap(part -> Stream.ofNullable(nodeOf(part)))
                .forEach(gone -> nodes.remove(gone.handle));
        model.removeNodeFromParent(node.node);
        return 1;
    }

    private @Nullable Node relative(int relation, @Nullable Node node) {
        DefaultMutableTreeNode holder = relation == TVGN_ROOT ? root : node == null ? null : node.node;
        return switch (relation) {
            case TVGN_CARET -> nodeAt(tree.getSelectionPath());
            case TVGN_ROOT, TVGN_CHILD -> holder == null || holder.isLeaf() ? null : nodeOf(holder.getFirstChild());
            case TVGN_NEXT -> holder == null ? null : nodeOf(holder.getNextSibling());
            case TVGN_PARENT -> holder == null ? null : nodeOf(holder.getParent());
            default -> null;
        };
    }

    private void pressed(MouseEvent event) {
        if (!isEnabled()) {
            return;
        }
        TreePath path = tree.getPathForLocation(event.getX(), event.getY());
        Rectangle bounds = path == null ? null : tree.getPathBounds(path);
        if (bounds != null && SwingUtilities.isRightMouseButton(event)) {
            tree.setSelectionPath(path);
        } else if (bounds != null && event.getX() < bounds.x + ImageList.USUAL_SIZE + 2) {
            toggle(nodeAt(path));
        }
        notice(clickCode(event), 0, 0);
    }

    private void toggle(@Nullable Node node) {
        if (node != null && has(TVS_CHECKBOXES)) {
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

    private static List<Item> itemsOf(DefaultMutableTreeNode holder) {
        return Collections.list(holder.children()).stream()
                .<Item>flatMap(part -> Stream.ofNullable(nodeOf(part)))
                .toList();
    }

    /** An item of the tree. */
    private final class Node implements Item {
        private final DefaultMutableTreeNode node = new DefaultMutableTreeNode(this);
        private final long handle = HandleNumbers.next();
        private String text = "";
        private int image = -1;
        private int selectedImage = -1;
        private long parameter;
        private boolean checked;
        private boolean bold;

        /** Takes what a {@code TVITEMW} has, whose fields' names start with a prefix. */
        int take(Structure item, String prefix) {
            int mask = item.getInt(prefix + "mask");
            int states = States.has(mask, TVIF_STATE) ? item.getInt(prefix + "stateMask") : 0;
            int state = item.getInt(prefix + "state");
            text = States.has(mask, TVIF_TEXT) ? Objects.requireNonNullElse(item.text(), "") : text;
            image = States.has(mask, TVIF_IMAGE) ? item.getInt(prefix + "iImage") : image;
            selectedImage =
                    States.has(mask, TVIF_SELECTEDIMAGE) ? item.getInt(prefix + "iSelectedImage") : selectedImage;
            parameter = States.has(mask, TVIF_PARAM) ? item.get(prefix + "lParam") : parameter;
            checked = States.has(states, LVIS_STATEIMAGEMASK) ? (state & LVIS_STATEIMAGEMASK) == BOX_CHECKED : checked;
            bold = States.has(states, TVIS_BOLD) ? States.has(state, TVIS_BOLD) : bold;
            changed();
            return 1;
        }

        int describe(Structure item) {
            int state = (checked ? BOX_CHECKED : BOX_UNCHECKED)
                    | (isSelected() ? TVIS_SELECTED : 0)
                    | (isExpanded() ? TVIS_EXPANDED : 0)
                    | (bold ? TVIS_BOLD : 0);
            item.setText(text).set("lParam", parameter).set("state", state);
            return 1;
        }

        @Override
        public String text(int column) {
            return column == 0 ? text : "";
        }

        @Override
        public List<Item> children() {
            return itemsOf(node);
        }

        @Override
        public boolean isSelected() {
            return nodeAt(tree.getSelectionPath()) == this;
        }

        @Override
        public boolean setSelected(boolean selected) {
            tree.setSelectionPath(selected ? path() : null);
            tree.scrollPathToVisible(path());
            return true;
        }

        @Override
        public Optional<Boolean> isChecked() {
            return has(TVS_CHECKBOXES) ? Optional.of(checked) : Optional.empty();
        }

        @Override
        public boolean setChecked(boolean on) {
            checked = on;
            changed();
            return true;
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

        private void changed() {
            model.nodeChanged(node);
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
            setTextNonSelectionColor(Objects.requireNonNullElse(
                    Ui.colour(colours.of(node.parameter, row, false)), owner.getForeground()));
            setBackgroundNonSelectionColor(Objects.requireNonNullElse(
                    Ui.colour(colours.of(node.parameter, row, true)), owner.getBackground()));
            super.getTreeCellRendererComponent(owner, Ui.literal(node.text), isSelected, expanded, leaf, row, focused);
            setFont(node.bold ? owner.getFont().deriveFont(Font.BOLD) : owner.getFont());
            box.setSelected(node.checked);
            int image = isSelected && node.image >= 0 && node.selectedImage >= 0 ? node.selectedImage : node.image;
            RowIcon icon = new RowIcon(
                    has(TVS_CHECKBOXES) ? box : null, ImageList.at(images, image), ImageList.sizeOf(images));
            setIcon(icon.getIconWidth() == 0 ? null : icon);
            return this;
        }
    }
}
