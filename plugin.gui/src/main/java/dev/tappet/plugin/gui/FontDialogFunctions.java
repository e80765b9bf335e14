package dev.tappet.plugin.gui;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.memory.NativeMemory;
import dev.tappet.api.memory.NativeStruct;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.dialog.FontChooser;
import dev.tappet.plugin.gui.dialog.FontChooser.Choice;
import dev.tappet.plugin.gui.dialog.ModalDialog;
import dev.tappet.plugin.gui.display.SharedDisplay;
import dev.tappet.plugin.gui.form.Gui;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Asking for a font. */
@Component(service = FunctionLibrary.class)
public final class FontDialogFunctions implements FunctionLibrary {
    private static final int NORMAL = 400;
    private static final int BOLD = 700;
    /** Screen fonts, effects, and a first font that is given. */
    private static final int FLAGS = 0x141;

    private final SharedDisplay display;

    @Activate
    public FontDialogFunctions(@Reference SharedDisplay display) {
        this.display = display;
    }

    @Override
    public boolean defaultMeansOmitted() {
        return true;
    }

    @Needs(optional = "DllCall", optionalServices = NativeMemory.class)
    @Builtin(name = "_ChooseFont", include = "Misc.au3", doc = """
            Asks for a font, starting from an RGB colour. Returns an array of 7, the attributes as GUISetFont takes them, the name, the points, the \
            weight, and the colour as a COLORREF and as hexadecimal BGR and RGB. Returns -1 with @error -3 if the user cancels.""")
    public Object chooseFont(
            ScriptContext context,
            @Default("Courier New") String name,
            @Default("10") int points,
            @Default("0") int colour,
            @Default("0") int weight,
            @Default("False") boolean italic,
            @Default("False") boolean underlined,
            @Default("False") boolean struck,
            @Default("0") long window) {
        Choice first = new Choice(name, points, weight > NORMAL, italic, underlined, struck, colour);
        Optional<Choice> chosen;
        if (display.nativeDialogs(context) == null) {
            display.require(context);
            chosen = FontChooser.show(
                    new ModalDialog.Setting(
                            context,
                            "Font",
                            window == 0 ? null : Gui.of(context, display).form(window),
                            0),
                    first);
        } else {
            chosen = askWindows(context, first, window);
        }
        return chosen.<Object>map(font -> ScriptArray.of(
                        7,
                        String.valueOf(font.attributes()),
                        font.name(),
                        String.valueOf(font.points()),
                        String.valueOf(font.bold() ? BOLD : NORMAL),
                        String.valueOf(Bitmap.swapped(font.rgb())),
                        "0x%06X".formatted(Bitmap.swapped(font.rgb())),
                        "0x%06X".formatted(font.rgb())))
                .orElseGet(() -> context.fail(-3, -1));
    }

    private static Optional<Choice> askWindows(ScriptContext context, Choice first, long window) {
        // A CHOOSEFONTW, and behind it the LOGFONTW that it points to.
        NativeStruct request =
                context.service(NativeMemory.class).create(context, "byte[104];int[5];byte[8];wchar[32]");
        request.setValue(4, first.name());
        long address = request.address(context).address();
        ByteBuffer bytes = request.bytes();
        bytes.putInt(0, 104).putLong(8, window).putLong(24, address + 104);
        bytes.putInt(36, FLAGS).putInt(40, Bitmap.swapped(first.rgb()));
        bytes.putInt(104, -Math.round(first.points() * 4 / 3f)).putInt(120, first.bold() ? BOLD : NORMAL);
        bytes.putInt(
                124,
                (first.italic() ? 1 : 0)
                        | (first.underlined() ? 0x100 : 0)
                        | (first.struck() ? 0x1_0000 : 0)
                        | 0x100_0000);
        return context.call("DllCall", "comdlg32.dll", "bool", "ChooseFontW", "struct*", request)
                                instanceof ScriptArray answer
                        && Values.toBoolean(answer.get(0))
                ? Optional.of(new Choice(
                        Values.toText(request.values().get(3)),
                        bytes.getInt(32) / 10,
                        bytes.getInt(120) > NORMAL,
                        bytes.get(124) != 0,
                        bytes.get(125) != 0,
                        bytes.get(126) != 0,
                        Bitmap.swapped(bytes.getInt(40))))
                : Optional.empty();
    }
}
