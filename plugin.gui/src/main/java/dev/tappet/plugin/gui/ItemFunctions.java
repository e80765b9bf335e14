package dev.tappet.plugin.gui;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PositionedWidget;
import dev.tappet.plugin.gui.form.Widget;
import dev.tappet.plugin.gui.look.MenuItems;
import dev.tappet.plugin.gui.widget.DummyWidget;
import dev.tappet.plugin.gui.widget.EditWidget;
import dev.tappet.plugin.gui.widget.ListViewWidget;
import dev.tappet.plugin.gui.widget.MenuWidget;
import dev.tappet.plugin.gui.widget.Row;
import dev.tappet.plugin.gui.widget.TabWidget;
import dev.tappet.plugin.gui.widget.TreeWidget;
import dev.tappet.plugin.gui.widget.UpDownWidget;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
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
        List<String> cells = Widget.split(text, gui.separator());
        int count = cells.size() - (cells.get(cells.size() - 1).isEmpty() ? 1 : 0);
        if (!(gui.widget(listView) instanceof ListViewWidget view)
                || count > Math.max(1, view.columns())
                || !gui.hasFreeId()) {
            return context.fail(1, 0);
        }
        Row row = new Row(view, cells);
        int id = gui.register(row);
        view.grow();
        view.add(-1, row);
        return id;
    }

    @Builtin(name = "GUICtrlCreateTreeViewItem", doc = "Adds an item to a tree, or under another item." + ID)
    public int node(ScriptContext context, String text, int parent) {
        Gui gui = Gui.of(context, display);
        Widget holder = gui.widget(parent);
        if (holder instanceof TreeWidget.Node node) {
            return ControlCreation.in(
                    context, gui, node.form(), form -> node.tree().add(node, text, -1));
        }
        return holder instanceof TreeWidget tree
                ? ControlCreation.in(context, gui, tree.form(), form -> tree.add(null, text, -1))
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
        PositionedWidget last = form == null
                ? null
                : form.controls().stream()
                        .filter(TabWidget.class::isInstance)
                        .reduce((older, newer) -> newer)
                        .orElse(null);
        if (!(last instanceof TabWidget tabs)) {
            return context.fail(1, 0);
        } else if (text.isEmpty()) {
            tabs.form().openPage(null);
            return 0;
        }
        return ControlCreation.in(context, gui, form, unused -> tabs.addPage(text));
    }

    @Builtin(name = "GUICtrlCreateUpdown", doc = "Adds arrows that count in an input." + ID)
    public int upDown(ScriptContext context, int input, @Default("-1") int style) {
        Gui gui = Gui.of(context, display);
        if (!(gui.widget(input) instanceof EditWidget field)) {
            return context.fail(1, 0);
        }
        return ControlCreation.in(context, gui, field.form(), form -> {
            UpDownWidget arrows = new UpDownWidget(field, style);
            form.addAt(arrows, arrows.makeRoom());
            return arrows;
        });
    }

    @Builtin(
            name = "GUICtrlCreateDummy",
            doc = "Adds an invisible control, for accelerators and GUICtrlSendToDummy." + ID)
    public int dummy(ScriptContext context) {
        Gui gui = Gui.of(context, display);
        return ControlCreation.in(context, gui, gui.current(), form -> form.own(new DummyWidget(form)));
    }

    @Builtin(name = "GUICtrlCreateMenu", doc = "Adds a menu to the menu bar, or to another menu." + ID)
    public int menu(ScriptContext context, String text, @Default("-1") int parent, @Default("-1") int position) {
        return entry(context, text, parent, position, JMenu::new);
    }

    @Builtin(
            name = "GUICtrlCreateMenuItem",
            doc = "Adds an entry to a menu. The empty text gives a line, and a tab sets off a shortcut." + ID)
    public int menuItem(
            ScriptContext context, String text, int menu, @Default("-1") int position, @Default("0") int radio) {
        return entry(
                context,
                text,
                menu,
                position,
                () -> text.isEmpty()
                        ? new JPopupMenu.Separator()
                        : menu == -1 ? new JMenuItem() : MenuItems.create(radio == 1));
    }

    @Builtin(
            name = "GUICtrlCreateContextMenu",
            doc = "Adds the menu that a right click opens on a control, or else on the window." + ID)
    public int contextMenu(ScriptContext context, @Default("-1") int control) {
        Gui gui = Gui.of(context, display);
        Widget owner = control == -1 ? null : gui.widget(control);
        Form form = control == -1 ? gui.current() : owner == null ? null : owner.form();
        if (owner == null || owner instanceof PositionedWidget) {
            return ControlCreation.in(
                    context, gui, form, window -> MenuWidget.context(window, (PositionedWidget) owner));
        }
        // A dummy's menu is only ever opened by the script.
        return ControlCreation.in(context, gui, form, MenuWidget::detached);
    }

    private int entry(ScriptContext context, String text, int parent, int position, Supplier<JComponent> component) {
        Gui gui = Gui.of(context, display);
        if (parent == -1) {
            return ControlCreation.in(
                    context, gui, gui.current(), form -> MenuWidget.add(form, null, component.get(), text, position));
        }
        return gui.widget(parent) instanceof MenuWidget menu && menu.handle() != 0
                ? ControlCreation.in(
                        context, gui, menu.form(), form -> MenuWidget.add(form, menu, component.get(), text, position))
                : context.fail(1, 0);
    }
}
