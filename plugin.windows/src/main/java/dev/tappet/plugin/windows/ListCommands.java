package dev.tappet.plugin.windows;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The commands of {@code ControlListView}. Each is empty if it fails. */
final class ListCommands {
    private ListCommands() {}

    static Optional<?> run(Control list, String command, String option1, String option2) {
        List<Item> rows = list.items();
        int first = Values.toInt(option1);
        int second = Values.toInt(option2);
        Stream<Item> range = rows.stream()
                .limit(Math.max(0, (option2.isEmpty() ? first : second) + 1L))
                .skip(Math.max(0, first));
        IntStream selected =
                IntStream.range(0, rows.size()).filter(row -> rows.get(row).isSelected());
        return switch (command.toLowerCase(Locale.ROOT)) {
            case "getitemcount" -> Optional.of(rows.size());
            case "getsubitemcount" -> Optional.of(list.columns());
            case "gettext" ->
                Optional.of(at(rows, first).map(row -> row.text(second)).orElse(""));
            case "finditem" ->
                Optional.of(indexOf(rows, row -> row.text(second).equalsIgnoreCase(option1))
                        .orElse(-1));
            case "isselected" ->
                Optional.of(at(rows, first).filter(Item::isSelected).isPresent() ? 1 : 0);
            case "getselectedcount" -> Optional.of((int) selected.count());
            case "getselected" ->
                Optional.of(selected.limit(first == 1 ? rows.size() : 1)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining("|")));
            case "select" -> select(range, row -> true);
            case "deselect" -> select(range, row -> false);
            case "selectall" -> select(rows.stream(), row -> true);
            case "selectclear" -> select(rows.stream(), row -> false);
            case "selectinvert" -> select(rows.stream(), row -> !row.isSelected());
            case "viewchange" -> {
                list.setView(option1.toLowerCase(Locale.ROOT));
                yield Optional.of(1);
            }
            default -> Optional.empty();
        };
    }

    static <T> Optional<T> at(List<T> items, int index) {
        return index >= 0 && index < items.size() ? Optional.of(items.get(index)) : Optional.empty();
    }

    static Optional<Integer> indexOf(List<Item> items, Predicate<Item> test) {
        return IntStream.range(0, items.size())
                .filter(index -> test.test(items.get(index)))
                .boxed()
                .findFirst();
    }

    private static Optional<Integer> select(Stream<Item> rows, Predicate<Item> wanted) {
        long refused = rows.filter(row -> !row.setSelected(wanted.test(row))).count();
        return refused == 0 ? Optional.of(1) : Optional.empty();
    }
}
