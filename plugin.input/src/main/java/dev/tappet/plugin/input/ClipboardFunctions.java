package dev.tappet.plugin.input;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Clipboard;
import dev.tappet.api.desktop.ClipboardService;
import dev.tappet.api.desktop.NoDesktopException;
import dev.tappet.api.desktop.OpenSession;
import dev.tappet.api.desktop.RefusedException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The clipboard. */
@Component(service = FunctionLibrary.class)
public final class ClipboardFunctions implements FunctionLibrary {
    private static final int EMPTY = 1;
    private static final int NOT_TEXT = 2;
    private static final int UNREACHABLE = 3;

    private final ClipboardService service;

    @Activate
    public ClipboardFunctions(@Reference ClipboardService service) {
        this.service = service;
    }

    @Builtin(name = "ClipGet", doc = """
            Returns the clipboard's text, or the paths of copied files on a line each.
            Otherwise the result is empty, and @error is 1 if the clipboard is empty, 2 if it holds no text, and 3 if \
            it cannot be reached.""")
    public String get(ScriptContext context) {
        try {
            Clipboard clipboard = clipboard(context);
            return clipboard.text().orElseGet(() -> context.fail(clipboard.isEmpty() ? EMPTY : NOT_TEXT, ""));
        } catch (NoDesktopException | RefusedException e) {
            context.warnOnce("the clipboard cannot be read: " + e.getMessage());
            return context.fail(UNREACHABLE, "");
        }
    }

    @Builtin(name = "ClipPut", doc = """
            Puts a text on the clipboard, where it stays after the script. The empty text clears it.
            Returns 1, or 0 if the clipboard cannot be reached.""")
    public int put(ScriptContext context, String text) {
        try {
            clipboard(context).setText(text);
            return 1;
        } catch (NoDesktopException | RefusedException e) {
            context.warnOnce("the clipboard cannot be written: " + e.getMessage());
            return 0;
        }
    }

    private Clipboard clipboard(ScriptContext context) {
        return context.state(OpenClipboard.class, OpenClipboard::new).get(context, service);
    }

    private static final class OpenClipboard extends OpenSession<Clipboard> {}
}
