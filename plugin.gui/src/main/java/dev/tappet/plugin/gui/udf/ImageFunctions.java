package dev.tappet.plugin.gui.udf;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.widget.ImageList;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Pictures that a script holds by their handles. */
@Component(service = FunctionLibrary.class)
public final class ImageFunctions extends GuiLibrary {
    private static final int LARGEST = 8192;

    @Activate
    public ImageFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_WinAPI_LoadImage",
            include = "WinAPIRes.au3",
            doc = "Loads a picture file, at a size unless that is 0, and returns its handle, or 0 with @error 1.")
    public Object loadImage(
            ScriptContext context, Object instance, String file, int type, int width, int height, int flags) {
        return load(context, file, width, height);
    }

    @Builtin(
            name = "_WinAPI_ShellExtractIcon",
            include = "WinAPIShellEx.au3",
            doc = "Loads an icon file at a size, and returns its handle, or 0 with @error 1.")
    public Object shellExtractIcon(ScriptContext context, String file, int index, int width, int height) {
        return load(context, file, width, height);
    }

    @Builtin(
            name = "_WinAPI_DestroyIcon",
            include = "WinAPIIcons.au3",
            doc =
                    "Releases a picture, and returns whether the handle was that of one. A control that shows it keeps it.")
    public boolean destroyIcon(ScriptContext context, Object icon) {
        return gui(context).release(icon);
    }

    @Builtin(
            name = "_GUIImageList_Create",
            include = "GuiImageList.au3",
            doc =
                    "Makes a list of pictures for a list view or a tree, and returns its handle. They are shown 16 pixels wide.")
    public Object create(
            ScriptContext context,
            @Default("16") int width,
            @Default("16") int height,
            @Default("4") int colours,
            @Default("0") int options,
            @Default("4") int initial,
            @Default("4") int growth) {
        return gui(context).keep(new ImageList());
    }

    @Builtin(
            name = "_GUIImageList_AddIcon",
            aliases = "_GUIImageList_AddBitmap",
            include = "GuiImageList.au3",
            doc = "Adds a picture file to a list, and returns its index, or -1 with @error 1.")
    public int addIcon(
            ScriptContext context,
            Object images,
            String file,
            @Default("0") Object index,
            @Default("False") boolean large) {
        ImageList list = gui(context).resource(images, ImageList.class);
        BufferedImage picture = read(context, file, large ? 32 : 16);
        if (list == null || picture == null) {
            return context.fail(1, -1);
        }
        list.pictures().add(picture);
        return list.pictures().size() - 1;
    }

    @Builtin(name = "_GUIImageList_Destroy", include = "GuiImageList.au3", doc = "Releases a list of pictures.")
    public boolean destroy(ScriptContext context, Object images) {
        return gui(context).release(images);
    }

    private @Nullable BufferedImage read(ScriptContext context, String file, int size) {
        // Reading a picture before there is a display would leave Java without one for good.
        gui(context).display().require(context);
        return Pictures.read(context, file, size);
    }

    private Object load(ScriptContext context, String file, int width, int height) {
        BufferedImage picture =
                width > LARGEST || height > LARGEST ? null : read(context, file, width > 0 ? width : 32);
        if (picture == null) {
            return context.fail(1, 0);
        }
        return gui(context).keep(width > 0 && height > 0 ? Pictures.scaled(picture, width, height) : picture);
    }
}
