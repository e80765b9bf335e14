package dev.tappet.platform.win32.dialog;

import static dev.tappet.platform.win32.sdk.DialogConstants.CC_ANYCOLOR;
import static dev.tappet.platform.win32.sdk.DialogConstants.CC_FULLOPEN;
import static dev.tappet.platform.win32.sdk.DialogConstants.CC_RGBINIT;
import static dev.tappet.platform.win32.sdk.DialogConstants.FNERR_INVALIDFILENAME;
import static dev.tappet.platform.win32.sdk.DialogConstants.FOS_FORCEFILESYSTEM;
import static dev.tappet.platform.win32.sdk.DialogConstants.FOS_NOCHANGEDIR;
import static dev.tappet.platform.win32.sdk.DialogConstants.FOS_PICKFOLDERS;
import static dev.tappet.platform.win32.sdk.DialogConstants.OFN_ALLOWMULTISELECT;
import static dev.tappet.platform.win32.sdk.DialogConstants.OFN_CREATEPROMPT;
import static dev.tappet.platform.win32.sdk.DialogConstants.OFN_EXPLORER;
import static dev.tappet.platform.win32.sdk.DialogConstants.OFN_FILEMUSTEXIST;
import static dev.tappet.platform.win32.sdk.DialogConstants.OFN_HIDEREADONLY;
import static dev.tappet.platform.win32.sdk.DialogConstants.OFN_NOCHANGEDIR;
import static dev.tappet.platform.win32.sdk.DialogConstants.OFN_OVERWRITEPROMPT;
import static dev.tappet.platform.win32.sdk.DialogConstants.OFN_PATHMUSTEXIST;
import static dev.tappet.platform.win32.sdk.DialogConstants.SIGDN_FILESYSPATH;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.tappet.api.ScriptError;
import dev.tappet.api.gui.DialogService.FileRequest;
import dev.tappet.api.gui.DialogService.Setting;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.platform.win32.com.ComScope;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.DialogDlls;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** The common dialogs for files, folders and colours. */
final class Choosers {
    private static final int LONGEST_CHOICE = 1 << 20;
    private static final int CUSTOM_COLOURS = 16;

    /** In the order of the bits of {@code $FD_} flags. */
    private static final List<Integer> OPTIONS =
            List.of(OFN_FILEMUSTEXIST, OFN_PATHMUSTEXIST, OFN_ALLOWMULTISELECT, OFN_CREATEPROMPT, OFN_OVERWRITEPROMPT);

    private Choosers() {}

    static List<Path> files(Setting setting, FileRequest request) {
        Modal modal = new Modal(setting);
        int flags = OFN_EXPLORER | OFN_HIDEREADONLY | OFN_NOCHANGEDIR;
        for (int bit = 0; bit < OPTIONS.size(); bit++) {
            flags |= (request.options() >> bit & 1) * OPTIONS.get(bit);
        }
        String filters = request.filters().stream()
                .map(filter -> filter.description() + '\0' + String.join(";", filter.patterns()) + '\0')
                .collect(Collectors.joining());
        String first = request.filters().get(0).patterns().get(0);
        try (Texts texts = new Texts()) {
            Memory chosen = texts.buffer(request.name(), LONGEST_CHOICE);
            Fields asked = Struct.OPENFILENAMEW
                    .create()
                    .set("lStructSize", Struct.OPENFILENAMEW.size())
                    .set("hwndOwner", modal.owner())
                    .set("lpstrFilter", texts.addressOf(filters))
                    .set("nFilterIndex", 1)
                    .set("lpstrFile", Pointer.nativeValue(chosen))
                    .set("nMaxFile", LONGEST_CHOICE)
                    .set("lpstrInitialDir", texts.addressOf(request.folder()))
                    .set("lpstrTitle", texts.addressOf(setting.title()))
                    .set("Flags", request.saves() ? flags & ~OFN_ALLOWMULTISELECT : flags)
                    // With any text here, a name gets the extension of the filter that is chosen.
                    .set(
                            "lpstrDefExt",
                            request.saves()
                                    ? texts.addressOf(first.matches("\\*\\.\\w+") ? first.substring(2) : "")
                                    : 0);
            DialogDlls.Common dll = DialogDlls.Common.DLL;
            LongSupplier show =
                    () -> (request.saves() ? dll.getSaveFileNameW(asked.bytes()) : dll.getOpenFileNameW(asked.bytes()))
                            ? 1
                            : 0;
            if (modal.run(show) != 0) {
                return pathsIn(chosen, asked.get("nFileOffset"));
            } else if (dll.commDlgExtendedError() == FNERR_INVALIDFILENAME) {
                setting.context().warnOnce("the dialog did not open, since no file can be named " + request.name());
            }
            return List.of();
        }
    }

    static Optional<String> folder(Setting setting, String root, String initial) {
        Modal modal = new Modal(setting);
        try (ComScope scope = ComScope.enter()) {
            long dialog = scope.create(ComId.FILE_DIALOG_CLASS.guid(), ComId.FILE_DIALOG.guid());
            if (dialog == 0) {
                throw new ScriptError("this Windows has no dialog for folders");
            }
            ComMethod.SET_OPTIONS.call(dialog, FOS_PICKFOLDERS | FOS_FORCEFILESYSTEM | FOS_NOCHANGEDIR);
            ComMethod.SET_TITLE.call(dialog, new WString(setting.title()));
            long start = root.isEmpty()
                    ? 0
                    : scope.fetch(found -> DialogDlls.Shell.DLL.sHCreateItemFromParsingName(
                            new WString(root), 0, ComId.SHELL_ITEM.guid(), found));
            if (start != 0) {
                ComMethod.SET_FOLDER.call(dialog, start);
            }
            if (!initial.isEmpty()) {
                ComMethod.SET_FILE_NAME.call(dialog, new WString(initial));
            }
            boolean accepted = modal.run(() -> ComMethod.SHOW_DIALOG.call(dialog, modal.owner())) >= 0;
            long item = accepted ? scope.fetch(found -> ComMethod.GET_RESULT.call(dialog, found)) : 0;
            long[] path = {0};
            return item == 0 || ComMethod.GET_ITEM_NAME.call(item, SIGDN_FILESYSPATH, path) < 0
                    ? Optional.empty()
                    : Optional.of(ComScope.takeString(path[0]));
        }
    }

    static Optional<Integer> colour(Setting setting, int rgb) {
        Modal modal = new Modal(setting);
        try (Memory custom = new Memory((long) CUSTOM_COLOURS * Integer.BYTES)) {
            custom.clear();
            Fields asked = Struct.CHOOSECOLORW
                    .create()
                    .set("lStructSize", Struct.CHOOSECOLORW.size())
                    .set("hwndOwner", modal.owner())
                    .set("rgbResult", Bitmap.swapped(rgb))
                    .set("lpCustColors", Pointer.nativeValue(custom))
                    .set("Flags", CC_ANYCOLOR | CC_FULLOPEN | CC_RGBINIT);
            return modal.run(() -> DialogDlls.Common.DLL.chooseColorW(asked.bytes()) ? 1 : 0) == 0
                    ? Optional.empty()
                    : Optional.of(Bitmap.swapped((int) asked.get("rgbResult")));
        }
    }

    /** One whole path, or a folder and then names, which begin at {@code firstName}. Each has its terminator. */
    private static List<Path> pathsIn(Memory chosen, long firstName) {
        String start = chosen.getWideString(0);
        if (firstName <= start.length()) {
            return List.of(Path.of(start));
        }
        List<Path> paths = new ArrayList<>();
        for (long at = firstName; chosen.getChar(at * Character.BYTES) != 0; ) {
            String name = chosen.getWideString(at * Character.BYTES);
            paths.add(Path.of(start).resolve(name));
            at += name.length() + 1;
        }
        return paths;
    }
}
