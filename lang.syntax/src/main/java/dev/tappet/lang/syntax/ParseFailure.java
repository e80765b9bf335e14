package dev.tappet.lang.syntax;

/** Unwinds the parsing of a line to the nearest place at which it can go on. It never leaves this package. */
final class ParseFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Fault fault;

    ParseFailure(Fault fault) {
        super(fault.message(), null, false, false);
        this.fault = fault;
    }

    ParseFailure(Span span, String message) {
        this(new Fault(span, message, Fault.Effect.FATAL_IF_REACHED));
    }

    Fault fault() {
        return fault;
    }
}
