package dev.tappet.platform.win32.screen;

import static com.sun.jna.platform.win32.GDI32.SRCCOPY;
import static com.sun.jna.platform.win32.WinGDI.BI_RGB;
import static com.sun.jna.platform.win32.WinGDI.DIB_RGB_COLORS;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.GDI32;
import com.sun.jna.platform.win32.WinDef.HBITMAP;
import com.sun.jna.platform.win32.WinDef.HDC;
import com.sun.jna.platform.win32.WinGDI.BITMAPINFO;
import com.sun.jna.ptr.PointerByReference;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import java.util.Optional;

/** A bitmap whose pixels lie in this process, top row first. */
record Canvas(HDC context, HBITMAP bitmap, Pointer bits, int width, int height) {
    /** A context that is made from the screen's outlives the thread that made it. None of these calls tells why it fails. */
    static Canvas create(HDC screen, int width, int height) {
        BITMAPINFO format = new BITMAPINFO();
        format.bmiHeader.biWidth = width;
        format.bmiHeader.biHeight = -height;
        format.bmiHeader.biPlanes = 1;
        format.bmiHeader.biBitCount = Integer.SIZE;
        format.bmiHeader.biCompression = BI_RGB;
        PointerByReference bits = new PointerByReference();
        HBITMAP bitmap = GDI32.INSTANCE.CreateDIBSection(screen, format, DIB_RGB_COLORS, bits, null, 0);
        HDC context = bitmap == null ? null : GDI32.INSTANCE.CreateCompatibleDC(screen);
        if (context == null || GDI32.INSTANCE.SelectObject(context, bitmap) == null) {
            Optional.ofNullable(context).ifPresent(GDI32.INSTANCE::DeleteDC);
            Optional.ofNullable(bitmap).ifPresent(GDI32.INSTANCE::DeleteObject);
            throw new RefusedException("Windows has no room for a capture of " + width + " by " + height + " pixels");
        }
        return new Canvas(context, bitmap, bits.getValue(), width, height);
    }

    /** Copies an area of the screen into the corner. */
    Canvas copy(HDC screen, Area area) {
        if (!GDI32.INSTANCE.BitBlt(context, 0, 0, area.width(), area.height(), screen, area.x(), area.y(), SRCCOPY)) {
            throw Failures.refusal("capture the screen, as happens while it is locked");
        }
        // A call that Windows has put off reports its failure only here.
        if (!Dlls.Gdi.DLL.gdiFlush()) {
            throw new RefusedException("cannot capture the screen, as happens while it is locked");
        }
        return this;
    }

    void read(int columns, int rows, int[] pixels) {
        for (int row = 0; row < rows; row++) {
            bits.read((long) row * width * Integer.BYTES, pixels, row * columns, columns);
        }
    }

    /** A bitmap cannot be deleted while a context has it. */
    void delete() {
        GDI32.INSTANCE.DeleteDC(context);
        GDI32.INSTANCE.DeleteObject(bitmap);
    }
}
