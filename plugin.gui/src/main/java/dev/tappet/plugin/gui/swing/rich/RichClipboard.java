package dev.tappet.plugin.gui.swing.rich;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Formatted text on the clipboard, as RTF and as plain text. */
final class RichClipboard implements Transferable {
    private static final DataFlavor RTF = new DataFlavor("text/rtf;class=java.io.InputStream", "RTF");

    private final List<Run> runs;

    private RichClipboard(List<Run> runs) {
        this.runs = runs;
    }

    static void put(List<Run> runs) {
        clipboard().setContents(new RichClipboard(runs), null);
    }

    static boolean hasText() {
        return clipboard().isDataFlavorAvailable(DataFlavor.stringFlavor)
                || clipboard().isDataFlavorAvailable(RTF);
    }

    /** Empty if it holds no text, or its owner does not hand that over. */
    static Optional<List<Run>> get(RichPane pane) {
        try {
            if (clipboard().isDataFlavorAvailable(RTF)) {
                try (InputStream rtf = (InputStream) clipboard().getData(RTF)) {
                    return Optional.of(RtfReader.read(rtf.readAllBytes(), null, pane.usual));
                }
            }
            return Optional.of(pane.plain((String) clipboard().getData(DataFlavor.stringFlavor)));
        } catch (UnsupportedFlavorException | IOException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return new DataFlavor[] {RTF, DataFlavor.stringFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return List.of(getTransferDataFlavors()).contains(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
        return flavor.equals(RTF)
                ? new ByteArrayInputStream(RtfWriter.write(runs).getBytes(StandardCharsets.ISO_8859_1))
                : Run.text(runs).replace(Run.LINE_BREAK, "\n");
    }

    private static java.awt.datatransfer.Clipboard clipboard() {
        return Toolkit.getDefaultToolkit().getSystemClipboard();
    }
}
