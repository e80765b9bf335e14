package dev.tappet.teeny.objects;

/** Who may use a member. */
public enum Access {
    PUBLIC("Public"),
    /** Anyone may read it, and methods may write it. */
    READONLY("Readonly"),
    PRIVATE("Private");

    private final String label;

    Access(String label) {
        this.label = label;
    }

    /** As a script writes it, without the {@code @}. */
    public String label() {
        return label;
    }
}
