package dev.tappet.platform.linux;

import dev.tappet.api.system.SpeechService;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.text.TextEncoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Speaks with eSpeak NG. */
@Component
public final class LinuxSpeech implements SpeechService {
    private static final String PROGRAM = "espeak-ng";
    private static final int WORDS_A_MINUTE = 175;

    /** A line of its list: priority, language, gender and name. */
    private static final Pattern LISTED = Pattern.compile("(?m)^ *\\d+ +(\\S+) +\\S+ +(\\S+)");

    @Override
    public List<Voice> voices(Map<String, String> environment) throws SystemException {
        Locale user = Locale.getDefault();
        List<String> preferred =
                List.of("en-us", user.getLanguage(), user.toLanguageTag().toLowerCase(Locale.ROOT));
        return LISTED.matcher(Tools.run(environment, List.of(PROGRAM, "--voices")))
                .results()
                .map(line -> new Voice(line.group(1), line.group(2).replace('_', ' ')))
                .sorted(Comparator.comparingInt(voice -> -preferred.indexOf(voice.id())))
                .toList();
    }

    @Override
    public byte[] speak(Map<String, String> environment, String text, Voice voice, double speed, int volume)
            throws SystemException {
        try {
            Path words = Files.createTempFile("tappet-", ".txt");
            Path sound = Files.createTempFile("tappet-", ".wav");
            try {
                Files.write(words, TextEncoding.UTF8.encode(text + "\n"));
                String rate = String.valueOf(Math.round(speed * WORDS_A_MINUTE));
                Tools.run(
                        environment,
                        List.of(
                                PROGRAM,
                                "-b1",
                                "-v" + voice.id(),
                                "-s" + rate,
                                "-a" + volume,
                                "-f" + words,
                                "-w" + sound));
                return Files.readAllBytes(sound);
            } finally {
                Files.delete(words);
                Files.delete(sound);
            }
        } catch (IOException e) {
            throw new SystemException(SystemException.FAILED, "cannot use a temporary file: " + e.getMessage());
        }
    }
}
