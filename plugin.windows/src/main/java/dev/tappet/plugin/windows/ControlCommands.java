package dev.tappet.plugin.windows;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The commands of {@code ControlCommand}. Each is empty if it fails, and 0 if it has nothing to tell. */
final class ControlCommands {
    private ControlCommands() {}

    static Optional<?> run(Control control, String command, String option) {
        return switch (command.toLowerCase(Locale.ROOT)) {
            case "isvisible" -> Optional.of(control.isVisible() ? 1 : 0);
            case "isenabled" -> Optional.of(control.isEnabled() ? 1 : 0);
            case "ischecked" -> Optional.of(control.isChecked() ? 1 : 0);
            case "check" -> done(() -> control.setChecked(true));
            case "uncheck" -> done(() -> control.setChecked(false));
            case "sendcommandid" -> done(() -> control.sendCommand(Values.toInt(option)));

            case "showdropdown" -> done(() -> control.setDroppedDown(true));
            case "hidedropdown" -> done(() -> control.setDroppedDown(false));
            case "addstring" -> done(() -> control.addItem(option));
            case "delstring" -> done(() -> control.removeItem(Values.toInt(option)));
            case "getcount" -> Optional.of(control.items().size());
            case "findstring" ->
                ListCommands.indexOf(control.items(), item -> item.text(0).equalsIgnoreCase(option));
            case "selectstring" -> select(startingWith(control.items(), option));
            case "setcurrentselection" -> select(ListCommands.at(control.items(), Values.toInt(option)));
            case "getcurrentselection" ->
                control.items().stream().filter(Item::isSelected).findFirst().map(item -> item.text(0));

            case "getlinecount" -> Optional.of(lines(control.text()).size());
            case "getline" -> ListCommands.at(lines(control.text()), Values.toInt(option) - 1);
            case "getcurrentline" -> Optional.of(linesToCaret(control).size());
            case "getcurrentcol" ->
                linesToCaret(control).stream().reduce((first, second) -> second).map(line -> line.length() + 1);
            case "getselected" ->
                Optional.of(part(control, control.selection())).filter(text -> !text.isEmpty());
            case "editpaste" -> done(() -> control.replaceSelection(option));

            case "currenttab" ->
                ListCommands.indexOf(control.items(), Item::isSelected).map(index -> index + 1);
            case "tabright" -> turn(control.items(), 1);
            case "tableft" -> turn(control.items(), -1);
            default -> Optional.empty();
        };
    }

    private static Optional<Integer> done(Runnable action) {
        action.run();
        return Optional.of(0);
    }

    private static Optional<Integer> select(Optional<Item> item) {
        return item.filter(found -> found.setSelected(true)).map(found -> 0);
    }

    private static Optional<Item> startingWith(List<Item> items, String start) {
        return items.stream()
                .filter(item -> item.text(0).regionMatches(true, 0, start, 0, start.length()))
                .findFirst();
    }

    /** At either end of the row it does nothing. */
    private static Optional<Integer> turn(List<Item> tabs, int direction) {
        return ListCommands.indexOf(tabs, Item::isSelected)
                .flatMap(index ->
                        select(ListCommands.at(tabs, index + direction).or(() -> Optional.of(tabs.get(index)))));
    }

    private static List<String> lines(String text) {
        return List.of(text.split("\r\n|\r|\n", -1));
    }

    private static List<String> linesToCaret(Control control) {
        return lines(part(control, new Control.Span(0, control.selection().start())));
    }

    /** The text may have changed since the span was measured. */
    private static String part(Control control, Control.Span span) {
        String text = control.text();
        return text.substring(Math.min(span.start(), text.length()), Math.min(span.end(), text.length()));
    }
}
