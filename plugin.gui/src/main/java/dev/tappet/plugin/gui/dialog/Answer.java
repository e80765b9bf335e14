package dev.tappet.plugin.gui.dialog;

import java.util.List;
import java.util.stream.Stream;

/** A button of a message box. */
public enum Answer {
    OK(1, "OK"),
    CANCEL(2, "Cancel"),
    ABORT(3, "Abort"),
    RETRY(4, "Retry"),
    IGNORE(5, "Ignore"),
    YES(6, "Yes"),
    NO(7, "No"),
    TRY_AGAIN(10, "Try Again"),
    CONTINUE(11, "Continue");

    private final int id;
    private final String label;

    Answer(int id, String label) {
        this.id = id;
        this.label = label;
    }

    /** The buttons that a flag asks for. */
    public static List<Answer> offeredBy(int flag) {
        return switch (flag & 0xF) {
            case 1 -> List.of(OK, CANCEL);
            case 2 -> List.of(ABORT, RETRY, IGNORE);
            case 3 -> List.of(YES, NO, CANCEL);
            case 4 -> List.of(YES, NO);
            case 5 -> List.of(RETRY, CANCEL);
            case 6 -> List.of(CANCEL, TRY_AGAIN, CONTINUE);
            default -> List.of(OK);
        };
    }

    /** The button that Enter presses. */
    public static Answer defaultOf(int flag) {
        List<Answer> offered = offeredBy(flag);
        int index = flag >> 8 & 3;
        return offered.get(index < offered.size() ? index : 0);
    }

    /** The answer that agrees to nothing. */
    public static Answer safestOf(int flag) {
        return Stream.of(CANCEL, NO, ABORT)
                .filter(offeredBy(flag)::contains)
                .findFirst()
                .orElse(OK);
    }

    public int id() {
        return id;
    }

    public String label() {
        return label;
    }
}
