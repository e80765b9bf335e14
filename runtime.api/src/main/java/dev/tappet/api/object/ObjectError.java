package dev.tappet.api.object;

import dev.tappet.api.ScriptError;
import java.util.HexFormat;

/**
 * A COM error, thrown by an object's member. If the script has an {@code AutoIt.Error} handler, that is called, and the
 * member gives {@code Null} with the number in {@code @error}. Otherwise it is fatal.
 */
public final class ObjectError extends ScriptError {
    /** The number of every error that an object raises itself. Its own code says more. */
    public static final int EXCEPTION = 0x80020009;

    public static final int UNKNOWN_NAME = 0x80020006;
    public static final int MEMBER_NOT_FOUND = 0x80020003;
    public static final int BAD_PARAMETER_COUNT = 0x8002000E;
    public static final int TYPE_MISMATCH = 0x80020005;
    public static final int NOT_AN_OBJECT = 0xA9;

    private static final long serialVersionUID = 1L;

    private final int number;
    private final int code;
    private final String source;
    private final String description;
    private final String helpFile;
    private final int helpContext;

    private ObjectError(int number, int code, String source, String description, String helpFile, int helpContext) {
        super(
                description
                        + (code == 0
                                ? ""
                                : " (0x" + HexFormat.of().withUpperCase().toHexDigits(code) + ")"),
                number == NOT_AN_OBJECT
                        ? null
                        : "to handle it, keep the result of ObjEvent(\"AutoIt.Error\", ...) in a variable");
        this.number = number;
        this.code = code;
        this.source = source;
        this.description = description;
        this.helpFile = helpFile;
        this.helpContext = helpContext;
    }

    /** An error in reaching a member, such as {@link #UNKNOWN_NAME}. */
    public static ObjectError of(int number, String description) {
        return new ObjectError(number, 0, "", description, "", 0);
    }

    /** An error that the class {@code source} raises, with the code that the original gives. */
    public static ObjectError raised(String source, int code, String description) {
        return new ObjectError(EXCEPTION, code, source, description, "", 0);
    }

    /** The same error, with the place in a help file that explains it. */
    public ObjectError withHelp(String file, int context) {
        return new ObjectError(number, code, source, description, file, context);
    }

    public int number() {
        return number;
    }

    /** The object's own code, or 0. */
    public int code() {
        return code;
    }

    public String source() {
        return source;
    }

    public String description() {
        return description;
    }

    public String helpFile() {
        return helpFile;
    }

    public int helpContext() {
        return helpContext;
    }
}
