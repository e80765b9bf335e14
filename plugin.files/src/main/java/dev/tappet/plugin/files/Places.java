package dev.tappet.plugin.files;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.io.ScriptPaths;
import dev.tappet.api.io.Spellings;
import dev.tappet.api.text.Collation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a script's paths and patterns into files. Whatever is found here already holds all that the run wrote to it. */
final class Places implements RunState {
    static final boolean WINDOWS = File.separatorChar == '\\';

    private final ScriptContext context;
    private final Spellings spellings = new Spellings();

    private Places(ScriptContext context) {
        this.context = context;
    }

    static Places of(ScriptContext context) {
        OpenFiles.of(context).flush();
        return context.state(Places.class, () -> new Places(context));
    }

    /** The file that {@code text} means, which need not exist, or {@code null} if it cannot mean one. */
    @Nullable
    Path find(String text) {
        return find(context.workingDirectory(), text);
    }

    @Nullable
    Path find(Path directory, String text) {
        Path path = ScriptPaths.resolve(directory, text, spellings);
        if (WINDOWS) {
            return path;
        } else if (path == null) {
            explainMissingDrive(text);
            return null;
        }
        return DesktopEntry.standingInFor(path, spellings);
    }

    /** As {@link #find(String)}, but also knowing Windows's devices NUL and CON, which are only for reading and writing. */
    @Nullable
    Path findContent(String text) {
        Path device = ScriptPaths.device(text);
        return device == null ? find(text) : device;
    }

    /** As {@link #find(String)}, for callers that report every failure alike. */
    Path require(String text) throws NoSuchFileException {
        Path path = find(text);
        if (path == null) {
            throw new NoSuchFileException(text);
        }
        return path;
    }

    /** The folder that {@code text} means, which must exist. */
    Path requireFolder(String text) throws NoSuchFileException {
        Path path = require(text);
        if (!Files.isDirectory(path)) {
            throw new NoSuchFileException(text);
        }
        return path;
    }

    /** The entry of {@code folder} that has this name in any case, or else the name as spelled. */
    Path child(Path folder, String name) {
        return spellings.find(folder, name);
    }

    /** The folder in which the last part of {@code text} lies. */
    Path folderOf(String text) throws NoSuchFileException {
        String folder = text.substring(0, text.length() - lastPart(text).length());
        return folder.isEmpty() ? context.workingDirectory() : require(folder);
    }

    /** What a search for {@code pattern} finds, in the order of an NTFS folder. */
    List<Path> search(String pattern) {
        return select(pattern, true);
    }

    /** As {@link #search}, but for destroying: {@code *.tmp} does not reach a.tmpl. */
    List<Path> searchStrictly(String pattern) {
        return select(pattern, false);
    }

    /** The first thing that a search finds. */
    Path first(String pattern) throws NoSuchFileException {
        List<Path> found = search(pattern);
        if (found.isEmpty()) {
            throw new NoSuchFileException(pattern);
        }
        return found.get(0);
    }

    /** Whether {@code pattern} matches the entries "." and ".." that Windows sees in every folder. */
    boolean matchesDots(String pattern) {
        String name = lastPart(pattern);
        try {
            return Wildcard.occursIn(name) && new Wildcard(name).matches("") && Files.isDirectory(folderOf(pattern));
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    static String lastPart(String text) {
        return text.substring(Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\')) + 1);
    }

    static boolean endsInSeparator(String text) {
        return text.endsWith("\\") || text.endsWith("/");
    }

    static String nameOf(Path path) {
        return Objects.toString(path.getFileName(), "");
    }

    /** {@code path} with its name in the case of {@code spelling}, if they are the same name. */
    static Path respelled(Path path, String spelling) {
        return !spelling.isEmpty() && Collation.equalIgnoringCase(nameOf(path), spelling)
                ? path.resolveSibling(spelling)
                : path;
    }

    /** An existing file with its name as the disk has it, which on Windows a path that was found need not have. */
    static Path asStored(Path path) {
        try {
            return WINDOWS ? path.resolveSibling(nameOf(path.toRealPath(LinkOption.NOFOLLOW_LINKS))) : path;
        } catch (IOException e) {
            return path;
        }
    }

    /** Gives a file the case of {@code spelled}, and tells whether it had another. Windows's paths are equal in any. */
    static boolean takeSpelling(Path file, Path spelled) throws IOException {
        if (nameOf(asStored(file)).equals(nameOf(spelled))) {
            return false;
        } else if (WINDOWS) {
            // A direct move would find that the file is there already.
            Files.move(Files.move(file, file.resolveSibling(nameOf(file) + "." + System.nanoTime())), spelled);
        } else {
            Files.move(file, spelled);
        }
        return true;
    }

    /** The folder that holds an absolute path. A root is its own. */
    static Path parentOf(Path path) {
        return Objects.requireNonNullElse(path.getParent(), path);
    }

    /** Counts a dangling link as existing, since its name is taken. */
    static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public boolean inUse() {
        return false;
    }

    @Override
    public void close() {}

    private List<Path> select(String pattern, boolean shortExtensions) {
        String last = lastPart(pattern);
        try {
            if (!Wildcard.occursIn(last)) {
                Path path = require(pattern);
                return !last.isEmpty() && exists(path) ? List.of(path) : List.of();
            }
            Wildcard wildcard = new Wildcard(last);
            List<Path> found = new ArrayList<>();
            for (Path entry : Trees.entries(folderOf(pattern))) {
                String name = nameOf(entry);
                if (wildcard.matches(name) || (shortExtensions && wildcard.matchesShortExtension(name))) {
                    found.add(entry);
                }
            }
            return found;
        } catch (IOException e) {
            // A folder that is missing or cannot be listed holds no matches.
            return List.of();
        }
    }

    private void explainMissingDrive(String text) {
        String drive = ScriptPaths.driveOf(text);
        if (!drive.isEmpty() && ScriptPaths.resolve(context.workingDirectory(), drive + ":") == null) {
            context.warnOnce("there is no drive " + drive + ": here; set " + ScriptPaths.DRIVE_SETTING + drive
                    + " to the folder that stands for it");
        }
    }
}
