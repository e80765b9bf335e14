package dev.tappet.lang.runtime;

import dev.tappet.api.runtime.OptionInfo;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.Provided;
import dev.tappet.api.text.NumberText;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import dev.tappet.lang.syntax.Names;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code Opt} settings of a run. AutoIt's own exist even when the plugin that heeds them is not installed. */
public final class Options {
    private final PluginView plugins;
    private final Map<String, Object> changed = new HashMap<>();
    private boolean expandsVariables;
    private boolean expandsEnvironment;

    Options(PluginView plugins) {
        this.plugins = plugins;
    }

    /** The setting, or {@code null} if there is no such option. */
    public @Nullable Object get(String name) {
        String key = Names.key(name);
        Object value = changed.get(key);
        return value == null ? initial(key) : value;
    }

    /** Changes a setting that exists. {@code Default}, or a negative delay, restores its initial value. */
    public void set(String name, Object value) {
        String key = Names.key(name);
        if (value == Keyword.DEFAULT || (key.endsWith("DELAY") && Values.toInt(value) < 0)) {
            changed.remove(key);
        } else if (initial(key) instanceof Integer) {
            changed.put(key, Values.toInt(value));
        } else {
            String text = Values.toText(value);
            changed.put(key, key.equals("GUIDATASEPARATORCHAR") && text.length() > 1 ? text.substring(0, 1) : text);
        }
        expandsVariables = isOn("EXPANDVARSTRINGS");
        expandsEnvironment = isOn("EXPANDENVSTRINGS");
    }

    public boolean mustDeclareVariables() {
        return isOn("MUSTDECLAREVARS");
    }

    boolean expandsVariables() {
        return expandsVariables;
    }

    boolean expandsEnvironment() {
        return expandsEnvironment;
    }

    private boolean isOn(String key) {
        return changed.get(key) instanceof Integer value && value != 0;
    }

    private @Nullable Object initial(String key) {
        return switch (key) {
            case "EXPANDENVSTRINGS",
                    "EXPANDVARSTRINGS",
                    "GUIEVENTOPTIONS",
                    "GUIONEVENTMODE",
                    "GUIRESIZEMODE",
                    "MUSTDECLAREVARS",
                    "SENDATTACHMODE",
                    "SETEXITCODE",
                    "TRAYICONDEBUG",
                    "TRAYICONHIDE",
                    "TRAYMENUMODE",
                    "TRAYONEVENTMODE",
                    "WINDETECTHIDDENTEXT",
                    "WINSEARCHCHILDREN" -> 0;
            case "CARETCOORDMODE",
                    "GUICLOSEONESC",
                    "GUICOORDMODE",
                    "MOUSECOORDMODE",
                    "PIXELCOORDMODE",
                    "SENDCAPSLOCKMODE",
                    "TRAYAUTOPAUSE",
                    "WINTEXTMATCHMODE",
                    "WINTITLEMATCHMODE" -> 1;
            case "SENDKEYDELAY", "SENDKEYDOWNDELAY" -> 5;
            case "MOUSECLICKDELAY", "MOUSECLICKDOWNDELAY" -> 10;
            case "TCPTIMEOUT" -> 100;
            case "MOUSECLICKDRAGDELAY", "WINWAITDELAY" -> 250;
            case "GUIDATASEPARATORCHAR" -> "|";
            default -> declaredByPlugin(key);
        };
    }

    private @Nullable Object declaredByPlugin(String key) {
        Provided<OptionInfo> option = plugins.option(key);
        if (option == null) {
            return null;
        }
        String text = option.info().initial();
        Integer number = NumberText.parseInt(text);
        return number.toString().equals(text) ? number : text;
    }
}
