package dev.tappet.platform.x11.clipboard;

import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.value.Binary;
import dev.tappet.platform.freedesktop.Copied;
import dev.tappet.platform.freedesktop.CopiedFiles;
import dev.tappet.platform.freedesktop.Keeper;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Packet;
import dev.tappet.platform.x11.wire.Ping;
import dev.tappet.platform.x11.wire.Property;
import dev.tappet.platform.x11.wire.X11Session;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The CLIPBOARD selection. */
public final class X11Clipboard extends X11Session implements Clipboard {
    private static final String TRANSFER = "_TAPPET_TRANSFER";
    private static final long ANSWER_MILLISECONDS = 3000;
    private static final int NEW_VALUE = 0;

    private final int window = x.createHiddenWindow();
    private @Nullable SelectionOwner owner;

    public X11Clipboard(Map<String, String> environment) {
        super(environment);
    }

    /** XWayland shares its clipboard with the rest of the session. */
    @Override
    public Optional<String> caveat() {
        return Optional.empty();
    }

    @Override
    public boolean isEmpty() {
        awaitActiveProgram();
        return x.query(Core.GET_SELECTION_OWNER, 0, x.atom(SelectionOwner.CLIPBOARD))
                        .s32(8)
                == 0;
    }

    @Override
    public Optional<String> text() {
        awaitActiveProgram();
        Optional<Property> targets = convert("TARGETS");
        Predicate<String> isOffered =
                name -> targets.map(all -> all.contains(x.atom(name))).orElse(name.endsWith("STRING"));
        Function<String, Optional<String>> read = name ->
                isOffered.test(name) ? convert(name).map(this::contents).map(Property::decode) : Optional.empty();
        return read.apply(CopiedFiles.TYPE)
                .flatMap(CopiedFiles::pathsIn)
                .or(() -> read.apply("UTF8_STRING"))
                .or(() -> read.apply("text/plain;charset=utf-8"))
                .or(() -> read.apply("STRING"))
                .or(() -> read.apply("text/plain"));
    }

    @Override
    public void setText(String text) {
        hold(text.isEmpty() ? null : Copied.text(text));
    }

    @Override
    public boolean offers(String type) {
        awaitActiveProgram();
        return convert("TARGETS").filter(all -> all.contains(x.atom(type))).isPresent();
    }

    @Override
    public Optional<byte[]> read(String type) {
        return offers(type) ? convert(type).map(this::contents) : Optional.empty();
    }

    @Override
    public boolean put(String type, byte[] data) {
        hold(new Copied(type, Binary.wrap(data)));
        return true;
    }

    private void hold(@Nullable Copied copied) {
        // A paste that was just sent is to get the old text.
        awaitActiveProgram();
        SelectionOwner old = owner;
        owner = copied == null ? null : new SelectionOwner(environment, copied);
        if (copied == null) {
            x.attempt(Core.SET_SELECTION_OWNER, 0, 0, x.atom(SelectionOwner.CLIPBOARD), 0);
        }
        if (old != null) {
            old.close();
        }
    }

    @Override
    protected void letGo() {
        try (SelectionOwner last = owner) {
            awaitActiveProgram();
            if (last != null && last.stillOwns()) {
                Keeper.start(ClipboardKeeper.class, environment, last.copied());
            }
        }
    }

    /** The script may just have sent it Ctrl+C. */
    private void awaitActiveProgram() {
        Ping.await(x, x.focus(), ANSWER_MILLISECONDS / 3);
    }

    private Optional<Property> convert(String target) {
        int atom = x.atom(target);
        x.tell(Core.CONVERT_SELECTION, 0, window, x.atom(SelectionOwner.CLIPBOARD), atom, x.atom(TRANSFER), 0);
        Packet answer = await(event -> event.type() == Core.SELECTION_NOTIFY && event.s32(16) == atom);
        return answer.s32(20) == 0 ? Optional.empty() : Optional.of(Property.remove(x, window, TRANSFER));
    }

    /** A long text comes in parts, each when the last has been deleted. An empty part ends it. */
    private byte[] contents(Property first) {
        if (first.type() != x.atom("INCR")) {
            return first.bytes();
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] part;
        do {
            await(event -> event.type() == Core.PROPERTY_NOTIFY && event.u8(16) == NEW_VALUE);
            part = Property.remove(x, window, TRANSFER).bytes();
            all.writeBytes(part);
        } while (part.length > 0);
        return all.toByteArray();
    }

    private Packet await(Predicate<Packet> wanted) {
        Packet event = x.awaitEvent(wanted, ANSWER_MILLISECONDS);
        if (event == null) {
            throw new RefusedException("the program that holds the clipboard does not answer");
        }
        return event;
    }
}
