package dev.tappet.plugin.stdlib.text;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** UTF-7 of RFC 2152, which the JDK lacks. */
final class Utf7 {
    private static final String DIRECT_SYMBOLS = "'(),-./:? \t\r\n";

    private Utf7() {}

    static byte[] encode(String text) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char unit = text.charAt(at);
            if (isDirect(unit) || unit == '+') {
                out.append(unit).append(unit == '+' ? "-" : "");
                at++;
                continue;
            }
            int start = at;
            while (at < text.length() && !isDirect(text.charAt(at)) && text.charAt(at) != '+') {
                at++;
            }
            byte[] units = text.substring(start, at).getBytes(StandardCharsets.UTF_16BE);
            out.append('+')
                    .append(Base64.getEncoder().withoutPadding().encodeToString(units))
                    .append('-');
        }
        return out.toString().getBytes(StandardCharsets.US_ASCII);
    }

    static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        return Pattern.compile("\\+([A-Za-z0-9+/]*+)-?")
                .matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(decodeRun(run.group(1))));
    }

    private static String decodeRun(String digits) {
        // One digit too many holds no whole byte.
        byte[] units = Base64.getDecoder().decode(digits.length() % 4 == 1 ? digits + "A" : digits);
        return digits.isEmpty() ? "+" : new String(units, 0, units.length & ~1, StandardCharsets.UTF_16BE);
    }

    private static boolean isDirect(char unit) {
        return unit < 0x80 && (Character.isLetterOrDigit(unit) || DIRECT_SYMBOLS.indexOf(unit) >= 0);
    }
}
