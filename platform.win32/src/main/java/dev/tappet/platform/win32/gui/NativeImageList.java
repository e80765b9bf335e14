package dev.tappet.platform.win32.gui;

import static dev.tappet.platform.win32.sdk.GuiDlls.COMCTL;
import static dev.tappet.platform.win32.sdk.GuiDlls.USER;

import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.gui.Size;
import dev.tappet.api.picture.Bitmap;
import java.util.function.LongConsumer;

/** One of Windows's image lists. */
record NativeImageList(long handle, Size size, LongConsumer onDestroy) implements ImageListPeer {
    @Override
    public int count() {
        return COMCTL.imageListGetImageCount(handle);
    }

    @Override
    public int put(int index, Bitmap picture) {
        long icon = GdiPictures.icon(GdiPictures.scaled(picture, size.width(), size.height()));
        int at = COMCTL.imageListReplaceIcon(handle, index, icon);
        USER.destroyIcon(icon);
        return at;
    }

    @Override
    public boolean remove(int index) {
        return COMCTL.imageListRemove(handle, index);
    }

    @Override
    public void destroy() {
        COMCTL.imageListDestroy(handle);
        onDestroy.accept(handle);
    }
}
