package dev.tappet.api.object;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One use of a member of an {@link AutomationObject}. */
public final class Invocation {
    private final ScriptContext context;
    private final String className;
    private final String member;
    private final Object[] arguments;

    Invocation(ScriptContext context, String className, String member, Object[] arguments) {
        this.context = context;
        this.className = className;
        this.member = member;
        this.arguments = arguments;
    }

    public ScriptContext context() {
        return context;
    }

    /** The member's name as the script spelled it. */
    public String member() {
        return member;
    }

    /** The member's name in lower case, to switch on. The default member's is empty. */
    public String name() {
        return member.toLowerCase(Locale.ROOT);
    }

    /** All the arguments that were given. */
    public List<Object> arguments() {
        return IntStream.range(0, arguments.length).mapToObj(this::valueAt).toList();
    }

    /** Whether the argument was given, and not as {@code Default}. */
    public boolean has(int index) {
        return index < arguments.length && valueAt(index) != Keyword.DEFAULT;
    }

    /** A required argument. */
    public Object argument(int index) {
        if (index >= arguments.length) {
            throw ObjectError.of(
                    ObjectError.BAD_PARAMETER_COUNT,
                    describe() + " needs at least " + (index + 1) + " argument" + (index == 0 ? "" : "s"));
        }
        return valueAt(index);
    }

    /** An optional argument. */
    public Object argument(int index, Object otherwise) {
        return has(index) ? valueAt(index) : otherwise;
    }

    public String text(int index) {
        return Values.toText(argument(index));
    }

    public int integer(int index, int otherwise) {
        return Values.toInt(argument(index, otherwise));
    }

    public boolean flag(int index, boolean otherwise) {
        return Values.toBoolean(argument(index, otherwise));
    }

    /** Stores a value in an argument, if that is a variable and the object {@link AutomationObject#takesReferences}. */
    public void answer(int index, Object value) {
        if (index < arguments.length && arguments[index] instanceof Reference variable) {
            variable.set(value);
        }
    }

    /** The error for a member that the class lacks. */
    public ObjectError unknown() {
        return ObjectError.of(
                ObjectError.UNKNOWN_NAME,
                className + " has no " + (member.isEmpty() ? "default member" : "member " + member));
    }

    /** The error for a member that cannot be assigned. */
    public ObjectError notAssignable() {
        return ObjectError.of(ObjectError.MEMBER_NOT_FOUND, describe() + " cannot be assigned");
    }

    /** An error that this member raises. */
    public ObjectError failed(int code, String description) {
        return ObjectError.raised(className, code, describe() + ": " + description);
    }

    private Object valueAt(int index) {
        return arguments[index] instanceof Reference variable ? variable.get() : arguments[index];
    }

    private String describe() {
        return member.isEmpty() ? className : className + "." + member;
    }
}
