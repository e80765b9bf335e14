package dev.tappet.lang.intrinsics;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import org.osgi.service.component.annotations.Component;

/** The characters that a string literal cannot hold. The compiler inlines them, except within expanded strings. */
@Component(service = FunctionLibrary.class)
public final class CharacterMacros implements FunctionLibrary {
    @Macro(name = "CR", doc = "A carriage return, Chr(13).")
    public String carriageReturn() {
        return "\r";
    }

    @Macro(name = "LF", doc = "A line feed, Chr(10).")
    public String lineFeed() {
        return "\n";
    }

    @Macro(name = "CRLF", doc = "A carriage return and a line feed, on every platform.")
    public String lineEnd() {
        return "\r\n";
    }

    @Macro(name = "TAB", doc = "A tab, Chr(9).")
    public String tab() {
        return "\t";
    }
}
