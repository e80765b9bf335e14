package dev.tappet.plugin.gui.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.FocusTraversalPolicy;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Tab goes through the controls in the order of their creation, and then through those of child windows. */
final class TabOrder extends FocusTraversalPolicy {
    private final SwingWindow form;

    TabOrder(SwingWindow form) {
        this.form = form;
    }

    @Override
    public @Nullable Component getComponentAfter(Container root, Component from) {
        return step(from, 1);
    }

    @Override
    public @Nullable Component getComponentBefore(Container root, Component from) {
        return step(from, -1);
    }

    @Override
    public @Nullable Component getFirstComponent(Container root) {
        return stops(form)
                .findFirst()
                .map(Widget::focusTarget)
                .orElse(form.windowFrame().canvas());
    }

    @Override
    public @Nullable Component getLastComponent(Container root) {
        return step(root, -1);
    }

    @Override
    public @Nullable Component getDefaultComponent(Container root) {
        Widget chosen = form.focused();
        return chosen != null && isStop(chosen) ? chosen.focusTarget() : getFirstComponent(root);
    }

    private @Nullable Component step(Component from, int direction) {
        List<Widget> all = controls(form).toList();
        int start = IntStream.range(0, all.size())
                .filter(i -> SwingUtilities.isDescendingFrom(from, all.get(i).outer()))
                .findFirst()
                .orElse(direction > 0 ? -1 : 0);
        for (int i = 1; i <= all.size(); i++) {
            Widget next = all.get(Math.floorMod(start + i * direction, all.size()));
            if (isStop(next)) {
                return next.focusTarget();
            }
        }
        return form.windowFrame().canvas();
    }

    private static Stream<Widget> stops(SwingWindow holder) {
        return controls(holder).filter(TabOrder::isStop);
    }

    private static Stream<Widget> controls(SwingWindow holder) {
        Stream<SwingWindow> children = holder.toolkit().windows().stream()
                .filter(child -> child.windowFrame().parent() == holder
                        && child.windowFrame().isChild()
                        && child.windowFrame().isVisible());
        return Stream.concat(holder.controls().stream(), children.flatMap(TabOrder::controls));
    }

    private static boolean isStop(Widget control) {
        return control.isVisible()
                && control.isEnabled()
                && control.focusTarget().isFocusable();
    }
}
