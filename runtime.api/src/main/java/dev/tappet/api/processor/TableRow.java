package dev.tappet.api.processor;

import static dev.tappet.api.processor.RowSyntax.LITERAL;
import static dev.tappet.api.processor.RowSyntax.NUMBER;
import static dev.tappet.api.processor.RowSyntax.items;
import static dev.tappet.api.processor.RowSyntax.match;

import dev.tappet.api.dll.Dlls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one row of a {@link dev.tappet.api.table.FunctionTable} into the source of an annotated method. */
final class TableRow {
    private static final Set<String> TYPES =
            Set.of(("none byte boolean short ushort word int long bool uint ulong dword"
                            + " int64 uint64 ptr hwnd handle float double int_ptr long_ptr lresult lparam uint_ptr ulong_ptr"
                            + " dword_ptr wparam str wstr struct struct*")
                    .split(" "));
    private static final Set<String> STATUS_TYPES = Set.of("hresult", "ntstatus", "gpstatus");
    private static final Map<String, String> TEXT_ROOMS = Map.of("str", "char[32768]", "wstr", "wchar[32768]");
    private static final String RULE =
            "(.+?)(?: extended (.+?))?(?:; (.+?)(?: with error (-?\\d+))?(?: extended (.+?))?(?: if (.+))?)?";
    private static final String ARGUMENT =
            "(?:(out|ref|inout) )?(sized )?(?:\\{([^}]+)}|\\$(\\w+)|(\\S+)) (.+?)(?: = (" + LITERAL + "))?";
    private static final String WINDOWS_ONLY = "windows only";
    private static final int CELLS = 6;

    private final Function<Object, String> constant;
    private final RowTerms terms;
    private final Set<String> neededFunctions = new LinkedHashSet<>();
    private final Set<String> neededServices = new LinkedHashSet<>();
    private final Set<String> byRef = new HashSet<>();
    /** What names mean once the call has been made. */
    private final Map<String, String> afterwards = new LinkedHashMap<>();

    private final StringBuilder body = new StringBuilder();

    /** {@code constant} spells a value in Java, and {@code owner} is the class whose static methods the row may call. */
    TableRow(Function<Object, String> constant, String owner) {
        this.constant = constant;
        this.terms = new RowTerms(constant, owner);
    }

    /** @throws IllegalArgumentException if the row is malformed */
    String method(String row) {
        List<String> cells = RowSyntax.cells(row);
        if (cells.size() < CELLS) {
            throw new IllegalArgumentException("it needs a name, an include, a call, types, a rule and help");
        }
        Matcher header = match("(\\w+)\\((.*)\\)", cells.get(0), "a name with its parameters");
        Matcher call = match("(\\S+) (\\S+)", cells.get(2), "a DLL and its function, or a message");
        Matcher signature = match("(\\w+)(:cdecl)?\\((.*)\\)", cells.get(3), "a result's type with the arguments");
        Matcher rule = match(RULE, cells.get(4), "a rule for the result");
        List<String> arguments = items(signature.group(3));
        arguments.stream()
                .filter(argument -> argument.matches("(ref|inout) .*"))
                .forEach(argument -> byRef.add(argument.substring(argument.lastIndexOf(' ') + 1)));
        String parameters = items(header.group(2)).stream().map(this::parameter).collect(Collectors.joining());
        List<String> support = cells.subList(CELLS, cells.size());
        if (support.contains(WINDOWS_ONLY)) {
            line("Rows.requireWindows(\"%s\");", header.group(1));
        }
        boolean isStatus = STATUS_TYPES.contains(signature.group(1));
        String resultType = type(isStatus ? "long" : signature.group(1));
        String failed = rule.group(3) == null ? "0" : terms.value(rule.group(3));
        if (call.group(1).equals("message")) {
            send(match(NUMBER, call.group(2), "a message's number").group(), resultType, arguments);
        } else {
            call(call.group(1), resultType + Objects.toString(signature.group(2), ""), call.group(2), arguments);
            line("if (values == null) return %s;", failed);
            line("Object result = values.get(0);");
        }
        conclude(rule, failed, isStatus);
        return """
                    @Builtin(name = "%1$s", include = %2$s, windowsOnly = %3$s, doc = %4$s)
                    @Needs(value = {%5$s}, services = {%6$s})%7$s
                    public Object %1$s(ScriptContext context%8$s) {
                        try {
                %9$s        } catch (Rows.Refusal refusal$) {
                            return context.fail(refusal$.error(), %10$s);
                        }
                    }
                """.formatted(
                        header.group(1),
                        constant.apply(cells.get(1).equals("-") ? "" : cells.get(1)),
                        support.contains(WINDOWS_ONLY),
                        constant.apply(cells.get(CELLS - 1)),
                        neededFunctions.stream().map(constant).collect(Collectors.joining(", ")),
                        String.join(", ", neededServices),
                        support.stream().map(this::support).collect(Collectors.joining()),
                        parameters,
                        body,
                        failed);
    }

    private String parameter(String text) {
        Matcher parameter = match("(\\w+)(?: = (" + LITERAL + "|Default))?", text, "a parameter");
        String name = parameter.group(1);
        String initial = parameter.group(2);
        terms.declare(name, true);
        if (byRef.contains(name)) {
            return ", Reference " + name;
        }
        return (initial == null ? ", " : ", @Default(" + constant.apply(initial.replace("\"", "")) + ") ") + "Object "
                + name;
    }

    private void send(String message, String resultType, List<String> arguments) {
        if (arguments.isEmpty() || arguments.size() > 3) {
            throw new IllegalArgumentException("a message takes a window, and at most wParam and lParam");
        }
        List<String> values = new ArrayList<>();
        for (String text : arguments) {
            Matcher argument = match(ARGUMENT, text, "a type with its value");
            String type = argument.group(5);
            String name = argument.group(6);
            if (argument.group(1) == null) {
                // A window may be given by a control's id, so it is passed as it is.
                String value = terms.value(name);
                values.add(values.isEmpty() ? value : "Rows.as(\"" + type(type) + "\", " + value + ")");
            } else if (type == null) {
                values.add(newStruct(argument));
            } else {
                String room = room(name, constant.apply(TEXT_ROOMS.getOrDefault(type(type), type)), false);
                afterwards.put(name, "Rows.field(context, " + room + ", 1)");
                values.add(room);
            }
        }
        neededServices.add("MessageService.class");
        line(
                "Object result = Rows.send(context, \"%s\", %s, %s%s);",
                resultType, message, String.join(", ", values), ", 0".repeat(3 - values.size()));
    }

    private void call(String dll, String resultType, String function, List<String> arguments) {
        neededFunctions.add("DllCall");
        if (Dlls.isPartOfWindows(Dlls.stem(dll))) {
            neededFunctions.add(Dlls.stem(dll) + "!" + function);
        }
        List<String> all = new ArrayList<>(
                Stream.of(dll, resultType, function).map(constant).toList());
        for (int i = 0; i < arguments.size(); i++) {
            all.add(passed(match(ARGUMENT, arguments.get(i), "a type with its value"), "values.get(" + (i + 1) + ")"));
        }
        line("ScriptArray values = Rows.call(context, %s);", String.join(", ", all));
    }

    /** The type and the value for {@code DllCall}. {@code after} is what the call leaves in their place. */
    private String passed(Matcher argument, String after) {
        String direction = Objects.toString(argument.group(1), "");
        String type = argument.group(5);
        String name = argument.group(6);
        if (type == null) {
            return "\"struct*\", " + newStruct(argument);
        } else if (type.matches("w?str\\?")) {
            return constant.apply(type.replace("?", "")) + ", Rows.orNull(" + terms.value(name) + ")";
        } else if (type.equals("wstr|ptr")) {
            String value = terms.value(name);
            return "Values.isText(" + value + ") ? \"wstr\" : \"ptr\", " + value;
        }
        boolean isText = TEXT_ROOMS.containsKey(type);
        boolean pointsToValue = !type.equals("struct*") && type.endsWith("*");
        type(pointsToValue ? type.replace("*", "") : type);
        String initial = argument.group(7) == null ? isText ? "\"\"" : "0" : terms.value(argument.group(7));
        String value = direction.isEmpty() ? terms.value(name) : direction.equals("inout") ? name + ".get()" : initial;
        if (direction.equals("out")) {
            terms.declare(name, false);
        }
        if (!direction.isEmpty() || ((isText || pointsToValue) && name.matches("[a-z]\\w*"))) {
            afterwards.put(name, after);
        }
        return constant.apply(direction.isEmpty() || isText || pointsToValue ? type : type + "*") + ", " + value;
    }

    private String newStruct(Matcher argument) {
        if (argument.group(1) == null) {
            throw new IllegalArgumentException("a new struct must be out or ref");
        }
        String layout = argument.group(3) == null
                ? "Rows.layout(context, \"" + argument.group(4) + "\")"
                : constant.apply(argument.group(3));
        return room(argument.group(6), layout, argument.group(2) != null);
    }

    private String room(String name, String layout, boolean sized) {
        if (!byRef.contains(name)) {
            terms.declare(name, false);
        }
        neededServices.add("dev.tappet.api.memory.NativeMemory.class");
        line("Object %s$ = Rows.room(context, %s, %s);", name, layout, sized);
        terms.define(name, name + "$");
        afterwards.put(name, name + "$");
        return name + "$";
    }

    private void conclude(Matcher rule, String failed, boolean isStatus) {
        terms.define("result", "result");
        afterwards.forEach(terms::define);
        afterwards.forEach((name, value) -> {
            if (byRef.contains(name)) {
                line("%s.set(%s);", name, value);
            }
        });
        if (rule.group(3) != null || isStatus) {
            String extended = rule.group(5) != null ? terms.value(rule.group(5)) : isStatus ? "result" : "0";
            line(
                    "if (%s) return context.fail(%s, Values.toInt(%s), %s);",
                    terms.comparison(Objects.toString(rule.group(6), isStatus ? "result <> 0" : "result = 0")),
                    Objects.toString(rule.group(4), "10"),
                    extended,
                    failed);
        }
        line("Object $answer = %s;", terms.value(rule.group(1)));
        if (rule.group(2) != null) {
            line("context.setExtended(%s);", terms.value(rule.group(2)));
        }
        line("return $answer;");
        terms.requireAllUsed();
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

    private void line(String format, Object... parts) {
        body.append("        ")
                .append(String.format(Locale.ROOT, format, parts))
                .append('\n');
    }

    private static String type(@Nullable String name) {
        if (name == null || !TYPES.contains(name)) {
            throw new IllegalArgumentException(name + " is not a type");
        }
        return name;
    }

    private static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }
}
