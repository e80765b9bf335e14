package dev.tappet.plugin.shell;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectList;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.system.SpeechService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.Values;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Clip;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/** {@code SAPI.SpVoice}. */
final class Speaker extends AutomationObject {
    static final int FAILED = 0x80004005;

    private static final int NO_DEVICE = 0x8004503A;
    private static final int AT_ONCE = 1;
    private static final int PURGE = 2;
    private static final int IS_FILE = 4;
    private static final int IS_XML = 8;
    private static final int IS_NOT_XML = 16;

    private int rate;
    private int volume = 100;
    private @Nullable Token voice;
    private Object output = NullObject.INSTANCE;

    Speaker() {
        super("ISpeechVoice");
    }

    @Override
    protected Object read(Invocation call) {
        Playing playing = call.context().state(Playing.class, Playing::new);
        try {
            return switch (call.name()) {
                case "rate" -> rate;
                case "volume" -> volume;
                case "voice" -> voice(call);
                case "audiooutputstream" -> output;
                case "getvoices" -> {
                    List<Token> all = voices(call);
                    yield new ObjectList("ISpeechObjectTokens", () -> all);
                }
                case "status" -> this;
                case "runningstate" -> playing.inUse() ? 2 : 1;
                case "waituntildone" -> playing.await(call.context(), call.integer(0, -1));
                case "speak" -> speak(call, playing, call.integer(1, 0));
                default -> throw call.unknown();
            };
        } catch (SystemException | IOException | UnsupportedAudioFileException e) {
            throw call.failed(FAILED, String.valueOf(e.getMessage()));
        }
    }

    @Override
    protected void write(Invocation call, Object value) {
        switch (call.name()) {
            case "rate" -> rate = Math.max(-10, Math.min(10, Values.toInt(value)));
            case "volume" -> volume = Math.max(0, Math.min(100, Values.toInt(value)));
            case "voice" -> voice = value instanceof Token token ? token : null;
            case "audiooutputstream" -> output = value instanceof SoundFile ? value : NullObject.INSTANCE;
            default -> throw call.notAssignable();
        }
    }

    private int speak(Invocation call, Playing playing, int flags)
            throws SystemException, IOException, UnsupportedAudioFileException {
        String text = call.text(0);
        if ((flags & IS_FILE) != 0) {
            text = Values.toText(call.context().call("FileRead", text));
        }
        if ((flags & IS_XML) != 0 || (text.startsWith("<") && (flags & IS_NOT_XML) == 0)) {
            text = text.replaceAll("<[^>]*>", " ")
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&amp;", "&");
        }
        if ((flags & PURGE) != 0) {
            playing.close();
        }
        if (text.isBlank()) {
            return 1;
        }
        // The rates -10 and 10 are a third of the usual speed and three times it.
        byte[] wave = call.context()
                .service(SpeechService.class)
                .speak(call.context().environment(), text, voice(call).voice, Math.pow(3, rate / 10.0), volume);
        AudioInputStream sound = AudioSystem.getAudioInputStream(new ByteArrayInputStream(wave));
        if (output instanceof SoundFile file) {
            file.append(call, sound);
            return 1;
        }
        playing.await(call.context(), -1);
        try {
            playing.start(sound);
        } catch (LineUnavailableException | IllegalArgumentException e) {
            throw call.failed(NO_DEVICE, "there is no sound device to speak through");
        }
        playing.await(call.context(), (flags & AT_ONCE) == 0 ? -1 : 0);
        return 1;
    }

    private Token voice(Invocation call) throws SystemException {
        if (voice == null) {
            voice = voices(call).stream().findFirst().orElseThrow(() -> call.failed(FAILED, "no voice is installed"));
        }
        return voice;
    }

    private static List<Token> voices(Invocation call) throws SystemException {
        return call.context().service(SpeechService.class).voices(call.context().environment()).stream()
                .map(Token::new)
                .toList();
    }

    private static final class Token extends AutomationObject {
        private final SpeechService.Voice voice;

        Token(SpeechService.Voice voice) {
            super("ISpeechObjectToken");
            this.voice = voice;
        }

        @Override
        protected Object read(Invocation call) {
            return switch (call.name()) {
                case "id" -> voice.id();
                case "getdescription" -> voice.description();
                default -> throw call.unknown();
            };
        }
    }

    /** What a run is saying. */
    private static final class Playing implements RunState {
        private @Nullable Clip clip;

        void start(AudioInputStream sound) throws LineUnavailableException, IOException {
            close();
            Clip opened = AudioSystem.getClip();
            opened.open(sound);
            opened.start();
            clip = opened;
        }

        boolean await(ScriptContext context, int timeout) {
            return context.await(() -> !inUse(), 20, timeout);
        }

        @Override
        public boolean inUse() {
            return clip != null && clip.getFramePosition() < clip.getFrameLength();
        }

        @Override
        public void close() {
            if (clip != null) {
                clip.close();
            }
            clip = null;
        }
    }
}
