package dev.tappet.plugin.dll;

import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.memory.NativeCode.CType;
import dev.tappet.plugin.dll.CallType.Kind;
import dev.tappet.plugin.dll.layout.Field;
import dev.tappet.plugin.dll.layout.Layout;
import dev.tappet.plugin.dll.layout.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The types of a call, as the script gave them and as the platform has prepared them. */
record Signature(CallType result, List<CallType> parameters, NativeCode.Signature prepared) {
    /** {@code structs} are the layouts of the structs that are passed by value, in order. */
    static Signature prepare(
            NativeCode code, boolean asOnWindows, CallType result, List<CallType> parameters, List<Layout> structs) {
        List<List<CType>> members = new ArrayList<>();
        for (Layout struct : structs) {
            members.add(membersOf(struct));
        }
        return new Signature(
                result,
                parameters,
                asOnWindows
                        ? code.prepareAsOnWindows(typeOf(result), typesOf(parameters), members)
                        : code.prepare(typeOf(result), typesOf(parameters), members));
    }

    static List<CType> typesOf(List<CallType> parameters) {
        List<CType> types = new ArrayList<>();
        for (CallType parameter : parameters) {
            types.add(typeOf(parameter));
        }
        return types;
    }

    static CType typeOf(CallType type) {
        if (type.kind() == Kind.NONE) {
            return CType.VOID;
        }
        return type.kind() == Kind.STRUCT && !type.byReference() ? CType.STRUCT : typeOf(type.passed());
    }

    private static CType typeOf(Scalar scalar) {
        return switch (scalar) {
            case BYTE, CHAR -> CType.UINT8;
            case SHORT -> CType.INT16;
            case USHORT, WCHAR -> CType.UINT16;
            case INT -> CType.INT32;
            case UINT -> CType.UINT32;
            case INT64 -> CType.INT64;
            case FLOAT -> CType.FLOAT;
            case DOUBLE -> CType.DOUBLE;
            case POINTER -> CType.POINTER;
        };
    }

    /** Any padding beyond what C would add by itself, and any element that packing has moved, counts as bytes. */
    private static List<CType> membersOf(Layout struct) {
        List<CType> members = new ArrayList<>();
        int end = 0;
        for (Field field : struct.fields()) {
            int size = field.type().size();
            boolean natural = field.offset() % size == 0;
            int gap = field.offset() - end;
            members.addAll(Collections.nCopies(natural && gap < size ? 0 : gap, CType.UINT8));
            members.addAll(
                    natural
                            ? Collections.nCopies(field.count(), typeOf(field.type()))
                            : Collections.nCopies(field.size(), CType.UINT8));
            end = field.offset() + field.size();
        }
        return members;
    }
}
