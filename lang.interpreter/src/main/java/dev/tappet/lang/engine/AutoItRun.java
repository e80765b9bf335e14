package dev.tappet.lang.engine;

import dev.tappet.api.host.OwnProcessService;
import dev.tappet.api.runtime.Diagnostic;
import dev.tappet.api.runtime.PluginExit;
import dev.tappet.api.runtime.PluginView;
import dev.tappet.api.runtime.RunSettings;
import dev.tappet.api.runtime.ScriptRun;
import dev.tappet.api.tool.Tracer;
import dev.tappet.api.tool.ValuePrinter;
import dev.tappet.api.value.ScriptArray;
import dev.tappet.lang.compile.Compiler;
import dev.tappet.lang.runtime.ExitState;
import dev.tappet.lang.runtime.Run;
import dev.tappet.lang.runtime.RunCore;
import dev.tappet.lang.runtime.RunEnded;
import dev.tappet.lang.runtime.RunEnvironment;
import dev.tappet.lang.runtime.Tracing;
import dev.tappet.lang.runtime.UserFunction;
import dev.tappet.lang.runtime.Variable;
import dev.tappet.lang.source.Faults;
import dev.tappet.lang.source.Program;
import dev.tappet.lang.source.ScriptLoader;
import dev.tappet.lang.source.SourceFiles;
import dev.tappet.lang.syntax.Directive;
import dev.tappet.lang.syntax.Expr;
import dev.tappet.lang.syntax.FunctionDefinition;
import dev.tappet.lang.syntax.SourceFile;
import dev.tappet.lang.syntax.Stmt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A run as the container drives it: loads code, runs it on the script's thread, and reports how it ended. */
final class AutoItRun implements ScriptRun {
    private static final int RESERVE_BYTES = 256 << 10;
    /** Where a typed expression leaves its value. No script can spell it. */
    private static final String ANSWER = "?";

    private final RunSettings settings;
    private final PluginView plugins;
    private final ScriptThread thread = new ScriptThread();
    private final ScriptLoader loader;
    private final Run run;
    private final Compiler compiler;
    private final PluginScripts pluginScripts;
    private final ScriptCalls calls;
    private final ErrorReport report;
    private final @Nullable Tracing tracing;
    private @Nullable Profiler profiler;
    /** Given up when memory runs out, so that there is room to say so. */
    private byte @Nullable [] reserve;

    private @Nullable Diagnostic lastFailure;
    private StackTraceElement @Nullable [] lastEnded;

    AutoItRun(RunSettings settings, PluginView plugins, @Nullable Tracer tracer) {
        this.settings = settings;
        this.plugins = plugins;
        this.loader = new ScriptLoader(settings, plugins, Faults.FOR_RUN);
        this.run = new Run(settings, plugins, loader, thread.thread());
        this.tracing = tracer == null ? null : new Tracing(run, tracer);
        this.compiler = new Compiler(run, plugins, tracing, settings.flags().contains(RunSettings.Flag.PROFILE));
        this.pluginScripts = new PluginScripts(run, compiler, loader, plugins);
        this.calls = new ScriptCalls(run, loader);
        this.report = new ErrorReport(run, settings, plugins);
        run.attach(new Run.Services(compiler, () -> {
            compiler.pluginsChanged();
            pluginScripts.followUpgrades();
        }));
        plugins.guardCalls(calls, calls);
        declareCommandLine();
    }

    @Override
    public Outcome runFile(Path script) {
        return thread.next(() -> attempt(() -> {
            run.setScript(SourceFiles.locate(script, settings));
            Program program = loader.loadFile(script);
            plugins.expect(ReachableCalls.foreignCalls(program.script()));
            execute(program, false);
        }));
    }

    @Override
    public Outcome runLine(String code) {
        return thread.next(() -> attempt(() -> execute(loader.loadText(SourceFile.of("line", code), false), false)));
    }

    @Override
    public Outcome evaluate(String code) {
        return thread.next(() -> attemptInput(code));
    }

    @Override
    public Outcome submit(String code) {
        return thread.next(() -> {
            run.forgetStop();
            run.exitState().set(0, ExitState.Method.NATURAL);
            Outcome outcome = attemptInput(code);
            run.forgetStop();
            return outcome;
        });
    }

    @Override
    public Outcome call(String function) {
        return thread.next(() -> attempt(() -> run.functions().byName(function).invoke(new Object[0])));
    }

    @Override
    public @Nullable Diagnostic lastEnding() {
        return lastEnded == null ? lastFailure : report.placeOf(lastEnded);
    }

    @Override
    public int finish() {
        return thread.last(() -> {
            try {
                run.endEvents();
                attempt(() -> run.exitState().runHandlers(run));
            } finally {
                run.close();
                if (profiler != null) {
                    RunEnvironment.print(run.err(), profiler.finish(compiler));
                }
            }
            return run.exitState().code();
        });
    }

    @Override
    public void stop() {
        run.requestStop();
    }

    private Outcome attemptInput(String code) {
        return attempt(() -> execute(loader.loadText(SourceFile.of("input", code), true), true));
    }

    private Outcome attempt(Runnable code) {
        RunCore.Mark top = run.mark();
        if (reserve == null) {
            reserve = new byte[RESERVE_BYTES];
        }
        try {
            code.run();
            return Outcome.COMPLETED;
        } catch (RunEnded ended) {
            lastEnded = ended.getStackTrace();
            if (!ended.wasStopped()) {
                return Outcome.EXITED;
            }
            run.exitState().set(STOPPED, ExitState.Method.STOPPED);
            return Outcome.STOPPED;
        } catch (PluginExit exit) {
            run.exitState().set(exit.code(), ExitState.Method.EXIT);
            return Outcome.EXITED;
        } catch (Throwable failure) {
            if (failure instanceof OutOfMemoryError) {
                reserve = null;
                run.globals().dropLargeValues();
            }
            lastEnded = null;
            lastFailure = report.print(failure);
            if (tracing != null) {
                tracing.failed(lastFailure.message());
            }
            run.exitState().set(1, ExitState.Method.NATURAL);
            return Outcome.FAILED;
        } finally {
            run.unwindTo(top);
        }
    }

    private void execute(Program program, boolean interactive) {
        run.globals().includesChanged();
        calls.add(program.script(), interactive);
        compiler.study(program.lines());
        for (FunctionDefinition function : pluginScripts.adopt(program.script())) {
            if (interactive) {
                run.functions().defineReplaceable(List.of(function));
            } else {
                run.functions().define(function);
            }
        }
        if (program.requiresAdministrator()) {
            becomeAdministrator();
        }
        if (tracing != null) {
            tracing.start(() -> Compiler.tracedPositions(program.script()));
        } else if (profiler == null && settings.flags().contains(RunSettings.Flag.PROFILE)) {
            profiler = new Profiler(thread.thread());
        }
        for (Directive directive : program.directives()) {
            obey(directive);
        }
        List<Stmt> statements = program.script().statements();
        if (interactive
                && !statements.isEmpty()
                && statements.get(statements.size() - 1) instanceof Stmt.Evaluate last) {
            compiler.runTopLevel(statements.subList(0, statements.size() - 1));
            printValue(last);
        } else if (interactive) {
            compiler.runTopLevel(statements);
        } else {
            compiler.runWhole(program.script(), program.lines().size());
        }
    }

    /** As in AutoIt, another process takes the script over, and this one ends without waiting for it. */
    private void becomeAdministrator() {
        OwnProcessService process = run.findService(OwnProcessService.class);
        if (process == null ? "root".equals(System.getProperty("user.name")) : process.isElevated()) {
            return;
        } else if (process != null && run.ownsProcess()) {
            process.startElevated(run.workingDirectory());
            run.exit(0);
        }
        run.warnOnce("#RequireAdmin does not raise a script's rights here; start it as an administrator");
    }

    private void obey(Directive directive) {
        switch (directive.key()) {
            case "ONAUTOITSTARTREGISTER" -> {
                UserFunction function = run.functions()
                        .findOwn(directive.argument().replace("\"", "").replace("'", ""));
                if (function != null) {
                    function.invokeAsHandler();
                }
            }
            case "NOTRAYICON" -> run.options().set("TrayIconHide", 1);
            default -> {}
        }
    }

    private void printValue(Stmt.Evaluate last) {
        Expr.Variable answer = new Expr.Variable(last.span(), ANSWER);
        compiler.runTopLevel(
                List.of(new Stmt.Declare(Stmt.Scope.GLOBAL, Stmt.Kind.VARIABLE, answer, last.expression())));
        Variable value = run.globals().variable(ANSWER);
        RunEnvironment.print(run.out(), ValuePrinter.print(value.get()) + System.lineSeparator());
        value.set("");
        value.undeclare();
    }

    private void declareCommandLine() {
        List<Object> arguments = new ArrayList<>(settings.arguments());
        arguments.add(0, arguments.size());
        run.globals().variable("CmdLine").set(ScriptArray.copyOf(arguments));
        StringJoiner raw = new StringJoiner(" ");
        for (String argument : settings.arguments()) {
            boolean plain = !argument.isEmpty() && argument.chars().noneMatch(unit -> unit <= ' ' || unit == '"');
            raw.add(plain ? argument : '"' + argument.replace("\"", "\"\"") + '"');
        }
        run.globals().variable("CmdLineRaw").set(raw.toString());
    }
}
