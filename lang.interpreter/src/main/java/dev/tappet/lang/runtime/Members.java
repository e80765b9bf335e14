package dev.tappet.lang.runtime;

import dev.tappet.api.ScriptError;
import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Container;
import dev.tappet.api.value.GrowingText;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.ScriptObject;
import org.jspecify.annotations.Nullable;

/** The dot, on maps and on objects. Arguments are {@code null} where no parentheses follow the name. */
public final class Members {
    private static final Object[] NONE = {};

    private Members() {}

    /** The member as a {@linkplain Pairs pair}. */
    public static Object get(Object target, String name, Object @Nullable [] arguments, Run run) {
        if (target instanceof ScriptMap map && arguments == null) {
            run.clearErrorOnly();
            return MapEntries.get(map, name, 0, run);
        }
        return new MemberCell(target, name, settled(arguments), run).load(run);
    }

    /** Whether a call of one of its members wants a variable itself, which it may change, in place of its value. */
    static boolean takesReferences(Object target) {
        return target instanceof AutomationObject provided
                ? provided.takesReferences()
                : target instanceof ComService.ComObject object && object.takesReferences();
    }

    /** Begins {@code $variable.name = ...}, and returns the object that it is for, or {@code null} for a map. */
    public static @Nullable Object aim(Object target, Run run) {
        if (target instanceof ScriptMap) {
            run.clearErrorOnly();
            return null;
        }
        return target;
    }

    /** Ends it for an object. */
    public static void set(Object object, String name, Object tag, long bits, Run run) {
        new MemberCell(object, name, NONE, run).store(tag, bits);
    }

    /** The member as a place that can be assigned or passed by reference. */
    public static Cell cell(Cell parent, String name, Object @Nullable [] arguments, Run run) {
        Object target = parent.peek();
        if (target instanceof ScriptMap && arguments == null) {
            run.clearErrorOnly();
            return Elements.cell(parent, new Object[] {name});
        }
        return new MemberCell(target, name, settled(arguments), run);
    }

    private static ScriptObject object(Object target, String name) {
        if (target instanceof ScriptObject object) {
            return object;
        } else if (target instanceof ScriptMap) {
            throw new ScriptError("a map has no methods", "call a function within it as ($map." + name + ")(...)");
        }
        String needs = name.isEmpty() ? "a default member needs an object" : "." + name + " needs an object or a map";
        throw ObjectError.of(ObjectError.NOT_AN_OBJECT, needs + ", and this is " + Errors.describe(target));
    }

    /** A cell stays one, since only an object that takes references is given any. */
    private static Object[] settled(Object @Nullable [] arguments) {
        if (arguments == null) {
            return NONE;
        }
        Object[] values = new Object[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = GrowingText.settle(arguments[i]);
        }
        return values;
    }

    private static final class MemberCell extends Cell {
        private final Object target;
        private final String name;
        private final Object[] arguments;
        private final Run run;

        MemberCell(Object target, String name, Object[] arguments, Run run) {
            this.target = target;
            this.name = name;
            this.arguments = arguments;
            this.run = run;
        }

        @Override
        public Object peek() {
            run.clearStatus();
            try {
                return run.objectErrors().succeeded(object(target, name).get(run, name, arguments));
            } catch (ObjectError e) {
                return run.objectErrors().handle(e, target);
            }
        }

        /** An object gives out copies, so a change to one is lost. */
        @Override
        public Object getForUpdate() {
            Object value = peek();
            return value instanceof Container container ? container.copy() : value;
        }

        @Override
        public void set(Object value) {
            run.clearStatus();
            try {
                object(target, name).set(run, name, arguments, GrowingText.settle(value));
            } catch (ObjectError e) {
                run.objectErrors().handle(e, target);
            }
        }

        @Override
        public Cell lend() {
            return Variable.temporary(peek());
        }
    }
}
