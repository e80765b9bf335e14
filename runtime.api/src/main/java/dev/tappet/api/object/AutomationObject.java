package dev.tappet.api.object;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Held;
import dev.tappet.api.value.ScriptObject;
import org.osgi.annotation.versioning.ConsumerType;

/** A base for objects that stand in for a COM class: members by name, and failures as {@link ObjectError}s. */
@ConsumerType
public abstract class AutomationObject extends Held implements ScriptObject {
    /** What a method with no result gives. */
    protected static final Object NOTHING = "";

    private final String className;

    /** {@code className} is what {@code ObjName} gives, such as {@code Dictionary}. */
    protected AutomationObject(String className) {
        this.className = className;
    }

    public final String className() {
        return className;
    }

    /** The name that {@code ObjCreate} knows the class by, or empty if it cannot be created. */
    public String progId() {
        return "";
    }

    /** Whether a member may change a variable that it is given, with {@link Invocation#answer}. */
    public boolean takesReferences() {
        return false;
    }

    /** Reads a property or calls a method. For any other name, throw {@link Invocation#unknown}. */
    protected abstract Object read(Invocation call);

    /** Assigns a property. */
    protected void write(Invocation call, Object value) {
        throw call.notAssignable();
    }

    @Override
    public final Object get(ScriptContext context, String member, Object... arguments) {
        return read(new Invocation(context, className, member, arguments));
    }

    @Override
    public final void set(ScriptContext context, String member, Object[] arguments, Object value) {
        write(new Invocation(context, className, member, arguments), value);
    }
}
