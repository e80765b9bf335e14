package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CLR_DEFAULT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIS_CUT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVIS_DROPHILITED;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETBKCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETINDENT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETITEMHEIGHT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETLINECOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_GETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_SETINDENT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_SETITEMHEIGHT;
import static dev.tappet.plugin.gui.form.ControlMessages.TVM_SETLINECOLOR;
import static dev.tappet.plugin.gui.form.ControlMessages.TVSIL_NORMAL;
import static dev.tappet.plugin.gui.form.ControlMessages.TVSIL_STATE;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_GETINSERTMARKCOLOR;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_GETSCROLLTIME;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_SETINSERTMARKCOLOR;
import static dev.tappet.plugin.gui.form.DetailMessages.TVM_SETSCROLLTIME;
import static dev.tappet.plugin.gui.form.Messages.TVIS_BOLD;
import static dev.tappet.plugin.gui.form.Messages.TVIS_SELECTED;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETBKCOLOR;
import static dev.tappet.plugin.gui.form.Messages.TVM_SETTEXTCOLOR;
import static dev.tappet.plugin.gui.form.Styles.TVS_CHECKBOXES;

import dev.tappet.api.gui.ControlPeer;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import javax.swing.JCheckBox;
import javax.swing.JTree;
import javax.swing.plaf.basic.BasicTreeUI;
import javax.swing.tree.DefaultTreeCellRenderer;
import org.jspecify.annotations.Nullable;

/** The pictures, colours and measures of a tree, and what draws its items with them. */
final class TreeLooks {
    private final Widget widget;
    private final JTree tree;
    private final TreeDraw custom;
    private final Map<Integer, ImageList> imageLists = new HashMap<>();
    /** By the messages that set them. */
    private final Map<Integer, Integer> givenColours =
            new HashMap<>(Map.of(TVM_SETLINECOLOR, CLR_DEFAULT, TVM_SETINSERTMARKCOLOR, CLR_DEFAULT));

    private ControlPeer.ItemColours colours = (parameter, index, background) -> -1;
    private int givenHeight = -1;
    private int scrollTime = 300;
    private boolean hasTallItems;
    private @Nullable TreeNode marked;
    private boolean marksAfter;

    TreeLooks(Widget widget, JTree tree) {
        this.widget = widget;
        this.tree = tree;
        custom = new TreeDraw(widget);
        tree.setCellRenderer(new Renderer());
    }

    void outdate() {
        custom.outdate();
    }

    void setColours(ControlPeer.ItemColours newColours) {
        colours = newColours;
    }

    @Nullable
    ImageList images(int type) {
        return imageLists.get(type);
    }

    /** Returns the handle of the list that it had. */
    long setImages(int type, @Nullable ImageList list) {
        long before = ImageList.handleOf(images(type));
        imageLists.compute(type, (key, old) -> list);
        fitRows();
        return before;
    }

    int lineHeight() {
        return givenHeight > 0
                ? givenHeight
                : ImageList.rowHeight(ImageList.sizeOf(images(TVSIL_NORMAL)), tree.getFont());
    }

    /** Swing is much quicker while all items are as high as each other. */
    void fitRows() {
        tree.setRowHeight(hasTallItems ? 0 : lineHeight());
    }

    void fit(TreeNode node) {
        hasTallItems |= node.lines() > 1;
        fitRows();
    }

    /** Returns 1, or 0 if the mark is there already. */
    int setMark(@Nullable TreeNode node, boolean after) {
        boolean changes = node != marked || after != marksAfter;
        marked = node;
        marksAfter = after;
        tree.repaint();
        return changes ? 1 : 0;
    }

    /** Answers the messages about how it looks, each of which returns what was there before. */
    OptionalLong answer(int message, int first, int second) {
        BasicTreeUI layout = (BasicTreeUI) tree.getUI();
        int before = switch (message) {
            case TVM_GETINDENT, TVM_SETINDENT -> layout.getLeftChildIndent() + layout.getRightChildIndent();
            case TVM_GETITEMHEIGHT, TVM_SETITEMHEIGHT -> lineHeight();
            case TVM_GETSCROLLTIME, TVM_SETSCROLLTIME -> scrollTime;
            case TVM_GETINSERTMARKCOLOR -> givenColours.getOrDefault(TVM_SETINSERTMARKCOLOR, -1);
            case TVM_GETBKCOLOR, TVM_GETTEXTCOLOR -> givenColours.getOrDefault(message - 2, -1);
            case TVM_GETLINECOLOR -> givenColours.getOrDefault(TVM_SETLINECOLOR, -1);
            default -> givenColours.getOrDefault(message, -1);
        };
        switch (message) {
            case TVM_GETINDENT,
                    TVM_GETITEMHEIGHT,
                    TVM_GETBKCOLOR,
                    TVM_GETTEXTCOLOR,
                    TVM_GETLINECOLOR,
                    TVM_GETSCROLLTIME,
                    TVM_GETINSERTMARKCOLOR -> {}
            case TVM_SETSCROLLTIME -> scrollTime = first;
            case TVM_SETINDENT -> layout.setRightChildIndent(Math.max(1, first - layout.getLeftChildIndent()));
            case TVM_SETITEMHEIGHT -> {
                givenHeight = first;
                fitRows();
            }
            case TVM_SETTEXTCOLOR, TVM_SETBKCOLOR, TVM_SETLINECOLOR, TVM_SETINSERTMARKCOLOR -> {
                givenColours.put(message, second);
                widget.setColour(Element.swapped(givenColours.getOrDefault(TVM_SETTEXTCOLOR, -1)));
                widget.setBackground(Element.swapped(givenColours.getOrDefault(TVM_SETBKCOLOR, -1)));
            }
            default -> {
                return OptionalLong.empty();
            }
        }
        return OptionalLong.of(before);
    }

    RowIcon iconOf(TreeNode node, JCheckBox box) {
        box.setSelected(node.isChecked());
        ImageList images = imageLists.get(TVSIL_NORMAL);
        int state = node.state() >> 12 & 0xF;
        return new RowIcon(
                States.has(widget.style(), TVS_CHECKBOXES) ? box : null,
                state == 0 ? null : ImageList.at(imageLists.get(TVSIL_STATE), state),
                ImageList.at(images, node.image()),
                ImageList.sizeOf(images));
    }

    private final class Renderer extends DefaultTreeCellRenderer {
        private final JCheckBox box = new JCheckBox();
        private transient @Nullable TreeNode shown;

        @Override
        public Dimension getPreferredSize() {
            return new Dimension(super.getPreferredSize().width, lineHeight() * (shown == null ? 1 : shown.lines()));
        }

        @Override
        public void paint(Graphics g) {
            super.paint(g);
            if (shown != null && shown == marked) {
                g.setColor(
                        new Color(Element.swapped(Math.max(0, givenColours.getOrDefault(TVM_SETINSERTMARKCOLOR, 0)))));
                g.fillRect(0, marksAfter ? getHeight() - 2 : 0, getWidth(), 2);
            }
        }

        @Override
        public Component getTreeCellRendererComponent(
                JTree owner,
                Object value,
                boolean isSelected,
                boolean expanded,
                boolean leaf,
                int row,
                boolean focused) {
            TreeNode node = (TreeNode) value;
            shown = node;
            CustomDraw.Colours own = custom.of(node);
            setTextNonSelectionColor(
                    node.is(TVIS_CUT)
                            ? Color.GRAY
                            : Objects.requireNonNullElse(
                                    Ui.colour(own.text() >= 0 ? own.text() : colours.of(node.parameter(), row, false)),
                                    owner.getForeground()));
            setBackgroundNonSelectionColor(Objects.requireNonNullElse(
                    Ui.colour(own.background() >= 0 ? own.background() : colours.of(node.parameter(), row, true)),
                    owner.getBackground()));
            super.getTreeCellRendererComponent(
                    owner,
                    Ui.literal(node.toString()),
                    isSelected || node.is(TVIS_SELECTED | TVIS_DROPHILITED),
                    expanded,
                    leaf,
                    row,
                    focused);
            setFont(node.is(TVIS_BOLD) ? owner.getFont().deriveFont(Font.BOLD) : owner.getFont());
            RowIcon icon = iconOf(node, box);
            setIcon(icon.getIconWidth() == 0 ? null : icon);
            return this;
        }
    }
}
