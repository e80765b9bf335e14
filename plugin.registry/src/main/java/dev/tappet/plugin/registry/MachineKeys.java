package dev.tappet.plugin.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.host.HostService.Fact;
import dev.tappet.api.host.HostService.Folder;
import dev.tappet.api.text.Ansi;
import dev.tappet.api.value.Values;
import java.text.DecimalFormatSymbols;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.Consumer;

/** The keys that every Windows has, and the values in them that have a true answer on this machine. */
final class MachineKeys {
    private static final String MACHINE = "HKEY_LOCAL_MACHINE\\";
    private static final String USER = "HKEY_CURRENT_USER\\";
    private static final String WINDOWS = "SOFTWARE\\Microsoft\\Windows\\CurrentVersion";
    private static final String USER_WINDOWS = USER + "Software\\Microsoft\\Windows\\CurrentVersion";
    private static final String CONTROL = MACHINE + "SYSTEM\\CurrentControlSet\\Control\\";
    private static final String HARDWARE = MACHINE + "HARDWARE\\DESCRIPTION\\System\\";

    static final String PROFILE = MACHINE + "SYSTEM\\CurrentControlSet\\Hardware Profiles\\Current";

    /** What fills each key, by its folded name. */
    private static final Map<String, Consumer<MachineKeys>> FILLERS = new HashMap<>();

    private static final Node KEYS = new Node("");

    static {
        for (String key : List.of(
                MACHINE + "SOFTWARE\\Classes",
                MACHINE + "SOFTWARE\\WOW6432Node",
                MACHINE + WINDOWS + "\\Run",
                MACHINE + WINDOWS + "\\Uninstall",
                PROFILE,
                USER + "Environment",
                USER + "Software\\Classes",
                USER_WINDOWS + "\\Run",
                "HKEY_USERS\\.DEFAULT")) {
            declare(key, values -> {});
        }
        declare(MACHINE + "SOFTWARE\\Microsoft\\Windows NT\\CurrentVersion", MachineKeys::system);
        declare(MACHINE + "SOFTWARE\\Microsoft\\Cryptography", MachineKeys::identity);
        declare(MACHINE + WINDOWS, MachineKeys::programFolders);
        declare(MACHINE + WINDOWS + "\\Explorer\\Shell Folders", MachineKeys::commonFolders);
        declare(USER_WINDOWS + "\\Explorer\\Shell Folders", MachineKeys::userFolders);
        declare(USER_WINDOWS + "\\Explorer\\User Shell Folders", MachineKeys::userFolders);
        declare(USER + "Control Panel\\International", MachineKeys::region);
        declare(USER + "Volatile Environment", MachineKeys::user);
        declare(CONTROL + "ComputerName\\ComputerName", values -> values.name("ComputerName"));
        declare(CONTROL + "ComputerName\\ActiveComputerName", values -> values.name("ComputerName"));
        declare(MACHINE + "SYSTEM\\CurrentControlSet\\Services\\Tcpip\\Parameters", values -> values.name("Hostname"));
        declare(CONTROL + "Session Manager\\Environment", MachineKeys::environment);
        declare(CONTROL + "TimeZoneInformation", MachineKeys::timeZone);
        declare(CONTROL + "Nls\\CodePage", MachineKeys::codePage);
        declare(HARDWARE + "BIOS", MachineKeys::firmware);
        for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
            declare(HARDWARE + "CentralProcessor\\" + i, MachineKeys::processor);
        }
    }

    private final ScriptContext context;
    private final HostService host;
    private final Node values = new Node("");

    private MachineKeys(ScriptContext context, HostService host) {
        this.context = context;
        this.host = host;
    }

    static boolean has(String key) {
        return KEYS.find(key) != null;
    }

    static List<String> keysIn(String key) {
        Node found = KEYS.find(key);
        return found == null ? List.of() : found.keyNames();
    }

    /** A key's values as they are now. What this system does not tell is absent. */
    static Node at(ScriptContext context, String key) {
        Consumer<MachineKeys> filler = FILLERS.get(Node.folded(key));
        HostService host = filler == null ? null : context.findService(HostService.class);
        if (filler == null || host == null) {
            return new Node("");
        }
        MachineKeys filled = new MachineKeys(context, host);
        filler.accept(filled);
        return filled.values;
    }

    static boolean isThisComputer(ScriptContext context, String name) {
        HostService host = context.findService(HostService.class);
        return name.matches("(?i)\\.|localhost|127\\.0\\.0\\.1")
                || (host != null && name.equalsIgnoreCase(host.computerName(context)));
    }

    private static void declare(String key, Consumer<MachineKeys> filler) {
        KEYS.apply(Change.createKey(key), 0);
        FILLERS.put(Node.folded(key), filler);
    }

    private void system() {
        fact("ProductName", Fact.SYSTEM_NAME);
        fact("DisplayVersion", Fact.SYSTEM_VERSION);
        text("BuildLab", System.getProperty("os.version"));
    }

    /** A hash, since the system's own id is not to be sent anywhere, and scripts do send this one. */
    private void identity() {
        String id = host.fact(Fact.MACHINE_ID);
        text("MachineGuid", id.isEmpty() ? "" : UUID.nameUUIDFromBytes(("tappet" + id).getBytes(UTF_8)));
    }

    private void programFolders() {
        folder("ProgramFilesDir", Folder.PROGRAM_FILES);
        folder("CommonFilesDir", Folder.COMMON_FILES);
    }

    private void commonFolders() {
        folder("Common AppData", Folder.COMMON_DATA);
        folder("Common Desktop", Folder.COMMON_DESKTOP);
        folder("Common Documents", Folder.COMMON_DOCUMENTS);
        folder("Common Programs", Folder.COMMON_PROGRAMS);
        folder("Common Start Menu", Folder.COMMON_START_MENU);
        folder("Common Startup", Folder.COMMON_STARTUP);
    }

    private void userFolders() {
        folder("AppData", Folder.SETTINGS);
        folder("Desktop", Folder.DESKTOP);
        folder("Favorites", Folder.FAVORITES);
        folder("Local AppData", Folder.DATA);
        folder("Personal", Folder.DOCUMENTS);
        folder("Programs", Folder.PROGRAMS);
        folder("Start Menu", Folder.START_MENU);
        folder("Startup", Folder.STARTUP);
    }

    private void region() {
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        text("LocaleName", locale.toLanguageTag());
        text("sCountry", locale.getDisplayCountry());
        text("sDecimal", symbols.getDecimalSeparator());
        text("sThousand", symbols.getGroupingSeparator());
        text("sList", symbols.getDecimalSeparator() == ',' ? ";" : ",");
        text(
                "sShortDate",
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale)
                        .replaceFirst("y+", "yyyy"));
    }

    private void user() {
        text("USERNAME", System.getProperty("user.name"));
        folder("USERPROFILE", Folder.HOME);
        folder("APPDATA", Folder.SETTINGS);
        folder("LOCALAPPDATA", Folder.DATA);
    }

    private void name(String value) {
        text(value, host.computerName(context));
    }

    private void environment() {
        String architecture = System.getProperty("os.arch");
        text("ComSpec", host.shell(context));
        text("NUMBER_OF_PROCESSORS", Runtime.getRuntime().availableProcessors());
        text("Path", HostService.variable(context, "PATH", ""));
        text("PROCESSOR_ARCHITECTURE", architecture.equals("aarch64") ? "ARM64" : Node.folded(architecture));
    }

    private void timeZone() {
        TimeZone zone = TimeZone.getDefault();
        number("ActiveTimeBias", -zone.getOffset(System.currentTimeMillis()) / 60_000);
        number("Bias", -zone.getRawOffset() / 60_000);
        number("DaylightBias", -zone.getDSTSavings() / 60_000);
        text("DaylightName", zone.getDisplayName(true, TimeZone.LONG));
        number("StandardBias", 0);
        text("StandardName", zone.getDisplayName(false, TimeZone.LONG));
        text("TimeZoneKeyName", zone.getID());
    }

    private void codePage() {
        String name = Ansi.charset().name();
        text("ACP", name.startsWith("windows-") ? name.substring("windows-".length()) : "");
    }

    private void firmware() {
        fact("BaseBoardManufacturer", Fact.BOARD_MANUFACTURER);
        fact("BaseBoardProduct", Fact.BOARD_MODEL);
        fact("BIOSReleaseDate", Fact.BIOS_DATE);
        fact("BIOSVendor", Fact.BIOS_VENDOR);
        fact("BIOSVersion", Fact.BIOS_VERSION);
        fact("SystemManufacturer", Fact.MANUFACTURER);
        fact("SystemProductName", Fact.MODEL);
    }

    private void processor() {
        fact("ProcessorNameString", Fact.PROCESSOR_NAME);
        fact("VendorIdentifier", Fact.PROCESSOR_VENDOR);
        String speed = host.fact(Fact.PROCESSOR_MHZ);
        if (!speed.isEmpty()) {
            number("~MHz", Values.toInt(speed));
        }
    }

    private void fact(String name, Fact fact) {
        text(name, host.fact(fact));
    }

    private void folder(String name, Folder folder) {
        text(name, host.folder(context, folder));
    }

    private void text(String name, Object text) {
        if (!text.toString().isEmpty()) {
            values.apply(Change.setValue("", name, StoredValues.text(StoredValues.SZ, text.toString())), 0);
        }
    }

    private void number(String name, int number) {
        values.apply(Change.setValue("", name, StoredValues.dword(number)), 0);
    }
}
