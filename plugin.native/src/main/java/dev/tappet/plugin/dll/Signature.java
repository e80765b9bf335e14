package dev.tappet.plugin.dll;

import dev.tappet.api.memory.NativeCode;
import dev.tappet.api.memory.NativeCode.Type;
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
    static Signature prepare(NativeCode code, CallType result, List<CallType> parameters, List<Layout> structs) {
        List<List<Type>> members = new ArrayList<>();
        for (Layout struct : structs) {
            members.add(membersOf(struct));
        }
        return new Signature(result, parameters, code.prepare(typeOf(result), typesOf(parameters), members));
    }

    static List<Type> typesOf(List<CallType> parameters) {
        List<Type> types = new ArrayList<>();
        for (CallType parameter : parameters) {
            types.add(typeOf(parameter));
        }
        return types;
    }

    static Type typeOf(CallType type) {
        if (type.kind() == Kind.NONE) {
            return Type.VOID;
        }
        return type.kind() == Kind.STRUCT && !type.byReference() ? Type.STRUCT : typeOf(type.passed());
    }

    private static Type typeOf(Scalar scalar) {
        return switch (scalar) {
            case BYTE, CHAR -> Type.UINT8;
            case SHORT -> Type.INT16;
            case USHORT, WCHAR -> Type.UINT16;
            case INT -> Type.INT32;
            case UINT -> Type.UINT32;
            case INT64 -> Type.INT64;
            case FLOAT -> Type.FLOAT;
            case DOUBLE -> Type.DOUBLE;
            case POINTER -> Type.POINTER;
        };
    }

    /** Any padding beyond what C would add by itself, and any element that packing has moved, counts as bytes. */
    private static List<Type> membersOf(Layout struct) {
        List<Type> members = new ArrayList<>();
        int end = 0;
        for (Field field : struct.fields()) {
            int size = field.type().size();
            boolean natural = field.offset() % size == 0;
            int gap = field.offset() - end;
            members.addAll(Collections.nCopies(natural && gap < size ? 0 : gap, Type.UINT8));
            members.addAll(
                    natural
                            ? Collections.nCopies(field.count(), typeOf(field.type()))
                            : Collections.nCopies(field.size(), Type.UINT8));
            end = field.offset() + field.size();
        }
        return members;
    }
}
