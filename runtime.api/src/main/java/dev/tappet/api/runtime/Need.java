package dev.tappet.api.runtime;

/**
 * One thing that a function {@linkplain dev.tappet.api.Needs needs}.
 *
 * @param name a function's or a macro's, or the binary name of a service's type
 */
public record Need(Kind kind, String name, boolean optional) {
    /** The {@code effective} directive of a need's requirement. Nothing is resolved or started for such a one. */
    public static final String ON_USE = "on-use";

    /** What provides it. */
    public enum Kind {
        FUNCTION,
        SERVICE
    }

    /** Whether it names a function of a {@link dev.tappet.api.dll.Dll}. */
    public boolean isDllFunction() {
        return name.indexOf('!') >= 0;
    }

    /** The namespace of its requirement. */
    public String namespace() {
        return kind == Kind.FUNCTION ? LibraryIndex.NAMESPACE : "osgi.service";
    }

    /** The filter of its requirement. A function's name ignores case. */
    public String filter() {
        return (kind == Kind.FUNCTION ? "(functions~=" : "(objectClass=") + name + ")";
    }
}
