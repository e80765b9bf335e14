package dev.tappet.plugin.system;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.host.HostService.Folder;
import org.osgi.service.component.annotations.Component;

/** Windows's special folders, and their nearest XDG equivalents elsewhere. */
@Needs(services = HostService.class)
@Component(service = FunctionLibrary.class)
public final class FolderMacros implements FunctionLibrary {

    @Macro(name = "UserProfileDir", doc = "The user's home folder.")
    public String profile(ScriptContext context) {
        return folder(context, Folder.HOME);
    }

    @Macro(name = "HomeDrive", doc = "The drive of the home folder. Empty on Linux.")
    public String homeDrive(ScriptContext context) {
        return folder(context, Folder.HOME_DRIVE);
    }

    @Macro(name = "HomePath", doc = "The home folder without its drive.")
    public String homePath(ScriptContext context) {
        return folder(context, Folder.HOME_WITHOUT_DRIVE);
    }

    @Macro(name = "AppDataDir", doc = "The user's folder for settings. On Linux, $XDG_CONFIG_HOME or ~/.config.")
    public String settings(ScriptContext context) {
        return folder(context, Folder.SETTINGS);
    }

    @Macro(name = "LocalAppDataDir", doc = "The user's folder for data. On Linux, $XDG_DATA_HOME or ~/.local/share.")
    public String data(ScriptContext context) {
        return folder(context, Folder.DATA);
    }

    @Macro(name = "DesktopDir", doc = "The user's desktop folder.")
    public String desktop(ScriptContext context) {
        return folder(context, Folder.DESKTOP);
    }

    @Macro(name = "MyDocumentsDir", doc = "The user's documents folder.")
    public String documents(ScriptContext context) {
        return folder(context, Folder.DOCUMENTS);
    }

    @Macro(
            name = "FavoritesDir",
            aliases = "FavoritesCommonDir",
            doc = "The user's folder of favourites. On Linux, ~/Favorites.")
    public String favorites(ScriptContext context) {
        return folder(context, Folder.FAVORITES);
    }

    @Macro(name = "StartMenuDir", doc = "The user's start menu. On Linux, applications in @LocalAppDataDir.")
    public String startMenu(ScriptContext context) {
        return folder(context, Folder.START_MENU);
    }

    @Macro(name = "ProgramsDir", doc = "The programs in the user's start menu. On Linux, the same as @StartMenuDir.")
    public String programs(ScriptContext context) {
        return folder(context, Folder.PROGRAMS);
    }

    @Macro(
            name = "StartupDir",
            doc = "The shortcuts that run when the user logs in. On Linux, autostart in @AppDataDir.")
    public String startup(ScriptContext context) {
        return folder(context, Folder.STARTUP);
    }

    @Macro(name = "AppDataCommonDir", doc = "The folder for all users' data. On Linux, /usr/local/share.")
    public String commonData(ScriptContext context) {
        return folder(context, Folder.COMMON_DATA);
    }

    @Macro(name = "DesktopCommonDir", doc = "The desktop folder of all users. On Linux, the same as @DesktopDir.")
    public String commonDesktop(ScriptContext context) {
        return folder(context, Folder.COMMON_DESKTOP);
    }

    @Macro(name = "DocumentsCommonDir", doc = "The documents that users share. On Linux, the user's public folder.")
    public String commonDocuments(ScriptContext context) {
        return folder(context, Folder.COMMON_DOCUMENTS);
    }

    @Macro(name = "StartMenuCommonDir", doc = "The start menu of all users. On Linux, /usr/local/share/applications.")
    public String commonStartMenu(ScriptContext context) {
        return folder(context, Folder.COMMON_START_MENU);
    }

    @Macro(name = "ProgramsCommonDir", doc = "The programs in all users' start menu. On Linux, @StartMenuCommonDir.")
    public String commonPrograms(ScriptContext context) {
        return folder(context, Folder.COMMON_PROGRAMS);
    }

    @Macro(name = "StartupCommonDir", doc = "The shortcuts that run at any login. On Linux, /etc/xdg/autostart.")
    public String commonStartup(ScriptContext context) {
        return folder(context, Folder.COMMON_STARTUP);
    }

    @Macro(name = "ProgramFilesDir", doc = "The folder of installed applications. On Linux, /opt.")
    public String programFiles(ScriptContext context) {
        return folder(context, Folder.PROGRAM_FILES);
    }

    @Macro(name = "CommonFilesDir", doc = "The folder of files that applications share. On Linux, /usr/share.")
    public String commonFiles(ScriptContext context) {
        return folder(context, Folder.COMMON_FILES);
    }

    @Macro(name = "WindowsDir", doc = "The operating system's folder. On Linux, /usr.")
    public String system(ScriptContext context) {
        return folder(context, Folder.SYSTEM);
    }

    @Macro(name = "SystemDir", doc = "The folder of the system's programs. On Linux, /usr/bin.")
    public String systemPrograms(ScriptContext context) {
        return folder(context, Folder.SYSTEM_PROGRAMS);
    }

    @Macro(name = "ComSpec", doc = "The command interpreter. On Linux, /bin/sh.")
    public String shell(ScriptContext context) {
        return context.service(HostService.class).shell(context);
    }

    private static String folder(ScriptContext context, Folder folder) {
        return context.service(HostService.class).folder(context, folder);
    }
}
