package dev.tappet.plugin.winapi;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.Values;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The functions of the includes that only take numbers apart and put them together. */
@Component(service = FunctionLibrary.class)
public final class NumberFunctions implements FunctionLibrary {
    private static final String CONVERSIONS = "WinAPIConv.au3";
    private static final String DRAWING = "WinAPIGdi.au3";

    @Builtin(
            name = "_WinAPI_DWordToFloat",
            aliases = "_WinAPI_IntToFloat",
            include = CONVERSIONS,
            doc = "Returns the float with these bits.")
    public double toFloat(long bits) {
        return Float.intBitsToFloat((int) bits);
    }

    @Builtin(name = "_WinAPI_DWordToInt", include = CONVERSIONS, doc = "Returns 32 bits as a number with a sign.")
    public int signed(long number) {
        return (int) number;
    }

    @Builtin(name = "_WinAPI_IntToDWord", include = CONVERSIONS, doc = "Returns 32 bits as a number with no sign.")
    public long intToDWord(long number) {
        return number & 0xFFFF_FFFFL;
    }

    @Builtin(name = "_WinAPI_FloatToDWord", include = CONVERSIONS, doc = "Returns a float's bits, with no sign.")
    public long floatToDWord(double number) {
        return Integer.toUnsignedLong(Float.floatToRawIntBits((float) number));
    }

    @Builtin(name = "_WinAPI_FloatToInt", include = CONVERSIONS, doc = "Returns a float's bits, with a sign.")
    public int floatToInt(double number) {
        return Float.floatToRawIntBits((float) number);
    }

    @Builtin(name = "_WinAPI_HiByte", include = CONVERSIONS, doc = "Returns the high byte of a word.")
    public int hiByte(int number) {
        return number >> Byte.SIZE & 0xFF;
    }

    @Builtin(name = "_WinAPI_LoByte", include = CONVERSIONS, doc = "Returns the low byte of a word.")
    public int loByte(int number) {
        return number & 0xFF;
    }

    @Builtin(name = "_WinAPI_HiDWord", include = CONVERSIONS, doc = "Returns the high 32 bits of 64.")
    public long hiDWord(long number) {
        return number >>> Integer.SIZE;
    }

    @Builtin(name = "_WinAPI_LoDWord", include = CONVERSIONS, doc = "Returns the low 32 bits of 64.")
    public long loDWord(long number) {
        return number & 0xFFFF_FFFFL;
    }

    @Builtin(
            name = "_WinAPI_LongMid",
            include = CONVERSIONS,
            doc = "Returns some bits of a number, counted from the lowest.")
    public int longMid(int number, int first, int count) {
        return number >> first & (int) ((1L << count) - 1);
    }

    @Builtin(name = "_WinAPI_MAKELANGID", include = CONVERSIONS, doc = "Returns a language's identifier.")
    public int languageId(int language, int variant) {
        return variant << 10 | language;
    }

    @Builtin(name = "_WinAPI_MAKELCID", include = CONVERSIONS, doc = "Returns a locale's identifier.")
    public int localeId(int language, int order) {
        return order << Short.SIZE | language;
    }

    @Builtin(name = "_WinAPI_PrimaryLangId", include = CONVERSIONS, doc = "Returns the language in an identifier.")
    public int primaryLangId(int identifier) {
        return identifier & 0x3FF;
    }

    @Builtin(name = "_WinAPI_SubLangId", include = CONVERSIONS, doc = "Returns the variant in a language's identifier.")
    public int subLangId(int identifier) {
        return identifier >> 10;
    }

    @Builtin(
            name = "_WinAPI_MakeQWord",
            include = CONVERSIONS,
            doc = "Returns the 64-bit number with these two halves.")
    public long makeQWord(long low, long high) {
        return high << Integer.SIZE | (low & 0xFFFF_FFFFL);
    }

    @Builtin(
            name = "_WinAPI_MakeWord",
            include = CONVERSIONS,
            doc = "Returns the word with these two bytes. As in AutoIt, the first is the high one.")
    public int makeWord(int first, int second) {
        return (first & 0xFF) << Byte.SIZE | (second & 0xFF);
    }

    @Builtin(name = "_WinAPI_ShortToWord", include = CONVERSIONS, doc = "Returns 16 bits as a number with no sign.")
    public int shortToWord(int number) {
        return number & 0xFFFF;
    }

    @Builtin(name = "_WinAPI_WordToShort", include = CONVERSIONS, doc = "Returns 16 bits as a number with a sign.")
    public int wordToShort(int number) {
        return (short) number;
    }

    @Builtin(name = "_WinAPI_SwapWord", include = CONVERSIONS, doc = "Reverses the bytes of a word.")
    public int swapWord(int number) {
        return Character.reverseBytes((char) number);
    }

    @Builtin(name = "_WinAPI_SwapDWord", include = CONVERSIONS, doc = "Reverses the bytes of 32 bits.")
    public long swapDWord(long number) {
        return Integer.toUnsignedLong(Integer.reverseBytes((int) number));
    }

    @Builtin(name = "_WinAPI_SwapQWord", include = CONVERSIONS, doc = "Reverses the bytes of 64 bits.")
    public long swapQWord(long number) {
        return Long.reverseBytes(number);
    }

    @Builtin(name = "_WinAPI_IOCTL", include = "WinAPIFiles.au3", doc = "Returns the code of a request to a driver.")
    public int controlCode(int device, int function, int method, int access) {
        return device << Short.SIZE | access << 14 | function << 2 | method;
    }

    @Builtin(name = "_WinAPI_RGB", include = DRAWING, doc = "Returns the colour with these parts.")
    public int rgb(ScriptContext context, int red, int green, int blue) {
        return colour(context, blue << Short.SIZE | green << Byte.SIZE | red);
    }

    @Builtin(name = "_WinAPI_GetRValue", include = DRAWING, doc = "Returns a colour's red.")
    public int getRValue(ScriptContext context, int colour) {
        return colour(context, colour) & 0xFF;
    }

    @Builtin(name = "_WinAPI_GetGValue", include = DRAWING, doc = "Returns a colour's green.")
    public int getGValue(int colour) {
        return colour >> Byte.SIZE & 0xFF;
    }

    @Builtin(name = "_WinAPI_GetBValue", include = DRAWING, doc = "Returns a colour's blue.")
    public int getBValue(ScriptContext context, int colour) {
        return colour(context, colour) >> Short.SIZE & 0xFF;
    }

    @Builtin(name = "_WinAPI_InvertColor", include = DRAWING, doc = "Returns the opposite of a colour.")
    public int invertColor(int colour) {
        return colour == -1 ? 0 : ~colour & Bitmap.RGB;
    }

    @Builtin(name = "_WinAPI_SwitchColor", include = DRAWING, doc = "Swaps a colour's red and blue.")
    public int switchColor(int colour) {
        return colour == -1 ? colour : Bitmap.swapped(colour);
    }

    @Builtin(
            name = "_WinAPI_SetUDFColorMode",
            include = DRAWING,
            doc = "Says whether the functions of WinAPIGdi.au3 take colours as 0xRRGGBB (1) or 0xBBGGRR (0).")
    public int setColourMode(ScriptContext context, boolean redFirst) {
        ColourMode.of(context).blueFirst = !redFirst;
        return 0;
    }

    @Builtin(name = "_WinAPI_GetUDFColorMode", include = DRAWING, doc = "Returns what _WinAPI_SetUDFColorMode has set.")
    public int colourMode(ScriptContext context) {
        return ColourMode.of(context).blueFirst ? 0 : 1;
    }

    @Builtin(name = "_Security__SidTypeStr", include = "Security.au3", doc = "Returns the name of a SID's type.")
    public String sidType(int type) {
        List<String> names = List.of(
                "User",
                "Group",
                "Domain",
                "Alias",
                "Well Known Group",
                "Deleted Account",
                "Invalid",
                "Unknown Type",
                "Computer",
                "A mandatory integrity label SID");
        return type >= 1 && type <= names.size() ? names.get(type - 1) : "Unknown SID Type";
    }

    private static int colour(ScriptContext context, int colour) {
        return Values.toInt(Wrapping.rgb(context, colour));
    }

    /** How a run's colours are written. */
    static final class ColourMode implements RunState {
        boolean blueFirst;

        static ColourMode of(ScriptContext context) {
            return context.state(ColourMode.class, ColourMode::new);
        }

        @Override
        public boolean inUse() {
            return blueFirst;
        }

        @Override
        public void close() {}
    }
}
