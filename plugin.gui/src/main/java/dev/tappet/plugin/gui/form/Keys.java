package dev.tappet.plugin.gui.form;

import dev.tappet.api.desktop.Modifier;
import dev.tappet.api.gui.WindowPeer;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keys as scripts write them for accelerators. */
public final class Keys {
    private static final String MODIFIERS = "^!+#";
    private static final Pattern NUMBERED = Pattern.compile("(F|NUMPAD)(\\d{1,2})");
    private static final int BEFORE_F1 = 0x6F;
    private static final int NUMPAD_0 = 0x60;
    private static final String NAMES =
            " BS=08 BACKSPACE=08 TAB=09 ENTER=0D NUMPADENTER=0D PAUSE=13 CAPSLOCK=14 ESC=1B ESCAPE=1B SPACE=20"
                    + " PGUP=21 PGDN=22 END=23 HOME=24 LEFT=25 UP=26 RIGHT=27 DOWN=28 PRINTSCREEN=2C INS=2D INSERT=2D DEL=2E"
                    + " DELETE=2E APPSKEY=5D NUMPADMULT=6A NUMPADADD=6B NUMPADSUB=6D NUMPADDOT=6E NUMPADDIV=6F NUMLOCK=90"
                    + " SCROLLLOCK=91 ";

    private Keys() {}

    /** A key in the notation of {@code HotKeySet}, or {@code null} if the text is none. */
    public static WindowPeer.@Nullable Accelerator parse(String text, int id) {
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        int start = 0;
        while (start < text.length() - 1 && MODIFIERS.indexOf(text.charAt(start)) >= 0) {
            modifiers.add(List.of(Modifier.CONTROL, Modifier.ALT, Modifier.SHIFT, Modifier.WIN)
                    .get(MODIFIERS.indexOf(text.charAt(start++))));
        }
        String key = text.substring(start);
        key = key.length() > 2 && key.startsWith("{") && key.endsWith("}") ? key.substring(1, key.length() - 1) : key;
        if (key.length() == 1) {
            return new WindowPeer.Accelerator(modifiers, 0, key.charAt(0), id);
        }
        int virtualKey = virtualKey(key.toUpperCase(Locale.ROOT));
        return virtualKey == 0 ? null : new WindowPeer.Accelerator(modifiers, virtualKey, '\0', id);
    }

    private static int virtualKey(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.matches()) {
            int number = Integer.parseInt(numbered.group(2));
            return name.startsWith("F")
                    ? (number >= 1 && number <= 24 ? BEFORE_F1 + number : 0)
                    : number <= 9 ? NUMPAD_0 + number : 0;
        }
        int at = NAMES.indexOf(" " + name + "=");
        int digits = at + name.length() + 2;
        return at < 0 ? 0 : Integer.parseInt(NAMES, digits, digits + 2, 16);
    }
}
