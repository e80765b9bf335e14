package dev.tappet.plugin.graphics.gdiplus;

import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.dll.Buffer;
import dev.tappet.api.dll.Dll;
import dev.tappet.api.dll.Dlls;
import dev.tappet.api.gui.OwnWindowService;
import dev.tappet.api.picture.Bitmaps;
import dev.tappet.plugin.graphics.gdiplus.Transformed.Matrix;
import java.awt.geom.AffineTransform;

/** Matrices, and the transforms of graphics, pens and brushes. */
@Dll(value = "gdiplus", failure = Flat.INVALID_PARAMETER)
@Needs(services = {Bitmaps.class, OwnWindowService.class})
public final class Matrices extends Flat {
    private Matrices() {}

    /** Makes a matrix that changes nothing. */
    public static int gdipCreateMatrix(ScriptContext context, Buffer made) {
        return give(context, made, new Matrix(new AffineTransform()));
    }

    /** Makes a matrix of six numbers. */
    public static int gdipCreateMatrix2(
            ScriptContext context, float m11, float m12, float m21, float m22, float x, float y, Buffer made) {
        return give(context, made, new Matrix(new AffineTransform(m11, m12, m21, m22, x, y)));
    }

    /** Makes the matrix that takes a rectangle to three corners. */
    public static int gdipCreateMatrix3(ScriptContext context, Buffer rect, Buffer corners, Buffer made) {
        return give(context, made, new Matrix(mapping(box(rect), points(corners, 3))));
    }

    /** Copies a matrix. */
    public static int gdipCloneMatrix(ScriptContext context, Matrix matrix, Buffer made) {
        return give(context, made, new Matrix(new AffineTransform(matrix.transform())));
    }

    /** Releases a matrix. */
    public static void gdipDeleteMatrix(ScriptContext context, long matrix) {
        Dlls.close(context, matrix, Matrix.class);
    }

    /** Sets a matrix's six numbers. */
    public static void gdipSetMatrixElements(
            Matrix matrix, float m11, float m12, float m21, float m22, float x, float y) {
        matrix.transform().setTransform(m11, m12, m21, m22, x, y);
    }

    /** Gives a matrix's six numbers. */
    public static void gdipGetMatrixElements(Matrix matrix, Buffer elements) {
        double[] numbers = new double[6];
        matrix.transform().getMatrix(numbers);
        store(elements, numbers);
    }

    /** Makes a matrix do the opposite. */
    public static void gdipInvertMatrix(Matrix matrix) {
        matrix.transform().setTransform(inverse(matrix.transform()));
    }

    /** Tells whether a matrix has an opposite. */
    public static void gdipIsMatrixInvertible(Matrix matrix, Buffer result) {
        answer(result, matrix.transform().getDeterminant() != 0);
    }

    /** Tells whether a matrix changes nothing. */
    public static void gdipIsMatrixIdentity(Matrix matrix, Buffer result) {
        answer(result, matrix.transform().isIdentity());
    }

    /** Tells whether two matrices are the same. */
    public static void gdipIsMatrixEqual(Matrix first, Matrix second, Buffer result) {
        answer(result, first.equals(second));
    }

    /** Adds a slant to a matrix. */
    public static void gdipShearMatrix(Matrix matrix, float x, float y, int order) {
        matrix.combine(AffineTransform.getShearInstance(x, y), order);
    }

    /** Moves points as a matrix says. */
    public static void gdipTransformMatrixPoints(Matrix matrix, Buffer points, int count) {
        store(
                points,
                points(points, count).stream()
                        .map(point -> matrix.transform().transform(point, null))
                        .toList());
    }

    /** Moves points as a matrix says, but for its shift. */
    public static void gdipVectorTransformMatrixPoints(Matrix matrix, Buffer points, int count) {
        store(
                points,
                points(points, count).stream()
                        .map(point -> matrix.transform().deltaTransform(point, null))
                        .toList());
    }

    /** Replaces a transform. */
    @Dll.Function(
            "GdipSetWorldTransform GdipSetPenTransform GdipSetLineTransform GdipSetPathGradientTransform GdipSetTextureTransform")
    public static void gdipSetWorldTransform(Transformed owner, Matrix matrix) {
        owner.transform().setTransform(matrix.transform());
    }

    /** Copies a transform to a matrix. */
    @Dll.Function(
            "GdipGetWorldTransform GdipGetPenTransform GdipGetLineTransform GdipGetPathGradientTransform GdipGetTextureTransform")
    public static void gdipGetWorldTransform(Transformed owner, Matrix matrix) {
        matrix.transform().setTransform(owner.transform());
    }

    /** Makes a transform change nothing. */
    @Dll.Function(
            "GdipResetWorldTransform GdipResetPenTransform GdipResetLineTransform GdipResetPathGradientTransform GdipResetTextureTransform")
    public static void gdipResetWorldTransform(Transformed owner) {
        owner.transform().setToIdentity();
    }

    /** Adds a matrix to a transform. */
    @Dll.Function(
            "GdipMultiplyMatrix GdipMultiplyWorldTransform GdipMultiplyPenTransform GdipMultiplyLineTransform GdipMultiplyPathGradientTransform GdipMultiplyTextureTransform")
    public static void gdipMultiplyMatrix(Transformed owner, Matrix matrix, int order) {
        owner.combine(new AffineTransform(matrix.transform()), order);
    }

    /** Adds a shift to a transform. */
    @Dll.Function(
            "GdipTranslateMatrix GdipTranslateWorldTransform GdipTranslatePenTransform GdipTranslateLineTransform GdipTranslatePathGradientTransform GdipTranslateTextureTransform")
    public static void gdipTranslateMatrix(Transformed owner, float x, float y, int order) {
        owner.combine(AffineTransform.getTranslateInstance(x, y), order);
    }

    /** Adds a scaling to a transform. */
    @Dll.Function(
            "GdipScaleMatrix GdipScaleWorldTransform GdipScalePenTransform GdipScaleLineTransform GdipScalePathGradientTransform GdipScaleTextureTransform")
    public static void gdipScaleMatrix(Transformed owner, float x, float y, int order) {
        owner.combine(AffineTransform.getScaleInstance(x, y), order);
    }

    /** Adds a turn to a transform. */
    @Dll.Function(
            "GdipRotateMatrix GdipRotateWorldTransform GdipRotatePenTransform GdipRotateLineTransform GdipRotatePathGradientTransform GdipRotateTextureTransform")
    public static void gdipRotateMatrix(Transformed owner, float degrees, int order) {
        owner.combine(AffineTransform.getRotateInstance(Math.toRadians(degrees)), order);
    }
}
