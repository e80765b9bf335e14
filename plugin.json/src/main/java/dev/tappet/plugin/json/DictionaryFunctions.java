package dev.tappet.plugin.json;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.Needs;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.ScriptError;
import dev.tappet.api.object.Dictionary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Reference;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.Values;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The {@code Json_} functions, in which a JSON object is a {@code Scripting.Dictionary}. */
@Component(service = FunctionLibrary.class)
@Include(name = DictionaryFunctions.INCLUDE, source = "Json.au3", includes = "Dump.au3")
public final class DictionaryFunctions implements FunctionLibrary {
    static final String INCLUDE = "Json.au3";
    private static final int MISSING = 1;
    private static final int BAD_NOTATION = 2;

    @Builtin(name = "Json_Decode", include = INCLUDE, doc = """
            Reads JSON from text or bytes: objects become dictionaries, arrays arrays, and null Null. Words need no \
            quotes, and commas and colons may be left out. On failure returns "" with the position in @extended and \
            @error $JSMN_ERROR_INVAL for a bad character, _PART if the text ends early, or _NOMEM for nesting deeper \
            than 1,000. The token count is not needed.""")
    public Object decode(ScriptContext context, Object json, @Default("1000") int tokenCount) {
        try {
            return LenientReader.read(JsonText.of(json));
        } catch (BrokenJson e) {
            return context.fail(e.code(), e.position(), "");
        }
    }

    @Builtin(name = "Json_Encode", include = INCLUDE, doc = """
            Writes a value as JSON; a lone number stays a number. Options add up: $JSON_UNESCAPED_UNICODE, \
            _UNESCAPED_SLASHES, _UNESCAPED_ASCII, _HEX_TAG, _HEX_AMP, _HEX_APOS, _HEX_QUOT, _UNQUOTED_STRING, \
            _STRICT_PRINT and _PRETTY_PRINT. The last takes its layout from the other arguments.""")
    public Object encode(
            Object value,
            @Default("0") int options,
            @Default("Default") Object indent,
            @Default("Default") Object arraySeparator,
            @Default("Default") Object objectSeparator,
            @Default("Default") Object colon) {
        return value instanceof Number number && Double.isFinite(number.doubleValue())
                ? value
                : OptionWriter.of(Math.max(options, 0), indent, arraySeparator, objectSeparator, colon)
                        .write(value);
    }

    @Builtin(
            name = "Json_StringEncode",
            include = INCLUDE,
            doc = "Escapes text for a JSON string, under the options of Json_Encode.")
    public String encodeString(String text, @Default("0") int options) {
        return OptionWriter.escaped(text, Math.max(options, 0));
    }

    @Builtin(name = "Json_StringDecode", include = INCLUDE, doc = "Replaces the escapes of a JSON string.")
    public String decodeString(String text) {
        return JsonText.unescape(text);
    }

    @Builtin(name = "Json_Get", include = INCLUDE, doc = """
            Returns what lies at a path such as .team.players[0] or ["team"]["x y"]. Returns "" with @error 1 if \
            nothing does, and 2 if the path does not start with a dot or a bracket.""")
    public Object get(ScriptContext context, Object value, String path) {
        DictionaryPath steps = DictionaryPath.parse(path);
        Object found = steps == null ? null : steps.get(value);
        return found == null ? context.fail(steps == null ? BAD_NOTATION : MISSING, "") : found;
    }

    @Builtin(name = "Json_Put", include = INCLUDE, doc = """
            Stores a value at a path, making or replacing objects and arrays on the way, and returns True. Returns \
            False with @error 1 for a negative index or if the place must exist and does not, and "" with @error 2 \
            for a bad path.""")
    public Object put(
            ScriptContext context, Reference value, String path, Object newValue, @Default("False") boolean mustExist) {
        DictionaryPath steps = DictionaryPath.parse(path);
        if (steps == null) {
            return context.fail(BAD_NOTATION, "");
        } else if (!steps.canBeMade() || (mustExist && steps.get(value.get()) == null)) {
            return context.fail(MISSING, false);
        }
        Values.retain(newValue);
        value.set(steps.put(value.getForUpdate(), newValue));
        return true;
    }

    @Builtin(
            name = "Json_Dump",
            include = INCLUDE,
            doc = "Prints the path and the value of each scalar within JSON text.")
    @Needs("ConsoleWrite")
    public int dump(ScriptContext context, Object json, @Default("1000") int tokenCount) {
        StringBuilder lines = new StringBuilder();
        dump("", decode(context, json, tokenCount), lines);
        context.call("ConsoleWrite", lines.toString());
        return 0;
    }

    @Builtin(
            name = "Json_IsObject",
            include = INCLUDE,
            doc = "Tells whether a value is a JSON object, that is, a dictionary.")
    public boolean isObject(Object value) {
        return value instanceof Dictionary;
    }

    @Builtin(name = "Json_IsNull", include = INCLUDE, doc = "Tells whether a value is Null or Default.")
    public boolean isNull(Object value) {
        return value instanceof Keyword;
    }

    @Builtin(name = "Json_ObjCreate", include = INCLUDE, doc = "Returns an empty JSON object.")
    public Dictionary create() {
        return new Dictionary();
    }

    @Builtin(
            name = "Json_ObjPut",
            include = INCLUDE,
            doc = "Sets a key of a JSON object, and moves that key to the end.")
    public int objectPut(Object object, String key, Object value) {
        LenientReader.putLast(object(object), key, value);
        return 0;
    }

    @Builtin(name = "Json_ObjGet", include = INCLUDE, doc = """
            Returns the value of a key, where dots lead into nested objects. Returns "" with @error 1 if it is missing.""")
    public Object objectGet(ScriptContext context, Object object, String key) {
        Object found = find(object(object), key);
        return found == null ? context.fail(MISSING, "") : found;
    }

    @Builtin(
            name = "Json_ObjExists",
            include = INCLUDE,
            doc = "Tells whether a key exists, where dots lead into nested objects.")
    public boolean objectExists(Object object, String key) {
        return find(object(object), key) != null;
    }

    @Builtin(name = "Json_ObjDelete", include = INCLUDE, doc = "Removes a key from a JSON object, if it is there.")
    public int objectDelete(Object object, String key) {
        object(object).remove(key);
        return 0;
    }

    @Builtin(name = "Json_ObjGetCount", include = INCLUDE, doc = "Returns the number of keys of a JSON object.")
    public int objectCount(Object object) {
        return object(object).size();
    }

    @Builtin(name = "Json_ObjGetKeys", include = INCLUDE, doc = "Returns the keys of a JSON object, as an array.")
    public ScriptArray objectKeys(Object object) {
        return ScriptArray.copyOf(object(object).keys());
    }

    @Builtin(name = "Json_ObjGetItems", include = INCLUDE, doc = "Returns the values of a JSON object, as an array.")
    public ScriptArray objectItems(Object object) {
        return ScriptArray.copyOf(object(object).items());
    }

    @Builtin(name = "Json_ObjClear", include = INCLUDE, doc = "Removes every key from a JSON object.")
    public int objectClear(Object object) {
        object(object).clear();
        return 0;
    }

    private static Dictionary object(Object value) {
        if (value instanceof Dictionary object) {
            return object;
        }
        throw new ScriptError(
                "a JSON object is needed, and this is of type " + Values.typeName(value), "test it with Json_IsObject");
    }

    private static @Nullable Object find(Dictionary object, String key) {
        Object found = object.find(key);
        int dot = key.indexOf('.');
        return found == null && dot >= 0 && object.find(key.substring(0, dot)) instanceof Dictionary inner
                ? find(inner, key.substring(dot + 1))
                : found;
    }

    private static void dump(String path, Object value, StringBuilder lines) {
        if (value instanceof Dictionary object) {
            Keyed members = new Keyed(object.keys(), object.items());
            for (int i = 0; i < members.size(); i++) {
                dump(path + "." + members.keys().get(i), members.values().get(i), lines);
            }
        } else if (value instanceof ScriptArray array) {
            for (int i = 0; i < array.size(); i++) {
                dump(path + "[" + i + "]", array.get(i), lines);
            }
        } else if (!path.isEmpty()) {
            lines.append(path.endsWith("]") ? "+=> " + path + "=>" : "+-> " + path + "  =")
                    .append(value == Keyword.NULL ? "Null" : Values.toText(value))
                    .append("\r\n");
        }
    }
}
