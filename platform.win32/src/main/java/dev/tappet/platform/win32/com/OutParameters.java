package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.Variant.VT_ARRAY;
import static com.sun.jna.platform.win32.Variant.VT_DISPATCH;
import static com.sun.jna.platform.win32.Variant.VT_ERROR;
import static com.sun.jna.platform.win32.Variant.VT_HRESULT;
import static com.sun.jna.platform.win32.Variant.VT_I4;
import static com.sun.jna.platform.win32.Variant.VT_PTR;
import static com.sun.jna.platform.win32.Variant.VT_SAFEARRAY;
import static com.sun.jna.platform.win32.Variant.VT_UINT;
import static com.sun.jna.platform.win32.Variant.VT_UNKNOWN;
import static com.sun.jna.platform.win32.Variant.VT_USERDEFINED;
import static com.sun.jna.platform.win32.Variant.VT_VARIANT;
import static dev.tappet.platform.win32.sdk.Constants.PARAMFLAG_FIN;
import static dev.tappet.platform.win32.sdk.Constants.PARAMFLAG_FOUT;
import static dev.tappet.platform.win32.sdk.Constants.PARAMFLAG_FRETVAL;
import static dev.tappet.platform.win32.sdk.Constants.TKIND_ALIAS;
import static dev.tappet.platform.win32.sdk.Constants.TKIND_COCLASS;
import static dev.tappet.platform.win32.sdk.Constants.TKIND_DISPATCH;
import static dev.tappet.platform.win32.sdk.Constants.TKIND_ENUM;
import static dev.tappet.platform.win32.sdk.Constants.TKIND_INTERFACE;
import static dev.tappet.platform.win32.sdk.Constants.TYPEFLAG_FDUAL;

import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The parameters that a type declares as results, {@code [out]} without {@code [in]}. AutoIt passes these by reference. */
final class OutParameters {
    static final OutParameters NONE = new OutParameters();

    /** By a member's id and then a parameter's position, the type that it points to. */
    private final Map<Integer, Map<Integer, Integer>> types = new HashMap<>();

    private OutParameters() {}

    OutParameters(TypeInfo type) {
        read(type);
    }

    Map<Integer, Integer> of(int member) {
        return types.getOrDefault(member, Map.of());
    }

    private void read(TypeInfo type) {
        type.readFunctions(function -> read(type, function));
        // Only the other kind, which is for IDispatch, lists what it inherits.
        if (type.attribute("typekind") == TKIND_INTERFACE) {
            type.bases()
                    .filter(base -> !base.id().equals(Optional.of(ComId.DISPATCH.guid())))
                    .forEach(this::read);
        }
    }

    private void read(TypeInfo type, Fields function) {
        for (int position = 0; position < function.get("cParams"); position++) {
            long parameter = function.get("lprgelemdescParam") + (long) position * Struct.ELEMDESC.size();
            long flags = Struct.PARAMDESC
                    .at(parameter + Struct.ELEMDESC.offset("paramdesc"))
                    .get("wParamFlags");
            Fields declared = Struct.TYPEDESC.at(parameter);
            if ((flags & (PARAMFLAG_FIN | PARAMFLAG_FOUT | PARAMFLAG_FRETVAL)) == PARAMFLAG_FOUT
                    && declared.get("vt") == VT_PTR) {
                int target = variantType(type, Struct.TYPEDESC.at(declared.get("lptdesc")));
                types.computeIfAbsent((int) function.get("memid"), id -> new HashMap<>())
                        .put(position, target);
            }
        }
    }

    /** A type that no variant can hold gets a whole variant, which the object may then refuse. */
    private static int variantType(TypeInfo owner, Fields declared) {
        int type = (int) declared.get("vt");
        return switch (type) {
            case VT_PTR -> variantType(owner, Struct.TYPEDESC.at(declared.get("lptdesc")));
            case VT_SAFEARRAY -> VT_ARRAY | variantType(owner, Struct.TYPEDESC.at(declared.get("lptdesc")));
            case VT_USERDEFINED ->
                owner.referred((int) declared.get("lptdesc"))
                        .map(OutParameters::variantType)
                        .orElse(VT_VARIANT);
            case VT_HRESULT -> VT_ERROR;
            default -> type <= VT_UINT ? type : VT_VARIANT;
        };
    }

    private static int variantType(TypeInfo named) {
        return switch ((int) named.attribute("typekind")) {
            case TKIND_ENUM, TKIND_ALIAS -> VT_I4;
            case TKIND_DISPATCH, TKIND_COCLASS -> VT_DISPATCH;
            case TKIND_INTERFACE -> (named.attribute("wTypeFlags") & TYPEFLAG_FDUAL) != 0 ? VT_DISPATCH : VT_UNKNOWN;
            default -> VT_VARIANT;
        };
    }
}
