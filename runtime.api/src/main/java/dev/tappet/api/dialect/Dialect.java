package dev.tappet.api.dialect;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service behind a dialect. Its plugin is loaded only when a file with its {@link FileSuffix} is run, checked or
 * included.
 *
 * <pre>
 * &#64;Component
 * &#64;FileSuffix(suffix = ".aup")
 * public final class Plys implements Dialect { ... }
 * </pre>
 */
@ConsumerType
public interface Dialect {
    /** Begins the translation of one program. It may be called on several threads at once. */
    Translator open(Workspace workspace);
}
