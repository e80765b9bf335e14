package dev.tappet.plugin.shell;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.Support;
import dev.tappet.api.host.HostService;
import dev.tappet.api.object.AutomationObject;
import org.osgi.service.component.annotations.Component;

/** The classes of Windows's shell and of its script host. */
@Component(service = FunctionLibrary.class)
@Needs(services = HostService.class)
public final class ShellClasses implements FunctionLibrary {
    @ObjectClass(name = "Shell.Application", aliases = "Shell.Application.1", doc = """
            Folders and zip files. NameSpace(path) gives a folder with Items, ParseName, CopyHere, MoveHere, NewFolder \
            and GetDetailsOf. An item has Name, Path, Size, ModifyDate, Type, IsFolder, GetFolder and InvokeVerb. Other \
            members: ShellExecute, Open, Explore, BrowseForFolder, MinimizeAll, UndoMinimizeAll and Windows.""")
    @Needs(optional = {"ShellExecute", "FileSelectFolder", "FileRecycle", "WinMinimizeAll", "WinMinimizeAllUndo"})
    @Support(
            level = PARTIAL,
            lacks = "It shows no dialog when copying, lists no windows, and has no details of media files.")
    public AutomationObject shell() {
        return new Shell();
    }

    @ObjectClass(name = "WScript.Network", aliases = "WScript.Network.1", doc = """
            Names on the network. Members: ComputerName, UserName, UserDomain, EnumNetworkDrives and \
            EnumPrinterConnections.""")
    @Support(level = PARTIAL, lacks = "It cannot map drives, or add printers or choose one.")
    public AutomationObject network() {
        return new Network();
    }
}
