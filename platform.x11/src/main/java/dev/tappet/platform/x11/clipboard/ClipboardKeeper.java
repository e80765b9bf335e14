package dev.tappet.platform.x11.clipboard;

import dev.tappet.platform.freedesktop.Keeper;
import java.io.IOException;

/** The process that keeps something on the clipboard after its script, as xclip does. */
public final class ClipboardKeeper {
    private ClipboardKeeper() {}

    public static void main(String[] arguments) throws IOException {
        try (SelectionOwner owner = new SelectionOwner(System.getenv(), Keeper.read())) {
            Keeper.reportReady();
            owner.awaitLoss();
        }
    }
}
