package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.TVGN_DROPHILITE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVGN_FIRSTVISIBLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVGN_LASTVISIBLE;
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
import static dev.tappet.plugin.gui.form.ControlMessages.TVIS_DROPHILITED;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CARET;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CHILD;
import static dev.tappet.plugin.gui.form.Messages.TVGN_NEXT;
import static dev.tappet.plugin.gui.form.Messages.TVGN_PARENT;
import static dev.tappet.plugin.gui.form.Messages.TVGN_ROOT;
import static dev.tappet.plugin.gui.swing.widget.TreeWidget.nodeAt;

import dev.tappet.api.gui.Structure;
import dev.tappet.plugin.gui.swing.ImageList;
import java.awt.Rectangle;
import java.util.Collection;
import javax.swing.JCheckBox;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** Where the items of a tree are, among each other and in its window. */
record TreePlaces(JTree tree, JScrollPane pane, TreeLooks looks, Collection<TreeNode> nodes) {
    @Nullable
    Object relative(int relation, @Nullable TreeNode node) {
        TreeNode root = (TreeNode) tree.getModel().getRoot();
        int row = node == null || node == root ? -1 : tree.getRowForPath(node.path());
        return switch (relation) {
            case TVGN_CARET -> nodeAt(tree.getSelectionPath());
            case TVGN_ROOT -> root.getChildCount() == 0 ? null : root.getFirstChild();
            case TVGN_CHILD -> node == null || node.getChildCount() == 0 ? null : node.getFirstChild();
            case TVGN_NEXT -> node == null ? null : node.getNextSibling();
            case TVGN_PREVIOUS -> node == null ? null : node.getPreviousSibling();
            case TVGN_PARENT -> node == null ? null : node.getParent();
            case TVGN_FIRSTVISIBLE -> nodeOn(0);
            case TVGN_LASTVISIBLE -> nodeAt(tree.getPathForRow(tree.getRowCount() - 1));
            case TVGN_NEXTVISIBLE, TVGN_PREVIOUSVISIBLE ->
                row < 0 ? null : nodeAt(tree.getPathForRow(relation == TVGN_NEXTVISIBLE ? row + 1 : row - 1));
            case TVGN_DROPHILITE ->
                nodes.stream()
                        .filter(each -> each.is(TVIS_DROPHILITED))
                        .findFirst()
                        .orElse(null);
            default -> null;
        };
    }

    /** An item's line or its text, from the control's corner, if those above it are open. */
    @Nullable
    Rectangle area(@Nullable TreeNode node, boolean textOnly) {
        Rectangle bounds = node == null ? null : tree.getPathBounds(node.path());
        if (node == null || bounds == null) {
            return null;
        }
        pane.validate();
        int icon = looks.iconOf(node, new JCheckBox()).getIconWidth();
        bounds.translate(-tree.getVisibleRect().x, -tree.getVisibleRect().y - tree.getInsets().top);
        return textOnly
                ? new Rectangle(bounds.x + icon, bounds.y, bounds.width - icon, bounds.height)
                : new Rectangle(0, bounds.y, pane.getViewport().getWidth(), bounds.height);
    }

    /** The item at a height within the control. */
    @Nullable
    TreeNode nodeOn(int y) {
        int within = y + tree.getVisibleRect().y + tree.getInsets().top;
        TreePath path = tree.getClosestPathForLocation(0, within);
        Rectangle bounds = path == null ? null : tree.getPathBounds(path);
        return bounds != null && within < bounds.y + bounds.height ? nodeAt(path) : null;
    }

    /** Fills a {@code TVHITTESTINFO}, and returns the item. */
    long hit(Structure test) {
        int x = test.getInt("pt.x");
        int y = test.getInt("pt.y");
        int outside = (x < 0 ? TVHT_TOLEFT : x >= pane.getWidth() ? TVHT_TORIGHT : 0)
                | (y < 0 ? TVHT_ABOVE : y >= pane.getHeight() ? TVHT_BELOW : 0);
        TreeNode node = outside == 0 ? nodeOn(y) : null;
        Rectangle text = area(node, true);
        int part = outside == 0 ? TVHT_NOWHERE : outside;
        if (node != null && text != null) {
            RowIcon icon = looks.iconOf(node, new JCheckBox());
            int left = text.x - icon.getIconWidth();
            part = x >= text.x + text.width
                    ? TVHT_ONITEMRIGHT
                    : x >= text.x
                            ? TVHT_ONITEMLABEL
                            : x >= left
                                    ? (icon.picture() != null && x >= text.x - icon.width()
                                            ? TVHT_ONITEMICON
                                            : TVHT_ONITEMSTATEICON)
                                    : x >= left - ImageList.USUAL_SIZE && !node.isLeaf()
                                            ? TVHT_ONITEMBUTTON
                                            : TVHT_ONITEMINDENT;
        }
        test.set("flags", part).set("hItem", node == null ? 0 : node.handle());
        return test.get("hItem");
    }
}
