package dev.tappet.lang.check;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.api.runtime.ParameterInfo;
import dev.tappet.api.runtime.ParameterInfo.Presence;
import dev.tappet.lang.source.Faults;
import dev.tappet.lang.syntax.CodeLine;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.FunctionDefinition.Parameter;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.SourceLine;
import dev.tappet.lang.syntax.Span;
import dev.tappet.lang.syntax.Token;
import dev.tappet.lang.syntax.TokenKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes help from the comment above a function: a {@code ; #FUNCTION#} header, or plain lines. */
public final class FunctionHeaders {
    private static final Pattern FIELD = Pattern.compile("([A-Za-z][A-Za-z ()]{1,20}?)[ .]*:\\s*(.*)");
    private static final Pattern RULE = Pattern.compile("(#[A-Z_]+#)?[\\s=*;#-]*");
    private static final Set<String> LEFT_OUT = Set.of("name", "function name", "syntax", "example", "modified");

    private FunctionHeaders() {}

    public static List<FunctionInfo> describe(String include, SourceFile file) {
        ParsedFile parsed = Parser.parse(file);
        Faults.FOR_RUN.report(parsed.faults());
        Map<Integer, List<Token>> byFirstLine = new HashMap<>();
        for (SourceLine line : parsed.lines()) {
            if (line instanceof CodeLine code && code.keyword() == TokenKind.FUNC) {
                byFirstLine.put(code.span().position().line(), code.tokens());
            }
        }
        List<FunctionInfo> functions = new ArrayList<>();
        for (FunctionDefinition function : parsed.script().definitions()) {
            int line = function.position().statementLine();
            List<ParameterInfo> parameters = new ArrayList<>();
            for (Parameter parameter : function.parameters()) {
                String initial = initialText(parameter, byFirstLine.getOrDefault(line, List.of()));
                Presence presence = initial == null ? Presence.REQUIRED : Presence.OPTIONAL;
                parameters.add(
                        new ParameterInfo("$" + parameter.variable().name(), presence, parameter.byRef(), initial));
            }
            functions.add(
                    new FunctionInfo(function.name(), include, "", "", help(commentAbove(file, line)), parameters));
        }
        return functions;
    }

    /** A default as it was written, from the tokens of the function's first line. */
    private static @Nullable String initialText(Parameter parameter, List<Token> header) {
        Expr initial = parameter.initial();
        if (initial == null) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        int end = initial.span().start();
        for (Token token : header) {
            Span span = token.span();
            if (span.start() >= end && span.end() <= initial.span().end()) {
                text.append(span.start() > end ? " " : "").append(token.source());
                end = span.end();
            }
        }
        return text.toString();
    }

    private static List<String> commentAbove(SourceFile file, int line) {
        int last = file.line(line - 1).isBlank() ? line - 2 : line - 1;
        List<String> comment = new ArrayList<>();
        for (int i = last; file.line(i).strip().startsWith(";"); i--) {
            comment.add(0, file.line(i).strip().substring(1).strip());
        }
        // A comment that stands apart is a header only if it is marked as one.
        return last == line - 1 || (!comment.isEmpty() && comment.get(0).contains("#FUNCTION#")) ? comment : List.of();
    }

    /** The description first, then each other field that says something. */
    private static String help(List<String> comment) {
        StringBuilder description = new StringBuilder();
        List<StringBuilder> sections = new ArrayList<>();
        boolean hasFields = comment.stream().anyMatch(line -> line.regionMatches(true, 0, "Description", 0, 11));
        StringBuilder current = description;
        String separator = " ";
        for (String line : comment) {
            Matcher field = FIELD.matcher(line);
            String text = line;
            if (hasFields && field.matches() && isFieldLabel(line, field.group(1))) {
                String label = field.group(1).strip();
                String key = label.toLowerCase(Locale.ROOT);
                current = key.equals("description") ? description : new StringBuilder(label + ":");
                if (!key.equals("description") && !LEFT_OUT.contains(key)) {
                    sections.add(current);
                }
                separator = key.equals("description") ? " " : "\n  ";
                text = field.group(2);
            }
            if (!RULE.matcher(text).matches()) {
                current.append(separator).append(text);
            }
        }
        sections.stream()
                .filter(section -> section.indexOf("\n") >= 0)
                .forEach(section -> description.append("\n\n").append(section));
        return description.toString().strip();
    }

    /** Standard labels are padded with dots to one width. A value such as "Success: 1" is neither that nor known. */
    private static boolean isFieldLabel(String line, String label) {
        return line.contains(".:")
                || label.matches(
                        "(?i)name|function name|description|syntax|param.*|return.*|author.*|remarks|notes?|example|modified|related|link");
    }
}
