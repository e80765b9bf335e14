package dev.tappet.plugin.gui.swing.widget;

import static dev.tappet.plugin.gui.form.ControlMessages.CB_FINDSTRINGEXACT;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEIF_IMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEIF_SELECTEDIMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEIF_TEXT;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETCOMBOCONTROL;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETEDITCONTROL;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETEXTENDEDSTYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_GETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_SETEXTENDEDSTYLE;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_SETIMAGELIST;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEM_SETITEMW;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEN_DELETEITEM;
import static dev.tappet.plugin.gui.form.DetailMessages.CBEN_INSERTITEM;
import static dev.tappet.plugin.gui.form.DetailMessages.CBES_EX_CASESENSITIVE;
import static dev.tappet.plugin.gui.form.DetailMessages.CBES_EX_NOEDITIMAGE;
import static dev.tappet.plugin.gui.form.DetailMessages.CBES_EX_NOEDITIMAGEINDENT;
import static dev.tappet.plugin.gui.form.DetailMessages.CB_DELETESTRING;

import dev.tappet.api.gui.Structure;
import dev.tappet.api.handle.HandleNumbers;
import dev.tappet.api.value.Values;
import dev.tappet.plugin.gui.form.States;
import dev.tappet.plugin.gui.look.Ui;
import dev.tappet.plugin.gui.swing.ImageList;
import dev.tappet.plugin.gui.swing.Widget;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import org.jspecify.annotations.Nullable;

/** A combo box whose entries have pictures and indents. */
public final class ComboExWidget extends ComboWidget {
    private static final int INDENT = 10;

    /** The fields whose flags follow {@code CBEIF_TEXT}, in their order. */
    private static final List<String> FIELDS = List.of("iImage", "iSelectedImage", "iOverlay", "iIndent", "lParam");

    private final long boxHandle = HandleNumbers.next();
    private @Nullable ImageList images;
    private int extendedStyle;

    public ComboExWidget(Widget.Spec spec) {
        super(spec);
        form.toolkit().expose(boxHandle, new Part("ComboBox"));
        box.setRenderer(new Pictured());
        box.addActionListener(event -> showPicture());
    }

    @Override
    public long send(int message, Object wParam, Object lParam) {
        int first = wParam instanceof Number ? Values.toInt(wParam) : 0;
        if (lParam instanceof Structure item) {
            return exchange(message, item);
        }
        return switch (message) {
            case CBEM_GETCOMBOCONTROL -> boxHandle;
            case CBEM_GETEDITCONTROL -> box.isEditable() ? fieldHandle : 0;
            case CBEM_GETIMAGELIST -> ImageList.handleOf(images);
            case CBEM_GETEXTENDEDSTYLE -> extendedStyle;
            case CBEM_SETIMAGELIST -> {
                long before = ImageList.handleOf(images);
                images = form.toolkit().imageListIn(lParam);
                box.setBounds(extent(rectangle()));
                showPicture();
                yield before;
            }
            case CBEM_SETEXTENDEDSTYLE -> {
                int before = extendedStyle;
                extendedStyle = first == 0 ? Values.toInt(lParam) : (before & ~first) | (Values.toInt(lParam) & first);
                showPicture();
                yield before;
            }
            case CB_FINDSTRINGEXACT ->
                States.has(extendedStyle, CBES_EX_CASESENSITIVE)
                        ? find(first, Values.toText(lParam)::equals)
                        : super.send(message, wParam, lParam);
            case CB_DELETESTRING -> {
                if (exists(first)) {
                    tell(CBEN_DELETEITEM, first);
                }
                yield super.send(message, wParam, lParam);
            }
            default -> super.send(message, wParam, lParam);
        };
    }

    @Override
    protected Rectangle extent(Rectangle wanted) {
        Rectangle usual = super.extent(wanted);
        usual.height = Math.max(usual.height, ImageList.sizeOf(images).height() + 6);
        return usual;
    }

    @Override
    public void destroy() {
        form.toolkit().withdraw(boxHandle);
        super.destroy();
    }

    private int exchange(int message, Structure item) {
        int index = message == CBEM_INSERTITEMW ? insert(item.getInt("iItem"), "") : item.getInt("iItem");
        if (!exists(index)) {
            return message == CBEM_INSERTITEMW ? -1 : 0;
        }
        Choices.Entry entry = entries.getElementAt(index);
        Structure from = message == CBEM_GETITEMW ? entry.details : item;
        Structure to = message == CBEM_GETITEMW ? item : entry.details;
        IntStream.range(0, FIELDS.size())
                .filter(i -> item.has("mask", CBEIF_IMAGE << i))
                .mapToObj(FIELDS::get)
                .forEach(field -> to.set(field, from.get(field)));
        if (message == CBEM_GETITEMW) {
            item.setText(item.has("mask", CBEIF_TEXT) ? entry.text : "");
            return 1;
        }
        boolean isShown = selected() == index && message == CBEM_SETITEMW;
        entry.details.set("mask", entry.details.get("mask") | item.get("mask"));
        entry.text = item.has("mask", CBEIF_TEXT) ? Objects.requireNonNullElse(item.text(), "") : entry.text;
        if (isShown) {
            select(index);
        }
        showPicture();
        if (message == CBEM_INSERTITEMW) {
            tell(CBEN_INSERTITEM, index);
        }
        return message == CBEM_INSERTITEMW ? index : 1;
    }

    /** Sends an {@code NMCOMBOBOXEX}. */
    private void tell(int code, int index) {
        Structure details = entries.getElementAt(index).details;
        notice(
                code,
                details.getInt("mask"),
                0,
                (long) index,
                textAt(index),
                textAt(index).length() + 1,
                details.getInt("iImage"),
                details.getInt("iSelectedImage"),
                details.getInt("iOverlay"),
                details.getInt("iIndent"),
                details.get("lParam"));
    }

    private void showPicture() {
        editor.putClientProperty("JTextField.leadingIcon", pictureOf(entries.getSelectedItem(), true));
        box.repaint();
    }

    private @Nullable RowIcon pictureOf(@Nullable Object value, boolean isChosen) {
        if (images == null
                || !(value instanceof Choices.Entry entry)
                || States.has(extendedStyle, CBES_EX_NOEDITIMAGE | CBES_EX_NOEDITIMAGEINDENT)) {
            return null;
        }
        boolean hasOwn = isChosen && entry.details.has("mask", CBEIF_SELECTEDIMAGE);
        int image = hasOwn || entry.details.has("mask", CBEIF_IMAGE)
                ? entry.details.getInt(hasOwn ? "iSelectedImage" : "iImage")
                : -1;
        return new RowIcon(null, ImageList.at(images, image), images.size());
    }

    private final class Pictured extends DefaultListCellRenderer {
        @Override
        public Component getListCellRendererComponent(
                JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
            String text = Objects.toString(value, "");
            super.getListCellRendererComponent(list, text.isEmpty() ? " " : Ui.literal(text), index, selected, focused);
            setIcon(pictureOf(value, index < 0 || selected));
            setBorder(BorderFactory.createEmptyBorder(
                    1,
                    index >= 0 && value instanceof Choices.Entry entry
                            ? INDENT * Math.max(0, entry.details.getInt("iIndent"))
                            : 0,
                    1,
                    0));
            // The size of all entries is that of a sample, which has no picture.
            setPreferredSize(null);
            setPreferredSize(new Dimension(
                    getPreferredSize().width,
                    Math.max(getPreferredSize().height, ImageList.sizeOf(images).height() + 2)));
            return this;
        }
    }
}
