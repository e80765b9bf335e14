package dev.tappet.plugin.json;

import static dev.tappet.api.Support.Level.PARTIAL;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.RunState;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.Support;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.ScriptMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** JSON_OO, in which JSON values are objects with methods. */
@Component(service = FunctionLibrary.class)
@Include(name = "JSON_OO.au3", includes = ObjectFunctions.INCLUDE)
public final class ObjectFunctions implements FunctionLibrary {
    static final String INCLUDE = "OO_JSON.au3";

    /** Any variable may hold one of this version's objects from now on. */
    private static final class MadeObjects implements RunState {
        @Override
        public boolean inUse() {
            return true;
        }

        @Override
        public void close() {}
    }

    @Builtin(name = "_OO_JSON_Init", include = INCLUDE, doc = """
            Returns an object whose parse(text) turns JSON into objects with members. Each has stringify, item, \
            length, keys, type, isArray, arrayAdd, arrayDel, propAdd and jsonPath. Failures are COM errors.""")
    @Support(level = PARTIAL, lacks = "The methods that evaluate JScript raise a COM error.")
    public Object start(ScriptContext context) {
        context.state(MadeObjects.class, MadeObjects::new);
        return JsObject.of(new ScriptMap());
    }

    @Builtin(name = "_OO_JSON_Quit", include = INCLUDE, doc = "Returns 0. The objects need no releasing.")
    public int quit() {
        return 0;
    }

    @Builtin(
            name = "_JS_obj_create",
            include = INCLUDE,
            doc = "Returns the object for a JSON text. Other JScript is fatal.")
    public Object create(ScriptContext context, @Default("{}") String source) {
        start(context);
        Object value = JsonPath.literal(source);
        if (value == null) {
            throw new ScriptError(
                    "_JS_obj_create would have to evaluate JScript, which Tappet does not have", "give it JSON");
        }
        return value;
    }

    @Builtin(
            name = "_OO_JSON_Read_File",
            include = INCLUDE,
            doc = "Returns the text of a file. One that cannot be read is fatal.")
    public String readFile(ScriptContext context, String path) {
        Path file = context.resolve(path);
        context.flush();
        try {
            return TextEncoding.read(Files.readAllBytes(file == null ? context.workingDirectory() : file));
        } catch (IOException e) {
            throw new ScriptError("cannot read " + path, null, e);
        }
    }
}
