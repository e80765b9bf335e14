package dev.tappet.plugin.gui.udf;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Icon;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Pointer;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.look.Pictures;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Pictures that a script holds by their handles. */
@Needs(
        services = {Handles.class, Bitmaps.class},
        optionalServices = {SystemPictures.class, OwnWindowService.class})
@Component(service = FunctionLibrary.class)
public final class ImageFunctions extends GuiLibrary {
    private static final int LARGEST = 8192;
    private static final int IMAGE_BITMAP = 0;

    @Activate
    public ImageFunctions(@Reference SharedDisplay display) {
        super(display);
    }

    @Builtin(
            name = "_WinAPI_LoadImage",
            include = "WinAPIRes.au3",
            doc =
                    "Loads a picture file as a bitmap (type 0) or an icon, at a size unless that is 0. Returns its handle, or 0 with @error 1.")
    @Support(level = PARTIAL, lacks = "It loads files only, and no cursor, resource or picture of the system.")
    public Object loadImage(
            ScriptContext context, Object instance, String file, int type, int width, int height, int flags) {
        return load(context, file, 0, type != IMAGE_BITMAP, width, height);
    }

    @Builtin(
            name = "_WinAPI_ShellExtractIcon",
            include = "WinAPIShellEx.au3",
            doc = "Loads an icon file at a size, and returns its handle, or 0 with @error 1.")
    @Support(level = PARTIAL, on = LINUX, lacks = Pictures.NO_PROGRAM_ICONS)
    public Object shellExtractIcon(ScriptContext context, String file, int index, int width, int height) {
        return load(context, file, index, true, width, height);
    }

    @Builtin(
            name = "_WinAPI_DestroyIcon",
            include = "WinAPIIcons.au3",
            doc =
                    "Releases an icon. Returns 1, or 0 if the handle is not that of one. A control that shows it keeps it.")
    public int destroyIcon(ScriptContext context, Object icon) {
        return context.service(Handles.class).close(context, icon, Icon.class) ? 1 : 0;
    }

    /** Returns a handle, or 0 with {@code @error} 1. */
    public static Object load(ScriptContext context, String file, int index, boolean asIcon, int width, int height) {
        Bitmap read = width > LARGEST || height > LARGEST
                ? null
                : Pictures.readIcon(context, file, index, width > 0 ? width : 32);
        if (read == null) {
            return context.fail(1, 0);
        }
        Bitmap bitmap = width > 0 && height > 0 ? context.service(Bitmaps.class).scaled(read, width, height) : read;
        Pointer handle =
                context.service(Handles.class).open(context, asIcon ? new Icon(bitmap) : bitmap, ImageFunctions.class);
        return handle.equals(Pointer.NULL) ? context.fail(1, 0) : handle;
    }
}
