package dev.tappet.plugin.objects;

import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** {@code ADODB.Stream}. */
final class AdoStream extends AutomationObject {
    private static final int BYTES = 1;
    private static final int TEXT = 2;
    private static final int ALL = -1;
    private static final int LINE = -2;
    private static final int CRLF = -1;
    private static final int OVERWRITE = 2;
    private static final int BAD_ARGUMENT = 0x800A0BB9;
    private static final int CANNOT_OPEN = 0x800A0BBA;
    private static final int CANNOT_WRITE = 0x800A0BBC;
    private static final int NOT_ALLOWED = 0x800A0C93;
    private static final int CLOSED = 0x800A0E78;
    private static final int OPEN_ALREADY = 0x800A0E79;

    private byte[] data = new byte[0];
    private int size;
    private int position;
    private boolean isOpen;
    private int type = TEXT;
    private int mode;
    private int lineSeparator = CRLF;
    private String charsetName = "Unicode";
    private Charset charset = StandardCharsets.UTF_16LE;

    AdoStream() {
        super("_Stream");
    }

    @Override
    public String progId() {
        return "ADODB.Stream";
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "type" -> type;
            case "mode" -> mode;
            case "state" -> isOpen ? 1 : 0;
            case "charset" -> charsetName;
            case "lineseparator" -> lineSeparator;
            case "size" -> whileOpen(call).size;
            case "position" -> whileOpen(call).position;
            case "eos" -> whileOpen(call).position >= size;
            case "read" -> as(BYTES, call).take(call.integer(0, ALL));
            case "readtext" -> as(TEXT, call).takeText(call.integer(0, ALL));
            default -> act(call);
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        int number = Values.toInt(value);
        switch (call.name()) {
            case "mode" -> mode = number;
            case "type" -> type = atStart(call).oneOf(call, number, BYTES, TEXT);
            case "lineseparator" -> lineSeparator = oneOf(call, number, CRLF, '\n', '\r');
            case "charset" -> atStart(call).setCharset(call, Values.toText(value));
            case "position" -> {
                if (number < 0 || number > whileOpen(call).size) {
                    throw call.failed(BAD_ARGUMENT, "it must be from 0 to the size, which is " + size);
                }
                position = number;
            }
            default -> throw call.notAssignable();
        }
    }

    private Object act(Invocation call) {
        switch (call.name()) {
            case "open" -> {
                if (isOpen) {
                    throw call.failed(OPEN_ALREADY, "the stream is open already");
                } else if (call.has(0) && !call.text(0).isEmpty()) {
                    throw call.failed(BAD_ARGUMENT, "it takes no source here; use LoadFromFile");
                }
                isOpen = true;
            }
            case "close" -> {
                whileOpen(call).replace(new byte[0]);
                isOpen = false;
            }
            case "flush" -> whileOpen(call);
            case "seteos" -> size = whileOpen(call).position;
            case "skipline" -> as(TEXT, call).takeText(LINE);
            case "write" ->
                as(BYTES, call).put(Values.toBinary(call.argument(0)).toByteArray());
            case "writetext" -> as(TEXT, call).putText(call.text(0) + (call.integer(1, 0) == 1 ? separator() : ""));
            case "copyto" -> whileOpen(call).copyTo(call);
            case "loadfromfile" -> whileOpen(call).load(call);
            case "savetofile" -> whileOpen(call).save(call);
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private void copyTo(Invocation call) {
        if (!(call.argument(0) instanceof AdoStream target)) {
            throw call.failed(BAD_ARGUMENT, "the target must be a stream");
        }
        int count = Math.max(ALL, call.integer(1, ALL));
        if (target.whileOpen(call).type == TEXT) {
            target.putText(as(TEXT, call).takeText(count));
        } else if (take(count) instanceof Binary bytes) {
            target.put(bytes.toByteArray());
        }
    }

    private void load(Invocation call) {
        call.context().flush();
        try {
            replace(Files.readAllBytes(FileErrors.path(call, 0)));
        } catch (IOException e) {
            throw call.failed(CANNOT_OPEN, "cannot read " + call.text(0));
        }
    }

    private void save(Invocation call) {
        Path file = FileErrors.path(call, 0);
        if (call.integer(1, 1) != OVERWRITE && Files.exists(file)) {
            throw call.failed(CANNOT_WRITE, call.text(0) + " exists; give 2 after the path to overwrite it");
        }
        try {
            AtomicFile.writeEvenIfOpen(file, out -> out.write(data, 0, size));
        } catch (IOException e) {
            throw call.failed(CANNOT_WRITE, "cannot write " + call.text(0) + ": " + e.getMessage());
        }
        position = 0;
    }

    private void setCharset(Invocation call, String name) {
        try {
            charset = switch (name.toLowerCase(Locale.ROOT)) {
                case "unicode", "utf-16" -> StandardCharsets.UTF_16LE;
                case "unicodefffe" -> StandardCharsets.UTF_16BE;
                case "x-ansi" -> Charset.forName("windows-1252");
                default -> Charset.forName(name);
            };
            charsetName = name;
        } catch (IllegalArgumentException e) {
            throw call.failed(BAD_ARGUMENT, "there is no character set " + name);
        }
    }

    private void replace(byte[] content) {
        data = content;
        size = content.length;
        position = 0;
    }

    private Object take(int count) {
        int start = position;
        position += count < 0 ? size - start : Math.min(count, size - start);
        return start == size ? Keyword.NULL : Binary.wrap(Arrays.copyOfRange(data, start, position));
    }

    private String takeText(int count) {
        byte[] mark = mark();
        if (position == 0 && Arrays.equals(data, 0, Math.min(size, mark.length), mark, 0, mark.length)) {
            position = mark.length;
        }
        byte[] end = separator().getBytes(charset);
        int stop = count == LINE ? find(end) : size;
        ByteBuffer bytes = ByteBuffer.wrap(data, position, stop - position);
        CharBuffer text = CharBuffer.allocate(count < 0 ? bytes.remaining() : Math.min(count, bytes.remaining()));
        charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .decode(bytes, text, true);
        position = count == LINE ? Math.min(size, stop + end.length) : bytes.position();
        return text.flip().toString();
    }

    private int find(byte[] sought) {
        int step = charset.name().startsWith("UTF-16") ? 2 : 1;
        for (int at = position; at + sought.length <= size; at += step) {
            if (Arrays.equals(data, at, at + sought.length, sought, 0, sought.length)) {
                return at;
            }
        }
        return size;
    }

    private void putText(String text) {
        if (position == 0) {
            put(mark());
        }
        put(text.getBytes(charset));
    }

    private void put(byte[] bytes) {
        int end = Math.addExact(position, bytes.length);
        if (end > data.length) {
            data = Arrays.copyOf(data, Math.max(end, data.length * 2));
        }
        System.arraycopy(bytes, 0, data, position, bytes.length);
        position = end;
        size = Math.max(size, end);
    }

    private byte[] mark() {
        return (charset.name().startsWith("UTF-") ? "\uFEFF" : "").getBytes(charset);
    }

    private String separator() {
        return lineSeparator == CRLF ? "\r\n" : Character.toString(lineSeparator);
    }

    private int oneOf(Invocation call, int number, int... allowed) {
        if (IntStream.of(allowed).noneMatch(each -> each == number)) {
            throw call.failed(BAD_ARGUMENT, "it must be one of " + Arrays.toString(allowed));
        }
        return number;
    }

    private AdoStream atStart(Invocation call) {
        if (position != 0) {
            throw call.failed(NOT_ALLOWED, "it can be changed only while Position is 0");
        }
        return this;
    }

    private AdoStream as(int wanted, Invocation call) {
        if (whileOpen(call).type != wanted) {
            throw call.failed(NOT_ALLOWED, "it needs a stream whose Type is " + wanted);
        }
        return this;
    }

    private AdoStream whileOpen(Invocation call) {
        if (!isOpen) {
            throw call.failed(CLOSED, "the stream is closed");
        }
        return this;
    }
}
