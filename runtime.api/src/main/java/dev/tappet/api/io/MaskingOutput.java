package dev.tappet.api.io;

import org.osgi.annotation.versioning.ConsumerType;

/** A script's output that leaves the machine, as a job's does, and so must hold no secret even if the script prints one. */
@ConsumerType
public interface MaskingOutput {
    /** From now on shows this text as {@code ***}. Whatever hands a script a secret calls it first. */
    void mask(String secret);
}
