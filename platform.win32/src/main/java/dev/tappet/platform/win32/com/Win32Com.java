package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WTypes.CLSCTX_REMOTE_SERVER;
import static com.sun.jna.platform.win32.WTypes.CLSCTX_SERVER;
import static com.sun.jna.platform.win32.WinError.CO_E_CLASSSTRING;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;
import static com.sun.jna.platform.win32.WinError.TYPE_E_TYPEMISMATCH;
import static dev.tappet.platform.win32.sdk.Constants.STGM_READWRITE;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Guid.CLSID;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.platform.win32.Ole32;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.io.File;
import java.lang.ref.Reference;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Makes and finds automation objects. */
@Component
public final class Win32Com implements ComService {
    @Override
    public boolean isRegistered(String className) {
        ComScope scope = ComScope.enter();
        try (scope) {
            return idOf(className).isPresent();
        }
    }

    @Override
    public ComObject create(ScriptContext context, String className, String server) {
        Apartment apartment = Apartment.of(context);
        GUID wanted = ComId.DISPATCH.guid();
        wanted.write();
        Fields result = Struct.MULTI_QI.create().set("pIID", Pointer.nativeValue(wanted.getPointer()));
        try (Memory name = new Memory((server.length() + 1L) * Character.BYTES)) {
            name.setWideString(0, server);
            byte[] where = server.isEmpty()
                    ? null
                    : Struct.COSERVERINFO
                            .create()
                            .set("pwszName", Pointer.nativeValue(name))
                            .bytes();
            int places = server.isEmpty() ? CLSCTX_SERVER : CLSCTX_REMOTE_SERVER;
            Apartment.check(
                    Dlls.Ole.DLL.coCreateInstanceEx(classId(className), 0, places, where, 1, result.bytes()),
                    className);
        } finally {
            Reference.reachabilityFence(wanted);
        }
        return apartment.adopt(result.get("pItf"));
    }

    @Override
    public ComObject running(ScriptContext context, String className) {
        return running(context, className, 1);
    }

    @Override
    public ComObject running(ScriptContext context, String className, int instance) {
        Apartment apartment = Apartment.of(context);
        GUID classId = classId(className);
        try (ComScope scope = ComScope.enter()) {
            // This asks no other program, one of which may be busy.
            long active =
                    instance > 1 ? 0 : scope.fetch(found -> Dlls.Automation.DLL.getActiveObject(classId, 0, found));
            long dispatch = active == 0 ? RunningObjects.find(classId, instance) : ComId.DISPATCH.of(active);
            if (dispatch == 0) {
                throw ObjectError.of(
                        ObjectError.UNKNOWN_NAME,
                        (instance > 1 ? "fewer than " + instance + " of " : "no ") + className + " is running");
            }
            return apartment.adopt(dispatch);
        }
    }

    @Override
    public ComObject createInterface(
            ScriptContext context,
            Object source,
            String interfaceId,
            @Nullable String description,
            boolean inheritsUnknown) {
        return new InterfaceRequest(Apartment.of(context), interfaceId, description, inheritsUnknown).of(source);
    }

    @Override
    public ComObject named(ScriptContext context, String name, String className) {
        Apartment apartment = Apartment.of(context);
        long[] found = {0};
        int result = Dlls.Ole.DLL.coGetObject(new WString(name), 0, ComId.DISPATCH.guid(), found);
        DispatchObject bound = result < 0 ? null : apartment.adopt(found[0]);
        if (bound != null && (className.isEmpty() || RunningObjects.isOf(bound.address(), classId(className)))) {
            return bound;
        } else if (className.isEmpty() || !new File(name).isFile()) {
            Apartment.check(result < 0 ? result : TYPE_E_TYPEMISMATCH, name);
        }
        DispatchObject object = (DispatchObject) create(context, className, "");
        try (ComScope scope = ComScope.enter()) {
            long file = scope.own(ComId.PERSIST_FILE.of(object.address()));
            Apartment.check(
                    file == 0 ? E_NOINTERFACE : ComMethod.LOAD.call(file, new WString(name), STGM_READWRITE), name);
        }
        return object;
    }

    /** The identifier that a ProgID, or a GUID in braces, stands for. */
    static Optional<GUID> idOf(String name) {
        CLSID.ByReference id = new CLSID.ByReference();
        return !name.isEmpty() && Ole32.INSTANCE.CLSIDFromString(name, id).intValue() >= 0
                ? Optional.of(id)
                : Optional.empty();
    }

    private static GUID classId(String className) {
        return idOf(className).orElseThrow(() -> ObjectError.of(CO_E_CLASSSTRING, "there is no class " + className));
    }
}
