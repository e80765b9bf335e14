package dev.tappet.plugin.files;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads and rewrites INI files for a run. A file is always read afresh, but parsed again only if it has changed. */
final class IniFiles implements RunState {
    private static final int LARGEST = 32 << 20;

    private final ScriptContext context;
    private byte @Nullable [] lastContent;
    private @Nullable String lastText;
    private IniDocument lastDocument = new IniDocument("");

    private IniFiles(ScriptContext context) {
        this.context = context;
    }

    static IniFiles of(ScriptContext context) {
        return context.state(IniFiles.class, () -> new IniFiles(context));
    }

    /** The file's content, which must not be changed. A file that cannot be read is empty. */
    IniDocument read(String name) {
        byte[] content;
        try {
            content = contentOf(Places.of(context).require(name));
        } catch (IOException e) {
            content = new byte[0];
        }
        if (!Arrays.equals(content, lastContent)) {
            parse(TextEncoding.read(content));
            lastContent = content;
        }
        return lastDocument;
    }

    /**
     * Applies {@code change}, which returns whether it succeeded, and saves the result.
     *
     * @param create whether a missing file counts as empty rather than as a failure
     */
    boolean edit(String name, boolean create, Predicate<IniDocument> change) {
        try {
            Path path = Places.of(context).require(name);
            Attributes.requireWritable(path);
            EditLock lock = new EditLock(path);
            try (lock) {
                boolean exists = Files.exists(path);
                return (exists || create) && rewrite(path, exists ? contentOf(path) : new byte[0], change);
            }
        } catch (IOException e) {
            context.checkStopped();
            return false;
        }
    }

    @Override
    public boolean inUse() {
        return false;
    }

    @Override
    public void close() {}

    private void parse(String text) {
        if (!text.equals(lastText)) {
            lastDocument = new IniDocument(text);
            lastText = text;
        }
    }

    private boolean rewrite(Path path, byte[] content, Predicate<IniDocument> change) throws IOException {
        TextEncoding found = TextEncoding.detect(content, content.length, true);
        byte[] mark = found.byteOrderMark();
        byte[] body = Arrays.copyOfRange(content, mark.length, content.length);
        TextEncoding encoding = encodingToKeep(found, body);
        String before = encoding.decode(body, 0, body.length);
        if (!Arrays.equals(encoding.encode(before), body)) {
            context.warnOnce(path + " was not changed, since it is not valid in its encoding");
            return false;
        }
        parse(before);
        // While it is being changed, the document stands for no file.
        lastContent = null;
        lastText = null;
        if (!change.test(lastDocument)) {
            return false;
        }
        String after = lastDocument.text();
        lastText = after;
        if (!after.equals(before)) {
            byte[] text = encoding.encode(after);
            if (!encoding.decode(text, 0, text.length).equals(after)) {
                context.warnOnce(
                        path
                                + " cannot hold some of the characters written; save it as UTF-16 or UTF-8 with a byte order mark");
            }
            save(
                    path,
                    ByteBuffer.allocate(mark.length + text.length)
                            .put(mark)
                            .put(text)
                            .array());
        }
        return true;
    }

    /** Plain ASCII is ANSI, as in AutoIt. So is UTF-8 into which Windows has written ANSI, since that keeps every byte. */
    private static TextEncoding encodingToKeep(TextEncoding found, byte[] body) {
        if (found != TextEncoding.UTF8 && found != TextEncoding.UTF8_BOM) {
            return found;
        }
        String text = found.decode(body, 0, body.length);
        boolean ascii = found == TextEncoding.UTF8 && text.length() == body.length;
        return ascii || !Arrays.equals(found.encode(text), body) ? TextEncoding.ANSI : found;
    }

    private void save(Path path, byte[] content) throws IOException {
        OpenFiles files = OpenFiles.of(context);
        files.changing(path);
        files.whileClosed(path, () -> AtomicFile.update(path, content));
    }

    private byte[] contentOf(Path path) throws IOException {
        BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
        if (found.size() > LARGEST) {
            context.warnOnce(path + " is larger than 32 MB, the limit for an INI file");
        } else if (found.isRegularFile()) {
            return AtomicFile.read(path);
        }
        throw new FileSystemException(path.toString(), null, "not an INI file");
    }
}
