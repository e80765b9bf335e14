package dev.tappet.plugin.shell;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectList;
import dev.tappet.api.system.NullObject;
import dev.tappet.api.value.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file or a folder, as it was when it was listed. */
final class FolderItem extends AutomationObject {
    private static final List<String> COLUMNS =
            List.of("Name", "Size", "Item type", "Date modified", "Date created", "Date accessed");

    private Place place;
    private final BasicFileAttributes attributes;

    FolderItem(Place place, BasicFileAttributes attributes) {
        super("FolderItem2");
        this.place = place;
        this.attributes = attributes;
    }

    static Object of(@Nullable Place place) {
        try {
            return place == null
                    ? NullObject.INSTANCE
                    : new FolderItem(place, place.readItem(FolderItem::attributesOf));
        } catch (IOException e) {
            return NullObject.INSTANCE;
        }
    }

    /** Those of a link's target, unless it has none. */
    static BasicFileAttributes attributesOf(Path path) throws IOException {
        return Files.exists(path)
                ? Files.readAttributes(path, BasicFileAttributes.class)
                : Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    static String heading(int column) {
        return column >= 0 && column < COLUMNS.size() ? COLUMNS.get(column) : "";
    }

    Place place() {
        return place;
    }

    boolean isFolder() {
        return attributes.isDirectory() || (!place.isInZip() && place.isZip());
    }

    String detail(int column) {
        return switch (column) {
            case 0 -> place.name();
            case 1 -> attributes.isDirectory() ? "" : sizeText(attributes.size());
            case 2 -> type();
            case 3 -> time(attributes.lastModifiedTime(), "yyyy-MM-dd HH:mm");
            case 4 -> time(attributes.creationTime(), "yyyy-MM-dd HH:mm");
            case 5 -> time(attributes.lastAccessTime(), "yyyy-MM-dd HH:mm");
            default -> "";
        };
    }

    @Override
    protected Object read(Invocation call) {
        return switch (call.name()) {
            case "", "name" -> place.name();
            case "path" -> place.toString();
            case "size" -> Values.narrow(attributes.isDirectory() ? 0 : attributes.size());
            case "type" -> type();
            case "modifydate" -> time(attributes.lastModifiedTime(), "yyyyMMddHHmmss");
            case "isfolder" -> isFolder();
            case "isfilesystem" -> !place.isInZip();
            case "islink" -> !place.isInZip() && Files.isSymbolicLink(place.file());
            case "isbrowsable" -> false;
            case "getfolder" -> ShellFolder.of(place);
            case "parent" -> ShellFolder.of(place.parent());
            case "application" -> new Shell();
            case "verbs" ->
                new ObjectList("FolderItemVerbs", () -> List.of(new Verb("&Open"), new Verb("&Delete"))).orItem(call);
            case "invokeverb", "invokeverbex" -> invoke(call, Values.toText(call.argument(0, "open")));
            default -> throw call.unknown();
        };
    }

    @Override
    protected void write(Invocation call, Object value) {
        Place folder = place.parent();
        String name = Values.toText(value);
        if (!call.name().equals("name") || folder == null) {
            throw call.notAssignable();
        }
        try {
            folder.changeFolder(path -> Files.move(path.resolve(place.name()), Copier.within(path, name)));
            place = folder.child(name);
        } catch (IOException e) {
            throw ShellFolder.failure(call, e);
        }
    }

    private Object invoke(Invocation call, String verb) {
        String name = verb.replace("&", "").toLowerCase(Locale.ROOT);
        if (name.equals("delete") && place.isInZip()) {
            try {
                place.changeFolder(Copier::deleteTree);
            } catch (IOException e) {
                throw ShellFolder.failure(call, e);
            }
        } else if (name.equals("delete")) {
            if (!Values.toBoolean(call.context().call("FileRecycle", place.toString()))) {
                throw ShellFolder.failure(call, new IOException("cannot move " + place + " to the trash"));
            }
        } else if (name.matches("|open|explore") && !place.isInZip()) {
            call.context().call("ShellExecute", place.toString());
        } else {
            throw call.failed(Shell.NOT_IMPLEMENTED, place.name() + " has no verb " + verb + " here");
        }
        return NOTHING;
    }

    private String type() {
        int dot = place.name().lastIndexOf('.');
        return attributes.isDirectory()
                ? "File folder"
                : dot < 0 ? "File" : place.name().substring(dot + 1).toUpperCase(Locale.ROOT) + " File";
    }

    private static String sizeText(long bytes) {
        int power = bytes < 1024 ? 0 : Math.min(4, (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes)) / 10);
        double scaled = bytes / Math.pow(1024, power);
        String format = scaled < 10 ? "%.2f %sB" : scaled < 100 ? "%.1f %sB" : "%.0f %sB";
        return power == 0 ? bytes + " bytes" : String.format(Locale.ROOT, format, scaled, " KMGT".charAt(power));
    }

    private static String time(FileTime time, String format) {
        return time.toInstant().atZone(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern(format, Locale.ROOT));
    }

    private final class Verb extends AutomationObject {
        private final String name;

        Verb(String name) {
            super("FolderItemVerb");
            this.name = name;
        }

        @Override
        protected Object read(Invocation call) {
            return switch (call.name()) {
                case "", "name" -> name;
                case "doit" -> invoke(call, name);
                default -> throw call.unknown();
            };
        }
    }
}
