package dev.tappet.plugin.graphics.include;

import dev.tappet.api.Needs;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.table.FunctionTable;

/** Pens, caps, brushes and matrices. */
@Needs(services = NativeMemory.class)
@FunctionTable("""
        [GDIPlus.au3 _GDIPlus_ gdiplus.dll]
        PenCreate := gpstatus GdipCreatePen1(dword colour = 0xFF000000, float width = 1, int unit = 2, out handle pen) | pen | Returns a pen.
        PenCreate2 := gpstatus GdipCreatePen2(handle brush, float width = 1, int unit = 2, out handle pen) | pen | Returns a pen that draws with a brush.
        PenDispose := gpstatus GdipDeletePen(handle pen) | Releases a pen.
        PenGetAlignment := gpstatus GdipGetPenMode(handle pen, out int alignment) | alignment; -1 | Tells whether a pen stays inside a closed figure.
        PenGetColor := gpstatus GdipGetPenColor(handle pen, out dword colour) | colour; -1 | Returns a pen's colour.
        PenGetCustomEndCap := gpstatus GdipGetPenCustomEndCap(handle pen, out handle cap) | cap | Returns a pen's own end cap.
        PenGetDashCap := gpstatus GdipGetPenDashCap197819(handle pen, out int cap) | cap; -1 | Returns the form of a dash's ends.
        PenGetDashStyle := gpstatus GdipGetPenDashStyle(handle pen, out int style) | style; -1 | Tells which dashes a pen has.
        PenGetEndCap := gpstatus GdipGetPenEndCap(handle pen, out int cap) | cap; -1 | Returns the form of a line's end.
        PenGetMiterLimit := gpstatus GdipGetPenMiterLimit(handle pen, out float limit) | limit; -1 | Tells how far a corner may stick out.
        PenGetWidth := gpstatus GdipGetPenWidth(handle pen, out float width) | width; -1 | Returns a pen's width.
        PenResetTransform := gpstatus GdipResetPenTransform(handle pen) | Undoes the turning and scaling of a pen's tip.
        PenRotateTransform := gpstatus GdipRotatePenTransform(handle pen, float degrees, int order = 0) | Turns a pen's tip.
        PenScaleTransform := gpstatus GdipScalePenTransform(handle pen, float x, float y, int order = 0) | Scales a pen's tip.
        PenSetAlignment := gpstatus GdipSetPenMode(handle pen, int alignment = 0) | Says whether a pen stays inside a closed figure.
        PenSetColor := gpstatus GdipSetPenColor(handle pen, dword colour) | Sets a pen's colour.
        PenSetCompound := gpstatus GdipSetPenCompoundArray(handle pen, struct* column(edges, "float", 0), int count(edges)) | Splits a pen's line into stripes.
        PenSetCustomEndCap := gpstatus GdipSetPenCustomEndCap(handle pen, handle cap) | Gives a line's end a cap of the script's own.
        PenSetDashCap := gpstatus GdipSetPenDashCap197819(handle pen, int cap = 0) | Sets the form of a dash's ends.
        PenSetDashStyle := gpstatus GdipSetPenDashStyle(handle pen, int style = 0) | Chooses a pen's dashes.
        PenSetEndCap := gpstatus GdipSetPenEndCap(handle pen, int cap) | Sets the form of a line's end.
        PenSetLineCap := gpstatus GdipSetPenLineCap197819(handle pen, int start, int end, int dash) | Sets the forms of a line's start, its end and its dashes.
        PenSetLineJoin := gpstatus GdipSetPenLineJoin(handle pen, int join) | Sets the form of corners.
        PenSetMiterLimit := gpstatus GdipSetPenMiterLimit(handle pen, float limit) | Says how far a corner may stick out.
        PenSetStartCap := gpstatus GdipSetPenStartCap(handle pen, int cap) | Sets the form of a line's start.
        PenSetTransform := gpstatus GdipSetPenTransform(handle pen, handle matrix) | Shapes a pen's tip with a matrix.
        PenSetWidth := gpstatus GdipSetPenWidth(handle pen, float width) | Sets a pen's width.

        ArrowCapCreate := gpstatus GdipCreateAdjustableArrowCap(float height, float width, bool isFilled = True, out handle cap) | cap | Returns an arrow's head for a pen.
        ArrowCapDispose := gpstatus GdipDeleteCustomLineCap(handle cap) | Releases an arrow's head.
        ArrowCapGetFillState := gpstatus GdipGetAdjustableArrowCapFillState(handle cap, out bool isFilled) | isFilled <> 0; False | Tells whether an arrow is filled.
        ArrowCapGetHeight := gpstatus GdipGetAdjustableArrowCapHeight(handle cap, out float height) | height | Returns an arrow's height.
        ArrowCapGetMiddleInset := gpstatus GdipGetAdjustableArrowCapMiddleInset(handle cap, out float inset) | inset | Returns the depth of an arrow's notch.
        ArrowCapGetWidth := gpstatus GdipGetAdjustableArrowCapWidth(handle cap, out float width) | width | Returns an arrow's width.
        ArrowCapSetFillState := gpstatus GdipSetAdjustableArrowCapFillState(handle cap, bool isFilled = True) | Says whether an arrow is filled.
        ArrowCapSetHeight := gpstatus GdipSetAdjustableArrowCapHeight(handle cap, float height) | Sets an arrow's height.
        ArrowCapSetMiddleInset := gpstatus GdipSetAdjustableArrowCapMiddleInset(handle cap, float inset) | Sets the depth of an arrow's notch.
        ArrowCapSetWidth := gpstatus GdipSetAdjustableArrowCapWidth(handle cap, float width) | Sets an arrow's width.
        CustomLineCapClone := gpstatus GdipCloneCustomLineCap(handle cap, out handle copy) | copy | Copies a cap.
        CustomLineCapCreate := gpstatus GdipCreateCustomLineCap(handle filled, handle stroked, int base = 0, float inset = 0, out handle cap) \
            | cap | Returns a cap of a path that is filled, or of one that is drawn.
        CustomLineCapDispose := gpstatus GdipDeleteCustomLineCap(handle cap) | Releases a cap.
        CustomLineCapGetStrokeCaps := gpstatus GdipGetCustomLineCapStrokeCaps(handle cap, out ptr start, out ptr end) | [start, end] | Returns the ends of a cap's own lines.
        CustomLineCapSetStrokeCaps := gpstatus GdipSetCustomLineCapStrokeCaps(handle cap, int start, int end) | Sets the ends of a cap's own lines.

        BrushClone := gpstatus GdipCloneBrush(handle brush, out handle copy) | copy | Copies a brush.
        BrushCreateSolid := gpstatus GdipCreateSolidFill(int colour = 0xFF000000, out handle brush) | brush | Returns a brush of one colour.
        BrushDispose := gpstatus GdipDeleteBrush(handle brush) | Releases a brush.
        BrushGetSolidColor := gpstatus GdipGetSolidFillColor(handle brush, out dword colour) | colour; -1 | Returns a brush's colour.
        BrushGetType := gpstatus GdipGetBrushType(handle brush, out int type) | type; -1 | Tells what kind a brush is.
        BrushSetSolidColor := gpstatus GdipSetSolidFillColor(handle brush, dword colour = 0xFF000000) | Sets a brush's colour.
        HatchBrushCreate := gpstatus GdipCreateHatchBrush(int style = 0, uint fore = 0xFFFFFFFF, uint back = 0xFFFFFFFF, out handle brush) | brush | Returns a brush of a pattern.
        TextureCreate := gpstatus GdipCreateTexture(handle image, int wrap = 0, out handle brush) | brush | Returns a brush of a picture.
        TextureCreate2(image, x, y, width, height, wrap = 0) := gpstatus GdipCreateTexture2(handle image, int wrap, float x, float y, float width, float height, out handle brush) \
            | brush | Returns a brush of a part of a picture.
        TextureCreateIA(image, x, y, width, height, attributes = 0) := gpstatus GdipCreateTextureIA(handle image, handle attributes, float x, float y, float width, float height, out handle brush) \
            | brush | Returns a brush of a part of a picture, with its colours changed.
        LineBrushCreate := gpstatus GdipCreateLineBrush(struct* floats(x1, y1), struct* floats(x2, y2), uint first, uint last, int wrap = 0, out handle brush) \
            | brush | Returns a gradient between two points.
        LineBrushCreateFromRect := gpstatus GdipCreateLineBrushFromRect(struct* rect, uint first, uint last, int direction = 0, int wrap = 0, out handle brush) \
            | brush | Returns a gradient across a rectangle, down it or along a diagonal.
        LineBrushCreateFromRectWithAngle := gpstatus GdipCreateLineBrushFromRectWithAngle(struct* rect, uint first, uint last, float degrees, int scales = True, int wrap = 0, out handle brush) \
            | brush | Returns a gradient over a rectangle, at an angle.
        LineBrushGetColors := gpstatus GdipGetLineColors(handle brush, out {uint;uint} colours) | colours.*; -1 | Returns a gradient's two colours.
        LineBrushGetRect := gpstatus GdipGetLineRect(handle brush, out $tagGDIPRECTF rect) | rect.*; -1 | Returns a gradient's rectangle.
        LineBrushMultiplyTransform := gpstatus GdipMultiplyLineTransform(handle brush, handle matrix, int order = 0) | Adds a matrix to a gradient's.
        LineBrushResetTransform := gpstatus GdipResetLineTransform(handle brush) | Drops a gradient's matrix.
        LineBrushSetBlend := gpstatus GdipSetLineBlend(handle brush, struct* column(blends, "float", 0), struct* column(blends, "float", 1), int count(blends)) \
            | Says how far the colours have mixed at some positions.
        LineBrushSetColors := gpstatus GdipSetLineColors(handle brush, uint first, uint last) | Sets a gradient's two colours.
        LineBrushSetGammaCorrection := gpstatus GdipSetLineGammaCorrection(handle brush, int corrects = True) | Says whether colours mix as light does.
        LineBrushSetLinearBlend := gpstatus GdipSetLineLinearBlend(handle brush, float focus, float scale = 1) | Makes the second colour rise evenly to a peak.
        LineBrushSetPresetBlend := gpstatus GdipSetLinePresetBlend(handle brush, struct* column(stops, "uint", 0), struct* column(stops, "float", 1), int count(stops)) \
            | Sets the colours at some positions.
        LineBrushSetSigmaBlend := gpstatus GdipSetLineSigmaBlend(handle brush, float focus, float scale = 1) | Makes the second colour rise as a bell does.
        LineBrushSetTransform := gpstatus GdipSetLineTransform(handle brush, handle matrix) | Sets a gradient's matrix.
        PathBrushCreate := gpstatus GdipCreatePathGradient(struct* points(points), int count(points), int wrap = 0, out handle brush) \
            | brush | Returns a gradient from a polygon's edge to its centre.
        PathBrushCreateFromPath := gpstatus GdipCreatePathGradientFromPath(handle path, out handle brush) | brush | Returns a gradient from a path's edge to its centre.
        PathBrushGetCenterPoint := gpstatus GdipGetPathGradientCenterPoint(handle brush, out {float;float} point) | point.*; -1 | Returns a gradient's centre.
        PathBrushGetFocusScales := gpstatus GdipGetPathGradientFocusScales(handle brush, out float x, out float y) | [x, y]; -1 | Tells how much has the centre's colour.
        PathBrushGetPointCount := gpstatus GdipGetPathGradientPointCount(handle brush, out int count) | count; -1 | Counts the points of a gradient's edge.
        PathBrushGetRect := gpstatus GdipGetPathGradientRect(handle brush, out $tagGDIPRECTF rect) | rect.*; -1 | Returns the rectangle around a gradient.
        PathBrushGetWrapMode := gpstatus GdipGetPathGradientWrapMode(handle brush, out int wrap) | wrap; -1 | Tells how a gradient repeats.
        PathBrushMultiplyTransform := gpstatus GdipMultiplyPathGradientTransform(handle brush, handle matrix, int order = 0) | Adds a matrix to a gradient's.
        PathBrushResetTransform := gpstatus GdipResetPathGradientTransform(handle brush) | Drops a gradient's matrix.
        PathBrushSetBlend := gpstatus GdipSetPathGradientBlend(handle brush, struct* column(blends, "float", 0), struct* column(blends, "float", 1), int count(blends)) \
            | Says how far the colours have mixed at some positions.
        PathBrushSetCenterColor := gpstatus GdipSetPathGradientCenterColor(handle brush, uint colour) | Sets the colour at the centre.
        PathBrushSetCenterPoint := gpstatus GdipSetPathGradientCenterPoint(handle brush, struct* floats(x, y)) | Moves a gradient's centre.
        PathBrushSetFocusScales := gpstatus GdipSetPathGradientFocusScales(handle brush, float x, float y) | Says how much has the centre's colour.
        PathBrushSetGammaCorrection := gpstatus GdipSetPathGradientGammaCorrection(handle brush, int corrects) | Says whether colours mix as light does.
        PathBrushSetLinearBlend := gpstatus GdipSetPathGradientLinearBlend(handle brush, float focus, float scale = 1) | Makes the centre's colour rise evenly to a peak.
        PathBrushSetPresetBlend := gpstatus GdipSetPathGradientPresetBlend(handle brush, struct* column(stops, "uint", 0), struct* column(stops, "float", 1), int count(stops)) \
            | Sets the colours at some positions.
        PathBrushSetSigmaBlend := gpstatus GdipSetPathGradientSigmaBlend(handle brush, float focus, float scale = 1) | Makes the centre's colour rise as a bell does.
        PathBrushSetSurroundColor := gpstatus GdipSetPathGradientSurroundColorsWithCount(handle brush, struct* struct("uint", colour), struct* struct("int", 1)) \
            | Sets the colour of the whole edge.
        PathBrushSetSurroundColorsWithCount := gpstatus GdipSetPathGradientSurroundColorsWithCount(handle brush, struct* column(colours, "uint", 0), struct* struct("int", surrounding(brush, colours))) \
            | surrounding(brush, colours) | Sets the colours along the edge, and returns how many were used.
        PathBrushSetTransform := gpstatus GdipSetPathGradientTransform(handle brush, handle matrix) | Sets a gradient's matrix.
        PathBrushSetWrapMode := gpstatus GdipSetPathGradientWrapMode(handle brush, int wrap) | Says how a gradient repeats.

        MatrixClone := gpstatus GdipCloneMatrix(handle matrix, out handle copy) | copy | Copies a matrix.
        MatrixCreate := gpstatus GdipCreateMatrix(out handle matrix) | matrix | Returns a matrix that changes nothing.
        MatrixCreate2 := gpstatus GdipCreateMatrix2(float m11 = 1, float m12 = 1, float m21 = 1, float m22 = 1, float x = 0, float y = 0, out handle matrix) \
            | matrix | Returns a matrix of six numbers.
        MatrixDispose := gpstatus GdipDeleteMatrix(handle matrix) | Releases a matrix.
        MatrixGetElements := gpstatus GdipGetMatrixElements(handle matrix, out {float;float;float;float;float;float} numbers) | numbers.*; -1 | Returns a matrix's six numbers.
        MatrixInvert := gpstatus GdipInvertMatrix(handle matrix) | Makes a matrix do the opposite.
        MatrixMultiply := gpstatus GdipMultiplyMatrix(handle matrix, handle other, int order = 0) | Adds another matrix to a matrix.
        MatrixRotate := gpstatus GdipRotateMatrix(handle matrix, float degrees, int appends = False) | Adds a turn to a matrix.
        MatrixScale := gpstatus GdipScaleMatrix(handle matrix, float x, float y, int appends = False) | Adds a scaling to a matrix.
        MatrixSetElements := gpstatus GdipSetMatrixElements(handle matrix, float m11 = 1, float m12 = 0, float m21 = 0, float m22 = 1, float x = 0, float y = 0) \
            | Sets a matrix's six numbers.
        MatrixShear := gpstatus GdipShearMatrix(handle matrix, float x, float y, int order = 0) | Adds a slant to a matrix.
        MatrixTranslate := gpstatus GdipTranslateMatrix(handle matrix, float x, float y, int appends = False) | Adds a shift to a matrix.
        """)
final class ToolRows extends Calls {
    private ToolRows() {}
}
