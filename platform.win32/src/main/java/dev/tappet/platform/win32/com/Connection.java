package dev.tappet.platform.win32.com;

import static com.sun.jna.platform.win32.WinError.ERROR_SUCCESS;
import static com.sun.jna.platform.win32.WinError.E_NOINTERFACE;
import static dev.tappet.platform.win32.sdk.Constants.MEMBERID_NIL;

import com.sun.jna.Pointer;
import com.sun.jna.platform.win32.Guid.GUID;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.system.ComService.Listener;
import dev.tappet.platform.win32.sdk.ComId;
import dev.tappet.platform.win32.sdk.ComMethod;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** One listener's connection to the events of an object, which it keeps alive. */
final class Connection {
    private final Apartment apartment;
    private final DispatchObject source;
    private final Listener listener;
    private final ComScope scope = ComScope.enter();
    private final TypeInfo events;
    private final long point;
    private final Sink sink;
    private final int[] cookie = {0};
    private final Map<Integer, String> names = new HashMap<>();
    private boolean closed;

    private Connection(
            Apartment apartment, DispatchObject source, Listener listener, TypeInfo found, GUID id, long point) {
        this.apartment = apartment;
        this.source = source;
        this.listener = listener;
        ComMethod.ADD_REF.call(found.address());
        this.events = new TypeInfo(scope, scope.own(found.address()));
        this.point = scope.own(point);
        this.sink = new Sink(id, (member, parameters) -> apartment.calledBack(() -> receive(member, parameters)));
        source.retain();
    }

    /** To the interface of this name, or to the default one. */
    static Connection open(Apartment apartment, DispatchObject source, String name, Listener listener) {
        try (ComScope search = ComScope.enter()) {
            long container = search.own(ComId.CONNECTION_POINTS.of(source.address()));
            Apartment.check(container == 0 ? E_NOINTERFACE : ERROR_SUCCESS, "an object without events");
            Stream<TypeInfo> classes = TypeInfo.classesOf(search, source.address());
            for (TypeInfo events :
                    classes.flatMap(type -> type.events().stream()).toList()) {
                GUID id = events.id().orElseGet(GUID::new);
                long[] point = {0};
                if ((name.isEmpty() || events.words(MEMBERID_NIL).name().equalsIgnoreCase(name))
                        && ComMethod.FIND_CONNECTION_POINT.call(container, id, point) >= 0) {
                    return new Connection(apartment, source, listener, events, id, point[0]).advise();
                }
            }
        }
        throw ObjectError.of(E_NOINTERFACE, ("the object has no events that scripts can take " + name).strip());
    }

    /** Whether it is closed and the object has let go of its sink, so that its memory may go. */
    boolean isFinished() {
        return closed && !sink.isReferenced();
    }

    /** A server that has ended cannot be told, and needs no telling. */
    void close() {
        if (!closed) {
            closed = true;
            try (scope) {
                if (cookie[0] != 0) {
                    ComMethod.UNADVISE.call(point, cookie[0]);
                }
            }
            source.release();
        }
    }

    private Connection advise() {
        apartment.keep(this);
        int result = ComMethod.ADVISE.call(point, sink.address(), cookie);
        if (result < 0) {
            close();
        }
        Apartment.check(result, "ObjEvent");
        return this;
    }

    private void receive(int member, Pointer parameters) {
        if (!closed) {
            String name = names.get(member);
            if (name == null) {
                // Another event may come in while the name is asked for.
                name = events.words(member).name();
                names.put(member, name);
            }
            if (listener.wants(name)) {
                String event = name;
                EventArguments.deliver(
                        apartment.variants(), parameters, arguments -> listener.receive(event, arguments));
            }
        }
    }
}
