package dev.tappet.platform.win32.com;

import static dev.tappet.platform.win32.sdk.Constants.GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
import static dev.tappet.platform.win32.sdk.Constants.GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
import static dev.tappet.platform.win32.sdk.Constants.MEMBERID_NIL;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Modules;
import java.util.Optional;

/** What {@code ObjName} tells of an object, from its type information. */
final class TypeNames {
    static final int MODULE = 5;
    static final int CLASS_ID = 6;
    static final int INTERFACE_ID = 7;

    private static final int NAME = 1;
    private static final int DESCRIPTION = 2;
    private static final int PROG_ID = 3;
    private static final int FILE = 4;

    private TypeNames() {}

    /** Empty if the object does not tell. */
    static String of(long object, int flag) {
        try (ComScope scope = ComScope.enter()) {
            Optional<TypeInfo> ofInterface = TypeInfo.ofInterface(scope, object);
            Optional<String> told = switch (flag) {
                case NAME, DESCRIPTION ->
                    TypeInfo.ofClass(scope, object)
                            .or(() -> ofInterface)
                            .map(type -> type.words(MEMBERID_NIL))
                            .map(flag == NAME ? TypeInfo.Words::name : TypeInfo.Words::description);
                case PROG_ID, CLASS_ID ->
                    TypeInfo.classesOf(scope, object)
                            .findFirst()
                            .or(() -> ofInterface)
                            .flatMap(TypeInfo::id)
                            .map(flag == PROG_ID ? TypeNames::progId : GUID::toGuidString);
                case FILE -> ofInterface.map(TypeInfo::libraryFile);
                case MODULE -> Optional.of(moduleOf(object));
                case INTERFACE_ID -> ofInterface.flatMap(TypeInfo::id).map(GUID::toGuidString);
                default -> Optional.empty();
            };
            return told.orElse("");
        }
    }

    /** The file that holds an object's code, which for one in another process is its proxy's. */
    static String moduleOf(long object) {
        long[] module = {0};
        int flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
        // Code that is in no file counts as the program's.
        boolean found = Dlls.Kernel.DLL.getModuleHandleExW(
                flags, Pointer.nativeValue(ComMethod.QUERY_INTERFACE.of(object)), module);
        return Modules.fileOf(found ? module[0] : 0);
    }

    private static String progId(GUID classId) {
        long[] found = {0};
        return Dlls.Ole.DLL.progIDFromCLSID(classId, found) < 0 ? "" : ComScope.takeString(found[0]);
    }
}
