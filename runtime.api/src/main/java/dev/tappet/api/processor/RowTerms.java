package dev.tappet.api.processor;

import static dev.tappet.api.processor.RowSyntax.LITERAL;
import static dev.tappet.api.processor.RowSyntax.NUMBER;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** The names that one row has declared, and the Java for the values that it writes with them. */
final class RowTerms {
    private static final Pattern COMPARISON = Pattern.compile("(.+) (=|<>|<|>|<=|>=) (" + NUMBER + ")");
    private static final Pattern HELPER = Pattern.compile("(\\w+)\\((.*)\\)");

    private final Function<Object, String> constant;
    private final String owner;
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> unused = new LinkedHashSet<>();

    RowTerms(Function<Object, String> constant, String owner) {
        this.constant = constant;
        this.owner = owner;
    }

    void declare(String name, boolean mustBeUsed) {
        if (!SourceVersion.isName(name)
                || Set.of("context", "result", "values").contains(name)
                || names.put(name, name) != null) {
            throw new IllegalArgumentException("choose another name than " + name);
        }
        if (mustBeUsed) {
            unused.add(name);
        }
    }

    /** From now on the name means this. */
    void define(String name, String expression) {
        names.put(name, expression);
        unused.remove(name);
    }

    void requireAllUsed() {
        if (!unused.isEmpty()) {
            throw new IllegalArgumentException("its call does not use " + String.join(", ", unused));
        }
    }

    String comparison(String text) {
        Matcher test = RowSyntax.match(COMPARISON.pattern(), text, "a comparison with a number");
        String operator = Map.of("=", "==", "<>", "!=").getOrDefault(test.group(2), test.group(2));
        return "Values.toLong(" + value(test.group(1)) + ") " + operator + " " + value(test.group(3));
    }

    String value(String text) {
        Matcher helper = HELPER.matcher(text);
        if (text.matches(NUMBER)) {
            // Eight hexadecimal digits are an Int32, as in a script.
            boolean fits = text.startsWith("0x")
                    ? text.length() <= 10
                    : Long.decode(text).intValue() == Long.decode(text);
            return text + (fits ? "" : "L");
        } else if (text.matches(LITERAL)) {
            return text.startsWith("\"") ? constant.apply(text.replace("\"", "")) : text.toLowerCase(Locale.ROOT);
        } else if (text.startsWith("[") && text.endsWith("]")) {
            return "ScriptArray.of(" + String.join(", ", values(text.substring(1, text.length() - 1))) + ")";
        } else if (COMPARISON.matcher(text).matches() || text.matches("\\w+ [<>=].*")) {
            return comparison(text);
        } else if (helper.matches()) {
            return owner + "." + helper.group(1) + "(context"
                    + values(helper.group(2)).stream().map(", "::concat).collect(Collectors.joining()) + ")";
        } else if (text.matches("\\w+\\.\\*")) {
            return "Rows.fields(" + value(text.substring(0, text.length() - 2)) + ")";
        } else if (text.matches("\\w+\\.\\w+")) {
            String[] parts = text.split("\\.", 2);
            String field = parts[1].matches("\\d+") ? parts[1] : constant.apply(parts[1]);
            return "Rows.field(context, " + value(parts[0]) + ", " + field + ")";
        }
        String expression = names.get(text);
        if (expression == null) {
            throw new IllegalArgumentException(text + " is no parameter, result or literal");
        }
        unused.remove(text);
        return expression;
    }

    private List<String> values(String list) {
        return RowSyntax.items(list).stream().map(this::value).toList();
    }
}
