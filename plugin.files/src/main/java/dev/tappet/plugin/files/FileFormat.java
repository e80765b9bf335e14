package dev.tappet.plugin.files;

import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Values;
import java.util.Arrays;
import java.util.List;

/** How the bytes of an open file stand for script values: as text in some encoding, or as binary data. */
final class FileFormat {
    static final int BINARY_FLAG = 16;

    // In order of precedence, should a mode hold several flags.
    private static final List<FileFormat> FLAGGED = List.of(
            new FileFormat(BINARY_FLAG, TextEncoding.ANSI, false),
            new FileFormat(512, TextEncoding.ANSI, false),
            new FileFormat(32, TextEncoding.UTF16LE_BOM, false),
            new FileFormat(64, TextEncoding.UTF16BE_BOM, false),
            new FileFormat(128, TextEncoding.UTF8_BOM, false),
            new FileFormat(256, TextEncoding.UTF8, false),
            new FileFormat(1024, TextEncoding.UTF16LE, false),
            new FileFormat(2048, TextEncoding.UTF16BE, false));
    private static final FileFormat PRESUMED_UTF8 = new FileFormat(256, TextEncoding.UTF8, true);
    // Binary to FileRead, as in AutoIt, but its lines are those of a text in which a program left a zero byte.
    private static final FileFormat UTF8_WITH_ZEROS = new FileFormat(BINARY_FLAG, TextEncoding.UTF8, true);

    private final int flag;
    private final TextEncoding encoding;
    private final boolean presumed;

    private FileFormat(int flag, TextEncoding encoding, boolean presumed) {
        this.flag = flag;
        this.encoding = encoding;
        this.presumed = presumed;
    }

    /** What a mode of FileOpen asks for, which is UTF-8 if it has no flag. */
    static FileFormat askedBy(int mode) {
        for (FileFormat format : FLAGGED) {
            if ((mode & format.flag) != 0) {
                return format;
            }
        }
        return PRESUMED_UTF8;
    }

    /** The format of a file that starts with these bytes. A byte order mark beats every flag but the binary one. */
    static FileFormat of(int mode, byte[] start, int length, boolean complete) {
        FileFormat asked = askedBy(mode);
        if (asked.isBinary()) {
            return asked;
        }
        TextEncoding found = TextEncoding.detect(start, length, complete);
        if (found.byteOrderMark().length > 0) {
            return of(found);
        } else if (!asked.presumed) {
            return of(
                    switch (asked.encoding) {
                        case UTF8_BOM -> TextEncoding.UTF8;
                        case UTF16LE_BOM -> TextEncoding.UTF16LE;
                        case UTF16BE_BOM -> TextEncoding.UTF16BE;
                        default -> asked.encoding;
                    });
        } else if (found.isBinary(start, length)) {
            return found == TextEncoding.UTF8 ? UTF8_WITH_ZEROS : askedBy(BINARY_FLAG);
        }
        return found == TextEncoding.UTF8 ? PRESUMED_UTF8 : of(found);
    }

    /** The number that FileGetEncoding gives. */
    int flag() {
        return flag;
    }

    boolean isBinary() {
        return flag == BINARY_FLAG;
    }

    boolean isUtf8() {
        return encoding == TextEncoding.UTF8 || encoding == TextEncoding.UTF8_BOM;
    }

    boolean isBigEndian() {
        return encoding == TextEncoding.UTF16BE || encoding == TextEncoding.UTF16BE_BOM;
    }

    /** The bytes in a code unit. */
    int width() {
        return isUtf8() || encoding == TextEncoding.ANSI ? 1 : 2;
    }

    byte[] byteOrderMark() {
        return encoding.byteOrderMark();
    }

    String decode(byte[] bytes, int offset, int length) {
        String text = encoding.decode(bytes, offset, length);
        if (presumed && text.indexOf('\uFFFD') >= 0) {
            // Only the start of the file was examined, and an ANSI file's first accent may come later.
            byte[] part = Arrays.copyOfRange(bytes, offset, offset + length);
            return TextEncoding.isUtf8(part, length, true) ? text : Ansi.decode(part);
        }
        return text;
    }

    /** The bytes of {@code data}. As a line, text gets a line end unless it has one. */
    byte[] encode(Object data, boolean asLine) {
        if (isBinary() || data instanceof Binary) {
            return Values.toBinary(data).toByteArray();
        }
        String text = Values.toText(data);
        return encoding.encode(asLine && !text.endsWith("\n") && !text.endsWith("\r") ? text.concat("\r\n") : text);
    }

    private static FileFormat of(TextEncoding encoding) {
        for (FileFormat format : FLAGGED) {
            if (format.encoding == encoding && !format.isBinary()) {
                return format;
            }
        }
        throw new IllegalArgumentException(encoding + " has no flag");
    }
}
