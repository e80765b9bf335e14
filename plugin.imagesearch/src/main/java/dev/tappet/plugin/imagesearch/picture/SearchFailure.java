package dev.tappet.plugin.imagesearch.picture;

/** Why a search could not be made, which is not the same as finding nothing. */
public final class SearchFailure extends RuntimeException {
    /** Each kind, with the {@code @error} that ImageSearch_UDF.au3 gives it. */
    public enum Kind {
        UNUSABLE(-1),
        EMPTY_AREA(-9),
        BAD_SCALE(-10),
        MISSING(-11);

        private final int error;

        Kind(int error) {
            this.error = error;
        }
    }

    private static final long serialVersionUID = 1L;

    private final Kind kind;

    public SearchFailure(Kind kind, String message) {
        super(message, null, false, false);
        this.kind = kind;
    }

    public int error() {
        return kind.error;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
