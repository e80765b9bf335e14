package dev.tappet.plugin.regex.syntax;

import dev.tappet.plugin.regex.api.RegexSyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A pattern's capturing groups, by number and by name. */
public final class Groups {
    private final Map<Integer, Node> bodies = new HashMap<>();
    private final Map<String, List<Integer>> numbersByName = new HashMap<>();
    private final Map<Integer, String> namesByNumber = new HashMap<>();
    private final List<GroupName> references = new ArrayList<>();
    private int count;
    // Falls behind the count in the later branches of (?|...).
    private int latest;

    Groups() {}

    public int count() {
        return count;
    }

    /** The groups that a reference means: several if they share a name, and none if there is no such group. */
    public List<Integer> numbers(GroupName group) {
        if (group.name().isEmpty()) {
            return group.number() <= count ? List.of(group.number()) : List.of();
        }
        return numbersByName.getOrDefault(group.name(), List.of());
    }

    /** What a call to a group runs. Group 0 is the whole pattern. */
    public Node body(int number) {
        return Objects.requireNonNull(bodies.get(number));
    }

    int latest() {
        return latest;
    }

    void resumeAfter(int number) {
        latest = number;
    }

    int open() {
        count = Math.max(count, ++latest);
        return latest;
    }

    void close(int number, Node body) {
        bodies.putIfAbsent(number, body);
    }

    void name(int number, GroupName group, boolean duplicatesAllowed) throws RegexSyntaxException {
        String earlier = namesByNumber.put(number, group.name());
        if (group.name().equals(earlier)) {
            return;
        } else if (earlier != null) {
            throw new RegexSyntaxException("groups with the same number have different names", group.offset());
        }
        List<Integer> numbers = new ArrayList<>(numbers(group));
        if (!numbers.isEmpty() && !duplicatesAllowed) {
            throw new RegexSyntaxException("two groups are named " + group.name(), group.offset());
        }
        numbers.add(number);
        numbersByName.put(group.name(), numbers);
    }

    /** Notes a reference for {@link #checkReferences}, and returns it. */
    GroupName refer(GroupName group) {
        references.add(group);
        return group;
    }

    /** A reference by number, or with a {@code sign} of + or -, by distance from here. */
    GroupName refer(int sign, int number, int offset) throws RegexSyntaxException {
        boolean relative = sign == '+' || sign == '-';
        long absolute = sign == '+' ? (long) latest + number : sign == '-' ? latest - number + 1L : number;
        if (relative && (number == 0 || absolute < 1)) {
            throw new RegexSyntaxException("a relative reference leads to no group", offset);
        }
        return refer(new GroupName((int) Math.min(absolute, Integer.MAX_VALUE), "", offset));
    }

    void checkReferences() throws RegexSyntaxException {
        int firstFault = Integer.MAX_VALUE;
        for (GroupName group : references) {
            firstFault = numbers(group).isEmpty() ? Math.min(firstFault, group.offset()) : firstFault;
        }
        if (firstFault != Integer.MAX_VALUE) {
            throw new RegexSyntaxException("a reference to a group that does not exist", firstFault);
        }
    }
}
