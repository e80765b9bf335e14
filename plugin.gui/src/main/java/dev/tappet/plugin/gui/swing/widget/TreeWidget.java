package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.TVC_BYKEYBOARD;
import static dev.tappet.plugin.gui.form.ControlMessages.TVC_BYMOUSE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVE_TOGGLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVGN_DROPHILITE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVGN_FIRSTVISIBLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIF_HANDLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIS_DROPHILITED;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIS_EXPANDEDONCE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVI_FIRST;
import static dev.tappet.plugin.gui.form.ControlMessages.TVI_ROOT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVI_SORT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_EDITLABELA;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_EDITLABELW;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_ENDEDITLABELNOW;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_ENSUREVISIBLE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETEDITCONTROL;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETITEMRECT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETITEMSTATE;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETVISIBLECOUNT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_HITTEST;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_SORTCHILDREN;
import static dev.tappet.plugin.gui.form.ControlMessages.TVN_ITEMEXPANDEDW;
import static dev.tappet.plugin.gui.form.ControlMessages.TVN_ITEMEXPANDINGW;
import static dev.tappet.plugin.gui.form.ControlMessages.TVN_KEYDOWN;
import static dev.tappet.plugin.gui.form.ControlMessages.TVSIL_NORMAL;
import static dev.tappet.plugin.gui.form.ControlMessages.TVS_EDITLABELS;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_CREATEDRAGIMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_GETISEARCHSTRINGW;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_SETINSERTMARK;
import static dev.tappet.plugin.gui.form.DetailMessages.TVN_BEGINDRAGW;
import static dev.tappet.plugin.gui.form.DetailMessages.TVN_BEGINRDRAGW;
import static dev.tappet.plugin.gui.form.DetailMessages.TVS_DISABLEDRAGDROP;
import static dev.tappet.plugin.gui.form.Messages.BOX_UNCHECKED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;
import static dev.tappet.plugin.gui.form.Messages.TVE_COLLAPSE;
import static dev.tappet.plugin.gui.form.Messages.TVE_EXPAND;
import static dev.tappet.plugin.gui.form.Messages.TVIF_PARAM;
import static dev.tappet.plugin.gui.form.Messages.TVIF_STATE;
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
import static dev.tappet.plugin.gui.form.Messages.TVM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TVN_SELCHANGEDW;
import static dev.tappet.plugin.gui.form.Styles.TVS_CHECKBOXES;

import dev.tappet.api.desktop.Item;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.event.TreeWillExpandListener;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.ExpandVetoException;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;

/** A tree. */
public final class TreeWidget extends Widget {
    static final int FIELDS = TVIF_STATE | TVIF_PARAM | TVIF_HANDLE;
    private static final List<Object> NO_ITEM = List.of(0L, 0, 0, 0L, 0, 0, 0, 0, 0L);

    private final TreeNode root = new TreeNode();
    private final DefaultTreeModel model = new DefaultTreeModel(root);
    private final JTree tree = new JTree(model);
    private final JScrollPane pane = new JScrollPane(tree);
    private final Map<Long, TreeNode> nodes = new HashMap<>();
    private final TreeLooks looks = new TreeLooks(this, tree);
    private final TreePlaces places = new TreePlaces(tree, pane, looks, nodes.values());

    private final LabelEditor editor = new LabelEditor(this);
    // Swing itself does the finding.
    private final TypedSearch search = new TypedSearch(typed -> {});
    private boolean quiet;

    public TreeWidget(Widget.Spec spec) {
        super(spec);
        root.mark(TVIS_EXPANDED, -1);
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setForeground(Color.BLACK);
        tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
        tree.addTreeSelectionListener(
                event -> selected(nodeAt(event.getOldLeadSelectionPath()), nodeAt(tree.getSelectionPath())));
        tree.addTreeExpansionListener(new TreeExpansionListener() {
            @Override
            public void treeExpanded(TreeExpansionEvent event) {
                toggled(nodeAt(event.getPath()), true);
            }

            @Override
            public void treeCollapsed(TreeExpansionEvent event) {
                toggled(nodeAt(event.getPath()), false);
            }
        });
        tree.addTreeWillExpandListener(new TreeWillExpandListener() {
            @Override
            public void treeWillExpand(TreeExpansionEvent event) throws ExpandVetoException {
                askToToggle(event, true);
            }

            @Override
            public void treeWillCollapse(TreeExpansionEvent event) throws ExpandVetoException {
                askToToggle(event, false);
            }
        });
        tree.addMouseListener(Ui.onPress(this::pressed));
        tree.addKeyListener(search);
        new ItemDrag(this, this::beginDrag).watch(tree);
        noticeKeysAndFocus(tree, TVN_KEYDOWN);
        Ui.bind(tree, "SPACE", () -> toggle(nodeAt(tree.getSelectionPath())));
        Ui.bind(tree, "F2", () -> edit(nodeAt(tree.getSelectionPath())));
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
        looks.fitRows();
    }

    @Override
    public void colourItems(ControlPeer.ItemColours newColours) {
        looks.setColours(newColours);
        tree.repaint();
    }

    @Override
    public List<Item> items() {
        return new TreeEntry(this, root).children();
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = Values.toInt(wParam);
        if (lParam instanceof Structure item) {
            return message == TVM_INSERTITEMW
                    ? insert(item)
                    : message == TVM_HITTEST ? places.hit(item) : exchange(message, item);
        } else if (message == TVM_GETITEMRECT && lParam instanceof int[] room && room.length > 1) {
            // The item's handle lies where the rectangle is to go.
            return copy(places.area(nodes.get(Integer.toUnsignedLong(room[0])), first != 0), room);
        } else if (message == TVM_GETISEARCHSTRINGW) {
            return copy(search.text(), lParam);
        } else if (message == TVM_SETIMAGELIST) {
            long before = looks.setImages(first, form.toolkit().imageListIn(lParam));
            nodes.values().forEach(model::nodeChanged);
            return before;
        }
        long second = Values.toLong(lParam);
        TreeNode node = nodes.get(second);
        TreeNode holder = second == 0 || (int) second == TVI_ROOT ? root : node;
        return switch (message) {
            case TVM_GETCOUNT -> nodes.size();
            case TVM_GETIMAGELIST -> ImageList.handleOf(looks.images(first));
            case TVM_GETNEXTITEM ->
                places.relative(first, holder) instanceof TreeNode found && found != root ? found.handle() : 0;
            case TVM_EXPAND ->
                node != null
                                && setExpanded(
                                        node,
                                        (first & 3) == TVE_TOGGLE
                                                ? !node.is(TVIS_EXPANDED)
                                                : States.has(first, TVE_EXPAND))
                        ? 1
                        : 0;
            case TVM_SELECTITEM -> holder == null ? 0 : select(first, node);
            case TVM_ENSUREVISIBLE -> node == null ? 0 : reveal(node);
            case TVM_DELETEITEM -> holder == null ? 0 : delete(holder);
            case TVM_SORTCHILDREN -> holder == null ? 0 : sort(holder);
            case TVM_GETITEMSTATE ->
                nodes.containsKey((long) first)
                        ? Objects.requireNonNull(nodes.get((long) first)).state() & second
                        : 0;
            case TVM_GETVISIBLECOUNT -> (pane.getHeight() - 2) / looks.lineHeight();
            case TVM_SETINSERTMARK -> looks.setMark(node, first != 0);
            case TVM_CREATEDRAGIMAGE -> node == null || looks.images(TVSIL_NORMAL) == null ? 0 : dragImage(node);
            case TVM_EDITLABELW, TVM_EDITLABELA -> edit(node);
            case TVM_GETEDITCONTROL -> editor.handle();
            case TVM_ENDEDITLABELNOW -> editor.end(first == 0) ? 1 : 0;
            default -> looks.answer(message, first, (int) second).orElseGet(() -> super.send(message, wParam, lParam));
        };
    }

    @Override
    public void destroy() {
        editor.end(false);
        super.destroy();
    }

    @Override
    public void redraw() {
        looks.outdate();
        super.redraw();
    }

    void changed(TreeNode node) {
        looks.outdate();
        model.nodeChanged(node);
    }

    private long dragImage(TreeNode node) {
        Component item =
                tree.getCellRenderer().getTreeCellRendererComponent(tree, node, false, false, node.isLeaf(), 0, false);
        item.setSize(item.getPreferredSize());
        return form.toolkit().pictureList((JComponent) item, new Rectangle(item.getSize()));
    }

    private boolean beginDrag(MouseEvent press) {
        TreeNode node = has(TVS_DISABLEDRAGDROP) ? null : nodeAt(tree.getPathForLocation(press.getX(), press.getY()));
        if (node != null) {
            Point at = SwingUtilities.convertPoint(tree, press.getPoint(), pane);
            tell(
                    SwingUtilities.isRightMouseButton(press) ? TVN_BEGINRDRAGW : TVN_BEGINDRAGW,
                    0,
                    null,
                    node,
                    at.x,
                    at.y);
        }
        return node != null;
    }

    private long insert(Structure insertion) {
        int above = insertion.getInt("hParent");
        TreeNode under = above == 0 || above == TVI_ROOT ? root : nodes.get(insertion.get("hParent"));
        if (under == null) {
            return 0;
        }
        TreeNode node = new TreeNode();
        node.mark(LVIS_STATEIMAGEMASK, has(TVS_CHECKBOXES) ? BOX_UNCHECKED : 0);
        node.take(insertion, "itemex.");
        TreeNode after = nodes.get(insertion.get("hInsertAfter"));
        int index = switch (insertion.getInt("hInsertAfter")) {
            case TVI_FIRST -> 0;
            case TVI_SORT ->
                (int) under.nodes().stream()
                        .takeWhile(other -> Collation.compareIgnoringCase(other.toString(), node.toString()) <= 0)
                        .count();
            default -> after == null || after.getParent() != under ? under.getChildCount() : under.getIndex(after) + 1;
        };
        model.insertNodeInto(node, under, index);
        nodes.put(node.handle(), node);
        if (under.getChildCount() == 1) {
            show(under);
        }
        return node.handle();
    }

    private int exchange(int message, Structure item) {
        TreeNode node = nodes.get(item.get("hItem"));
        if (node != null && message == TVM_GETITEMW) {
            node.describe(item);
        } else if (node != null) {
            node.take(item, "");
            looks.fit(node);
            changed(node);
            if (item.has("mask", TVIF_STATE) && item.has("stateMask", TVIS_EXPANDED)) {
                show(node);
            }
        }
        return node == null ? 0 : 1;
    }

    private int delete(TreeNode node) {
        if (node == root) {
            root.nodes().forEach(this::delete);
        } else {
            Collections.list(node.preorderEnumeration()).forEach(gone -> nodes.remove(((TreeNode) gone).handle()));
            model.removeNodeFromParent(node);
        }
        return 1;
    }

    private int sort(TreeNode holder) {
        TreePath selection = tree.getSelectionPath();
        holder.nodes().stream()
                .sorted(Comparator.comparing(TreeNode::toString, Collation::compareIgnoringCase))
                .forEach(holder::add);
        quietly(() -> {
            model.reload(holder);
            show(holder);
            tree.setSelectionPath(selection);
        });
        return 1;
    }

    private int select(int how, @Nullable TreeNode node) {
        if (how == TVGN_DROPHILITE) {
            nodes.values().forEach(each -> each.mark(TVIS_DROPHILITED, each == node ? -1 : 0));
            tree.repaint();
        } else if (node == null) {
            tree.clearSelection();
        } else if (how == TVGN_FIRSTVISIBLE) {
            reveal(node);
            pane.getVerticalScrollBar()
                    .setValue(Objects.requireNonNullElseGet(tree.getPathBounds(node.path()), Rectangle::new).y
                            - tree.getInsets().top);
        } else {
            reveal(node);
            tree.setSelectionPath(node.path());
        }
        return 1;
    }

    /** Opens those above an item and scrolls to it. Returns 1 if that took only scrolling. */
    private int reveal(TreeNode node) {
        boolean wasShown = tree.isVisible(node.path());
        Stream.of(node.getPath())
                .map(TreeNode.class::cast)
                .filter(above -> above != node && !above.is(TVIS_EXPANDED))
                .forEach(above -> setExpanded(above, true));
        pane.validate();
        int top = tree.getVisibleRect().y;
        tree.scrollPathToVisible(node.path());
        return wasShown && tree.getVisibleRect().y != top ? 1 : 0;
    }

    private boolean setExpanded(TreeNode node, boolean expanded) {
        if (!node.isLeaf() && node.is(TVIS_EXPANDED) != expanded) {
            toggled(node, expanded);
        }
        return !node.isLeaf();
    }

    private void toggled(@Nullable TreeNode node, boolean expanded) {
        if (node != null && node != root && !quiet) {
            tell(TVN_ITEMEXPANDINGW, expanded ? TVE_EXPAND : TVE_COLLAPSE, null, node);
            finishToggling(node, expanded);
        }
    }

    private void askToToggle(TreeExpansionEvent event, boolean expanded) throws ExpandVetoException {
        TreeNode node = nodeAt(event.getPath());
        if (node != null
                && !quiet
                && asksFirst(
                        TVN_ITEMEXPANDINGW,
                        expanded ? TVE_EXPAND : TVE_COLLAPSE,
                        fieldsOf(null, node),
                        () -> finishToggling(node, expanded))) {
            throw new ExpandVetoException(event);
        }
    }

    private void finishToggling(TreeNode node, boolean expanded) {
        if (nodes.containsKey(node.handle())) {
            node.mark(expanded ? TVIS_EXPANDED | TVIS_EXPANDEDONCE : TVIS_EXPANDED, expanded ? -1 : 0);
            show(node);
            tell(TVN_ITEMEXPANDEDW, expanded ? TVE_EXPAND : TVE_COLLAPSE, null, node);
        }
    }

    /** Has Swing open and close an item that is in sight, and those under it, as their flags say. */
    private void show(TreeNode node) {
        if (node == root || tree.isVisible(node.path())) {
            if (node.is(TVIS_EXPANDED)) {
                quietly(() -> tree.expandPath(node.path()));
                node.nodes().stream().filter(child -> !child.isLeaf()).forEach(this::show);
            } else if (tree.isExpanded(node.path())) {
                quietly(() -> tree.collapsePath(node.path()));
            }
        }
    }

    private void quietly(Runnable change) {
        boolean before = quiet;
        quiet = true;
        change.run();
        quiet = before;
    }

    private void selected(@Nullable TreeNode before, @Nullable TreeNode now) {
        Stream.of(before, now).filter(Objects::nonNull).forEach(node -> node.mark(TVIS_SELECTED, node == now ? -1 : 0));
        if (now != null && (!quiet || !tree.isVisible(now.path()) || (before != null && before != now))) {
            tell(
                    TVN_SELCHANGEDW,
                    EventQueue.getCurrentEvent() instanceof MouseEvent
                            ? TVC_BYMOUSE
                            : EventQueue.getCurrentEvent() instanceof KeyEvent ? TVC_BYKEYBOARD : 0,
                    before,
                    now);
        }
    }

    /** Sends an {@code NMTREEVIEW}. */
    private void tell(int code, int action, @Nullable TreeNode before, TreeNode now, Object... point) {
        notice(
                code,
                action,
                0,
                Stream.concat(fieldsOf(before, now).stream(), Stream.of(point)).toArray());
    }

    private static List<Object> fieldsOf(@Nullable TreeNode before, TreeNode now) {
        return Stream.of(List.of(FIELDS), before == null ? NO_ITEM : before.fields(0L), List.of(FIELDS), now.fields(0L))
                .<Object>flatMap(List::stream)
                .toList();
    }

    private long edit(@Nullable TreeNode node) {
        if (node == null || !has(TVS_EDITLABELS)) {
            return 0;
        }
        reveal(node);
        Rectangle area = Objects.requireNonNullElseGet(places.area(node, true), Rectangle::new);
        area.translate(pane.getInsets().left, pane.getInsets().top + tree.getInsets().top);
        return editor.begin(new TreeEntry(this, node), area);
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

    private void toggle(@Nullable TreeNode node) {
        if (node != null && has(TVS_CHECKBOXES)) {
            new TreeEntry(this, node).setChecked(!node.isChecked());
        }
    }

    static @Nullable TreeNode nodeAt(@Nullable TreePath path) {
        return path == null ? null : (TreeNode) path.getLastPathComponent();
    }
}
