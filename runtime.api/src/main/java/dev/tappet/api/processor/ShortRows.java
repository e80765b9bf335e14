package dev.tappet.api.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rows below one heading of a table, which leave out what the heading and their C prototype say. */
record ShortRows(String include, String prefix, String dll) {
    private static final String PROTOTYPE =
            "(?:(\\w+)(?:\\((.*?)\\))? := )?(\\w+(?::cdecl)?) (?:(\\S+)!)?(\\w+)\\((.*)\\)";
    private static final Pattern PARAMETER =
            Pattern.compile("(?:(?:ref|inout) )?(?:sized )?(?:\\{.*}|\\S+) ([a-z]\\w*)( = .+)?");

    /** The whole row. */
    String expand(String row) {
        List<String> cells = new ArrayList<>(RowSyntax.cells(row));
        Matcher call = RowSyntax.match(PROTOTYPE, cells.remove(0), "a prototype");
        List<String> parameters = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        for (String argument : RowSyntax.items(call.group(6))) {
            Matcher parameter = PARAMETER.matcher(argument);
            boolean isParameter = !argument.startsWith("out ") && parameter.matches();
            String initial = isParameter && parameter.group(2) != null ? parameter.group(2) : "";
            if (isParameter) {
                parameters.add(parameter.group(1) + initial);
            }
            arguments.add(argument.substring(0, argument.length() - initial.length()));
        }
        if (!cells.isEmpty() && cells.get(0).endsWith(".")) {
            cells.add(0, call.group(3).matches("hresult|ntstatus") ? "1" : "result");
        }
        String name = call.group(1) == null ? call.group(5).replaceFirst("W$", "") : call.group(1);
        cells.addAll(
                0,
                List.of(
                        prefix + name + "(" + (call.group(2) == null ? String.join(", ", parameters) : call.group(2))
                                + ")",
                        include,
                        (call.group(4) == null ? dll : call.group(4) + ".dll") + " " + call.group(5),
                        call.group(3) + "(" + String.join(", ", arguments) + ")"));
        return String.join(" | ", cells);
    }
}
