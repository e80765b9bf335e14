package dev.tappet.api.host;

import dev.tappet.api.ScriptContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Where a system keeps things, and what it says of its user. The answers follow the run's environment. */
@ConsumerType
public interface HostService {
    /** Windows's special folders. Another system gives its nearest equivalents. */
    enum Folder {
        HOME,
        HOME_DRIVE,
        HOME_WITHOUT_DRIVE,
        SETTINGS,
        DATA,
        DESKTOP,
        DOCUMENTS,
        FAVORITES,
        START_MENU,
        PROGRAMS,
        STARTUP,
        COMMON_DATA,
        COMMON_DESKTOP,
        COMMON_DOCUMENTS,
        COMMON_START_MENU,
        COMMON_PROGRAMS,
        COMMON_STARTUP,
        PROGRAM_FILES,
        COMMON_FILES,
        SYSTEM,
        SYSTEM_PROGRAMS,
        /** A trash that is laid out as freedesktop.org specifies. */
        TRASH
    }

    /** What Windows tells of a machine in its registry. */
    enum Fact {
        SYSTEM_NAME,
        SYSTEM_VERSION,
        MACHINE_ID,
        PROCESSOR_NAME,
        PROCESSOR_VENDOR,
        PROCESSOR_MHZ,
        MANUFACTURER,
        MODEL,
        BOARD_MANUFACTURER,
        BOARD_MODEL,
        BIOS_VENDOR,
        BIOS_VERSION,
        BIOS_DATE
    }

    /** One line of {@code tappet doctor}. If it does not work, the text says how to mend it. */
    record Finding(String subject, boolean works, String text) {}

    /** The folder's path, or the empty text if the system has no such thing. */
    String folder(ScriptContext context, Folder folder);

    /** The empty text if the system does not tell, or has a registry to ask. */
    default String fact(Fact fact) {
        return "";
    }

    /** The command interpreter. */
    String shell(ScriptContext context);

    /** It asks no name server. */
    String computerName(ScriptContext context);

    boolean isAdministrator(ScriptContext context);

    /** The computer's IPv4 addresses but the loopback ones, or empty to leave the search to Java. */
    default Optional<List<String>> addresses() {
        return Optional.empty();
    }

    /** Whether it is worth asking the desktop's services, which take longer to start than this one. */
    boolean mayHaveDesktop(ScriptContext context);

    /** The program that opens a document or an address with the user's application for it, if there is one. */
    default Optional<String> opener() {
        return Optional.empty();
    }

    /** Looks for what Tappet needs on this system alone. */
    default List<Finding> diagnose(Map<String, String> environment) {
        return List.of();
    }

    /** An environment variable of the run, or {@code fallback} if it is unset or empty. */
    static String variable(ScriptContext context, String name, String fallback) {
        String value = context.environmentVariable(name);
        return value == null || value.isEmpty() ? fallback : value;
    }
}
