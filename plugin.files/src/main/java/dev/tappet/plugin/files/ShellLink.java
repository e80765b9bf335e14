package dev.tappet.plugin.files;

import dev.tappet.api.system.Shortcut;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** A shortcut as a .lnk file, in Microsoft's Shell Link format (MS-SHLLINK). */
final class ShellLink {
    static final String EXTENSION = ".lnk";

    // The header's size and class id.
    private static final String SIGNATURE = "4C0000000114020000000000C000000000000046";
    private static final int HEADER_SIZE = 0x4C;
    private static final int FLAGS_AT = 0x14;
    private static final int ICON_NUMBER_AT = 0x38;
    private static final int STATE_AT = 0x3C;

    private static final int HAS_ID_LIST = 0x1;
    private static final int HAS_LINK_INFO = 0x2;
    // The flags of description, relative path, folder, arguments and icon follow from this one.
    private static final int HAS_FIRST_STRING = 0x4;
    private static final int STRINGS = 5;
    private static final int IS_UNICODE = 0x80;

    private static final int INFO_HEADER_SIZE = 0x24;
    private static final int INFO_IS_LOCAL = 1;
    private static final int VOLUME_SIZE = 0x14;
    private static final int FIXED_DRIVE = 3;

    private ShellLink() {}

    static boolean isOne(byte[] content) {
        byte[] signature = HexFormat.of().parseHex(SIGNATURE);
        return content.length >= HEADER_SIZE
                && Arrays.equals(content, 0, signature.length, signature, 0, signature.length);
    }

    static Shortcut decode(byte[] content) throws IOException {
        ByteBuffer data = view(content);
        try {
            int flags = data.getInt(FLAGS_AT);
            int at = HEADER_SIZE + ((flags & HAS_ID_LIST) != 0 ? 2 + data.getChar(HEADER_SIZE) : 0);
            String target = "";
            if ((flags & HAS_LINK_INFO) != 0) {
                target = targetIn(data, at);
                at += data.getInt(at);
            }
            boolean wide = (flags & IS_UNICODE) != 0;
            String[] strings = new String[STRINGS];
            Arrays.fill(strings, "");
            for (int i = 0; i < STRINGS; i++) {
                if ((flags & (HAS_FIRST_STRING << i)) != 0) {
                    int length = data.getChar(at) * (wide ? 2 : 1);
                    String text = (wide ? TextEncoding.UTF16LE : TextEncoding.ANSI).decode(content, at + 2, length);
                    // Some writers count a terminator.
                    strings[i] = text.replace("\0", "");
                    at += 2 + length;
                }
            }
            return new Shortcut(
                    target.isEmpty() ? strings[1] : target,
                    strings[2],
                    strings[3],
                    strings[0],
                    strings[4],
                    data.getInt(ICON_NUMBER_AT),
                    data.getInt(STATE_AT));
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("damaged shortcut", e);
        }
    }

    static byte[] encode(Shortcut shortcut) throws IOException {
        byte[] info = linkInfo(shortcut.target());
        List<String> strings =
                List.of(shortcut.description(), "", shortcut.folder(), shortcut.arguments(), shortcut.icon());
        byte[] bytes = new byte
                [HEADER_SIZE + info.length + 2 * (String.join("", strings).length() + STRINGS + 2)];
        ByteBuffer data = view(bytes);
        data.put(HexFormat.of().parseHex(SIGNATURE)).position(HEADER_SIZE).put(info);
        int flags = HAS_LINK_INFO | IS_UNICODE;
        for (int i = 0; i < STRINGS; i++) {
            String text = strings.get(i);
            if (text.length() > Character.MAX_VALUE) {
                throw new IOException("too long for a shortcut");
            } else if (!text.isEmpty()) {
                flags |= HAS_FIRST_STRING << i;
                data.putChar((char) text.length()).put(TextEncoding.UTF16LE.encode(text));
            }
        }
        data.putInt(FLAGS_AT, flags)
                .putInt(ICON_NUMBER_AT, shortcut.iconNumber())
                .putInt(STATE_AT, shortcut.state());
        // Four zero bytes end the list of extra blocks.
        return Arrays.copyOf(bytes, data.position() + Integer.BYTES);
    }

    private static byte[] linkInfo(String target) {
        // Each path is followed by an empty suffix.
        byte[] narrow = Ansi.encode(target + "\0\0");
        byte[] wide = TextEncoding.UTF16LE.encode(target + "\0\0");
        int narrowAt = INFO_HEADER_SIZE + VOLUME_SIZE;
        int wideAt = narrowAt + narrow.length + narrow.length % 2;
        int size = wideAt + wide.length;
        byte[] bytes = new byte[size];
        ByteBuffer info = view(bytes);
        info.putInt(size).putInt(INFO_HEADER_SIZE).putInt(INFO_IS_LOCAL).putInt(INFO_HEADER_SIZE);
        info.putInt(narrowAt)
                .putInt(0)
                .putInt(narrowAt + narrow.length - 1)
                .putInt(wideAt)
                .putInt(size - 2);
        info.putInt(VOLUME_SIZE).putInt(FIXED_DRIVE).putInt(0).putInt(VOLUME_SIZE - Integer.BYTES);
        info.put(narrowAt, narrow).put(wideAt, wide);
        return bytes;
    }

    private static String targetIn(ByteBuffer data, int info) {
        String suffix = text(data, info, info + 0x18, false);
        if ((data.getInt(info + 8) & INFO_IS_LOCAL) == 0) {
            int share = info + data.getInt(info + 0x14);
            return text(data, share, share + 8, false) + (suffix.isEmpty() ? "" : "\\" + suffix);
        } else if (data.getInt(info + Integer.BYTES) >= INFO_HEADER_SIZE) {
            return text(data, info, info + 0x1C, true) + text(data, info, info + 0x20, true);
        }
        return text(data, info, info + 0x10, false) + suffix;
    }

    /** The terminated text whose distance from {@code base} is stored at {@code pointer}. */
    private static String text(ByteBuffer data, int base, int pointer, boolean wide) {
        if (data.getInt(pointer) == 0) {
            return "";
        }
        int start = base + data.getInt(pointer);
        int end = start;
        while ((wide ? data.getChar(end) : data.get(end)) != 0) {
            end += wide ? 2 : 1;
        }
        byte[] bytes = new byte[end - start];
        data.get(start, bytes);
        return (wide ? TextEncoding.UTF16LE : TextEncoding.ANSI).decode(bytes, 0, bytes.length);
    }

    private static ByteBuffer view(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
