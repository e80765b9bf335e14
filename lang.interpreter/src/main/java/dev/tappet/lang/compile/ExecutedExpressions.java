package dev.tappet.lang.compile;

import dev.tappet.lang.runtime.Code;
import dev.tappet.lang.runtime.Frame;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.source.SyntaxError;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.ParsedFile;
import dev.tappet.lang.syntax.Parser;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.Stmt;
import dev.tappet.lang.syntax.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/**
 * Compiles the text that {@code Execute} is given. Scripts mostly build it from changing numbers and strings, so those
 * are passed as arguments, and one class serves every text of the same shape.
 */
final class ExecutedExpressions {
    private static final int MOST_KEPT = 1000;

    private final Compiler compiler;
    private final Run run;
    private final GeneratedLoader functions;
    private final Frame.Layout topLevel = new Frame.Layout(true);
    private final Map<List<Object>, Code> recent = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<List<Object>, Code> eldest) {
            return size() > MOST_KEPT;
        }
    };

    ExecutedExpressions(Compiler compiler, Run run, GeneratedLoader functions) {
        this.compiler = compiler;
        this.run = run;
        this.functions = functions;
    }

    Object evaluate(String text) {
        List<Object> literals = new ArrayList<>();
        Parser.ParsedExpression parsed = Parser.parseExpression(SourceFile.of("Execute", text), literal -> {
            literals.add(literal.value());
            return new Lowered.Placeholder(literal.span(), literals.size() - 1);
        });
        Expr expression = parsed.tree();
        if (expression instanceof Expr.Malformed malformed) {
            throw new SyntaxError(malformed.fault());
        }
        Frame.Layout layout = currentLayout();
        List<Object> key = List.of(layout, shape(parsed.tokens()));
        Code code = recent.get(key);
        if (code == null) {
            code = compile(List.of(), expression, layout);
            recent.put(key, code);
        }
        return code.invoke(literals.toArray());
    }

    Object execute(String line) {
        ParsedFile parsed = Parser.parseInput(SourceFile.of("input", line));
        if (!parsed.faults().isEmpty()) {
            throw new SyntaxError(parsed.faults().get(0));
        }
        List<Stmt> statements = parsed.script().statements();
        Expr result = null;
        for (Stmt statement : statements) {
            if (statement instanceof Stmt.Assign assignment) {
                result = assignment.target();
            } else if (statement instanceof Stmt.Declare declaration) {
                result = declaration.variable();
            } else if (statement instanceof Stmt.ReDim resize) {
                result = resize.variable();
            } else {
                return evaluate(line);
            }
        }
        return result == null
                ? ""
                : compile(statements, result, currentLayout()).invoke(new Object[0]);
    }

    void forgetAll() {
        recent.clear();
    }

    private Frame.Layout currentLayout() {
        Frame frame = run.frame();
        return frame == null || frame.layout().isTopLevel() ? topLevel : frame.layout();
    }

    private static String shape(List<Token> tokens) {
        StringBuilder shape = new StringBuilder();
        for (Token token : tokens) {
            shape.append(' ').append(token.kind().name()).append(':');
            switch (token.kind()) {
                case INTEGER, FLOAT, STRING -> {}
                default -> shape.append(token.text());
            }
        }
        return shape.toString();
    }

    private Code compile(List<Stmt> before, Expr expression, Frame.Layout layout) {
        // A loader of its own lets the class go when it is no longer kept.
        GeneratedLoader loader = new GeneratedLoader(functions, functions.pluginCalls(), null);
        Body body = new Body(compiler, loader, new CallTargets(run, null), null, true, layout, true);
        return CallingConvention.instantiate(loader.define(Compiler.finish(() -> generate(before, expression, body))));
    }

    private ClassBuilder generate(List<Stmt> before, Expr expression, Body body) {
        ClassBuilder builder = compiler.newClass(compiler.newClassName(null), body);
        Bytecode code = builder.method("invoke", CallingConvention.ARRAY_DESCRIPTOR, false, 2);
        code.callCore("frame");
        MethodUnit unit = new MethodUnit(body, code, Map.of(), code.keep(), 1);
        for (Stmt statement : before) {
            new StatementEmitter(unit).simple(statement);
        }
        unit.expressions().boxed(expression);
        code.end(Opcodes.ARETURN);
        return builder;
    }
}
