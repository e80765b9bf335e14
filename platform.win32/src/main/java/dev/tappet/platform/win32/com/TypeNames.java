package dev.tappet.platform.win32.com;

import static dev.tappet.platform.win32.sdk.Constants.MEMBERID_NIL;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.platform.win32.Ole32;
import dev.tappet.platform.win32.sdk.Dlls;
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
            Optional<TypeInfo> ofInterface = TypeInfo.ofInterface(scope, object);
            Optional<TypeInfo> ofClass = TypeInfo.ofClass(scope, object);
            Optional<String> told = switch (flag) {
                case NAME, DESCRIPTION ->
                    ofClass.or(() -> ofInterface)
                            .map(type -> type.words(MEMBERID_NIL))
                            .map(flag == NAME ? TypeInfo.Words::name : TypeInfo.Words::description);
                case PROG_ID -> ofClass.flatMap(TypeInfo::id).map(TypeNames::progId);
                case CLASS_ID, INTERFACE_ID ->
                    (flag == CLASS_ID ? ofClass : ofInterface)
                            .flatMap(TypeInfo::id)
                            .map(GUID::toGuidString);
                default -> Optional.empty();
            };
            return told.orElse("");
        }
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
