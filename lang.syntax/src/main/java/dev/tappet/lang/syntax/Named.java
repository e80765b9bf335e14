package dev.tappet.lang.syntax;

/** A node that defines or uses a name. */
public interface Named extends Node {
    /** As it is spelled here. */
    String name();

    /** Where exactly {@link #name} is written, which leaves out a variable's {@code $} and a member's dot. */
    default Span nameSpan() {
        return span().name(this instanceof Expr.Variable || this instanceof Expr.Member ? 1 : 0, name());
    }
}
