package dev.tappet.plugin.conversion;

import dev.tappet.api.Builtin;
import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Binary;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.Pointer;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import dev.tappet.api.value.ScriptMap;
import dev.tappet.api.value.ScriptObject;
import dev.tappet.api.value.Values;
import org.osgi.service.component.annotations.Component;

/** Tests of a value's type. Like AutoIt's, they answer with a number rather than a Bool. */
@Component(service = FunctionLibrary.class)
public final class TypeFunctions implements FunctionLibrary {
    @Builtin(name = "VarGetType", doc = """
            Returns the name of a value's type.
            It is one of Int32, Int64, Double, String, Bool, Binary, Ptr, Keyword, Array, Map, Function, \
            UserFunction, Object and DLLStruct.""")
    public String typeName(Object value) {
        return Values.typeName(value);
    }

    @Builtin(name = "IsArray", doc = "Returns 1 if a value is an array, and otherwise 0.")
    public int isArray(Object value) {
        return value instanceof ScriptArray ? 1 : 0;
    }

    @Builtin(name = "IsMap", doc = "Returns 1 if a value is a map, and otherwise 0.")
    public int isMap(Object value) {
        return value instanceof ScriptMap ? 1 : 0;
    }

    @Builtin(name = "IsBinary", doc = "Returns 1 if a value is binary data, and otherwise 0.")
    public int isBinary(Object value) {
        return value instanceof Binary ? 1 : 0;
    }

    @Builtin(name = "IsBool", doc = "Returns 1 if a value is True or False, and otherwise 0.")
    public int isBool(Object value) {
        return value instanceof Boolean ? 1 : 0;
    }

    @Builtin(name = "IsString", doc = "Returns 1 if a value is a string, and otherwise 0.")
    public int isString(Object value) {
        return Values.isText(value) ? 1 : 0;
    }

    @Builtin(name = "IsNumber", doc = "Returns 1 if a value is an integer or a Double, and otherwise 0. Text never is.")
    public int isNumber(Object value) {
        return value instanceof Number ? 1 : 0;
    }

    @Builtin(name = "IsInt", doc = "Returns 1 if a value is an integer or a whole Double, and otherwise 0.")
    public int isInt(Object value) {
        return Values.isInteger(value) || (value instanceof Double number && isWhole(number)) ? 1 : 0;
    }

    @Builtin(name = "IsFloat", doc = "Returns 1 if a value is a Double that no Int64 equals, and otherwise 0.")
    public int isFloat(Object value) {
        return value instanceof Double number && !isWhole(number) ? 1 : 0;
    }

    @Builtin(name = "IsPtr", doc = "Returns 1 if a value is a pointer or a window handle, and otherwise 0.")
    public int isPointer(Object value) {
        return value instanceof Pointer ? 1 : 0;
    }

    @Builtin(name = "IsKeyword", doc = "Returns 1 for Default, 2 for Null, and 0 for any other value.")
    public int isKeyword(Object value) {
        return value == Keyword.DEFAULT ? 1 : value == Keyword.NULL ? 2 : 0;
    }

    @Builtin(name = "IsFunc", doc = "Returns 1 for a user function, 2 for a built-in one, and 0 for any other value.")
    public int isFunction(Object value) {
        return value instanceof ScriptFunction function ? (function.isBuiltIn() ? 2 : 1) : 0;
    }

    @Builtin(name = "IsObj", doc = "Returns 1 if a value is an object, such as ObjCreate makes, and otherwise 0.")
    public int isObject(Object value) {
        return ComService.isObject(value) ? 1 : 0;
    }

    @Builtin(name = "IsDllStruct", doc = "Returns 1 if a value is a struct from DllStructCreate, and otherwise 0.")
    public int isStruct(Object value) {
        return hasType(value, "DLLStruct");
    }

    private static int hasType(Object value, String typeName) {
        return value instanceof ScriptObject object && object.typeName().equals(typeName) ? 1 : 0;
    }

    private static boolean isWhole(double number) {
        return number < 0x1p63 && number == (double) (long) number;
    }
}
