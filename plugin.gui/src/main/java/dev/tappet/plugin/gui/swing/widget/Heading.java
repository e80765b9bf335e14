package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.DetailMessages.HDF_JUSTIFYMASK;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_BITMAP;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_FILTER;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_FORMAT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_IMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_LPARAM;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_TEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.HDI_WIDTH;

import dev.tappet.api.gui.Structure;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.Objects;
import javax.swing.SwingConstants;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** A column of a list view, or an item of a header. */
final class Heading extends TableColumn {
    private static final int[] ALIGNMENTS = {SwingConstants.LEFT, SwingConstants.RIGHT, SwingConstants.CENTER};
    private static final Map<String, Integer> FIELDS =
            Map.of("fmt", HDI_FORMAT, "lParam", HDI_LPARAM, "hbm", HDI_BITMAP, "iImage", HDI_IMAGE);

    /** Those of its {@code HDITEMW}. */
    final transient Structure fields = new Structure("").setText("");

    /** Its {@code LVCFMT_} flags, which align the cells. The header's messages leave them alone. */
    int columnFormat;

    String filter = "";
    transient @Nullable BufferedImage bitmap;

    Heading() {
        setMinWidth(0);
        setHeaderValue("");
        resize(0);
    }

    /** One of the {@link SwingConstants}. */
    static int alignment(int format) {
        return ALIGNMENTS[(format & HDF_JUSTIFYMASK) % ALIGNMENTS.length];
    }

    String title() {
        return Objects.requireNonNullElse(fields.text(), "");
    }

    boolean has(int flags) {
        return fields.has("fmt", flags);
    }

    /** Takes all that an {@code HDITEMW} has, but the order. */
    void take(Structure item) {
        FIELDS.forEach((field, flag) -> fields.set(field, (item.has("mask", flag) ? item : fields).get(field)));
        if (item.has("mask", HDI_FILTER) && item.get("pvFilter") != 0) {
            filter = Objects.requireNonNullElse(item.text(), "");
        } else if (item.has("mask", HDI_TEXT)) {
            fields.setText(Objects.requireNonNullElse(item.text(), ""));
        }
        if (item.has("mask", HDI_WIDTH)) {
            resize(item.getInt("cxy"));
        }
    }

    void describe(Structure item) {
        FIELDS.forEach((field, flag) -> item.set(field, (item.has("mask", flag) ? fields : item).get(field)));
        item.set("cxy", item.has("mask", HDI_WIDTH) ? getWidth() : item.get("cxy"));
        if (item.has("mask", HDI_TEXT | HDI_FILTER)) {
            item.setText(item.has("mask", HDI_FILTER) ? filter : title());
        }
    }

    void resize(int newWidth) {
        setPreferredWidth(newWidth);
        setWidth(newWidth);
    }
}
