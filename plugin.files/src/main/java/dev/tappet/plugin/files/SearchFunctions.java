package dev.tappet.plugin.files;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.system.ShellService;
import dev.tappet.api.system.SystemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** Finding files, and the working folder. */
@Component(service = FunctionLibrary.class)
public final class SearchFunctions implements FunctionLibrary {
    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private @Nullable ShellService shell;

    @Builtin(name = "FileExists", doc = """
            Returns 1 if a file or folder exists, and otherwise 0. The last part of the path may hold * and ?.""")
    public int exists(ScriptContext context, String name) {
        Places places = Places.of(context);
        if (Wildcard.occursIn(Places.lastPart(name))) {
            return places.matchesDots(name) || !places.search(name).isEmpty() ? 1 : 0;
        }
        if (name.equalsIgnoreCase("nul")) {
            return 1;
        }
        Path path = places.findContent(name);
        return path != null && (Places.endsInSeparator(name) ? Files.isDirectory(path) : Files.exists(path)) ? 1 : 0;
    }

    @Builtin(name = "FileFindFirstFile", doc = """
            Starts a search and returns a handle for FileFindNextFile, which FileClose releases. In the last part of \
            the path, * is any text and ? one character, or none before a dot or at the end. Returns -1 if nothing \
            matches, with @error 1 if the pattern matches everything and the folder is empty.""")
    public int findFirst(ScriptContext context, String pattern) {
        Places places = Places.of(context);
        List<Path> found = places.search(pattern);
        if (found.isEmpty()) {
            return context.fail(places.matchesDots(pattern) ? 1 : 0, -1);
        }
        boolean named = !Wildcard.occursIn(Places.lastPart(pattern));
        return OpenFiles.of(context).add(new FolderSearch(named ? List.of(Places.asStored(found.get(0))) : found));
    }

    @Builtin(name = "FileFindNextFile", doc = """
            Returns the next name of a search, in alphabetical order, or "" with @error 1 when none is left. \
            @extended is 1 for a folder and 0 for a file; with flag 1 it is the letters that FileGetAttrib gives.""")
    public String findNext(ScriptContext context, Object handle, @Default("0") int flag) {
        FolderSearch search = OpenFiles.of(context).search(handle);
        Path path = search == null ? null : search.next();
        if (path == null) {
            return context.fail(1, "");
        }
        if (flag == 1) {
            context.setExtended(Attributes.letters(path, shell));
        } else if (Files.isDirectory(path)) {
            context.setExtended(1);
        }
        return Places.nameOf(path);
    }

    @Builtin(name = "FileChangeDir", doc = """
            Sets @WorkingDir, where relative paths start. Returns 1, or 0 if there is no such folder.""")
    public int changeFolder(ScriptContext context, String folder) {
        try {
            context.setWorkingDirectory(Places.of(context).requireFolder(folder));
            return 1;
        } catch (IOException e) {
            return 0;
        }
    }

    @Builtin(name = "FileGetLongName", doc = """
            Returns a path with each name spelled as it is on the disk. With flag 1 the path is made absolute. If the \
            file does not exist, returns the argument with @error 1.""")
    public String longName(ScriptContext context, String name, @Default("0") int flag) {
        return spell(
                context,
                name,
                flag,
                path -> path.toRealPath(LinkOption.NOFOLLOW_LINKS).toString());
    }

    @Builtin(name = "FileGetShortName", doc = """
            Returns a path in 8.3 names on Windows, and elsewhere what FileGetLongName does. With flag 1 the path is \
            made absolute. If the file does not exist, returns the argument with @error 1.""")
    @Support(level = PARTIAL, on = LINUX, lacks = "There are no 8.3 names, so it returns the long one.")
    public String shortName(ScriptContext context, String name, @Default("0") int flag) {
        return shell == null ? longName(context, name, flag) : spell(context, name, flag, shell::shortName);
    }

    /** One way to write the whole path of a file that exists. */
    private interface Speller {
        String spell(Path file) throws IOException, SystemException;
    }

    private static String spell(ScriptContext context, String name, int flag, Speller speller) {
        Places places = Places.of(context);
        try {
            String whole = speller.spell(places.require(name));
            return flag == 1 ? whole : respell(places, name, speller);
        } catch (IOException | SystemException e) {
            return context.fail(1, name);
        }
    }

    /** Keeps the separators, dots and drive as the script wrote them. */
    private static String respell(Places places, String text, Speller speller) throws IOException, SystemException {
        StringBuilder result = new StringBuilder();
        int start = 0;
        for (int end = 0; end <= text.length(); end++) {
            if (end == text.length() || text.charAt(end) == '\\' || text.charAt(end) == '/') {
                String part = text.substring(start, end);
                boolean isName = !part.isEmpty() && !part.endsWith(".") && !part.endsWith(":");
                Path path = isName ? places.find(text.substring(0, end)) : null;
                result.append(path == null ? part : Places.nameOf(Path.of(speller.spell(path))));
                result.append(text, end, Math.min(end + 1, text.length()));
                start = end + 1;
            }
        }
        return result.toString();
    }
}
