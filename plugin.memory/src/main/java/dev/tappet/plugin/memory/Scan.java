package dev.tappet.plugin.memory;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.ProcessMemory.Region;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import java.nio.ByteBuffer;

/** One search through a process's memory. */
final class Scan {
    static final int PAGE = 4096;

    /** Small enough to be searched while it is still in the processor's cache. */
    private static final int CHUNK = 1 << 18;

    private final ScriptContext context;
    private final Target target;
    private final BytePattern pattern;
    private final int alignment;
    private final int limit;
    private final ScriptArray found = ScriptArray.of(0);

    Scan(ScriptContext context, Target target, BytePattern pattern, int alignment, int limit) {
        this.context = context;
        this.target = target;
        this.pattern = pattern;
        this.alignment = alignment;
        this.limit = Math.min(limit > 0 ? limit : Integer.MAX_VALUE, ScriptArray.MAX_ELEMENTS - 1);
    }

    /** The count, then the addresses from {@code start} up to {@code end}. At the limit, {@code @extended} is 1. */
    ScriptArray run(long start, long end) throws Failure {
        long from = 0;
        long to = 0;
        // Regions that touch are searched as one, since a match may lie across them.
        for (Region region : target.regions()) {
            if (region.readable() && region.start() >= 0) {
                if (region.start() != to) {
                    search(Math.max(from, start), Math.min(to, end));
                    from = region.start();
                }
                to = region.start() + region.size();
            }
        }
        search(Math.max(from, start), Math.min(to, end));
        context.setExtended(isFull() ? 1 : 0);
        return found;
    }

    private void search(long start, long end) throws Failure {
        long address = start;
        while (address < end && !isFull()) {
            context.checkStopped();
            int wanted = (int) Math.min(CHUNK + pattern.length() - 1, end - address);
            ByteBuffer chunk = target.readSome(address, wanted);
            collect(chunk, address);
            // A page that is listed may yet be unreadable, as one past the end of a mapped file is.
            address = chunk.limit() < wanted ? ((address + chunk.limit()) & -PAGE) + PAGE : address + CHUNK;
        }
    }

    private void collect(ByteBuffer chunk, long address) {
        pattern.findIn(chunk, at -> {
            if ((address + at) % alignment == 0) {
                found.set(0, found.append(new Pointer(address + at)));
            }
            return !isFull();
        });
    }

    private boolean isFull() {
        return found.size() > limit;
    }
}
