package dev.tappet.platform.freedesktop.atspi;

/** What a program is built with. Each speaks AT-SPI with an accent of its own. */
enum Toolkit {
    /** Also any that is not known. */
    GTK_3,
    GTK_4,
    QT,
    SWING,
    CHROMIUM,
    GECKO;

    static Toolkit of(String name, String version) {
        return switch (name) {
            case "GTK" -> version.startsWith("3") ? GTK_3 : GTK_4;
            case "Qt" -> QT;
            case "J2SE-access-bridge" -> SWING;
            case "Chromium" -> CHROMIUM;
            case "Gecko" -> GECKO;
            default -> GTK_3;
        };
    }

    /** A page learns only of what comes as an event, and its controls may lie within anything. */
    boolean isBrowser() {
        return this == CHROMIUM || this == GECKO;
    }

    /** How long a button looks pressed, after its action, before its program is told. */
    long animationMilliseconds() {
        return switch (this) {
            case QT -> 100;
            case GTK_4 -> 250;
            default -> 0;
        };
    }
}
