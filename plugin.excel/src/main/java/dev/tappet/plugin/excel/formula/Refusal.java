package dev.tappet.plugin.excel.formula;

/** Says why a formula cannot be calculated here. Unlike an error value, no {@code IFERROR} can hide it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final String FOREIGN = "it refers to another workbook: ";

    public Refusal(String reason) {
        super(reason, null, false, false);
    }

    static Refusal unsupported(String what) {
        return new Refusal(what + " is not supported");
    }

    static Refusal foreign(String reference) {
        return new Refusal(FOREIGN + reference);
    }

    boolean isForeign() {
        return String.valueOf(getMessage()).startsWith(FOREIGN);
    }
}
