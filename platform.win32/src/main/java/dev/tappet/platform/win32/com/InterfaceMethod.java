package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.Variant.VT_BOOL;
import static com.sun.jna.platform.win32.Variant.VT_BSTR;
import static com.sun.jna.platform.win32.Variant.VT_CLSID;
import static com.sun.jna.platform.win32.Variant.VT_DISPATCH;
import static com.sun.jna.platform.win32.Variant.VT_I2;
import static com.sun.jna.platform.win32.Variant.VT_I4;
import static com.sun.jna.platform.win32.Variant.VT_I8;
import static com.sun.jna.platform.win32.Variant.VT_LPSTR;
import static com.sun.jna.platform.win32.Variant.VT_LPWSTR;
import static com.sun.jna.platform.win32.Variant.VT_R4;
import static com.sun.jna.platform.win32.Variant.VT_R8;
import static com.sun.jna.platform.win32.Variant.VT_RECORD;
import static com.sun.jna.platform.win32.Variant.VT_UI1;
import static com.sun.jna.platform.win32.Variant.VT_UI2;
import static com.sun.jna.platform.win32.Variant.VT_UI4;
import static com.sun.jna.platform.win32.Variant.VT_UI8;
import static com.sun.jna.platform.win32.Variant.VT_VARIANT;
import static com.sun.jna.platform.win32.Variant.VT_VOID;

import dev.tappet.api.object.ObjectError;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One method of an interface's description, such as {@code AddTab hresult(hwnd)}, and its place in the table. */
record InterfaceMethod(int slot, CallType result, List<CallType> parameters) {
    private static final String UNKNOWN = "QueryInterface hresult(clsid;ptr*) AddRef ulong() Release ulong()";
    private static final Pattern METHOD = Pattern.compile("[\\s;]*+(\\w++)\\s++([^();]++)\\(([^()]*+)\\)");

    /** A parameter's or a result's type, as a {@code VARTYPE}. */
    record CallType(int kind, boolean byReference) {
        /** AutoIt takes a name that it does not know for a pointer, and scripts have such names. */
        static CallType parse(String spelling) {
            String name = spelling.toLowerCase(Locale.ROOT).replaceAll("\\s|:\\w+", "");
            int kind = switch (name.replace("*", "")) {
                case "none" -> VT_VOID;
                case "byte" -> VT_UI1;
                case "boolean", "bool" -> VT_BOOL;
                case "short" -> VT_I2;
                case "word", "ushort" -> VT_UI2;
                case "int", "long", "hresult" -> VT_I4;
                case "dword", "ulong", "uint" -> VT_UI4;
                case "int64", "int_ptr", "long_ptr", "lresult", "lparam" -> VT_I8;
                case "float" -> VT_R4;
                case "double" -> VT_R8;
                case "str" -> VT_LPSTR;
                case "wstr" -> VT_LPWSTR;
                case "bstr" -> VT_BSTR;
                case "variant" -> VT_VARIANT;
                case "idispatch", "object" -> VT_DISPATCH;
                case "clsid" -> VT_CLSID;
                case "struct" -> VT_RECORD;
                default -> VT_UI8;
            };
            return new CallType(kind, name.endsWith("*"));
        }
    }

    /** The methods by their names in lower case. Of two with one name, the first counts. */
    static Map<String, InterfaceMethod> parse(String description, boolean inheritsUnknown) {
        String all = (inheritsUnknown ? UNKNOWN : "") + description;
        Map<String, InterfaceMethod> methods = new HashMap<>();
        Matcher method = METHOD.matcher(all);
        int end = 0;
        for (int slot = 0; method.region(end, all.length()).lookingAt(); slot++) {
            List<CallType> parameters = Stream.of(method.group(3).split("[;,]", -1))
                    .filter(type -> !type.isBlank())
                    .map(CallType::parse)
                    .filter(type -> type.kind != VT_VOID)
                    .toList();
            methods.putIfAbsent(
                    method.group(1).toLowerCase(Locale.ROOT),
                    new InterfaceMethod(slot, CallType.parse(method.group(2)), parameters));
            end = method.end();
        }
        String rest = all.substring(end).replace(';', ' ').strip();
        if (!rest.isEmpty()) {
            throw ObjectError.of(
                    InterfaceRequest.INVALID, "a method is described as Name result(type;type), and not as: " + rest);
        }
        return methods;
    }
}
