"""The ledger in GTK 3 or 4, as the argument says. Book prints what the program has been given."""

import sys

import gi

gi.require_version("Gtk", f"{sys.argv[1]}.0")
from gi.repository import Gio, Gtk

IS_4 = Gtk.get_major_version() == 4
CURRENCIES = ["EUR", "USD", "GBP"]


def pack(direction: Gtk.Orientation, *widgets: Gtk.Widget) -> Gtk.Box:
    box = Gtk.Box(orientation=direction, spacing=4)
    for widget in widgets:
        (box.append if IS_4 else box.add)(widget)
    return box


def labelled(text: str, field: Gtk.Widget) -> Gtk.Box:
    field.set_hexpand(True)
    return pack(Gtk.Orientation.HORIZONTAL, Gtk.Label(label=text, mnemonic_widget=field), field)


def view(store: Gtk.TreeModel) -> Gtk.TreeView:
    shown = Gtk.TreeView(model=store, headers_visible=False, height_request=90)
    for column in range(store.get_n_columns()):
        shown.append_column(Gtk.TreeViewColumn("", Gtk.CellRendererText(), text=column))
    return shown


def chosen(shown: Gtk.TreeView) -> str:
    store, row = shown.get_selection().get_selected()
    return store[row][0] if row else ""


def build(app: Gtk.Application) -> None:
    customer, pin, amount = Gtk.Entry(), Gtk.Entry(visibility=False), Gtk.SpinButton.new_with_range(0, 1e6, 0.01)
    region, pages = Gtk.ListBox(), Gtk.Notebook()
    if IS_4:
        currency = Gtk.DropDown.new_from_strings(CURRENCIES)
    else:
        currency = Gtk.ComboBoxText()
        for name in CURRENCIES:
            currency.append_text(name)
        currency.set_active(0)
    for name in "North", "South":
        region.insert(Gtk.Label(label=name), -1)
    for name in "Notes", "History":
        pages.append_page(Gtk.Label(label=f"No {name}"), Gtk.Label(label=name))
    radio = Gtk.CheckButton if IS_4 else Gtk.RadioButton
    paid, post = Gtk.CheckButton(label="Paid"), radio(label="Post", active=True)
    mail, book = radio(label="Mail", group=post), Gtk.Button(label="Book")
    share = Gtk.Scale.new_with_range(Gtk.Orientation.HORIZONTAL, 0, 10, 1)
    rows, branches = Gtk.ListStore(str, str), Gtk.TreeStore(str)
    rows.append(["Bolt", "4"])
    rows.append(["Nut", "9"])
    branches.append(branches.append(None, ["Costs"]), ["Rent"])
    branches.append(None, ["Sales"])
    table, tree, marks = view(rows), view(branches), []

    def report(_: Gtk.Button) -> None:
        money = CURRENCIES[currency.get_selected() if IS_4 else currency.get_active()]
        row = region.get_selected_row()
        print(
            f"customer={customer.get_text()} pin={pin.get_text()} amount={amount.get_value():.2f}",
            f"currency={money} paid={paid.get_active():d} mail={mail.get_active():d}",
            f"share={share.get_value():.0f} region={row.get_child().get_text() if row else ''} row={chosen(table)}",
            f"branch={chosen(tree)} tab={pages.get_current_page()} marks={len(marks)}",
            flush=True,
        )

    book.connect("clicked", report)
    mark, bar, menu = Gio.SimpleAction(name="mark"), Gio.Menu(), Gio.Menu()
    mark.connect("activate", lambda *_: marks.append(1))
    app.add_action(mark)
    menu.append("Mark", "app.mark")
    bar.append_submenu("Invoice", menu)
    app.set_menubar(bar)
    fields = map(labelled, ("Customer", "PIN", "Amount", "Currency"), (customer, pin, amount, currency))
    form = pack(Gtk.Orientation.VERTICAL, *fields, paid, post, mail, share, region, table, tree, pages, book)
    window = Gtk.ApplicationWindow(application=app, title="Ledger", child=form, show_menubar=True, default_width=360)
    (window.present if IS_4 else window.show_all)()


application = Gtk.Application()
application.connect("activate", build)
application.run()
