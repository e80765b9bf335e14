package dev.tappet.plugin.gui;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Clip;
import javax.sound.sampled.FloatControl;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Tones and sound files. A machine with no sound device stays silent, with a warning. */
@Component(service = FunctionLibrary.class)
public final class SoundFunctions implements FunctionLibrary {
    private static final int SAMPLES_PER_SECOND = 44_100;
    private static final int LOWEST = 37;
    private static final int HIGHEST = 32_767;
    private static final int AMPLITUDE = 48;
    private static final int POLL_MILLISECONDS = 20;

    @Builtin(
            name = "Beep",
            doc =
                    "Sounds a tone, of a frequency in hertz and a duration in milliseconds, and waits for its end. Returns 1.")
    public int beep(ScriptContext context, @Default("500") int frequency, @Default("1000") int duration) {
        int hertz = frequency < 0 ? 500 : Math.max(LOWEST, Math.min(HIGHEST, frequency));
        // One second holds a whole number of waves, and so loops without a click.
        byte[] second = new byte[SAMPLES_PER_SECOND];
        for (int i = 0; i < second.length; i++) {
            second[i] = (byte) (AMPLITUDE * Math.sin(2 * Math.PI * hertz * i / SAMPLES_PER_SECOND));
        }
        AudioFormat format = new AudioFormat(SAMPLES_PER_SECOND, Byte.SIZE, 1, true, false);
        Optional<Clip> tone =
                open(context, new AudioInputStream(new ByteArrayInputStream(second), format, second.length));
        try {
            tone.ifPresent(clip -> clip.loop(Clip.LOOP_CONTINUOUSLY));
            context.sleep(duration < 0 ? 1000 : duration);
        } finally {
            tone.ifPresent(Clip::close);
        }
        return 1;
    }

    @Builtin(
            name = "SoundPlay",
            doc =
                    "Plays a WAV, AIFF or AU file in place of the one before; the empty text only stops that. With wait, it returns at the end. Returns 1.")
    @Support(level = PARTIAL, lacks = "It cannot play MP3 files.")
    public int play(ScriptContext context, String file, @Default("0") int wait) {
        Playing playing = context.state(Playing.class, Playing::new);
        playing.close();
        Path path = file.isEmpty() ? null : context.resolve(file);
        if (path == null || !Files.isRegularFile(path)) {
            return 1;
        }
        try (AudioInputStream sound = AudioSystem.getAudioInputStream(path.toFile())) {
            playing.clip = open(context, sound).orElse(null);
        } catch (UnsupportedAudioFileException | IOException e) {
            context.warnOnce(file + " cannot be played: only WAV, AIFF and AU files can");
        }
        Clip clip = playing.clip;
        if (clip != null) {
            playing.applyVolume();
            clip.start();
            if (wait == 1) {
                context.await(
                        () -> clip.getFramePosition() >= clip.getFrameLength(),
                        POLL_MILLISECONDS,
                        clip.getMicrosecondLength() / 1000 + 1000);
            }
        }
        return 1;
    }

    @Builtin(
            name = "SoundSetWaveVolume",
            doc =
                    "Sets the volume of this script's SoundPlay, in percent. Returns 1, or 0 with @error 1 if that is out of range.")
    public int setVolume(ScriptContext context, int percent) {
        if (percent < 0 || percent > 100) {
            return context.fail(1, 0);
        }
        Playing playing = context.state(Playing.class, Playing::new);
        playing.percent = percent;
        playing.applyVolume();
        return 1;
    }

    private static Optional<Clip> open(ScriptContext context, AudioInputStream sound) {
        try {
            Clip clip = AudioSystem.getClip();
            clip.open(sound);
            return Optional.of(clip);
        } catch (LineUnavailableException | IOException | IllegalArgumentException e) {
            context.warnOnce("no sound device can play this, so the script goes on in silence");
            return Optional.empty();
        }
    }

    private static final class Playing implements RunState {
        private @Nullable Clip clip;
        private int percent = 100;

        void applyVolume() {
            if (clip != null && clip.isControlSupported(FloatControl.Type.MASTER_GAIN)) {
                FloatControl gain = (FloatControl) clip.getControl(FloatControl.Type.MASTER_GAIN);
                gain.setValue(Math.max(gain.getMinimum(), (float) (20 * Math.log10(percent / 100.0))));
            }
        }

        @Override
        public boolean inUse() {
            return percent != 100 || (clip != null && clip.isRunning());
        }

        @Override
        public void close() {
            if (clip != null) {
                clip.close();
                clip = null;
            }
        }
    }
}
