package dev.tappet.platform.win32.dialog;

import static dev.tappet.platform.win32.sdk.DialogConstants.MB_SETFOREGROUND;

import com.sun.jna.WString;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.gui.DialogService;
import dev.tappet.platform.win32.sdk.DialogDlls;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Windows's message box and common dialogs, and AutoIt's input box and tool tip. */
@Component
public final class Win32Dialogs implements DialogService {
    @Override
    public int message(Setting setting, int flags, String text) throws TimeoutException {
        // A question of yes or no cannot be cancelled.
        Modal modal = new Modal(setting, dialog -> DialogDlls.User.DLL.endDialog(dialog, 0));
        return (int) modal.runTimed(() -> DialogDlls.User.DLL.messageBoxW(
                modal.owner(), new WString(text), new WString(setting.title()), flags | MB_SETFOREGROUND));
    }

    @Override
    public Optional<String> input(Setting setting, Question question, Placing placing) throws TimeoutException {
        return new InputBox(setting, question, placing).ask();
    }

    @Override
    public List<Path> files(Setting setting, FileRequest request) {
        return Choosers.files(setting, request);
    }

    @Override
    public Optional<String> folder(Setting setting, String root, String initial) {
        return Choosers.folder(setting, root, initial);
    }

    @Override
    public Optional<Integer> colour(Setting setting, int rgb) {
        return Choosers.colour(setting, rgb);
    }

    @Override
    public void toolTip(ScriptContext context, ControlPeer.Tip tip, @Nullable Integer x, @Nullable Integer y) {
        ToolTip.of(context).show(tip, x, y);
    }
}
