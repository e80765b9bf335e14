package dev.tappet.plugin.regex.match;

import static dev.tappet.plugin.regex.match.Positions.FAILED;

import dev.tappet.api.ScriptContext;
import dev.tappet.api.text.Graphemes;
import dev.tappet.plugin.regex.api.RegexLimitException;
import dev.tappet.plugin.regex.match.Step.Op;
import dev.tappet.plugin.regex.syntax.CharSet;
import dev.tappet.plugin.regex.syntax.Trees;
import org.jspecify.annotations.Nullable;

/** Runs a program from one place in a subject. Its methods return the step to run next, or {@code null} to fail. */
final class Matcher {
    /** The register of the match's start. Each group has the pair at twice its number. */
    static final int MATCH_START = 0;
    // The match's end is set last, so until then its register holds the choice of the innermost call.
    private static final int MATCH_END = 1;
    private static final int CURRENT_CALL = MATCH_END;

    // Effort is counted in characters examined. One allowance serves every start and match in a subject.
    private static final int EFFORT_OF_A_CHOICE = 32;
    private static final long ALLOWANCE = 1_000_000_000;
    private static final long ALLOWANCE_PER_CHARACTER = 1000;
    private static final int EFFORT_BETWEEN_CHECKS = 100_000;

    private final Program program;
    private final ScriptContext context;
    private final String subject;
    private final int[] registers;
    private final Backtrack backtrack;

    private int start;
    private int searchStart;
    private boolean emptyAllowed;
    private int position;
    private int resumeAt;
    private long effort;
    private int effortUntilCheck = EFFORT_BETWEEN_CHECKS;
    private int requiredAt = -1;

    Matcher(Program program, ScriptContext context, String subject, int[] registers) {
        this.program = program;
        this.context = context;
        this.subject = subject;
        this.registers = registers;
        this.backtrack = new Backtrack(registers);
    }

    /**
     * Whether there is a match from {@code start}, which the registers then hold.
     *
     * @param searching whether {@link Starts} chose the place; if not, this follows an empty match there, and another
     *     does not count
     */
    boolean matchAt(int start, int searchStart, boolean searching) throws RegexLimitException {
        this.start = start;
        this.searchStart = searchStart;
        emptyAllowed = searching;
        position = start;
        resumeAt = start;
        backtrack.clear();
        registers[MATCH_START] = start;
        Step step = program.entry;
        if (searching && program.starts.guarantees(step)) {
            step = moveTo(start + step.text.length(), step);
        }
        while (step != null && !(step.op == Op.MATCH && accepts())) {
            step = run(step);
            while (step == null && backtrack.top() > 0 && resumeAt != Starts.NONE) {
                step = reopen(backtrack.pop());
            }
        }
        spend(1);
        return step != null;
    }

    /** After a failure, the earliest place at which a match could still start. */
    int resumeAt() {
        return resumeAt;
    }

    private boolean accepts() {
        if (!emptyAllowed && position == searchStart) {
            return false;
        }
        // In a lookaround, \K can put the start anywhere. A global search must still move forwards.
        registers[MATCH_START] = Math.min(Math.max(registers[MATCH_START], searchStart), position);
        registers[MATCH_END] = position;
        return true;
    }

    private @Nullable Step run(Step step) throws RegexLimitException {
        return switch (step.op) {
            case TEXT -> moveTo(subject.startsWith(step.text, position) ? position + step.text.length() : FAILED, step);
            case SET -> moveTo(Positions.afterOne(subject, position, step.set), step);
            case POSSESSIVE, GREEDY, LAZY -> repeat(step);
            case SPLIT, VERB -> split(step);
            case STORE -> set(step.register, position, step);
            case CLOSE -> {
                backtrack.set(2 * step.group, registers[step.register]);
                yield set(2 * step.group + 1, position, step);
            }
            case ANCHOR ->
                Positions.holds(step.anchor, program.syntax, subject, position, searchStart) ? step.next : null;
            default -> runRare(step);
        };
    }

    private @Nullable Step runRare(Step step) throws RegexLimitException {
        return switch (step.op) {
            case IF_MOVED -> position != registers[step.register] ? step.next : step.other;
            case IF_SET -> registers[2 * step.group] >= 0 ? step.next : step.other;
            case IF_CALLED -> isCalled(step.group) ? step.next : step.other;
            case ENTER -> set(step.register, backtrack.top(), step);
            case CUT -> {
                backtrack.cut(registers[step.register]);
                yield step.next;
            }
            case REWIND -> moveTo(registers[step.register], step);
            case BACK -> moveTo(Positions.before(subject, position, step.min), step);
            case BACKREFERENCE, CASELESS_BACKREFERENCE -> backreference(step);
            case GRAPHEME -> moveTo(position < subject.length() ? Graphemes.end(subject, position) : FAILED, step);
            case UNIT -> moveTo(position < subject.length() ? position + 1 : FAILED, step);
            case CALL -> call(step);
            case RETURN -> returnFromCall();
            case COMMIT -> giveUp(Starts.NONE);
            case PRUNE -> giveUp(start);
            case SKIP -> registers[step.register] < 0 ? null : giveUp(registers[step.register]);
            default -> null;
        };
    }

    private @Nullable Step reopen(int choice) throws RegexLimitException {
        spend(EFFORT_OF_A_CHOICE);
        Step step = program.steps[backtrack.step(choice)];
        int at = backtrack.position(choice);
        position = at;
        return switch (step.op) {
            case GREEDY -> giveBack(step, Positions.before(subject, at), backtrack.detail(choice));
            case LAZY -> takeMore(step, Positions.afterOne(subject, at, step.set), backtrack.detail(choice) - 1);
            case CALL -> null;
            default -> step.other;
        };
    }

    private @Nullable Step moveTo(int target, Step step) {
        position = target;
        return target == FAILED ? null : step.next;
    }

    private Step set(int register, int value, Step step) throws RegexLimitException {
        backtrack.set(register, value);
        return step.next;
    }

    private boolean mayFollow(Step step, int at) {
        return step.guard == null || step.guard.allows(subject, at);
    }

    private Step split(Step step) throws RegexLimitException {
        if (!mayFollow(step, position)) {
            return step.other;
        }
        backtrack.push(step, position, 0);
        return step.next;
    }

    private @Nullable Step repeat(Step step) throws RegexLimitException {
        int least = Positions.afterExactly(subject, position, step.set, step.min);
        if (least == FAILED) {
            return null;
        } else if (step.op == Op.LAZY) {
            return takeMore(step, least, step.max - step.min);
        }
        int most = Positions.afterAtMost(subject, least, step.set, step.max - step.min);
        spend(step.set.isEverything() ? 1 : most - position);
        return step.keepsAll || step.op == Op.POSSESSIVE ? moveTo(most, step) : giveBack(step, most, least);
    }

    /** Ends a greedy repeat at the last place from {@code least} to {@code from} where the rest might match. */
    private @Nullable Step giveBack(Step step, int from, int least) throws RegexLimitException {
        int at = from;
        while (at >= least && !mayFollow(step, at)) {
            at = Positions.before(subject, at);
        }
        spend(from - at);
        if (at > least) {
            backtrack.push(step, at, least);
        }
        return moveTo(at < least ? FAILED : at, step);
    }

    /** Ends a lazy repeat at the first place, within {@code spare} characters, where the rest might match. */
    private @Nullable Step takeMore(Step step, int from, int spare) throws RegexLimitException {
        int at = from;
        int left = spare;
        while (at != FAILED && !mayFollow(step, at)) {
            at = left-- > 0 ? Positions.afterOne(subject, at, step.set) : FAILED;
        }
        spend(spare - left);
        if (at != FAILED && left > 0) {
            backtrack.push(step, at, left);
        }
        return moveTo(at, step);
    }

    private @Nullable Step backreference(Step step) throws RegexLimitException {
        int from = registers[2 * step.group];
        int to = registers[2 * step.group + 1];
        int end = Positions.afterCopy(subject, position, from, to, step.op == Op.CASELESS_BACKREFERENCE);
        spend(end == FAILED ? 1 : to - from);
        return moveTo(end, step);
    }

    private Step call(Step step) throws RegexLimitException {
        spend(EFFORT_OF_A_CHOICE);
        int caller = registers[CURRENT_CALL];
        for (int outer = caller; outer >= 0 && backtrack.position(outer) == position; outer = backtrack.detail(outer)) {
            if (program.steps[backtrack.step(outer)].group == step.group) {
                throw new RegexLimitException("a group calls itself endlessly");
            }
        }
        int choice = backtrack.top();
        backtrack.push(step, position, caller);
        backtrack.set(CURRENT_CALL, choice);
        return step.other;
    }

    /** As in PCRE 8, a call cannot be backtracked into, and the groups that it set revert. Only \K lasts. */
    private Step returnFromCall() throws RegexLimitException {
        int choice = registers[CURRENT_CALL];
        int matchStart = registers[MATCH_START];
        backtrack.rollBack(choice);
        return set(MATCH_START, matchStart, program.steps[backtrack.step(choice)]);
    }

    private boolean isCalled(int group) {
        int choice = registers[CURRENT_CALL];
        return choice >= 0 && (group < 0 || program.steps[backtrack.step(choice)].group == group);
    }

    private @Nullable Step giveUp(int nextStart) {
        resumeAt = Math.max(resumeAt, nextStart);
        backtrack.cut(0);
        return null;
    }

    private void spend(int amount) throws RegexLimitException {
        effortUntilCheck -= amount;
        if (effortUntilCheck < 0) {
            checkProgress();
        }
    }

    private void checkProgress() throws RegexLimitException {
        effort += (long) EFFORT_BETWEEN_CHECKS - effortUntilCheck;
        effortUntilCheck = EFFORT_BETWEEN_CHECKS;
        context.checkStopped();
        if (lacksRequiredCharacter()) {
            resumeAt = Starts.NONE;
        } else if (effort > ALLOWANCE + ALLOWANCE_PER_CHARACTER * subject.length()) {
            throw new RegexLimitException("it backtracks too much");
        }
    }

    /** Settles many runaway searches at once, as {@code (a+)+b} where there is no b. */
    private boolean lacksRequiredCharacter() {
        CharSet required =
                requiredAt >= start || program.syntax.hasVerbs() ? null : Trees.lastRequired(program.syntax.root());
        if (required == null) {
            return false;
        }
        int at = start;
        while (at < subject.length() && !required.contains(subject.codePointAt(at))) {
            at++;
        }
        requiredAt = at < subject.length() ? at : -1;
        return requiredAt < 0;
    }
}
