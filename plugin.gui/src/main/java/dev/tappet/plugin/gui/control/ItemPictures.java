package dev.tappet.plugin.gui.control;

import dev.tappet.api.gui.ImageListPeer;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.form.Target;
import org.jspecify.annotations.Nullable;

/** The pictures that {@code GUICtrlSetImage} gives to rows, items and tabs. They go into the control's image list. */
final class ItemPictures {
    private static final int SIZE = 16;

    private final Target target;
    private final int getList;
    private final int type;
    private @Nullable ImageListPeer own;

    /** Each control's message that sets its list follows the one that gets it. */
    ItemPictures(Target target, int getList, int type) {
        this.target = target;
        this.getList = getList;
        this.type = type;
    }

    /** Returns its index, or -1. */
    int add(@Nullable Bitmap picture) {
        if (picture == null) {
            return -1;
        }
        ImageListPeer list = target.toolkit().findImageList(target.send(getList, type, 0));
        if (list == null) {
            list = target.toolkit().createImageList(SIZE, SIZE);
            own = list;
        }
        int index = list == null ? -1 : list.put(-1, picture);
        if (list != null && index == 0) {
            target.send(getList + 1, type, list);
        }
        return index;
    }

    /** Takes its own list from the control, and destroys it. */
    void release() {
        if (own != null && target.send(getList, type, 0) == own.handle()) {
            target.send(getList + 1, type, 0);
            own.destroy();
        }
    }
}
