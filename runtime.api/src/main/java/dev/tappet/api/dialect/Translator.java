package dev.tappet.api.dialect;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Translates the files of one program, and may remember what one means for the next. */
@ConsumerType
public interface Translator {
    /**
     * Gives a file as plain AutoIt. The engine follows each {@code #include} in the result, relative to this file, and
     * calls again for those in this dialect.
     *
     * @param isMain whether it is the script that was started, rather than an include
     * @throws TranslationError if the program must not start
     */
    List<Line> translate(Source file, boolean isMain);
}
