package dev.tappet.plugin.dll.layout;

import dev.tappet.api.text.NumberText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The elements of a struct, placed as a C compiler would. */
public record Layout(List<Field> fields, int size) {
    /** A description that is no struct. */
    public static final class Invalid extends Exception {
        private static final long serialVersionUID = 1L;

        private final int code;

        Invalid(int code) {
            super("the description of a struct is refused with @error " + code, null, false, false);
            this.code = code;
        }

        /** The {@code @error} of {@code DllStructCreate}. */
        public int code() {
            return code;
        }
    }

    private static final int MALFORMED = 1;
    private static final int UNKNOWN_TYPE = 2;
    private static final int TOO_LARGE = 3;

    public Layout {
        fields = List.copyOf(fields);
    }

    /** Reads a description such as {@code "int x; char name[8]"}. */
    public static Layout parse(String description) throws Invalid {
        if (description.isBlank() || description.indexOf(',') >= 0) {
            throw new Invalid(MALFORMED);
        }
        String text = description.strip();
        List<String> items = List.of((text.endsWith(";") ? text.substring(0, text.length() - 1) : text).split(";", -1));
        Group all = new Parser(items.iterator()).group(0);
        if (all.fields.isEmpty()) {
            throw new Invalid(UNKNOWN_TYPE);
        }
        return new Layout(all.fields, all.size);
    }

    /** The first element of this name, in any case. */
    public @Nullable Field named(String name) {
        for (Field field : fields) {
            if (!name.isEmpty() && field.name().equalsIgnoreCase(name)) {
                return field;
            }
        }
        return null;
    }

    /** The whole struct, or what stands between {@code struct} and {@code endstruct}. */
    private static final class Group {
        private final List<Field> fields = new ArrayList<>();
        private int size;
        private int alignment = 1;

        /** Makes room, and returns where. */
        int place(long bytes, int boundary) throws Invalid {
            long offset = ((long) size + boundary - 1) / boundary * boundary;
            if (offset + bytes > Integer.MAX_VALUE - 64) {
                throw new Invalid(TOO_LARGE);
            }
            alignment = Math.max(alignment, boundary);
            size = (int) (offset + bytes);
            return (int) offset;
        }
    }

    private static final class Parser {
        private static final int DEEPEST = 100;
        private static final int NATURAL = 8;
        private static final Pattern ITEM = Pattern.compile("\\s*(\\w+)(?:\\s+(\\w+))?\\s*(?:\\[([^\\]]*)]\\s*)?");

        private final Iterator<String> items;
        /** It holds from where it is set, even past an {@code endstruct}. */
        private int packing = NATURAL;

        Parser(Iterator<String> items) {
            this.items = items;
        }

        Group group(int depth) throws Invalid {
            Group group = new Group();
            while (items.hasNext()) {
                Matcher item = ITEM.matcher(items.next());
                if (!item.matches() || depth > DEEPEST) {
                    throw new Invalid(UNKNOWN_TYPE);
                }
                String word = item.group(1);
                if (word.equalsIgnoreCase("struct")) {
                    nest(group, group(depth + 1));
                } else if (word.equalsIgnoreCase("align")) {
                    pack(item.group(2));
                } else if (!word.equalsIgnoreCase("endstruct")) {
                    add(group, word, item.group(2), item.group(3));
                } else if (depth > 0) {
                    break;
                }
            }
            group.alignment = Math.min(group.alignment, packing);
            group.place(0, group.alignment);
            return group;
        }

        private void pack(@Nullable String bytes) throws Invalid {
            packing = bytes == null ? NATURAL : NumberText.parseInt(bytes);
            if (Integer.bitCount(packing) != 1 || packing > 16) {
                throw new Invalid(UNKNOWN_TYPE);
            }
        }

        private void add(Group group, String typeName, @Nullable String name, @Nullable String length) throws Invalid {
            Scalar type = Scalar.named(typeName);
            int count = length == null ? 1 : NumberText.parseInt(length.strip());
            if (type == null || count < 1) {
                throw new Invalid(UNKNOWN_TYPE);
            }
            int offset = group.place((long) type.size() * count, Math.min(type.size(), packing));
            group.fields.add(new Field(name == null ? "" : name, type, offset, count, length != null));
        }

        private static void nest(Group outer, Group inner) throws Invalid {
            int start = outer.place(inner.size, inner.alignment);
            for (Field field : inner.fields) {
                outer.fields.add(
                        new Field(field.name(), field.type(), start + field.offset(), field.count(), field.isArray()));
            }
        }
    }
}
