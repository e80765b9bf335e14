package dev.tappet.plugin.excel.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The errors that a cell can hold, with the codes that xls files and COM have for them. */
public enum ErrorValue {
    NULL("#NULL!", 0, 1),
    DIV0("#DIV/0!", 7, 2),
    VALUE("#VALUE!", 15, 3),
    REF("#REF!", 23, 4),
    NAME("#NAME?", 29, 5),
    NUM("#NUM!", 36, 6),
    NA("#N/A", 42, 7),
    SPILL("#SPILL!", 45, 9),
    CALC("#CALC!", 50, 14);

    private final String text;
    private final int code;
    private final int type;

    ErrorValue(String text, int code, int type) {
        this.text = text;
        this.type = type;
        this.code = code;
    }

    public static ErrorValue of(int code) {
        return Arrays.stream(values())
                .filter(error -> error.code == code)
                .findFirst()
                .orElse(VALUE);
    }

    /** The one that is written at a position in a text, if any. */
    public static @Nullable ErrorValue at(String text, int position) {
        return Arrays.stream(values())
                .filter(error -> text.regionMatches(true, position, error.text, 0, error.text.length()))
                .findFirst()
                .orElse(null);
    }

    public int code() {
        return code;
    }

    /** Its number in {@code ERROR.TYPE}. */
    public int type() {
        return type;
    }

    /** Files know only the seven errors of old. */
    public ErrorValue forFile() {
        return code > NA.code ? VALUE : this;
    }

    @Override
    public String toString() {
        return text;
    }
}
