package dev.tappet.plugin.winmm;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Dlls;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiChannel;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Synthesizer;

/** Notes on Java's synthesizer. Each function but the count returns 0 or an error's code. */
@Dll(value = "winmm", failure = 5)
public final class Midi {
    private static final int NO_DRIVER = 6;
    private static final int INVALID_PARAMETER = 11;

    private Midi() {}

    /** Returns 1, for the synthesizer. */
    public static int midiOutGetNumDevs() {
        return 1;
    }

    /** Gives a handle for the synthesizer, or returns 6 if there is no sound device. */
    public static int midiOutOpen(ScriptContext context, Buffer handle) {
        try {
            Synthesizer synthesizer = MidiSystem.getSynthesizer();
            synthesizer.open();
            handle.setLongs(Dlls.open(context, new Instrument(synthesizer, synthesizer.getReceiver())));
            return 0;
        } catch (MidiUnavailableException e) {
            context.warnOnce("no sound device can play notes, so midiOutOpen failed");
            return NO_DRIVER;
        }
    }

    /** Sends a status byte and up to two more. */
    public static int midiOutShortMsg(Instrument instrument, int message) {
        try {
            instrument.receiver.send(
                    new ShortMessage(message & 0xFF, message >> Byte.SIZE & 0x7F, message >> Short.SIZE & 0x7F), -1);
            return 0;
        } catch (InvalidMidiDataException e) {
            return INVALID_PARAMETER;
        }
    }

    /** Ends all notes. */
    public static void midiOutReset(Instrument instrument) {
        Stream.of(instrument.synthesizer.getChannels()).forEach(MidiChannel::allNotesOff);
    }

    /** Closes a handle. */
    public static void midiOutClose(ScriptContext context, long handle) {
        Dlls.close(context, handle, Instrument.class);
    }

    record Instrument(Synthesizer synthesizer, Receiver receiver) implements AutoCloseable {
        @Override
        public void close() {
            synthesizer.close();
        }
    }
}
