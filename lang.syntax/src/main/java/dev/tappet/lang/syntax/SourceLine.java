package dev.tappet.lang.syntax;

/** A directive, or a line of code with those that continue it. Each is parsed without regard to its neighbours. */
public sealed interface SourceLine permits CodeLine, Directive {
    /** From its first token to its last. */
    Span span();
}
