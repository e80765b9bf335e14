package dev.tappet.plugin.dll;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.dll.layout.Field;
import dev.tappet.plugin.dll.layout.Layout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code DLLStruct}: a layout over a block of memory. */
final class Struct implements NativeStruct {
    static final int NO_SUCH_ELEMENT = 2;
    private static final int PAST_THE_END = 3;
    private static final int INDEX_NOT_POSITIVE = 5;

    private static final int MOST_LISTED = 1000;

    private record Place(Field field, Block block) implements Reference {
        @Override
        public Object get() {
            return field.read(block.memory());
        }

        @Override
        public Object getForUpdate() {
            return get();
        }

        @Override
        public void set(Object value) {
            field.write(block.memory(), value);
        }
    }

    private final Layout layout;
    private final Block block;

    Struct(Layout layout, Block block) {
        this.layout = layout;
        this.block = block;
    }

    Layout layout() {
        return layout;
    }

    Block block() {
        return block;
    }

    /** By name if {@code element} is text, or else by its number. */
    @Nullable
    Field field(Object element) {
        if (element instanceof String name) {
            return layout.named(name);
        }
        int number = Values.toInt(element);
        return number >= 1 && number <= layout.fields().size() ? layout.fields().get(number - 1) : null;
    }

    /** Reads an element, or with a {@code value} writes it. With an {@code index} it is that one of an array. */
    Object access(ScriptContext context, Object element, @Nullable Object index, @Nullable Object value) {
        Field field = field(element);
        if (field == null) {
            return context.fail(NO_SUCH_ELEMENT, 0);
        }
        ByteBuffer memory = block.memory();
        try {
            if (index == null || index == Keyword.DEFAULT) {
                return value == null ? field.read(memory) : field.write(memory, value);
            }
            int number = Values.toInt(index);
            if (number < 1 || number > field.count()) {
                return context.fail(number < 1 ? INDEX_NOT_POSITIVE : PAST_THE_END, 0);
            }
            int offset = field.offset() + (number - 1) * field.type().size();
            if (value != null) {
                field.type().write(memory, offset, value);
            }
            return field.type().read(memory, offset);
        } catch (IndexOutOfBoundsException e) {
            context.warnOnce("a struct was laid over less memory than it describes, so an access to it was refused");
            return context.fail(PAST_THE_END, 0);
        }
    }

    @Override
    public int size() {
        return layout.size();
    }

    @Override
    public ByteBuffer bytes() {
        return block.memory().duplicate().order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public Pointer address(ScriptContext context) {
        return new Pointer(block.address(NativeState.of(context)));
    }

    @Override
    public List<Object> values() {
        return layout.fields().stream()
                .takeWhile(
                        field -> field.offset() + field.size() <= block.memory().limit())
                .map(field -> field.read(block.memory()))
                .toList();
    }

    @Override
    public Map<String, Reference> fields() {
        Map<String, Reference> places = new LinkedHashMap<>();
        int readable = values().size();
        for (int i = 0; i < readable; i++) {
            Field field = layout.fields().get(i);
            String name =
                    field.name().isEmpty() || places.containsKey(field.name()) ? String.valueOf(i + 1) : field.name();
            if (!field.isArray() || field.isText() || field.isBytes()) {
                places.put(name, new Place(field, block));
            } else {
                for (int index = 0; index < Math.min(field.count(), MOST_LISTED); index++) {
                    int offset = field.offset() + index * field.type().size();
                    places.put(
                            name + "[" + (index + 1) + "]",
                            new Place(new Field("", field.type(), offset, 1, false), block));
                }
            }
        }
        return places;
    }

    @Override
    public void setValue(int element, Object value) {
        Field field = field(element);
        if (field != null) {
            field.write(block.memory(), value);
        }
    }

    @Override
    public String typeName() {
        return "DLLStruct";
    }

    @Override
    public Object get(ScriptContext context, String member, Object... arguments) {
        return access(context, member, arguments.length == 0 ? null : arguments[0], null);
    }

    @Override
    public void set(ScriptContext context, String member, Object[] arguments, Object value) {
        access(context, member, arguments.length == 0 ? null : arguments[0], value);
    }
}
