package dev.tappet.plugin.shell;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.host.HostService.Folder;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.Map;

/** {@code Shell.Application}. */
final class Shell extends AutomationObject {
    static final int NOT_IMPLEMENTED = 0x80004001;

    /** By Windows's number for each. */
    private static final Map<Integer, Folder> SPECIAL = Map.ofEntries(
            Map.entry(0, Folder.DESKTOP),
            Map.entry(2, Folder.PROGRAMS),
            Map.entry(5, Folder.DOCUMENTS),
            Map.entry(6, Folder.FAVORITES),
            Map.entry(7, Folder.STARTUP),
            Map.entry(11, Folder.START_MENU),
            Map.entry(16, Folder.DESKTOP),
            Map.entry(22, Folder.COMMON_START_MENU),
            Map.entry(23, Folder.COMMON_PROGRAMS),
            Map.entry(24, Folder.COMMON_STARTUP),
            Map.entry(25, Folder.COMMON_DESKTOP),
            Map.entry(26, Folder.SETTINGS),
            Map.entry(28, Folder.DATA),
            Map.entry(35, Folder.COMMON_DATA),
            Map.entry(36, Folder.SYSTEM),
            Map.entry(37, Folder.SYSTEM_PROGRAMS),
            Map.entry(38, Folder.PROGRAM_FILES),
            Map.entry(40, Folder.HOME),
            Map.entry(43, Folder.COMMON_FILES),
            Map.entry(46, Folder.COMMON_DOCUMENTS));

    Shell() {
        super("IShellDispatch6");
    }

    @Override
    public String progId() {
        return "Shell.Application";
    }

    @Override
    protected Object read(Invocation call) {
        ScriptContext context = call.context();
        switch (call.name()) {
            case "application", "parent" -> {
                return this;
            }
            case "namespace" -> {
                return ShellFolder.of(Place.find(context, pathOf(call, 0)));
            }
            case "browseforfolder" -> {
                Object chosen = context.call("FileSelectFolder", call.text(1), call.has(3) ? pathOf(call, 3) : "");
                return ShellFolder.of(Place.find(context, Values.toText(chosen)));
            }
            case "windows" -> {
                // They are those of Explorer and Internet Explorer, of which none runs here.
                return new FolderItems(new ArrayList<>());
            }
            case "open", "explore" -> context.call("ShellExecute", pathOf(call, 0));
            case "shellexecute" ->
                context.call(
                        "ShellExecute",
                        call.text(0),
                        call.argument(1, ""),
                        call.argument(2, ""),
                        call.argument(3, ""),
                        call.argument(4, 1));
            case "minimizeall" -> context.call("WinMinimizeAll");
            case "undominimizeall" -> context.call("WinMinimizeAllUndo");
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private static String pathOf(Invocation call, int index) {
        Object given = call.argument(index);
        if (given instanceof Number number) {
            Folder folder = SPECIAL.get(number.intValue());
            return folder == null
                    ? ""
                    : call.context().service(HostService.class).folder(call.context(), folder);
        }
        return given instanceof FolderItem item ? item.place().toString() : Values.toText(given);
    }
}
