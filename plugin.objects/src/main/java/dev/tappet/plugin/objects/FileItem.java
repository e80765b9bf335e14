package dev.tappet.plugin.objects;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Inspectable;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** A {@code File} or a {@code Folder} of the {@link FileSystemObject}. */
final class FileItem extends AutomationObject implements Inspectable {
    private static final int READ_ONLY = 1;
    private static final int HIDDEN = 2;
    private static final int DIRECTORY = 16;
    private static final int ARCHIVE = 32;

    private final boolean isFolder;
    private Path path;

    FileItem(Path path) {
        this(path, Files.isDirectory(path));
    }

    private FileItem(Path path, boolean isFolder) {
        super(isFolder ? "IFolder" : "IFile");
        this.path = path;
        this.isFolder = isFolder;
    }

    @Override
    public List<String> properties() {
        return List.of("Name", "Path", "Type", "Attributes", "DateCreated", "DateLastModified", "ParentFolder");
    }

    @Override
    protected Object read(Invocation call) {
        try {
            return switch (call.name()) {
                case "", "path", "shortpath" -> path.toString();
                case "name", "shortname" -> name();
                case "size" -> Values.narrow(FileTrees.size(path));
                case "type" ->
                    isFolder ? "File folder" : (PathText.extension(name()).toUpperCase(Locale.ROOT) + " File").strip();
                case "attributes" -> attributes();
                case "datecreated" -> date(times().creationTime());
                case "datelastmodified" -> date(times().lastModifiedTime());
                case "datelastaccessed" -> date(times().lastAccessTime());
                case "parentfolder" ->
                    path.getParent() == null
                            ? Keyword.NULL
                            : new FileItem(path.resolve("..").normalize());
                case "copy", "move", "delete" -> change(call);
                default -> isFolder ? readFolder(call) : readFile(call);
            };
        } catch (IOException e) {
            throw FileErrors.of(call, e);
        }
    }

    @Override
    protected void write(Invocation call, Object value) {
        String name = Values.toText(value);
        if (!call.name().equals("name")) {
            throw call.notAssignable();
        } else if (name.isEmpty() || !PathText.name(name).equals(name) || name.indexOf('\0') >= 0) {
            throw call.failed(FileErrors.BAD_NAME, '"' + name + "\" cannot name a file");
        }
        try {
            moveTo(path.resolveSibling(name));
        } catch (IOException e) {
            throw FileErrors.of(call, e);
        }
    }

    private Object readFile(Invocation call) throws IOException {
        if (!call.name().equals("openastextstream")) {
            throw call.unknown();
        }
        return TextStream.open(call, path, call.integer(0, TextStream.READING), call.integer(1, 0));
    }

    private Object readFolder(Invocation call) throws IOException {
        return switch (call.name()) {
            case "files", "subfolders" -> {
                Listing listing = new Listing(path, call.name().equals("subfolders"));
                yield call.has(0) ? listing.item(call) : listing;
            }
            case "isrootfolder" -> path.getParent() == null;
            case "createtextfile" -> TextStream.create(call, path.resolve(PathText.name(call.text(0))));
            default -> throw call.unknown();
        };
    }

    private Object change(Invocation call) throws IOException {
        if (call.name().equals("delete")) {
            FileTrees.delete(path, call.flag(0, false));
            return NOTHING;
        }
        Path named = FileErrors.path(call, 0);
        Path target = PathText.endsWithSeparator(call.text(0)) ? named.resolve(name()) : named;
        if (call.name().equals("copy")) {
            FileTrees.copy(path, target, call.flag(1, true));
        } else {
            moveTo(target);
        }
        return NOTHING;
    }

    private void moveTo(Path target) throws IOException {
        FileTrees.move(path, target);
        path = target;
    }

    private String name() {
        return PathText.name(path.toString());
    }

    private int attributes() throws IOException {
        return (isFolder ? DIRECTORY : ARCHIVE)
                | (Files.isWritable(path) ? 0 : READ_ONLY)
                | (Files.isHidden(path) ? HIDDEN : 0);
    }

    private BasicFileAttributes times() throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class);
    }

    /** As AutoIt gives a COM date. */
    private static String date(FileTime time) {
        return DateTimeFormatter.ofPattern("yyyyMMddHHmmss")
                .format(time.toInstant().atZone(ZoneId.systemDefault()));
    }

    /** The {@code Files} or the {@code SubFolders} of a folder. */
    private static final class Listing extends AutomationObject {
        private final Path folder;
        private final boolean ofFolders;
        private final List<FileItem> items;

        Listing(Path folder, boolean ofFolders) throws IOException {
            super(ofFolders ? "IFolderCollection" : "IFileCollection");
            this.folder = folder;
            this.ofFolders = ofFolders;
            this.items = FileTrees.children(folder).stream()
                    .map(FileItem::new)
                    .filter(item -> item.isFolder == ofFolders)
                    .toList();
        }

        @Override
        public Iterator<Object> elements(ScriptContext context) {
            return List.<Object>copyOf(items).iterator();
        }

        @Override
        protected Object read(Invocation call) {
            if (ofFolders && call.name().equals("add")) {
                try {
                    return new FileItem(Files.createDirectory(folder.resolve(PathText.name(call.text(0)))));
                } catch (IOException e) {
                    throw FileErrors.of(call, e);
                }
            }
            return switch (call.name()) {
                case "count" -> items.size();
                case "", "item" -> item(call);
                default -> throw call.unknown();
            };
        }

        FileItem item(Invocation call) {
            return items.stream()
                    .filter(item -> item.name().equalsIgnoreCase(call.text(0)))
                    .findFirst()
                    .orElseThrow(() -> call.failed(FileErrors.FILE_NOT_FOUND, "there is no " + call.text(0)));
        }
    }
}
