package dev.tappet.api.processor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows below one heading of a table, which leave out what the heading and their C prototype say. */
record ShortRows(String include, String prefix, String dll) {
    private static final String PROTOTYPE =
            "(?:(\\w+)(?:\\((.*?)\\))? := )?(\\w+(?::cdecl)?) (?:(\\S+)!)?(\\w+)\\((.*)\\)";
    private static final String ARGUMENT = "(out )?(?:(?:ref|inout) )?(?:sized )?(?:\\{[^}]*}|\\S+) (.+?)( = .+)?";
    /** A name that is no method's and no field's, outside quotes. */
    private static final Pattern NAME = Pattern.compile("\"[^\"]*\"|(?<![\\w.])([a-z]\\w*+)(?!\\()");

    /** The rule of a row that gives none, by the type of its result. */
    private static final Map<String, String> PLAIN_RULES =
            Map.of("hresult", "1", "ntstatus", "1", "gpstatus", "True; False");

    /** The whole row. */
    String expand(String row) {
        List<String> cells = new ArrayList<>(RowSyntax.cells(row));
        Matcher call = RowSyntax.match(PROTOTYPE, cells.remove(0), "a prototype");
        Map<String, String> parameters = new LinkedHashMap<>();
        Set<String> results = new HashSet<>();
        List<String> arguments = new ArrayList<>();
        for (String text : RowSyntax.items(call.group(6))) {
            Matcher argument = RowSyntax.match(ARGUMENT, text, "a type with its value");
            String initial = argument.group(1) == null ? Objects.toString(argument.group(3), "") : "";
            List<String> names = NAME.matcher(argument.group(2))
                    .results()
                    .flatMap(name -> Stream.ofNullable(name.group(1)))
                    .toList();
            if (argument.group(1) != null) {
                results.addAll(names);
            }
            names.forEach(name -> parameters.putIfAbsent(name, name + initial));
            arguments.add(text.substring(0, text.length() - initial.length()));
        }
        parameters.keySet().removeAll(results);
        if (!cells.isEmpty() && cells.get(0).endsWith(".")) {
            cells.add(0, PLAIN_RULES.getOrDefault(call.group(3), "result"));
        }
        String name = call.group(1) == null ? call.group(5).replaceFirst("W$", "") : call.group(1);
        cells.addAll(
                0,
                List.of(
                        prefix + name + "(" + Objects.toString(call.group(2), String.join(", ", parameters.values()))
                                + ")",
                        include,
                        (call.group(4) == null
                                        ? dll
                                        : call.group(4) + (call.group(4).contains(".") ? "" : ".dll")) + " "
                                + call.group(5),
                        call.group(3) + "(" + String.join(", ", arguments) + ")"));
        return String.join(" | ", cells);
    }
}
