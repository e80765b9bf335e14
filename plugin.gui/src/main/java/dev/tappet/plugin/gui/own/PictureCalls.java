package dev.tappet.plugin.gui.own;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Text;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Icon;
import dev.tappet.api.picture.SystemPictures;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.udf.ImageFunctions;

/** Loading pictures, by the functions of Windows. */
@Dll("user32")
@Needs(
        services = Bitmaps.class,
        optionalServices = {SystemPictures.class, OwnWindowService.class})
@Support(level = PARTIAL, on = LINUX, lacks = Pictures.NO_PROGRAM_ICONS)
public final class PictureCalls {
    private static final int FROM_FILE = 0x10;
    private static final int IDI_APPLICATION = 32_512, IDI_SHIELD = 32_518;
    private static final int LARGE = 32;
    private static final int SMALL = 16;
    private static final int NO_SUCH_RESOURCE = 1814;

    private PictureCalls() {}

    /** Loads a file as a bitmap (0) or an icon, at a size unless that is 0. */
    public static long loadImage(
            ScriptContext context, long module, Text name, int type, int width, int height, int flags) {
        if ((flags & FROM_FILE) == 0) {
            DllError.check(type != 0, NO_SUCH_RESOURCE);
            return loadIcon(context, module, name.address());
        }
        return load(context, name.text(), 0, type != 0, width, height);
    }

    /** Returns one of the system's icons by its IDI_ number, and for any other a plain one. */
    @Dll.Function("LoadIcon*")
    public static long loadIcon(ScriptContext context, long module, long name) {
        if (module == 0 && name > IDI_APPLICATION && name <= IDI_SHIELD) {
            // Their places in the library have the error where their numbers have the warning.
            int place = (int) (name - IDI_APPLICATION);
            return load(context, "user32.dll", place == 1 || place == 3 ? 4 - place : place, true, LARGE, LARGE);
        }
        return context.service(Handles.class)
                .open(context, new Icon(Pictures.plainBitmap(LARGE)), PictureCalls.class)
                .address();
    }

    /** Gives the large and the small icon of a file, and returns how many it gave. For the index -1 it returns how many there are. */
    @Dll.Function("shell32!ExtractIconEx*")
    public static int extractIcons(ScriptContext context, String file, int index, Buffer large, Buffer small) {
        if (index == -1 && large.isNull() && small.isNull()) {
            return Pictures.countIcons(context, file);
        }
        return (!large.isNull() && large.setLongs(load(context, file, index, true, LARGE, LARGE)) ? 1 : 0)
                + (!small.isNull() && small.setLongs(load(context, file, index, true, SMALL, SMALL)) ? 1 : 0);
    }

    /** Gives a file's icon at a size, and returns 1. */
    public static int privateExtractIcons(
            ScriptContext context, String file, int index, int width, int height, Buffer icon) {
        icon.setLongs(load(context, file, index, true, width & 0xFFFF, height & 0xFFFF));
        return 1;
    }

    private static long load(ScriptContext context, String file, int index, boolean asIcon, int width, int height) {
        long handle = Values.toLong(ImageFunctions.load(context, file, index, asIcon, width, height));
        DllError.check(handle != 0, DllError.FILE_NOT_FOUND);
        return handle;
    }
}
