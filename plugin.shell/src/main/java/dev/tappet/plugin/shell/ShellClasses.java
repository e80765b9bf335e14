package dev.tappet.plugin.shell;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ObjectClass;
import dev.tappet.api.Support;
import dev.tappet.api.host.HostService;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.system.SpeechService;
import org.osgi.service.component.annotations.Component;

/** The classes of Windows's shell, its script host and its speech. */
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

    @ObjectClass(name = "SAPI.SpVoice", doc = """
            Speaks text, with the program espeak-ng. Members: Speak(text, flags), Rate, Volume, Voice, GetVoices, \
            WaitUntilDone, Status and AudioOutputStream. The flag 1 returns at once, and 2 ends what is being said.""")
    @Needs(services = SpeechService.class, optional = "FileRead")
    @Support(level = PARTIAL, lacks = "XML tags in the text have no effect, and there are no events.")
    public AutomationObject voice() {
        return new Speaker();
    }

    @ObjectClass(name = "SAPI.SpFileStream", doc = """
            A WAV file for the AudioOutputStream of SAPI.SpVoice. Members: Open(path, 3) and Close.""")
    @Support(level = PARTIAL, lacks = "It only writes, in the voice's own format.")
    public AutomationObject soundFile() {
        return new SoundFile();
    }
}
