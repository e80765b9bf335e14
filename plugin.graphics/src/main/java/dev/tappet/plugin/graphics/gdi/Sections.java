package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** What GDI knows of a run's bitmaps beside their pixels: their depth, and the memory that a DIB section shares with the script. */
final class Sections implements RunState {
    /** With a copy of the memory as it was last seen, which shows whether the script has written to it. */
    record Section(Dib form, NativeStruct memory, ByteBuffer seen) {}

    private final Map<Bitmap, Section> sections = new WeakHashMap<>();
    private final Map<Bitmap, Integer> depths = new WeakHashMap<>();

    static Sections of(ScriptContext context) {
        return context.state(Sections.class, Sections::new);
    }

    /** The bitmap, with whatever the script has written into its memory. */
    static Bitmap current(ScriptContext context, Bitmap bitmap) {
        Section section = of(context).sectionOf(bitmap);
        if (section != null && !section.memory.bytes().equals(section.seen)) {
            System.arraycopy(
                    section.form.decode(section.memory.bytes()).pixels(), 0, bitmap.pixels(), 0, bitmap.size());
            section.seen.put(0, section.memory.bytes(), 0, section.seen.limit());
            bitmap.changed();
        }
        return bitmap;
    }

    /** Call it after drawing on a part of a bitmap. */
    static void changed(ScriptContext context, Bitmap bitmap, Rectangle part) {
        Section section = of(context).sectionOf(bitmap);
        if (section != null) {
            section.form.encode(bitmap, 0, part.y, part.y + part.height, section.memory.bytes());
            section.seen.put(0, section.memory.bytes(), 0, section.seen.limit());
        }
        bitmap.changed();
    }

    /** Gives a new bitmap its memory, and returns the address of that. */
    long share(ScriptContext context, Bitmap bitmap, Dib form) {
        NativeStruct memory = context.service(NativeMemory.class).create(context, "byte[" + form.size() + "]");
        sections.put(bitmap, new Section(form, memory, ByteBuffer.allocate(form.size())));
        setDepth(bitmap, form.depth());
        return memory.address(context).address();
    }

    @Nullable
    Section sectionOf(Bitmap bitmap) {
        return sections.get(bitmap);
    }

    int depthOf(Bitmap bitmap) {
        return depths.getOrDefault(bitmap, Integer.SIZE);
    }

    void setDepth(Bitmap bitmap, int depth) {
        depths.put(bitmap, depth);
    }

    @Override
    public boolean inUse() {
        return !depths.isEmpty();
    }

    @Override
    public void close() {
        sections.clear();
    }
}
