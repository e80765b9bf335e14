package dev.tappet.platform.freedesktop.atspi;

import dev.tappet.api.desktop.Item;
import java.util.List;
import java.util.stream.IntStream;

/** An entry of a list, a combo box or a row of tabs. It is selected through {@code chooser}. */
record ChoiceItem(Accessible object, Accessible chooser, int index) implements Item {
    static List<Item> within(Accessible list, Accessible chooser) {
        List<Accessible> entries = list.children();
        return IntStream.range(0, entries.size())
                .<Item>mapToObj(index -> new ChoiceItem(entries.get(index), chooser, index))
                .toList();
    }

    @Override
    public String text(int column) {
        return column == 0 ? object.label() : "";
    }

    @Override
    public boolean isSelected() {
        return chooser.has("Selection")
                ? chooser.call("Selection", "IsChildSelected", index).isTrue()
                : object.states().has(States.SELECTED);
    }

    @Override
    public boolean setSelected(boolean selected) {
        if (chooser.has("Selection")) {
            return chooser.call("Selection", selected ? "SelectChild" : "DeselectChild", index)
                    .isTrue();
        }
        return selected == isSelected() || object.perform("toggle", "press", "select", "click");
    }
}
