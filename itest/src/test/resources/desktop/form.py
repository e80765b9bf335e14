"""The window of the contract tests on X11: the twin of windows/form.c."""

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import Gtk

report = Gtk.Label(label="idle")
mark = Gtk.MenuItem(label="Mark")
mark.connect("activate", lambda _: report.set_text("marked"))
entries = Gtk.Menu()
entries.append(mark)
bar = Gtk.MenuBar()
bar.append(Gtk.MenuItem(label="File", submenu=entries))
press = Gtk.Button(label="Press")
press.connect("clicked", lambda _: report.set_text("pressed"))
regions = Gtk.ComboBoxText()
for name in "North", "South":
    regions.append_text(name)
regions.connect("changed", lambda _: report.set_text("chosen"))
patch = Gtk.EventBox(height_request=60)
colour = Gtk.CssProvider()
colour.load_from_data(b"* { background: #FF0010; }")
patch.get_style_context().add_provider(colour, Gtk.STYLE_PROVIDER_PRIORITY_USER)

box = Gtk.Box(orientation=Gtk.Orientation.VERTICAL)
for control in bar, Gtk.Entry(), report, press, Gtk.CheckButton(label="Agree"), regions, patch:
    box.add(control)
window = Gtk.Window(title="Contract förm [1]", child=box, default_width=400)
window.connect("destroy", Gtk.main_quit)
window.show_all()
Gtk.main()
