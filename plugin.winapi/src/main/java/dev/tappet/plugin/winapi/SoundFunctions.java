package dev.tappet.plugin.winapi;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Sound.au3. A sound is what {@code _SoundOpen} returned, or the path of a file. */
@Needs(value = {"DllCall", "winmm!MciSendStringW"})
@Component(service = FunctionLibrary.class)
public final class SoundFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Sound.au3";
    private static final String RESULT = " Returns 1, or 0 with @error 1 if it cannot, and 3 for what is no sound.";
    private static final int MARKER = 0x49_442D;
    private static final int NO_SOUND = 3;

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Builtin(
            name = "_SoundOpen",
            include = INCLUDE,
            doc =
                    "Opens a sound file, and returns an array that stands for it. Returns 0 with @error 1 if it cannot be played, and 2 if there is no such file.")
    public Object open(ScriptContext context, String file) {
        Path path = context.resolve(file);
        if (path == null || !Files.exists(path)) {
            return context.fail(2, 0);
        }
        String alias = "sound" + HandleNumbers.next();
        int code = Values.toInt(
                send(context, "open \"" + path + "\" alias " + alias).get(0));
        return code == 0 ? ScriptArray.of(alias, 0, 0, MARKER) : context.fail(1, code, 0);
    }

    @Builtin(name = "_SoundClose", include = INCLUDE, doc = "Closes a sound that _SoundOpen has opened." + RESULT)
    public int close(ScriptContext context, Object sound) {
        return sound instanceof ScriptArray ? command(context, sound, "close %s") : context.fail(NO_SOUND, 0);
    }

    @Builtin(
            name = "_SoundPlay",
            include = INCLUDE,
            doc = "Plays a sound from where it is, or after its end from the start. With wait 1 it returns at the end."
                    + RESULT)
    public int play(ScriptContext context, Object sound, @Default("0") int wait) {
        if (wait != 0 && wait != 1) {
            return context.fail(2, 0);
        } else if (sound instanceof ScriptArray
                && Values.toLong(position(context, sound, 2)) >= Values.toLong(length(context, sound, 2))) {
            command(context, sound, "seek %s to start");
        }
        return command(context, sound, wait == 1 ? "play %s wait" : "play %s");
    }

    @Builtin(name = "_SoundPause", include = INCLUDE, doc = "Pauses a sound." + RESULT)
    public int pause(ScriptContext context, Object sound) {
        return command(context, sound, "pause %s");
    }

    @Builtin(name = "_SoundResume", include = INCLUDE, doc = "Goes on with a paused sound." + RESULT)
    public int resume(ScriptContext context, Object sound) {
        return command(context, sound, "resume %s");
    }

    @Builtin(name = "_SoundStop", include = INCLUDE, doc = "Stops a sound, and goes back to its start." + RESULT)
    public int stop(ScriptContext context, Object sound) {
        return command(context, sound, "stop %s") == 0 ? 0 : command(context, sound, "seek %s to start");
    }

    @Builtin(name = "_SoundSeek", include = INCLUDE, doc = "Stops a sound at a time from its start." + RESULT)
    public int seek(ScriptContext context, Object sound, long hours, long minutes, double seconds) {
        if (!(sound instanceof ScriptArray)) {
            return context.fail(NO_SOUND, 0);
        }
        command(context, sound, "set %s time format milliseconds");
        return command(context, sound, "seek %s to " + (long) (((hours * 60 + minutes) * 60 + seconds) * 1000));
    }

    @Builtin(
            name = "_SoundLength",
            include = INCLUDE,
            doc = "Returns a sound's length, as hh:mm:ss (1) or in milliseconds (2).")
    public Object length(ScriptContext context, Object sound, @Default("1") int form) {
        return time(context, sound, "length", form);
    }

    @Builtin(
            name = "_SoundPos",
            include = INCLUDE,
            doc = "Returns how far a sound has come, as hh:mm:ss (1) or in milliseconds (2).")
    public Object position(ScriptContext context, Object sound, @Default("1") int form) {
        return time(context, sound, "position", form);
    }

    @Builtin(
            name = "_SoundStatus",
            include = INCLUDE,
            doc = "Returns playing, paused or stopped, or 0 with @error 3 for what is no sound.")
    public Object status(ScriptContext context, Object sound) {
        String name = nameOf(context, sound);
        return name == null
                ? context.fail(NO_SOUND, 0)
                : send(context, "status " + name + " mode").get(2);
    }

    private static Object time(ScriptContext context, Object sound, String which, int form) {
        String name = nameOf(context, sound);
        if ((form != 1 && form != 2) || name == null) {
            return context.fail(form != 1 && form != 2 ? 1 : NO_SOUND, 0);
        }
        send(context, "set " + name + " time format milliseconds");
        long milliseconds =
                Values.toLong(send(context, "status " + name + " " + which).get(2));
        long seconds = milliseconds / 1000;
        return form == 2
                ? Values.narrow(milliseconds)
                : "%02d:%02d:%02d".formatted(seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static int command(ScriptContext context, Object sound, String pattern) {
        String name = nameOf(context, sound);
        if (name == null) {
            return context.fail(NO_SOUND, 0);
        }
        return Values.toInt(send(context, pattern.replace("%s", name)).get(0)) == 0 ? 1 : context.fail(1, 0);
    }

    private static @Nullable String nameOf(ScriptContext context, Object sound) {
        if (sound instanceof ScriptArray parts) {
            return parts.size() == 4 && parts.get(3).equals(MARKER) ? Values.toText(parts.get(0)) : null;
        }
        Path file = context.resolve(Values.toText(sound));
        return file != null && Files.isRegularFile(file) ? '"' + file.toString() + '"' : null;
    }

    private static ScriptArray send(ScriptContext context, String command) {
        return Wrapping.call(context, "dword winmm!mciSendStringW", "wstr", command, "wstr", "", "uint", 256, "ptr", 0);
    }
}
