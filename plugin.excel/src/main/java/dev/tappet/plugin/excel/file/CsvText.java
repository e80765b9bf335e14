package dev.tappet.plugin.excel.file;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a table, in the encoding that was named or that fits it best.
 *
 * @param doubts what the script should be told about that choice
 */
record CsvText(String text, Encoding encoding, List<String> doubts) {
    private static final int SAMPLE = 1 << 20;
    private static final String ADVICE = "; set " + Ansi.SETTING + ", or give _Excel_BookOpenText the origin";
    private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30FC]{2}|[\\u4E00-\\u9FFF]{2}");
    /** Western words do not have so many accented letters and signs in a row, but other scripts read as Western do. */
    private static final Pattern GARBLED = Pattern.compile("[^\\x00-\\x7F\\u00A0]{4,}|[^\\x00-\\x7F][\\x80-\\x9F]");
    /** A sign or a capital within a word of small letters, a sign that starts one, or a control character. */
    private static final Pattern MISSPELT = Pattern.compile(
            "\\p{Ll}[\\p{Lu}&&[^A-Z]]|\\p{L}[^\\p{L}\\x00-\\x7F\\u00A0\\u00AD´·’–—…]\\p{Ll}|[\\x80-\\x9Fˆ˜ƒ‡†]|\\p{Lu}Ÿ\\p{Ll}|\\p{Lu}[ŠŽ]\\p{Ll}");
    /** These can be right, but in MacRoman they are ñ, ó, í, ö and ü. */
    private static final Pattern SUSPECT = Pattern.compile("\\p{Ll}[–—]\\p{Ll}|\\p{Ll}{3}’[ag-kn-qu-z]|\\p{L}š\\p{Ll}");

    static CsvText decode(byte[] file, @Nullable Charset named) {
        TextEncoding kind = detect(file);
        if (named != null && kind.byteOrderMark().length == 0) {
            Encoding encoding = named.equals(StandardCharsets.UTF_8)
                    ? new Encoding(TextEncoding.UTF8, null)
                    : named.equals(StandardCharsets.UTF_16LE)
                            ? new Encoding(TextEncoding.UTF16LE, null)
                            : new Encoding(TextEncoding.ANSI, named);
            return of(file, encoding);
        } else if (kind != TextEncoding.ANSI) {
            return of(file, new Encoding(kind, null));
        }
        CsvText unicode = of(file, new Encoding(TextEncoding.UTF8, null));
        long strays = unicode.text.codePoints().filter(Encoding::isStray).count();
        // A character of several bytes makes the text shorter than the file, and rarely arises by chance.
        int shortened = file.length - unicode.text.length();
        if (shortened > 2 * strays || (shortened > 0 && hasOnlyLatinSequences(unicode.text))) {
            return unicode;
        }
        CsvText ansi = of(file, new Encoding(TextEncoding.ANSI, null));
        boolean isWestern = Ansi.charset().name().equals("windows-1252");
        if (!isWestern) {
            return ansi;
        }
        CsvText japanese = of(file, new Encoding(TextEncoding.ANSI, Charset.forName("windows-31j")));
        boolean garbled = ansi.count(GARBLED) > 0;
        if (japanese.doubts.isEmpty()
                && japanese.count(KANA) > 0
                && japanese.text.chars().noneMatch(unit -> unit >= 0xE000 && unit < 0xF900)
                && ansi.text.chars().anyMatch(unit -> "‚ƒ".indexOf(unit) >= 0)) {
            return japanese.doubting(
                    "it is read as Shift-JIS, which it looks like; if it is not, give _Excel_BookOpenText the origin");
        }
        CsvText mac = of(file, new Encoding(TextEncoding.ANSI, Charset.forName("x-MacRoman")));
        long misspelt = ansi.count(MISSPELT);
        if (!garbled
                && misspelt > 0
                && mac.count(MISSPELT) == 0
                && file.length == mac.text.length()
                && ansi.text.chars().anyMatch(unit -> unit > 0xFF || (unit >= 0x80 && unit < 0xA0))) {
            return mac.doubting(
                    "it is read as MacRoman, which it looks like; if it is not, give _Excel_BookOpenText the origin");
        }
        return garbled || misspelt > 0 || shortened > 0 || ansi.count(SUSPECT) > 0
                ? ansi.doubting("it is read as " + Ansi.charset() + ", but looks like another code page" + ADVICE)
                : ansi;
    }

    private static CsvText of(byte[] file, Encoding encoding) {
        String text = encoding.decode(file);
        long strays = encoding.isWide()
                ? 0
                : text.codePoints().filter(Encoding::isStray).count();
        CsvText decoded = new CsvText(text, encoding, List.of());
        return strays == 0
                ? decoded
                : decoded.doubting("it is " + (encoding.charset() == null ? "UTF-8" : encoding.charset()) + " but for "
                        + strays + (strays == 1 ? " byte" : " bytes") + ", read as " + Ansi.charset());
    }

    /** With no mark, UTF-16 has a zero beside most separators and line ends. A stray NUL does not make that so. */
    private static TextEncoding detect(byte[] file) {
        TextEncoding kind = TextEncoding.detect(file, file.length, true);
        if (kind != TextEncoding.UTF16LE && kind != TextEncoding.UTF16BE) {
            return kind;
        }
        int balance = 0;
        for (int i = 0; i < Math.min(file.length, SAMPLE); i++) {
            if (",;\t\r\n".indexOf(file[i]) >= 0) {
                balance += (i ^ 1) < file.length && file[i ^ 1] == 0 ? 1 : -1;
            }
        }
        boolean oneZero = IntStream.range(0, file.length)
                        .filter(i -> file[i] == 0)
                        .limit(2)
                        .count()
                == 1;
        return balance >= 0 && !oneZero
                ? kind
                : TextEncoding.isUtf8(file, file.length, true) ? TextEncoding.UTF8 : TextEncoding.ANSI;
    }

    /** Whether all that is valid UTF-8 is what Western text has, as when rows from two programs have been joined. */
    private static boolean hasOnlyLatinSequences(String text) {
        return text.codePoints()
                        .allMatch(point ->
                                point < 0x180 || (point >= 0x2010 && point <= 0x2122) || Encoding.isStray(point))
                && !Pattern.compile("[\\x{DC00}-\\x{DCFF}]{4}").matcher(text).find();
    }

    private long count(Pattern pattern) {
        return pattern.matcher(text)
                .region(0, Math.min(text.length(), SAMPLE))
                .results()
                .count();
    }

    private CsvText doubting(String doubt) {
        return new CsvText(text, encoding, List.of(doubt));
    }
}
