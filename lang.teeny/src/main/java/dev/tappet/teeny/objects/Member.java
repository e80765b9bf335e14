package dev.tappet.teeny.objects;

import dev.tappet.api.value.Held;
import dev.tappet.api.value.Values;

/** A property or a method of one object. */
final class Member {
    /** What a member is, as far as {@code __Methods__} and {@code __Properties__} tell. */
    enum Kind {
        METHOD,
        PROPERTY,
        /** A list's entry, or one of the members that every instance has. */
        UNLISTED
    }

    final Kind kind;
    final Access access;
    final String name;

    /** A method's parameters or a property's first value, as written. */
    final String source;

    private Object value;

    Member(Kind kind, Access access, String name, String source, Object value) {
        this.kind = kind;
        this.access = access;
        this.name = name;
        this.source = source;
        this.value = Values.retain(value);
    }

    Object value() {
        return value;
    }

    void set(Object newValue) {
        Values.retain(newValue);
        if (value instanceof Held held) {
            held.release();
        }
        value = newValue;
    }
}
