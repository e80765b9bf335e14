package dev.tappet.plugin.objects;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Inspectable;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * A {@code TextStream}. It holds no file open: it reads all at once, and appends each write. So nothing is lost or left
 * locked if a script drops it without closing it, which COM allows.
 */
final class TextStream extends AutomationObject implements Inspectable {
    static final int READING = 1;
    private static final int WRITING = 2;
    private static final int APPENDING = 8;
    private static final int UNICODE = -1;

    private final Path file;
    private final TextEncoding encoding;
    private final String text;
    private int mode;
    private int next;
    private int line = 1;
    private int column = 1;

    private TextStream(Path file, int mode, TextEncoding encoding, String text) {
        super("ITextStream");
        this.file = file;
        this.mode = mode;
        this.encoding = encoding;
        this.text = text;
    }

    /** {@code CreateTextFile(name, overwrite, unicode)}. */
    static TextStream create(Invocation call, Path file) throws IOException {
        if (!call.flag(1, true)) {
            Files.createFile(file);
        }
        return open(call, file, WRITING, call.flag(2, false) ? UNICODE : 0);
    }

    static TextStream open(Invocation call, Path file, int mode, int format) throws IOException {
        call.context().flush();
        TextEncoding encoding = format == UNICODE || format == 1 ? TextEncoding.UTF16LE_BOM : TextEncoding.ANSI;
        if (mode == READING) {
            return new TextStream(file, mode, encoding, TextEncoding.read(Files.readAllBytes(file)));
        } else if (mode != WRITING && mode != APPENDING) {
            throw call.failed(FileErrors.BAD_MODE, "the mode must be 1, 2 or 8");
        } else if (mode == WRITING || Files.size(file) == 0) {
            Files.write(file, encoding.byteOrderMark());
        }
        return new TextStream(file, WRITING, encoding, "");
    }

    @Override
    public List<String> properties() {
        return List.of("Line", "Column", "AtEndOfStream");
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "line" -> line;
            case "column" -> column;
            case "atendofstream" -> remaining(call) == 0;
            case "atendofline" -> remaining(call) == 0 || lineEnd() == next;
            case "readall" -> take(call, remaining(call));
            case "read", "skip" -> take(call, Math.max(0, Math.min(remaining(call), call.integer(0, 0))));
            case "readline", "skipline" -> readLine(call);
            case "write" -> append(call, call.text(0));
            case "writeline" -> append(call, Values.toText(call.argument(0, "")) + "\r\n");
            case "writeblanklines" -> append(call, "\r\n".repeat(Math.max(0, call.integer(0, 0))));
            case "close" -> {
                mode = 0;
                yield NOTHING;
            }
            default -> throw call.unknown();
        };
    }

    private String readLine(Invocation call) {
        String content = take(call, lineEnd() - next);
        if (next < text.length()) {
            take(call, text.startsWith("\r\n", next) ? 2 : 1);
        }
        return content;
    }

    private int lineEnd() {
        int end = next;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private int remaining(Invocation call) {
        require(call, READING);
        return text.length() - next;
    }

    private String take(Invocation call, int count) {
        if (remaining(call) == 0) {
            throw call.failed(FileErrors.PAST_END, "the end of " + file + " has been reached");
        }
        next += count;
        return passed(text.substring(next - count, next));
    }

    private Object append(Invocation call, String more) {
        require(call, WRITING);
        try {
            Files.write(file, encoding.encode(passed(more)), StandardOpenOption.APPEND);
            return NOTHING;
        } catch (IOException e) {
            throw FileErrors.of(call, e);
        }
    }

    private String passed(String part) {
        for (int i = 0; i < part.length(); i++) {
            line += part.charAt(i) == '\n' ? 1 : 0;
            column = part.charAt(i) == '\n' ? 1 : column + 1;
        }
        return part;
    }

    private void require(Invocation call, int needed) {
        if (mode != needed) {
            throw call.failed(
                    FileErrors.BAD_MODE, file + " is not open for " + (needed == READING ? "reading" : "writing"));
        }
    }
}
