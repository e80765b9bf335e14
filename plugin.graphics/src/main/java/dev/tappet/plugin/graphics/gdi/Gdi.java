package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.picture.Bitmap;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.image.BufferedImage;

/** What GDI+ takes from GDI, and hands to it. */
public final class Gdi {
    private Gdi() {}

    public static Sheet sheetOfDevice(ScriptContext context, long device) {
        return new OfDevice(Dlls.held(context, device, Device.class));
    }

    public static Sheet sheetOfWindow(ScriptContext context, long window) {
        long device = Devices.getDevice(context, window);
        Sheet sheet = sheetOfDevice(context, device);
        Devices.deleteDC(context, device);
        return sheet;
    }

    public static long openDevice(ScriptContext context, Bitmap bitmap) {
        return Dlls.open(
                context, new Device(context, -1, new Device.Selected<>(0, new Surface.OfBitmap(context, bitmap))));
    }

    /** The pixels of a bitmap's handle, with whatever the script has written into its memory. */
    public static Bitmap bitmapOf(ScriptContext context, long handle) {
        return Sections.current(context, Dlls.held(context, handle, Bitmap.class));
    }

    public static long openRegion(ScriptContext context, Shape shape) {
        return Tools.open(context, new Region(shape));
    }

    public static Area regionOf(ScriptContext context, long handle) {
        return new Area(Dlls.held(context, handle, Region.class).area);
    }

    public static Lettering letteringOf(ScriptContext context, long device) {
        return Dlls.held(context, device, Device.class).state.font.object().lettering();
    }

    /** Call it before anything else of Java2D. */
    public static void readyJava2d(ScriptContext context) {
        Stock.of(context).readyJava2d(context);
    }

    private record OfDevice(Device device) implements Sheet {
        @Override
        public BufferedImage canvas() {
            return device.surface().canvas();
        }

        @Override
        public void drawn(Rectangle part) {
            device.surface().drawn(device.onSurface(part));
        }

        @Override
        public Rectangle bounds() {
            return device.surface().bounds();
        }

        @Override
        public boolean keepsAlpha() {
            return device.surface().keepsAlpha();
        }

        @Override
        public void prepare(Graphics2D graphics) {
            graphics.setClip(device.state.clip);
            graphics.transform(device.transform());
        }

        @Override
        public long openDevice() {
            Device same = new Device(device.context, device.window, device.state.surface);
            same.state = device.state.copy();
            return Dlls.open(device.context, same);
        }
    }
}
