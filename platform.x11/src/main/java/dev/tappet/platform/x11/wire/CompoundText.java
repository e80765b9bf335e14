package dev.tappet.platform.x11.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** X's own encoding of text, in which escape sequences choose a character set for each half of the bytes. */
final class CompoundText {
    // A change of set, text in UTF-8, text in a named set, a change of direction, or a run of one half's bytes.
    private static final Pattern PIECE = Pattern.compile(
            "\\e(?<set>\\$?[()\\-][@-~])|\\e%G(?<utf8>.*?)(?:\\e%@|\\z)|\\e%/[0-4](?<length>..)|\\x9B[0-9]*]"
                    + "|(?<low>[!-~]+)|(?<high>[\\xA0-\\xFF]+)|(?<plain>[\\x00\\t\\n ])",
            Pattern.DOTALL);

    private CompoundText() {}

    static String decode(byte[] bytes) {
        String source = new String(bytes, ISO_8859_1);
        StringBuilder text = new StringBuilder();
        String low = "(B";
        String high = "-A";
        Matcher piece = PIECE.matcher(source);
        for (int at = 0; at <= source.length() && piece.find(at); ) {
            at = piece.end();
            String set = piece.group("set");
            String length = piece.group("length");
            if (set != null && set.contains("(")) {
                low = set;
            } else if (set != null) {
                high = set;
            } else if (length != null) {
                int end = Math.min(source.length(), at + (length.charAt(0) & 0x7F) * 128 + (length.charAt(1) & 0x7F));
                String[] nameAndText = source.substring(at, end).split("\2", 2);
                text.append(
                        decode(nameAndText[nameAndText.length - 1], nameAndText[0].replaceAll("^microsoft-|-0$", "")));
                at = end;
            } else if (piece.group("utf8") != null) {
                text.append(decode(piece.group("utf8"), "UTF-8"));
            } else if (piece.group("plain") != null) {
                text.append(piece.group());
            } else if (piece.group("low") != null || piece.group("high") != null) {
                text.append(inSet(piece.group(), piece.group("low") != null ? low : high));
            }
        }
        return text.toString();
    }

    /** Java knows the sets of two bytes by their forms in the upper half. */
    private static String inSet(String run, String set) {
        StringBuilder upper = new StringBuilder();
        run.chars().forEach(each -> upper.append((char) (each | 0x80)));
        return switch (set.replace(')', '(')) {
            case "(B", "(J" -> run;
            case "(I" -> decode(upper.toString(), "JIS_X0201");
            case "$(A" -> decode(upper.toString(), "GB2312");
            case "$(B" -> decode(upper.toString(), "EUC-JP");
            case "$(C" -> decode(upper.toString(), "EUC-KR");
            case "-T" -> decode(run, "TIS-620");
            // The last letters of the parts of ISO 8859, from the first part on.
            default -> decode(run, "ISO-8859-" + ("ABCDLGFHMV  Y_bf".indexOf(set.charAt(1)) + 1));
        };
    }

    private static String decode(String run, String charset) {
        try {
            return new String(run.getBytes(ISO_8859_1), Charset.forName(charset));
        } catch (IllegalArgumentException e) {
            return "\uFFFD".repeat(run.length());
        }
    }
}
