package dev.tappet.api.desktop;

/** What can be pressed: a key with a name, or whichever key gives a character on the current layout. */
public sealed interface Key permits NamedKey, Key.Symbol {
    /** The key for a printable Unicode character. */
    record Symbol(int codePoint) implements Key {}
}
