package dev.tappet.plugin.gui.control;

import dev.tappet.plugin.gui.form.Element;
import dev.tappet.plugin.gui.form.Form;

/** An id with a value, and nothing to see. */
public final class DummyElement extends Element {
    private Object value = 0;

    public DummyElement(Form form, int id) {
        super(form, id);
    }

    public void send(Object newValue) {
        value = newValue;
        form.raise(this);
    }

    @Override
    public Object read(boolean advanced, String separator) {
        return value;
    }

    @Override
    public boolean setData(Element.Data data) {
        value = data.text();
        return true;
    }

    @Override
    protected void remove() {}
}
