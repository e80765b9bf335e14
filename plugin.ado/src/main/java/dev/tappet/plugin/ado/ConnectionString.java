package dev.tappet.plugin.ado;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings of a connection string, by their names in lower case. */
record ConnectionString(Map<String, String> settings) {
    private static final Pattern SETTING = Pattern.compile(
            "([^=;]+)(?:=\\s*(?:\"((?:[^\"]++|\"\")*+)\"|'((?:[^']++|'')*+)'|\\{((?:[^}]++|}})*+)}|((?:\\(;\\)|[^;])*+)))?");

    static ConnectionString parse(String text) {
        Map<String, String> settings = new LinkedHashMap<>();
        SETTING.matcher(text).results().forEach(each -> {
            String value = each.group(2) != null
                    ? each.group(2).replace("\"\"", "\"")
                    : each.group(3) != null
                            ? each.group(3).replace("''", "'")
                            : each.group(4) != null
                                    ? each.group(4).replace("}}", "}")
                                    : Objects.toString(each.group(5), "").strip();
            settings.put(each.group(1).strip().toLowerCase(Locale.ROOT), value);
        });
        String extended = settings.get("extended properties");
        if (extended != null) {
            parse(extended).settings.forEach(settings::putIfAbsent);
        }
        return new ConnectionString(settings);
    }

    /** The first of these that has a value, or else the empty text. */
    String get(String... names) {
        return Stream.of(names)
                .map(name -> settings.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    boolean isOn(String name, boolean otherwise) {
        return get(name).isEmpty() ? otherwise : get(name).matches("(?i)yes|true|1");
    }

    /** It holds a password. */
    @Override
    public String toString() {
        return settings.keySet().toString();
    }
}
