package dev.tappet.platform.freedesktop.atspi;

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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One control. Whether it is visible or has the focus is as it was when its window was read. */
final class AtspiControl implements Control {
    // Window ids stay below this.
    private static final long FIRST_HANDLE = 1L << 30;

    private final Site site;
    private final Accessible object;
    private final int role;
    private final States states;
    private final int depth;
    private final @Nullable AtspiControl before;

    AtspiControl(Site site, Node node, int depth, @Nullable AtspiControl before) {
        this.before = before;
        this.site = site;
        this.object = node.object();
        this.role = node.role();
        this.states = node.states();
        this.depth = depth;
    }

    @Override
    public long handle() {
        long mixed = object.owner().hashCode() * 0x9E3779B1L + object.path().hashCode();
        return FIRST_HANDLE + Math.floorMod(mixed, FIRST_HANDLE);
    }

    @Override
    public String className() {
        return Roles.className(role, site.toolkit());
    }

    /** A field without a name has that of its label, or of the label before it. A combo box is often named after its choice. */
    @Override
    public String name() {
        String id = object.property("Accessible", "AccessibleId").text(0);
        String name = id.isEmpty() ? object.name().strip() : id;
        boolean takesCaption = id.isEmpty()
                && (role == Roles.COMBO_BOX || (name.isEmpty() && (Roles.isField(role) || role == Roles.SLIDER)));
        return takesCaption
                ? object.caption()
                        .or(() -> Optional.ofNullable(before)
                                .filter(label -> label.role == Roles.LABEL)
                                .map(label -> label.text().strip()))
                        .filter(caption -> !caption.isEmpty())
                        .orElse(name)
                : name;
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public String text() {
        return switch (className()) {
            case "Edit" -> object.contents();
            case "Static" ->
                role == Roles.ICON || role == Roles.IMAGE ? "" : object.has("Text") ? object.contents() : object.name();
            case "Button", "SysLink", "msctls_statusbar32" -> object.label();
            case "ComboBox" -> new ComboBox(site, object).text();
            case "msctls_trackbar32", "msctls_progress32" -> Values.toText(object.value());
            default -> "";
        };
    }

    @Override
    public boolean isPassword() {
        return role == Roles.PASSWORD_TEXT;
    }

    @Override
    public Area bounds() {
        return site.boundsOf(object);
    }

    /** GTK 4 calls nothing showing, and gives what is not no size. */
    @Override
    public boolean isVisible() {
        return site.toolkit() == Toolkit.GTK_4
                ? states.has(States.VISIBLE) && Placement.reported(object).width() > 0
                : states.has(States.SHOWING);
    }

    @Override
    public boolean isEnabled() {
        return object.is(States.SENSITIVE);
    }

    @Override
    public boolean isFocused() {
        return states.has(States.FOCUSED)
                || (site.toolkit() == Toolkit.SWING
                        && role == Roles.SPIN_BUTTON
                        && keyTaker().is(States.FOCUSED));
    }

    @Override
    public boolean focus() {
        return site.focus(keyTaker());
    }

    @Override
    public boolean click(Mouse.Button button, int clicks, @Nullable Point offset) {
        boolean isButton = className().equals("Button") || className().equals("SysLink");
        return isButton
                && button == Mouse.Button.LEFT
                && IntStream.range(0, clicks).allMatch(click -> site.push(object));
    }

    @Override
    public void setText(String text) {
        if (!new Field(site, role == Roles.COMBO_BOX ? keyTaker() : object).set(text)) {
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
        boolean canChange = role != Roles.RADIO_BUTTON || checked;
        if (!Outcome.reach(() -> isChecked() == checked, () -> canChange && isEnabled() && site.push(object))) {
            throw new RefusedException(
                    "this " + className() + " control cannot be " + (checked ? "checked" : "unchecked") + " by itself");
        }
    }

    @Override
    public Span selection() {
        return object.has("Text") ? new Field(site, object).selection() : Control.super.selection();
    }

    @Override
    public void replaceSelection(String text) {
        if (!new Field(site, object).replaceSelection(text)) {
            Control.super.replaceSelection(text);
        }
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
                Placement.coordinates(object));
        return box.failed()
                ? Optional.empty()
                : Optional.of(site.onDesktop(new Area(box.number(0), box.number(1), 0, 0))
                        .origin());
    }

    @Override
    public List<Item> items() {
        return switch (role) {
            case Roles.TABLE -> RowItem.all(site, object);
            case Roles.TREE, Roles.TREE_TABLE ->
                object.has("Table") ? RowItem.under(site, object, -1) : Entry.within(site, object, object);
            case Roles.LIST, Roles.LIST_BOX, Roles.PAGE_TAB_LIST -> Entry.within(site, object, object);
            case Roles.COMBO_BOX -> new ComboBox(site, object).items();
            case Roles.STATUS_BAR -> statusParts();
            default -> List.of();
        };
    }

    @Override
    public List<Item> presentItems() {
        return role == Roles.COMBO_BOX && site.toolkit() == Toolkit.GTK_4 ? List.of() : items();
    }

    @Override
    public int columns() {
        return object.has("Table") ? object.property("Table", "NColumns").number(0) : 1;
    }

    @Override
    public void setDroppedDown(boolean shown) {
        if (role != Roles.COMBO_BOX || !new ComboBox(site, object).setOpen(shown)) {
            Control.super.setDroppedDown(shown);
        }
    }

    /** The part of it that keys go to. */
    private Accessible keyTaker() {
        return switch (role) {
            case Roles.COMBO_BOX -> new ComboBox(site, object).field().orElse(object);
            case Roles.SPIN_BUTTON -> new Field(site, object).editor();
            default -> object;
        };
    }

    /** GTK's message is the bar's own name, and further parts are labels within it. */
    private List<Item> statusParts() {
        List<String> parts = new Node(object)
                .refresh()
                .descendants()
                .filter(node -> !Roles.className(node.role(), site.toolkit()).isEmpty()
                        && node.states().has(States.VISIBLE))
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
