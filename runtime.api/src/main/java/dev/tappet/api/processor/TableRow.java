package dev.tappet.api.processor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Turns one row of a {@link dev.tappet.api.table.FunctionTable} into the source of an annotated method. */
final class TableRow {
    private static final String NUMBER = "-?(?:0x\\p{XDigit}+|\\d+)";
    private static final String LITERAL = NUMBER + "|\"[^\"]*\"|True|False";
    private static final Set<String> TYPES =
            Set.of(("none byte boolean short ushort word int long bool uint ulong dword"
                            + " int64 uint64 ptr hwnd handle float double int_ptr long_ptr lresult lparam uint_ptr ulong_ptr"
                            + " dword_ptr wparam str wstr struct struct*")
                    .split(" "));
    private static final Map<String, String> TEXT_ROOMS = Map.of("str", "char[32768]", "wstr", "wchar[32768]");
    private static final String WINDOWS_ONLY = "windows only";
    private static final int CELLS = 6;

    private final Function<Object, String> constant;
    /** The Java expression for each name that the row has declared so far. */
    private final Map<String, String> names = new LinkedHashMap<>();

    private final Set<String> unused = new LinkedHashSet<>();
    private final Set<String> neededFunctions = new LinkedHashSet<>();
    private final StringBuilder body = new StringBuilder();

    /** {@code constant} spells a value in Java. */
    TableRow(Function<Object, String> constant) {
        this.constant = constant;
    }

    /** @throws IllegalArgumentException if the row is malformed */
    String method(String row) {
        List<String> cells = List.of(row.strip().split("\\s+\\|\\s+", -1));
        if (cells.size() < CELLS) {
            throw new IllegalArgumentException("it needs a name, an include, a call, types, a rule and help");
        }
        Matcher header = match("(\\w+)\\((.*)\\)", cells.get(0), "a name with its parameters");
        String parameters = items(header.group(2)).map(this::parameter).collect(Collectors.joining());
        Matcher rule = match(
                "(.+?)(?: extended (\\w+))?(?:; (" + LITERAL + ") with error (-?\\d+) if (.+))?",
                cells.get(4),
                "a rule for the result");
        String failed = rule.group(3) == null ? "0" : term(rule.group(3));
        List<String> support = cells.subList(CELLS, cells.size());
        if (support.contains(WINDOWS_ONLY)) {
            line("Rows.requireWindows(\"%s\");", header.group(1));
        }
        boolean isMessage = call(cells.get(2), cells.get(3), failed);
        if (!unused.isEmpty()) {
            throw new IllegalArgumentException("its call does not use " + String.join(", ", unused));
        }
        if (rule.group(3) != null) {
            line("if (%s) return context.fail(%s, %s);", comparison(rule.group(5)), rule.group(4), failed);
        }
        if (rule.group(2) != null) {
            line("context.setExtended(%s);", term(rule.group(2)));
        }
        line("return %s;", value(rule.group(1)));
        return """
                    @Builtin(name = "%1$s", include = %2$s, windowsOnly = %3$s, doc = %4$s)
                    @Needs(value = {%5$s}, services = {%6$s})%7$s
                    public Object %1$s(ScriptContext context%8$s) {
                %9$s    }
                """.formatted(
                        header.group(1),
                        constant.apply(cells.get(1).equals("-") ? "" : cells.get(1)),
                        support.contains(WINDOWS_ONLY),
                        constant.apply(cells.get(CELLS - 1).replaceAll("\\s+", " ")),
                        neededFunctions.stream().map(constant).collect(Collectors.joining(", ")),
                        isMessage ? "MessageService.class" : "",
                        support.stream().map(this::support).collect(Collectors.joining()),
                        parameters,
                        body);
    }

    private String parameter(String text) {
        Matcher parameter = match("(\\w+)(?: = (" + LITERAL + "))?", text, "a parameter");
        String initial = parameter.group(2);
        declare(parameter.group(1), parameter.group(1));
        unused.add(parameter.group(1));
        return (initial == null ? ", " : ", @Default(" + constant.apply(initial.replace("\"", "")) + ") ") + "Object "
                + parameter.group(1);
    }

    /** Returns whether it is a message. */
    private boolean call(String target, String types, String failed) {
        Matcher call = match("(\\S+) (\\S+)", target, "a DLL and its function, or a message");
        Matcher signature = match("(\\w+)(:cdecl)?\\((.*)\\)", types, "a result's type with the arguments");
        boolean isMessage = call.group(1).equals("message");
        List<String> arguments = new ArrayList<>();
        items(signature.group(3)).forEach(text -> arguments.add(argument(text, isMessage, arguments.isEmpty())));
        String result = type(signature.group(1));
        if (isMessage) {
            if (arguments.isEmpty() || arguments.size() > 3) {
                throw new IllegalArgumentException("a message takes a window, and at most wParam and lParam");
            }
            line(
                    "Object result = Rows.send(context, \"%s\", %s, %s%s);",
                    result,
                    match(NUMBER, call.group(2), "a message's number").group(),
                    String.join(", ", arguments),
                    ", 0".repeat(3 - arguments.size()));
        } else {
            neededFunctions.add("DllCall");
            String convention = signature.group(2) == null ? "" : signature.group(2);
            arguments.addAll(
                    0,
                    Stream.of(call.group(1), result + convention, call.group(2))
                            .map(constant)
                            .toList());
            line("Object result = Rows.call(context, %s);", String.join(", ", arguments));
            line("if (result == null) return %s;", failed);
        }
        names.put("result", "result");
        return isMessage;
    }

    private String argument(String text, boolean isMessage, boolean isFirst) {
        Matcher argument = match("(out )?(?:\\{(.+)}|(\\S+)) (\\w+|" + LITERAL + ")", text, "a type with its value");
        String layout = argument.group(2);
        String type = layout == null ? type(argument.group(3)) : "struct*";
        String value = argument.group(4);
        if (argument.group(1) != null) {
            String room = layout == null ? TEXT_ROOMS.getOrDefault(type, type) : layout;
            declare(value, layout == null ? "Rows.content(context, " + value + ")" : value);
            line("Object %s = Rows.room(context, %s);", value, constant.apply(room));
            neededFunctions.addAll(List.of("DllStructCreate", "DllStructGetData"));
            return isMessage ? value : "\"struct*\", " + value;
        }
        unused.remove(value);
        if (!isMessage) {
            return '"' + type + "\", " + term(value);
        }
        // A window may be given by a control's id, so it is passed as it is.
        return isFirst ? term(value) : "Rows.as(\"" + type + "\", " + term(value) + ")";
    }

    private String value(String text) {
        if (text.startsWith("[") && text.endsWith("]")) {
            return items(text.substring(1, text.length() - 1))
                    .map(this::value)
                    .collect(Collectors.joining(", ", "ScriptArray.of(", ")"));
        }
        return text.matches("\\w+ [<>=].*") ? comparison(text) : term(text);
    }

    private String comparison(String text) {
        Matcher test = match("(\\w+) (=|<>|<|>|<=|>=) (" + NUMBER + ")", text, "a comparison with a number");
        String operator = Map.of("=", "==", "<>", "!=").getOrDefault(test.group(2), test.group(2));
        return "Values.toLong(" + term(test.group(1)) + ") " + operator + " " + term(test.group(3));
    }

    private String term(String text) {
        if (text.matches(NUMBER)) {
            // Eight hexadecimal digits are an Int32, as in a script.
            boolean fits = text.startsWith("0x")
                    ? text.length() <= 10
                    : Long.decode(text).intValue() == Long.decode(text);
            return text + (fits ? "" : "L");
        } else if (text.matches(LITERAL)) {
            return text.startsWith("\"") ? constant.apply(text.replace("\"", "")) : text.toLowerCase(Locale.ROOT);
        }
        String expression = names.get(text);
        if (expression == null) {
            throw new IllegalArgumentException(text + " is no parameter, result or literal");
        }
        return expression;
    }

    private String support(String text) {
        if (text.equals(WINDOWS_ONLY)) {
            return "";
        }
        Matcher support = match("(partial|none)(?: on (Linux|Windows))?: (.+)", text, "a level of support");
        String platform = support.group(2) == null ? "" : ", on = Support.Platform." + upper(support.group(2));
        return "\n    @Support(level = Support.Level.%s%s, lacks = %s)"
                .formatted(upper(support.group(1)), platform, constant.apply(support.group(3)));
    }

    private void declare(String name, String expression) {
        if (!SourceVersion.isName(name)
                || Set.of("context", "result").contains(name)
                || names.put(name, expression) != null) {
            throw new IllegalArgumentException("choose another name than " + name);
        }
    }

    private void line(String format, Object... parts) {
        body.append("        ")
                .append(String.format(Locale.ROOT, format, parts))
                .append('\n');
    }

    private static String type(String name) {
        if (!TYPES.contains(name)) {
            throw new IllegalArgumentException(name + " is not a type");
        }
        return name;
    }

    /** The parts of a list. A comma in quotes separates nothing. */
    private static Stream<String> items(String list) {
        return Pattern.compile("(?:\"[^\"]*\"|[^,\"])+")
                .matcher(list)
                .results()
                .map(item -> item.group().strip().replaceAll("\\s+", " "));
    }

    private static Matcher match(String pattern, String text, String meaning) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException('"' + text + "\" is not " + meaning);
        }
        return matcher;
    }

    private static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }
}
