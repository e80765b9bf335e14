package dev.tappet.plugin.excel.text;

import java.util.regex.Pattern;

/** Excel's search patterns: {@code ?}, {@code *}, and {@code ~} before either to mean itself. */
public final class Wildcards {
    private Wildcards() {}

    public static Pattern compile(String text, boolean matchCase) {
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '*') {
                pattern.append(i == text.length() - 1 ? ".*" : ".*?");
            } else if (next == '?') {
                pattern.append('.');
            } else {
                boolean escapes = next == '~' && i + 1 < text.length() && "*?~".indexOf(text.charAt(i + 1)) >= 0;
                char meant = escapes ? text.charAt(++i) : next;
                pattern.append(meant < 128 && !Character.isLetterOrDigit(meant) ? "\\" : "")
                        .append(meant);
            }
        }
        return Pattern.compile(
                pattern.toString(), Pattern.DOTALL | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
    }
}
