package dev.tappet.platform.win32.com;

import static dev.tappet.platform.win32.sdk.Constants.IMPLTYPEFLAG_FDEFAULT;
import static dev.tappet.platform.win32.sdk.Constants.IMPLTYPEFLAG_FSOURCE;
import static dev.tappet.platform.win32.sdk.Constants.TKIND_COCLASS;
import static dev.tappet.platform.win32.sdk.Constants.TKIND_DISPATCH;
import static dev.tappet.platform.win32.sdk.Constants.TYPEFLAG_FDUAL;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An {@code ITypeInfo}. Its scope owns it, and all that is reached from it. */
record TypeInfo(ComScope scope, long address) {
    /** What is told of a type or of a member. */
    record Words(String name, String description) {}

    private record Attributes(GUID id, Fields fields) {}

    private record Part(TypeInfo type, int flags) {}

    static Optional<TypeInfo> ofInterface(ComScope scope, long dispatch) {
        return fetch(scope, found -> ComMethod.GET_TYPE_INFO.call(dispatch, 0, Call.LOCALE, found));
    }

    static Optional<TypeInfo> ofClass(ComScope scope, long dispatch) {
        long provider = scope.own(ComId.CLASS_INFO.of(dispatch));
        return provider == 0 ? Optional.empty() : fetch(scope, found -> ComMethod.GET_CLASS_INFO.call(provider, found));
    }

    /** Of a member, or with {@code MEMBERID_NIL} of the type. */
    Words words(int member) {
        long[] name = {0};
        long[] description = {0};
        return ComMethod.GET_DOCUMENTATION.call(address, member, name, description, 0L, 0L) < 0
                ? new Words("", "")
                : new Words(OleHeap.take(name[0]), OleHeap.take(description[0]));
    }

    Optional<GUID> id() {
        return attributes().map(Attributes::id);
    }

    /** The classes in this interface's library that have it, for an object that does not tell its own. */
    Stream<TypeInfo> classes() {
        long[] found = {0};
        long library = scope.own(ComMethod.GET_CONTAINING_TYPE_LIB.call(address, found, new int[1]) < 0 ? 0 : found[0]);
        Optional<GUID> own = id();
        return IntStream.range(0, library == 0 || own.isEmpty() ? 0 : ComMethod.GET_TYPE_COUNT.call(library))
                .filter(index -> {
                    int[] kind = {0};
                    return ComMethod.GET_TYPE_KIND.call(library, index, kind) >= 0 && kind[0] == TKIND_COCLASS;
                })
                .mapToObj(index -> fetch(scope, type -> ComMethod.GET_TYPE.call(library, index, type)))
                .flatMap(Optional::stream)
                .filter(type ->
                        type.parts().stream().anyMatch(part -> part.type().id().equals(own)));
    }

    /** A class's interfaces of events, the default first. One with methods of its own would be called past the sink's. */
    List<TypeInfo> events() {
        List<TypeInfo> events = new ArrayList<>();
        for (Part part : parts()) {
            if ((part.flags() & IMPLTYPEFLAG_FSOURCE) != 0 && part.type().isOnlyDispatch()) {
                events.add((part.flags() & IMPLTYPEFLAG_FDEFAULT) != 0 ? 0 : events.size(), part.type());
            }
        }
        return events;
    }

    private boolean isOnlyDispatch() {
        return attributes()
                .map(Attributes::fields)
                .filter(type ->
                        type.get("typekind") == TKIND_DISPATCH && (type.get("wTypeFlags") & TYPEFLAG_FDUAL) == 0)
                .isPresent();
    }

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        long count = attributes().map(type -> type.fields().get("cImplTypes")).orElse(0L);
        for (int index = 0; index < count; index++) {
            int[] flags = {0};
            int[] handle = {0};
            if (ComMethod.GET_PART_FLAGS.call(address, index, flags) >= 0
                    && ComMethod.GET_PART_HANDLE.call(address, index, handle) >= 0) {
                fetch(scope, type -> ComMethod.GET_PART.call(address, handle[0], type))
                        .ifPresent(type -> parts.add(new Part(type, flags[0])));
            }
        }
        return parts;
    }

    private Optional<Attributes> attributes() {
        long[] found = {0};
        if (ComMethod.GET_TYPE_ATTR.call(address, found) < 0) {
            return Optional.empty();
        }
        try {
            // They start with the identifier.
            Pointer start = new Pointer(found[0]);
            return Optional.of(new Attributes(
                    new GUID(new GUID(start)), Struct.TYPEATTR.in(start.getByteArray(0, Struct.TYPEATTR.size()), 0)));
        } finally {
            ComMethod.RELEASE_TYPE_ATTR.call(address, found[0]);
        }
    }

    private static Optional<TypeInfo> fetch(ComScope scope, ToIntFunction<long[]> getter) {
        long[] found = {0};
        return getter.applyAsInt(found) < 0 || found[0] == 0
                ? Optional.empty()
                : Optional.of(new TypeInfo(scope, scope.own(found[0])));
    }
}
