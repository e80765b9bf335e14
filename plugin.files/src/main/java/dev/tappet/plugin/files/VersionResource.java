package dev.tappet.plugin.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The VS_VERSIONINFO resource of a Portable Executable file: a tree of named blocks. */
final class VersionResource {
    private static final int DOS_MAGIC = 0x5A4D;
    private static final int PE_HEADER_POINTER = 0x3C;
    private static final int PE_MAGIC = 0x4550;
    private static final int PE_HEADER_SIZE = 24;
    private static final int PE32_PLUS = 0x20B;
    private static final int SECTION_SIZE = 40;
    private static final int VERSION_TYPE = 16;
    private static final int ANY = -1;
    private static final int FIXED_INFO_MAGIC = 0xFEEF04BD;
    private static final int BLOCK_HEADER_SIZE = 6;
    private static final int LARGEST_BLOCK = 0xFFFF;

    private final ByteBuffer data;

    private VersionResource(ByteBuffer data) {
        this.data = data;
    }

    /** @throws IOException if the file is not such a program, is damaged or has no version */
    static VersionResource read(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new NoSuchFileException(path.toString());
        }
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            ByteBuffer start = bytesAt(file, 0, PE_HEADER_POINTER + Integer.BYTES);
            long at = Integer.toUnsignedLong(start.getInt(PE_HEADER_POINTER));
            ByteBuffer header = bytesAt(file, at, PE_HEADER_SIZE);
            if (start.getChar(0) != DOS_MAGIC || header.getInt(0) != PE_MAGIC) {
                throw new IOException("not a Windows program");
            }
            ByteBuffer optional = bytesAt(file, at + PE_HEADER_SIZE, header.getChar(20));
            ByteBuffer sections =
                    bytesAt(file, at + PE_HEADER_SIZE + optional.limit(), header.getChar(6) * SECTION_SIZE);
            long root = offsetOf(sections, optional.getInt(optional.getChar(0) == PE32_PLUS ? 128 : 112));
            // The levels of the resource tree are type, name and language.
            long leaf = entry(file, root, entry(file, root, entry(file, root, root, VERSION_TYPE), ANY), ANY);
            ByteBuffer place = bytesAt(file, leaf, 2 * Integer.BYTES);
            int size = (int) Math.min(LARGEST_BLOCK, Integer.toUnsignedLong(place.getInt(Integer.BYTES)));
            return new VersionResource(bytesAt(file, offsetOf(sections, place.getInt(0)), size));
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("damaged program header", e);
        }
    }

    /** The four numbers of the file version, or {@code null}. */
    @Nullable
    String number() {
        Block root = blockAt(0, data.limit());
        if (root == null || root.end - root.value < 16 || data.getInt(root.value) != FIXED_INFO_MAGIC) {
            return null;
        }
        int at = root.value + 8;
        return word(at + 2) + "." + word(at) + "." + word(at + 6) + "." + word(at + 4);
    }

    /** A string of the default language, or of the one that comes before a backslash, or {@code null}. */
    @Nullable
    String field(String name) {
        String language = defaultLanguage();
        if (name.equalsIgnoreCase("DefaultLangCodepage")) {
            return language;
        }
        int slash = name.indexOf('\\');
        language = slash < 0 ? language : name.substring(0, slash);
        Block found = language == null ? null : find("StringFileInfo", language, name.substring(slash + 1));
        return found == null ? null : text(found.value, found.end);
    }

    private @Nullable String defaultLanguage() {
        Block translation = find("VarFileInfo", "Translation");
        if (translation == null || translation.end - translation.value < Integer.BYTES) {
            return null;
        }
        return HexFormat.of().withUpperCase().toHexDigits(word(translation.value) << 16 | word(translation.value + 2));
    }

    private @Nullable Block find(String... names) {
        Block block = blockAt(0, data.limit());
        for (int i = 0; i < names.length && block != null; i++) {
            int end = block.end;
            block = blockAt(block.children, end);
            while (block != null && !block.name.equalsIgnoreCase(names[i])) {
                block = blockAt(aligned(block.end), end);
            }
        }
        return block;
    }

    private @Nullable Block blockAt(int start, int limit) {
        if (start + BLOCK_HEADER_SIZE > limit || word(start) < BLOCK_HEADER_SIZE) {
            return null;
        }
        int end = Math.min(limit, start + word(start));
        String name = text(start + BLOCK_HEADER_SIZE, end);
        int value = aligned(start + BLOCK_HEADER_SIZE + 2 * (name.length() + 1));
        return new Block(name, value, aligned(value + word(start + 2)), end);
    }

    private String text(int start, int end) {
        StringBuilder text = new StringBuilder();
        for (int at = start; at + 1 < end && word(at) != 0; at += 2) {
            text.append(data.getChar(at));
        }
        return text.toString();
    }

    private int word(int at) {
        return data.getChar(at);
    }

    private static int aligned(int offset) {
        return (offset + 3) & ~3;
    }

    /** Where the entry with this id leads, in one directory of the resource tree. */
    private static long entry(RandomAccessFile file, long root, long directory, int id) throws IOException {
        ByteBuffer header = bytesAt(file, directory, 16);
        ByteBuffer entries = bytesAt(file, directory + 16, 8 * (header.getChar(12) + header.getChar(14)));
        for (int at = 0; at < entries.limit(); at += 8) {
            if (id == ANY || entries.getInt(at) == id) {
                return root + (entries.getInt(at + Integer.BYTES) & Integer.MAX_VALUE);
            }
        }
        throw new IOException("no version resource");
    }

    /** Where in the file an address of the loaded image lies. */
    private static long offsetOf(ByteBuffer sections, int address) throws IOException {
        for (int at = 0; at < sections.limit(); at += SECTION_SIZE) {
            long distance = (long) address - sections.getInt(at + 12);
            if (distance >= 0 && distance < sections.getInt(at + 16)) {
                return Integer.toUnsignedLong(sections.getInt(at + 20)) + distance;
            }
        }
        throw new IOException("no resources");
    }

    private static ByteBuffer bytesAt(RandomAccessFile file, long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(position);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Offsets of a block's value, first child and end. */
    private record Block(String name, int value, int children, int end) {}
}
