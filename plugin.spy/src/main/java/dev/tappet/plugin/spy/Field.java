package dev.tappet.plugin.spy;

/** A line of the spy's window. */
enum Field {
    TITLE("Window", "Title"),
    CLASS("Window", "Class"),
    PLACE("Window", "Position and size"),
    HANDLE("Window", "Handle and process"),
    CONTROL("Control", "ClassNN"),
    TEXT("Control", "Text"),
    CONTROL_PLACE("Control", "Position and size"),
    POINTER("Pointer", "On the desktop"),
    POINTER_IN_CLIENT("Pointer", "In the client area"),
    COLOUR("Pointer", "Colour"),
    SELECTOR("To paste", "Selector");

    private final String section;
    private final String label;

    Field(String section, String label) {
        this.section = section;
        this.label = label;
    }

    String section() {
        return section;
    }

    String label() {
        return label;
    }
}
