package dev.tappet.plugin.stdlib.file;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.text.Collation;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.stdlib.support.Defaults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.osgi.service.component.annotations.Component;

/** Builds paths and takes them apart. */
@Component(service = FunctionLibrary.class)
public final class PathFunctions implements FunctionLibrary {
    private static final int USUAL_RANDOM_LENGTH = 7;
    private static final int MOST_TRIES = 10_000;

    @Builtin(name = "_PathSplit", include = ScriptFile.INCLUDE, doc = """
            Splits a path into four variables, and returns [path, drive, folder, name, extension].""")
    public ScriptArray split(String path, Reference drive, Reference folder, Reference name, Reference extension) {
        PathText parts = PathText.of(path);
        String rest = parts.rest();
        int nameStart = Math.max(rest.lastIndexOf('\\'), rest.lastIndexOf('/')) + 1;
        int dot = rest.lastIndexOf('.');
        int nameEnd = dot < nameStart ? rest.length() : dot;
        String folders = rest.substring(0, nameStart).replaceAll("[\\\\/]+", rest.startsWith("/") ? "/" : "\\\\");
        ScriptArray result = ScriptArray.of(
                path, parts.drive(), folders, rest.substring(nameStart, nameEnd), rest.substring(nameEnd));
        drive.set(result.get(1));
        folder.set(result.get(2));
        name.set(result.get(3));
        extension.set(result.get(4));
        return result;
    }

    @Builtin(name = "_PathMake", include = ScriptFile.INCLUDE, doc = """
            Joins a drive, a folder, a name and an extension, adding the colon, separators and dot that are missing.""")
    public String make(String drive, String folder, String name, String extension) {
        String root = drive.isEmpty() || drive.startsWith("\\\\") ? drive : drive.charAt(0) + ":";
        String closed = PathText.endsWithSeparator(folder) ? folder : folder + "\\";
        return root
                + (PathText.startsWithSeparator(closed) ? "" : "\\")
                + closed
                + name
                + (extension.isEmpty() || extension.startsWith(".") ? "" : ".")
                + extension;
    }

    @Builtin(name = "_PathFull", include = ScriptFile.INCLUDE, doc = """
            Returns a path as an absolute one, with . and .. resolved. The base is the working directory unless given.""")
    public String full(ScriptContext context, String path, @Default("Default") Object base) {
        PathText here = PathText.of(context.workingDirectory().toString());
        PathText whole =
                PathText.of(path).within(PathText.of(Defaults.textOr(base, "")).within(here));
        String separator = whole.separator();
        StringBuilder text = new StringBuilder(whole.drive());
        for (String name : whole.names()) {
            text.append(separator).append(name);
        }
        boolean closed = text.isEmpty() || whole.rest().isEmpty() || PathText.endsWithSeparator(whole.rest());
        return text.append(closed ? separator : "").toString();
    }

    @Builtin(name = "_PathGetRelative", include = ScriptFile.INCLUDE, doc = """
            Returns the relative path that leads from a folder to a file or another folder.
            It fails with the destination and @error: 1 the two are the same, 2 they are on different drives.""")
    public String relative(ScriptContext context, String from, String to) {
        PathText start = PathText.of(from);
        PathText end = PathText.of(to);
        if (!start.drive().equalsIgnoreCase(end.drive()) || start.isAbsolute() != end.isAbsolute()) {
            return context.fail(2, PathText.withoutLastSeparators(to));
        }
        List<String> left = start.names();
        List<String> entered = end.names();
        int shared = 0;
        while (shared < Math.min(left.size(), entered.size())
                && Collation.equalIgnoringCase(left.get(shared), entered.get(shared))) {
            shared++;
        }
        List<String> steps = new ArrayList<>(Collections.nCopies(left.size() - shared, ".."));
        steps.addAll(entered.subList(shared, entered.size()));
        return steps.isEmpty() ? context.fail(1, PathText.withoutLastSeparators(to)) : String.join("\\", steps);
    }

    @Builtin(name = "_TempFile", include = ScriptFile.INCLUDE, doc = """
            Returns the path of a file that does not exist yet: the prefix, random letters and the extension.
            It is in the given folder if that exists, and otherwise in @TempDir.""")
    @Needs({"@TempDir", "FileExists"})
    public String temporary(
            ScriptContext context,
            @Default("Default") Object folder,
            @Default("~") Object prefix,
            @Default(".tmp") Object extension,
            @Default("7") int randomLength) {
        String place = Defaults.textOr(folder, "");
        if (!ScriptFile.exists(context, place)) {
            place = Values.toText(context.call("@TempDir"));
        }
        String start =
                PathText.withoutLastSeparators(place) + PathText.of(place).separator() + Defaults.textOr(prefix, "~");
        String ending = Defaults.textOr(extension, ".tmp");
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            StringBuilder path = new StringBuilder(start);
            ThreadLocalRandom.current()
                    .ints(randomLength > 0 ? randomLength : USUAL_RANDOM_LENGTH, 'a', 'z' + 1)
                    .forEach(path::appendCodePoint);
            path.append(ending.startsWith(".") ? "" : ".").append(ending);
            if (!ScriptFile.exists(context, path.toString())) {
                return path.toString();
            }
        }
        throw new ScriptError(
                "every temporary name of that length is taken in " + place, "ask for more random letters");
    }

    @Builtin(name = "_WinAPI_GetTempFileName", include = "WinAPIFiles.au3", doc = """
            Creates an empty file in a folder and returns its path, or "" and @error 10.
            Its name is up to three characters of the prefix, four hexadecimal digits and .tmp.""")
    public String createTemporary(ScriptContext context, String folder, @Default("") String prefix) {
        String start = PathText.withoutLastSeparators(folder)
                + PathText.of(folder).separator()
                + prefix.substring(0, Math.min(3, prefix.length()));
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            String path = start
                    + HexFormat.of()
                            .toHexDigits((short) ThreadLocalRandom.current().nextInt()) + ".tmp";
            Path file = context.resolve(path);
            try {
                if (file == null || folder.isEmpty()) {
                    break;
                } else if (file.toFile().createNewFile()) {
                    return path;
                }
            } catch (IOException e) {
                break;
            }
        }
        return context.fail(10, "");
    }
}
