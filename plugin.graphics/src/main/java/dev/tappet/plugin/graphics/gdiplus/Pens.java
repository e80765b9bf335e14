package dev.tappet.plugin.graphics.gdiplus;

import static dev.tappet.api.Support.Level.PARTIAL;
import static dev.tappet.api.Support.Platform.LINUX;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.DllError;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import org.jspecify.annotations.Nullable;

/** Pens, and the caps of their lines. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Pens extends Flat {
    private Pens() {}

    /** Makes a pen of one colour. */
    public static int gdipCreatePen1(ScriptContext context, int colour, float width, int unit, Buffer made) {
        return give(context, made, new Pen(new Brush.Solid(colour), width, unit));
    }

    /** Makes a pen that draws with a brush. */
    public static int gdipCreatePen2(ScriptContext context, Brush brush, float width, int unit, Buffer made) {
        return give(context, made, new Pen(brush.copy(), width, unit));
    }

    /** Copies a pen. */
    public static int gdipClonePen(ScriptContext context, Pen pen, Buffer made) {
        return give(context, made, pen.copy());
    }

    /** Releases a pen. */
    public static void gdipDeletePen(ScriptContext context, long pen) {
        Dlls.close(context, pen, Pen.class);
    }

    /** Sets a pen's colour. */
    public static void gdipSetPenColor(Pen pen, int colour) {
        pen.brush = new Brush.Solid(colour);
    }

    /** Gives a pen's colour. */
    public static void gdipGetPenColor(Pen pen, Buffer colour) {
        check(pen.brush instanceof Brush.Solid);
        colour.setInts(((Brush.Solid) pen.brush).colour);
    }

    /** Sets a pen's brush. */
    public static void gdipSetPenBrushFill(Pen pen, Brush brush) {
        pen.brush = brush.copy();
    }

    /** Copies a pen's brush. */
    public static int gdipGetPenBrushFill(ScriptContext context, Pen pen, Buffer made) {
        return give(context, made, pen.brush.copy());
    }

    /** Sets a pen's width. */
    public static void gdipSetPenWidth(Pen pen, float width) {
        pen.width = width;
    }

    /** Gives a pen's width. */
    public static void gdipGetPenWidth(Pen pen, Buffer width) {
        store(width, pen.width);
    }

    /** Says how far a corner may stick out. */
    public static void gdipSetPenMiterLimit(Pen pen, float limit) {
        pen.miterLimit = limit;
    }

    /** Tells how far a corner may stick out. */
    public static void gdipGetPenMiterLimit(Pen pen, Buffer limit) {
        store(limit, pen.miterLimit);
    }

    /** Says whether a pen stays inside a closed figure. */
    public static void gdipSetPenMode(Pen pen, int alignment) {
        pen.alignment = alignment;
    }

    /** Tells whether a pen stays inside a closed figure. */
    public static void gdipGetPenMode(Pen pen, Buffer alignment) {
        alignment.setInts(pen.alignment);
    }

    /** Sets the form of corners. */
    public static void gdipSetPenLineJoin(Pen pen, int join) {
        pen.join = join;
    }

    /** Gives the form of corners. */
    public static void gdipGetPenLineJoin(Pen pen, Buffer join) {
        join.setInts(pen.join);
    }

    /** Sets the form of a line's start. */
    public static void gdipSetPenStartCap(Pen pen, int cap) {
        pen.startCap = cap;
    }

    /** Gives the form of a line's start. */
    public static void gdipGetPenStartCap(Pen pen, Buffer cap) {
        cap.setInts(pen.startCap);
    }

    /** Sets the form of a line's end. */
    public static void gdipSetPenEndCap(Pen pen, int cap) {
        pen.endCap = cap;
    }

    /** Gives the form of a line's end. */
    public static void gdipGetPenEndCap(Pen pen, Buffer cap) {
        cap.setInts(pen.endCap);
    }

    /** Sets the form of a dash's ends. */
    public static void gdipSetPenDashCap197819(Pen pen, int cap) {
        pen.dashCap = cap;
    }

    /** Gives the form of a dash's ends. */
    public static void gdipGetPenDashCap197819(Pen pen, Buffer cap) {
        cap.setInts(pen.dashCap);
    }

    /** Sets all three caps. */
    public static void gdipSetPenLineCap197819(Pen pen, int start, int end, int dash) {
        pen.startCap = start;
        pen.endCap = end;
        pen.dashCap = dash;
    }

    /** Chooses a pen's dashes. */
    public static void gdipSetPenDashStyle(Pen pen, int style) {
        pen.dashStyle = style;
    }

    /** Tells which dashes a pen has. */
    public static void gdipGetPenDashStyle(Pen pen, Buffer style) {
        style.setInts(pen.dashStyle);
    }

    /** Says where the dashes start. */
    public static void gdipSetPenDashOffset(Pen pen, float offset) {
        pen.dashOffset = offset;
    }

    /** Sets the lengths of dashes and gaps. */
    public static void gdipSetPenDashArray(Pen pen, Buffer lengths, int count) {
        check(count > 0);
        pen.customDashes = floats(lengths, count);
        pen.dashStyle = Pen.CUSTOM_DASH;
    }

    /** Splits a pen's line into stripes. */
    @Support(level = PARTIAL, on = LINUX, lacks = "The stripes of the first half are mirrored in the second.")
    public static void gdipSetPenCompoundArray(Pen pen, Buffer edges, int count) {
        check(count > 0 && count % 2 == 0);
        pen.stripes = floats(edges, count);
    }

    /** Gives a line's start a cap of the script's own. */
    public static void gdipSetPenCustomStartCap(Pen pen, Cap cap) {
        pen.customStart = cap.copy();
        pen.startCap = Pen.CUSTOM_CAP;
    }

    /** Gives a line's end a cap of the script's own. */
    public static void gdipSetPenCustomEndCap(Pen pen, Cap cap) {
        pen.customEnd = cap.copy();
        pen.endCap = Pen.CUSTOM_CAP;
    }

    /** Copies the cap of a line's end, or gives 0. */
    public static void gdipGetPenCustomEndCap(ScriptContext context, Pen pen, Buffer made) {
        made.setLongs(pen.customEnd == null ? 0 : open(context, pen.customEnd.copy()));
    }

    /** Makes a cap of a path that is filled, or of one that is drawn. */
    public static int gdipCreateCustomLineCap(
            ScriptContext context,
            @Nullable Outline filled,
            @Nullable Outline stroked,
            int base,
            float inset,
            Buffer made) {
        Cap cap = new Cap();
        cap.shape = DllError.require(stroked == null ? filled : stroked, DllError.INVALID_PARAMETER)
                .shape();
        cap.isFilled = stroked == null;
        cap.inset = inset;
        return give(context, made, cap);
    }

    /** Copies a cap. */
    public static int gdipCloneCustomLineCap(ScriptContext context, Cap cap, Buffer made) {
        return give(context, made, cap.copy());
    }

    /** Releases a cap. */
    public static void gdipDeleteCustomLineCap(ScriptContext context, long cap) {
        Dlls.close(context, cap, Cap.class);
    }

    /** Sets the ends of a cap's own lines. */
    public static void gdipSetCustomLineCapStrokeCaps(Cap cap, int start, int end) {
        cap.strokeStart = start;
        cap.strokeEnd = end;
    }

    /** Gives the ends of a cap's own lines. */
    public static void gdipGetCustomLineCapStrokeCaps(Cap cap, Buffer start, Buffer end) {
        start.setInts(cap.strokeStart);
        end.setInts(cap.strokeEnd);
    }

    /** Scales a cap. */
    public static void gdipSetCustomLineCapWidthScale(Cap cap, float scale) {
        cap.scale = scale;
    }

    /** Makes an arrow's head. */
    public static int gdipCreateAdjustableArrowCap(
            ScriptContext context, float height, float width, boolean isFilled, Buffer made) {
        Cap cap = new Cap();
        cap.height = height;
        cap.width = width;
        cap.isFilled = isFilled;
        return give(context, made, cap);
    }

    /** Sets an arrow's height. */
    public static void gdipSetAdjustableArrowCapHeight(Cap cap, float height) {
        cap.height = height;
    }

    /** Gives an arrow's height. */
    public static void gdipGetAdjustableArrowCapHeight(Cap cap, Buffer height) {
        store(height, cap.height);
    }

    /** Sets an arrow's width. */
    public static void gdipSetAdjustableArrowCapWidth(Cap cap, float width) {
        cap.width = width;
    }

    /** Gives an arrow's width. */
    public static void gdipGetAdjustableArrowCapWidth(Cap cap, Buffer width) {
        store(width, cap.width);
    }

    /** Sets the depth of an arrow's notch. */
    public static void gdipSetAdjustableArrowCapMiddleInset(Cap cap, float inset) {
        cap.middleInset = inset;
    }

    /** Gives the depth of an arrow's notch. */
    public static void gdipGetAdjustableArrowCapMiddleInset(Cap cap, Buffer inset) {
        store(inset, cap.middleInset);
    }

    /** Says whether an arrow is filled. */
    public static void gdipSetAdjustableArrowCapFillState(Cap cap, boolean isFilled) {
        cap.isFilled = isFilled;
    }

    /** Tells whether an arrow is filled. */
    public static void gdipGetAdjustableArrowCapFillState(Cap cap, Buffer isFilled) {
        answer(isFilled, cap.isFilled);
    }
}
