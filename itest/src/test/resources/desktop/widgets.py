"""A window with the GTK controls that the tested applications lack. It prints what happens to them."""

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import Gtk


def say(text: str) -> None:
    print(text, flush=True)


def tree() -> Gtk.TreeView:
    store = Gtk.TreeStore(str)
    fruit = store.append(None, ["Fruit"])
    store.append(fruit, ["Apple"])
    store.append(store.append(fruit, ["Citrus"]), ["Lime"])
    store.append(None, ["Nuts"])
    view = Gtk.TreeView(model=store, headers_visible=False, height_request=120)
    view.append_column(Gtk.TreeViewColumn("Name", Gtk.CellRendererText(), text=0))
    view.get_selection().connect("changed", lambda chosen: say(f"tree {store[chosen.get_selected()[1]][0]}"))
    return view


def controls() -> list[Gtk.Widget]:
    tea = Gtk.RadioButton(label="Tea")
    coffee = Gtk.RadioButton(label="Coffee", group=tea)
    coffee.connect("toggled", lambda button: say(f"coffee {button.get_active()}"))
    slider = Gtk.Scale.new_with_range(Gtk.Orientation.HORIZONTAL, 0, 10, 1)
    slider.connect("value-changed", lambda scale: say(f"slider {scale.get_value()}"))
    choices = Gtk.ListBox()
    for name in "North", "South":
        choices.add(Gtk.Label(label=name))
    choices.connect("row-selected", lambda _, row: row and say(f"list {row.get_child().get_text()}"))
    status = Gtk.Statusbar()
    status.push(0, "Ready")
    return [tea, coffee, tree(), slider, choices, status]


box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
for control in controls():
    box.add(control)
window = Gtk.Window(title="Widgets", child=box, default_width=300)
window.show_all()
Gtk.main()
