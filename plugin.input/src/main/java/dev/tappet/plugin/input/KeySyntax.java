package dev.tappet.plugin.input;

import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.value.Secret;
import dev.tappet.api.value.Values;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the strings of {@code Send} and {@code HotKeySet}. No string is an error. */
final class KeySyntax {
    private static final Map<Character, Modifier> PREFIXES =
            Map.of('^', Modifier.CONTROL, '!', Modifier.ALT, '+', Modifier.SHIFT, '#', Modifier.WIN);
    private static final Set<Key> LOCKS = Set.of(NamedKey.CAPS_LOCK, NamedKey.NUM_LOCK, NamedKey.SCROLL_LOCK);

    private KeySyntax() {}

    /** The hidden parts of a secret are typed as they stand. */
    static List<Step> parse(Object value, boolean raw) {
        String keys = Secret.reveal(value, hidden -> raw ? hidden : hidden.replaceAll("[!+^#{}]", "{$0}"));
        List<Step> steps = new ArrayList<>();
        Set<Modifier> modifiers = Set.of();
        int lastBrace = keys.lastIndexOf('}');
        int at = 0;
        while (at < keys.length()) {
            int c = keys.codePointAt(at);
            Modifier prefix = raw ? null : PREFIXES.get(keys.charAt(at));
            int close = raw || c != '{' || lastBrace < at
                    ? -1
                    : keys.startsWith("{}}", at) ? at + 2 : keys.indexOf('}', at);
            if (prefix != null) {
                modifiers = EnumSet.of(prefix, modifiers.toArray(Modifier[]::new));
            } else {
                (close < 0
                                ? character(modifiers, c, Step.Action.TAP, 1)
                                : braces(modifiers, keys.substring(at + 1, close)))
                        .ifPresent(steps::add);
                modifiers = Set.of();
            }
            at = close >= 0 ? close + 1 : at + Character.charCount(c);
        }
        return steps;
    }

    /** The first key of a string, with its modifiers. */
    static Optional<Chord> chord(String keys) {
        return parse(keys, false).stream().findFirst().map(step -> new Chord(step.modifiers(), step.key()));
    }

    private static Optional<Step> braces(Set<Modifier> modifiers, String text) {
        int space = text.indexOf(' ');
        if (text.isEmpty() || space == 0) {
            return Optional.empty();
        }
        String name = (space < 0 ? text : text.substring(0, space)).toUpperCase(Locale.ROOT);
        String argument = space < 0 ? "" : text.substring(space).strip().toLowerCase(Locale.ROOT);
        if (name.equals("ASC") && !argument.isEmpty()) {
            return character(modifiers, codePoint(argument), Step.Action.TAP, 1);
        }
        NamedKey down = KeyNames.modifierBefore("DOWN", name);
        NamedKey held = down != null ? down : KeyNames.modifierBefore("UP", name);
        if (held != null) {
            return Optional.of(new Step(modifiers, held, down != null ? Step.Action.DOWN : Step.Action.UP, 1));
        }
        Key key = KeyNames.key(name);
        boolean isLock = key != null && LOCKS.contains(key);
        Step.Action action = switch (argument) {
            case "down" -> Step.Action.DOWN;
            case "up" -> Step.Action.UP;
            case "on" -> isLock ? Step.Action.LOCK_ON : Step.Action.TAP;
            case "off" -> isLock ? Step.Action.LOCK_OFF : Step.Action.TAP;
            default -> isLock ? Step.Action.TOGGLE : Step.Action.TAP;
        };
        int count = argument.matches("|down|up|on|off|toggle") ? 1 : Values.toInt(argument);
        // A name that AutoIt does not know stands for its first character.
        return key == null
                ? character(modifiers, text.codePointAt(0), action, count)
                : Optional.of(new Step(modifiers, key, action, count));
    }

    /** As with Alt and the keypad, a small number is in the ANSI code page if it starts with 0, and else in DOS's. */
    private static int codePoint(String number) {
        int code = Values.toInt(number);
        if (code < 0x80 || code > 0xFF || number.startsWith("0x")) {
            return code;
        }
        byte[] bytes = {(byte) code};
        return (number.startsWith("0") ? Ansi.decode(bytes) : new String(bytes, Charset.forName("IBM437"))).charAt(0);
    }

    private static Optional<Step> character(Set<Modifier> modifiers, int c, Step.Action action, int count) {
        Key key = switch (c) {
            case '\r', '\n' -> NamedKey.ENTER;
            case '\t' -> NamedKey.TAB;
            case '\b' -> NamedKey.BACKSPACE;
            case 0x1B -> NamedKey.ESCAPE;
            default -> new Key.Symbol(c);
        };
        if (key instanceof Key.Symbol && c >= 1 && c <= 26) {
            return Optional.of(new Step(
                    EnumSet.of(Modifier.CONTROL, modifiers.toArray(Modifier[]::new)),
                    new Key.Symbol('a' + c - 1),
                    action,
                    count));
        }
        boolean isPrintable = Character.isValidCodePoint(c)
                && !Character.isISOControl(c)
                && Character.getType(c) != Character.SURROGATE;
        return key instanceof NamedKey || isPrintable
                ? Optional.of(new Step(modifiers, key, action, count))
                : Optional.empty();
    }
}
