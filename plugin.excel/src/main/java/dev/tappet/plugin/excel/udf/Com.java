package dev.tappet.plugin.excel.udf;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import java.util.ArrayList;
import java.util.List;

/** An object of whichever engine. */
record Com(ScriptContext context, ScriptObject object) {
    static final Object OMITTED = Keyword.DEFAULT;

    /** COM's null object reads as the empty text, as Tappet's own engine has it. */
    Object get(String member, Object... arguments) {
        Object value = object.get(context, member, unwrapped(arguments));
        return value instanceof ComService.ComObject foreign && foreign.isNull() ? "" : value;
    }

    /** A member that is an object. */
    Com at(String member, Object... arguments) {
        if (get(member, arguments) instanceof ScriptObject found) {
            return new Com(context, found);
        }
        throw ObjectError.of(ObjectError.NOT_AN_OBJECT, member + " gives no object");
    }

    int number(String member) {
        return Values.toInt(get(member));
    }

    double measure(String member) {
        return Values.toDouble(get(member));
    }

    String text(String member) {
        return Values.toText(get(member));
    }

    boolean flag(String member) {
        return Values.toBoolean(get(member));
    }

    void set(String member, Object value) {
        object.set(context, member, new Object[0], value);
    }

    List<Com> items() {
        List<Com> items = new ArrayList<>();
        object.elements(context).forEachRemaining(item -> items.add(new Com(context, (ScriptObject) item)));
        return items;
    }

    /** For a member that fails where it has no value. */
    Object orEmpty(String... path) {
        try {
            Com owner = this;
            for (int i = 0; i < path.length - 1; i++) {
                owner = owner.at(path[i]);
            }
            return owner.get(path[path.length - 1]);
        } catch (ObjectError e) {
            return "";
        }
    }

    private static Object[] unwrapped(Object[] arguments) {
        Object[] plain = arguments.clone();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = plain[i] instanceof Com wrapped ? wrapped.object : plain[i];
        }
        return plain;
    }
}
