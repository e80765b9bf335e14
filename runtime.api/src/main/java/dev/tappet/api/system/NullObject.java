package dev.tappet.api.system;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import java.util.Iterator;

/** A null pointer to an object: what Visual Basic calls {@code Nothing}. Its errors have AutoIt's numbers. */
public enum NullObject implements ComService.ComObject {
    INSTANCE;

    private static final int NO_EVENTS = 1;
    private static final int NO_ELEMENTS = 2;
    private static final int NO_MEMBERS = 3;

    @Override
    public Object get(ScriptContext context, String member, Object... arguments) {
        throw lacks(NO_MEMBERS, "member " + member);
    }

    @Override
    public void set(ScriptContext context, String member, Object[] arguments, Object value) {
        throw lacks(NO_MEMBERS, "member " + member);
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        throw lacks(NO_ELEMENTS, "elements");
    }

    @Override
    public String name(int flag) {
        return "";
    }

    @Override
    public Runnable listen(String eventInterface, ComService.Listener listener) {
        throw lacks(NO_EVENTS, "events");
    }

    @Override
    public boolean isNull() {
        return true;
    }

    private static ObjectError lacks(int number, String what) {
        return ObjectError.of(number, "a null object has no " + what.strip() + "; test it with IsObj first");
    }
}
