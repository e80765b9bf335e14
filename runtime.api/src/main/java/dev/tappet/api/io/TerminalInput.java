package dev.tappet.api.io;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Standard input that may have a person at a terminal behind it. A pipe from another process's client is never one. */
@ProviderType
public interface TerminalInput {
    boolean isTerminal();

    /** Asks for a line, which is not shown as it is typed. It is {@code null} with no terminal, or at the end of input. */
    @Nullable
    String readHidden(String prompt);
}
