package dev.tappet.api.system;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** COM's automation objects. Each belongs to the run that got it. Failures are {@link dev.tappet.api.object.ObjectError}s. */
@ConsumerType
public interface ComService {
    /** An object whose events {@code ObjEvent} can take: one of COM, or a plugin's. */
    @ConsumerType
    interface EventSource extends ScriptObject {
        /** Sends a listener the events of the interface of this name, or of the default one, until the result is run. */
        Runnable listen(String eventInterface, Listener listener);
    }

    /** An object of this service. */
    @ConsumerType
    interface ComObject extends EventSource {
        /** What {@code ObjName} gives for a flag, or the empty text. */
        String name(int flag);

        /** Whether it stands for a null pointer. Its type is {@code Object}, but {@code IsObj} denies it. */
        default boolean isNull() {
            return false;
        }

        /** Whether {@link #get} takes a {@link Reference} for each argument that is a variable, and may change it. */
        default boolean takesReferences() {
            return false;
        }

        /**
         * Shows the object's ActiveX control in a window of the script's thread. The control fills that window, follows
         * its size, and is closed when the window is destroyed.
         */
        default void embed(long window) {
            throw ObjectError.of(0x80004002, "this object has no control to show");
        }
    }

    /** Takes an object's events on the script's thread, while the object waits. */
    @ConsumerType
    interface Listener {
        /** Whether the event's arguments are worth converting. */
        boolean wants(String event);

        /** An argument that this replaces in the list goes back to the object, if that gave it by reference. */
        void receive(String event, List<Object> arguments);
    }

    /** What {@code IsObj} says of any value. */
    static boolean isObject(Object value) {
        return value instanceof ScriptObject object
                && object.typeName().equals("Object")
                && !(object instanceof ComObject foreign && foreign.isNull());
    }

    /**
     * The class that opens a name for {@code ObjGet} where there is no COM, or {@code null} if the name is a file's. For
     * {@code winmgmts:...} it is {@code winmgmts.Moniker}, whose default member is called with the whole name.
     */
    static @Nullable String monikerClass(String name) {
        return name.matches("(?s)[A-Za-z]\\w+:.*") ? name.substring(0, name.indexOf(':')) + ".Moniker" : null;
    }

    /** The name under which a plugin provides a class. One without a dot, such as {@code htmlfile}, gets its version. */
    static String providedClass(String name) {
        return name.contains(".") ? name : name + ".1";
    }

    /** Whether a ProgID or a CLSID in braces names a class here. */
    boolean isRegistered(String className);

    /** A new object, on another computer unless {@code server} is empty. */
    ComObject create(ScriptContext context, String className, String server);

    /** The object of a class that a running program offers. */
    ComObject running(ScriptContext context, String className);

    /** One of the running objects of a class, counted from 1. */
    default ComObject running(ScriptContext context, String className, int instance) {
        if (instance > 1) {
            throw ObjectError.of(ObjectError.UNKNOWN_NAME, "only the first " + className + " can be found");
        }
        return running(context, className);
    }

    /**
     * An interface of an object, as {@code ObjCreateInterface} takes its arguments. Errors have that function's numbers.
     *
     * @param source a class's name, an object, or a pointer whose reference the result takes over
     * @param description of its methods, or {@code null} to use it through {@code IDispatch}
     */
    default ComObject createInterface(
            ScriptContext context,
            Object source,
            String interfaceId,
            @Nullable String description,
            boolean inheritsUnknown) {
        throw ObjectError.of(1, "objects can be used only through IDispatch here");
    }

    /** The object that a file or a moniker such as {@code winmgmts:} names. A class, if given, is to load the file. */
    ComObject named(ScriptContext context, String name, String className);
}
