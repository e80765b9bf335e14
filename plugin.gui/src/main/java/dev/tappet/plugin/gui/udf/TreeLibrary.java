package dev.tappet.plugin.gui.udf;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.TreeControl;
import dev.tappet.plugin.gui.control.TreeItems;
import dev.tappet.plugin.gui.display.SharedDisplay;
import java.util.function.BiFunction;
import java.util.function.Function;

/** What the functions of GuiTreeView.au3 share. An item is given by its handle or its id; left out, it is the selected one. */
abstract class TreeLibrary extends GuiLibrary {
    TreeLibrary(SharedDisplay display) {
        super(display);
    }

    final long handleOf(ScriptContext context, Object item) {
        return gui(context).element(item) instanceof TreeControl.Node node ? node.handle() : Values.toLong(item);
    }

    final <R> R withTree(ScriptContext context, Object control, R failure, Function<TreeItems, R> action) {
        return with(context, control, failure, tree -> action.apply(new TreeItems(tree)));
    }

    final <R> R withItem(
            ScriptContext context, Object control, Object item, R failure, BiFunction<TreeItems, Long, R> action) {
        long given = handleOf(context, item);
        return withTree(context, control, failure, tree -> {
            long found = given == 0 ? tree.selected() : given;
            return tree.exists(found) ? action.apply(tree, found) : failure;
        });
    }

    final Pointer pointer(ScriptContext context, Object control, Function<TreeItems, Long> action) {
        return new Pointer(withTree(context, control, 0L, action));
    }

    final Pointer relative(ScriptContext context, Object control, Object item, BiFunction<TreeItems, Long, Long> step) {
        return new Pointer(withItem(context, control, item, 0L, step));
    }
}
