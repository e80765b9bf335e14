package dev.tappet.plugin.strings;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import org.osgi.service.component.annotations.Component;

/** AutoIt's dialect of C's {@code sprintf}. */
@Component(service = FunctionLibrary.class)
public final class FormatFunctions implements FunctionLibrary {
    @Builtin(name = "StringFormat", doc = """
            Returns a format with each %[flag][0][width][.precision]type replaced by the next value.
            The types are d and i (32-bit integer), u (unsigned), o (octal), x and X (hexadecimal), f (fixed point), \
            e and E (exponent), g and G (the shorter of those), and s (text). The flag is one of - (align left), \
            + or a space (before positive numbers), and # (0x prefix, or keep the point). \
            %% is a percent sign, and \\n, \\r, \\t and \\\\ are expanded. Anything else is copied, and a field \
            without a value prints nothing.""")
    public String format(String format, Object... values) {
        StringBuilder result = new StringBuilder(format.length() + 16);
        int used = 0;
        int at = 0;
        while (at < format.length()) {
            char unit = format.charAt(at++);
            char next = at < format.length() ? format.charAt(at) : 0;
            int escape = unit == '\\' ? "nrt\\".indexOf(next) : -1;
            FormatField field = unit == '%' ? FormatField.parse(format, at) : null;
            if (field != null) {
                if (used < values.length) {
                    field.append(result, values[used++]);
                }
                at = field.end();
            } else if (escape >= 0) {
                result.append("\n\r\t\\".charAt(escape));
                at++;
            } else {
                result.append(unit);
                at += unit == '%' && next == '%' ? 1 : 0;
            }
        }
        return result.toString();
    }
}
