package dev.tappet.plugin.regex.match;

import dev.tappet.plugin.regex.api.RegexSyntaxException;
import dev.tappet.plugin.regex.match.Step.Op;
import dev.tappet.plugin.regex.syntax.Anchor;
import dev.tappet.plugin.regex.syntax.CharSet;
import dev.tappet.plugin.regex.syntax.GroupName;
import dev.tappet.plugin.regex.syntax.Node;
import dev.tappet.plugin.regex.syntax.Syntax;
import dev.tappet.plugin.regex.syntax.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns a tree into steps. It works backwards: each node is compiled knowing the step that follows it, so there are no
 * jumps to patch. Counted groups are written out, and a group that is called gets a second copy that ends in a return.
 */
final class Compiler {
    private static final int MOST_STEPS = 250_000;
    private static final int NONE = -1;

    /**
     * Where verbs lead from the node being compiled.
     *
     * @param accept the step that (*ACCEPT) goes to, which first closes the open groups
     * @param barrier the register of the choice that (*COMMIT), (*PRUNE) and (*SKIP) stop at, if any
     * @param branch the register of the choice that (*THEN) stops at, if any
     */
    private record Scope(Step accept, int barrier, int branch) {}

    private final Syntax syntax;
    private final int patternLength;
    private final List<Step> steps = new ArrayList<>();
    private final List<Step> calls = new ArrayList<>();
    private final Map<String, Integer> marks = new HashMap<>();
    private int registers;

    private Compiler(Syntax syntax, int patternLength) {
        this.syntax = syntax;
        this.patternLength = patternLength;
        this.registers = 2 * (syntax.groups().count() + 1);
    }

    static Program compile(Syntax syntax, int patternLength) throws RegexSyntaxException {
        Compiler compiler = new Compiler(syntax, patternLength);
        Step match = compiler.add(Op.MATCH);
        Step entry = compiler.compile(syntax.root(), match, new Scope(match, NONE, NONE));
        compiler.linkCalls();
        return new Program(syntax, compiler.steps.toArray(new Step[0]), entry, compiler.registers);
    }

    private void linkCalls() throws RegexSyntaxException {
        Map<Integer, Step> subroutines = new HashMap<>();
        while (!calls.isEmpty()) {
            Step call = calls.remove(calls.size() - 1);
            Step entry = subroutines.get(call.group);
            if (entry == null) {
                Step end = add(Op.RETURN);
                int barrier = registers++;
                entry = on(
                        Op.ENTER,
                        barrier,
                        compile(syntax.groups().body(call.group), end, new Scope(end, barrier, barrier)));
                subroutines.put(call.group, entry);
            }
            call.other = entry;
        }
    }

    private Step compile(Node node, Step next, Scope scope) throws RegexSyntaxException {
        if (node instanceof Node.Sequence sequence) {
            return sequence(sequence.items(), next, scope);
        } else if (node instanceof Node.Literal) {
            return sequence(List.of(node), next, scope);
        } else if (node instanceof Node.OneOf one) {
            Step step = add(Op.SET, next);
            step.set = one.set();
            return step;
        } else if (node instanceof Node.Repeat repeat) {
            return repeat(repeat, next, scope);
        } else if (node instanceof Node.Capture capture) {
            return capture(capture, next, scope);
        } else if (node instanceof Anchor anchor) {
            Step step = add(Op.ANCHOR, next);
            step.anchor = anchor;
            return step;
        } else if (node instanceof Node.Choice choice) {
            return choice(choice.branches(), next, scope);
        } else if (node instanceof Node.Atomic atomic) {
            int register = registers++;
            return on(Op.ENTER, register, compile(atomic.body(), on(Op.CUT, register, next), scope));
        } else if (node instanceof Node.Look look) {
            return look.negated() ? test(look.body(), add(Op.FAIL), next) : lookPositively(look.body(), next, scope);
        } else if (node instanceof Node.Behind behind) {
            Step step = add(Op.BACK, compile(behind.body(), next, scope));
            step.min = Trees.fixedLength(behind.body(), syntax.groups());
            return step;
        } else if (node instanceof Node.Backreference reference) {
            return backreference(reference, next);
        } else if (node instanceof Node.Call call) {
            Step step = add(Op.CALL, next);
            step.group = syntax.groups().numbers(call.group()).get(0);
            calls.add(step);
            return step;
        } else if (node instanceof Node.Conditional conditional) {
            return conditional(conditional, next, scope);
        } else if (node instanceof Node.Verb verb) {
            return verb(verb, next, scope);
        } else if (node == Node.Special.KEEP) {
            return on(Op.STORE, Matcher.MATCH_START, next);
        }
        return add(node == Node.Special.GRAPHEME ? Op.GRAPHEME : Op.UNIT, next);
    }

    private Step sequence(List<Node> items, Step next, Scope scope) throws RegexSyntaxException {
        Step first = next;
        int end = items.size();
        while (end > 0) {
            int start = end;
            while (start > 0 && items.get(start - 1) instanceof Node.Literal) {
                start--;
            }
            first = start == end ? compile(items.get(--start), first, scope) : text(items.subList(start, end), first);
            end = start;
        }
        return first;
    }

    private Step text(List<Node> literals, Step next) throws RegexSyntaxException {
        StringBuilder text = new StringBuilder();
        for (Node literal : literals) {
            text.appendCodePoint(((Node.Literal) literal).code());
        }
        Step step = add(Op.TEXT, next);
        step.text = text.toString();
        return step;
    }

    private Step choice(List<Node> branches, Step next, Scope scope) throws RegexSyntaxException {
        Step first = branch(branches.get(branches.size() - 1), next, scope);
        for (int i = branches.size() - 2; i >= 0; i--) {
            first = fork(Op.SPLIT, branch(branches.get(i), next, scope), first);
        }
        return first;
    }

    private Step branch(Node branch, Step next, Scope scope) throws RegexSyntaxException {
        if (!syntax.hasVerbs()) {
            return compile(branch, next, scope);
        }
        int register = registers++;
        return on(Op.ENTER, register, compile(branch, next, new Scope(scope.accept(), scope.barrier(), register)));
    }

    private Step capture(Node.Capture capture, Step next, Scope scope) throws RegexSyntaxException {
        int start = registers++;
        Scope inner = syntax.hasVerbs()
                ? new Scope(close(capture, start, scope.accept()), scope.barrier(), scope.branch())
                : scope;
        return on(Op.STORE, start, compile(capture.body(), close(capture, start, next), inner));
    }

    private Step close(Node.Capture capture, int start, Step next) throws RegexSyntaxException {
        Step step = on(Op.CLOSE, start, next);
        step.group = capture.number();
        return step;
    }

    private Step repeat(Node.Repeat repeat, Step next, Scope scope) throws RegexSyntaxException {
        CharSet set = Trees.single(repeat.body());
        if (set != null) {
            boolean noChoice = repeat.possessive() || repeat.min() == repeat.max();
            Step step = add(noChoice ? Op.POSSESSIVE : repeat.lazy() ? Op.LAZY : Op.GREEDY, next);
            step.set = set;
            step.min = repeat.min();
            step.max = repeat.max();
            return step;
        } else if (repeat.possessive()) {
            return compile(
                    new Node.Atomic(new Node.Repeat(repeat.body(), repeat.min(), repeat.max(), false, false)),
                    next,
                    scope);
        }
        Step first = next;
        int copies = repeat.min();
        if (repeat.max() == Node.UNBOUNDED) {
            first = loop(repeat, next, scope);
            first = copies-- == 0 ? optional(repeat, first, next) : first;
        } else {
            for (int i = repeat.min(); i < repeat.max(); i++) {
                first = optional(repeat, compile(repeat.body(), first, scope), next);
            }
        }
        for (int i = 0; i < copies; i++) {
            Step copy = compile(repeat.body(), first, scope);
            if (copy == first) {
                break; // An empty body would never reach the limit on steps, however deeply its counts nest.
            }
            first = copy;
        }
        return first;
    }

    /** One or more turns. A turn that takes no text is the last. */
    private Step loop(Node.Repeat repeat, Step next, Scope scope) throws RegexSyntaxException {
        Step again = optional(repeat, next, next);
        Step turn;
        if (Trees.needsText(repeat.body(), false)) {
            turn = compile(repeat.body(), again, scope);
        } else {
            Step check = fork(Op.IF_MOVED, again, next);
            check.register = registers++;
            turn = on(Op.STORE, check.register, compile(repeat.body(), check, scope));
        }
        if (repeat.lazy()) {
            again.other = turn;
        } else {
            again.next = turn;
        }
        return turn;
    }

    private Step optional(Node.Repeat repeat, Step body, Step next) throws RegexSyntaxException {
        return repeat.lazy() ? fork(Op.SPLIT, next, body) : fork(Op.SPLIT, body, next);
    }

    private Step lookPositively(Node body, Step next, Scope scope) throws RegexSyntaxException {
        int choices = registers++;
        int position = registers++;
        Step end = on(Op.CUT, choices, on(Op.REWIND, position, next));
        return on(
                Op.ENTER,
                choices,
                on(Op.STORE, position, compile(body, end, new Scope(end, scope.barrier(), choices))));
    }

    /** Goes to {@code matched} or {@code failed}, from the same position and with no way back into {@code body}. */
    private Step test(Node body, Step matched, Step failed) throws RegexSyntaxException {
        int choices = registers++;
        int position = registers++;
        int barrier = registers++;
        Step end = on(Op.CUT, choices, on(Op.REWIND, position, matched));
        Step attempt = on(Op.ENTER, barrier, compile(body, end, new Scope(end, barrier, barrier)));
        return on(Op.ENTER, choices, on(Op.STORE, position, fork(Op.SPLIT, attempt, failed)));
    }

    private Step backreference(Node.Backreference reference, Step next) throws RegexSyntaxException {
        List<Integer> numbers = syntax.groups().numbers(reference.group());
        Step first = add(Op.FAIL);
        for (int i = numbers.size() - 1; i >= 0; i--) {
            Step compare = add(reference.caseless() ? Op.CASELESS_BACKREFERENCE : Op.BACKREFERENCE, next);
            compare.group = numbers.get(i);
            first = ifAny(Op.IF_SET, List.of(compare.group), compare, first);
        }
        return first;
    }

    private Step conditional(Node.Conditional conditional, Step next, Scope scope) throws RegexSyntaxException {
        Step no = compile(conditional.no(), next, scope);
        if (conditional.condition() instanceof Node.Never) {
            return no;
        }
        Step yes = compile(conditional.yes(), next, scope);
        if (conditional.condition() instanceof Node.Holds holds) {
            Node body = holds.assertion().body();
            return holds.assertion().negated() ? test(body, no, yes) : test(body, yes, no);
        } else if (conditional.condition() instanceof Node.IsSet isSet) {
            return ifAny(Op.IF_SET, syntax.groups().numbers(isSet.group()), yes, no);
        }
        GroupName called = ((Node.IsCalled) conditional.condition()).group();
        return ifAny(
                Op.IF_CALLED, called == null ? List.of(NONE) : syntax.groups().numbers(called), yes, no);
    }

    private Step ifAny(Op test, List<Integer> groups, Step yes, Step no) throws RegexSyntaxException {
        Step first = no;
        for (int group : groups) {
            first = fork(test, yes, first);
            first.group = group;
        }
        return first;
    }

    private Step verb(Node.Verb verb, Step next, Scope scope) throws RegexSyntaxException {
        return switch (verb.control()) {
            case ACCEPT -> scope.accept();
            case FAIL -> add(Op.FAIL);
            case MARK -> on(Op.STORE, mark(verb.name()), next);
            case COMMIT -> fork(Op.VERB, next, giveUp(scope.barrier(), add(Op.COMMIT)));
            case PRUNE -> fork(Op.VERB, next, giveUp(scope.barrier(), add(Op.PRUNE)));
            case THEN -> fork(Op.VERB, next, giveUp(scope.branch(), add(Op.PRUNE)));
            case SKIP -> {
                Step skip = add(Op.SKIP);
                skip.register = mark(verb.name());
                Step armed = fork(Op.VERB, next, giveUp(scope.barrier(), skip));
                yield verb.name().isEmpty() ? on(Op.STORE, skip.register, armed) : armed;
            }
        };
    }

    /** Fails back to the choice in {@code register}, or if there is none, does {@code atTop}. */
    private Step giveUp(int register, Step atTop) throws RegexSyntaxException {
        return register == NONE ? atTop : on(Op.CUT, register, add(Op.FAIL));
    }

    private int mark(String name) {
        Integer known = marks.putIfAbsent(name, registers);
        return known == null ? registers++ : known;
    }

    private Step on(Op op, int register, Step next) throws RegexSyntaxException {
        Step step = add(op, next);
        step.register = register;
        return step;
    }

    private Step fork(Op op, Step next, Step other) throws RegexSyntaxException {
        Step step = add(op, next);
        step.other = other;
        return step;
    }

    private Step add(Op op, Step next) throws RegexSyntaxException {
        Step step = add(op);
        step.next = next;
        return step;
    }

    private Step add(Op op) throws RegexSyntaxException {
        if (steps.size() == MOST_STEPS) {
            throw new RegexSyntaxException("the pattern is too large", patternLength);
        }
        Step step = new Step(op, steps.size());
        steps.add(step);
        return step;
    }
}
