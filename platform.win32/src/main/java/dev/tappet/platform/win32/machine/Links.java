package dev.tappet.platform.win32.machine;

import static com.sun.jna.platform.win32.WTypes.CLSCTX_INPROC_SERVER;
import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_FAIL;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;
import static dev.tappet.platform.win32.sdk.Constants.HOTKEYF_ALT;
import static dev.tappet.platform.win32.sdk.Constants.HOTKEYF_CONTROL;
import static dev.tappet.platform.win32.sdk.Constants.HOTKEYF_SHIFT;
import static dev.tappet.platform.win32.sdk.Constants.INFOTIPSIZE;
import static dev.tappet.platform.win32.sdk.Constants.STGM_READ;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Ole32;
import com.sun.jna.ptr.PointerByReference;
import dev.tappet.api.desktop.NamedKey;
import dev.tappet.api.system.Shortcut;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.com.ComScope;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Failures;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Shortcuts, through the shell's own object, which knows every form of them. */
final class Links {
    private static final int LONGEST_TEXT = 32_767;
    private static final Pattern HOTKEY = Pattern.compile("(?i)([!^+]*)(?:([a-z0-9])|\\{F([1-9]|1\\d|2[0-4])})");

    private interface Work<T> {
        T with(long link, long file) throws SystemException;
    }

    private Links() {}

    static void write(Path path, Shortcut shortcut, String hotkey) throws SystemException {
        short keys = hotkey(hotkey);
        if (shortcut.description().length() >= INFOTIPSIZE) {
            throw new SystemException(
                    SystemException.INVALID_PARAMETER,
                    "a shortcut's description has at most " + (INFOTIPSIZE - 1) + " characters");
        }
        withLink((link, file) -> {
            IntStream results = IntStream.of(
                    ComMethod.SET_PATH.call(link, new WString(shortcut.target())),
                    ComMethod.SET_WORKING_DIRECTORY.call(link, new WString(shortcut.folder())),
                    ComMethod.SET_ARGUMENTS.call(link, new WString(shortcut.arguments())),
                    ComMethod.SET_DESCRIPTION.call(link, new WString(shortcut.description())),
                    ComMethod.SET_ICON_LOCATION.call(link, new WString(shortcut.icon()), shortcut.iconNumber()),
                    ComMethod.SET_SHOW_CMD.call(link, shortcut.state()),
                    ComMethod.SET_HOTKEY.call(link, keys));
            check(results.min().orElseThrow(), "describe " + path);
            int saved = ComMethod.SAVE.call(file, new WString(path.toString()), 1);
            // Unlike most methods, this one fails with S_FALSE too.
            check(saved > 0 ? E_FAIL : saved, "write " + path);
            return path;
        });
    }

    static Shortcut read(Path path) throws SystemException {
        return withLink((link, file) -> {
            check(ComMethod.LOAD.call(file, new WString(path.toString()), STGM_READ), "read " + path);
            int[] iconNumber = {0};
            int[] state = {0};
            check(ComMethod.GET_SHOW_CMD.call(link, state), "read " + path);
            String icon = text(room -> ComMethod.GET_ICON_LOCATION.call(link, room, room.length, iconNumber));
            return new Shortcut(
                    text(room -> ComMethod.GET_PATH.call(link, room, room.length, 0L, 0)),
                    text(room -> ComMethod.GET_WORKING_DIRECTORY.call(link, room, room.length)),
                    text(room -> ComMethod.GET_ARGUMENTS.call(link, room, room.length)),
                    text(room -> ComMethod.GET_DESCRIPTION.call(link, room, room.length)),
                    icon,
                    iconNumber[0],
                    state[0]);
        });
    }

    /** The virtual key in the low byte and the modifiers in the high one, or 0 for the empty text. */
    static short hotkey(String keys) throws SystemException {
        Matcher parts = HOTKEY.matcher(keys);
        if (keys.isEmpty()) {
            return 0;
        } else if (!parts.matches()) {
            throw new SystemException(
                    SystemException.INVALID_PARAMETER,
                    "a shortcut's hotkey is a letter, a digit or an F key, after ^, ! or +");
        }
        int key = parts.group(2) != null
                ? Character.toUpperCase(parts.group(2).charAt(0))
                : NamedKey.F1.virtualKey() + Integer.parseInt(parts.group(3)) - 1;
        String marks = parts.group(1);
        int modifiers = (marks.contains("+") ? HOTKEYF_SHIFT : 0)
                | (marks.contains("^") ? HOTKEYF_CONTROL : 0)
                | (marks.contains("!") ? HOTKEYF_ALT : 0);
        return (short) ((modifiers << Byte.SIZE) | key);
    }

    private static <T> T withLink(Work<T> work) throws SystemException {
        ComScope scope = ComScope.enter();
        try (scope) {
            PointerByReference made = new PointerByReference();
            check(
                    Ole32.INSTANCE
                            .CoCreateInstance(
                                    ComId.LINK_CLASS.guid(), null, CLSCTX_INPROC_SERVER, ComId.LINK.guid(), made)
                            .intValue(),
                    "make a shortcut");
            long link = scope.own(Pointer.nativeValue(made.getValue()));
            long file = scope.own(ComId.PERSIST_FILE.of(link));
            check(file == 0 ? E_NOINTERFACE : ERROR_SUCCESS, "make a shortcut");
            return work.with(link, file);
        }
    }

    private static String text(ToIntFunction<char[]> getter) {
        char[] room = new char[LONGEST_TEXT];
        return getter.applyAsInt(room) < 0 ? "" : Native.toString(room);
    }

    private static void check(int result, String action) throws SystemException {
        Failures.check(Math.min(result, ERROR_SUCCESS), action);
    }
}
