package dev.tappet.teeny.objects;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.Needs;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.Values;
import java.io.PrintStream;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** {@code TeenyScript.au3}, which each translation with a list or a class includes. */
@Component(service = FunctionLibrary.class)
@Include(name = ObjectFunctions.INCLUDE, source = ObjectFunctions.INCLUDE, includes = "Closures.au3")
public final class ObjectFunctions implements FunctionLibrary {
    public static final String INCLUDE = "TeenyScript.au3";

    private static final int IGNORE = 0;
    private static final int CONSOLE = 1;
    private static final int MESSAGE_BOX = 2;
    private static final int ERROR_ICON = 16;

    @Builtin(
            name = "_TS_ErrorNotify",
            include = INCLUDE,
            doc = "Sets how the use of a missing or forbidden member is reported, and returns the previous mode: "
                    + "$_TS_IGNORE, $_TS_CONSOLE (standard error) or $_TS_MSGBOX. The script goes on in each.")
    @Needs(optional = "MsgBox")
    public int errorNotify(ScriptContext context, int mode) {
        Reporting reporting = context.state(Reporting.class, Reporting::new);
        int previous = reporting.mode;
        reporting.mode = mode;
        context.onObjectError(error -> report(context, reporting.mode, error));
        return previous;
    }

    @Builtin(name = "__TS_List", include = INCLUDE, doc = "For translations: makes a list of keys and values.")
    public Object list(Object... entries) {
        Instance list = new Instance("List");
        for (int i = 0; i + 1 < entries.length; i += 2) {
            list.put(Values.toText(entries[i]), Access.PUBLIC, entries[i + 1]);
        }
        return list.outside();
    }

    @Builtin(name = "__TS_Class", include = INCLUDE, doc = "For translations: makes the $this of a new instance.")
    public Object instance(String name, String namespace, Object parent) {
        Instance instance = new Instance(name);
        instance.put("__cName__", Access.READONLY, name);
        instance.put("__Namespace__", Access.READONLY, namespace);
        instance.put("__Parent__", Access.PRIVATE, parent);
        return instance;
    }

    @Builtin(name = "__TS_Property", include = INCLUDE, doc = "For translations: adds a property to an instance.")
    public int property(Object instance, String access, String name, String source, Object value) {
        return add(instance, new Member(Member.Kind.PROPERTY, accessOf(access), name, source, value));
    }

    @Builtin(name = "__TS_Method", include = INCLUDE, doc = "For translations: adds a method to an instance.")
    public int method(Object instance, String access, String name, String parameters, Object function) {
        return add(instance, new Member(Member.Kind.METHOD, accessOf(access), name, parameters, function));
    }

    @Builtin(
            name = "__TS_Public",
            include = INCLUDE,
            doc = "For translations: gives an instance as all but its own methods see it. It keeps @error.")
    public Object outside(ScriptContext context, Object instance) {
        context.keepError();
        return instanceOf(instance).outside();
    }

    private static int add(Object instance, Member member) {
        instanceOf(instance).add(member);
        return 1;
    }

    private static Instance instanceOf(Object value) {
        if (value instanceof Instance instance) {
            return instance;
        }
        throw new ScriptError("an extension is not called; a class takes it in with @Extends");
    }

    private static Access accessOf(String label) {
        return Access.valueOf(label.toUpperCase(Locale.ROOT));
    }

    private static boolean report(ScriptContext context, int mode, ObjectError error) {
        if (mode == IGNORE) {
            return true;
        }
        String message = "line " + context.currentLine() + ": " + error.description();
        ScriptFunction box = mode == MESSAGE_BOX ? context.function("MsgBox") : null;
        if (box == null) {
            new PrintStream(context.err(), true, UTF_8).println("object error at " + message);
        } else {
            box.call(ERROR_ICON, "TeenyScript", "Object error at " + message);
        }
        return true;
    }

    private static final class Reporting implements RunState {
        int mode = CONSOLE;

        /** Objects may be anywhere in the script's data, and only this version of their class knows them. */
        @Override
        public boolean inUse() {
            return true;
        }

        @Override
        public void close() {}
    }
}
