package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.TVN_BEGINLABELEDITW;
import static dev.tappet.plugin.gui.form.ControlMessages.TVN_ENDLABELEDITW;
import static dev.tappet.plugin.gui.form.Messages.BOX_CHECKED;
import static dev.tappet.plugin.gui.form.Messages.BOX_UNCHECKED;
import static dev.tappet.plugin.gui.form.Messages.LVIS_STATEIMAGEMASK;
import static dev.tappet.plugin.gui.form.Messages.TVE_COLLAPSE;
import static dev.tappet.plugin.gui.form.Messages.TVE_EXPAND;
import static dev.tappet.plugin.gui.form.Messages.TVGN_CARET;
import static dev.tappet.plugin.gui.form.Messages.TVIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.TVIS_EXPANDED;
import static dev.tappet.plugin.gui.form.Messages.TVM_EXPAND;
import static dev.tappet.plugin.gui.form.Messages.TVM_GETNEXTITEM;
import static dev.tappet.plugin.gui.form.Messages.TVM_SELECTITEM;
import static dev.tappet.plugin.gui.form.Styles.TVS_CHECKBOXES;

import dev.tappet.api.desktop.Item;
import dev.tappet.plugin.gui.form.States;
import java.util.List;
import java.util.Optional;

/** An item of a tree, as the {@code Control} functions see it and as its text is edited. */
record TreeEntry(TreeWidget tree, TreeNode node) implements Item, LabelEditor.Label {
    @Override
    public String text(int column) {
        return column == 0 ? text() : "";
    }

    @Override
    public String text() {
        return node.toString();
    }

    @Override
    public List<Item> children() {
        return node.nodes().stream()
                .<Item>map(child -> new TreeEntry(tree, child))
                .toList();
    }

    @Override
    public boolean isSelected() {
        return tree.send(TVM_GETNEXTITEM, TVGN_CARET, 0) == node.handle();
    }

    @Override
    public boolean setSelected(boolean selected) {
        return tree.send(TVM_SELECTITEM, TVGN_CARET, selected ? node.handle() : 0) != 0;
    }

    @Override
    public Optional<Boolean> isChecked() {
        return States.has(tree.style(), TVS_CHECKBOXES) ? Optional.of(node.isChecked()) : Optional.empty();
    }

    @Override
    public boolean setChecked(boolean on) {
        node.mark(LVIS_STATEIMAGEMASK, on ? BOX_CHECKED : BOX_UNCHECKED);
        tree.changed(node);
        return true;
    }

    @Override
    public boolean isExpanded() {
        return node.is(TVIS_EXPANDED);
    }

    @Override
    public boolean setExpanded(boolean expanded) {
        tree.send(TVM_EXPAND, expanded ? TVE_EXPAND : TVE_COLLAPSE, node.handle());
        return true;
    }

    @Override
    public void accept(String text) {
        node.setText(text);
        tree.changed(node);
    }

    @Override
    public long ask(boolean starts, Object text) {
        return tree.ask(
                starts ? TVN_BEGINLABELEDITW : TVN_ENDLABELEDITW, TreeWidget.FIELDS | TVIF_TEXT, 0, node.fields(text));
    }
}
