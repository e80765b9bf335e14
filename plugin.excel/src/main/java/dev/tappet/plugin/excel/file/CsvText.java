package dev.tappet.plugin.excel.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Decodes a table whose encoding nobody has named, and says so when the result is doubtful. */
record CsvText(String text, TextEncoding encoding) {
    /** Western words do not have so many accented letters and signs in a row, but other scripts read as Western do. */
    private static final Pattern GARBLED = Pattern.compile("[\\u00A1-\\u00FF]{4,}");

    static CsvText decode(byte[] file, Consumer<String> warn) {
        TextEncoding encoding = TextEncoding.detect(file, file.length, true);
        if (encoding != TextEncoding.ANSI) {
            return new CsvText(TextEncoding.read(file), encoding);
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(file);
        CharBuffer mended = CharBuffer.allocate(file.length);
        int strays = 0;
        while (decoder.decode(bytes, mended, true).isError()) {
            mended.put(Ansi.decode(new byte[] {bytes.get()}));
            strays++;
        }
        // A character of several bytes makes the text shorter than the file, and rarely arises by chance.
        if (file.length - mended.position() > 2 * strays) {
            warn.accept("it is UTF-8 but for " + strays + (strays == 1 ? " byte" : " bytes") + ", read as "
                    + Ansi.charset());
            return new CsvText(mended.flip().toString(), TextEncoding.UTF8);
        }
        String text = Ansi.decode(file);
        if (GARBLED.matcher(text).find()) {
            warn.accept("it is read as " + Ansi.charset() + ", but looks like another code page; set " + Ansi.SETTING
                    + ", or give _Excel_BookOpenText the origin");
        }
        return new CsvText(text, encoding);
    }
}
