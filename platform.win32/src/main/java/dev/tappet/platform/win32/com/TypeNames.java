package dev.tappet.platform.win32.com;

import static dev.tappet.platform.win32.sdk.Constants.MEMBERID_NIL;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.platform.win32.Ole32;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;
import java.util.List;
import java.util.Optional;

/** What {@code ObjName} tells of an object, from its type information. */
final class TypeNames {
    private static final int NAME = 1;
    private static final int DESCRIPTION = 2;
    private static final int PROG_ID = 3;
    private static final int CLASS_ID = 6;
    private static final int INTERFACE_ID = 7;

    private TypeNames() {}

    /** Empty if the object does not tell. */
    static String of(long object, int flag) {
        try (ComScope scope = ComScope.enter()) {
            long[] found = {0};
            long ofInterface =
                    scope.own(ComMethod.GET_TYPE_INFO.call(object, 0, Call.LOCALE, found) < 0 ? 0 : found[0]);
            long provider = scope.own(ComId.CLASS_INFO.of(object));
            long ofClass =
                    scope.own(provider == 0 || ComMethod.GET_CLASS_INFO.call(provider, found) < 0 ? 0 : found[0]);
            return switch (flag) {
                case NAME, DESCRIPTION ->
                    documentation(ofClass == 0 ? ofInterface : ofClass).get(flag - NAME);
                case PROG_ID -> idOf(ofClass).map(TypeNames::progId).orElse("");
                case CLASS_ID, INTERFACE_ID ->
                    idOf(flag == CLASS_ID ? ofClass : ofInterface)
                            .map(GUID::toGuidString)
                            .orElse("");
                default -> "";
            };
        }
    }

    private static List<String> documentation(long type) {
        long[] name = {0};
        long[] description = {0};
        return type == 0 || ComMethod.GET_DOCUMENTATION.call(type, MEMBERID_NIL, name, description, 0L, 0L) < 0
                ? List.of("", "")
                : List.of(OleHeap.take(name[0]), OleHeap.take(description[0]));
    }

    private static Optional<GUID> idOf(long type) {
        long[] attributes = {0};
        if (type == 0 || ComMethod.GET_TYPE_ATTR.call(type, attributes) < 0) {
            return Optional.empty();
        }
        // The attributes start with it.
        GUID id = new GUID(new GUID(new Pointer(attributes[0])));
        ComMethod.RELEASE_TYPE_ATTR.call(type, attributes[0]);
        return Optional.of(id);
    }

    private static String progId(GUID classId) {
        long[] found = {0};
        if (Dlls.Ole.DLL.progIDFromCLSID(classId, found) < 0) {
            return "";
        }
        Pointer text = new Pointer(found[0]);
        String name = text.getWideString(0);
        Ole32.INSTANCE.CoTaskMemFree(text);
        return name;
    }
}
