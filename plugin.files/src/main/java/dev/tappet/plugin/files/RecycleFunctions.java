package dev.tappet.plugin.files;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.system.ShellService;
import dev.tappet.api.system.SystemException;
import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The recycle bin. */
@Needs(services = HostService.class)
@Component(service = FunctionLibrary.class)
public final class RecycleFunctions implements FunctionLibrary {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private @Nullable ShellService shell;

    @Builtin(name = "FileRecycle", doc = """
            Moves a file, a folder, or all that matches a pattern to the user's trash, from where a file manager can \
            restore it. Returns 1, or 0 if the file does not exist or cannot be moved.""")
    public int recycle(ScriptContext context, String pattern) {
        Places places = Places.of(context);
        try {
            List<Path> chosen = Places.endsInSeparator(pattern)
                    ? List.of(places.requireFolder(pattern))
                    : places.searchStrictly(pattern);
            Trash trash = trashOf(context);
            for (Path path : chosen) {
                if (trash != null) {
                    trash.add(path);
                } else if (!moveToSystemTrash(path)) {
                    return 0;
                }
            }
            boolean searched =
                    Wildcard.occursIn(Places.lastPart(pattern)) && Files.isDirectory(places.folderOf(pattern));
            return searched || !chosen.isEmpty() ? 1 : 0;
        } catch (IOException e) {
            return 0;
        }
    }

    @Builtin(name = "FileRecycleEmpty", doc = """
            Deletes for good what is in the user's trash, or only what came from within a given folder. Returns 1 or \
            0. On Windows the folder is a drive's root.""")
    public int empty(ScriptContext context, @Nullable String origin) {
        if (shell != null) {
            try {
                shell.emptyRecycleBin(origin == null ? "" : origin);
                return 1;
            } catch (SystemException e) {
                return 0;
            }
        }
        Trash trash = trashOf(context);
        if (trash == null) {
            context.warnOnce("FileRecycleEmpty cannot empty the trash of " + System.getProperty("os.name"));
            return 0;
        }
        try {
            trash.empty(origin == null ? null : Places.of(context).require(origin));
            return 1;
        } catch (IOException e) {
            return 0;
        }
    }

    private static @Nullable Trash trashOf(ScriptContext context) {
        String root = context.service(HostService.class).folder(context, HostService.Folder.TRASH);
        return root.isEmpty() ? null : new Trash(context, Path.of(root));
    }

    private static boolean moveToSystemTrash(Path path) {
        return Desktop.isDesktopSupported()
                && Desktop.getDesktop().isSupported(Desktop.Action.MOVE_TO_TRASH)
                && Desktop.getDesktop().moveToTrash(path.toFile());
    }
}
