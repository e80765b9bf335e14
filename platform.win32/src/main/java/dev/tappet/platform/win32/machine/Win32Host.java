package dev.tappet.platform.win32.machine;

import static dev.tappet.api.host.HostService.variable;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.system.SystemException;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Struct;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The special folders. Only those that a user or a policy can move are asked of the shell, which loads native code. */
@Component
public final class Win32Host implements HostService {
    private static final int MOST_ADDRESSES = 4096;
    private static final String START_MENU = "\\Microsoft\\Windows\\Start Menu";

    @Override
    public String folder(ScriptContext context, Folder folder) {
        String home = variable(context, "USERPROFILE", System.getProperty("user.home"));
        String everyone = variable(context, "PUBLIC", "C:\\Users\\Public");
        return switch (folder) {
            case HOME -> home;
            case HOME_DRIVE -> variable(context, "HOMEDRIVE", "");
            case HOME_WITHOUT_DRIVE -> variable(context, "HOMEPATH", "");
            case SETTINGS -> variable(context, "APPDATA", home + "\\AppData\\Roaming");
            case DATA -> variable(context, "LOCALAPPDATA", home + "\\AppData\\Local");
            case DESKTOP -> known("Desktop", () -> home + "\\Desktop");
            case DOCUMENTS -> known("Documents", () -> home + "\\Documents");
            case FAVORITES -> known("Favorites", () -> home + "\\Favorites");
            case START_MENU -> known("StartMenu", () -> folder(context, Folder.SETTINGS) + START_MENU);
            case PROGRAMS -> known("Programs", () -> folder(context, Folder.START_MENU) + "\\Programs");
            case STARTUP -> known("Startup", () -> folder(context, Folder.PROGRAMS) + "\\Startup");
            case COMMON_DATA -> variable(context, "ProgramData", "C:\\ProgramData");
            case COMMON_DESKTOP -> known("PublicDesktop", () -> everyone + "\\Desktop");
            case COMMON_DOCUMENTS -> known("PublicDocuments", () -> everyone + "\\Documents");
            case COMMON_START_MENU -> folder(context, Folder.COMMON_DATA) + START_MENU;
            case COMMON_PROGRAMS -> folder(context, Folder.COMMON_START_MENU) + "\\Programs";
            case COMMON_STARTUP -> folder(context, Folder.COMMON_PROGRAMS) + "\\Startup";
            case PROGRAM_FILES -> variable(context, "ProgramFiles", "C:\\Program Files");
            case COMMON_FILES -> folder(context, Folder.PROGRAM_FILES) + "\\Common Files";
            case SYSTEM -> variable(context, "SystemRoot", "C:\\Windows");
            case SYSTEM_PROGRAMS -> folder(context, Folder.SYSTEM) + "\\System32";
            case TRASH -> "";
        };
    }

    @Override
    public String shell(ScriptContext context) {
        return variable(context, "ComSpec", folder(context, Folder.SYSTEM_PROGRAMS) + "\\cmd.exe");
    }

    @Override
    public String computerName(ScriptContext context) {
        return variable(context, "COMPUTERNAME", "");
    }

    @Override
    public boolean isAdministrator(ScriptContext context) {
        return Dlls.Shell.DLL.isUserAnAdmin();
    }

    /** Java's own search takes long with many adapters, and crashes under Wine 8. */
    @Override
    public Optional<List<String>> addresses() {
        Struct row = Struct.MIB_IPADDRROW;
        byte[] table = new byte[Integer.BYTES + MOST_ADDRESSES * row.size()];
        boolean isRead = Dlls.Internet.DLL.getIpAddrTable(table, new int[] {table.length}, false) == 0;
        return Optional.of(IntStream.range(
                        0,
                        isRead
                                ? ByteBuffer.wrap(table)
                                        .order(ByteOrder.LITTLE_ENDIAN)
                                        .getInt()
                                : 0)
                .mapToLong(i -> row.in(table, Integer.BYTES + i * row.size()).get("dwAddr"))
                .mapToObj(a -> (a & 0xFF) + "." + (a >> 8 & 0xFF) + "." + (a >> 16 & 0xFF) + "." + (a >> 24))
                .filter(address -> !address.startsWith("127.") && !address.startsWith("0."))
                .toList());
    }

    @Override
    public boolean mayHaveDesktop(ScriptContext context) {
        return true;
    }

    private static String known(String name, Supplier<String> usual) {
        try {
            return new Win32Shell().knownFolder(name);
        } catch (SystemException e) {
            return usual.get();
        }
    }
}
