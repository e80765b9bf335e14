package dev.tappet.plugin.sqlite;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.util.HexFormat;
import org.osgi.service.component.annotations.Component;

/** Writes values as SQL literals, and results as text. */
@Component(service = FunctionLibrary.class)
public final class TextFunctions implements FunctionLibrary {
    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(name = "_SQLite_FastEscape", include = OpenDatabases.INCLUDE, doc = """
            Returns a string or a number as an SQL text literal, in quotes. Anything else gives "" and @error 1.""")
    public String quote(ScriptContext context, Object value) {
        if (!(value instanceof String || value instanceof Number)) {
            return context.fail(1, "");
        }
        // SQLite reads a statement only up to a zero character, so one must not end up in it.
        String text = Values.toText(value);
        return text.indexOf('\0') < 0
                ? "'" + text.replace("'", "''") + "'"
                : "('" + text.replace("'", "''").replace("\0", "'||char(0)||'") + "')";
    }

    @Builtin(name = "_SQLite_Escape", include = OpenDatabases.INCLUDE, doc = """
            Returns a value as an SQL text literal, in quotes. If longest is above 0, the text is cut to it first.""")
    public String escape(ScriptContext context, String text, @Default("0") int longest) {
        return quote(context, longest > 0 && longest < text.length() ? text.substring(0, longest) : text);
    }

    @Builtin(name = "_SQLite_Encode", aliases = "_SQLite_FastEncode", include = OpenDatabases.INCLUDE, doc = """
            Returns bytes, or the UTF-8 of a string or a number, as an SQL blob literal such as X'00FF'.
            Anything else gives "" and @error 1.""")
    public String encode(ScriptContext context, Object value) {
        if (!(value instanceof Binary || value instanceof String || value instanceof Number)) {
            return context.fail(1, "");
        }
        byte[] bytes =
                value instanceof Binary binary ? binary.toByteArray() : TextEncoding.UTF8.encode(Values.toText(value));
        return "X'" + HexFormat.of().withUpperCase().formatHex(bytes) + "'";
    }

    @Builtin(name = "_SQLite_Display2DResult", include = OpenDatabases.INCLUDE, doc = """
            Prints a 2D array in aligned columns, or with asText returns that text.
            A width of 0 fits each column to its values. Anything but a 2D array gives "" and @error 1.""")
    @Needs("ConsoleWrite")
    public String display(
            ScriptContext context,
            Object table,
            @Default("0") int width,
            @Default("False") boolean asText,
            @Default("") String delimiter,
            @Default("\r\n") String rowDelimiter) {
        if (!(table instanceof ScriptArray grid) || grid.dimensions() != 2 || width < 0) {
            return context.fail(1, "");
        }
        int[] widths = new int[grid.bound(1)];
        for (int i = 0; i < grid.size(); i++) {
            int column = i % widths.length;
            widths[column] = width > 0
                    ? width
                    : Math.max(widths[column], Values.toText(grid.get(i)).length());
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < grid.size(); i++) {
            int column = i % widths.length;
            text.append(' ')
                    .append(Values.toText(grid.get(i)) + " ".repeat(widths[column]), 0, widths[column])
                    .append(' ');
            // Text with delimiters is meant for _ArrayFromString, which would read a last line end as one more row.
            boolean isOpenEnded = i == grid.size() - 1 && !delimiter.isEmpty();
            text.append(column < widths.length - 1 ? delimiter : isOpenEnded ? "" : rowDelimiter);
        }
        if (asText) {
            return text.toString();
        }
        OpenDatabases.of(context).print(text.toString());
        return "";
    }
}
