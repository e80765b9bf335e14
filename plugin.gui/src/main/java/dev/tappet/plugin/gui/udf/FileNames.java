package dev.tappet.plugin.gui.udf;

import static dev.tappet.plugin.gui.form.ControlMessages.DDL_DIRECTORY;
import static dev.tappet.plugin.gui.form.ControlMessages.DDL_EXCLUSIVE;
import static dev.tappet.plugin.gui.form.DetailMessages.DDL_DRIVES;
import static dev.tappet.plugin.gui.form.DetailMessages.LB_DIR;
import static dev.tappet.plugin.gui.form.Styles.WS_CHILD;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.desktop.Area;
import dev.tappet.api.gui.ControlPeer;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.control.Entries;
import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Gui;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.form.Target;
import dev.tappet.plugin.gui.swing.SwingToolkit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The names that the {@code Dir} functions add to a list. */
final class FileNames {
    private FileNames() {}

    /** Those that fit a mask, as the {@code DDL_} flags say. Folders and drives may be in brackets. */
    static List<String> matching(Gui gui, Object control, String mask, int flags, boolean brackets) {
        ScriptContext context = gui.context();
        List<String> names = new ArrayList<>();
        Object search = context.call("FileFindFirstFile", mask);
        while (Values.toInt(search) != -1) {
            String name = Values.toText(context.call("FileFindNextFile", search));
            if (name.isEmpty()) {
                context.call("FileClose", search);
                break;
            }
            Path folder = context.resolve(
                    mask.substring(0, Math.max(mask.lastIndexOf('\\'), mask.lastIndexOf('/')) + 1) + name);
            boolean isFolder = folder != null && Files.isDirectory(folder);
            if (isFolder ? States.has(flags, DDL_DIRECTORY) : !States.has(flags, DDL_EXCLUSIVE)) {
                names.add(isFolder && brackets ? "[" + name + "]" : name);
            }
        }
        context.clearError();
        if (States.has(flags, DDL_DRIVES) && !(gui.toolkit() instanceof SwingToolkit)) {
            gui.with(control, PlacedControl.class, List.<String>of(), near -> drives(near.form(), mask))
                    .forEach(drive ->
                            names.add(brackets ? drive : drive.replace("[-", "").replace("-]", ":")));
        }
        return names;
    }

    /** Asks a hidden list box, which only Windows's can answer. */
    private static List<String> drives(Form form, String mask) {
        ControlPeer list =
                form.peer().add(new ControlPeer.Plan("ListBox", "", 0, new Area(0, 0, 0, 0), WS_CHILD, 0, null, false));
        if (list == null) {
            return List.of();
        }
        Target target = new Target(form.gui().toolkit(), list.handle());
        target.send(LB_DIR, DDL_DRIVES | DDL_EXCLUSIVE, mask);
        List<String> drives = Entries.of(target).texts();
        list.destroy();
        return drives.stream().filter(name -> name.startsWith("[-")).toList();
    }
}
