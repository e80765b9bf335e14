package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CDDS_ITEMPREPAINT;
import static dev.tappet.plugin.gui.form.ControlMessages.CDDS_PREPAINT;
import static dev.tappet.plugin.gui.form.ControlMessages.CDRF_NOTIFYITEMDRAW;
import static dev.tappet.plugin.gui.form.ControlMessages.NM_CUSTOMDRAW;

import dev.tappet.plugin.gui.swing.Widget;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** As {@link CustomDraw}, for the items of a tree. Each is asked about when it is first painted, and after a redraw. */
final class TreeDraw {
    private static final CustomDraw.Colours USUAL = new CustomDraw.Colours(-1, -1);

    private final Widget tree;
    private final Map<TreeNode, CustomDraw.Colours> answers = new WeakHashMap<>();
    private final Set<TreeNode> asked = Collections.newSetFromMap(new WeakHashMap<>());

    TreeDraw(Widget tree) {
        this.tree = tree;
    }

    void outdate() {
        asked.clear();
    }

    CustomDraw.Colours of(TreeNode node) {
        if (tree.isHeard() && node.getLevel() > 0 && asked.add(node)) {
            List<Object> fields = CustomDraw.fields(node.handle(), node.parameter());
            fields.set(fields.size() - 1, node.getLevel() - 1);
            tree.later(() -> ask(fields), found -> {
                if (!found.equals(answers.getOrDefault(node, USUAL))) {
                    answers.put(node, found);
                    tree.inner().repaint();
                }
            });
        }
        return answers.getOrDefault(node, USUAL);
    }

    private CustomDraw.Colours ask(List<Object> fields) {
        if ((tree.ask(NM_CUSTOMDRAW, CDDS_PREPAINT, 0, CustomDraw.fields(0, 0)) & CDRF_NOTIFYITEMDRAW) != 0) {
            tree.ask(NM_CUSTOMDRAW, CDDS_ITEMPREPAINT, 0, fields);
        }
        return CustomDraw.Colours.in(fields);
    }
}
