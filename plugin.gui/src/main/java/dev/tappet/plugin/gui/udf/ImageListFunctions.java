package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Icon;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.look.Pictures;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** GuiImageList.au3: lists of pictures for list views and trees. A list keeps copies of what is added. */
@Needs(
        services = {Handles.class, Bitmaps.class},
        optionalServices = {SystemPictures.class, OwnWindowService.class})
@Component(service = FunctionLibrary.class)
public final class ImageListFunctions extends GuiLibrary {
    private static final String INCLUDE = "GuiImageList.au3";

    @Activate
    public ImageListFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(name = "_GUIImageList_Create", include = INCLUDE, doc = """
            Makes a list of pictures of one size, and returns its handle, or 0 for an impossible size. Pictures keep \
            all their colours and their transparency, whatever the other arguments say.""")
    public Pointer create(
            ScriptContext context,
            @Default("16") int width,
            @Default("16") int height,
            @Default("4") int colours,
            @Default("0") int options,
            @Default("4") int initial,
            @Default("4") int growth) {
        ImageListPeer list = width < 1 || height < 1 || !Bitmap.isAllowed(width, height)
                ? null
                : gui(context).toolkit().createImageList(width, height);
        return list == null ? Pointer.NULL : new Pointer(list.handle());
    }

    @Builtin(name = "_GUIImageList_Add", include = INCLUDE, doc = """
            Adds as many pictures as lie side by side in a bitmap, and returns the index of the first, or -1. What is \
            white in the mask is transparent.""")
    public int add(ScriptContext context, Object images, Object bitmap, @Default("0") Object mask) {
        ImageListPeer list = find(context, images);
        Handles handles = context.service(Handles.class);
        Bitmap strip = handles.find(context, bitmap, Bitmap.class);
        return list == null || strip == null ? -1 : add(list, strip, handles.find(context, mask, Bitmap.class));
    }

    @Builtin(name = "_GUIImageList_AddBitmap", include = INCLUDE, doc = """
            Adds a picture file, scaled to the list's size, and returns its index, or -1 with @error 2. The mask is a file \
            too. The last argument has no effect.""")
    public int addBitmap(
            ScriptContext context, Object images, String file, @Default("") Object mask, @Default("0") Object unused) {
        ImageListPeer list = find(context, images);
        Bitmap picture = list == null ? null : read(context, list, file);
        if (list == null || picture == null) {
            return context.fail(2, 1, -1);
        }
        return add(list, picture, mask instanceof String name ? read(context, list, name) : null);
    }

    @Builtin(
            name = "_GUIImageList_AddIcon",
            include = INCLUDE,
            doc = "Adds an icon file, scaled to the list's size, and returns its index, or -1 with @error -2.")
    @Support(level = PARTIAL, on = LINUX, lacks = Pictures.NO_PROGRAM_ICONS)
    public int addIcon(
            ScriptContext context,
            Object images,
            String file,
            @Default("0") Object index,
            @Default("False") boolean large) {
        ImageListPeer list = find(context, images);
        Bitmap picture = list == null
                ? null
                : Pictures.readIcon(
                        context, file, Values.toInt(index), list.size().width());
        return list == null || picture == null ? context.fail(-2, -1, -1) : list.put(-1, picture);
    }

    @Builtin(
            name = "_GUIImageList_ReplaceIcon",
            include = INCLUDE,
            doc = "Puts an icon at an index, or for -1 at the end, and returns where it is, or -1.")
    public int replaceIcon(ScriptContext context, Object images, int index, Object icon) {
        ImageListPeer list = find(context, images);
        Icon found = context.service(Handles.class).find(context, icon, Icon.class);
        return list == null || found == null ? -1 : list.put(index, found.bitmap());
    }

    @Builtin(
            name = "_GUIImageList_Remove",
            include = INCLUDE,
            doc = "Removes a picture, or for -1 all, and returns whether it could.")
    public boolean remove(ScriptContext context, Object images, @Default("-1") int index) {
        ImageListPeer list = find(context, images);
        return list != null && list.remove(index);
    }

    @Builtin(name = "_GUIImageList_GetImageCount", include = INCLUDE, doc = "Returns how many pictures a list has.")
    public int count(ScriptContext context, Object images) {
        ImageListPeer list = find(context, images);
        return list == null ? 0 : list.count();
    }

    @Builtin(
            name = "_GUIImageList_Destroy",
            include = INCLUDE,
            doc = "Releases a list, and returns whether it was one.")
    public boolean destroy(ScriptContext context, Object images) {
        ImageListPeer list = find(context, images);
        if (list != null) {
            list.destroy();
        }
        return list != null;
    }

    @Builtin(
            name = "_GUIImageList_AddMasked",
            include = INCLUDE,
            doc = "Is as _GUIImageList_Add, with one colour, 0xBBGGRR, transparent.")
    public int addMasked(ScriptContext context, Object images, Object bitmap, @Default("0") int colour) {
        ImageListPeer list = find(context, images);
        Bitmap strip = context.service(Handles.class).find(context, bitmap, Bitmap.class);
        int clear = Bitmap.swapped(colour) & Bitmap.RGB;
        return list == null || strip == null
                ? -1
                : add(
                        list,
                        strip,
                        new Bitmap(
                                strip.width(),
                                strip.height(),
                                IntStream.of(strip.pixels())
                                        .map(pixel -> (pixel & Bitmap.RGB) == clear ? -1 : 0)
                                        .toArray()));
    }

    @Builtin(name = "_GUIImageList_GetIconWidth", include = INCLUDE, doc = "Returns the width of a list's pictures.")
    public int getIconWidth(ScriptContext context, Object images) {
        return Optional.ofNullable(find(context, images))
                .map(list -> list.size().width())
                .orElse(0);
    }

    @Builtin(name = "_GUIImageList_GetIconHeight", include = INCLUDE, doc = "Returns the height of a list's pictures.")
    public int getIconHeight(ScriptContext context, Object images) {
        return Optional.ofNullable(find(context, images))
                .map(list -> list.size().height())
                .orElse(0);
    }

    @Builtin(
            name = "_GUIImageList_GetIconSize",
            include = INCLUDE,
            doc = "Returns the width and the height of a list's pictures.")
    public ScriptArray getIconSize(ScriptContext context, Object images) {
        return array(getIconWidth(context, images), getIconHeight(context, images));
    }

    @Builtin(
            name = "_GUIImageList_GetIconSizeEx",
            include = INCLUDE,
            doc = "Returns the size of a list's pictures as a $tagPOINT.")
    @Needs(services = NativeMemory.class)
    public NativeStruct getIconSizeEx(ScriptContext context, Object images) {
        return struct(context, "tagPOINT", getIconSize(context, images).asList());
    }

    private @Nullable ImageListPeer find(ScriptContext context, Object handle) {
        return gui(context).toolkit().findImageList(Values.toLong(handle));
    }

    private static @Nullable Bitmap read(ScriptContext context, ImageListPeer list, String file) {
        Bitmap picture = Pictures.readBitmap(context, file, list.size().width());
        return picture == null
                ? null
                : context.service(Bitmaps.class)
                        .scaled(picture, list.size().width(), list.size().height());
    }

    private static int add(ImageListPeer list, Bitmap strip, @Nullable Bitmap mask) {
        int first = list.count();
        for (int left = 0;
                left + list.size().width() <= strip.width();
                left += list.size().width()) {
            Bitmap part = new Bitmap(list.size().width(), list.size().height());
            for (int y = 0; y < Math.min(part.height(), strip.height()); y++) {
                for (int x = 0; x < part.width(); x++) {
                    part.pixels()[y * part.width() + x] = hides(mask, left + x, y) ? 0 : strip.at(left + x, y);
                }
            }
            list.put(-1, part);
        }
        return first;
    }

    private static boolean hides(@Nullable Bitmap mask, int x, int y) {
        return mask != null && x < mask.width() && y < mask.height() && (mask.at(x, y) & Bitmap.RGB) == Bitmap.RGB;
    }
}
