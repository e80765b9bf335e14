package dev.tappet.plugin.registry;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Windows would do about a value, which nothing does on another system. */
final class Effects {
    private static final String SOFTWARE = "Software\\\\(?:Wow6432Node\\\\)?";
    private static final String WINDOWS = SOFTWARE + "Microsoft\\\\Windows\\\\CurrentVersion\\\\";

    private record Effect(Pattern key, String text) {
        Effect(String key, String text) {
            this(Pattern.compile("(?is)HKEY_(?:USERS\\\\[^\\\\]+|\\w+)\\\\(?:" + key + ")(?=\\\\|$)"), text);
        }
    }

    /** The first that matches counts. */
    private static final List<Effect> ALL = List.of(
            new Effect(
                    WINDOWS + "Run(?:Once(?:Ex)?|Services)?",
                    "starts no program; to start one at login, use FileCreateShortcut in @StartupDir"),
            new Effect(WINDOWS + "Uninstall", "adds nothing to the list of installed programs"),
            new Effect(WINDOWS + "Internet Settings", "changes no proxy or browser setting"),
            new Effect(SOFTWARE + "Classes", "registers no file type, menu item or class"),
            new Effect(
                    "Environment|System\\\\CurrentControlSet\\\\Control\\\\Session Manager\\\\Environment",
                    "changes no program's environment"),
            new Effect(
                    SOFTWARE + "(?:Policies|Microsoft\\\\(?:Windows(?: NT| Defender)?|Internet Explorer))"
                            + "|System|Hardware|Control Panel|Console|Keyboard Layout|AppEvents",
                    "changes no setting of the system"));

    private Effects() {}

    /** The warning for a change, if it has one. All keys of a kind share it. */
    static Optional<String> missed(Change change) {
        if (change.kind() == Change.Kind.SET_VALUE) {
            for (Effect effect : ALL) {
                Matcher key = effect.key().matcher(change.key());
                if (key.lookingAt()) {
                    return Optional.of(
                            "outside Windows, a value in " + key.group() + " is stored but " + effect.text());
                }
            }
        }
        return Optional.empty();
    }
}
