package dev.tappet.plugin.winmm;

import dev.tappet.api.ScriptContext;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Clip;
import javax.sound.sampled.FloatControl;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/** A sound that has been opened. Its clock runs even where no device can play it, so that a script's timing holds. */
final class Sound {
    private static final long MOST_BYTES = 1L << 28;
    /** Programs that turn other formats into an AU stream. The file is their standard input. */
    private static final List<List<String>> DECODERS = List.of(
            List.of("mpg123", "-q", "--au", "-", "-"),
            List.of("ffmpeg", "-loglevel", "quiet", "-i", "-", "-f", "au", "-"));

    private final long length;
    private final @Nullable Clip clip;
    private long position;
    private long end;
    private long startedAt;
    private boolean repeats;
    private String mode = "stopped";

    /** @throws IOException whose message is the cause alone */
    Sound(ScriptContext context, Path file) throws IOException {
        try (AudioInputStream stream = decoded(file)) {
            byte[] samples = stream.readNBytes((int) MOST_BYTES);
            if (stream.read(new byte[stream.getFormat().getFrameSize()]) > 0) {
                throw new IOException("it has more than 256 MB of samples");
            }
            AudioFormat format = stream.getFormat();
            length = (long) (1000.0 * samples.length / format.getFrameSize() / format.getFrameRate());
            clip = open(context, format, samples);
        }
    }

    /** In milliseconds, as are all places. */
    long length() {
        return length;
    }

    long position() {
        long reached = mode.equals("playing") ? position + (System.nanoTime() - startedAt) / 1_000_000 : position;
        return repeats && length > 0 ? reached % length : mode.equals("playing") ? Math.min(reached, end) : reached;
    }

    /** Playing, paused or stopped. */
    String mode() {
        if (mode.equals("playing") && !repeats && position() >= end) {
            halt("stopped");
        }
        return mode;
    }

    void play(long from, long to, boolean again) {
        position = from;
        end = to;
        repeats = again;
        startedAt = System.nanoTime();
        mode = "playing";
        if (clip != null) {
            clip.setMicrosecondPosition(from * 1000);
            clip.loop(again ? Clip.LOOP_CONTINUOUSLY : 0);
        }
    }

    void resume() {
        play(position, end, repeats);
    }

    void halt(String newMode) {
        position = position();
        mode = newMode;
        if (clip != null) {
            clip.stop();
        }
    }

    void seek(long place) {
        halt("stopped");
        position = place;
    }

    /** From 0 to 1. */
    void setVolume(double volume) {
        if (clip != null && clip.isControlSupported(FloatControl.Type.MASTER_GAIN)) {
            FloatControl gain = (FloatControl) clip.getControl(FloatControl.Type.MASTER_GAIN);
            gain.setValue(Math.max(gain.getMinimum(), (float) (20 * Math.log10(volume))));
        }
    }

    void close() {
        if (clip != null) {
            clip.close();
        }
    }

    private static AudioInputStream decoded(Path file) throws IOException {
        try {
            return AudioSystem.getAudioInputStream(file.toFile());
        } catch (UnsupportedAudioFileException notJavas) {
            for (List<String> command : DECODERS) {
                try {
                    Process decoder = new ProcessBuilder(command)
                            .redirectInput(file.toFile())
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start();
                    return AudioSystem.getAudioInputStream(new BufferedInputStream(decoder.getInputStream()));
                } catch (IOException | UnsupportedAudioFileException e) {
                    notJavas.addSuppressed(e);
                }
            }
            throw new IOException(
                    "it is no WAV, AIFF or AU file; for MP3 install mpg123, and for others ffmpeg", notJavas);
        }
    }

    private static @Nullable Clip open(ScriptContext context, AudioFormat format, byte[] samples) {
        try {
            Clip clip = AudioSystem.getClip();
            clip.open(format, samples, 0, samples.length);
            return clip;
        } catch (LineUnavailableException | IllegalArgumentException e) {
            context.warnOnce("no sound device can play this, so the script goes on in silence");
            return null;
        }
    }
}
