package dev.tappet.plugin.objects;

import dev.tappet.api.host.HostService;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** {@code Scripting.FileSystemObject}. */
final class FileSystemObject extends AutomationObject {
    private static final int TEMPORARY_FOLDER = 2;

    FileSystemObject() {
        super("FileSystemObject");
    }

    @Override
    public String progId() {
        return "Scripting.FileSystemObject";
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "buildpath" -> PathText.join(call.text(0), call.text(1));
            case "getbasename" -> PathText.base(call.text(0));
            case "getextensionname" -> PathText.extension(call.text(0));
            case "getfilename" -> PathText.name(call.text(0));
            case "getparentfoldername" -> PathText.parent(call.text(0));
            case "getdrivename" -> PathText.drive(call.text(0));
            case "getabsolutepathname" ->
                (call.text(0).isEmpty() ? call.context().workingDirectory() : FileErrors.path(call, 0)).toString();
            case "gettempname" ->
                String.format(
                        Locale.ROOT, "rad%05X.tmp", ThreadLocalRandom.current().nextInt(1 << 20));
            case "fileexists" -> exists(call, false);
            case "folderexists" -> exists(call, true);
            case "getfile" -> new FileItem(existing(call, false));
            case "getfolder" -> new FileItem(existing(call, true));
            case "getspecialfolder" -> specialFolder(call);
            default -> {
                try {
                    yield change(call);
                } catch (IOException e) {
                    throw FileErrors.of(call, e);
                }
            }
        };
    }

    private Object change(Invocation call) throws IOException {
        boolean folders = call.name().endsWith("folder");
        switch (call.name()) {
            case "createfolder" -> {
                return new FileItem(Files.createDirectory(FileErrors.path(call, 0)));
            }
            case "createtextfile" -> {
                return TextStream.create(call, FileErrors.path(call, 0));
            }
            case "opentextfile" -> {
                Path file = FileErrors.path(call, 0);
                if (call.flag(2, false) && !Files.exists(file)) {
                    Files.createFile(file);
                }
                return TextStream.open(
                        call, existing(call, false), call.integer(1, TextStream.READING), call.integer(3, 0));
            }
            case "copyfile", "copyfolder" -> {
                for (Path source : matches(call, folders)) {
                    FileTrees.copy(source, target(call, source), call.flag(2, true));
                }
            }
            case "movefile", "movefolder" -> {
                for (Path source : matches(call, folders)) {
                    FileTrees.move(source, target(call, source));
                }
            }
            case "deletefile", "deletefolder" -> {
                for (Path path : matches(call, folders)) {
                    FileTrees.delete(path, call.flag(1, false));
                }
            }
            default -> throw call.unknown();
        }
        return NOTHING;
    }

    private static Object specialFolder(Invocation call) {
        if (call.integer(0, 0) != TEMPORARY_FOLDER) {
            if (File.separatorChar == '/') {
                throw call.failed(FileErrors.PATH_NOT_FOUND, "only Windows has that folder");
            }
            HostService.Folder folder =
                    call.integer(0, 0) == 0 ? HostService.Folder.SYSTEM : HostService.Folder.SYSTEM_PROGRAMS;
            return new FileItem(
                    Path.of(call.context().service(HostService.class).folder(call.context(), folder)));
        }
        String named = call.context().environmentVariable("TMPDIR");
        return new FileItem(Path.of(named == null || named.isEmpty() ? System.getProperty("java.io.tmpdir") : named));
    }

    private static boolean exists(Invocation call, boolean folder) {
        Path path = call.context().resolve(call.text(0));
        return path != null && is(path, folder);
    }

    private static boolean is(Path path, boolean folder) {
        return Files.exists(path) && Files.isDirectory(path) == folder;
    }

    private static Path existing(Invocation call, boolean folder) {
        if (!exists(call, folder)) {
            throw missing(call, folder);
        }
        return FileErrors.path(call, 0);
    }

    private static RuntimeException missing(Invocation call, boolean folder) {
        return call.failed(
                folder ? FileErrors.PATH_NOT_FOUND : FileErrors.FILE_NOT_FOUND,
                "there is no " + (folder ? "folder " : "file ") + call.text(0));
    }

    /** What the first argument names, whose last part may have wildcards. */
    private static List<Path> matches(Invocation call, boolean folders) throws IOException {
        if (!hasWildcard(call)) {
            return List.of(existing(call, folders));
        }
        String parent = PathText.parent(call.text(0));
        Path folder = parent.isEmpty()
                ? call.context().workingDirectory()
                : call.context().resolve(parent);
        String name = PathText.name(call.text(0));
        String glob = Pattern.quote(name.equals("*.*") ? "*" : name)
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q");
        Pattern pattern = Pattern.compile(glob, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<Path> found = (folder == null ? List.<Path>of() : FileTrees.children(folder))
                .stream()
                        .filter(path -> is(path, folders)
                                && pattern.matcher(String.valueOf(path.getFileName()))
                                        .matches())
                        .toList();
        if (found.isEmpty()) {
            throw missing(call, folders);
        }
        return found;
    }

    /** The second argument is a folder to put things into if there may be several, or if it ends with a slash. */
    private static Path target(Invocation call, Path source) {
        Path named = FileErrors.path(call, 1);
        return hasWildcard(call) || PathText.endsWithSeparator(call.text(1))
                ? named.resolve(source.getFileName())
                : named;
    }

    private static boolean hasWildcard(Invocation call) {
        String name = PathText.name(call.text(0));
        return name.contains("*") || name.contains("?");
    }
}
