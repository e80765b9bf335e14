package dev.tappet.platform.wayland.wlroots;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.value.Binary;
import dev.tappet.platform.freedesktop.Copied;
import dev.tappet.platform.freedesktop.CopiedFiles;
import dev.tappet.platform.freedesktop.Keeper;
import dev.tappet.platform.freedesktop.Waits;
import dev.tappet.platform.wayland.wire.Event;
import dev.tappet.platform.wayland.wire.Libc;
import dev.tappet.platform.wayland.wire.Wire;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The clipboard, through the protocol for clipboard managers, which needs no window. It has a connection of its own. */
public final class DataControl implements Clipboard {
    // The second is the first under its standard name.
    private static final List<String> PROTOCOLS =
            List.of("zwlr_data_control_manager_v1", "ext_data_control_manager_v1");
    private static final List<String> TEXT_TYPES =
            List.of("text/plain;charset=utf-8", "UTF8_STRING", "text/plain", "TEXT");

    private static final int STALL_MILLISECONDS = 3000;

    private record Offer(int id, Set<String> types) {}

    /** What is ours, until something else is copied. */
    private record Source(Copied copied, CompletableFuture<Boolean> lost) {}

    private final Map<String, String> environment;

    private final Wire wire;
    private final int manager;
    private final int device;
    private final Queue<Integer> outdated = new ConcurrentLinkedQueue<>();
    private final Set<Thread> deliveries = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Offer current;
    private @Nullable Offer announced;
    private @Nullable Source source;

    public DataControl(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
        wire = Wire.open(environment)
                .orElseThrow(() -> new NoDesktopException(
                        "the Wayland compositor cannot be reached", "check that it is still running"));
        manager = wire.bind(PROTOCOLS.stream().filter(wire::offers).findFirst().orElseThrow(), 1);
        device = wire.create(manager, 1, this::onDevice, Wire.NEW, wire.bind("wl_seat", 1));
    }

    public static boolean isOffered(Wire wire) {
        return PROTOCOLS.stream().anyMatch(wire::offers);
    }

    /** As a process of its own, it keeps something on the clipboard after its script. */
    public static void main(String[] arguments) throws IOException {
        try (DataControl clipboard = new DataControl(System.getenv())) {
            clipboard.hold(Keeper.read());
            Source kept = Objects.requireNonNull(clipboard.source);
            clipboard.wire.onEnd(() -> kept.lost.complete(true));
            Keeper.reportReady();
            kept.lost.join();
        }
    }

    @Override
    public boolean isEmpty() {
        return offer().isEmpty();
    }

    @Override
    public Optional<String> text() {
        return offer().flatMap(offer -> read(offer, CopiedFiles.TYPE)
                .flatMap(CopiedFiles::pathsIn)
                .or(() -> TEXT_TYPES.stream()
                        .flatMap(type -> read(offer, type).stream())
                        .findFirst()));
    }

    @Override
    public void setText(String text) {
        hold(text.isEmpty() ? null : Copied.text(text));
    }

    @Override
    public boolean offers(String type) {
        return offer().filter(offer -> offer.types.contains(type)).isPresent();
    }

    @Override
    public Optional<byte[]> read(String type) {
        return offer().flatMap(offer -> bytesOf(offer, type));
    }

    @Override
    public boolean put(String type, byte[] data) {
        hold(new Copied(type, Binary.wrap(data)));
        return true;
    }

    private void hold(@Nullable Copied copied) {
        source = copied == null ? null : new Source(copied, new CompletableFuture<>());
        wire.send(device, 0, source == null ? 0 : publish(source));
        wire.sync();
    }

    @Override
    public void close() {
        try (wire) {
            if (source != null) {
                wire.sync();
                if (!source.lost.isDone()) {
                    Keeper.start(DataControl.class, environment, source.copied);
                }
            }
            Waits.until(deliveries::isEmpty);
        } catch (NoDesktopException | RefusedException e) {
            // The clipboard has gone with the compositor.
        }
    }

    private int publish(Source offered) {
        byte[] bytes = offered.copied.bytes();
        AtomicInteger own = new AtomicInteger();
        int id = wire.create(
                manager,
                0,
                event -> {
                    if (event.opcode() == 0) {
                        deliver(event.descriptor(), bytes);
                    } else {
                        offered.lost.complete(true);
                        wire.send(own.get(), 1);
                    }
                },
                Wire.NEW);
        own.set(id);
        (offered.copied.isText() ? TEXT_TYPES : List.of(offered.copied.type())).forEach(type -> wire.send(id, 0, type));
        return id;
    }

    private void deliver(int pipe, byte[] bytes) {
        Thread delivery = new Thread(
                () -> {
                    Libc.fill(pipe, bytes, STALL_MILLISECONDS);
                    deliveries.remove(Thread.currentThread());
                },
                "tappet-clipboard");
        deliveries.add(delivery);
        delivery.start();
    }

    private Optional<Offer> offer() {
        wire.sync();
        for (Integer old = outdated.poll(); old != null; old = outdated.poll()) {
            wire.send(old, 1);
        }
        return Optional.ofNullable(current);
    }

    private Optional<String> read(Offer offer, String type) {
        return bytesOf(offer, type).map(bytes -> new String(bytes, UTF_8));
    }

    private Optional<byte[]> bytesOf(Offer offer, String type) {
        if (!offer.types.contains(type)) {
            return Optional.empty();
        }
        int[] pipe = Libc.pipe();
        try {
            wire.send(offer.id, 0, type, new Wire.Descriptor(pipe[1]));
        } finally {
            Libc.close(pipe[1]);
        }
        return Optional.of(Libc.drain(pipe[0], STALL_MILLISECONDS)
                .orElseThrow(() -> new RefusedException("the program that holds the clipboard does not answer")));
    }

    private void onDevice(Event event) {
        if (event.opcode() == 0) {
            Offer offer = new Offer(event.number(), ConcurrentHashMap.newKeySet());
            announced = offer;
            wire.listen(offer.id, type -> offer.types.add(type.text()));
        } else if (event.opcode() == 1) {
            Offer old = current;
            current = event.number() == 0 ? null : announced;
            if (old != null) {
                outdated.add(old.id);
            }
        }
    }
}
