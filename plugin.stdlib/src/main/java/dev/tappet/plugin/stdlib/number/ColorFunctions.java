package dev.tappet.plugin.stdlib.number;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Color.au3. */
@Component(service = FunctionLibrary.class)
public final class ColorFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Color.au3";
    private static final int FULL = 255;

    @Builtin(name = "_ColorGetRed", include = INCLUDE, doc = "Returns the red of a colour 0xRRGGBB, from 0 to 255.")
    public int red(int color) {
        return color >> 16 & FULL;
    }

    @Builtin(name = "_ColorGetGreen", include = INCLUDE, doc = "Returns the green of a colour 0xRRGGBB, from 0 to 255.")
    public int green(int color) {
        return color >> 8 & FULL;
    }

    @Builtin(name = "_ColorGetBlue", include = INCLUDE, doc = "Returns the blue of a colour 0xRRGGBB, from 0 to 255.")
    public int blue(int color) {
        return color & FULL;
    }

    @Builtin(name = "_ColorGetRGB", include = INCLUDE, doc = """
            Returns [red, green, blue] of a colour 0xRRGGBB, or 0 and @error 1 if it has more bits.""")
    public Object splitRgb(ScriptContext context, int color) {
        return color >>> 24 != 0 ? context.fail(1, 0) : ScriptArray.of(red(color), green(color), blue(color));
    }

    @Builtin(name = "_ColorGetCOLORREF", include = INCLUDE, doc = """
            Returns [red, green, blue] of a colour 0xBBGGRR, or 0 and @error 1 if it has more bits.""")
    public Object splitColorRef(ScriptContext context, int color) {
        keepExtended(context);
        return splitRgb(context, Integer.rotateRight(Integer.reverseBytes(color), Byte.SIZE));
    }

    @Builtin(name = "_ColorSetRGB", include = INCLUDE, doc = """
            Returns the colour 0xRRGGBB of [red, green, blue], or -1 and @error: 1 not three parts, 2 one is not 0 to 255.""")
    public int joinRgb(ScriptContext context, Object parts) {
        keepExtended(context);
        double[] values = triple(parts);
        if (values == null) {
            return context.fail(1, -1);
        }
        int color = 0;
        for (double value : values) {
            if (value < 0 || value > FULL) {
                return context.fail(2, -1);
            }
            color = color << Byte.SIZE | (int) value;
        }
        return color;
    }

    @Builtin(name = "_ColorSetCOLORREF", include = INCLUDE, doc = """
            Returns the colour 0xBBGGRR of [red, green, blue], or -1 and @error: 1 not three parts, 2 one is not 0 to 255.""")
    public int joinColorRef(ScriptContext context, Object parts) {
        int color = joinRgb(context, parts);
        return color < 0 ? color : Integer.reverseBytes(color) >>> Byte.SIZE;
    }

    @Builtin(name = "_ColorConvertRGBtoHSL", include = INCLUDE, doc = """
            Converts [red, green, blue] to [hue, saturation, lightness], which run to 360, 100 and 100.
            Anything but three parts gives 0 and @error 1.""")
    public Object toHsl(ScriptContext context, Object parts) {
        double[] rgb = triple(parts);
        if (rgb == null) {
            return context.fail(1, 0);
        }
        double red = rgb[0] / FULL;
        double green = rgb[1] / FULL;
        double blue = rgb[2] / FULL;
        double high = Math.max(red, Math.max(green, blue));
        double low = Math.min(red, Math.min(green, blue));
        double chroma = high - low;
        double lightness = (high + low) / 2;
        if (chroma == 0) {
            return ScriptArray.of(0, 0, lightness * 100);
        }
        double sixths = high == red
                ? (green - blue) / chroma
                : high == green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
        double saturation = chroma / (lightness < 0.5 ? high + low : 2 - high - low);
        return ScriptArray.of((sixths < 0 ? sixths + 6 : sixths) * 60, saturation * 100, lightness * 100);
    }

    @Builtin(name = "_ColorConvertHSLtoRGB", include = INCLUDE, doc = """
            Converts [hue, saturation, lightness], which run to 360, 100 and 100, to [red, green, blue].
            Anything but three parts gives 0 and @error 1.""")
    public Object fromHsl(ScriptContext context, Object parts) {
        double[] hsl = triple(parts);
        if (hsl == null) {
            return context.fail(1, 0);
        }
        double hue = hsl[0] / 360;
        double saturation = hsl[1] / 100;
        double lightness = hsl[2] / 100;
        double high = lightness <= 0.5 ? lightness * (1 + saturation) : lightness + saturation - lightness * saturation;
        double low = 2 * lightness - high;
        return ScriptArray.of(
                channel(low, high, hue + 1.0 / 3), channel(low, high, hue), channel(low, high, hue - 1.0 / 3));
    }

    private static double channel(double low, double high, double turns) {
        double sixths = (turns - Math.floor(turns)) * 6;
        double level = sixths < 1
                ? low + (high - low) * sixths
                : sixths < 3 ? high : sixths < 4 ? low + (high - low) * (4 - sixths) : low;
        return level * FULL;
    }

    private static double @Nullable [] triple(Object parts) {
        return parts instanceof ScriptArray array && array.dimensions() == 1 && array.size() == 3
                ? array.asList().stream().mapToDouble(Values::toDouble).toArray()
                : null;
    }

    private static void keepExtended(ScriptContext context) {
        context.keepError();
        context.setError(0);
    }
}
