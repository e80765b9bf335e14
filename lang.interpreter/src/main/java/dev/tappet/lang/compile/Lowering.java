package dev.tappet.lang.compile;

import dev.tappet.lang.compile.Lowered.Service;
import dev.tappet.lang.runtime.UserFunction;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.Operator;
import dev.tappet.lang.syntax.Position;
import dev.tappet.lang.syntax.Span;
import dev.tappet.lang.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites all control flow as blocks, jumps out of blocks, endless loops and two-way {@code If}s. Long chains of cases
 * become flat lists, so that any body can be cut into JVM methods between any two statements.
 */
final class Lowering {
    /** A loop, case or {@code With} that the statement being lowered lies within. */
    private static final class Region {
        private final int exit;
        private final int next;
        private final boolean isLoop;
        private final @Nullable Stmt cleanUp;
        private boolean continued;

        Region(int exit, int next, boolean isLoop, @Nullable Stmt cleanUp) {
            this.exit = exit;
            this.next = next;
            this.isLoop = isLoop;
            this.cleanUp = cleanUp;
        }

        boolean isCase() {
            return !isLoop && next != 0;
        }
    }

    private final boolean inFunction;
    private final @Nullable String impliedResult;
    private final List<Region> regions = new ArrayList<>();
    private final boolean traced;
    private @Nullable Position lastTraced;
    private int lastNumber;

    private Lowering(@Nullable UserFunction function, boolean traced) {
        this.traced = traced;
        this.inFunction = function != null;
        this.impliedResult = function == null ? null : function.impliedResult();
    }

    /** If {@code traced}, a {@link Lowered.Trace} stands before each line. */
    static List<Stmt> lower(List<Stmt> statements, @Nullable UserFunction function, boolean traced) {
        Lowering lowering = new Lowering(function, traced);
        List<Stmt> lowered = lowering.all(statements);
        if (function != null && lowering.impliedResult != null) {
            Span whole = function.definition().span();
            lowered.add(new Stmt.Return(whole, new Expr.Literal(whole, lowering.impliedResult)));
        }
        return lowered;
    }

    private List<Stmt> all(List<Stmt> statements) {
        List<Stmt> out = new ArrayList<>();
        for (Stmt statement : statements) {
            one(statement, out);
        }
        return out;
    }

    private void one(Stmt statement, List<Stmt> out) {
        Span at = statement.span();
        if (!(statement instanceof Stmt.While || statement instanceof Stmt.DoUntil)) {
            traceOnce(at, out);
        }
        if (statement instanceof Stmt.If choice) {
            out.add(choice(choice));
        } else if (statement instanceof Stmt.Switch selection) {
            selection(selection, out);
        } else if (statement instanceof Stmt.While loop) {
            out.add(loop(at, not(loop.condition()), List.of(), loop.body(), null, List.of(), null));
        } else if (statement instanceof Stmt.DoUntil loop) {
            out.add(loop(at, null, List.of(), loop.body(), loop.condition(), List.of(), null));
        } else if (statement instanceof Stmt.For loop) {
            counting(loop, out);
        } else if (statement instanceof Stmt.ForIn loop) {
            visiting(loop, out);
        } else if (statement instanceof Stmt.With with) {
            Stmt end = new Stmt.Evaluate(at, serve(at, Service.END_WITH));
            out.add(new Stmt.Evaluate(at, serve(at, Service.BEGIN_WITH, with.subject())));
            out.addAll(within(new Region(0, 0, false, end), with.body()));
            out.add(end);
        } else if (statement instanceof Stmt.LoopJump jump) {
            loopJump(jump, out);
        } else if (statement instanceof Stmt.ContinueCase) {
            continueCase(at, out);
        } else if (statement instanceof Stmt.Return result) {
            Span value = result.value().span();
            boolean isImplied = impliedResult != null && value.start() == value.end();
            leaveFunction(
                    isImplied
                            ? new Stmt.Return(at, new Expr.Literal(value, Objects.requireNonNull(impliedResult)))
                            : result,
                    out);
        } else {
            out.add(statement);
        }
    }

    private Stmt choice(Stmt.If choice) {
        Stmt.Branch first = choice.branches().get(0);
        if (choice.branches().size() == 1) {
            return when(first.condition(), all(first.body()), all(choice.otherwise()));
        }
        int end = ++lastNumber;
        List<Stmt> chain = new ArrayList<>();
        for (Stmt.Branch branch : choice.branches()) {
            traceOnce(branch.span(), chain);
            List<Stmt> body = all(branch.body());
            body.add(new Lowered.Leave(branch.span(), end));
            chain.add(when(branch.condition(), body, List.of()));
        }
        chain.addAll(all(choice.otherwise()));
        return new Lowered.Block(choice.span(), end, chain);
    }

    private void selection(Stmt.Switch selection, List<Stmt> out) {
        Expr subject = selection.subject() == null ? null : kept(selection.subject(), out);
        int end = ++lastNumber;
        List<Stmt> chain = new ArrayList<>();
        Expr.Variable fallen = null;
        for (Stmt.Case clause : selection.cases()) {
            Span at = clause.span();
            traceOnce(at, chain);
            Expr test = test(clause, subject);
            if (fallen != null) {
                test = new Expr.Binary(at, Operator.OR, fallen, test);
            }
            Region region = new Region(end, ++lastNumber, false, null);
            List<Stmt> body = within(region, clause.body());
            body.add(new Lowered.Leave(at, end));
            fallen = region.continued ? hidden(new Expr.Literal(at, false), chain) : null;
            if (fallen != null) {
                body = List.of(
                        new Lowered.Block(at, region.next, body),
                        new Stmt.Assign(at, fallen, null, new Expr.Literal(at, true)));
            }
            chain.add(when(test, body, List.of()));
        }
        out.add(new Lowered.Block(selection.span(), end, chain));
    }

    private static Expr test(Stmt.Case clause, @Nullable Expr subject) {
        Expr any = null;
        for (Stmt.Match match : clause.matches()) {
            Span at = match.span();
            Expr last = match.last();
            Expr test;
            if (subject == null) {
                test = match.value();
            } else if (last == null) {
                test = new Expr.Binary(at, Operator.EQUAL, subject, match.value());
            } else {
                test = serve(at, Service.IN_RANGE, subject, match.value(), last);
            }
            any = any == null ? test : new Expr.Binary(at, Operator.OR, any, test);
        }
        return any == null ? new Expr.Literal(clause.span(), true) : any;
    }

    private void counting(Stmt.For loop, List<Stmt> out) {
        Span at = loop.span();
        Expr counter = loop.counter();
        if (counter instanceof Expr.Index element) {
            List<Expr> subscripts = new ArrayList<>();
            element.subscripts().forEach(subscript -> subscripts.add(kept(subscript, out)));
            counter = new Expr.Index(element.span(), element.target(), subscripts);
            out.add(new Stmt.Assign(at, counter, null, number(loop.from())));
        } else {
            out.add(new Stmt.Declare(
                    Stmt.Scope.LOCAL, Stmt.Kind.COUNTER, (Expr.Variable) counter, number(loop.from())));
        }
        Expr end = kept(number(loop.to()), out);
        Expr step = kept(number(loop.step()), out);
        Expr above = new Expr.Binary(at, Operator.GREATER, counter, end);
        Expr below = new Expr.Binary(at, Operator.LESS, counter, end);
        Expr past;
        if (step instanceof Expr.Literal literal && literal.value() instanceof Number size) {
            past = size.doubleValue() < 0 ? below : above;
        } else {
            past = new Expr.Ternary(
                    at, new Expr.Binary(at, Operator.LESS, step, new Expr.Literal(at, 0)), below, above);
        }
        Stmt advance = new Stmt.Assign(at, counter, Operator.ADD, step);
        out.add(loop(at, past, List.of(), loop.body(), null, List.of(advance), null));
    }

    private void visiting(Stmt.ForIn loop, List<Stmt> out) {
        Span at = loop.span();
        Expr state = hidden(serve(at, Service.START_ITERATION, loop.collection()), out);
        out.add(new Stmt.Declare(Stmt.Scope.LOCAL, Stmt.Kind.COUNTER, loop.element(), new Expr.Literal(at, "")));
        Stmt take = new Stmt.Assign(at, loop.element(), null, serve(at, Service.NEXT, state));
        Stmt finish = new Stmt.Evaluate(at, serve(at, Service.FINISH_ITERATION, state));
        out.add(loop(at, not(serve(at, Service.HAS_NEXT, state)), List.of(take), loop.body(), null, List.of(), finish));
        out.add(finish);
    }

    /** A loop that on each turn tests {@code endsBefore}, runs {@code first} and the body, and so on. */
    private Stmt loop(
            Span at,
            @Nullable Expr endsBefore,
            List<Stmt> first,
            List<Stmt> body,
            @Nullable Expr endsAfter,
            List<Stmt> last,
            @Nullable Stmt cleanUp) {
        Region region = new Region(++lastNumber, ++lastNumber, true, cleanUp);
        List<Stmt> leave = List.of(new Lowered.Leave(at, region.exit));
        List<Stmt> turn = new ArrayList<>();
        // For and For...In have reported their line before the first turn.
        boolean isFor = !first.isEmpty() || !last.isEmpty();
        if (endsBefore != null && !isFor) {
            trace(at, turn);
        }
        if (endsBefore != null) {
            turn.add(when(endsBefore, leave, List.of()));
        }
        turn.addAll(first);
        turn.add(new Lowered.Block(at, region.next, within(region, body)));
        if (endsAfter != null) {
            trace(endsAfter.span(), turn);
            turn.add(when(endsAfter, leave, List.of()));
        } else if (isFor) {
            trace(at, turn);
        }
        turn.addAll(last);
        return new Lowered.Block(at, region.exit, List.of(new Lowered.Loop(at, turn)));
    }

    private void loopJump(Stmt.LoopJump jump, List<Stmt> out) {
        Span at = jump.span();
        Integer fixed =
                jump.levels() instanceof Expr.Literal literal && literal.value() instanceof Integer n ? n : null;
        Expr levels = fixed != null ? jump.levels() : hidden(serve(at, Service.TO_INT, jump.levels()), out);
        int level = 0;
        for (int i = regions.size() - 1; i >= 0; i--) {
            Region region = regions.get(i);
            if (region.isLoop && (++level == (fixed == null ? level : fixed))) {
                List<Stmt> steps = cleanUpsWithin(i);
                steps.add(new Lowered.Leave(at, jump.exits() ? region.exit : region.next));
                if (fixed != null) {
                    out.addAll(steps);
                    return;
                }
                out.add(when(
                        new Expr.Binary(at, Operator.EQUAL, levels, new Expr.Literal(at, level)), steps, List.of()));
            }
        }
        Stmt tooMany = SyntaxError.tooManyLevels(jump, level).asStatement();
        out.add(when(
                new Expr.Binary(at, Operator.GREATER, levels, new Expr.Literal(at, 0)), List.of(tooMany), List.of()));
    }

    private void continueCase(Span at, List<Stmt> out) {
        for (int i = regions.size() - 1; i >= 0; i--) {
            Region region = regions.get(i);
            if (region.isCase()) {
                region.continued = true;
                out.addAll(cleanUpsWithin(i));
                out.add(new Lowered.Leave(at, region.next));
                return;
            }
        }
        out.add(SyntaxError.continueOutsideCase(at.position()).asStatement());
    }

    private void leaveFunction(Stmt.Return result, List<Stmt> out) {
        List<Stmt> cleanUps = cleanUpsWithin(-1);
        if (!inFunction) {
            out.add(SyntaxError.returnOutsideFunction(result.position()).asStatement());
        } else if (cleanUps.isEmpty()) {
            out.add(result);
        } else {
            Expr value = kept(result.value(), out);
            out.addAll(cleanUps);
            out.add(new Stmt.Return(result.span(), value));
        }
    }

    /** One line can hold several statements, as a declaration or a short {@code If} does. */
    private void traceOnce(Span at, List<Stmt> out) {
        if (traced
                && !(lastTraced != null
                        && lastTraced.file().equals(at.file())
                        && lastTraced.statementLine() == at.position().statementLine())) {
            trace(at, out);
        }
    }

    private void trace(Span at, List<Stmt> out) {
        if (traced) {
            lastTraced = at.position();
            out.add(new Lowered.Trace(at));
        }
    }

    /** What must run before a jump from here to the region at {@code index}. */
    private List<Stmt> cleanUpsWithin(int index) {
        List<Stmt> steps = new ArrayList<>();
        for (int i = regions.size() - 1; i > index; i--) {
            Stmt cleanUp = regions.get(i).cleanUp;
            if (cleanUp != null) {
                steps.add(cleanUp);
            }
        }
        return steps;
    }

    private List<Stmt> within(Region region, List<Stmt> body) {
        regions.add(region);
        List<Stmt> lowered = all(body);
        regions.remove(regions.size() - 1);
        return lowered;
    }

    /** An expression that gives, however often it is used, what {@code value} is now. */
    private Expr kept(Expr value, List<Stmt> out) {
        return value instanceof Expr.Literal literal && !(literal.value() instanceof String)
                ? value
                : hidden(value, out);
    }

    private Expr.Variable hidden(Expr value, List<Stmt> out) {
        Expr.Variable variable = new Expr.Variable(value.span(), "#" + ++lastNumber);
        out.add(new Stmt.Declare(Stmt.Scope.LOCAL, Stmt.Kind.COUNTER, variable, value));
        return variable;
    }

    private static Expr number(Expr value) {
        return value instanceof Expr.Literal literal && literal.value() instanceof Number
                ? value
                : serve(value.span(), Service.TO_NUMBER, value);
    }

    private static Expr not(Expr condition) {
        return new Expr.Not(condition.span(), condition);
    }

    private static Expr serve(Span at, Service service, Expr... operands) {
        return new Lowered.Serve(at, service, List.of(operands));
    }

    private static Stmt when(Expr condition, List<Stmt> then, List<Stmt> otherwise) {
        Span at = condition.span();
        return new Stmt.If(at, List.of(new Stmt.Branch(at, condition, then)), otherwise);
    }
}
