package dev.tappet.lang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. A compiler may add kinds of its own. */
public interface Stmt extends Node {
    /** Where a declaration puts its variable. Outside functions all three mean the same. */
    enum Scope {
        LOCAL,
        GLOBAL,
        /** The local or else the global of that name if one exists, and otherwise a new local. */
        DIM
    }

    /** What a declaration makes. */
    enum Kind {
        VARIABLE,
        CONSTANT,
        /** For compilers, and never parsed: a constant that may be declared again. */
        REPLACED_CONSTANT,
        STATIC,
        /** For compilers, and never parsed: a loop's variable, which unlike a declared one may be a parameter. */
        COUNTER
    }

    /** An expression whose value is dropped, such as a call. */
    record Evaluate(Span span, Expr expression) implements Stmt {
        @Override
        public List<Expr> children() {
            return List.of(expression);
        }
    }

    /** {@code target = value}, or with an operator {@code target += value} and its like. */
    record Assign(Span span, Expr target, @Nullable Operator operator, Expr value) implements Stmt {
        @Override
        public List<Expr> children() {
            return List.of(target, value);
        }
    }

    /** One name of a declaration. An {@code Enum} becomes one constant for each name, with an implied value. */
    record Declare(
            Span span,
            Scope scope,
            Kind kind,
            Expr.Variable variable,
            @Nullable Expr value) implements Stmt {
        public Declare(Scope scope, Kind kind, Expr.Variable variable, @Nullable Expr value) {
            this(variable.span(), scope, kind, variable, value);
        }

        @Override
        public List<Node> children() {
            return Node.join(value);
        }

        /** Whether this names a parameter in a way that is fatal. */
        public boolean redeclares(FunctionDefinition.Parameter parameter) {
            return scope != Scope.DIM
                    && kind != Kind.COUNTER
                    && variable.key().equals(parameter.variable().key());
        }
    }

    record ReDim(Span span, Expr.Variable variable, List<Expr> sizes) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(variable, sizes);
        }
    }

    /** {@code If} and its {@code ElseIf}s, then its {@code Else}. */
    record If(Span span, List<Branch> branches, List<Stmt> otherwise) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(branches, otherwise);
        }
    }

    /** An {@code If} or an {@code ElseIf}, with the statements up to the next. */
    record Branch(Span span, Expr condition, List<Stmt> body) implements Node {
        @Override
        public List<Node> children() {
            return Node.join(condition, body);
        }
    }

    /** {@code Switch}, or without a subject {@code Select}. */
    record Switch(Span span, @Nullable Expr subject, List<Case> cases) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(subject, cases);
        }
    }

    /** {@code Case Else} has no matches. */
    record Case(Span span, List<Match> matches, List<Stmt> body) implements Node {
        @Override
        public List<Node> children() {
            return Node.join(matches, body);
        }
    }

    /** A value, or the range {@code value To last}. */
    record Match(Span span, Expr value, @Nullable Expr last) implements Node {
        @Override
        public List<Node> children() {
            return Node.join(value, last);
        }
    }

    record While(Span span, Expr condition, List<Stmt> body) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(condition, body);
        }
    }

    record DoUntil(Span span, List<Stmt> body, Expr condition) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(body, condition);
        }
    }

    /** The counter is a variable, or an element of one. Without {@code Step}, the step is an implied 1. */
    record For(Span span, Expr counter, Expr from, Expr to, Expr step, List<Stmt> body) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(counter, from, to, step, body);
        }
    }

    record ForIn(Span span, Expr.Variable element, Expr collection, List<Stmt> body) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(collection, body);
        }
    }

    record With(Span span, Expr subject, List<Stmt> body) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(subject, body);
        }
    }

    /** {@code ExitLoop}, or else {@code ContinueLoop}. Without levels, they are an implied 1. */
    record LoopJump(Span span, boolean exits, Expr levels) implements Stmt {
        @Override
        public List<Expr> children() {
            return List.of(levels);
        }
    }

    record ContinueCase(Span span) implements Stmt {}

    /** Without a value, it returns an implied 0. */
    record Return(Span span, Expr value) implements Stmt {
        @Override
        public List<Expr> children() {
            return List.of(value);
        }
    }

    record Exit(Span span, @Nullable Expr code) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(code);
        }
    }

    static boolean isLoop(Node node) {
        return node instanceof For || node instanceof ForIn || node instanceof While || node instanceof DoUntil;
    }
}
