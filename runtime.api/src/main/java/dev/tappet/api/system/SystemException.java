package dev.tappet.api.system;

/** The operating system refused a request. The message names the cause. */
public final class SystemException extends Exception {
    public static final int NOT_FOUND = 2;
    public static final int ACCESS_DENIED = 5;
    public static final int NOT_READY = 21;
    public static final int FAILED = 31;
    public static final int NOT_SUPPORTED = 50;
    public static final int INVALID_PARAMETER = 87;

    private static final long serialVersionUID = 1L;

    private final int code;

    public SystemException(int code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    /** Windows's code for the cause, on every system, since those are the codes that scripts know. */
    public int code() {
        return code;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
