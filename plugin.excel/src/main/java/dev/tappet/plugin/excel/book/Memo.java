package dev.tappet.plugin.excel.book;

import dev.tappet.plugin.excel.formula.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Remembers the answers to questions that ask one another, in chains of any length and in circles. */
final class Memo {
    private static final int DEEPEST = 32;

    private final Map<Object, Object> answers = new HashMap<>();
    private final List<Object> path = new ArrayList<>();
    private final Set<Object> onPath = new HashSet<>();
    private final Set<Object> assumed = new HashSet<>();
    private final List<Object> provisional = new ArrayList<>();
    private int depth;

    /** Unwinds the stack, so that its question can be answered first. Those that waited for it are then asked again. */
    private static final class Postponed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Runnable question;
        private final int pathLength;

        Postponed(Runnable question, int pathLength) {
            super(null, null, false, false);
            this.question = question;
            this.pathLength = pathLength;
        }
    }

    /** @param meanwhile the answer for whatever asks the same while {@code work} is under way */
    @SuppressWarnings("unchecked")
    <T> T get(Object question, T meanwhile, Supplier<T> work) {
        Object known = answers.get(question);
        if (known != null) {
            return (T) known;
        } else if (onPath.contains(question)) {
            assumed.add(question);
            return meanwhile;
        }
        Runnable answering = () -> answer(question, meanwhile, work);
        if (depth == DEEPEST) {
            throw new Postponed(answering, path.size());
        } else if (depth > 0) {
            answering.run();
        } else {
            drive(answering);
        }
        return (T) Objects.requireNonNull(answers.get(question));
    }

    private void drive(Runnable first) {
        Deque<Postponed> waiting = new ArrayDeque<>(2);
        try {
            for (Postponed next = new Postponed(first, 0); next != null; next = waiting.poll()) {
                unwind(next.pathLength);
                try {
                    next.question.run();
                } catch (Postponed deeper) {
                    waiting.push(next);
                    waiting.push(deeper);
                }
            }
        } finally {
            unwind(0);
        }
    }

    private <T> void answer(Object question, T meanwhile, Supplier<T> work) {
        int pathLength = path.size();
        int outerDepth = depth++;
        path.add(question);
        onPath.add(question);
        T answer = work.get();
        unwind(pathLength);
        depth = outerDepth;
        if (assumed.remove(question) && !answer.equals(meanwhile) && !(answer instanceof Refusal)) {
            provisional.forEach(answers::remove);
            provisional.clear();
        }
        if (assumed.isEmpty()) {
            provisional.clear();
        } else if (answer.equals(meanwhile)) {
            provisional.add(question);
        }
        answers.put(question, answer);
    }

    private void unwind(int length) {
        depth = 0;
        while (path.size() > length) {
            onPath.remove(path.remove(path.size() - 1));
        }
    }
}
