package dev.tappet.plugin.files;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Reading and writing. Each function takes a handle, which is a number, or a file's name, which is text. */
@Component(service = FunctionLibrary.class)
public final class ContentFunctions implements FunctionLibrary {
    private static final int END_OF_FILE = -1;
    private static final int LAST_LINE = -1;
    private static final int EMPTY_FILE = 2;

    @Builtin(name = "FileRead", doc = """
            Returns the content of a file, given by name, or the rest of it, given by handle. A count limits the \
            bytes read, or the 16-bit units in UTF-16, and @extended is how many were. The result is Binary in binary \
            mode or if the file is not text. @error is 1 if the file cannot be read, and -1 if a count was given and \
            nothing remains.""")
    public Object read(ScriptContext context, Object file, @Default("-1") int count) {
        try (OpenFile named = openIfNamed(context, file, 0)) {
            Object data = choose(context, named, file).read(context, count);
            return data == null ? context.fail(END_OF_FILE, "") : data;
        } catch (IOException e) {
            return context.fail(1, "");
        }
    }

    @Builtin(name = "FileReadLine", doc = """
            Returns a line without its CR, LF or CRLF: the next one of a handle, the first of a file given by name, \
            or the one with a given number, counted from 1. Line -1 is the last. @error is -1 past the end, and 1 if \
            the file cannot be read or the number is not valid.""")
    public String readLine(ScriptContext context, Object file, @Nullable Integer line) {
        if (line != null && line < 1 && line != LAST_LINE) {
            return context.fail(1, "");
        }
        try (OpenFile named = line != null && file instanceof String name
                ? OpenFiles.of(context).openToReadLines(find(context, name))
                : openIfNamed(context, file, 0)) {
            OpenFile source = choose(context, named, file);
            if (line != null && line == LAST_LINE) {
                return source.readLastLine(context);
            }
            String text = line == null ? source.readLine() : source.readLine(context, line);
            return text == null ? context.fail(END_OF_FILE, "") : text;
        } catch (IOException e) {
            return context.fail(1, "");
        }
    }

    @Builtin(name = "FileReadToArray", doc = """
            Returns the lines of a file, or the remaining lines of a handle, as an array counted from 0, with their \
            number in @extended. Returns 0 with @error 1 if the file cannot be read, or 2 if there are no lines.""")
    public Object readToArray(ScriptContext context, Object file) {
        try (OpenFile named = openIfNamed(context, file, 0)) {
            OpenFile source = choose(context, named, file);
            List<String> lines = new ArrayList<>();
            // One line too many is enough for the array to refuse them.
            while (lines.size() <= ScriptArray.MAX_ELEMENTS) {
                String line = source.readLine();
                if (line == null) {
                    break;
                }
                lines.add(line);
            }
            context.setExtended(lines.size());
            return lines.isEmpty() ? context.fail(EMPTY_FILE, 0) : ScriptArray.copyOf(lines);
        } catch (IOException e) {
            return context.fail(1, 0);
        }
    }

    @Builtin(name = "FileGetEncoding", doc = """
            Returns the encoding of a file or a handle as a flag of FileOpen, or -1 if it cannot be read: 16 binary, \
            32 or 1024 UTF-16 LE, 64 or 2048 UTF-16 BE, 128 UTF-8 with a byte order mark, 256 UTF-8 or ASCII, 512 \
            ANSI. For a name, mode 1 examines the whole file and mode 2 its first 64 KB.""")
    public int encoding(ScriptContext context, Object file, @Default("1") int mode) {
        try (OpenFile named = openIfNamed(context, file, mode == 1 ? OpenFile.EXAMINE_ALL : 0)) {
            return choose(context, named, file).format().flag();
        } catch (IOException e) {
            return -1;
        }
    }

    @Builtin(name = "FileWrite", doc = """
            Writes text or binary data at a handle's position, or to the end of a file given by name, which is \
            created if need be and keeps its encoding. Returns 1, or 0 if the file cannot be written.""")
    public int write(ScriptContext context, Object file, Object data) {
        return write(context, file, data, false);
    }

    @Builtin(name = "FileWriteLine", doc = """
            Writes as FileWrite does, and adds CRLF to text that does not end in CR or LF. Nothing is added to binary \
            data or in binary mode. Returns 1, or 0 if the file cannot be written.""")
    public int writeLine(ScriptContext context, Object file, Object line) {
        return write(context, file, line, true);
    }

    private static int write(ScriptContext context, Object file, Object data, boolean asLine) {
        OpenFiles files = OpenFiles.of(context);
        try {
            if (file instanceof String name) {
                files.append(find(context, name), data, asLine);
                return 1;
            }
            OpenFile target = files.file(file);
            if (target == null || !target.isWritable()) {
                return 0;
            }
            target.write(data, asLine);
            return 1;
        } catch (IOException e) {
            return 0;
        }
    }

    private static @Nullable OpenFile openIfNamed(ScriptContext context, Object file, int mode) throws IOException {
        return file instanceof String name ? OpenFiles.of(context).openToRead(find(context, name), mode) : null;
    }

    private static OpenFile choose(ScriptContext context, @Nullable OpenFile named, Object handle) throws IOException {
        OpenFile file = named == null ? OpenFiles.of(context).file(handle) : named;
        if (file == null) {
            throw new IOException("not an open handle");
        }
        return file;
    }

    private static Path find(ScriptContext context, String name) throws NoSuchFileException {
        Path path = Places.of(context).findContent(name);
        if (path == null || Places.endsInSeparator(name)) {
            throw new NoSuchFileException(name);
        }
        return path;
    }
}
