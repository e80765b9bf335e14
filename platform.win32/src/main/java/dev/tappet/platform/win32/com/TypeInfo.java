package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.OleAuto.DISPATCH_PROPERTYGET;
import static dev.tappet.platform.win32.sdk.Constants.IMPLTYPEFLAG_FDEFAULT;
import static dev.tappet.platform.win32.sdk.Constants.IMPLTYPEFLAG_FSOURCE;
import static dev.tappet.platform.win32.sdk.Constants.TKIND_COCLASS;
import static dev.tappet.platform.win32.sdk.Constants.TKIND_DISPATCH;
import static dev.tappet.platform.win32.sdk.Constants.TYPEFLAG_FDUAL;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import dev.tappet.platform.win32.sdk.Dlls;
import dev.tappet.platform.win32.sdk.Fields;
import dev.tappet.platform.win32.sdk.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An {@code ITypeInfo}. Its scope owns it, and all that is reached from it. */
record TypeInfo(ComScope scope, long address) {
    /** {@code FUNCFLAG_FRESTRICTED}, {@code FUNCFLAG_FHIDDEN} and {@code FUNCFLAG_FNONBROWSABLE}. */
    private static final int UNLISTED_FUNCTION = 0x1 | 0x40 | 0x400;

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

    /** The class that an object tells, or else those that it may be of. */
    static Stream<TypeInfo> classesOf(ComScope scope, long dispatch) {
        return ofClass(scope, dispatch)
                .filter(type -> type.attribute("typekind") == TKIND_COCLASS)
                .map(Stream::of)
                .orElseGet(() -> ofInterface(scope, dispatch).stream().flatMap(TypeInfo::classes));
    }

    /** A field of its {@code TYPEATTR}, or -1. */
    long attribute(String field) {
        return attributes().map(type -> type.fields().get(field)).orElse(-1L);
    }

    /** Calls {@code reader} with each of its {@code FUNCDESC}s, whose parts last only that long. */
    void readFunctions(Consumer<Fields> reader) {
        for (int index = 0, count = (int) attribute("cFuncs"); index < count; index++) {
            long[] found = {0};
            if (ComMethod.GET_FUNC_DESC.call(address, index, found) >= 0) {
                try {
                    reader.accept(Struct.FUNCDESC.at(found[0]));
                } finally {
                    ComMethod.RELEASE_FUNC_DESC.call(address, found[0]);
                }
            }
        }
    }

    /** The names of the properties that need no argument, without those that it hides or restricts. */
    List<String> properties() {
        List<String> names = new ArrayList<>();
        // Only the kind for IDispatch leaves the result out of the parameters.
        int results = attribute("typekind") == TKIND_DISPATCH ? 0 : 1;
        readFunctions(function -> {
            if (function.get("invkind") == DISPATCH_PROPERTYGET
                    && function.get("cParams") - function.get("cParamsOpt") <= results
                    && (function.get("wFuncFlags") & UNLISTED_FUNCTION) == 0) {
                names.add(words((int) function.get("memid")).name());
            }
        });
        return names;
    }

    /** The interfaces that an interface inherits. */
    Stream<TypeInfo> bases() {
        return parts().stream().map(Part::type);
    }

    /** The type that this one refers to by a handle. */
    Optional<TypeInfo> referred(int handle) {
        return fetch(scope, type -> ComMethod.GET_PART.call(address, handle, type));
    }

    /** The file that is registered for its library, or the empty text. */
    String libraryFile() {
        long library = library();
        long[] found = {0};
        if (library == 0 || ComMethod.GET_LIB_ATTR.call(library, found) < 0) {
            return "";
        }
        Fields told = Struct.TLIBATTR.at(found[0]);
        GUID id = new GUID(new GUID(new Pointer(found[0])));
        ComMethod.RELEASE_LIB_ATTR.call(library, found[0]);
        long[] path = {0};
        int result = Dlls.Automation.DLL.queryPathOfRegTypeLib(
                id, (short) told.get("wMajorVerNum"), (short) told.get("wMinorVerNum"), (int) told.get("lcid"), path);
        return result < 0 ? "" : OleHeap.take(path[0]);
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
    private Stream<TypeInfo> classes() {
        long library = library();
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

    private long library() {
        return scope.fetch(found -> ComMethod.GET_CONTAINING_TYPE_LIB.call(address, found, new int[1]));
    }

    private boolean isOnlyDispatch() {
        return attribute("typekind") == TKIND_DISPATCH && (attribute("wTypeFlags") & TYPEFLAG_FDUAL) == 0;
    }

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        long count = attribute("cImplTypes");
        for (int index = 0; index < count; index++) {
            int[] flags = {0};
            int[] handle = {0};
            if (ComMethod.GET_PART_FLAGS.call(address, index, flags) >= 0
                    && ComMethod.GET_PART_HANDLE.call(address, index, handle) >= 0) {
                referred(handle[0]).ifPresent(type -> parts.add(new Part(type, flags[0])));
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
        long found = scope.fetch(getter);
        return found == 0 ? Optional.empty() : Optional.of(new TypeInfo(scope, found));
    }
}
