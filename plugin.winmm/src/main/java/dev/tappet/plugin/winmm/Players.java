package dev.tappet.plugin.winmm;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.dll.Text;
import dev.tappet.api.host.CommandLines;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Playing files. */
@Dll(
        value = "winmm",
        inert =
                @Dll.Inert(
                        names =
                                "mixerOpen mixerClose mixerGetDevCaps* mixerGetLineInfo* mixerGetLineControls* mixerGetControlDetails* mixerSetControlDetails",
                        result = 6,
                        why = "Only the desktop's own mixer changes the machine's volume."))
public final class Players {
    private static final int UNKNOWN_COMMAND = 261;
    private static final int NOT_OPEN = 263;
    private static final int UNSUPPORTED = 274;
    private static final int NO_FILE = 275;
    private static final int OUT_OF_RANGE = 282;
    private static final int ALIAS_TAKEN = 289;
    private static final int BAD_FILE = 296;
    private static final Map<Integer, String> ERRORS = Map.of(
            UNKNOWN_COMMAND, "The command is not known.",
            NOT_OPEN, "No device of that name is open.",
            UNSUPPORTED, "The device cannot do that.",
            NO_FILE, "The file cannot be found.",
            OUT_OF_RANGE, "A parameter is out of range.",
            ALIAS_TAKEN, "That alias is in use already.",
            BAD_FILE, "The file cannot be played.");
    private static final int ASYNC = 1;
    private static final int MEMORY_OR_RESOURCE = 4;
    private static final int LOOP = 8;
    private static final int NO_STOP = 0x10;
    /** The name of what {@code PlaySound} plays, which no command can spell. */
    private static final String UNNAMED = "\"";

    private Players() {}

    /** Carries out a command for a sound file, copies its answer, and returns 0 or an error's code. */
    @Support(
            level = PARTIAL,
            on = LINUX,
            lacks = "It opens, plays, pauses, seeks and asks about sound files, and has no video, CD or recording.")
    public static int mciSendString(ScriptContext context, String command, Text answer, int room) {
        List<String> words = CommandLines.split(command.replace("\\", "/"));
        try {
            DllError.check(words.size() > 1, UNKNOWN_COMMAND);
            answer.put(
                    carryOut(
                            context,
                            words.get(0).toLowerCase(Locale.ROOT),
                            words.get(1),
                            words.subList(2, words.size()).stream()
                                    .map(word -> word.toLowerCase(Locale.ROOT))
                                    .toList()),
                    answer.isNull() ? 0 : room);
            return 0;
        } catch (DllError e) {
            return (int) Dlls.failed(context, "mciSendString", e, e.code());
        }
    }

    /** Copies what one of those codes means. */
    public static boolean mciGetErrorString(int code, Text text, int room) {
        return text.put(DllError.require(ERRORS.get(code), DllError.INVALID_PARAMETER), room) > 0;
    }

    /** Plays a file in place of the one before, and waits for its end unless flag 1 is given. A null pointer only stops. */
    @Support(level = PARTIAL, on = LINUX, lacks = "It plays only files, and none of the system's sounds.")
    public static boolean playSound(ScriptContext context, Text name, long module, int flags) {
        Map<String, Sound> open = Open.of(context);
        if ((flags & MEMORY_OR_RESOURCE) != 0) {
            throw DllError.unsupported("a sound in memory or in a resource");
        } else if ((flags & NO_STOP) != 0
                && open.containsKey(UNNAMED)
                && open.get(UNNAMED).mode().equals("playing")) {
            return false;
        }
        Optional.ofNullable(open.remove(UNNAMED)).ifPresent(Sound::close);
        if (!name.isNull()) {
            open.put(UNNAMED, load(context, name.text()));
            carryOut(
                    context,
                    "play",
                    UNNAMED,
                    List.of((flags & ASYNC) == 0 ? "wait" : (flags & LOOP) != 0 ? "repeat" : ""));
        }
        return true;
    }

    /** Is as PlaySound. */
    @Dll.Function("sndPlaySound*")
    @Support(level = PARTIAL, on = LINUX, lacks = "It plays only files, and none of the system's sounds.")
    public static boolean playSimply(ScriptContext context, Text name, int flags) {
        return playSound(context, name, 0, flags);
    }

    private static String carryOut(ScriptContext context, String verb, String name, List<String> words) {
        Map<String, Sound> open = Open.of(context);
        if (verb.equals("open")) {
            String alias = after(words, "alias").orElse(name);
            DllError.check(!open.containsKey(alias), ALIAS_TAKEN);
            open.put(alias, load(context, name));
            return String.valueOf(open.size());
        } else if (verb.equals("close")) {
            List<String> names = name.equalsIgnoreCase("all") ? List.copyOf(open.keySet()) : List.of(name);
            names.forEach(each -> DllError.require(open.remove(each), NOT_OPEN).close());
            return "";
        } else if (verb.matches("play|status") && !open.containsKey(name) && name.contains(".")) {
            // A file that is named in place of a device is opened for it.
            open.put(name, load(context, name));
        }
        return operate(context, verb, DllError.require(open.get(name), NOT_OPEN), words);
    }

    private static String operate(ScriptContext context, String verb, Sound sound, List<String> words) {
        switch (verb) {
            case "play" -> {
                sound.play(
                        place(sound, words, "from", sound.position()),
                        place(sound, words, "to", sound.length()),
                        words.contains("repeat"));
                context.await(() -> !words.contains("wait") || !sound.mode().equals("playing"), 10, -1);
            }
            case "pause" -> sound.halt(sound.mode().equals("stopped") ? "stopped" : "paused");
            case "stop" -> sound.halt("stopped");
            case "resume" -> {
                if (sound.mode().equals("paused")) {
                    sound.resume();
                }
            }
            case "seek" -> sound.seek(place(sound, words, "to", sound.position()));
            case "setaudio" ->
                sound.setVolume(Math.min(
                        1, Values.toInt(after(words, "to").orElseThrow(() -> new DllError(UNSUPPORTED))) / 1000.0));
            case "set" ->
                DllError.check(
                        after(words, "format")
                                .filter(Set.of("ms", "milliseconds")::contains)
                                .isPresent(),
                        UNSUPPORTED);
            case "status" -> {
                return switch (String.join(" ", words)) {
                    case "length" -> String.valueOf(sound.length());
                    case "position" -> String.valueOf(sound.position());
                    case "mode" -> sound.mode();
                    case "time format" -> "milliseconds";
                    default -> throw new DllError(UNSUPPORTED);
                };
            }
            default -> throw new DllError(UNKNOWN_COMMAND, "the command " + verb + " is not supported here");
        }
        return "";
    }

    private static long place(Sound sound, List<String> words, String key, long otherwise) {
        long place = after(words, key)
                .map(word -> word.equals("end") ? sound.length() : Values.toLong(word))
                .orElse(otherwise);
        DllError.check(place >= 0 && place <= sound.length(), OUT_OF_RANGE);
        return place;
    }

    private static Optional<String> after(List<String> words, String key) {
        return words.stream().dropWhile(word -> !word.equals(key)).skip(1).findFirst();
    }

    private static Sound load(ScriptContext context, String name) {
        Path file = context.resolve(name);
        DllError.check(file != null && Files.isRegularFile(file), NO_FILE);
        try {
            return new Sound(context, Objects.requireNonNull(file));
        } catch (IOException e) {
            throw new DllError(BAD_FILE, name + " cannot be played: " + e.getMessage());
        }
    }

    private static final class Open implements RunState {
        private final Map<String, Sound> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

        static Map<String, Sound> of(ScriptContext context) {
            return context.state(Open.class, Open::new).byName;
        }

        @Override
        public boolean inUse() {
            return !byName.isEmpty();
        }

        @Override
        public void close() {
            byName.values().forEach(Sound::close);
        }
    }
}
