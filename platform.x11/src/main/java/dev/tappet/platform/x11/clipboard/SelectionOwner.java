package dev.tappet.platform.x11.clipboard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.platform.freedesktop.Copied;
import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Property;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Holds a text or a picture on the clipboard, and hands it to whoever asks, until something else is copied. */
final class SelectionOwner implements AutoCloseable {
    static final String CLIPBOARD = "CLIPBOARD";

    private static final List<String> UTF_8_TARGETS = List.of("UTF8_STRING", "text/plain;charset=utf-8", "TEXT");

    // More than a request can hold goes in parts.
    private static final int PART = 1 << 17;
    private static final int DELETED = 1;
    private static final long STALL_NANOSECONDS = TimeUnit.SECONDS.toNanos(3);

    /** Where a text is being delivered. */
    private record Destination(int window, int property) {}

    /** What is left to deliver. */
    private record Transfer(int type, ByteBuffer rest) {}

    private final Map<Destination, Transfer> transfers = new ConcurrentHashMap<>();
    private volatile long lastProgress;
    private final Connection x;
    private final int window;
    private final Copied copied;
    private final CompletableFuture<Boolean> lost = new CompletableFuture<>();

    SelectionOwner(Map<String, String> environment, Copied copied) {
        this.copied = copied;
        x = Connection.open(environment);
        window = x.createHiddenWindow();
        x.tell(Core.SET_SELECTION_OWNER, 0, window, x.atom(CLIPBOARD), 0);
        x.listen("tappet-clipboard", this::handle, () -> lost.complete(true));
    }

    Copied copied() {
        return copied;
    }

    boolean stillOwns() {
        return !lost.isDone()
                && x.query(Core.GET_SELECTION_OWNER, 0, x.atom(CLIPBOARD)).s32(8) == window;
    }

    void awaitLoss() {
        lost.join();
    }

    @Override
    public void close() {
        while (!transfers.isEmpty() && System.nanoTime() - lastProgress < STALL_NANOSECONDS) {
            LockSupport.parkNanos(1_000_000);
        }
        x.close();
    }

    private void handle(Packet event) {
        if (event.type() == Core.SELECTION_CLEAR) {
            lost.complete(true);
        } else if (event.type() == Core.PROPERTY_NOTIFY && event.u8(16) == DELETED) {
            deliverPart(new Destination(event.s32(4), event.s32(8)));
        } else if (event.type() == Core.SELECTION_REQUEST) {
            int requestor = event.s32(12);
            int target = event.s32(20);
            int property = event.s32(24) == 0 ? target : event.s32(24);
            int answer = convert(requestor, target, property) ? property : 0;
            x.sendEvent(requestor, 0, Core.SELECTION_NOTIFY, event.s32(4), requestor, event.s32(16), target, answer);
        }
    }

    private boolean convert(int requestor, int target, int property) {
        if (target == x.atom("TARGETS")) {
            Stream<String> targets = copied.isText()
                    ? Stream.concat(UTF_8_TARGETS.stream(), Stream.of("STRING", "TARGETS"))
                    : Stream.of(copied.type(), "TARGETS");
            Property.setWords(
                    x, requestor, property, "ATOM", targets.mapToInt(x::atom).toArray());
        } else if (target == x.atom(copied.type())) {
            deliver(new Destination(requestor, property), target, copied.bytes());
        } else if (!copied.isText()) {
            return false;
        } else if (target == x.atom("STRING")) {
            deliver(
                    new Destination(requestor, property),
                    target,
                    new String(copied.bytes(), UTF_8).getBytes(ISO_8859_1));
        } else if (UTF_8_TARGETS.stream().anyMatch(name -> x.atom(name) == target)) {
            deliver(
                    new Destination(requestor, property),
                    target == x.atom("TEXT") ? x.atom("UTF8_STRING") : target,
                    copied.bytes());
        } else {
            return false;
        }
        return true;
    }

    private void deliver(Destination to, int type, byte[] data) {
        if (data.length <= PART) {
            Property.set(x, to.window, to.property, type, data);
            return;
        }
        lastProgress = System.nanoTime();
        transfers.put(to, new Transfer(type, ByteBuffer.wrap(data)));
        x.selectEvents(to.window, Core.PROPERTY_CHANGE_MASK);
        Property.setWords(x, to.window, to.property, "INCR", data.length);
    }

    /** The receiver asks for each part by deleting the last one. An empty part is the end. */
    private void deliverPart(Destination to) {
        Transfer transfer = transfers.get(to);
        if (transfer != null) {
            byte[] part = new byte[Math.min(PART, transfer.rest.remaining())];
            transfer.rest.get(part);
            Property.set(x, to.window, to.property, transfer.type, part);
            lastProgress = System.nanoTime();
            if (part.length == 0) {
                x.sync();
                transfers.remove(to);
            }
        }
    }
}
