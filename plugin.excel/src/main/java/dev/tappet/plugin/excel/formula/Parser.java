package dev.tappet.plugin.excel.formula;

import dev.tappet.plugin.excel.grid.ErrorValue;
import dev.tappet.plugin.excel.grid.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a formula, as it is typed or as a file has it. */
final class Parser {
    private static final List<List<String>> OPERATORS = List.of(
            List.of("<=", ">=", "<>", "=", "<", ">"), List.of("&"), List.of("+", "-"), List.of("*", "/"), List.of("^"));
    private static final int DEEPEST = 200;
    private static final String WORD = "[\\p{L}\\p{M}\\p{N}\\p{So}_.\\\\?]";
    private static final Pattern NAME = Pattern.compile("(?![\\d.?])" + WORD + "++");
    private static final Pattern SHEET = Pattern.compile("(?:'(?:[^']|'')++'(?::" + WORD + "++)?|(?:\\[[^\\[\\]]++])?"
            + WORD + "*+(?:(?<!\\b[A-Z]{1,3}\\d{1,7}):" + WORD + "++)?)!");
    private static final Pattern CELLS = Pattern.compile("(?:" + Reference.CELLS + ")(?!" + WORD + "|[(\\[!])");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");
    private static final String IN_BRACKETS = "(?:[^\\[\\]']++|'.)*+";
    private static final Pattern SPECIFIER = Pattern.compile("(?s)\\[(?:[^\\[\\]']++|'.|\\[" + IN_BRACKETS + "])*+]");
    private static final Pattern ITEM = Pattern.compile("(?s)\\[(" + IN_BRACKETS + ")]");
    private static final Pattern PREFIXES = Pattern.compile("^(?:_XL(?:FN|WS|PM|ETA)\\.)+");

    private final String text;
    private final List<Span> spans = new ArrayList<>();
    private int next;
    private int depth;

    /** Where a name, a call or a part of a table stands in the text. */
    record Span(Node node, int start, int end) {}

    Parser(String text) {
        this.text = text;
    }

    Node parse() {
        Node node = union();
        if (peek() != '\0') {
            throw unexpected();
        }
        return node;
    }

    /** Inner ones come first. */
    List<Span> spans() {
        return spans;
    }

    private Node union() {
        Node node = binary(0);
        while (take(",")) {
            Node other = binary(0);
            if (other instanceof Node.Constant constant && constant.value() instanceof Double) {
                throw new Refusal("it has a comma before a number outside any function; the decimal mark is a point");
            }
            node = call(",", node, other);
        }
        return node;
    }

    private Node binary(int level) {
        if (level == OPERATORS.size()) {
            Node node = unary();
            while (take("%")) {
                node = call("%", node);
            }
            return node;
        }
        Node node = binary(level + 1);
        for (String sign = takeAny(OPERATORS.get(level)); sign != null; sign = takeAny(OPERATORS.get(level))) {
            node = call(sign, node, binary(level + 1));
        }
        return node;
    }

    private Node unary() {
        if (++depth > DEEPEST) {
            throw new Refusal("it is nested too deeply");
        }
        peek();
        int start = next;
        Node node = take("-")
                ? call("NEGATE ", unary())
                : take("+")
                        ? call("KEEP ", unary())
                        : take("@") ? noted(call("SINGLE", unary()), start) : intersection();
        depth--;
        return node;
    }

    private Node intersection() {
        Node node = range();
        while (peek() != '\0'
                && text.charAt(next - 1) == ' '
                && (Character.isLetterOrDigit(peek()) || "$('_".indexOf(peek()) >= 0)) {
            if (node instanceof Node.Constant constant && constant.value() != ErrorValue.REF) {
                throw unexpected();
            }
            node = call(" ", node, range());
        }
        return node;
    }

    private Node range() {
        Node node = primary();
        while (take(":")) {
            node = call(":", node, primary());
        }
        return node;
    }

    private Node primary() {
        if (take("(")) {
            Node inner = union();
            expect(")");
            return call("KEEP ", inner);
        } else if (take("{")) {
            return array();
        } else if (peek() == '"' || peek() == '#') {
            Object value = literal();
            // A reference to a sheet that has been deleted keeps its cells.
            if (value == ErrorValue.REF) {
                match(CELLS);
            }
            return new Node.Constant(value);
        }
        int start = next;
        String prefix = text.indexOf('!', next) < 0 ? null : match(SHEET);
        String sheet =
                prefix == null ? "" : prefix.substring(0, prefix.length() - 1).replaceAll("'(')?", "$1");
        Node node = prefix != null && peek() == '#' ? new Node.Constant(literal()) : operand(sheet, start);
        boolean foreign = sheet.contains("[") || (node instanceof Node.Name && sheet.matches("(?i).*\\.xl\\w+"));
        return foreign && !sheet.equals("[0]") ? new Node.Foreign(text.substring(start, next), node) : node;
    }

    private Node operand(String sheet, int start) {
        int cellsStart = next;
        String cells = match(CELLS);
        Reference reference = cells == null ? null : Reference.parse(cells);
        if (reference != null) {
            Node node = new Node.Cells(new Reference(sheet, reference.area(), reference.absolute()));
            return text.startsWith("#", next) && take("#") ? noted(call("ANCHORARRAY", node), start) : node;
        }
        next = cellsStart;
        String number = match(NUMBER);
        if (number != null) {
            return new Node.Constant(Coercion.finite(Double.parseDouble(number)));
        }
        String word = match(NAME);
        String name = word == null
                ? ""
                : PREFIXES.matcher(word.toUpperCase(Locale.ROOT)).replaceFirst("");
        String specifier = match(SPECIFIER);
        if (specifier != null) {
            return noted(tablePart(name, specifier), start);
        } else if (word == null) {
            throw unexpected();
        } else if (text.startsWith("(", next)) {
            Node node = noted(new Node.Call(name, arguments(new ArrayList<>())), start);
            while (text.startsWith("(", next)) {
                node = new Node.Call("APPLY ", arguments(new ArrayList<>(List.of(node))));
            }
            return node;
        }
        return name.equals("TRUE") || name.equals("FALSE")
                ? new Node.Constant(name.equals("TRUE"))
                : noted(new Node.Name(sheet.equals("[0]") ? "" : sheet, name), start);
    }

    private List<Node> arguments(List<Node> arguments) {
        expect("(");
        if (!take(")")) {
            do {
                arguments.add(peek() == ',' || peek() == ')' ? new Node.Constant(Blank.OMITTED) : binary(0));
            } while (take(","));
            expect(")");
        }
        return arguments;
    }

    private static Node tablePart(String table, String specifier) {
        String inner = specifier.substring(1, specifier.length() - 1);
        List<String> items = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        if (inner.startsWith("@")) {
            items.add("#This Row");
            inner = inner.substring(1);
        }
        List<String> parts = inner.strip().startsWith("[")
                ? ITEM.matcher(inner).results().map(item -> item.group(1)).toList()
                : inner.isEmpty() ? List.of() : List.of(inner);
        parts.forEach(part -> (part.startsWith("#") ? items : columns).add(part));
        return new Node.TablePart(table, items, columns);
    }

    private Node array() {
        List<List<Object>> rows = new ArrayList<>();
        do {
            List<Object> row = new ArrayList<>();
            do {
                row.add(literal());
            } while (take(","));
            if (!rows.isEmpty() && row.size() != rows.get(0).size()) {
                throw new Refusal("the rows of its array differ in length");
            }
            rows.add(row);
        } while (take(";"));
        expect("}");
        return new Node.Constant(Matrix.of(
                rows.size(), rows.get(0).size(), (row, column) -> rows.get(row).get(column)));
    }

    private Object literal() {
        boolean negative = take("-");
        String number = match(NUMBER);
        if (number != null) {
            return Coercion.finite(Double.parseDouble(negative ? "-" + number : number));
        }
        String string = negative ? null : match(STRING);
        if (string != null) {
            return string.substring(1, string.length() - 1).replace("\"\"", "\"");
        }
        ErrorValue error = ErrorValue.at(text, next);
        String word = negative ? null : takeAny(List.of("TRUE", "FALSE", String.valueOf(error)));
        if (word == null) {
            throw unexpected();
        }
        return error == null ? (Object) word.equals("TRUE") : error;
    }

    private Node noted(Node node, int start) {
        spans.add(new Span(node, start, next));
        return node;
    }

    private static Node call(String name, Node... arguments) {
        return new Node.Call(name, List.of(arguments));
    }

    private @Nullable String match(Pattern pattern) {
        Matcher match = pattern.matcher(text).region(next, text.length());
        if (!match.lookingAt()) {
            return null;
        }
        next = match.end();
        return match.group();
    }

    private char peek() {
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return next < text.length() ? text.charAt(next) : '\0';
    }

    private boolean take(String sign) {
        boolean found = peek() != '\0' && text.regionMatches(true, next, sign, 0, sign.length());
        next += found ? sign.length() : 0;
        return found;
    }

    private @Nullable String takeAny(List<String> signs) {
        for (String sign : signs) {
            if (take(sign)) {
                return sign;
            }
        }
        return null;
    }

    private void expect(String sign) {
        if (!take(sign)) {
            throw unexpected();
        }
    }

    private Refusal unexpected() {
        return new Refusal(
                peek() == '\0'
                        ? "it ends too soon"
                        : "its " + peek() + " at position " + (next + 2) + " is out of place");
    }
}
