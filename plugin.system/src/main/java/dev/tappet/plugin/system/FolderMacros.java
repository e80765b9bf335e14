package dev.tappet.plugin.system;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.ScriptContext;
import org.osgi.service.component.annotations.Component;

/** Windows's special folders, and their nearest XDG equivalents elsewhere. */
@Component(service = FunctionLibrary.class)
public final class FolderMacros implements FunctionLibrary {
    private static final String START_MENU = "\\Microsoft\\Windows\\Start Menu";
    private static final String PROGRAMS = "\\Programs";
    private static final String STARTUP = "\\Startup";

    @Macro(name = "UserProfileDir", doc = "The user's home folder.")
    public String profile(ScriptContext context) {
        return Host.home(context);
    }

    @Macro(name = "HomeDrive", doc = "The drive of the home folder. Empty on Linux.")
    public String homeDrive(ScriptContext context) {
        return Host.WINDOWS ? Host.variable(context, "HOMEDRIVE", "") : "";
    }

    @Macro(name = "HomePath", doc = "The home folder without its drive.")
    public String homePath(ScriptContext context) {
        return Host.WINDOWS ? Host.variable(context, "HOMEPATH", "") : Host.home(context);
    }

    @Macro(name = "HomeShare", doc = "The network share that holds the home folder, if any.")
    public String homeShare(ScriptContext context) {
        return Host.variable(context, "HOMESHARE", "");
    }

    @Macro(name = "TempDir", doc = "The folder for temporary files. On Linux, $TMPDIR or /tmp.")
    public String temporary(ScriptContext context) {
        return UserDirectories.withoutFinalSlash(
                Host.variable(context, Host.WINDOWS ? "TMP" : "TMPDIR", System.getProperty("java.io.tmpdir")));
    }

    @Macro(name = "AppDataDir", doc = "The user's folder for settings. On Linux, $XDG_CONFIG_HOME or ~/.config.")
    public String settings(ScriptContext context) {
        return Host.WINDOWS
                ? Host.variable(context, "APPDATA", Host.home(context) + "\\AppData\\Roaming")
                : UserDirectories.config(context);
    }

    @Macro(name = "LocalAppDataDir", doc = "The user's folder for data. On Linux, $XDG_DATA_HOME or ~/.local/share.")
    public String data(ScriptContext context) {
        return Host.WINDOWS
                ? Host.variable(context, "LOCALAPPDATA", Host.home(context) + "\\AppData\\Local")
                : UserDirectories.data(context);
    }

    @Macro(name = "DesktopDir", doc = "The user's desktop folder.")
    public String desktop(ScriptContext context) {
        return Host.WINDOWS
                ? Host.knownFolder(context, "Desktop", Host.home(context) + "\\Desktop")
                : UserDirectories.named(context, "XDG_DESKTOP_DIR", "Desktop");
    }

    @Macro(name = "MyDocumentsDir", doc = "The user's documents folder.")
    public String documents(ScriptContext context) {
        return Host.WINDOWS
                ? Host.knownFolder(context, "Documents", Host.home(context) + "\\Documents")
                : UserDirectories.named(context, "XDG_DOCUMENTS_DIR", "Documents");
    }

    @Macro(
            name = "FavoritesDir",
            aliases = "FavoritesCommonDir",
            doc = "The user's folder of favourites. On Linux, ~/Favorites.")
    public String favorites(ScriptContext context) {
        return Host.WINDOWS
                ? Host.knownFolder(context, "Favorites", Host.home(context) + "\\Favorites")
                : Host.home(context) + "/Favorites";
    }

    @Macro(name = "StartMenuDir", doc = "The user's start menu. On Linux, applications in @LocalAppDataDir.")
    public String startMenu(ScriptContext context) {
        return Host.WINDOWS
                ? Host.knownFolder(context, "StartMenu", settings(context) + START_MENU)
                : data(context) + "/applications";
    }

    @Macro(name = "ProgramsDir", doc = "The programs in the user's start menu. On Linux, the same as @StartMenuDir.")
    public String programs(ScriptContext context) {
        return Host.WINDOWS ? Host.knownFolder(context, "Programs", startMenu(context) + PROGRAMS) : startMenu(context);
    }

    @Macro(
            name = "StartupDir",
            doc = "The shortcuts that run when the user logs in. On Linux, autostart in @AppDataDir.")
    public String startup(ScriptContext context) {
        return Host.WINDOWS
                ? Host.knownFolder(context, "Startup", programs(context) + STARTUP)
                : settings(context) + "/autostart";
    }

    @Macro(name = "AppDataCommonDir", doc = "The folder for all users' data. On Linux, /usr/local/share.")
    public String commonData(ScriptContext context) {
        return Host.WINDOWS ? Host.variable(context, "ProgramData", "C:\\ProgramData") : "/usr/local/share";
    }

    @Macro(name = "DesktopCommonDir", doc = "The desktop folder of all users. On Linux, the same as @DesktopDir.")
    public String commonDesktop(ScriptContext context) {
        return Host.WINDOWS
                ? Host.knownFolder(context, "PublicDesktop", publicFolder(context) + "\\Desktop")
                : desktop(context);
    }

    @Macro(name = "DocumentsCommonDir", doc = "The documents that users share. On Linux, the user's public folder.")
    public String commonDocuments(ScriptContext context) {
        return Host.WINDOWS
                ? Host.knownFolder(context, "PublicDocuments", publicFolder(context) + "\\Documents")
                : UserDirectories.named(context, "XDG_PUBLICSHARE_DIR", "Public");
    }

    @Macro(name = "StartMenuCommonDir", doc = "The start menu of all users. On Linux, /usr/local/share/applications.")
    public String commonStartMenu(ScriptContext context) {
        return commonData(context) + (Host.WINDOWS ? START_MENU : "/applications");
    }

    @Macro(name = "ProgramsCommonDir", doc = "The programs in all users' start menu. On Linux, @StartMenuCommonDir.")
    public String commonPrograms(ScriptContext context) {
        return Host.WINDOWS ? commonStartMenu(context) + PROGRAMS : commonStartMenu(context);
    }

    @Macro(name = "StartupCommonDir", doc = "The shortcuts that run at any login. On Linux, /etc/xdg/autostart.")
    public String commonStartup(ScriptContext context) {
        return Host.WINDOWS ? commonPrograms(context) + STARTUP : "/etc/xdg/autostart";
    }

    @Macro(name = "ProgramFilesDir", doc = "The folder of installed applications. On Linux, /opt.")
    public String programFiles(ScriptContext context) {
        return Host.WINDOWS ? Host.variable(context, "ProgramFiles", "C:\\Program Files") : "/opt";
    }

    @Macro(name = "CommonFilesDir", doc = "The folder of files that applications share. On Linux, /usr/share.")
    public String commonFiles(ScriptContext context) {
        return Host.WINDOWS ? programFiles(context) + "\\Common Files" : "/usr/share";
    }

    @Macro(name = "WindowsDir", doc = "The operating system's folder. On Linux, /usr.")
    public String system(ScriptContext context) {
        return Host.WINDOWS ? Host.variable(context, "SystemRoot", "C:\\Windows") : "/usr";
    }

    @Macro(name = "SystemDir", doc = "The folder of the system's programs. On Linux, /usr/bin.")
    public String systemPrograms(ScriptContext context) {
        return system(context) + (Host.WINDOWS ? "\\System32" : "/bin");
    }

    @Macro(name = "ComSpec", doc = "The command interpreter. On Linux, /bin/sh.")
    public String shell(ScriptContext context) {
        return Host.WINDOWS ? Host.variable(context, "ComSpec", systemPrograms(context) + "\\cmd.exe") : "/bin/sh";
    }

    private static String publicFolder(ScriptContext context) {
        return Host.variable(context, "PUBLIC", "C:\\Users\\Public");
    }
}
