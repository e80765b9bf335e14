package dev.tappet.plugin.stdlib.file;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.file.TreeListing.Entry;
import dev.tappet.plugin.stdlib.support.Defaults;
import dev.tappet.plugin.stdlib.support.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Lists folders. */
@Component(service = FunctionLibrary.class)
public final class ListFunctions implements FunctionLibrary {
    private static final int NAME_ONLY = 0;
    private static final int RELATIVE_PATH = 1;
    private static final int FULL_PATH = 2;
    private static final int BOTH_KINDS = TreeListing.FILES | TreeListing.FOLDERS;
    private static final int ALL_FLAGS =
            BOTH_KINDS | TreeListing.NO_HIDDEN | TreeListing.NO_SYSTEM | TreeListing.NO_LINKS;

    @Builtin(name = "_FileListToArray", include = ScriptFile.INCLUDE, doc = """
            Returns the names in a folder that match a wildcard, after their count.
            kinds is 0 for all, 1 for files, 2 for folders. withPath puts the folder before each name.
            It fails with 0 and @error: 1 no such folder, 2 bad wildcard, 3 bad kinds, 4 nothing found.""")
    @Needs({"FileClose", "FileFindFirstFile", "FileFindNextFile"})
    public Object list(
            ScriptContext context,
            String folder,
            @Default("*") Object wildcard,
            @Default("0") Object kinds,
            @Default("False") boolean withPath) {
        String prefix = PathText.withoutLastSeparators(folder) + "\\";
        String pattern = Defaults.textOr(wildcard, "*");
        int wanted = Defaults.intOr(kinds, 0);
        Path place = context.resolve(prefix);
        if (place == null || !Files.isDirectory(place)) {
            return context.fail(1, 0);
        } else if (pattern.isBlank() || Masks.hasPathCharacter(pattern)) {
            return context.fail(2, 0);
        } else if (wanted < 0 || wanted > TreeListing.FOLDERS) {
            return context.fail(3, 0);
        }
        List<String> names = new ArrayList<>();
        Object search = context.call("FileFindFirstFile", prefix + pattern);
        if (Values.toInt(search) != -1) {
            ScriptFunction next = context.requireFunction("FileFindNextFile");
            for (Object name = next.call(search); context.error() == 0; name = next.call(search)) {
                if (wanted != (Values.toBoolean(context.extended()) ? TreeListing.FILES : TreeListing.FOLDERS)) {
                    names.add((withPath ? prefix : "") + name);
                }
            }
            context.clearError();
            context.call("FileClose", search);
        }
        return names.isEmpty() ? context.fail(4, 0) : Texts.counted(names);
    }

    @Builtin(name = "_FileListToArrayRec", include = ScriptFile.INCLUDE, doc = """
            Returns what a folder and its subfolders hold, after the count.
            mask is "include|exclude|excluded folders", each a list of wildcards separated by semicolons. kinds is 0 for
            all, 1 for files, 2 for folders, plus 4, 8 or 16 to omit what is hidden, system or a link. recurse is 0, 1,
            or minus the depth. paths is 0 for names, 1 for relative and 2 for full paths. If the folder ends in a
            backslash, so do the folders found. It fails with "" and @error 1, and @extended says why: 1 no such folder,
            2 to 4 a bad part of the mask, 5 to 8 bad kinds, recurse, sort or paths, 9 nothing found.""")
    @Needs("FileGetAttrib")
    public Object listTree(
            ScriptContext context,
            String folder,
            @Default("*") Object mask,
            @Default("0") Object kinds,
            @Default("0") Object recurse,
            @Default("0") Object sort,
            @Default("1") Object paths) {
        Path root = context.resolve(folder);
        List<String> parts = Texts.split(Defaults.textOr(mask, "*") + "||", "|");
        Masks included = Masks.parse(parts.get(0));
        Masks excluded = Masks.parse(parts.get(1));
        Masks excludedFolders = Masks.parse(parts.get(2));
        int wanted = Defaults.intOr(kinds, 0);
        int depth = Defaults.intOr(recurse, 0);
        int sorting = Defaults.intOr(sort, 0);
        int form = Defaults.intOr(paths, RELATIVE_PATH);
        if (root == null || !Files.exists(root)) {
            return context.fail(1, 1, "");
        } else if (included == null || excluded == null || excludedFolders == null) {
            return context.fail(1, included == null ? 2 : excluded == null ? 3 : 4, "");
        } else if ((wanted & ~ALL_FLAGS) != 0 || (wanted & BOTH_KINDS) == BOTH_KINDS) {
            return context.fail(1, 5, "");
        } else if (depth > 1 || sorting < 0 || sorting > 2 || form < NAME_ONLY || form > FULL_PATH) {
            return context.fail(1, depth > 1 ? 6 : sorting < 0 || sorting > 2 ? 7 : 8, "");
        }
        int deepest = depth == 1 ? Integer.MAX_VALUE : -depth;
        List<Entry> entries = new TreeListing(context, included, excluded, excludedFolders, wanted, deepest).walk(root);
        if (entries.isEmpty()) {
            return context.fail(1, 9, "");
        } else if (sorting != 0) {
            entries.sort(order(form, wanted));
        }
        boolean closed = folder.endsWith("\\");
        String prefix = form != FULL_PATH ? "" : PathText.withoutLastSeparators(folder) + "\\";
        return Texts.counted(entries.stream()
                .map(entry -> prefix
                        + (form == NAME_ONLY ? entry.name() : entry.path())
                        + (closed && entry.isFolder() ? "\\" : ""))
                .toList());
    }

    private static Comparator<Entry> order(int form, int kinds) {
        Comparator<String> dictionary = Collation::compareIgnoringCase;
        if (form == NAME_ONLY) {
            return Comparator.comparing(Entry::name, dictionary);
        } else if ((kinds & TreeListing.FILES) != 0) {
            return Comparator.comparing((Entry entry) -> !entry.folder().isEmpty())
                    .thenComparing(Entry::path, dictionary);
        }
        // Each folder, then the files that are directly in it.
        return Comparator.comparing(
                        (Entry entry) ->
                                entry.isFolder() ? entry.path() : PathText.withoutLastSeparators(entry.folder()),
                        dictionary)
                .thenComparing(entry -> !entry.isFolder())
                .thenComparing(Entry::name, dictionary);
    }
}
