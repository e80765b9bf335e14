package dev.tappet.api.system;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.ScriptObject;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** COM's automation objects. Each belongs to the run that got it. Failures are {@link dev.tappet.api.object.ObjectError}s. */
@ConsumerType
public interface ComService {
    /** An object of this service. */
    @ConsumerType
    interface ComObject extends ScriptObject {
        /** What {@code ObjName} gives for a flag, or the empty text. */
        String name(int flag);

        /** Sends a listener the events of the interface of this name, or of the default one, until the result is run. */
        Runnable listen(String eventInterface, Listener listener);
    }

    /** Takes an object's events on the script's thread, while the object waits. */
    @ConsumerType
    interface Listener {
        /** Whether the event's arguments are worth converting. */
        boolean wants(String event);

        void receive(String event, List<Object> arguments);
    }

    /** Whether a ProgID or a CLSID in braces names a class here. */
    boolean isRegistered(String className);

    /** A new object, on another computer unless {@code server} is empty. */
    ComObject create(ScriptContext context, String className, String server);

    /** The object of a class that a running program offers. */
    ComObject running(ScriptContext context, String className);

    /** The object that a file or a moniker such as {@code winmgmts:} names. A class, if given, is to load the file. */
    ComObject named(ScriptContext context, String name, String className);
}
