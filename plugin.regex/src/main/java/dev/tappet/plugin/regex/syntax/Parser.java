package dev.tappet.plugin.regex.syntax;

import dev.tappet.plugin.regex.api.RegexSyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the structure of a PCRE 8 pattern: alternatives, repeats and everything in parentheses. */
public final class Parser {
    private static final int DEEPEST_NESTING = 250;

    private enum Kind {
        PLAIN,
        BRANCH_RESET,
        LOOKBEHIND,
        CONDITIONAL
    }

    /** A branch that is being read, in the capturing group {@code number}, or with -1 in another kind. */
    private record OpenBranch(int number, Kind kind, List<Node> items) {}

    private final Cursor in;
    private final Groups groups = new Groups();
    private final AtomParser atoms;
    private final List<OpenBranch> open = new ArrayList<>();
    private final List<Node.Behind> lookbehinds = new ArrayList<>();
    private int endlessCallAt = -1;
    private boolean hasVerbs;

    private Parser(String pattern) {
        this.in = new Cursor(pattern);
        this.atoms = new AtomParser(in, groups);
    }

    public static Syntax parse(String pattern) throws RegexSyntaxException {
        return new Parser(pattern).parse();
    }

    private Syntax parse() throws RegexSyntaxException {
        Directives.readSettings(in);
        Node root = choice(branches(0, Kind.PLAIN));
        if (in.peek() != Cursor.END) {
            throw in.error("a ) has no (");
        }
        groups.close(0, root);
        // PCRE finds these in a second pass, so any other fault is reported first.
        if (endlessCallAt >= 0) {
            throw new RegexSyntaxException("a group calls itself before it takes any text", endlessCallAt);
        }
        groups.checkReferences();
        for (Node.Behind branch : lookbehinds) {
            if (Trees.fixedLength(branch.body(), groups) < 0) {
                throw new RegexSyntaxException("a lookbehind has no fixed length", branch.offset());
            }
        }
        CharSet words = NamedSets.escape('w', in.unicodeClasses);
        return new Syntax(
                root, groups, in.newline, words, in.mentionsCrOrLf, in.optimiseStart, hasVerbs, atoms.readsGroups());
    }

    private List<Node> branches(int number, Kind kind) throws RegexSyntaxException {
        List<Node> branches = new ArrayList<>();
        int groupsBefore = groups.latest();
        int groupsAfter = groupsBefore;
        do {
            if (kind == Kind.BRANCH_RESET) {
                groups.resumeAfter(groupsBefore);
            }
            Node branch = sequence(new OpenBranch(number, kind, new ArrayList<>()));
            if (kind == Kind.LOOKBEHIND) {
                lookbehinds.add(new Node.Behind(branch, in.at));
                branch = lookbehinds.get(lookbehinds.size() - 1);
            }
            branches.add(branch);
            groupsAfter = Math.max(groupsAfter, groups.latest());
        } while (in.take("|"));
        groups.resumeAfter(groupsAfter);
        return branches;
    }

    private static Node choice(List<Node> branches) {
        return branches.size() == 1 ? branches.get(0) : new Node.Choice(branches);
    }

    private Node sequence(OpenBranch branch) throws RegexSyntaxException {
        open.add(branch);
        skipFiller();
        while (in.peek() != Cursor.END && (in.quoting || (in.peek() != '|' && in.peek() != ')'))) {
            branch.items().add(item());
        }
        open.remove(open.size() - 1);
        return new Node.Sequence(branch.items());
    }

    private Node item() throws RegexSyntaxException {
        if (!in.quoting && Quantifier.isAt(in)) {
            Quantifier.read(in, Anchor.START);
            throw in.errorBefore("there is nothing to repeat");
        }
        Node node = !in.quoting && in.take("(") ? parenthesised() : atoms.atom();
        if (node instanceof Node.Call call && endlessCallAt < 0 && isEndless(call)) {
            endlessCallAt = call.group().offset();
        }
        skipFiller();
        if (node == null) {
            return new Node.Sequence(List.of());
        }
        boolean repeatable = !(node instanceof Anchor) && node != Node.Special.KEEP && !(node instanceof Node.Verb);
        return repeatable && !in.quoting && Quantifier.isAt(in) ? repeat(node) : node;
    }

    private Node repeat(Node body) throws RegexSyntaxException {
        Node.Repeat counts = Quantifier.read(in, body);
        skipSpace();
        boolean possessive = in.take("+");
        boolean lazy = !possessive && in.take("?") != in.has(Cursor.UNGREEDY);
        skipFiller();
        // Testing an assertion twice would change nothing.
        int most = body instanceof Node.Look ? 1 : Node.UNBOUNDED;
        return new Node.Repeat(body, Math.min(counts.min(), most), Math.min(counts.max(), most), lazy, possessive);
    }

    private boolean isEndless(Node.Call call) {
        List<Integer> numbers = groups.numbers(call.group());
        boolean reached = false;
        for (int i = open.size() - 1; i >= 0 && !numbers.isEmpty(); i--) {
            OpenBranch branch = open.get(i);
            if (branch.kind() == Kind.CONDITIONAL
                    || (!reached && Trees.needsText(new Node.Sequence(branch.items()), true))) {
                return false;
            }
            reached |= branch.number() == numbers.get(0);
        }
        return reached;
    }

    /** The cursor is after the opening parenthesis. A change of options alone gives {@code null}. */
    private @Nullable Node parenthesised() throws RegexSyntaxException {
        if (in.peek() == '*' && (Cursor.isLetter(in.peek(1)) || in.peek(1) == ':')) {
            in.at++;
            hasVerbs = true;
            return Directives.readVerb(in);
        } else if (!in.take("?")) {
            return capture(groups.open());
        }
        Node.Look look = look();
        if (look != null) {
            return look;
        } else if (in.take("|")) {
            return choice(group(-1, Kind.BRANCH_RESET));
        } else if (in.take(">")) {
            return new Node.Atomic(choice(group(-1, Kind.PLAIN)));
        } else if (in.take("(")) {
            return conditional();
        } else if (in.take("<") || in.take("P<") || in.take("'")) {
            GroupName name = in.takeName(in.peek(-1) == '<' ? '>' : '\'');
            int number = groups.open();
            groups.name(number, name, in.has(Cursor.DUPLICATE_NAMES));
            return capture(number);
        } else if (in.take("C")) {
            return callout();
        }
        Node reference = reference();
        return reference != null ? reference : options();
    }

    private Node.@Nullable Look look() throws RegexSyntaxException {
        boolean behind = in.take("<=") || in.take("<!");
        if (!behind && !in.take("=") && !in.take("!")) {
            return null;
        }
        boolean negated = in.peek(-1) == '!';
        return new Node.Look(choice(group(-1, behind ? Kind.LOOKBEHIND : Kind.PLAIN)), negated);
    }

    private @Nullable Node reference() throws RegexSyntaxException {
        if (in.take("P=")) {
            return atoms.backreference(groups.refer(in.takeName(')')));
        } else if (in.take("&") || in.take("P>")) {
            return new Node.Call(groups.refer(in.takeName(')')));
        } else if (in.take("R)")) {
            return new Node.Call(new GroupName(0, "", in.at - 1));
        } else if (in.take("R") || in.take("P")) {
            throw in.error("unknown character after (?" + (char) in.peek(-1));
        }
        boolean numbered = in.peek() == '+' || Cursor.isDigit(in.peek(in.peek() == '-' ? 1 : 0));
        return numbered ? new Node.Call(atoms.callee(')')) : null;
    }

    /** Scripts cannot receive callouts, so one does nothing. */
    private @Nullable Node callout() throws RegexSyntaxException {
        if (in.takeNumber() > 255 || !in.take(")")) {
            throw in.error("(?C needs a number up to 255 and )");
        }
        return null;
    }

    private @Nullable Node options() throws RegexSyntaxException {
        int outer = in.options;
        boolean clearing = false;
        while (in.peek() != ')' && in.peek() != ':') {
            int bit = Cursor.OPTION_LETTERS.indexOf(in.peek());
            if (in.peek() == '-') {
                clearing = true;
            } else if (bit < 0) {
                throw in.error("unknown character after (?");
            } else {
                in.options = clearing ? in.options & ~(1 << bit) : in.options | 1 << bit;
            }
            in.at++;
        }
        if (in.takeCodePoint() == ')') {
            return null;
        }
        Node body = choice(group(-1, Kind.PLAIN));
        in.options = outer;
        return body;
    }

    private Node capture(int number) throws RegexSyntaxException {
        Node body = choice(group(number, Kind.PLAIN));
        groups.close(number, body);
        return new Node.Capture(number, body);
    }

    /** Reads a group's branches and its closing parenthesis. Options set inside it end with it. */
    private List<Node> group(int number, Kind kind) throws RegexSyntaxException {
        if (open.size() > DEEPEST_NESTING) {
            throw in.error("parentheses nest more than " + DEEPEST_NESTING + " deep");
        }
        int outer = in.options;
        List<Node> branches = branches(number, kind);
        if (!in.take(")")) {
            throw in.error("a ( has no )");
        }
        in.options = outer;
        return branches;
    }

    private Node conditional() throws RegexSyntaxException {
        open.add(new OpenBranch(-1, Kind.CONDITIONAL, List.of()));
        Node.Condition condition = condition();
        open.remove(open.size() - 1);
        List<Node> branches = group(-1, Kind.CONDITIONAL);
        if (branches.size() > (condition instanceof Node.Never ? 1 : 2)) {
            throw in.errorBefore("a conditional group has too many branches");
        }
        return new Node.Conditional(
                condition, branches.get(0), branches.size() == 2 ? branches.get(1) : new Node.Sequence(List.of()));
    }

    private Node.Condition condition() throws RegexSyntaxException {
        if (in.take("?")) {
            Node.Look assertion = look();
            if (assertion == null) {
                throw in.errorBefore("expected an assertion after (?(");
            }
            return new Node.Holds(assertion);
        } else if (in.take("DEFINE)")) {
            return new Node.Never();
        } else if (in.take("R)")) {
            return new Node.IsCalled(null);
        } else if (in.take("R&") || (Cursor.isDigit(in.peek(1)) && in.take("R"))) {
            return new Node.IsCalled(atoms.callee(')'));
        } else if (in.take("<") || in.take("'")) {
            GroupName name = in.takeName(in.peek(-1) == '<' ? '>' : '\'');
            if (!in.take(")")) {
                throw in.errorBefore("a condition lacks its )");
            }
            return new Node.IsSet(groups.refer(new GroupName(0, name.name(), in.at - 1)));
        }
        GroupName group = atoms.callee(')');
        if (group.name().isEmpty() && group.number() == 0) {
            throw in.errorBefore("a condition cannot test group 0");
        }
        return new Node.IsSet(group);
    }

    /** Passes over whatever matches nothing: comments, quoting marks, and white space under {@code (?x)}. */
    private void skipFiller() throws RegexSyntaxException {
        int before = -1;
        while (in.at != before) {
            before = in.at;
            if (!in.skipQuoteMark() && !in.quoting) {
                skipSpace();
                skipComment();
            }
        }
    }

    private void skipComment() throws RegexSyntaxException {
        if (in.take("(?#")) {
            int end = in.pattern.indexOf(')', in.at);
            if (end < 0) {
                throw new RegexSyntaxException("a comment lacks its )", in.pattern.length());
            }
            in.at = end + 1;
        }
    }

    private void skipSpace() {
        while (in.has(Cursor.EXTENDED)) {
            if (in.take("#")) {
                while (in.peek() != Cursor.END && in.newline.lengthAt(in.pattern, in.at) == 0) {
                    in.at++;
                }
                in.at += in.newline.lengthAt(in.pattern, in.at);
            } else if (in.peek() == ' ' || (in.peek() >= '\t' && in.peek() <= '\r')) {
                in.at++;
            } else {
                return;
            }
        }
    }
}
