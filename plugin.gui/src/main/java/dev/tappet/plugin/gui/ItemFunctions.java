package dev.tappet.plugin.gui;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.MenuPeer;
import dev.tappet.plugin.gui.control.ControlType;
import dev.tappet.plugin.gui.control.DummyElement;
import dev.tappet.plugin.gui.control.EditControl;
import dev.tappet.plugin.gui.control.ListViewControl;
import dev.tappet.plugin.gui.control.MenuElement;
import dev.tappet.plugin.gui.control.TabControl;
import dev.tappet.plugin.gui.control.TreeControl;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PlacedControl;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Creates what belongs to another control, or has no place: rows, nodes, tabs, menus, arrows and dummies. */
@Component(service = FunctionLibrary.class)
public final class ItemFunctions implements FunctionLibrary {
    private static final String ID = CreateFunctions.ID;

    private final SharedDisplay display;

    @Activate
    public ItemFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Builtin(name = "GUICtrlCreateListViewItem", doc = "Adds a row, whose cells are joined by |, to a list view." + ID)
    public int row(ScriptContext context, String text, int listView) {
        Gui gui = Gui.of(context, display);
        List<String> cells = Element.split(text, gui.separator());
        int count = cells.size() - (cells.get(cells.size() - 1).isEmpty() ? 1 : 0);
        int id = gui.element(listView) instanceof ListViewControl view
                        && count <= Math.max(1, view.items().columns())
                ? gui.register(free -> view.add(free, cells))
                : 0;
        return id == 0 ? context.fail(1, 0) : id;
    }

    @Builtin(name = "GUICtrlCreateTreeViewItem", doc = "Adds an item to a tree, or under another item." + ID)
    public int node(ScriptContext context, String text, int parent) {
        Gui gui = Gui.of(context, display);
        Element holder = gui.element(parent);
        if (holder instanceof TreeControl.Node node) {
            return ControlCreation.in(
                    context, gui, node.form(), (form, id) -> node.tree().add(id, node.handle(), text));
        }
        return holder instanceof TreeControl tree
                ? ControlCreation.in(context, gui, tree.form(), (form, id) -> tree.add(id, 0, text))
                : context.fail(1, 0);
    }

    @Builtin(
            name = "GUICtrlCreateTabItem",
            doc =
                    "Adds a page, which takes the controls to come, to the window's tabs. The empty text ends the last page."
                            + ID)
    public int page(ScriptContext context, String text) {
        Gui gui = Gui.of(context, display);
        Form form = gui.current();
        PlacedControl last = form == null
                ? null
                : form.controls().stream()
                        .filter(TabControl.class::isInstance)
                        .reduce((older, newer) -> newer)
                        .orElse(null);
        if (!(last instanceof TabControl tabs)) {
            return context.fail(1, 0);
        } else if (text.isEmpty()) {
            tabs.form().openPage(null);
            return 0;
        }
        return ControlCreation.in(context, gui, form, (unused, id) -> tabs.addPage(id, text));
    }

    @Builtin(name = "GUICtrlCreateUpdown", doc = "Adds arrows that count in an input." + ID)
    public int upDown(ScriptContext context, int input, @Default("-1") int style) {
        Gui gui = Gui.of(context, display);
        if (!(gui.element(input) instanceof EditControl field)) {
            return context.fail(1, 0);
        }
        ControlType type = ControlType.UP_DOWN;
        return ControlCreation.in(context, gui, field.form(), (form, id) -> {
            PlacedControl arrows =
                    form.addExactly(new Form.Request(type, "", new Area(0, 0, 0, 0), type.style(style), 0), id, null);
            if (arrows != null) {
                field.attach(arrows);
            }
            return arrows;
        });
    }

    @Builtin(
            name = "GUICtrlCreateDummy",
            doc = "Adds an invisible control, for accelerators and GUICtrlSendToDummy." + ID)
    public int dummy(ScriptContext context) {
        Gui gui = Gui.of(context, display);
        return ControlCreation.in(context, gui, gui.current(), DummyElement::new);
    }

    @Builtin(name = "GUICtrlCreateMenu", doc = "Adds a menu to the menu bar, or to another menu." + ID)
    public int menu(ScriptContext context, String text, @Default("-1") int parent, @Default("-1") int position) {
        return entry(context, text, parent, position, MenuPeer.Kind.MENU);
    }

    @Builtin(
            name = "GUICtrlCreateMenuItem",
            doc = "Adds an entry to a menu. The empty text gives a line, and a tab sets off a shortcut." + ID)
    public int menuItem(
            ScriptContext context, String text, int menu, @Default("-1") int position, @Default("0") int radio) {
        MenuPeer.Kind kind = radio == 1 ? MenuPeer.Kind.RADIO_ITEM : MenuPeer.Kind.ITEM;
        return entry(context, text, menu, position, text.isEmpty() ? MenuPeer.Kind.SEPARATOR : kind);
    }

    @Builtin(
            name = "GUICtrlCreateContextMenu",
            doc = "Adds the menu that a right click opens on a control or an item, or else on the window." + ID)
    public int contextMenu(ScriptContext context, @Default("-1") int control) {
        Gui gui = Gui.of(context, display);
        Element owner = control == -1 ? null : gui.element(control);
        return ControlCreation.in(
                context, gui, control == -1 ? gui.current() : owner == null ? null : owner.form(), (form, id) -> {
                    MenuElement menu = new MenuElement(form, id);
                    if (owner == null) {
                        form.setContextMenu(menu);
                    } else {
                        owner.setContextMenu(menu);
                    }
                    return menu;
                });
    }

    private int entry(ScriptContext context, String text, int parent, int position, MenuPeer.Kind kind) {
        Gui gui = Gui.of(context, display);
        MenuElement menu =
                parent != -1 && gui.element(parent) instanceof MenuElement found && found.handle() != 0 ? found : null;
        return ControlCreation.in(
                context,
                gui,
                parent == -1 ? gui.current() : menu == null ? null : menu.form(),
                (form, id) -> new MenuElement(form, id, menu, kind, text, position));
    }
}
