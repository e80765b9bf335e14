package dev.tappet.plugin.files;

import static dev.tappet.api.text.NumberText.padded;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.host.HostService;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.system.ShellService;
import dev.tappet.api.value.ScriptArray;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Sizes, times, attributes and versions. */
@Component(service = FunctionLibrary.class)
public final class PropertyFunctions implements FunctionLibrary {
    private static final int CREATED = 1;
    private static final int ACCESSED = 2;
    private static final int AS_TEXT = 1;
    private static final int WITH_MILLISECONDS = 2;
    private static final int IN_UTC = 4;
    private static final int YEAR_DIGITS = 4;
    private static final String NO_VERSION = "0.0.0.0";

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private @Nullable ShellService shell;

    @Builtin(name = "FileGetSize", doc = """
            Returns a file's size in bytes, or 0 for a folder. A missing file gives 0 and @error 1.""")
    public Object size(ScriptContext context, String name) {
        try {
            BasicFileAttributes found = Files.readAttributes(Places.of(context).first(name), BasicFileAttributes.class);
            return found.isDirectory() ? 0L : found.size();
        } catch (IOException e) {
            return context.fail(1, 0);
        }
    }

    @Builtin(name = "FileGetTime", doc = """
            Returns when a file was modified (option 0), created (1) or last read (2), as an array of year, month, \
            day, hour, minute and second, each padded with zeros. Add to the format 1 for one string, YYYYMMDDhhmmss, \
            2 to include milliseconds, and 4 for UTC. A missing file gives "" and @error 1.""")
    public Object time(ScriptContext context, String name, @Default("0") int option, @Default("0") int format) {
        FileTime time;
        try {
            Path path = Places.of(context).first(name);
            BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
            time = switch (option) {
                case CREATED -> Attributes.created(path);
                case ACCESSED -> found.lastAccessTime();
                default -> found.lastModifiedTime();
            };
        } catch (IOException e) {
            return context.fail(1, "");
        }
        ZoneId zone = (format & IN_UTC) != 0 ? ZoneOffset.UTC : ZoneId.systemDefault();
        LocalDateTime local = LocalDateTime.ofInstant(time.toInstant(), zone);
        List<String> parts = new ArrayList<>();
        for (int field : fields(local)) {
            parts.add(padded(field, parts.isEmpty() ? YEAR_DIGITS : 2));
        }
        if ((format & WITH_MILLISECONDS) != 0) {
            parts.add(padded(local.get(ChronoField.MILLI_OF_SECOND), 3));
        }
        return (format & AS_TEXT) != 0 ? String.join("", parts) : ScriptArray.copyOf(parts);
    }

    @Builtin(name = "FileSetTime", doc = """
            Sets when the files that match a pattern were modified (type 0), created (1) or last read (2). The time \
            is local, as YYYYMMDDhhmmss; what is left off the end is taken from the clock, so "" is now. With recurse \
            1, subfolders are searched too. Returns 1, or 0 if nothing matches, a file is read-only or there is no \
            such time.""")
    public int setTime(
            ScriptContext context, String pattern, String time, @Default("0") int type, @Default("0") int recurse) {
        try {
            FileTime stamp = parseTime(time);
            List<Path> chosen = choose(context, pattern, recurse == 1);
            for (Path path : chosen) {
                Attributes.requireWritable(path);
                if (type == CREATED) {
                    Attributes.setCreated(path, stamp);
                } else {
                    Files.setAttribute(path, type == ACCESSED ? "lastAccessTime" : "lastModifiedTime", stamp);
                }
            }
            return chosen.isEmpty() && recurse != 1 ? 0 : 1;
        } catch (IOException | DateTimeException | NumberFormatException e) {
            return 0;
        }
    }

    @Builtin(name = "FileGetAttrib", doc = """
            Returns the attributes of a file or folder as letters: R read-only, A archive, S system, H hidden, N none \
            of these, D folder, O offline, T temporary, J link to a folder. A missing file gives "" and @error 1.""")
    public String attributes(ScriptContext context, String name) {
        Places places = Places.of(context);
        try {
            String letters = Attributes.letters(
                    Places.endsInSeparator(name) ? places.requireFolder(name) : places.first(name), shell);
            return letters.isEmpty() ? context.fail(1, "") : letters;
        } catch (IOException e) {
            return context.fail(1, "");
        }
    }

    @Builtin(name = "FileSetAttrib", doc = """
            Sets (+) and clears (-) attributes of the files that match a pattern, as in "+RA-SH". The letters are R, \
            A, S, H, N, O and T, as for FileGetAttrib. With recurse 1, subfolders are searched too. Returns 1, or 0 \
            if nothing matches, a letter is unknown or a file cannot be changed.""")
    public int setAttributes(ScriptContext context, String pattern, String changes, @Default("0") int recurse) {
        try {
            List<Path> chosen = Attributes.areValid(changes) ? choose(context, pattern, recurse == 1) : List.of();
            for (Path path : chosen) {
                Attributes.change(path, changes, shell);
            }
            return chosen.isEmpty() ? 0 : 1;
        } catch (IOException e) {
            return 0;
        }
    }

    @Needs(services = HostService.class)
    @Builtin(name = "FileGetVersion", doc = """
            Returns the version of a Windows program or library, such as "1.2.0.7", or "0.0.0.0" with @error 1 if it \
            has none. Given a field such as "CompanyName", "080904b0\\Comments" or "DefaultLangCodepage", returns \
            that instead, or "" with @error 1. On Windows a file is looked for as a DLL is.""")
    public String version(ScriptContext context, String name, @Nullable String field) {
        String found;
        try {
            VersionResource resource = VersionResource.read(program(context, name));
            found = field == null ? resource.number() : resource.field(field);
        } catch (IOException e) {
            found = null;
        }
        return found != null ? found : context.fail(1, field == null ? NO_VERSION : "");
    }

    /** Windows's order: beside the program, the system's folders, the working folder, and PATH. */
    private static Path program(ScriptContext context, String name) throws IOException {
        if (File.separatorChar == '/') {
            return Places.of(context).require(name);
        }
        HostService host = context.service(HostService.class);
        List<String> folders = new ArrayList<>(List.of(
                host.folder(context, HostService.Folder.SYSTEM_PROGRAMS),
                host.folder(context, HostService.Folder.SYSTEM),
                ""));
        if (context.packed() != null) {
            folders.add(0, context.script().resolveSibling("").toString());
        }
        folders.addAll(List.of(
                HostService.variable(context, "PATH", "").replace("\"", "").split(";", -1)));
        for (String spelling : Places.lastPart(name).contains(".") ? List.of(name) : List.of(name + ".dll", name)) {
            for (String folder : folders) {
                Path within = folder.isEmpty() ? context.workingDirectory() : context.resolve(folder);
                Path file = within == null ? null : ScriptPaths.resolve(within, spelling);
                if (file != null && Files.isRegularFile(file)) {
                    return file;
                }
            }
        }
        return Places.of(context).require(name);
    }

    /** A folder stands for itself and, in a recursive search, for all that it holds. Links inside are left alone. */
    private static List<Path> choose(ScriptContext context, String pattern, boolean recursive) throws IOException {
        Places places = Places.of(context);
        Path named = Wildcard.occursIn(Places.lastPart(pattern)) ? null : places.require(pattern);
        boolean isFolder = named != null && Files.isDirectory(named);
        List<Path> chosen = new ArrayList<>(named != null && isFolder ? List.of(named) : places.search(pattern));
        if (recursive) {
            Path top = named != null && isFolder ? named : places.folderOf(pattern);
            Wildcard wildcard = new Wildcard(isFolder ? "*" : Places.lastPart(pattern));
            for (Path path : Trees.descendants(context, top)) {
                boolean isNew = isFolder || !top.equals(path.getParent());
                if (isNew && wildcard.matches(Places.nameOf(path)) && !Files.isSymbolicLink(path)) {
                    chosen.add(path);
                }
            }
        }
        return chosen;
    }

    private static FileTime parseTime(String text) {
        if (text.isEmpty()) {
            return FileTime.from(Instant.now());
        } else if (text.length() < YEAR_DIGITS) {
            throw new DateTimeException(text);
        }
        int[] fields = fields(LocalDateTime.now(ZoneId.systemDefault()));
        for (int i = 0, end = YEAR_DIGITS; i < fields.length && end <= text.length(); i++, end += 2) {
            fields[i] = Integer.parseUnsignedInt(text, i == 0 ? 0 : end - 2, end, 10);
        }
        LocalDateTime local = LocalDateTime.of(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5]);
        return FileTime.from(local.atZone(ZoneId.systemDefault()).toInstant());
    }

    private static int[] fields(LocalDateTime time) {
        return new int[] {
            time.getYear(),
            time.getMonthValue(),
            time.getDayOfMonth(),
            time.getHour(),
            time.getMinute(),
            time.getSecond()
        };
    }
}
