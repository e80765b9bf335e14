package dev.tappet.plugin.pictures;

import dev.tappet.api.picture.Bitmap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The icons among the resources of a Windows program or library, of 32 or 64 bits. None of its code is run. */
final class ProgramIcons {
    private static final int MZ = 0x5A4D, PE = 0x4550, OF_64_BITS = 0x20B;
    private static final int ICON = 3, ICON_GROUP = 14;
    private static final int SECTION = 40, GROUP_ENTRY = 14;

    /** In a directory of resources. Its name is a number or a text. */
    private record Entry(Object name, int offset) {}

    private final ByteBuffer file;
    private final int sections;
    private final int sectionCount;
    private final int root;

    private ProgramIcons(ByteBuffer file) throws IOException {
        this.file = file;
        int header = file.limit() > 0x40 && file.getShort(0) == MZ ? file.getInt(0x3C) : -1;
        if (header < 0 || header > file.limit() - Integer.BYTES || file.getInt(header) != PE) {
            throw new PictureReader.Refusal("it is not a Windows program or library of 32 or 64 bits");
        }
        int optional = header + 24;
        sectionCount = file.getChar(header + 6);
        sections = optional + file.getChar(header + 20);
        int address = file.getInt(optional + (file.getChar(optional) == OF_64_BITS ? 128 : 112));
        root = address == 0 ? -1 : offsetOf(address);
    }

    static ProgramIcons in(Path program) throws IOException {
        try (FileChannel channel = FileChannel.open(program)) {
            long size = Math.min(channel.size(), Integer.MAX_VALUE);
            return new ProgramIcons(
                    channel.map(FileChannel.MapMode.READ_ONLY, 0, size).order(ByteOrder.LITTLE_ENDIAN));
        }
    }

    int count() {
        return resources(ICON_GROUP).size();
    }

    /** {@code which} is a place counted from 0, or negative for the icon with that number, or a name. */
    @Nullable
    Bitmap read(Object which, int size) throws IOException {
        List<Entry> groups = resources(ICON_GROUP);
        Entry group = which instanceof Integer place && place >= 0
                ? groups.stream().skip(place).findFirst().orElse(null)
                : named(groups, which instanceof Integer number ? (Object) (-number) : which);
        if (group == null) {
            return null;
        }
        ByteBuffer directory = contentOf(group);
        int number = directory.getChar(IconFile.best(directory, GROUP_ENTRY, size) + GROUP_ENTRY - Character.BYTES);
        Entry icon = named(resources(ICON), number);
        if (icon == null) {
            throw new IOException("an icon lacks its picture");
        }
        ByteBuffer content = contentOf(icon);
        byte[] bytes = new byte[content.limit()];
        content.get(bytes);
        return IconFile.picture(bytes, 0);
    }

    private static @Nullable Entry named(List<Entry> entries, Object name) {
        return entries.stream()
                .filter(entry -> entry.name.toString().equalsIgnoreCase(name.toString()))
                .findFirst()
                .orElse(null);
    }

    private List<Entry> resources(int type) {
        Entry ofType = root < 0 ? null : named(entries(root), type);
        return ofType == null ? List.of() : entries(ofType.offset);
    }

    private List<Entry> entries(int directory) {
        return IntStream.range(0, file.getChar(directory + 12) + file.getChar(directory + 14))
                .map(index -> directory + 16 + 8 * index)
                .mapToObj(at -> new Entry(nameOf(file.getInt(at)), root + (file.getInt(at + 4) & Integer.MAX_VALUE)))
                .toList();
    }

    private Object nameOf(int field) {
        if (field >= 0) {
            return field;
        }
        int at = root + (field & Integer.MAX_VALUE);
        return StandardCharsets.UTF_16LE
                .decode(file.slice(at + Character.BYTES, file.getChar(at) * Character.BYTES))
                .toString();
    }

    /** In the first language that it has. */
    private ByteBuffer contentOf(Entry resource) throws IOException {
        int leaf = entries(resource.offset).get(0).offset;
        return file.slice(offsetOf(file.getInt(leaf)), file.getInt(leaf + 4)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** From where something lies in memory to where it lies in the file. */
    private int offsetOf(int address) throws IOException {
        for (int section = sections; section < sections + sectionCount * SECTION; section += SECTION) {
            int within = address - file.getInt(section + 12);
            if (within >= 0 && within < file.getInt(section + 16)) {
                return file.getInt(section + 20) + within;
            }
        }
        throw new PictureReader.Refusal("it is packed, so its icons cannot be read");
    }
}
