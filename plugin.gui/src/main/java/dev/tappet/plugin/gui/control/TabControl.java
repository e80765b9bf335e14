package dev.tappet.plugin.gui.control;

import static dev.tappet.plugin.gui.form.Messages.TCIF_IMAGE;
import static dev.tappet.plugin.gui.form.Messages.TCIF_TEXT;
import static dev.tappet.plugin.gui.form.Messages.TCM_DELETEITEM;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETCURSEL;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETIMAGELIST;
import static dev.tappet.plugin.gui.form.Messages.TCM_GETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_INSERTITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETCURSEL;
import static dev.tappet.plugin.gui.form.Messages.TCM_SETITEMW;
import static dev.tappet.plugin.gui.form.Messages.TCN_SELCHANGE;

import dev.tappet.api.gui.Message;
import dev.tappet.api.gui.Structure;
import dev.tappet.api.picture.Bitmap;
import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.PlacedControl;
import dev.tappet.plugin.gui.form.States;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of tabs. The controls of its pages belong to the window, which shows those of the chosen page. */
public final class TabControl extends PlacedControl {
    private final List<Page> pages = new ArrayList<>();
    private final ItemPictures pictures;

    TabControl(PlacedControl.Parts parts) {
        super(parts);
        pictures = new ItemPictures(target, TCM_GETIMAGELIST, 0);
    }

    /** Adds a page, which takes the controls to come. */
    public Element addPage(int id, String text) {
        Page page = new Page(id);
        target.send(TCM_INSERTITEMW, pages.size(), item(TCIF_TEXT).setText(text));
        pages.add(page);
        form.openPage(page);
        form.showPage(selected());
        return page;
    }

    @Override
    public Object read(boolean advanced, String separator) {
        Page page = selected();
        return !advanced ? target.ask(TCM_GETCURSEL) : page == null ? 0 : page.id();
    }

    /** Shows the controls of the tab that is open. */
    public boolean showSelected() {
        form.showPage(selected());
        return true;
    }

    @Override
    protected @Nullable Element notified(Message.Notice notice) {
        if (notice.code() != TCN_SELCHANGE) {
            return null;
        }
        form.showPage(selected());
        return this;
    }

    @Override
    protected void release() {
        pictures.release();
    }

    @Override
    protected void remove() {
        List.copyOf(pages).forEach(Element::delete);

        super.remove();
    }

    private @Nullable Page selected() {
        int index = target.ask(TCM_GETCURSEL);
        return index < 0 || index >= pages.size() ? null : pages.get(index);
    }

    private static Structure item(int mask) {
        return new Structure("TCITEMW").set("mask", mask);
    }

    /** A tab. */
    public final class Page extends Element {
        private Page(int id) {
            super(TabControl.this.form, id);
        }

        @Override
        public Object read(boolean advanced, String separator) {
            Structure item = item(TCIF_TEXT).askForText();
            target.send(TCM_GETITEMW, index(), item);
            return Objects.requireNonNullElse(item.text(), "");
        }

        @Override
        public boolean setData(Element.Data data) {
            return target.tell(TCM_SETITEMW, index(), item(TCIF_TEXT).setText(data.text()));
        }

        @Override
        public boolean setState(int state) {
            if (States.has(state, States.SHOW)) {
                target.send(TCM_SETCURSEL, index(), 0);
                form.showPage(this);
            }
            return true;
        }

        @Override
        public boolean setPicture(@Nullable Bitmap picture, int iconType) {
            return target.tell(TCM_SETITEMW, index(), item(TCIF_IMAGE).set("iImage", pictures.add(picture)));
        }

        @Override
        protected void remove() {
            form.controls().stream().filter(control -> control.page() == this).forEach(Element::delete);
            target.send(TCM_DELETEITEM, index(), 0);
            pages.remove(this);
            if (selected() == null && !pages.isEmpty()) {
                target.send(TCM_SETCURSEL, 0, 0);
            }
            form.showPage(selected());
            form.openPage(null);
        }

        private int index() {
            return pages.indexOf(this);
        }
    }
}
