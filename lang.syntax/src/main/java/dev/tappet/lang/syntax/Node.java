package dev.tappet.lang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a syntax tree. Nodes are told apart by identity, never by {@code equals}. */
public interface Node {
    /** The text that it was parsed from. It is empty for a node that is implied, such as the 1 of a missing {@code Step}. */
    Span span();

    /** Where a message about it points. */
    default Position position() {
        return span().position();
    }

    /** The parts, in the order in which they are written. A name that is only {@linkplain #declaredBy declared} is none. */
    default List<? extends Node> children() {
        return List.of();
    }

    /** {@code roots} and all that they hold, each before its parts. */
    static List<Node> flatten(List<? extends Node> roots) {
        List<Node> all = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>();
        List<? extends Node> next = roots;
        while (true) {
            for (int i = next.size() - 1; i >= 0; i--) {
                pending.push(next.get(i));
            }
            Node node = pending.poll();
            if (node == null) {
                return all;
            }
            all.add(node);
            next = node.children();
        }
    }

    /** The variable that {@code node} declares, or may declare by assigning it. */
    static Expr.@Nullable Variable declaredBy(Node node) {
        if (node instanceof Stmt.Declare declaration) {
            return declaration.variable();
        } else if (node instanceof FunctionDefinition.Parameter parameter) {
            return parameter.variable();
        } else if (node instanceof Stmt.For loop && loop.counter() instanceof Expr.Variable counter) {
            return counter;
        } else if (node instanceof Stmt.ForIn loop) {
            return loop.element();
        }
        return node instanceof Stmt.Assign assignment
                        && assignment.operator() == null
                        && assignment.target() instanceof Expr.Variable variable
                ? variable
                : null;
    }

    /** Makes a list of children from nodes, lists of nodes, and nulls for parts that are absent. */
    static List<Node> join(@Nullable Object... parts) {
        List<Node> nodes = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof Node node) {
                nodes.add(node);
            } else if (part instanceof List<?> list) {
                for (Object element : list) {
                    nodes.add((Node) element);
                }
            }
        }
        return nodes;
    }
}
