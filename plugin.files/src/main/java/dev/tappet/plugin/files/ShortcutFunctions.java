package dev.tappet.plugin.files;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.host.HostService;
import dev.tappet.api.io.AtomicFile;
import dev.tappet.api.system.ShellService;
import dev.tappet.api.system.Shortcut;
import dev.tappet.api.system.SystemException;
import dev.tappet.api.value.ScriptArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Shortcuts: .lnk files on Windows, and desktop entries elsewhere. */
@Component(service = FunctionLibrary.class)
public final class ShortcutFunctions implements FunctionLibrary {
    private static final int LARGEST_FILE = 1 << 20;
    private static final int SHOW_NORMAL = 1;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private @Nullable ShellService shell;

    @Needs(services = HostService.class)
    @Builtin(name = "FileCreateShortcut", doc = """
            Creates or replaces a shortcut to a file, and returns 1 or 0. ".lnk" is added to its name if missing. On \
            Linux the shortcut is a launcher named NAME.desktop, which the file functions also find as NAME.lnk. The \
            state is @SW_SHOWNORMAL, @SW_SHOWMINNOACTIVE or @SW_SHOWMAXIMIZED.""")
    @Support(level = PARTIAL, on = LINUX, lacks = "It registers no hotkey.")
    public int create(
            ScriptContext context,
            String file,
            String link,
            @Default("") String folder,
            @Default("") String arguments,
            @Default("") String description,
            @Default("") String icon,
            @Default("") String hotkey,
            @Default("0") int iconNumber,
            @Default("1") int state) {
        if (shell == null && !hotkey.isEmpty()) {
            context.warnOnce("FileCreateShortcut does not register hotkeys");
        }
        Places places = Places.of(context);
        Shortcut shortcut = new Shortcut(
                absolute(places, file),
                folder,
                arguments,
                description,
                icon,
                iconNumber,
                state < 0 ? SHOW_NORMAL : state);
        try {
            Path path = places.require(withExtension(link));
            Optional<String> opener = context.service(HostService.class).opener();
            if (shell != null) {
                shell.writeShortcut(path, shortcut, hotkey);
            } else if (opener.isEmpty()) {
                AtomicFile.update(path, ShellLink.encode(shortcut));
            } else {
                DesktopEntry.write(places, path, shortcut, opener.get());
            }
            return 1;
        } catch (IOException | SystemException e) {
            return 0;
        }
    }

    @Builtin(name = "FileGetShortcut", doc = """
            Reads a .lnk file or a desktop entry. Returns an array of its target, working folder, arguments, \
            description, icon file, icon number and @SW_ state, or "" with @error 1.""")
    public Object read(ScriptContext context, String link) {
        try {
            Path path = Places.of(context).require(withExtension(link));
            if (!Files.isRegularFile(path) || Files.size(path) > LARGEST_FILE) {
                return context.fail(1, "");
            }
            byte[] content = Files.readAllBytes(path);
            Shortcut found = !ShellLink.isOne(content)
                    ? DesktopEntry.decode(content)
                    : shell == null ? ShellLink.decode(content) : shell.readShortcut(path);
            return ScriptArray.of(
                    found.target(),
                    found.folder(),
                    found.arguments(),
                    found.description(),
                    found.icon(),
                    found.iconNumber(),
                    found.state());
        } catch (IOException | SystemException e) {
            return context.fail(1, "");
        }
    }

    /** A bare name that is no file here is left for the desktop to find on the path. */
    private static String absolute(Places places, String file) {
        Path path = file.contains("://") ? null : places.find(file);
        return path != null && (Files.exists(path) || !Places.lastPart(file).equals(file)) ? path.toString() : file;
    }

    private static String withExtension(String link) {
        String lower = link.toLowerCase(Locale.ROOT);
        boolean complete = lower.endsWith(ShellLink.EXTENSION) || lower.endsWith(DesktopEntry.EXTENSION);
        return complete || link.isBlank() ? link : link + ShellLink.EXTENSION;
    }
}
