package dev.tappet.plugin.graphics.include;

import dev.tappet.api.Needs;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.table.FunctionTable;

/** Paths and regions. */
@Needs(services = NativeMemory.class)
@FunctionTable("""
        [GDIPlus.au3 _GDIPlus_ gdiplus.dll]
        PathAddArc := gpstatus GdipAddPathArc(handle path, float x, float y, float width, float height, float start, float sweep) | Adds a part of an ellipse.
        PathAddBezier := gpstatus GdipAddPathBezier(handle path, float x1, float y1, float x2, float y2, float x3, float y3, float x4, float y4) | Adds a Bézier curve.
        PathAddClosedCurve := gpstatus GdipAddPathClosedCurve(handle path, struct* points(points), int count(points)) | Adds a loop through points.
        PathAddClosedCurve2 := gpstatus GdipAddPathClosedCurve2(handle path, struct* points(points), int count(points), float tension = "0.5") \
            | Adds a loop through points, with a tension.
        PathAddCurve := gpstatus GdipAddPathCurve(handle path, struct* points(points), int count(points)) | Adds a curve through points.
        PathAddCurve2 := gpstatus GdipAddPathCurve2(handle path, struct* points(points), int count(points), float tension = "0.5") | Adds a curve through points, with a tension.
        PathAddCurve3 := gpstatus GdipAddPathCurve3(handle path, struct* points(points), int count(points), int first, int segments, float tension = "0.5") \
            | Adds a part of a curve through points.
        PathAddEllipse := gpstatus GdipAddPathEllipse(handle path, float x, float y, float width, float height) | Adds an ellipse.
        PathAddLine := gpstatus GdipAddPathLine(handle path, float x1, float y1, float x2, float y2) | Adds a line.
        PathAddLine2 := gpstatus GdipAddPathLine2(handle path, struct* points(points), int count(points)) | Adds lines through points.
        PathAddPath := gpstatus GdipAddPathPath(handle path, handle added, int connects = True) | Adds another path.
        PathAddPie := gpstatus GdipAddPathPie(handle path, float x, float y, float width, float height, float start, float sweep) | Adds a slice of an ellipse.
        PathAddPolygon := gpstatus GdipAddPathPolygon(handle path, struct* points(points), int count(points)) | Adds a polygon.
        PathAddRectangle := gpstatus GdipAddPathRectangle(handle path, float x, float y, float width, float height) | Adds a rectangle.
        PathAddString(path, text, rect, family, style = 0, size = "8.5", format = 0) := gpstatus GdipAddPathString(handle path, wstr text, int -1, handle family, int style, float size, struct* rect, handle format) \
            | Adds the outlines of letters.
        PathClone := gpstatus GdipClonePath(handle path, out handle copy) | copy | Copies a path.
        PathCloseFigure := gpstatus GdipClosePathFigure(handle path) | Closes the latest figure.
        PathCreate := gpstatus GdipCreatePath(int fillMode = 0, out handle path) | path | Returns an empty path.
        PathCreate2 := gpstatus GdipCreatePath2(struct* points(data), struct* column(data, "byte", 2), int count(data), int fillMode = 0, out handle path) \
            | path | Returns a path of points and their types.
        PathDispose := gpstatus GdipDeletePath(handle path) | Releases a path.
        PathFlatten(path, flatness = "0.25", matrix = 0) := gpstatus GdipFlattenPath(handle path, handle matrix, float flatness) | Turns a path's curves into lines.
        PathGetData := gpstatus GdipGetPointCount(handle path, out int count) | pathRows(path, count, 3); -1 with error 2 | Returns a path's points with their types.
        PathGetFillMode := gpstatus GdipGetPathFillMode(handle path, out int mode) | mode | Tells what is inside a path.
        PathGetLastPoint := gpstatus GdipGetPathLastPoint(handle path, out {float;float} point) | point.*; -1 | Returns a path's last point.
        PathGetPointCount := gpstatus GdipGetPointCount(handle path, out int count) | count | Counts a path's points.
        PathGetPoints := gpstatus GdipGetPointCount(handle path, out int count) | pathRows(path, count, 2); -1 | Returns a path's points.
        PathGetWorldBounds := gpstatus GdipGetPathWorldBounds(handle path, out $tagGDIPRECTF rect, handle matrix = 0, handle pen = 0) \
            | rect.*; -1 | Returns the rectangle around a path.
        PathIsOutlineVisiblePoint := gpstatus GdipIsOutlineVisiblePathPoint(handle path, float x, float y, handle pen(pen) = 0, handle graphics = 0, out int isOn) \
            | isOn <> 0; False | Tells whether a pen would draw a path over a point.
        PathIsVisiblePoint := gpstatus GdipIsVisiblePathPoint(handle path, float x, float y, handle graphics = 0, out int isIn) \
            | isIn <> 0; False | Tells whether a point is inside a path.
        PathIterCreate := gpstatus GdipCreatePathIter(out handle walk, handle path) | walk; -1 | Starts a walk through a path.
        PathIterDispose := gpstatus GdipDeletePathIter(handle walk) | Releases a walk.
        PathIterGetSubpathCount := gpstatus GdipPathIterGetSubpathCount(handle walk, out int count) | count; -1 | Counts a walk's figures.
        PathIterNextMarkerPath := gpstatus GdipPathIterNextMarkerPath(handle walk, out int count, handle path) \
            | count; -1 | Copies all up to the next marker to a path, and counts those points.
        PathIterNextSubpathPath := gpstatus GdipPathIterNextSubpathPath(handle walk, out int count, handle path, out bool isClosed) \
            | [count, isClosed]; -1 | Copies the next figure to a path. Returns its points' number, and whether it is closed.
        PathIterRewind := gpstatus GdipPathIterRewind(handle walk) | Takes a walk back to the start.
        PathReset := gpstatus GdipResetPath(handle path) | Empties a path.
        PathReverse := gpstatus GdipReversePath(handle path) | Reverses the order of a path's points.
        PathSetFillMode := gpstatus GdipSetPathFillMode(handle path, int mode) | Says what is inside a path.
        PathSetMarker := gpstatus GdipSetPathMarker(handle path) | Marks the latest point.
        PathStartFigure := gpstatus GdipStartPathFigure(handle path) | Starts a new figure.
        PathTransform := gpstatus GdipTransformPath(handle path, handle matrix) | Moves a path as a matrix says.
        PathWarp := gpstatus GdipWarpPath(handle path, handle matrix, struct* points(points), int count(points), float x, float y, float width, float height, int mode = 0, float flatness = "0.25") \
            | Bends a path so that a rectangle's corners go to three or four points.
        PathWiden := gpstatus GdipWidenPath(handle path, handle pen, handle matrix = 0, float flatness = "0.25") | Turns a path into the edge of what a pen would draw for it.
        PathWindingModeOutline := gpstatus GdipWindingModeOutline(handle path, handle matrix = 0, float flatness = "0.25") | Leaves only the edge of what a path covers.

        RegionClone := gpstatus GdipCloneRegion(handle region, out handle copy) | copy | Copies a region.
        RegionCombinePath := gpstatus GdipCombineRegionPath(handle region, handle path, int mode = 2) | Combines a region with a path.
        RegionCombineRect := gpstatus GdipCombineRegionRect(handle region, struct* floats(x, y, width, height), int mode = 2) | Combines a region with a rectangle.
        RegionCombineRegion := gpstatus GdipCombineRegionRegion(handle region, handle other, int mode = 2) | Combines a region with another.
        RegionCreate := gpstatus GdipCreateRegion(out handle region) | region | Returns a region that has every point.
        RegionCreateFromPath := gpstatus GdipCreateRegionPath(handle path, out handle region) | region | Returns the region of a path.
        RegionCreateFromRect := gpstatus GdipCreateRegionRect(struct* floats(x, y, width, height), out handle region) | region | Returns the region of a rectangle.
        RegionDispose := gpstatus GdipDeleteRegion(handle region) | Releases a region.
        RegionGetBounds := gpstatus GdipGetRegionBounds(handle region, handle graphics, out $tagGDIPRECTF rect) | rect.*; -1 | Returns the rectangle around a region.
        RegionGetHRgn := gpstatus GdipGetRegionHRgn(handle region, handle graphics = 0, out handle made) | made; False | Returns a region as one of GDI's.
        RegionSetEmpty := gpstatus GdipSetEmpty(handle region) | Empties a region.
        RegionSetInfinite := gpstatus GdipSetInfinite(handle region) | Gives a region every point.
        RegionTransform := gpstatus GdipTransformRegion(handle region, handle matrix) | Moves a region as a matrix says.
        RegionTranslate := gpstatus GdipTranslateRegion(handle region, float x, float y) | Shifts a region.
        """)
final class ShapeRows extends Calls {
    private ShapeRows() {}
}
