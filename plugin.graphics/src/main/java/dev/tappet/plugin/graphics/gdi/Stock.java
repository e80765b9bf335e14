package dev.tappet.plugin.graphics.gdi;

import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.Lettering;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.handle.Handles;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.graphics.gdi.GdiObject.Brush;
import dev.tappet.plugin.graphics.gdi.GdiObject.Pen;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The objects that a run has without making them, and that deleting leaves alone. */
final class Stock implements RunState {
    static final int WHITE_BRUSH = 0;
    static final int BLACK_PEN = 7;
    static final int SYSTEM_FONT = 13;
    static final int BITMAP = 21;
    /** The brush of a system colour is here, plus that colour's COLORREF. */
    static final int COLOUR_BRUSHES = 0x100;

    private final Map<Integer, Long> handles = new HashMap<>();
    private boolean isReady;

    static Stock of(ScriptContext context) {
        return context.state(Stock.class, Stock::new);
    }

    static <T> Device.Selected<T> select(ScriptContext context, int number, Class<T> type) {
        long handle = of(context).handle(context, number);
        return new Device.Selected<>(handle, Dlls.held(context, handle, type));
    }

    long handle(ScriptContext context, int number) {
        // Another plugin may have closed the stock bitmap's handle.
        return handles.compute(
                number,
                (key, old) -> old != null && context.service(Handles.class).find(context, old, Object.class) != null
                        ? old
                        : Tools.open(context, make(number)));
    }

    boolean has(long handle) {
        return handles.containsValue(handle);
    }

    /** Java2D settles for good, at its first use, whether there is a display. So the script's windows get their say first. */
    void readyJava2d(ScriptContext context) {
        if (!isReady) {
            context.service(OwnWindowService.class).fontOf(context, null);
            isReady = true;
        }
    }

    @Override
    public boolean inUse() {
        return !handles.isEmpty();
    }

    @Override
    public void close() {}

    private static Object make(int number) {
        return switch (number) {
            case 0, 1, 2, 3, 4 -> Brush.solid(List.of(0xFF, 0xC0, 0x80, 0x40, 0).get(number) * 0x01_0101);
            case 5 -> new Brush(Brush.HOLLOW, 0, 0, null);
            case 6, BLACK_PEN -> new Pen(0, 0, number == BLACK_PEN ? 0 : Bitmap.RGB);
            case 8 -> new Pen(Pen.NULL, 0, 0);
            case 10, 11, 16 -> LogicalFont.from(new Lettering(10, 0, "Courier"));
            case 12, 17 -> LogicalFont.from(new Lettering(8.25, 0, "MS Shell Dlg"));
            case SYSTEM_FONT, 14 -> LogicalFont.from(new Lettering(10, 700, "System"));
            case 18 -> Brush.solid(-1);
            case 19 -> new Pen(0, 0, -1);
            case BITMAP -> new Bitmap(1, 1);
            default -> {
                DllError.check(number >= COLOUR_BRUSHES, DllError.INVALID_PARAMETER);
                yield Brush.solid(number - COLOUR_BRUSHES);
            }
        };
    }
}
