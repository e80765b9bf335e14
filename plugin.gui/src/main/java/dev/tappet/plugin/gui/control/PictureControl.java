package dev.tappet.plugin.gui.control;

import dev.tappet.api.desktop.Area;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.form.PlacedControl;
import org.jspecify.annotations.Nullable;

/** A picture or an icon, stretched to the control. */
final class PictureControl extends PlacedControl {
    PictureControl(PlacedControl.Parts parts) {
        super(parts);
    }

    @Override
    public int iconSize(boolean large) {
        return Math.max(16, place().width());
    }

    /** A control with no size takes the picture's. */
    @Override
    public boolean setPicture(@Nullable Bitmap picture, int iconType) {
        Area place = place();
        if (picture != null && place.width() == 0 && place.height() == 0) {
            setPlace(new Area(place.x(), place.y(), picture.width(), picture.height()));
        }
        return peer.setPicture(picture);
    }
}
