package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.OleAuto.DISPATCH_METHOD;
import static com.sun.jna.platform.win32.OleAuto.DISPATCH_PROPERTYGET;
import static com.sun.jna.platform.win32.OleAuto.DISPATCH_PROPERTYPUT;
import static com.sun.jna.platform.win32.OleAuto.DISPATCH_PROPERTYPUTREF;
import static com.sun.jna.platform.win32.Variant.VT_DISPATCH;
import static com.sun.jna.platform.win32.Variant.VT_UNKNOWN;
import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;
import static dev.tappet.platform.win32.sdk.Constants.DISPID_NEWENUM;
import static dev.tappet.platform.win32.sdk.Constants.DISPID_VALUE;

import com.sun.jna.StringArray;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.api.ScriptContext;
import dev.tappet.api.object.Inspectable;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService;
import dev.tappet.api.value.Keyword;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An automation object, as a script sees it. */
final class DispatchObject extends NativeObject implements Inspectable {
    private static final int READING = DISPATCH_METHOD | DISPATCH_PROPERTYGET;

    private final Map<String, Integer> members = new HashMap<>();
    private @Nullable OutParameters outParameters;

    DispatchObject(Apartment apartment, long address) {
        super(apartment, address);
    }

    /** COM wants the last argument first, which puts an assigned value where its name belongs. */
    static List<Object> inCallOrder(Object[] arguments, Object... assigned) {
        int count = arguments.length;
        // Some objects go by the number of arguments, and not by the mark of a missing one.
        while (count > 0 && Arguments.valueOf(arguments[count - 1]) == Keyword.DEFAULT) {
            count--;
        }
        List<Object> all = new ArrayList<>(Arrays.asList(arguments).subList(0, count));
        all.addAll(Arrays.asList(assigned));
        Collections.reverse(all);
        return all;
    }

    OutParameters outParameters() {
        if (outParameters == null) {
            outParameters = apartment.outParametersOf(address());
        }
        return outParameters;
    }

    @Override
    public Object get(ScriptContext context, String member, Object... arguments) {
        return call(member)
                .invoke(
                        READING,
                        inCallOrder(arguments),
                        result -> apartment.variants().decode(result, 0));
    }

    /** Scripts have no {@code Set}, so an object is assigned by reference wherever the member allows that. */
    @Override
    public void set(ScriptContext context, String member, Object[] arguments, Object value) {
        List<Object> all = inCallOrder(arguments, value);
        try {
            call(member)
                    .invoke(
                            value instanceof NativeObject ? DISPATCH_PROPERTYPUTREF : DISPATCH_PROPERTYPUT,
                            all,
                            result -> value);
        } catch (ObjectError e) {
            if (!(value instanceof NativeObject) || e.number() != ObjectError.MEMBER_NOT_FOUND) {
                throw e;
            }
            call(member).invoke(DISPATCH_PROPERTYPUT, all, result -> value);
        }
    }

    @Override
    public Iterator<Object> elements(ScriptContext context) {
        long enumerator = new Call(apartment, this, DISPID_NEWENUM, "For...In").invoke(READING, List.of(), result -> {
            int type = Variants.typeOf(result, 0);
            long object = type == VT_UNKNOWN || type == VT_DISPATCH ? Variants.bitsOf(result, 0) : 0;
            return object == 0 ? 0 : ComId.ENUMERATOR.of(object);
        });
        Apartment.check(enumerator == 0 ? E_NOINTERFACE : ERROR_SUCCESS, "For...In");
        return (Elements) apartment.lease(enumerator, () -> new Elements(apartment, enumerator, this));
    }

    @Override
    public List<String> properties() {
        try (ComScope scope = ComScope.enter()) {
            return TypeInfo.ofInterface(scope, address())
                    .map(TypeInfo::properties)
                    .orElse(List.of());
        }
    }

    @Override
    public String name(int flag) {
        return TypeNames.of(address(), flag);
    }

    @Override
    public Runnable listen(String eventInterface, ComService.Listener listener) {
        return Connection.open(apartment, this, eventInterface, listener)::close;
    }

    private Call call(String member) {
        // An event's function may use this object while a name is asked for, which computeIfAbsent would not survive.
        if (!member.isEmpty() && !members.containsKey(member)) {
            members.put(member, idOf(member));
        }
        int id = members.getOrDefault(member, DISPID_VALUE);
        return new Call(apartment, this, id, member.isEmpty() ? "the default member" : member);
    }

    private int idOf(String member) {
        int[] id = {0};
        Apartment.check(
                ComMethod.GET_IDS_OF_NAMES.call(
                        address(),
                        new GUID(),
                        new StringArray(new WString[] {new WString(member)}),
                        1,
                        Call.LOCALE,
                        id),
                member);
        return id[0];
    }
}
