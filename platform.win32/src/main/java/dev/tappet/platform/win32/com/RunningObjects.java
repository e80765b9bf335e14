package dev.tappet.platform.win32.com;

import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;

/** The objects that running programs offer: an application under its class, and a document under its file. */
final class RunningObjects {
    private RunningObjects() {}

    /** The {@code IDispatch} of one of those of a class, counted from 1, for the caller to release, or 0. */
    static long find(GUID classId, int instance) {
        try (ComScope scope = ComScope.enter()) {
            long table = scope.fetch(found -> Dlls.Ole.DLL.getRunningObjectTable(0, found));
            long binding = scope.fetch(found -> Dlls.Ole.DLL.createBindCtx(0, found));
            long names = table == 0 ? 0 : scope.fetch(found -> ComMethod.ENUM_RUNNING.call(table, found));
            int left = instance;
            while (true) {
                long name =
                        names == 0 ? 0 : scope.fetch(found -> ComMethod.NEXT_MONIKER.call(names, 1, found, new int[1]));
                if (name == 0) {
                    return 0;
                }
                long object = scope.fetch(found -> ComMethod.GET_RUNNING_OBJECT.call(table, name, found));
                long dispatch = object == 0 ? 0 : scope.own(ComId.DISPATCH.of(object));
                if (dispatch != 0 && (isNamedAfter(name, binding, classId) || isOf(dispatch, classId)) && --left <= 0) {
                    ComMethod.ADD_REF.call(dispatch);
                    return dispatch;
                }
            }
        }
    }

    /** A workbook is of two classes: the one that stores it, and the one in its type library. */
    static boolean isOf(long dispatch, GUID classId) {
        try (ComScope scope = ComScope.enter()) {
            long stored = scope.own(ComId.PERSIST.of(dispatch));
            GUID storedAs = new GUID();
            return (stored != 0 && ComMethod.GET_CLASS_ID.call(stored, storedAs) >= 0 && isSame(storedAs, classId))
                    || TypeInfo.classesOf(scope, dispatch)
                            .anyMatch(type ->
                                    type.id().filter(id -> isSame(id, classId)).isPresent());
        }
    }

    private static boolean isSame(GUID one, GUID other) {
        return one.toGuidString().equals(other.toGuidString());
    }

    private static boolean isNamedAfter(long name, long binding, GUID classId) {
        long[] text = {0};
        return ComMethod.GET_DISPLAY_NAME.call(name, binding, 0L, text) >= 0
                && ComScope.takeString(text[0]).equalsIgnoreCase("!" + classId.toGuidString());
    }
}
