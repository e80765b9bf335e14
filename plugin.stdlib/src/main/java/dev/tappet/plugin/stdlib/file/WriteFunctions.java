package dev.tappet.plugin.stdlib.file;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Comparison;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Timestamps;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Writes and edits text files. */
@Component(service = FunctionLibrary.class)
public final class WriteFunctions implements FunctionLibrary {
    private static final String LINE_END = "\r\n";

    @Builtin(name = "_FileCreate", include = ScriptFile.INCLUDE, doc = """
            Makes an empty file and its folders, or empties the file. Returns 1, or 0 and @error 1.""")
    @Needs({"FileClose", "FileOpen"})
    public int create(ScriptContext context, String path) {
        try (ScriptFile file = ScriptFile.open(context, path, ScriptFile.OVERWRITE | ScriptFile.CREATE_FOLDERS)) {
            return file == null ? context.fail(1, 0) : 1;
        }
    }

    @Builtin(name = "_FileWriteFromArray", include = ScriptFile.INCLUDE, doc = """
            Writes the rows of a 1D or 2D array as lines. A path is overwritten, and a handle stays open.
            Returns 1, or 0 and @error: 1 cannot open, 2 no array, 3 cannot write, 4 not 1D or 2D, 5 no rows.""")
    @Needs({"FileClose", "FileOpen", "FileWrite"})
    public int writeFromArray(
            ScriptContext context,
            Object file,
            Object array,
            @Default("0") int first,
            @Default("Default") Object last,
            @Default("|") Object delimiter) {
        if (!(array instanceof ScriptArray table) || table.dimensions() < 1 || table.dimensions() > 2) {
            return context.fail(array instanceof ScriptArray ? 4 : 2, 0);
        }
        int end = Math.min(table.bound(0) - 1, Defaults.intOr(last, Integer.MAX_VALUE));
        if (Math.max(0, first) > end) {
            return context.fail(5, 0);
        }
        int columns = table.dimensions() == 2 ? table.bound(1) : 1;
        String between = Defaults.textOr(delimiter, "|");
        StringBuilder text = new StringBuilder();
        for (int row = Math.max(0, first); row <= end; row++) {
            for (int column = 0; column < columns; column++) {
                text.append(column > 0 ? between : "").append(Values.toText(table.get(row * columns + column)));
            }
            text.append(LINE_END);
        }
        return write(context, ScriptFile.open(context, file, ScriptFile.OVERWRITE), text.toString(), 1, 3);
    }

    @Builtin(name = "_FileWriteLog", include = ScriptFile.INCLUDE, doc = """
            Adds a line with the date, the time and a message to a file, given its path or handle.
            Unless place is -1, the line goes first in the file; a handle cannot do that, and sets @extended to 1.
            Returns 1, or 0 and @error: 1 cannot open, 2 cannot write.""")
    @Needs({"FileClose", "FileGetEncoding", "FileOpen", "FileRead", "FileWrite"})
    public int writeLog(ScriptContext context, Object file, String message, @Default("-1") int place) {
        LocalDateTime now = Timestamps.now();
        String line = now.toLocalDate() + " " + Timestamps.time(now.toLocalTime()) + " : " + message;
        String older = place != -1 && Values.isText(file) ? ScriptFile.text(context, file.toString()) : null;
        if (older != null) {
            return write(context, ScriptFile.rewrite(context, file.toString()), ended(line + LINE_END + older), 1, 2);
        }
        int result = write(context, ScriptFile.open(context, file, ScriptFile.APPEND), ended(line), 1, 2);
        context.setExtended(place != -1 && !Values.isText(file) ? 1 : 0);
        return result;
    }

    @Builtin(name = "_FileWriteToLine", include = ScriptFile.INCLUDE, doc = """
            Inserts text as a line of a file, or with overwrite replaces that line. Lines count from 1.
            With fill, a file that is too short gets empty lines. Returns 1, or 0 and @error: 1 too few lines, 2 no such
            file, 3 cannot open, 4 bad line, 5 bad overwrite, 6 bad text, 7 bad fill.""")
    @Needs({"FileClose", "FileExists", "FileGetEncoding", "FileOpen", "FileReadToArray", "FileWrite"})
    public int writeToLine(
            ScriptContext context,
            String path,
            int line,
            Object text,
            @Default("False") Object overwrite,
            @Default("False") Object fill) {
        Object replaces = Defaults.or(overwrite, false);
        if (line < 1) {
            return context.fail(4, 0);
        } else if (!(text instanceof String) && Values.toText(text).isEmpty()) {
            return context.fail(6, 0);
        } else if (!(replaces instanceof Boolean) && !Comparison.equal(replaces, 0) && !Comparison.equal(replaces, 1)) {
            return context.fail(5, 0);
        } else if (!(Defaults.or(fill, false) instanceof Boolean)) {
            return context.fail(7, 0);
        }
        List<Object> read = ScriptFile.lines(context, path);
        if (read == null) {
            return context.fail(ScriptFile.exists(context, path) ? 3 : 2, 0);
        } else if (line > read.size() && (!Values.toBoolean(fill) || line > ScriptArray.MAX_ELEMENTS)) {
            return context.fail(1, 0);
        }
        List<String> lines = read.stream().map(Values::toText).collect(Collectors.toCollection(ArrayList::new));
        lines.addAll(Collections.nCopies(Math.max(0, line - lines.size()), ""));
        if (Values.toBoolean(replaces)) {
            lines.remove(line - 1);
        }
        lines.add(line - 1, Values.toText(text));
        return write(context, ScriptFile.rewrite(context, path), String.join(LINE_END, lines), 3, 3);
    }

    @Builtin(name = "_ReplaceStringInFile", include = ScriptFile.INCLUDE, doc = """
            Replaces text in a file, keeping its encoding, and returns the number of replacements.
            caseSense is as in StringReplace. With all set to 0, only the first is replaced.
            It fails with -1 and @error: 1 read-only, 2 cannot read, 3 cannot write.""")
    @Needs({"FileClose", "FileGetAttrib", "FileGetEncoding", "FileOpen", "FileRead", "FileWrite", "StringReplace"})
    public int replaceInFile(
            ScriptContext context,
            String path,
            String search,
            String replacement,
            @Default("0") Object caseSense,
            @Default("1") Object all) {
        if (Values.toText(context.call("FileGetAttrib", path)).contains("R")) {
            return context.fail(1, -1);
        }
        String text = ScriptFile.text(context, path);
        if (text == null) {
            return context.fail(2, -1);
        }
        Object changed = context.requireFunction("StringReplace")
                .call(text, search, replacement, 1 - Defaults.intOr(all, 1), Defaults.intOr(caseSense, 0));
        int count = Values.toInt(context.extended());
        context.clearError();
        return count == 0 || write(context, ScriptFile.rewrite(context, path), Values.toText(changed), 3, 3) == 1
                ? count
                : -1;
    }

    private static String ended(String text) {
        return text.endsWith("\n") || text.endsWith("\r") ? text : text + LINE_END;
    }

    private static int write(
            ScriptContext context, @Nullable ScriptFile file, String text, int unopened, int unwritten) {
        if (file == null) {
            return context.fail(unopened, 0);
        }
        try (file) {
            return file.write(text) ? 1 : context.fail(unwritten, 0);
        }
    }
}
