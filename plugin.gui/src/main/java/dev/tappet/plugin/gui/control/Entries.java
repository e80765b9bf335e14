package dev.tappet.plugin.gui.control;

import dev.tappet.plugin.gui.form.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The entries of a list box or a combo box, which answer the same messages under other numbers. */
public record Entries(Target target, boolean inCombo) {
    /** A message that both answer. */
    public enum Request {
        ADD(0x180, 0x143),
        INSERT(0x181, 0x14A),
        DELETE(0x182, 0x144),
        RESET(0x184, 0x14B),
        SET_SELECTION(0x186, 0x14E),
        GET_SELECTION(0x188, 0x147),
        GET_TEXT(0x189, 0x148),
        GET_TEXT_LENGTH(0x18A, 0x149),
        COUNT(0x18B, 0x146),
        SELECT_TEXT(0x18C, 0x14D),
        FIND(0x18F, 0x14C),
        FIND_EXACT(0x1A2, 0x158),
        GET_DATA(0x199, 0x150),
        SET_DATA(0x19A, 0x151),
        RESERVE(0x1A8, 0x161);

        private final int forList;
        private final int forCombo;

        Request(int forList, int forCombo) {
            this.forList = forList;
            this.forCombo = forCombo;
        }

        public static Optional<Request> of(int message) {
            return Arrays.stream(values())
                    .filter(request -> request.forList == message || request.forCombo == message)
                    .findFirst();
        }
    }

    public static Entries of(Target target) {
        return new Entries(
                target,
                target.toolkit()
                        .classOf(target.handle())
                        .toLowerCase(Locale.ROOT)
                        .contains("combobox"));
    }

    public long send(Request request, int index, Object argument) {
        return target.send(inCombo ? request.forCombo : request.forList, index, argument);
    }

    public int ask(Request request, int index, Object argument) {
        return (int) send(request, index, argument);
    }

    public int count() {
        return ask(Request.COUNT, 0, 0);
    }

    /** Empty if there is no such entry. */
    public String text(int index) {
        int length = index < 0 ? 0 : Math.max(0, ask(Request.GET_TEXT_LENGTH, index, 0));
        return target.receive(inCombo ? Request.GET_TEXT.forCombo : Request.GET_TEXT.forList, index, length);
    }

    public List<String> texts() {
        return IntStream.range(0, count()).mapToObj(this::text).toList();
    }
}
