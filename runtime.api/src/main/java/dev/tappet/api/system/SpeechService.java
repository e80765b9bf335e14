package dev.tappet.api.system;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns text into sound, where there is no Windows to do it. Its programs are looked for in {@code environment}. */
@ConsumerType
public interface SpeechService {
    /** {@code id} is what {@link #speak} takes. */
    record Voice(String id, String description) {}

    /** The voice for the user's language comes first. */
    List<Voice> voices(Map<String, String> environment) throws SystemException;

    /**
     * The content of a WAV file.
     *
     * @param speed 1 for the usual one
     * @param volume from 0 to 100
     */
    byte[] speak(Map<String, String> environment, String text, Voice voice, double speed, int volume)
            throws SystemException;
}
