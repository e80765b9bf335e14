package dev.tappet.plugin.gui.swing;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetDropEvent;
import java.io.IOException;
import java.util.List;

/** Takes files that are dragged onto a control. */
final class FileDrop extends DropTarget {
    private final transient Widget control;

    FileDrop(Widget control) {
        this.control = control;
    }

    @Override
    public synchronized void drop(DropTargetDropEvent event) {
        try {
            event.acceptDrop(DnDConstants.ACTION_COPY);
            List<String> files = ((List<?>) event.getTransferable().getTransferData(DataFlavor.javaFileListFlavor))
                    .stream().map(String::valueOf).toList();
            if (!files.isEmpty()) {
                control.form.listener().dropped(control.id(), files);
            }
            event.dropComplete(true);
        } catch (UnsupportedFlavorException | IOException e) {
            event.dropComplete(false);
        }
    }
}
