package dev.tappet.plugin.gui.swing;

import static dev.tappet.plugin.gui.form.ControlMessages.SB_SETICON;
import static dev.tappet.plugin.gui.form.ControlMessages.TB_ADDBITMAP;
import static dev.tappet.plugin.gui.form.DateMessages.DTM_SETMCFONT;
import static dev.tappet.plugin.gui.form.DetailMessages.LVBKIF_SOURCE_URL;
import static dev.tappet.plugin.gui.form.DetailMessages.LVM_SETBKIMAGEW;
import static dev.tappet.plugin.gui.form.Messages.BM_GETIMAGE;
import static dev.tappet.plugin.gui.form.Messages.BM_SETIMAGE;
import static dev.tappet.plugin.gui.form.Messages.STM_GETICON;
import static dev.tappet.plugin.gui.form.Messages.STM_GETIMAGE;
import static dev.tappet.plugin.gui.form.Messages.STM_SETICON;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.HeldFont;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Icon;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.look.Pictures;
import java.awt.image.BufferedImage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The messages that give a control a picture by its handle, or ask for that. Handles are for the script's thread. */
final class PictureMessages {

    private static final int LARGEST_ICON = 256;

    private PictureMessages() {}

    /** {@code STM_SETIMAGE} lies between these. */
    static boolean isFor(Widget widget, int message) {
        return widget.className().equals("Static")
                ? message >= STM_SETICON && message <= STM_GETIMAGE
                : message == BM_GETIMAGE || message == BM_SETIMAGE;
    }

    /** What a control is to get as {@code lParam}, if that holds the handle of a picture or a font which it only keeps. */
    static Object held(ScriptContext context, String className, int message, Object wParam, Object lParam) {
        long handle;
        if (message == DTM_SETMCFONT && className.equals("SysDateTimePick32")) {
            return Objects.requireNonNullElse(
                    context.service(Handles.class).find(context, Values.toLong(wParam), HeldFont.class), lParam);
        } else if (lParam instanceof Structure holder && (message == LVM_SETBKIMAGEW || holder.get("hbm") != 0)) {
            return new PicturedStructure(holder, pictureOf(context, message, holder));
        } else if (message == SB_SETICON && className.equals("msctls_statusbar32")) {
            handle = Values.toLong(lParam);
        } else if (message == TB_ADDBITMAP
                && className.equals("ToolbarWindow32")
                && lParam instanceof int[] source
                && source.length > 2
                && source[0] == 0) {
            handle = source[2];
        } else {
            return lParam;
        }
        Object resource = handle <= 0 ? null : context.service(Handles.class).find(context, handle, Object.class);
        Bitmap bitmap = resource instanceof Icon icon ? icon.bitmap() : resource instanceof Bitmap own ? own : null;
        return new HeldPicture(handle, bitmap == null ? null : Pictures.imageOf(bitmap));
    }

    /** Returns the handle of what the control showed before, which is the script's to release. A bad one gives 0. */
    static long send(ScriptContext context, Widget widget, int message, Object wParam, Object lParam) {
        if (message == BM_GETIMAGE || message == STM_GETICON || message == STM_GETIMAGE) {
            return handleShown(context, widget, message == STM_GETICON);
        }
        long handle = Values.toLong(message == STM_SETICON ? wParam : lParam);
        Object resource = handle == 0 ? null : context.service(Handles.class).find(context, handle, Object.class);
        Bitmap bitmap = resource instanceof Icon icon ? icon.bitmap() : resource instanceof Bitmap own ? own : null;
        if (bitmap == null && handle != 0) {
            return 0;
        }
        long before = handleShown(context, widget, message == STM_SETICON);
        BufferedImage picture =
                bitmap == null ? null : context.service(Bitmaps.class).imageOf(bitmap);
        if (widget.form.toolkit().caller().call(() -> widget.showBitmap(picture))) {
            widget.setPictureHandle(handle);
        }
        return before;
    }

    private static @Nullable BufferedImage pictureOf(ScriptContext context, int message, Structure holder) {
        Bitmap bitmap = holder.has("ulFlags", LVBKIF_SOURCE_URL)
                ? Pictures.readFile(context, Objects.requireNonNullElse(holder.text(), ""), LARGEST_ICON)
                : holder.get("hbm") == 0
                        ? null
                        : context.service(Handles.class).find(context, holder.get("hbm"), Bitmap.class);
        if (bitmap != null && message == LVM_SETBKIMAGEW) {
            // As in Windows, a list view takes its bitmap over.
            context.service(Handles.class).close(context, holder.get("hbm"), Bitmap.class);
        }
        return bitmap == null ? null : Pictures.imageOf(bitmap);
    }

    /** A picture from a file gets a handle only when a script asks. */
    private static long handleShown(ScriptContext context, Widget widget, boolean asIcon) {
        BufferedImage picture = widget.picture();
        if (widget.pictureHandle() == 0 && picture != null) {
            Bitmap bitmap = context.service(Bitmaps.class).copyOf(picture);
            widget.setPictureHandle(context.service(Handles.class)
                    .open(context, asIcon ? new Icon(bitmap) : bitmap, PictureMessages.class)
                    .address());
        }
        return widget.pictureHandle();
    }
}
