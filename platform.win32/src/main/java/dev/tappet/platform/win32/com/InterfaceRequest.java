package dev.tappet.platform.win32.com;

import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Values;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a script asks of {@code ObjCreateInterface}, whose errors are numbered from 1. */
record InterfaceRequest(
        Apartment apartment, String interfaceId, @Nullable String description, boolean inheritsUnknown) {
    static final int INVALID = 2;

    private static final int NOT_CREATED = 1;
    private static final int NULL_POINTER = 3;

    ComService.ComObject of(Object source) {
        Map<String, InterfaceMethod> methods =
                InterfaceMethod.parse(description == null ? "" : description, inheritsUnknown);
        GUID classId =
                Values.isText(source) ? Win32Com.idOf(Values.toText(source)).orElse(null) : null;
        long pointer = source instanceof NativeObject object ? object.address() : Values.toLong(source);
        if (classId == null && !inheritsUnknown && description != null) {
            return new InterfaceObject(apartment, checked(pointer, source), methods);
        }
        GUID id = Win32Com.idOf(interfaceId)
                .orElseThrow(() -> ObjectError.of(INVALID, '"' + interfaceId + "\" is no interface's identifier"));
        long found = classId == null ? ComId.query(checked(pointer, source), id) : create(classId, id);
        if (found == 0) {
            throw ObjectError.of(NOT_CREATED, "there is no such object with the interface " + interfaceId);
        } else if (classId == null && !(source instanceof NativeObject)) {
            // A pointer comes from a call that has counted a reference, which the script leaves to the object.
            ComMethod.RELEASE.call(pointer);
        }
        if (description == null) {
            boolean isDispatch = id.toGuidString().equals(ComId.DISPATCH.guid().toGuidString());
            long dispatch = isDispatch ? found : ComId.DISPATCH.of(found);
            if (dispatch != 0) {
                if (!isDispatch) {
                    ComMethod.RELEASE.call(found);
                }
                return apartment.adopt(dispatch);
            }
        }
        return InterfaceObject.adopt(apartment, found, methods);
    }

    private static long checked(long pointer, Object source) {
        if (pointer == 0 || Dlls.Kernel.DLL.isBadReadPtr(pointer, Long.BYTES)) {
            throw ObjectError.of(NULL_POINTER, '"' + Values.toText(source) + "\" is no class and no object's address");
        }
        return pointer;
    }

    private static long create(GUID classId, GUID id) {
        try (ComScope scope = ComScope.enter()) {
            long object = scope.create(classId, ComId.UNKNOWN.guid());
            return object == 0 ? 0 : ComId.query(object, id);
        }
    }
}
