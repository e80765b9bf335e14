package dev.tappet.platform.posix;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Windows's special folders as their nearest XDG equivalents. */
@Component
public final class PosixHost implements HostService {
    private static final boolean LINUX = System.getProperty("os.name").equals("Linux");
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    static final String OPENER = "xdg-open";

    @Override
    public String folder(ScriptContext context, Folder folder) {
        return switch (folder) {
            case HOME, HOME_WITHOUT_DRIVE -> UserDirectories.home(context);
            case HOME_DRIVE -> "";
            case SETTINGS -> UserDirectories.config(context);
            case DATA -> UserDirectories.data(context);
            case DESKTOP, COMMON_DESKTOP -> UserDirectories.named(context, "XDG_DESKTOP_DIR", "Desktop");
            case DOCUMENTS -> UserDirectories.named(context, "XDG_DOCUMENTS_DIR", "Documents");
            case FAVORITES -> UserDirectories.home(context) + "/Favorites";
            case START_MENU, PROGRAMS -> UserDirectories.data(context) + "/applications";
            case STARTUP -> UserDirectories.config(context) + "/autostart";
            case COMMON_DATA -> "/usr/local/share";
            case COMMON_DOCUMENTS -> UserDirectories.named(context, "XDG_PUBLICSHARE_DIR", "Public");
            case COMMON_START_MENU, COMMON_PROGRAMS -> "/usr/local/share/applications";
            case COMMON_STARTUP -> "/etc/xdg/autostart";
            case PROGRAM_FILES -> "/opt";
            case COMMON_FILES -> "/usr/share";
            case SYSTEM -> "/usr";
            case SYSTEM_PROGRAMS -> "/usr/bin";
            case TRASH -> MAC ? "" : UserDirectories.trash(context);
        };
    }

    @Override
    public String fact(Fact fact) {
        return switch (fact) {
            case SYSTEM_NAME -> firstMatch("/etc/os-release", "PRETTY_NAME=\"?([^\"\\n]*)");
            case SYSTEM_VERSION -> firstMatch("/etc/os-release", "VERSION_ID=\"?([^\"\\n]*)");
            case MACHINE_ID -> firstMatch("/etc/machine-id", "(\\p{XDigit}{32})");
            case PROCESSOR_NAME -> firstMatch("/proc/cpuinfo", "model name\\s*: (.*)");
            case PROCESSOR_VENDOR -> firstMatch("/proc/cpuinfo", "vendor_id\\s*: (.*)");
            case PROCESSOR_MHZ -> firstMatch("/proc/cpuinfo", "cpu MHz\\s*: (\\d+)");
            case MANUFACTURER -> firmware("sys_vendor");
            case MODEL -> firmware("product_name");
            case BOARD_MANUFACTURER -> firmware("board_vendor");
            case BOARD_MODEL -> firmware("board_name");
            case BIOS_VENDOR -> firmware("bios_vendor");
            case BIOS_VERSION -> firmware("bios_version");
            case BIOS_DATE -> firmware("bios_date");
        };
    }

    @Override
    public String shell(ScriptContext context) {
        return "/bin/sh";
    }

    @Override
    public String computerName(ScriptContext context) {
        String name = ProcessTable.read("sys/kernel/hostname").strip();
        // Java's own way to the name looks it up in DNS.
        return name.isEmpty() ? HostService.variable(context, "HOSTNAME", "localhost") : name;
    }

    @Override
    public boolean isAdministrator(ScriptContext context) {
        return System.getProperty("user.name").equals("root");
    }

    @Override
    public boolean mayHaveDesktop(ScriptContext context) {
        return MAC
                || context.environmentVariable("DISPLAY") != null
                || context.environmentVariable("WAYLAND_DISPLAY") != null;
    }

    @Override
    public Optional<String> opener() {
        return Optional.of(OPENER);
    }

    @Override
    public List<Finding> diagnose(Map<String, String> environment) {
        if (!LINUX) {
            return List.of();
        }
        boolean hasAwt = Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"));
        return List.of(
                new Finding(
                        "Spy window",
                        hasAwt,
                        hasAwt
                                ? "this Java can show windows"
                                : "this Java is headless; install one that is not, such as default-jre"),
                programs(environment, "Documents", "install xdg-utils", OPENER),
                programs(environment, "Text search", "install tesseract-ocr", "tesseract"),
                programs(
                        environment,
                        "Virtual display",
                        "install xvfb, xauth, openbox, dbus and at-spi2-core",
                        "Xvfb",
                        "xauth",
                        "openbox",
                        "dbus-daemon"));
    }

    private static String firmware(String name) {
        return firstMatch("/sys/class/dmi/id/" + name, "(.*)");
    }

    private static String firstMatch(String file, String lineStart) {
        try {
            Matcher found = Pattern.compile("(?m)^" + lineStart).matcher(Files.readString(Path.of(file)));
            return found.find() ? found.group(1).strip() : "";
        } catch (IOException e) {
            return "";
        }
    }

    private static Finding programs(Map<String, String> environment, String subject, String remedy, String... names) {
        List<String> folders = List.of(environment.getOrDefault("PATH", "").split(":", -1));
        List<String> missing = Stream.of(names)
                .filter(name -> folders.stream().noneMatch(folder -> new File(folder, name).canExecute()))
                .toList();
        return new Finding(
                subject,
                missing.isEmpty(),
                missing.isEmpty()
                        ? "found " + String.join(", ", names)
                        : "cannot find " + String.join(", ", missing) + "; " + remedy);
    }
}
