package dev.tappet.plugin.recorder;

import dev.tappet.api.desktop.InputEvent;
import dev.tappet.api.desktop.Key;
import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.desktop.NamedKey;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes keys as {@code Send} reads them. */
final class SendSyntax {
    private static final Map<Modifier, String> SIGNS =
            Map.of(Modifier.CONTROL, "^", Modifier.ALT, "!", Modifier.SHIFT, "+", Modifier.WIN, "#");
    private static final int FEWEST_REPEATS = 3;

    private SendSyntax() {}

    /** Whether a key does nothing by itself: a modifier, a lock, a dead key, or one that {@code Send} has no name for. */
    static boolean isSilent(InputEvent.KeyChange key) {
        return key.text().isEmpty()
                && (key.key() instanceof NamedKey named
                        ? named.name().matches("(LEFT|RIGHT)_.*|.*_LOCK|CLEAR|SELECT|EXECUTE|HELP|NUMPAD_SEPARATOR")
                        : Set.of(Modifier.SHIFT).containsAll(key.modifiers())
                                || key.key().equals(new Key.Symbol(0)));
    }

    static String ofText(String text) {
        return text.replaceAll("[!+^#{}]", "{$0}");
    }

    static String of(InputEvent.KeyChange key) {
        return Stream.of(Modifier.values())
                        .filter(key.modifiers()::contains)
                        .map(SIGNS::get)
                        .collect(Collectors.joining())
                + nameOf(key.key());
    }

    /** A named key that repeats is written once, with its count. */
    static String joined(List<String> keys) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < keys.size()) {
            String key = keys.get(at);
            int count = (int) keys.stream().skip(at).takeWhile(key::equals).count();
            text.append(
                    count >= FEWEST_REPEATS && key.matches(".*\\{[A-Z]\\w+}")
                            ? key.replace("}", " " + count + "}")
                            : key.repeat(count));
            at += count;
        }
        return text.toString();
    }

    private static String nameOf(Key key) {
        if (key instanceof Key.Symbol symbol) {
            return symbol.codePoint() == ' ' ? "{SPACE}" : ofText(Character.toString(symbol.codePoint()));
        }
        NamedKey named = (NamedKey) key;
        return "{"
                + switch (named) {
                    case ESCAPE -> "ESC";
                    case PAGE_UP -> "PGUP";
                    case PAGE_DOWN -> "PGDN";
                    case APPS -> "APPSKEY";
                    case NUMPAD_ENTER -> "ENTER";
                    case NUMPAD_MULTIPLY -> "NUMPADMULT";
                    case NUMPAD_SUBTRACT -> "NUMPADSUB";
                    case NUMPAD_DIVIDE -> "NUMPADDIV";
                    default ->
                        named.name().matches("NUMPAD_.*|PRINT_SCREEN")
                                ? named.name().replace("_", "")
                                : named.name();
                }
                + "}";
    }
}
