package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WTypes.CLSCTX_REMOTE_SERVER;
import static com.sun.jna.platform.win32.WTypes.CLSCTX_SERVER;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;
import static dev.tappet.platform.win32.sdk.Constants.STGM_READWRITE;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Guid.CLSID;
import com.sun.jna.platform.win32.Guid.GUID;
import com.sun.jna.platform.win32.Ole32;
import com.sun.jna.platform.win32.WinNT.HRESULT;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.system.ComService;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.lang.ref.Reference;
import org.osgi.service.component.annotations.Component;

/** Makes and finds automation objects. */
@Component
public final class Win32Com implements ComService {
    @Override
    public boolean isRegistered(String className) {
        ComScope scope = ComScope.enter();
        try (scope) {
            HRESULT result = Ole32.INSTANCE.CLSIDFromString(className, new CLSID.ByReference());
            return result.intValue() >= 0 && !className.isEmpty();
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
        Apartment apartment = Apartment.of(context);
        try (ComScope scope = ComScope.enter()) {
            long[] found = {0};
            Apartment.check(Dlls.Automation.DLL.getActiveObject(classId(className), 0, found), className);
            return apartment.adopt(ComId.DISPATCH.of(scope.own(found[0])));
        }
    }

    @Override
    public ComObject named(ScriptContext context, String name, String className) {
        if (className.isEmpty()) {
            Apartment apartment = Apartment.of(context);
            long[] found = {0};
            Apartment.check(Dlls.Ole.DLL.coGetObject(new WString(name), 0, ComId.DISPATCH.guid(), found), name);
            return apartment.adopt(found[0]);
        }
        DispatchObject object = (DispatchObject) create(context, className, "");
        try (ComScope scope = ComScope.enter()) {
            long file = scope.own(ComId.PERSIST_FILE.of(object.address()));
            Apartment.check(
                    file == 0 ? E_NOINTERFACE : ComMethod.LOAD.call(file, new WString(name), STGM_READWRITE), name);
        }
        return object;
    }

    /** It takes a ProgID as well as a CLSID in braces. */
    private static GUID classId(String className) {
        CLSID.ByReference id = new CLSID.ByReference();
        Apartment.check(Ole32.INSTANCE.CLSIDFromString(className, id).intValue(), className);
        return id;
    }
}
