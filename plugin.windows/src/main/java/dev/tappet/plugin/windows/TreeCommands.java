package dev.tappet.plugin.windows;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The commands of {@code ControlTreeView}. */
final class TreeCommands {
    private TreeCommands() {}

    static Object run(ScriptContext context, Control tree, String command, String option) {
        List<Item> roots = tree.items();
        Supplier<Optional<Item>> item = () -> find(roots, option);
        Function<Predicate<Item>, Object> change =
                action -> context.fail(item.get().filter(action).isPresent() ? 0 : 1, 1);
        return switch (command.toLowerCase(Locale.ROOT)) {
            case "exists" -> item.get().isPresent() ? 1 : 0;
            case "gettext" -> item.get().map(found -> found.text(0)).orElseGet(() -> context.fail(1, ""));
            case "getitemcount" ->
                option.isEmpty()
                        ? roots.size()
                        : item.get().map(found -> found.children().size()).orElseGet(() -> context.fail(1, 0));
            case "getselected" -> selected(roots, Values.toInt(option) == 1).orElseGet(() -> context.fail(1, ""));
            case "ischecked" ->
                item.get()
                        .map(found -> found.isChecked()
                                .map(checked -> checked ? 1 : 0)
                                .orElse(-1))
                        .orElseGet(() -> context.fail(1, 0));
            case "select" -> change.apply(found -> found.setSelected(true));
            case "expand" -> change.apply(found -> found.setExpanded(true));
            case "collapse" -> change.apply(found -> found.setExpanded(false));
            case "check" -> change.apply(found -> found.setChecked(true));
            case "uncheck" -> change.apply(found -> found.setChecked(false));
            default -> context.fail(1, 0);
        };
    }

    private static Optional<Item> find(List<Item> level, String path) {
        String[] steps = path.split("\\|", 2);
        Optional<Item> found = steps[0].matches("#\\d+")
                ? ListCommands.at(level, Values.toInt(steps[0].substring(1)))
                : level.stream()
                        .filter(item -> item.text(0).equalsIgnoreCase(steps[0]))
                        .findFirst();
        return steps.length == 1 ? found : found.flatMap(item -> find(item.children(), steps[1]));
    }

    private static Optional<String> selected(List<Item> level, boolean byPosition) {
        for (int i = 0; i < level.size(); i++) {
            Item item = level.get(i);
            Optional<String> rest = item.isSelected()
                    ? Optional.of("")
                    : item.isExpanded()
                            ? selected(item.children(), byPosition).map(path -> "|" + path)
                            : Optional.empty();
            if (rest.isPresent()) {
                return Optional.of((byPosition ? "#" + i : item.text(0)) + rest.get());
            }
        }
        return Optional.empty();
    }
}
