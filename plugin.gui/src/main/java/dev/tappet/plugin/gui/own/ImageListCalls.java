package dev.tappet.plugin.gui.own;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;
import static dev.tappet.plugin.gui.form.ControlMessages.CLR_DEFAULT;
import static dev.tappet.plugin.gui.form.DetailMessages.CLR_NONE;
import static dev.tappet.plugin.gui.form.DetailMessages.ILD_BLEND25;
import static dev.tappet.plugin.gui.form.DetailMessages.ILD_BLEND50;
import static dev.tappet.plugin.gui.form.DetailMessages.ILD_MASK;
import static dev.tappet.plugin.gui.form.DetailMessages.ILD_TRANSPARENT;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.gui.Size;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Icon;
import dev.tappet.api.table.Rows;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Pictures;
import dev.tappet.plugin.gui.look.Theme;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.PickedPicture;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Image lists, by the functions of Windows. Colours are 0xBBGGRR. */
@Dll("comctl32")
@Needs(services = {OwnWindowService.class, Handles.class, Bitmaps.class})
public final class ImageListCalls {
    private static final int MOST_PICTURES = 1 << 16;

    private ImageListCalls() {}

    /** Copies a picture over another of the same list, or with flag 1 swaps them. */
    @Dll.Function("ImageList_Copy")
    public static boolean copy(ScriptContext context, int images, int to, int same, int from, int flags) {
        ImageList list = list(context, images);
        Bitmap replaced = picture(context, images, to);
        list.put(to, picture(context, same, from));
        return flags == 0 || list(context, same).put(from, replaced) >= 0;
    }

    /** Returns a new list with the same pictures. */
    @Dll.Function("ImageList_Duplicate")
    public static long duplicate(ScriptContext context, int images) {
        ImageList list = list(context, images);
        ImageListPeer copy = MenuCalls.toolkit(context)
                .createImageList(list.size().width(), list.size().height());
        IntStream.range(0, list.count()).forEach(index -> copy.put(-1, picture(context, images, index)));
        return copy.handle();
    }

    /** Drops the last pictures, or adds blank ones. */
    @Dll.Function("ImageList_SetImageCount")
    public static boolean setImageCount(ScriptContext context, int images, int count) {
        ImageList list = list(context, images);
        DllError.check(
                count >= 0
                        && count <= MOST_PICTURES
                        && Bitmap.isAllowed(list.size().width(), list.size().height()),
                DllError.NOT_ENOUGH_MEMORY);
        list.setCount(count);
        return true;
    }

    /** Empties a list, and gives it another size. */
    @Dll.Function("ImageList_SetIconSize")
    public static boolean setIconSize(ScriptContext context, int images, int width, int height) {
        DllError.check(width > 0 && height > 0 && Bitmap.isAllowed(width, height), DllError.INVALID_PARAMETER);
        list(context, images).resize(new Size(width, height));
        return true;
    }

    /** Returns the colour that is drawn behind the pictures, or -1 for none. */
    @Dll.Function(value = "ImageList_GetBkColor", failure = -1)
    public static int getBkColor(ScriptContext context, int images) {
        return list(context, images).background();
    }

    /** Sets the colour that is drawn behind the pictures, and returns the one before. */
    @Dll.Function(value = "ImageList_SetBkColor", failure = -1)
    public static int setBkColor(ScriptContext context, int images, int colour) {
        int before = getBkColor(context, images);
        list(context, images).setBackground(colour);
        return before;
    }

    /** Returns a new icon with one of the pictures. */
    @Dll.Function("ImageList_GetIcon")
    public static long getIcon(ScriptContext context, int images, int index, int style) {
        return open(context, new Icon(styled(picture(context, images, index), CLR_NONE, CLR_DEFAULT, style)));
    }

    /** Fills an IMAGEINFO. Its bitmap is a copy, which lasts until the next call for the same list. */
    @Dll.Function("ImageList_GetImageInfo")
    public static boolean getImageInfo(ScriptContext context, int images, int index, Buffer info) {
        ImageList list = list(context, images);
        int width = picture(context, images, index).width();
        int height = list.size().height();
        DllError.check(Bitmap.isAllowed((long) width * list.count(), height), DllError.NOT_ENOUGH_MEMORY);
        Bitmap strip = new Bitmap(width * list.count(), height);
        for (int i = 0; i < list.count(); i++) {
            int[] pixels = picture(context, images, i).pixels();
            for (int y = 0; y < height; y++) {
                System.arraycopy(pixels, y * width, strip.pixels(), y * strip.width() + i * width, width);
            }
        }
        long handle = open(context, strip);
        context.service(Handles.class).close(context, list.lend(handle), Bitmap.class);
        return info.setLongs(handle, 0, 0)
                && info.plus(3 * Long.BYTES).setInts(index * width, 0, (index + 1) * width, height);
    }

    /** Draws a picture, as ILD_ flags say. */
    @Dll.Function("ImageList_Draw")
    @Needs({"DllCall", "user32!DrawIconEx"})
    public static boolean draw(ScriptContext context, int images, int index, long device, int x, int y, int style) {
        return drawEx(context, images, index, device, x, y, 0, 0, CLR_DEFAULT, CLR_DEFAULT, style);
    }

    /** Draws a picture, cut to a size unless that is 0, with a background and a tint. */
    @Dll.Function("ImageList_DrawEx")
    @Needs({"DllCall", "user32!DrawIconEx"})
    public static boolean drawEx(
            ScriptContext context,
            int images,
            int index,
            long device,
            int x,
            int y,
            int width,
            int height,
            int background,
            int tint,
            int style) {
        Bitmap whole = picture(context, images, index);
        Bitmap part = whole.crop(
                0,
                0,
                width > 0 ? Math.min(width, whole.width()) : whole.width(),
                height > 0 ? Math.min(height, whole.height()) : whole.height());
        int ground = States.has(style, ILD_TRANSPARENT)
                ? CLR_NONE
                : background == CLR_DEFAULT ? getBkColor(context, images) : background;
        long icon = open(context, new Icon(styled(part, ground, tint, style)));
        ScriptArray answer = Rows.call(
                context, "user32.dll", "bool", "DrawIconEx", "handle", device, "int", x, "int", y, "handle", icon);
        context.service(Handles.class).close(context, icon, Icon.class);
        return answer != null && Values.toBoolean(answer.get(0));
    }

    /** Picks up a picture by a point within it. */
    @Dll.Function("ImageList_BeginDrag")
    public static boolean beginDrag(ScriptContext context, int images, int index, int x, int y) {
        Bitmap picture = picture(context, images, index);
        return change(context, picked -> picked.begin(Pictures.imageOf(picture), x, y));
    }

    /** Shows the picked picture at a point, counted from the corner of a window or a control, or for 0 of the screen. */
    @Dll.Function("ImageList_DragEnter")
    @Support(level = PARTIAL, on = LINUX, lacks = "The picture shows only within the script's window.")
    public static boolean dragEnter(ScriptContext context, int window, int x, int y) {
        Own own = context.service(OwnWindowService.class).find(context, Integer.toUnsignedLong(window))
                        instanceof Own found
                ? found
                : null;
        return change(
                context,
                picked -> picked.enter(own == null ? null : own.window(), own == null ? null : own.widget())
                        && picked.move(x, y));
    }

    /** Moves the picked picture. */
    @Dll.Function("ImageList_DragMove")
    public static boolean dragMove(ScriptContext context, int x, int y) {
        return change(context, picked -> picked.move(x, y));
    }

    /** Hides the picked picture. */
    @Dll.Function("ImageList_DragLeave")
    public static boolean dragLeave(ScriptContext context) {
        return change(context, PickedPicture::leave);
    }

    /** Lets go of the picked picture. */
    @Dll.Function("ImageList_EndDrag")
    public static void endDrag(ScriptContext context) {
        change(context, PickedPicture::end);
    }

    private static boolean change(ScriptContext context, Predicate<PickedPicture> work) {
        SwingToolkit toolkit = MenuCalls.toolkit(context);
        toolkit.require();
        PickedPicture picked = context.state(PickedPicture.class, () -> new PickedPicture(toolkit));
        return toolkit.caller().call(() -> work.test(picked));
    }

    private static Bitmap styled(Bitmap picture, int ground, int tint, int style) {
        int share = States.has(style, ILD_BLEND50) ? 0x80 : States.has(style, ILD_BLEND25) ? 0x40 : 0;
        int colour = tint < 0 ? Theme.ACCENT : Bitmap.swapped(tint);
        return new Bitmap(
                picture.width(),
                picture.height(),
                IntStream.of(picture.pixels())
                        .map(pixel -> {
                            int tinted = mixed(colour, pixel, share);
                            return States.has(style, ILD_MASK)
                                    ? Bitmap.OPAQUE | (pixel < 0 ? 0 : Bitmap.RGB)
                                    : ground < 0
                                            ? (pixel & Bitmap.OPAQUE) | tinted
                                            : Bitmap.OPAQUE | mixed(tinted, Bitmap.swapped(ground), pixel >>> 24);
                        })
                        .toArray());
    }

    /** The share of the first colour is from 0 to 255. */
    private static int mixed(int one, int other, int share) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int sum = (one >> shift & 0xFF) * share + (other >> shift & 0xFF) * (0xFF - share);
            rgb |= (sum / 0xFF) << shift;
        }
        return rgb;
    }

    /** A copy at the list's size. */
    private static Bitmap picture(ScriptContext context, int images, int index) {
        ImageList list = list(context, images);
        Bitmaps bitmaps = context.service(Bitmaps.class);
        Bitmap kept = bitmaps.copyOf(DllError.require(ImageList.at(list, index), DllError.INVALID_PARAMETER));
        return list.size().equals(new Size(kept.width(), kept.height()))
                ? kept
                : bitmaps.scaled(kept, list.size().width(), list.size().height());
    }

    private static long open(ScriptContext context, Object picture) {
        return context.service(Handles.class)
                .open(context, picture, ImageListCalls.class)
                .address();
    }

    private static ImageList list(ScriptContext context, int handle) {
        return DllError.require(MenuCalls.toolkit(context).findImageList(handle), DllError.INVALID_PARAMETER);
    }
}
