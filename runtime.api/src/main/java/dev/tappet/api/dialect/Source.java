package dev.tappet.api.dialect;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** A file of a program, as a {@link Workspace} has read it. */
@ProviderType
public interface Source {
    /** What messages call it. */
    String name();

    /** Its absolute path. */
    Path file();

    int lineCount();

    /** A line counted from 1, without its end; empty if there is no such line. */
    String line(int number);
}
