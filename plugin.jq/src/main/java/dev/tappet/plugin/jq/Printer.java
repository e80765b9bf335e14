package dev.tappet.plugin.jq;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tappet.plugin.jq.Options.Flag;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Writes results as jq does, whose layout and numbers differ from Jackson's. */
final class Printer {
    private static final String LINE_BREAK = "\r\n";
    private static final String ESCAPED = "\"\\bfnrt";
    private static final String MEANT = "\"\\\b\f\n\r\t";

    private final Options options;
    private final StringBuilder out = new StringBuilder();

    Printer(Options options) {
        this.options = options;
    }

    void print(JsonNode result) {
        if (result.isTextual() && (options.has(Flag.RAW_OUTPUT) || options.has(Flag.JOIN_OUTPUT))) {
            out.append(result.textValue());
        } else {
            value(result, 0);
        }
        out.append(options.has(Flag.JOIN_OUTPUT) ? "" : LINE_BREAK);
    }

    /** All that has been printed and then {@code ending}, less the final line break. */
    String finish(String ending) {
        String all = out + ending;
        return all.endsWith(LINE_BREAK) ? all.substring(0, all.length() - LINE_BREAK.length()) : all;
    }

    private void value(JsonNode node, int depth) {
        if (node.isTextual()) {
            string(node.textValue());
        } else if (node.isFloatingPointNumber()) {
            out.append(number(node.doubleValue()));
        } else if (!node.isContainerNode() || node.isEmpty()) {
            out.append(node.isContainerNode() ? node.toString() : node.asText());
        } else {
            container(node, depth);
        }
    }

    private void container(JsonNode node, int depth) {
        List<String> keys = new ArrayList<>();
        node.fieldNames().forEachRemaining(keys::add);
        if (options.has(Flag.SORT_KEYS)) {
            keys.sort(null);
        }
        out.append(node.isArray() ? '[' : '{');
        for (int i = 0; i < node.size(); i++) {
            out.append(i == 0 ? "" : ",");
            newLine(depth + 1);
            if (node.isObject()) {
                string(keys.get(i));
                out.append(options.indent().isEmpty() ? ":" : ": ");
            }
            value(node.isArray() ? node.get(i) : node.get(keys.get(i)), depth + 1);
        }
        newLine(depth);
        out.append(node.isArray() ? ']' : '}');
    }

    private void newLine(int depth) {
        if (!options.indent().isEmpty()) {
            out.append(LINE_BREAK).append(options.indent().repeat(depth));
        }
    }

    private void string(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (MEANT.indexOf(unit) >= 0) {
                out.append('\\').append(ESCAPED.charAt(MEANT.indexOf(unit)));
            } else if (unit < ' ' || unit == 0x7F || (unit > '~' && options.has(Flag.ASCII_OUTPUT))) {
                out.append("\\u").append(HexFormat.of().toHexDigits(unit));
            } else {
                out.append(unit);
            }
        }
        out.append('"');
    }

    private static String number(double number) {
        if (Double.isNaN(number)) {
            return "null";
        }
        BigDecimal digits = BigDecimal.valueOf(Math.max(-Double.MAX_VALUE, Math.min(number, Double.MAX_VALUE)))
                .stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        if (exponent >= -4 && digits.scale() >= -15) {
            return digits.toPlainString();
        }
        return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + String.format(Locale.ROOT, "e%+03d", exponent);
    }
}
