package dev.tappet.plugin.kernel32;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.host.HostService;
import dev.tappet.api.system.ProcessService;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The machine, and the script's surroundings. */
@Dll(
        value = "kernel32",
        inert = {
            @Dll.Inert(
                    names =
                            "ole32!CoInitialize ole32!CoInitializeEx ole32!CoUninitialize ole32!OleInitialize ole32!OleUninitialize",
                    cosmetic = true,
                    why = "Objects need no preparation here."),
            @Dll.Inert(
                    names = "ole32!CoCreateInstance",
                    result = 0x80004001,
                    why = "There is no COM here; see ObjCreate."),
            @Dll.Inert(
                    names = "AllocConsole AttachConsole FreeConsole",
                    why = "A script keeps the terminal that it was started in."),
            @Dll.Inert(
                    names = "SetThreadExecutionState",
                    why = "Nothing here keeps the machine awake; run the script under systemd-inhibit."),
        })
public final class Machine {
    private static final int NO_SUCH_VARIABLE = 203;
    private static final int BUFFER_OVERFLOW = 111;
    private static final int PAGE = 4096;
    private static final long KILOBYTE = 1024;
    private static final long ADDRESS_SPACE = 0x7FFF_FFFE_FFFFL;
    private static final String FOLLOWED = "It gives 10.0, the Windows that these functions follow.";
    private static final int BUILD = 19_045;

    private Machine() {}

    /** Copies the value of an environment variable. */
    public static int getEnvironmentVariable(ScriptContext context, String name, Text value, int room) {
        return value.offer(DllError.require(context.environmentVariable(name), NO_SUCH_VARIABLE), room);
    }

    /** Sets an environment variable, or for a null pointer removes it. */
    @Needs("EnvSet")
    public static boolean setEnvironmentVariable(ScriptContext context, String name, @Nullable String value) {
        return Values.toBoolean(value == null ? context.call("EnvSet", name) : context.call("EnvSet", name, value));
    }

    /** Copies a text with each %NAME% replaced, and returns the room that this needs. */
    public static int expandEnvironmentStrings(ScriptContext context, String text, Text expanded, int room) {
        String result = Pattern.compile("%([^%]+)%")
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        Objects.requireNonNullElse(context.environmentVariable(match.group(1)), match.group())));
        expanded.offer(result, room);
        return result.length() + 1;
    }

    /** Copies the machine's name, and gives its length. */
    @Needs(services = HostService.class)
    public static boolean getComputerName(ScriptContext context, Text name, Buffer room) {
        return sized(context.service(HostService.class).computerName(context), name, room, BUFFER_OVERFLOW, 0);
    }

    /** Copies the user's name, and gives its length with the terminator. */
    @Dll.Function("advapi32!GetUserName*")
    public static boolean getUserName(Text name, Buffer room) {
        return sized(System.getProperty("user.name"), name, room, DllError.INSUFFICIENT_BUFFER, 1);
    }

    /** Copies the folder of @SystemDir. */
    @Needs(services = HostService.class)
    public static int getSystemDirectory(ScriptContext context, Text path, int room) {
        return path.offer(context.service(HostService.class).folder(context, HostService.Folder.SYSTEM_PROGRAMS), room);
    }

    /** Copies the folder of @WindowsDir. */
    @Needs(services = HostService.class)
    public static int getWindowsDirectory(ScriptContext context, Text path, int room) {
        return path.offer(context.service(HostService.class).folder(context, HostService.Folder.SYSTEM), room);
    }

    /** Fills a SYSTEM_INFO. */
    @Dll.Function("GetSystemInfo GetNativeSystemInfo")
    public static void getSystemInfo(Buffer information) {
        int processors = Runtime.getRuntime().availableProcessors();
        boolean isIntel = System.getProperty("os.arch").matches("amd64|x86_64");
        ByteBuffer whole = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
        whole.putInt(isIntel ? 9 : 12)
                .putInt(PAGE)
                .putLong(0x1_0000)
                .putLong(ADDRESS_SPACE)
                .putLong(-1L >>> Math.max(0, Long.SIZE - processors));
        whole.putInt(processors).putInt(isIntel ? 8664 : 0).putInt(0x1_0000);
        // Scripts that want only the first field often give the layout of 32 bits.
        information.write(Arrays.copyOf(whole.array(), information.has(48) ? 48 : 36));
    }

    /** Fills a MEMORYSTATUSEX. */
    @Needs(services = ProcessService.class)
    public static boolean globalMemoryStatusEx(ScriptContext context, Buffer status) {
        List<Long> figures = context.service(ProcessService.class).memoryOfMachine();
        return status.plus(Integer.BYTES).setInts(figures.get(0).intValue())
                && status.plus(Long.BYTES)
                        .setLongs(figures.stream()
                                .skip(1)
                                .mapToLong(kilobytes -> kilobytes * KILOBYTE)
                                .toArray());
    }

    /** Gives the kilobytes of memory that the machine has. */
    @Needs(services = ProcessService.class)
    public static boolean getPhysicallyInstalledSystemMemory(ScriptContext context, Buffer kilobytes) {
        return kilobytes.setLongs(
                context.service(ProcessService.class).memoryOfMachine().get(1));
    }

    /** Fills an OSVERSIONINFO. */
    @Support(level = PARTIAL, on = LINUX, lacks = FOLLOWED)
    public static boolean getVersionEx(Text version) {
        int plain = 20 + 128 * version.unit();
        version.plus(Integer.BYTES).setInts(10, 0, BUILD, 2, 0);
        // The last fields say that it is a workstation.
        return version.getInt(0) <= plain || version.plus(plain).setInts(0, 0x1_0100);
    }

    /** Is as GetVersionExW, but returns 0. */
    @Dll.Function("ntdll!RtlGetVersion")
    @Support(level = PARTIAL, on = LINUX, lacks = FOLLOWED)
    public static void rtlGetVersion(Buffer version) {
        version.plus(Integer.BYTES).setInts(10, 0, BUILD, 2, 0);
    }

    /** Returns the build, and the minor and the major version, in one number. */
    @Support(level = PARTIAL, on = LINUX, lacks = FOLLOWED)
    public static int getVersion() {
        return BUILD << Short.SIZE | 10;
    }

    /** Writes a line for a debugger. Here that is the standard errors, if TAPPET_DEBUG_STRINGS is set. */
    public static void outputDebugString(ScriptContext context, String text) throws IOException {
        if (context.environmentVariable("TAPPET_DEBUG_STRINGS") != null) {
            context.err().write((text.stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8));
            context.err().flush();
        }
    }

    /** Sounds a tone, as the built-in Beep does. */
    @Needs("Beep")
    public static boolean beep(ScriptContext context, int frequency, int milliseconds) {
        return Values.toBoolean(context.call("Beep", frequency, milliseconds));
    }

    /** Reads a value of an INI file, as IniRead does. */
    @Needs("IniRead")
    @Support(level = PARTIAL, on = LINUX, lacks = "It lists no sections or keys.")
    public static int getPrivateProfileString(
            ScriptContext context,
            @Nullable String section,
            @Nullable String key,
            String fallback,
            Text value,
            int room,
            String file) {
        if (section == null || key == null) {
            throw DllError.unsupported("a list of sections or keys");
        }
        return value.put(Values.toText(context.call("IniRead", file, section, key, fallback)), room);
    }

    /** Writes or removes a value or a section of an INI file, as IniWrite and IniDelete do. */
    @Needs({"IniWrite", "IniDelete"})
    public static boolean writePrivateProfileString(
            ScriptContext context, String section, @Nullable String key, @Nullable String value, String file) {
        if (key == null) {
            return Values.toBoolean(context.call("IniDelete", file, section));
        }
        return Values.toBoolean(
                value == null
                        ? context.call("IniDelete", file, section, key)
                        : context.call("IniWrite", file, section, key, value));
    }

    /** Copies a text if it fits, and gives its length or else the room that it needs. */
    static boolean sized(String text, Buffer into, Buffer room, int tooSmall, int countedTerminator) {
        boolean fits = text.length() < room.getInt(0);
        room.setInts(text.length() + (fits ? countedTerminator : 1));
        DllError.check(fits, tooSmall);
        into.put(text);
        return true;
    }
}
