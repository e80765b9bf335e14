package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;

import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;

/** An object whose methods a script has described. With no member's name, it gives its address. */
final class InterfaceObject extends NativeObject {
    private final Map<String, InterfaceMethod> methods;

    /** For an object that counts no references. */
    InterfaceObject(Apartment apartment, long address, Map<String, InterfaceMethod> methods) {
        super(apartment, address);
        this.methods = methods;
    }

    /** Takes over a reference. */
    static InterfaceObject adopt(Apartment apartment, long address, Map<String, InterfaceMethod> methods) {
        return (InterfaceObject)
                apartment.lease(new Object(), address, () -> new InterfaceObject(apartment, address, methods));
    }

    @Override
    public Object get(ScriptContext context, String member, Object... arguments) {
        if (member.isEmpty()) {
            return address();
        }
        InterfaceMethod method = methods.get(member.toLowerCase(Locale.ROOT));
        if (method == null) {
            throw ObjectError.of(ObjectError.UNKNOWN_NAME, "the interface's description has no method " + member);
        } else if (arguments.length != method.parameters().size()) {
            throw ObjectError.of(
                    ObjectError.BAD_PARAMETER_COUNT,
                    member + " is described with " + method.parameters().size() + " parameters, but is given "
                            + arguments.length);
        }
        try (InterfaceCall call = new InterfaceCall(context, apartment)) {
            return call.make(address(), method, arguments);
        } finally {
            Reference.reachabilityFence(this);
            Reference.reachabilityFence(arguments);
        }
    }

    /** The value is the method's last argument. */
    @Override
    public void set(ScriptContext context, String member, Object[] arguments, Object value) {
        Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = value;
        get(context, member, all);
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        throw ObjectError.of(ObjectError.MEMBER_NOT_FOUND, "a described interface is no collection");
    }

    @Override
    public String name(int flag) {
        return switch (flag) {
            case TypeNames.MODULE -> TypeNames.moduleOf(address());
            case TypeNames.CLASS_ID, TypeNames.INTERFACE_ID -> new GUID().toGuidString();
            default -> "";
        };
    }

    @Override
    public Runnable listen(String eventInterface, ComService.Listener listener) {
        throw ObjectError.of(E_NOINTERFACE, "a described interface has no events");
    }
}
