package dev.tappet.plugin.gui.form;

import static dev.tappet.plugin.gui.form.RichMessages.CFE_AUTOBACKCOLOR;
import static dev.tappet.plugin.gui.form.RichMessages.CFE_AUTOCOLOR;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code CHARFORMAT2W} or a {@code PARAFORMAT2}, which never changes. Its mask says which of its fields count. */
public final class TextFormat {
    /** A field's place, and its bit in the mask. Lengths are in twips. */
    public enum Field {
        HEIGHT(12, 4, 0x8000_0000),
        RAISE(16, 4, 0x1000_0000),
        COLOUR(20, 4, CFE_AUTOCOLOR),
        CHARSET(24, 1, 0x800_0000),
        FACE(26, 64, 0x2000_0000),
        WEIGHT(92, 2, 0x40_0000),
        BACKGROUND(96, 4, CFE_AUTOBACKCOLOR),
        LOCALE(100, 4, 0x200_0000),
        NUMBERING(8, 2, 0x20),
        START_INDENT(12, 4, 1),
        RIGHT_INDENT(16, 4, 2),
        /** Of the later lines, from the first. */
        OFFSET(20, 4, 4),
        ALIGNMENT(24, 2, 8),
        TABS(26, 130, 0x10),
        SPACE_BEFORE(156, 4, 0x40),
        SPACE_AFTER(160, 4, 0x80),
        LINE_SPACING(164, 4, 0x100),
        SPACING_RULE(170, 1, 0x100),
        SHADING_WEIGHT(172, 2, 0x1000),
        SHADING_STYLE(174, 2, 0x1000),
        NUMBERING_START(176, 2, 0x8000),
        NUMBERING_STYLE(178, 2, 0x2000),
        NUMBERING_TAB(180, 2, 0x4000),
        BORDER_SPACE(182, 2, 0x800),
        BORDER_WIDTH(184, 2, 0x800),
        BORDERS(186, 2, 0x800);

        private final int offset;
        private final int size;
        private final int bit;

        Field(int offset, int size, int bit) {
            this.offset = offset;
            this.size = size;
            this.bit = bit;
        }
    }

    public static final int MOST_TABS = 32;
    /** Those in which nothing counts yet. */
    public static final TextFormat CHARACTERS = new TextFormat(116), PARAGRAPHS = new TextFormat(188);

    public static final TextFormat PLAIN_CHARACTERS = CHARACTERS
            .withMask(0xFEFF_FFFF)
            .withColour(Field.COLOUR, -1)
            .withColour(Field.BACKGROUND, -1)
            .with(Field.WEIGHT, 400)
            .with(Field.LOCALE, 1033);
    public static final TextFormat PLAIN_PARAGRAPHS =
            PARAGRAPHS.withMask(0x40FF_FDFF).with(Field.ALIGNMENT, 1);

    private static final int MASK_AT = 4;
    private static final int CHARACTER_EFFECTS = 0x3_7FFF | CFE_AUTOCOLOR | CFE_AUTOBACKCOLOR;
    private static final int PARAGRAPH_EFFECTS = 0x40FF_0000;

    private final ByteBuffer bytes;

    private TextFormat(int size) {
        bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN).putInt(0, size);
    }

    /** One of this kind from a struct, which may be of the shorter, older sort. */
    public TextFormat read(int[] struct) {
        return edited(copy ->
                copy.asIntBuffer().put(1, struct, 1, Math.min(struct.length, size() / Integer.BYTES) - 1));
    }

    public int[] struct() {
        int[] struct = new int[size() / Integer.BYTES];
        bytes.asIntBuffer().get(struct);
        return struct;
    }

    public int get(Field field) {
        return switch (field.size) {
            case 1 -> Byte.toUnsignedInt(bytes.get(field.offset));
            case 2 -> bytes.getChar(field.offset);
            default -> bytes.getInt(field.offset);
        };
    }

    public TextFormat with(Field field, int value) {
        return edited(field, copy -> {
            for (int i = 0; i < field.size; i++) {
                copy.put(field.offset + i, (byte) (value >> (Byte.SIZE * i)));
            }
        });
    }

    /** A COLORREF, or -1 for the usual one. */
    public int colour(Field field) {
        return has(field.bit) ? -1 : get(field);
    }

    public TextFormat withColour(Field field, int colour) {
        return with(field, colour == -1 ? 0 : colour).withEffects(field.bit, colour == -1);
    }

    public String face() {
        return StandardCharsets.UTF_16LE.decode(part(Field.FACE)).toString().split("\0", -1)[0];
    }

    public TextFormat withFace(String face) {
        byte[] name = Arrays.copyOf(face.getBytes(StandardCharsets.UTF_16LE), Field.FACE.size - Character.BYTES);
        return edited(Field.FACE, copy -> copy.put(Field.FACE.offset, name));
    }

    /** Each has its position in 24 bits, and then its kind and its leader in four each. */
    public int[] tabs() {
        return IntStream.range(0, Math.min(MOST_TABS, bytes.getChar(Field.TABS.offset)))
                .map(i -> bytes.getInt(Field.TABS.offset + Short.BYTES + i * Integer.BYTES))
                .toArray();
    }

    public TextFormat withTabs(int... tabs) {
        return edited(
                Field.TABS,
                copy -> copy.position(Field.TABS.offset)
                        .putShort((short) Math.min(MOST_TABS, tabs.length))
                        .asIntBuffer()
                        .put(Arrays.copyOf(tabs, MOST_TABS)));
    }

    /** An effect goes by its bit in the mask. */
    public boolean has(int effect) {
        return States.has(effects(), effect);
    }

    public TextFormat withEffects(int effects, boolean on) {
        return withEffects(effects, on ? effects : 0).withMask(mask() | effects);
    }

    /** Whether an effect counts, and so is the same throughout what this describes. */
    public boolean counts(int effect) {
        return States.has(mask(), effect);
    }

    public boolean counts(Field field) {
        return counts(field.bit);
    }

    /** With all that counts in another. */
    public TextFormat changedBy(TextFormat change) {
        int effects = change.mask() & (isForParagraphs() ? PARAGRAPH_EFFECTS : CHARACTER_EFFECTS);
        return edited(copy -> fields().filter(change::counts)
                        .forEach(field -> copy.put(field.offset, change.bytes, field.offset, field.size)))
                .withEffects(effects, change.effects());
    }

    /** The same, but what differs in another no longer counts. */
    public TextFormat sharedWith(TextFormat other) {
        int different = fields().filter(field -> !part(field).equals(other.part(field)))
                .mapToInt(field -> field.bit)
                .reduce(effects() ^ other.effects(), (bits, bit) -> bits | bit);
        return withMask(mask() & ~different);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextFormat format && Arrays.equals(bytes.array(), format.bytes.array());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes.array());
    }

    private int size() {
        return bytes.capacity();
    }

    private boolean isForParagraphs() {
        return size() > Field.TABS.offset + Field.TABS.size;
    }

    private Stream<Field> fields() {
        return Stream.of(Field.values()).filter(field -> (field.compareTo(Field.NUMBERING) >= 0) == isForParagraphs());
    }

    private ByteBuffer part(Field field) {
        return bytes.slice(field.offset, field.size);
    }

    private int mask() {
        return bytes.getInt(MASK_AT);
    }

    private TextFormat withMask(int mask) {
        return edited(copy -> copy.putInt(MASK_AT, mask));
    }

    /** A paragraph's are the upper half of these four bytes, which is where their bits are in its mask. */
    private int effects() {
        return bytes.getInt(2 * Integer.BYTES) & (isForParagraphs() ? PARAGRAPH_EFFECTS : CHARACTER_EFFECTS);
    }

    private TextFormat withEffects(int which, int values) {
        return edited(copy ->
                copy.putInt(2 * Integer.BYTES, (copy.getInt(2 * Integer.BYTES) & ~which) | (values & which)));
    }

    private TextFormat edited(Field field, Consumer<ByteBuffer> edit) {
        return edited(copy -> edit.accept(copy.putInt(MASK_AT, mask() | field.bit)));
    }

    private TextFormat edited(Consumer<ByteBuffer> edit) {
        TextFormat copy = new TextFormat(size());
        edit.accept(copy.bytes.put(0, bytes.array()));
        copy.bytes.rewind();
        return copy;
    }
}
