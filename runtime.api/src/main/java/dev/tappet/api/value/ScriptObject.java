package dev.tappet.api.value;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import java.util.Iterator;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A value with members, which scripts reach with a dot, {@code With} and {@code For...In}. Unlike arrays and maps,
 * objects are shared, not copied.
 *
 * <p>A member's name comes as the script spelled it, and should be matched ignoring case. The default member, as in
 * {@code $object("key")}, has the empty name.
 */
@ConsumerType
public interface ScriptObject {
    /** What {@code VarGetType} answers. {@code IsObj} is true for {@code Object} alone. */
    default String typeName() {
        return "Object";
    }

    /** Reads a property or calls a method: {@code $object.member} and {@code $object.member(arguments)}. */
    Object get(ScriptContext context, String member, Object... arguments);

    /** Assigns a property: {@code $object.member(arguments) = value}. */
    default void set(ScriptContext context, String member, Object[] arguments, Object value) {
        throw new ScriptError("the member " + member + " cannot be assigned");
    }

    /** The values that {@code For...In} visits. */
    default Iterator<Object> elements(ScriptContext context) {
        throw new ScriptError("this object is not a collection, so For...In cannot visit it");
    }
}
