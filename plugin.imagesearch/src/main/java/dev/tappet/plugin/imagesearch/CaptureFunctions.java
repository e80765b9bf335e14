package dev.tappet.plugin.imagesearch;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.ScreenService;
import dev.tappet.api.desktop.WindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.api.picture.Saving;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.imagesearch.picture.SearchFailure;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** ScreenCapture.au3. */
@Needs(services = {Handles.class, Bitmaps.class})
@Component(service = FunctionLibrary.class)
public final class CaptureFunctions implements FunctionLibrary {
    private static final String NO_POINTER = "The pointer is never in the picture.";
    private static final String INCLUDE = "ScreenCapture.au3";
    private static final int TO_THE_EDGE = -1;

    private final Desktop desktop;

    @Activate
    public CaptureFunctions(
            @Reference ScreenService screens, @Reference(target = WindowService.OF_PLATFORM) WindowService windows) {
        desktop = new Desktop(screens, windows);
    }

    @Builtin(name = "_ScreenCapture_Capture", include = INCLUDE, doc = """
            Saves a rectangle of the screen as PNG, BMP, JPEG, GIF or TIFF, and returns True.
            Right and bottom are included, and -1 is the screen's edge. Without a file name it returns a handle, which \
            image searches, picture controls and image lists take.""")
    @Support(level = PARTIAL, lacks = NO_POINTER)
    public Object capture(
            ScriptContext context,
            @Default("") Object file,
            @Default("0") Object left,
            @Default("0") Object top,
            @Default("-1") int right,
            @Default("-1") int bottom,
            @Default("True") boolean cursor) {
        return guarded(context, () -> {
            Scene area = desktop.screen(context)
                    .clipped(
                            Query.intOr(left, 0),
                            Query.intOr(top, 0),
                            after(right, Integer.MAX_VALUE),
                            after(bottom, Integer.MAX_VALUE));
            return deliver(context, area, file);
        });
    }

    @Builtin(name = "_ScreenCapture_CaptureWnd", include = INCLUDE, doc = """
            As _ScreenCapture_Capture, for the part of the screen where a window is.
            Coordinates start at the corner of its frame.""")
    @Support(level = PARTIAL, lacks = NO_POINTER)
    public Object captureWindow(
            ScriptContext context,
            Object file,
            long hwnd,
            @Default("0") Object left,
            @Default("0") Object top,
            @Default("-1") int right,
            @Default("-1") int bottom,
            @Default("True") boolean cursor) {
        return guarded(context, () -> {
            Area frame = desktop.frameOf(context, hwnd)
                    .orElseThrow(() -> new SearchFailure(
                            SearchFailure.Kind.UNUSABLE, "cannot capture a window that does not exist"));
            long x = frame.x();
            long y = frame.y();
            Scene area = desktop.screen(context)
                    .clipped(
                            x + Query.intOr(left, 0),
                            y + Query.intOr(top, 0),
                            x + Math.min(frame.width(), after(right, frame.width())),
                            y + Math.min(frame.height(), after(bottom, frame.height())));
            return deliver(context, area, file);
        });
    }

    @Needs(optional = {"DllCall", "gdi32!DeleteObject"})
    @Builtin(
            name = "_ScreenCapture_SaveImage",
            include = INCLUDE,
            doc = "Saves a capture, releases it unless told not to, and returns True.")
    public Object save(ScriptContext context, String file, Object bitmap, @Default("True") boolean free) {
        return guarded(context, () -> {
            Images images = Images.of(context);
            images.save(images.load(bitmap), file);
            if (free) {
                release(context, bitmap);
            }
            return true;
        });
    }

    @Builtin(
            name = "_ScreenCapture_SetJPGQuality",
            include = INCLUDE,
            doc = "Sets the quality of the JPEG files that captures are saved as, from 0 to 100. It starts at 100.")
    public int setJpegQuality(ScriptContext context, int quality) {
        return change(
                context,
                old -> new Saving(
                        Math.max(0, Math.min(100, quality)), old.bmpFormat(), old.tiffDepth(), old.compressesTiff()));
    }

    @Builtin(
            name = "_ScreenCapture_SetBMPFormat",
            include = INCLUDE,
            doc =
                    "Has BMP files saved with 16 bits as 555 (0) or 565 (1), with 24 bits (2) as at first, or with 32 (3 and 4).")
    public int setBmpFormat(ScriptContext context, int format) {
        return change(
                context,
                old -> new Saving(
                        old.quality(), format < 0 || format > 4 ? 2 : format, old.tiffDepth(), old.compressesTiff()));
    }

    @Builtin(
            name = "_ScreenCapture_SetTIFColorDepth",
            include = INCLUDE,
            doc = "Has TIFF files saved with 24 bits, as at first, or with 32.")
    public int setTiffDepth(ScriptContext context, int depth) {
        return change(
                context,
                old -> new Saving(old.quality(), old.bmpFormat(), depth == 32 ? 32 : 24, old.compressesTiff()));
    }

    @Builtin(
            name = "_ScreenCapture_SetTIFCompression",
            include = INCLUDE,
            doc = "Has TIFF files saved plain (1), or compressed by LZW (0 and 2) as at first.")
    public int setTiffCompression(ScriptContext context, int compression) {
        return change(context, old -> new Saving(old.quality(), old.bmpFormat(), old.tiffDepth(), compression != 1));
    }

    @Needs(optional = {"DllCall", "gdi32!DeleteObject"})
    @Builtin(
            name = "_WinAPI_DeleteObject",
            include = "WinAPIHObj.au3",
            doc =
                    "Releases a bitmap, a pen, a brush, a font or a region. Returns 1, or 0 if the handle is not that of one. A control that shows it keeps it.")
    public int release(ScriptContext context, Object handle) {
        if (context.service(Handles.class).close(context, handle, Bitmap.class)) {
            return 1;
        }
        return Values.toLong(handle) != 0
                        && context.function("DllCall") != null
                        && context.call("DllCall", "gdi32.dll", "bool", "DeleteObject", "handle", handle)
                                instanceof ScriptArray values
                ? Values.toInt(values.get(0))
                : 0;
    }

    private static int change(ScriptContext context, UnaryOperator<Saving> change) {
        Images images = Images.of(context);
        images.saving = change.apply(images.saving);
        return 0;
    }

    private static long after(int last, int edge) {
        return last == TO_THE_EDGE ? edge : last + 1L;
    }

    private static Object deliver(ScriptContext context, Scene area, Object file) {
        String name = file == Keyword.DEFAULT ? "" : Values.toText(file);
        Bitmap picture = area.whole().opaque();
        if (name.isEmpty()) {
            Pointer handle = context.service(Handles.class).open(context, picture, CaptureFunctions.class);
            return handle.equals(Pointer.NULL) ? context.fail(-1, false) : handle;
        }
        Images.of(context).save(picture, name);
        return true;
    }

    private static Object guarded(ScriptContext context, Supplier<Object> action) {
        try {
            return action.get();
        } catch (SearchFailure failure) {
            return Udf.failed(context, failure, false);
        }
    }
}
