package dev.tappet.plugin.excel.model;

import dev.tappet.api.ScriptError;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.value.ScriptObject;
import java.util.stream.IntStream;

/** A base for Excel's objects. Whatever goes wrong within a member reaches the script as a COM error that names it. */
abstract class ExcelObject extends AutomationObject {
    static final int NONE = -4142;
    static final int AUTOMATIC = -4105;

    private static final int FAILED = 0x800A03EC;

    ExcelObject(String className) {
        super(className);
    }

    abstract Object member(Invocation call);

    /** Assigning to a member that gives a range, as in {@code .Cells(1, 1) = 5}, sets that range's value. */
    void assign(Invocation call, Object value) {
        if (!call.has(0) || !(member(call) instanceof Range range)) {
            throw call.notAssignable();
        }
        range.set(call.context(), "Value", new Object[0], value);
    }

    @Override
    protected final Object read(Invocation call) {
        try {
            return member(call);
        } catch (RuntimeException e) {
            throw failure(call, e);
        }
    }

    @Override
    protected final void write(Invocation call, Object value) {
        try {
            assign(call, value);
        } catch (RuntimeException e) {
            throw failure(call, e);
        }
    }

    /** A collection, or the item of it that the call's arguments pick. */
    static Object indexed(Invocation call, ScriptObject collection) {
        return call.has(0) ? collection.get(call.context(), "", arguments(call)) : collection;
    }

    /** Up to the first that is left out. */
    static Object[] arguments(Invocation call) {
        return IntStream.iterate(0, call::has, i -> i + 1)
                .mapToObj(call::argument)
                .toArray();
    }

    /** For a method whose result is only that it worked. */
    static Object done(Runnable action) {
        action.run();
        return true;
    }

    private static RuntimeException failure(Invocation call, RuntimeException cause) {
        return cause instanceof ScriptError
                ? cause
                : call.failed(FAILED, cause.getMessage() == null ? cause.toString() : cause.getMessage());
    }
}
