package dev.tappet.plugin.gui.widget;

import dev.tappet.plugin.gui.form.Form;
import dev.tappet.plugin.gui.form.Widget;

/** An id with a value, and nothing to see. */
public final class DummyWidget extends Widget {
    private Object value = 0;

    public DummyWidget(Form form) {
        super(form);
    }

    public void send(Object newValue) {
        value = newValue;
        form.report(this);
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return value;
    }

    @Override
    public boolean setData(Widget.Data data) {
        value = data.text();
        return true;
    }

    @Override
    protected void remove() {}
}
