package dev.tappet.lang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. The compiler adds a few kinds of its own. */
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
        /** A constant that the upgrade of its plugin declares again. */
        REPLACED_CONSTANT,
        STATIC,
        /** A loop's variable, which unlike a declared one may be a parameter. */
        COUNTER
    }

    record Evaluate(Position position, Expr expression) implements Stmt {
        @Override
        public List<Expr> children() {
            return List.of(expression);
        }
    }

    /** {@code target = value}, or with an operator {@code target += value} and its like. */
    record Assign(Position position, Expr target, @Nullable Operator operator, Expr value) implements Stmt {
        @Override
        public List<Expr> children() {
            return List.of(target, value);
        }
    }

    /** One name of a declaration. An {@code Enum} becomes one constant for each name. */
    record Declare(
            Scope scope,
            Kind kind,
            Expr.Variable variable,
            @Nullable Expr value) implements Stmt {
        @Override
        public Position position() {
            return variable.position();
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

    record ReDim(Position position, Expr.Variable variable, List<Expr> sizes) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(variable, sizes);
        }
    }

    /** {@code If} and its {@code ElseIf}s, then its {@code Else}. */
    record If(Position position, List<Branch> branches, List<Stmt> otherwise) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(branches, otherwise);
        }
    }

    record Branch(Position position, Expr condition, List<Stmt> body) implements Node {
        @Override
        public List<Node> children() {
            return Node.join(condition, body);
        }
    }

    /** {@code Switch}, or without a subject {@code Select}. */
    record Switch(Position position, @Nullable Expr subject, List<Case> cases) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(subject, cases);
        }
    }

    /** {@code Case Else} has no matches. */
    record Case(Position position, List<Match> matches, List<Stmt> body) implements Node {
        @Override
        public List<Node> children() {
            return Node.join(matches, body);
        }
    }

    /** A value, or the range {@code value To last}. */
    record Match(Position position, Expr value, @Nullable Expr last) implements Node {
        @Override
        public List<Node> children() {
            return Node.join(value, last);
        }
    }

    record While(Position position, Expr condition, List<Stmt> body) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(condition, body);
        }
    }

    record DoUntil(Position position, List<Stmt> body, Expr condition) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(body, condition);
        }
    }

    /** The counter is a variable, or an element of one. */
    record For(Position position, Expr counter, Expr from, Expr to, Expr step, List<Stmt> body) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(counter, from, to, step, body);
        }
    }

    record ForIn(Position position, Expr.Variable element, Expr collection, List<Stmt> body) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(collection, body);
        }
    }

    record With(Position position, Expr subject, List<Stmt> body) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(subject, body);
        }
    }

    /** {@code ExitLoop}, or else {@code ContinueLoop}. */
    record LoopJump(Position position, boolean exits, Expr levels) implements Stmt {
        @Override
        public List<Expr> children() {
            return List.of(levels);
        }
    }

    record ContinueCase(Position position) implements Stmt {}

    record Return(Position position, Expr value) implements Stmt {
        @Override
        public List<Expr> children() {
            return List.of(value);
        }
    }

    record Exit(Position position, @Nullable Expr code) implements Stmt {
        @Override
        public List<Node> children() {
            return Node.join(code);
        }
    }

    /** A statement that is fatal if it is reached. */
    static Stmt failing(SyntaxError error) {
        return new Evaluate(error.position(), new Expr.Malformed(error));
    }

    static boolean isLoop(Node node) {
        return node instanceof For || node instanceof ForIn || node instanceof While || node instanceof DoUntil;
    }
}
