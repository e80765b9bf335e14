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

/** The {@code Opt} settings of a run. The plugin that heeds an option declares it. */
public final class Options {
    private final PluginView plugins;
    private final Map<String, Object> changed = new HashMap<>();
    private final Map<String, Object> initials = new HashMap<>();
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

    /** Makes each option look its declaration up again. */
    void pluginsChanged() {
        initials.clear();
    }

    private @Nullable Object initial(String key) {
        Object initial = initials.get(key);
        if (initial == null) {
            initial = declaredByPlugin(key);
            if (initial != null) {
                initials.put(key, initial);
            }
        }
        return initial;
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
