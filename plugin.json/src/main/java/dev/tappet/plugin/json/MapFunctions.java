package dev.tappet.plugin.json;

import dev.tappet.api.Builtin;
import dev.tappet.api.Default;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.TextEncoding;
import dev.tappet.api.value.Reference;
import dev.tappet.plugin.json.JsonWriter.Spacing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/** The {@code _JSON_} functions, in which a JSON object is a map. */
@Component(service = FunctionLibrary.class)
public final class MapFunctions implements FunctionLibrary {
    private static final String INCLUDE = "Json.au3";
    private static final int LONGEST_PATH = 4096;

    @Builtin(name = "_JSON_Parse", include = INCLUDE, doc = """
            Reads one JSON value from text or bytes: objects become maps, arrays arrays, and null Null. @extended is \
            the position after it. On failure returns "" with the position in @extended and @error 1 for a bad value, \
            2 key, 3 nested value, 4 end of an object, 5 end of an array, or 6 for nesting deeper than 1,000.""")
    public Object parse(ScriptContext context, Object json, @Default("1") int offset) {
        StrictReader reader = new StrictReader(JsonText.of(json), Math.max(offset, 1) - 1);
        try {
            Object value = reader.value();
            context.setExtended(reader.next + 1);
            return value;
        } catch (BrokenJson e) {
            return context.fail(e.code(), e.position(), "");
        }
    }

    @Builtin(name = "_JSON_Generate", include = INCLUDE, doc = """
            Writes a value as indented JSON. Maps and dictionaries become objects, an array of several dimensions \
            becomes arrays of rows, and Binary becomes Base64.""")
    public String generate(
            Object value,
            @Default("\t") String objectIndent,
            @Default("\r\n") String objectBreak,
            @Default("") String beforeColon,
            @Default(" ") String afterColon,
            @Default("\t") String arrayIndent,
            @Default("\r\n") String arrayBreak) {
        Spacing arrays = new Spacing(",", arrayBreak, arrayIndent);
        return new JsonWriter(arrays, new Spacing(",", objectBreak, objectIndent), beforeColon + ":" + afterColon)
                .write(value);
    }

    @Builtin(name = "_JSON_GenerateCompact", include = INCLUDE, doc = "Writes a value as JSON with no white space.")
    public String generateCompact(Object value) {
        return JsonWriter.compact(value);
    }

    @Builtin(name = "_JSON_Minify", include = INCLUDE, doc = """
            Returns JSON, given as text or as a file's name, with no white space. Returns False with @error 1 if the \
            file cannot be read, 2 for an argument that is no text, and 3 for broken JSON, whose position is in @extended.""")
    public Object minify(ScriptContext context, Object textOrFile) {
        return rewrite(context, textOrFile, JsonWriter::compact);
    }

    @Builtin(
            name = "_JSON_Unminify",
            include = INCLUDE,
            doc = "Returns JSON indented. It takes and fails as _JSON_Minify does.")
    public Object unminify(ScriptContext context, Object textOrFile) {
        return rewrite(context, textOrFile, value -> generate(value, "\t", "\r\n", "", " ", "\t", "\r\n"));
    }

    @Builtin(name = "_JSON_Get", include = INCLUDE, doc = """
            Returns what lies at a path such as "team.players[0].name"; [-1] is the last element and \\. a dot within \
            a key. Returns "" with @error 1 for a bad path, 3 for a missing key, 4 for an index on what is no array, \
            5 for an index out of range, and 6 for the wrong number of indexes.""")
    public Object get(ScriptContext context, Object value, String path) {
        try {
            return MapPath.parse(path).get(value);
        } catch (BrokenJson e) {
            return context.fail(e.code(), e.position(), "");
        }
    }

    @Builtin(name = "_JSON_addChangeDelete", include = INCLUDE, doc = """
            Stores a value at a path, making or replacing maps and arrays on the way, or with Default deletes what is \
            there. Here [-1] appends and [-2] is the last element. Returns True, or "" with @error as _JSON_Get does.""")
    public Object change(ScriptContext context, Reference value, String path, @Default("Default") Object newValue) {
        try {
            MapPath.parse(path).change(value, newValue);
            return true;
        } catch (BrokenJson e) {
            return context.fail(e.code(), e.position(), "");
        }
    }

    private static Object rewrite(ScriptContext context, Object textOrFile, Function<Object, String> writer) {
        if (!(textOrFile instanceof String text)) {
            return context.fail(2, false);
        }
        try {
            Path file = text.length() > LONGEST_PATH ? null : context.resolve(text);
            context.flush();
            String json = file != null && Files.isRegularFile(file)
                    ? TextEncoding.read(Files.readAllBytes(file))
                    : JsonText.of(text);
            return writer.apply(new StrictReader(json, 0).value());
        } catch (IOException e) {
            return context.fail(1, false);
        } catch (BrokenJson e) {
            return context.fail(3, e.position(), false);
        }
    }
}
