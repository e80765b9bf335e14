package dev.tappet.plugin.gui.swing;

import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetDropEvent;
import java.io.IOException;
import java.util.List;
import javax.swing.SwingUtilities;

/** Takes files that are dragged onto a window, or onto its control with an id. */
final class FileDrop extends DropTarget {
    private final transient SwingWindow form;
    private final int id;

    FileDrop(SwingWindow form, int id) {
        this.form = form;
        this.id = id;
    }

    @Override
    public synchronized void drop(DropTargetDropEvent event) {
        try {
            event.acceptDrop(DnDConstants.ACTION_COPY);
            List<String> files = ((List<?>) event.getTransferable().getTransferData(DataFlavor.javaFileListFlavor))
                    .stream().map(String::valueOf).toList();
            if (!files.isEmpty()) {
                Point at = SwingUtilities.convertPoint(
                        getComponent(), event.getLocation(), form.windowFrame().canvas());
                form.listener().droppedAt(new dev.tappet.api.desktop.Point(at.x, at.y), files);
                form.listener().dropped(id, files);
            }
            event.dropComplete(true);
        } catch (UnsupportedFlavorException | IOException e) {
            event.dropComplete(false);
        }
    }
}
