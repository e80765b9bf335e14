package dev.tappet.teeny.objects;

import dev.tappet.api.object.AutomationObject;
import dev.tappet.api.object.Inspectable;
import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectError;
import dev.tappet.api.value.Keyword;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.api.value.ScriptFunction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A list or an instance of a class, as one side sees it. Methods get the inside as {@code $this}, and everything else
 * gets the outside, which shares its members but respects their access.
 */
public final class Instance extends AutomationObject implements Inspectable {
    /** The member that {@code $list{key}} is translated to. */
    public static final String ITEM = "__Item__";

    private final Map<String, Member> members;
    private final Instance inside;
    private final Instance outside;

    /** Makes the inside. */
    Instance(String className) {
        super(className);
        members = new LinkedHashMap<>();
        inside = this;
        outside = new Instance(this);
    }

    private Instance(Instance inside) {
        super(inside.className());
        this.members = inside.members;
        this.inside = inside;
        this.outside = this;
    }

    Instance outside() {
        return outside;
    }

    void add(Member member) {
        members.put(key(member.name), member);
    }

    void put(String name, Access access, Object value) {
        add(new Member(Member.Kind.UNLISTED, access, name, "", value));
    }

    @Override
    public List<String> properties() {
        return members.values().stream()
                .filter(member -> member.kind != Member.Kind.METHOD && (isInside() || member.access != Access.PRIVATE))
                .map(member -> member.name)
                .toList();
    }

    @Override
    protected Object read(Invocation call) {
        boolean byKey = call.member().equalsIgnoreCase(ITEM);
        String name = byKey ? call.text(0) : call.member();
        if (name.equalsIgnoreCase("__Methods__")) {
            return table(Member.Kind.METHOD, "Parameters");
        } else if (name.equalsIgnoreCase("__Properties__")) {
            return table(Member.Kind.PROPERTY, "Default");
        }
        Member member = visible(name);
        List<Object> arguments = new ArrayList<>(byKey ? List.of() : call.arguments());
        if (member.kind == Member.Kind.METHOD) {
            arguments.add(0, inside);
        } else if (arguments.isEmpty()) {
            return member.value();
        }
        if (!(member.value() instanceof ScriptFunction function && function.accepts(arguments.size()))) {
            throw ObjectError.of(
                    ObjectError.BAD_PARAMETER_COUNT,
                    className() + "." + member.name
                            + (member.kind == Member.Kind.METHOD
                                    ? "(" + member.source + ") cannot take " + (arguments.size() - 1) + " arguments"
                                    : " is not a method"));
        }
        Object result = function.call(arguments.toArray());
        // A method that returns $this, so that calls can be chained, must not give away the inside.
        return inside.equals(result) ? this : result;
    }

    @Override
    protected void write(Invocation call, Object value) {
        boolean byKey = call.member().equalsIgnoreCase(ITEM);
        String name = byKey ? call.text(0) : call.member();
        if (byKey && !members.containsKey(key(name))) {
            put(name, Access.PUBLIC, value);
            return;
        }
        Member member = visible(name);
        boolean writable = member.access == Access.PUBLIC || (isInside() && member.kind == Member.Kind.PROPERTY);
        if (member.kind == Member.Kind.METHOD || !writable) {
            throw ObjectError.of(ObjectError.MEMBER_NOT_FOUND, className() + "." + member.name + " is read-only");
        }
        member.set(value);
    }

    private Member visible(String name) {
        Member member = members.get(key(name));
        if (member == null) {
            throw ObjectError.of(ObjectError.UNKNOWN_NAME, className() + " has no member " + name);
        } else if (member.access == Access.PRIVATE && !isInside()) {
            throw ObjectError.of(ObjectError.MEMBER_NOT_FOUND, className() + "." + member.name + " is private");
        }
        return member;
    }

    private boolean isInside() {
        return equals(inside);
    }

    private Object table(Member.Kind kind, String lastHeading) {
        List<Member> listed =
                members.values().stream().filter(member -> member.kind == kind).toList();
        if (listed.isEmpty()) {
            return Keyword.NULL;
        }
        ScriptArray table = new ScriptArray(listed.size() + 1, 4);
        fill(table, 0, listed.size(), "Scope", "Name", lastHeading);
        for (int row = 1; row <= listed.size(); row++) {
            Member member = listed.get(row - 1);
            fill(table, row, row, member.access.label(), member.name, member.source);
        }
        return table;
    }

    private static void fill(ScriptArray table, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            table.set(row, column, cells[column]);
        }
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
