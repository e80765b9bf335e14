package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A call that brings about what a click has done to a control, wherever its entries then lie. */
record Effect(String function, List<Object> arguments) {
    private static final int MOST_ITEMS = 1000;

    /** Empty if nothing can be said of it but that it was a click. */
    static Optional<Effect> of(Look.Part before) {
        Control control = before.control();
        return switch (before.kind()) {
            case BUTTON ->
                control.isChecked() == before.isChecked()
                        ? Optional.empty()
                        : command(before.isChecked() ? "UnCheck" : "Check");
            // Only the arrows of a number field change it by a click.
            case SLIDER, FIELD ->
                Optional.of(control.isPassword() ? "" : control.text())
                        .filter(text -> !text.equals(before.value())
                                && text.matches("[-\\d.,]+")
                                && before.value().matches("[-\\d.,]+"))
                        .map(text -> new Effect("ControlSetText", List.of(text)));
            case COMBO_BOX ->
                Optional.of(control.text())
                        .filter(text -> !text.equals(before.value()))
                        .map(text -> choice(control, text));
            case LIST, TABS ->
                selected(control.items())
                        .flatMap(index -> choice(
                                control.items(), control.items().get(index).text(0)));
            case TABLE -> selected(control.items()).map(index -> new Effect(Script.SELECT_ROW, List.of(index)));

            default -> Optional.empty();
        };
    }

    /** A text that is none of a combo box's entries was typed into it. */
    private static Effect choice(Control box, String text) {
        List<Item> items = box.presentItems();
        return items.isEmpty()
                ? new Effect("ControlCommand", List.of("SelectString", text))
                : choice(items, text).orElse(new Effect("ControlSetText", List.of(text)));
    }

    /** {@code SelectString} takes the first entry that starts with its text. */
    private static Optional<Effect> choice(List<Item> items, String text) {
        List<String> texts =
                items.stream().limit(MOST_ITEMS).map(item -> item.text(0)).toList();
        int index = texts.indexOf(text);
        if (index < 0) {
            return Optional.empty();
        }
        boolean isFirst = !text.isEmpty()
                && texts.stream().limit(index).noneMatch(other -> other.regionMatches(true, 0, text, 0, text.length()));
        return isFirst ? command("SelectString", text) : command("SetCurrentSelection", index);
    }

    private static Optional<Integer> selected(List<Item> items) {
        List<Integer> all = items.size() > MOST_ITEMS
                ? List.of()
                : IntStream.range(0, items.size())
                        .filter(index -> items.get(index).isSelected())
                        .boxed()
                        .toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    private static Optional<Effect> command(Object... arguments) {
        return Optional.of(new Effect("ControlCommand", List.of(arguments)));
    }
}
