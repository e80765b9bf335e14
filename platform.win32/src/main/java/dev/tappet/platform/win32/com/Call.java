package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.OleAuto.DISPATCH_PROPERTYPUT;
import static com.sun.jna.platform.win32.OleAuto.DISPATCH_PROPERTYPUTREF;
import static com.sun.jna.platform.win32.WinError.DISP_E_PARAMNOTFOUND;
import static com.sun.jna.platform.win32.WinError.DISP_E_TYPEMISMATCH;
import static dev.tappet.platform.win32.sdk.Constants.DISPID_PROPERTYPUT;
import static dev.tappet.platform.win32.sdk.Constants.LOCALE_USER_DEFAULT;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.api.object.ObjectError;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Failures;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One use of {@code IDispatch::Invoke}. {@code name} is for messages. */
record Call(Apartment apartment, DispatchObject object, int member, String name) {
    static final int LOCALE = LOCALE_USER_DEFAULT;

    /** {@code reader} gets the result's variant, which is cleared afterwards. */
    <T> T invoke(int kind, List<Object> arguments, Function<ByteBuffer, T> reader) {
        boolean assigns = (kind & (DISPATCH_PROPERTYPUT | DISPATCH_PROPERTYPUTREF)) != 0;
        Map<Integer, Integer> outTypes = assigns || arguments.isEmpty()
                ? Map.of()
                : object.outParameters().of(member);
        // The result, then the one argument's name.
        try (Arguments passed = new Arguments(apartment.variants(), arguments, outTypes);
                Memory frame = new Memory((long) Variants.SIZE + Integer.BYTES)) {
            frame.clear();
            frame.setInt(Variants.SIZE, DISPID_PROPERTYPUT);
            Fields parameters = Struct.DISPPARAMS
                    .create()
                    .set("rgvarg", passed.address())
                    .set("cArgs", arguments.size())
                    .set("rgdispidNamedArgs", assigns ? Pointer.nativeValue(frame) + Variants.SIZE : 0)
                    .set("cNamedArgs", assigns ? 1 : 0);
            Fields exception = Struct.EXCEPINFO.create();
            long result = assigns ? 0 : Pointer.nativeValue(frame);
            int[] culprit = {-1};
            try {
                int[] returned = {0};
                apartment.callOut(() -> returned[0] = ComMethod.INVOKE.call(
                        object.address(),
                        member,
                        new GUID(),
                        LOCALE,
                        (short) kind,
                        parameters.bytes(),
                        result,
                        exception.bytes(),
                        culprit));
                int outcome = returned[0];
                if (outcome == ObjectError.EXCEPTION) {
                    throw raised(exception);
                }
                // Only these two results name an argument, and they count from the last.
                boolean blames = (outcome == DISP_E_TYPEMISMATCH || outcome == DISP_E_PARAMNOTFOUND)
                        && culprit[0] >= 0
                        && culprit[0] < arguments.size();
                Apartment.check(outcome, blames ? "argument " + (arguments.size() - culprit[0]) + " of " + name : name);
                passed.copyBack();
                return reader.apply(Variants.room(1).put(0, frame.getByteArray(0, Variants.SIZE)));
            } finally {
                Dlls.Automation.DLL.variantClear(frame);
                // An event's function may wait within the call, and objects are released while it does.
                Reference.reachabilityFence(object);
            }
        }
    }

    private ObjectError raised(Fields exception) {
        long fillIn = exception.get("pfnDeferredFillIn");
        if (fillIn != 0) {
            com.sun.jna.Function.getFunction(new Pointer(fillIn)).invokeInt(new Object[] {exception.bytes()});
        }
        int code = (int) (exception.get("scode") != 0 ? exception.get("scode") : exception.get("wCode"));
        String source = OleHeap.take(exception.get("bstrSource"));
        String description = OleHeap.take(exception.get("bstrDescription")).strip();
        String helpFile = OleHeap.take(exception.get("bstrHelpFile"));
        return ObjectError.raised(
                        source, code, description.isEmpty() ? name + ": " + Failures.describe(code) : description)
                .withHelp(helpFile, (int) exception.get("dwHelpContext"));
    }
}
