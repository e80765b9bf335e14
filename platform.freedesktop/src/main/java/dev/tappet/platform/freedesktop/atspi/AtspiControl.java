package dev.tappet.platform.freedesktop.atspi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.Control;
import dev.tappet.api.desktop.Item;
import dev.tappet.api.desktop.Mouse;
import dev.tappet.api.desktop.Point;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.value.Values;
import dev.tappet.platform.freedesktop.dbus.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One control. Whether it is visible or has the focus is as it was when its window was read. */
final class AtspiControl implements Control {
    // Window ids stay below this.
    private static final long FIRST_HANDLE = 1L << 30;
    private static final String[] CLICKS = {"click", "press", "toggle", "activate", "jump", "check", "uncheck"};

    private final Accessible object;
    private final int role;
    private final States states;
    private final Placement placement;
    private final int depth;

    AtspiControl(Node node, Placement placement, int depth) {
        this.object = node.object();
        this.role = node.role();
        this.states = node.states();
        this.placement = placement;
        this.depth = depth;
    }

    @Override
    public long handle() {
        long mixed = object.owner().hashCode() * 0x9E3779B1L + object.path().hashCode();
        return FIRST_HANDLE + Math.floorMod(mixed, FIRST_HANDLE);
    }

    @Override
    public String className() {
        return Roles.className(role);
    }

    @Override
    public String name() {
        String id = object.property("Accessible", "AccessibleId").text(0);
        return id.isEmpty() ? object.name() : id;
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public String text() {
        return switch (className()) {
            case "Edit" -> object.contents();
            case "Static" -> object.has("Text") ? object.contents() : "";
            case "Button", "SysLink", "msctls_statusbar32" -> object.label();
            case "ComboBox" -> field().map(Accessible::contents).orElseGet(object::name);
            case "msctls_trackbar32", "msctls_progress32" ->
                Values.toText(object.property("Value", "CurrentValue").real(0));
            default -> "";
        };
    }

    @Override
    public Area bounds() {
        return placement.onDesktop(
                Accessible.areaIn(object.call("Component", "GetExtents", Accessible.WINDOW_COORDINATES)));
    }

    @Override
    public boolean isVisible() {
        return states.has(States.SHOWING);
    }

    @Override
    public boolean isEnabled() {
        return object.states().has(States.SENSITIVE);
    }

    @Override
    public boolean isFocused() {
        return states.has(States.FOCUSED);
    }

    /** Asking again would make a text field select all its text. */
    @Override
    public boolean focus() {
        return object.states().has(States.FOCUSED)
                || field().orElse(object).call("Component", "GrabFocus").isTrue();
    }

    @Override
    public boolean click(Mouse.Button button, int clicks, @Nullable Point offset) {
        boolean isButton = className().equals("Button") || className().equals("SysLink");
        return isButton
                && button == Mouse.Button.LEFT
                && IntStream.range(0, clicks).allMatch(click -> object.perform(CLICKS));
    }

    @Override
    public void setText(String text) {
        Accessible target = field().orElse(object);
        if (role == Roles.SLIDER && object.setValue(Values.toDouble(text))) {
            return;
        }
        if (!target.states().has(States.EDITABLE)
                || !target.call("EditableText", "SetTextContents", text).isTrue()) {
            Control.super.setText(text);
        }
    }

    @Override
    public boolean isChecked() {
        States now = object.states();
        return now.has(States.CHECKED) || (role == Roles.TOGGLE_BUTTON && now.has(States.PRESSED));
    }

    @Override
    public void setChecked(boolean checked) {
        if (checked != isChecked() && ((role == Roles.RADIO_BUTTON && !checked) || !object.perform(CLICKS))) {
            throw new RefusedException(
                    "this " + className() + " control cannot be " + (checked ? "checked" : "unchecked") + " by itself");
        }
    }

    @Override
    public Span selection() {
        if (!object.has("Text")) {
            return Control.super.selection();
        }
        String text = object.contents();
        IntUnaryOperator toUnits = offset ->
                text.offsetByCodePoints(0, Math.max(0, Math.min(offset, text.codePointCount(0, text.length()))));
        Span points = selectedCodePoints();
        return new Span(toUnits.applyAsInt(points.start()), toUnits.applyAsInt(points.end()));
    }

    @Override
    public void replaceSelection(String text) {
        if (!object.states().has(States.EDITABLE)) {
            Control.super.replaceSelection(text);
        }
        Span selected = selectedCodePoints();
        if (selected.end() > selected.start()) {
            object.call("EditableText", "DeleteText", selected.start(), selected.end());
        }
        object.call("EditableText", "InsertText", selected.start(), text, text.getBytes(UTF_8).length);
        object.call("Text", "SetCaretOffset", selected.start() + text.codePointCount(0, text.length()));
    }

    @Override
    public Optional<Point> caret() {
        if (!object.has("Text")) {
            return Optional.empty();
        }
        Reply box = object.call(
                "Text",
                "GetCharacterExtents",
                object.property("Text", "CaretOffset").number(0),
                Accessible.WINDOW_COORDINATES);
        return box.failed()
                ? Optional.empty()
                : Optional.of(placement
                        .onDesktop(new Area(box.number(0), box.number(1), 0, 0))
                        .origin());
    }

    @Override
    public List<Item> items() {
        return switch (role) {
            case Roles.TABLE -> RowItem.all(object);
            case Roles.TREE, Roles.TREE_TABLE ->
                object.has("Table") ? RowItem.topLevel(object) : ChoiceItem.within(object, object);
            case Roles.LIST, Roles.LIST_BOX, Roles.PAGE_TAB_LIST -> ChoiceItem.within(object, object);
            case Roles.COMBO_BOX ->
                dropDown()
                        .map(list -> ChoiceItem.within(list, object.has("Selection") ? object : list))
                        .orElse(List.of());
            case Roles.STATUS_BAR -> statusParts();
            default -> List.of();
        };
    }

    @Override
    public int columns() {
        return object.has("Table") ? object.property("Table", "NColumns").number(0) : 1;
    }

    @Override
    public void setDroppedDown(boolean shown) {
        Optional<Accessible> list = role == Roles.COMBO_BOX ? dropDown() : Optional.empty();
        if (list.isEmpty()
                || (list.get().states().has(States.SHOWING) != shown && !object.perform("press", "showmenu"))) {
            Control.super.setDroppedDown(shown);
        }
    }

    private Span selectedCodePoints() {
        if (object.call("Text", "GetNSelections").isTrue()) {
            Reply range = object.call("Text", "GetSelection", 0);
            return new Span(Math.min(range.number(0), range.number(1)), Math.max(range.number(0), range.number(1)));
        }
        int caret = object.property("Text", "CaretOffset").number(0);
        return new Span(caret, caret);
    }

    /** The text field of a combo box that has one. */
    private Optional<Accessible> field() {
        return role != Roles.COMBO_BOX
                ? Optional.empty()
                : object.children().stream()
                        .filter(child -> Roles.className(child.role()).equals("Edit"))
                        .findFirst();
    }

    private Optional<Accessible> dropDown() {
        Set<Integer> lists = Set.of(Roles.MENU, Roles.POPUP_MENU, Roles.LIST, Roles.LIST_BOX);
        return object.children().stream()
                .filter(child -> lists.contains(child.role()))
                .findFirst();
    }

    /** GTK's message is the bar's own name, and further parts are labels within it. */
    private List<Item> statusParts() {
        List<String> parts = Node.read(object)
                .descendants()
                .filter(node ->
                        !Roles.className(node.role()).isEmpty() && node.states().has(States.VISIBLE))
                .map(node -> node.object().label())
                .collect(Collectors.toCollection(ArrayList::new));
        String message = object.name();
        if (!message.isEmpty() && !parts.contains(message)) {
            parts.add(0, message);
        }
        return parts.stream()
                .<Item>map(part -> column -> column == 0 ? part : "")
                .toList();
    }
}
