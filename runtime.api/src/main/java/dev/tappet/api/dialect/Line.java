package dev.tappet.api.dialect;

import java.util.List;

/** A statement of plain AutoIt, or a directive, which is one piece that starts with {@code #}. */
public record Line(List<Piece> pieces) {
    public Line {
        pieces = List.copyOf(pieces);
    }

    public boolean isDirective() {
        return pieces.get(0).text().startsWith("#");
    }

    /** Where it starts. */
    public Place place() {
        return pieces.get(0).place();
    }
}
