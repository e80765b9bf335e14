"""A window from which the file that is named can be dragged."""

import sys
from pathlib import Path

import gi

gi.require_versions({"Gdk": "3.0", "Gtk": "3.0"})
from gi.repository import Gdk, Gtk

source = Gtk.Button(label="Drag")
source.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, [], Gdk.DragAction.COPY)
source.drag_source_add_uri_targets()
source.connect("drag-data-get", lambda _, __, data, *___: data.set_uris([Path(sys.argv[1]).as_uri()]))
source.connect("drag-begin", lambda *_: print("dragging", flush=True))
window = Gtk.Window(title="Source")
window.add(source)
window.move(500, 50)
window.show_all()
Gtk.main()
