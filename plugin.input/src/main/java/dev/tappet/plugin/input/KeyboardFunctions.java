package dev.tappet.plugin.input;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Macro;
import dev.tappet.api.Option;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.Support;
import dev.tappet.api.desktop.Chord;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.RefusedException;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Sending keys, and reacting to them. */
@Component(service = FunctionLibrary.class)
@Option(name = RunInput.STOP_KEY_OPTION, initial = "^!{ESC}", doc = """
        The key, written as for Send, that ends a script which has used the keyboard or the mouse. It works during \
        BlockInput too. The empty text turns it off.""")
@Option(name = "SendKeyDelay", initial = "5", doc = "The milliseconds between two keys that are sent.")
@Option(name = "SendKeyDownDelay", initial = "5", doc = "The milliseconds for which a key that is sent stays down.")
@Option(
        name = "SendCapslockMode",
        initial = "1",
        doc = "With 1, Caps Lock is off while keys are sent, and is restored afterwards.")
@Option(
        name = "SendAttachMode",
        initial = "0",
        doc = "With 1, Send joins the input of the active window's thread.",
        support = @Support(level = Support.Level.NONE, lacks = "Send never attaches to another thread."))
public final class KeyboardFunctions implements FunctionLibrary {
    private final Inputs inputs;

    @Activate
    public KeyboardFunctions(@Reference Inputs inputs) {
        this.inputs = inputs;
    }

    @Builtin(name = "Send", doc = """
            Types keys into the active window, and returns 1.
            Any Unicode text can be sent. ^, !, + and # put Ctrl, Alt, Shift and Win on the next key. Braces name a \
            key, as in {ENTER}, {F5} or {+}; repeat it, as in {TAB 3}; hold it, as in {a down}, {a up} and \
            {CTRLDOWN}; set a lock, as in {CAPSLOCK off}; or give a character's code, as in {ASC 0x20AC}. With flag 1 \
            the text is typed as it stands. The options SendKeyDelay and SendKeyDownDelay set the pace.""")
    public int send(ScriptContext context, Object keys, @Default("0") int flag) {
        RunInput input = inputs.of(context);
        new Typist(context, input).type(KeySyntax.parse(keys, flag == 1), input::beforeEachKey);
        return 1;
    }

    @Builtin(name = "HotKeySet", doc = """
            Calls a function whenever a key is pressed, in whichever window, and keeps the key from that window.
            The key is written as for Send, such as "^!s". Without a function, the key is given back. Returns 1, or 0 \
            if another program has the key; @error is 1 if there is no such function.""")
    public int setHotkey(ScriptContext context, String key, @Default("") Object function) {
        RunInput input = inputs.of(context);
        Optional<Chord> chord = KeySyntax.chord(key);
        if (chord.isEmpty()) {
            return 0;
        }
        if (Values.isText(function) && Values.toText(function).isEmpty()) {
            return input.hotkeys().remove(chord.get()) ? 1 : 0;
        }
        ScriptFunction handler = context.function(function);
        if (handler == null || handler.isBuiltIn()) {
            return context.fail(1, 0);
        }
        try {
            return input.hotkeys().set(input.keyboard(), chord.get(), key, handler) ? 1 : 0;
        } catch (NoDesktopException | RefusedException e) {
            // Many scripts that need no desktop set a key to quit by.
            context.warnOnce("hotkeys do not work: " + e.getMessage());
            return 0;
        }
    }

    @Macro(name = "HotKeyPressed", doc = "The hotkey that was pressed last, as it was written for HotKeySet.")
    public String hotkeyPressed(ScriptContext context) {
        return inputs.of(context).hotkeys().lastPressed();
    }

    @Builtin(name = "KeyboardGetLayout", doc = """
            Returns the active keyboard layout's Windows identifier, such as "00000407" for German.
            Unlike @KBLayout it does not guess: with no display, or a layout that has no identifier, the result is \
            empty and @error is 1.""")
    public String layout(ScriptContext context) {
        try {
            int layout = inputs.of(context).keyboard().layout();
            return layout == 0
                    ? context.fail(1, "")
                    : HexFormat.of().withUpperCase().toHexDigits(layout);
        } catch (NoDesktopException e) {
            return context.fail(1, "");
        }
    }

    @Builtin(name = "BlockInput", doc = """
            Shuts out the user's keyboard and mouse with flag 1, and lets them back in with 0.
            The script can still type and click, and the emergency stop key still works. The block ends with the \
            script. Returns 1, or 0 if nothing changed.""")
    public int blockInput(ScriptContext context, int flag) {
        try {
            return inputs.of(context).setBlocked(flag != 0) ? 1 : 0;
        } catch (RefusedException e) {
            context.warnOnce(e.getMessage());
            return 0;
        }
    }

    @Builtin(name = "_IsPressed", include = "Misc.au3", doc = """
            Returns 1 if a key or mouse button is down now, and otherwise 0.
            The key is a virtual-key code: a number, or hexadecimal text such as "1B". Given an array of them, it \
            returns the position, from 1, of the first that is down. If modifiers are to be checked and one is down, \
            the result is 0 and @extended is 1 for Shift, 2 for Ctrl, 3 for Alt, and 4 or 5 for a Win key. The DLL \
            handle is not used.""")
    public int isPressed(
            ScriptContext context,
            @Default("Default") Object key,
            @Default("Default") Object dll,
            @Default("False") Object checkModifiers) {
        if (key == Keyword.DEFAULT) {
            return 0;
        }
        RunInput input = inputs.of(context);
        List<Integer> codes = (key instanceof ScriptArray array ? array.asList() : List.of(key))
                .stream()
                        .map(each -> Values.toInt(Values.isText(each) ? "0x" + Values.toText(each) : each))
                        .toList();
        int position = firstDown(input, codes);
        if (position > 0 && checkModifiers != Keyword.DEFAULT && Values.toBoolean(checkModifiers)) {
            int modifier = firstDown(input, VirtualKeys.MODIFIERS);
            if (modifier > 0 && !codes.contains(VirtualKeys.MODIFIERS.get(modifier - 1))) {
                context.setExtended(modifier);
                return 0;
            }
        }
        return position;
    }

    private static int firstDown(RunInput input, List<Integer> codes) {
        return 1
                + IntStream.range(0, codes.size())
                        .filter(i -> VirtualKeys.isDown(input, codes.get(i)))
                        .findFirst()
                        .orElse(-1);
    }
}
