package dev.tappet.plugin.shell;

import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.jspecify.annotations.Nullable;

/** {@code SAPI.SpFileStream}: a WAV file that a voice speaks into. The file is whole after each text. */
final class SoundFile extends AutomationObject {
    private static final int FOR_WRITING = 3;

    private final ByteArrayOutputStream samples = new ByteArrayOutputStream();
    private @Nullable Path file;

    SoundFile() {
        super("ISpeechFileStream");
    }

    void append(Invocation call, AudioInputStream sound) throws IOException {
        if (file == null) {
            throw call.failed(Speaker.FAILED, "its AudioOutputStream is not open");
        }
        sound.transferTo(samples);
        AudioInputStream all = new AudioInputStream(
                new ByteArrayInputStream(samples.toByteArray()),
                sound.getFormat(),
                samples.size() / sound.getFormat().getFrameSize());
        AtomicFile.write(file, out -> AudioSystem.write(all, AudioFileFormat.Type.WAVE, out));
    }

    @Override
    protected Object read(Invocation call) {
        if (!call.name().matches("open|close")) {
            throw call.unknown();
        } else if (call.name().equals("open") && call.integer(1, 0) != FOR_WRITING) {
            throw call.failed(Shell.NOT_IMPLEMENTED, "a file can only be written here, with the mode 3");
        }
        file = call.name().equals("open") ? call.context().resolve(call.text(0)) : null;
        samples.reset();
        return NOTHING;
    }
}
