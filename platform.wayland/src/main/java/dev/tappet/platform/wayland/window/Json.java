package dev.tappet.platform.wayland.window;

import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value in one of sway's answers, which are known to be well formed. What is missing reads as empty. A JSON library would
 * be loaded by every script that touches a desktop.
 */
record Json(Map<String, Json> members, List<Json> elements, String text) {
    private static final Json NOTHING = new Json(Map.of(), List.of(), "");
    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\[\\]{}]|[-+.\\w]++");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u....|.)");

    static Json parse(String source) {
        Iterator<String> tokens =
                TOKEN.matcher(source).results().map(token -> token.group()).iterator();
        return read(tokens.next(), tokens);
    }

    Json get(String name) {
        return members.getOrDefault(name, NOTHING);
    }

    boolean isTrue() {
        return text.equals("true");
    }

    int number() {
        return Values.toInt(text);
    }

    private static Json read(String first, Iterator<String> tokens) {
        if (!first.equals("{") && !first.equals("[")) {
            return first.equals("null")
                    ? NOTHING
                    : new Json(Map.of(), List.of(), first.startsWith("\"") ? unquoted(first) : first);
        }
        Json container = new Json(new HashMap<>(), new ArrayList<>(), "");
        for (String token = tokens.next(); !token.equals("}") && !token.equals("]"); token = tokens.next()) {
            if (first.equals("{")) {
                container.members.put(unquoted(token), read(tokens.next(), tokens));
            } else {
                container.elements.add(read(token, tokens));
            }
        }
        return container;
    }

    private static String unquoted(String token) {
        return ESCAPE.matcher(token.substring(1, token.length() - 1)).replaceAll(escape -> {
            String code = escape.group(1);
            int control = "bfnrt".indexOf(code);
            return Matcher.quoteReplacement(
                    code.length() > 1
                            ? Character.toString(Integer.parseInt(code.substring(1), 16))
                            : control >= 0 ? "\b\f\n\r\t".substring(control, control + 1) : code);
        });
    }
}
