package dev.tappet.plugin.gui.form;

import static dev.tappet.plugin.gui.form.RichMessages.CP_UNICODE;
import static dev.tappet.plugin.gui.form.RichMessages.CP_UTF8;
import static dev.tappet.plugin.gui.form.RichMessages.SF_UNICODE;
import static dev.tappet.plugin.gui.form.RichMessages.SF_USECODEPAGE;

import dev.tappet.api.text.Ansi;
import java.nio.charset.Charset;
import java.util.stream.Stream;

/** Windows's code pages, by their numbers. */
public final class CodePages {
    private CodePages() {}

    /** 0, and any that Java does not know, is the ANSI one. */
    public static Charset charset(int codePage) {
        return Stream.of(
                        switch (codePage) {
                            case CP_UNICODE -> "UTF-16LE";
                            case CP_UTF8 -> "UTF-8";
                            default -> "windows-" + codePage;
                        },
                        "cp" + codePage)
                .filter(name -> codePage > 0 && Charset.isSupported(name))
                .findFirst()
                .map(Charset::forName)
                .orElseGet(Ansi::charset);
    }

    /** That of the text in a rich edit's stream with these flags. */
    public static Charset ofStream(int flags) {
        return charset(
                States.has(flags, SF_UNICODE)
                        ? CP_UNICODE
                        : States.has(flags, SF_USECODEPAGE) ? flags >>> Short.SIZE : 0);
    }
}
