package dev.tappet.plugin.shell;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.NullObject;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A folder, or a zip file as one. */
final class ShellFolder extends AutomationObject {
    private static final int NOT_FOUND = 0x80070002;
    private static final int FAILED = 0x80004005;

    private final Place place;

    private ShellFolder(Place place) {
        super("Folder3");
        this.place = place;
    }

    static Object of(@Nullable Place place) {
        return place != null && FolderItem.of(place) instanceof FolderItem item && item.isFolder()
                ? new ShellFolder(place)
                : NullObject.INSTANCE;
    }

    static ObjectError failure(Invocation call, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return call.failed(NOT_FOUND, "there is no " + cause.getMessage());
        }
        return call.failed(
                FAILED,
                cause.getMessage()
                        + (cause instanceof FileAlreadyExistsException
                                ? " exists already"
                                : cause instanceof AccessDeniedException ? " may not be used" : ""));
    }

    @Override
    protected Object read(Invocation call) {
        try {
            return switch (call.name()) {
                case "", "title" -> place.name();
                case "self" -> FolderItem.of(place);
                case "parentfolder" -> of(place.parent());
                case "application" -> new Shell();
                case "items" -> items(place).orItem(call);
                case "parsename" -> FolderItem.of(Place.find(call.context(), place + "/" + call.text(0)));
                case "getdetailsof" ->
                    call.argument(0) instanceof FolderItem item
                            ? item.detail(call.integer(1, 0))
                            : FolderItem.heading(call.integer(1, 0));
                case "newfolder" -> {
                    place.changeFolder(folder -> Files.createDirectories(Copier.within(folder, call.text(0))));
                    yield NOTHING;
                }
                case "copyhere", "movehere" -> {
                    new Copier(call.context(), call.integer(1, 0))
                            .bring(sources(call), place, call.name().equals("movehere"));
                    yield NOTHING;
                }
                default -> throw call.unknown();
            };
        } catch (IOException e) {
            throw failure(call, e);
        }
    }

    private static FolderItems items(Place place) throws IOException {
        return place.readFolder(folder -> {
            List<FolderItem> items = new ArrayList<>();
            for (Path entry : Copier.entries(folder)) {
                items.add(new FolderItem(place.child(entry.getFileName().toString()), FolderItem.attributesOf(entry)));
            }
            return new FolderItems(items);
        });
    }

    private static List<Place> sources(Invocation call) throws IOException {
        Object given = call.argument(0);
        if (given instanceof FolderItems items) {
            return items.places();
        } else if (given instanceof FolderItem item) {
            return List.of(item.place());
        } else if (given instanceof ShellFolder folder) {
            return List.of(folder.place);
        }
        String path = call.text(0);
        int start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
        boolean isPattern = path.substring(start).matches(".*[*?].*");
        Place found = Place.find(call.context(), isPattern ? path.substring(0, start) + "." : path);
        if (found == null) {
            throw new NoSuchFileException(path);
        }
        return isPattern ? items(found).keep(path.substring(start)).places() : List.of(found);
    }
}
