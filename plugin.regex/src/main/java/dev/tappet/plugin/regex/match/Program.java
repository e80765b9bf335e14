package dev.tappet.plugin.regex.match;

import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.regex.api.Regex;
import dev.tappet.plugin.regex.api.RegexMatcher;
import dev.tappet.plugin.regex.api.RegexSyntaxException;
import dev.tappet.plugin.regex.match.Step.Op;
import dev.tappet.plugin.regex.syntax.Parser;
import dev.tappet.plugin.regex.syntax.Syntax;

/** A compiled pattern. */
public final class Program implements Regex {
    private static final int GUARD_BUDGET = 40;

    final Syntax syntax;
    final Step[] steps;
    final Step entry;
    final int registers;
    final Starts starts;

    Program(Syntax syntax, Step[] steps, Step entry, int registers) {
        this.syntax = syntax;
        this.steps = steps;
        this.entry = entry;
        this.registers = registers;
        for (Step step : steps) {
            if (step.op == Op.SPLIT || step.op == Op.GREEDY || step.op == Op.LAZY) {
                FirstUnits guard = FirstUnits.of(step.next, GUARD_BUDGET);
                step.guard = guard;
                step.keepsAll =
                        step.op == Op.GREEDY && (guard == null ? endsMatch(step.next) : !guard.overlaps(step.set));
            }
        }
        this.starts = new Starts(syntax, entry);
    }

    public static Program compile(String pattern) throws RegexSyntaxException {
        return Compiler.compile(Parser.parse(pattern), pattern.length());
    }

    /** A measure of the memory that it holds. */
    public int size() {
        return steps.length;
    }

    @Override
    public int groupCount() {
        return syntax.groups().count();
    }

    @Override
    public RegexMatcher matcher(ScriptContext context, String subject) {
        return new Search(this, context, subject);
    }

    private static boolean endsMatch(Step from) {
        Step step = from;
        while (step.op == Op.CLOSE) {
            step = step.next;
        }
        return step.op == Op.MATCH;
    }
}
