package dev.tappet.plugin.debugger;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.command.Invocation;
import dev.tappet.plugin.debugger.Control.Step;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** One editor's conversation with the debugger. Requests arrive on one thread, which never waits for the script. */
final class Session implements IDebugProtocolServer {
    private static final String ERROR_FILTER = "error";

    /** How long a script, and then its exit functions, are given to heed a stop. */
    private static final long GRACE_SECONDS = 4;

    private final Targets targets;
    private final Editor editor = new Editor();
    private final Breakpoints breakpoints = new Breakpoints();
    private final CountDownLatch over = new CountDownLatch(1);
    private final CountDownLatch scriptEnded = new CountDownLatch(1);

    /** What must wait until the request in hand has been answered, since its events belong after that. */
    private final Queue<Runnable> afterAnswer = new ArrayDeque<>();

    private volatile @Nullable Target target;
    private volatile boolean ownsScript;
    private volatile boolean configured;

    /** The script of a session. One that is {@code launched} has yet to be started by it. */
    private record Target(Debuggee debuggee, Control control, boolean launched) {}

    Session(Targets targets) {
        this.targets = targets;
    }

    /** Returns when the editor has disconnected or gone, and a script that it launched has ended. */
    void serve(Invocation invocation) {
        ExecutorService reader = Executors.newSingleThreadExecutor(work -> daemon("tappet-debugger", work));
        Launcher<IDebugProtocolClient> launcher = new DebugLauncher.Builder<IDebugProtocolClient>()
                .setLocalService(this)
                .setRemoteInterface(IDebugProtocolClient.class)
                .setClassLoader(Session.class.getClassLoader())
                .setInput(invocation.in())
                .setOutput(invocation.out())
                .setExecutorService(reader)
                .setExceptionHandler(Session::toError)
                .wrapMessages(consumer -> message -> {
                    consumer.consume(message);
                    while (message instanceof RequestMessage && !afterAnswer.isEmpty()) {
                        afterAnswer.remove().run();
                    }
                })
                .create();
        editor.connect(launcher.getRemoteProxy());
        invocation.onSignal(signal -> over.countDown());
        Future<Void> listening = launcher.startListening();
        // The reader's one thread comes to this when the input has ended.
        reader.execute(over::countDown);
        reader.shutdown();
        try {
            over.await();
            letGo();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            listening.cancel(false);
        }
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments request) {
        editor.learn(request);
        ExceptionBreakpointsFilter onError = new ExceptionBreakpointsFilter();
        onError.setFilter(ERROR_FILTER);
        onError.setLabel("When @error is set");
        onError.setDefault_(false);
        Capabilities capabilities = new Capabilities();
        capabilities.setExceptionBreakpointFilters(new ExceptionBreakpointsFilter[] {onError});
        capabilities.setSupportsConfigurationDoneRequest(true);
        capabilities.setSupportsConditionalBreakpoints(true);
        capabilities.setSupportsLogPoints(true);
        capabilities.setSupportsEvaluateForHovers(true);
        capabilities.setSupportsSetVariable(true);
        capabilities.setSupportsExceptionInfoRequest(true);
        capabilities.setSupportsTerminateRequest(true);
        capabilities.setSupportTerminateDebuggee(true);
        afterAnswer.add(editor::initialized);
        return CompletableFuture.completedFuture(capabilities);
    }

    @Override
    public CompletableFuture<Void> launch(Map<String, Object> request) {
        return take(request, true, () -> targets.launch(request, editor.stream("stdout"), editor.stream("stderr")));
    }

    @Override
    public CompletableFuture<Void> attach(Map<String, Object> request) {
        return take(request, false, () -> targets.attach(request));
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments request) {
        Target known = configured ? null : target;
        configured = true;
        return then(() -> begin(known));
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments request) {
        List<SourceBreakpoint> wanted =
                request.getBreakpoints() == null ? List.of() : List.of(request.getBreakpoints());
        int reference = Objects.requireNonNullElse(request.getSource().getSourceReference(), 0);
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        if (reference > 0) {
            // Which of a plugin's lines can run is not known here, so each breakpoint stays where it is.
            NavigableSet<Integer> lines = new TreeSet<>();
            wanted.forEach(breakpoint -> lines.add(breakpoint.getLine() + editor.lineShift()));
            response.setBreakpoints(
                    breakpoints.set(editor.source(reference).name(), lines, wanted, editor.lineShift()));
        } else {
            Path file = editor.fileNamed(
                    Objects.requireNonNullElse(request.getSource().getPath(), ""));
            response.setBreakpoints(breakpoints.set(file, targets.linesOf(file), wanted, editor.lineShift()));
        }
        return CompletableFuture.completedFuture(response);
    }

    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments request) {
        breakpoints.setStopsOnError(Arrays.asList(request.getFilters()).contains(ERROR_FILTER));
        return CompletableFuture.completedFuture(new SetExceptionBreakpointsResponse());
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        var thread = new org.eclipse.lsp4j.debug.Thread();
        thread.setId(Editor.THREAD);
        thread.setName("script");
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
        return CompletableFuture.completedFuture(response);
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments request) {
        return resume(Step.NONE).thenApply(nothing -> new ContinueResponse());
    }

    @Override
    public CompletableFuture<Void> next(NextArguments request) {
        return resume(Step.OVER);
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments request) {
        return resume(Step.IN);
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments request) {
        return resume(Step.OUT);
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments request) {
        return then(target().control()::pause);
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments request) {
        return ask(inspector -> inspector.stack(request));
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments request) {
        return ask(inspector -> inspector.scopes(request.getFrameId()));
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments request) {
        return ask(inspector -> inspector.variables(request));
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments request) {
        return ask(inspector -> inspector.set(request));
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments request) {
        return ask(inspector -> inspector.evaluate(request));
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments request) {
        return ask(Inspector::problem);
    }

    @Override
    public CompletableFuture<SourceResponse> source(SourceArguments request) {
        SourceResponse response = new SourceResponse();
        response.setContent(editor.source(request.getSourceReference()).text());
        return CompletableFuture.completedFuture(response);
    }

    @Override
    public CompletableFuture<Void> terminate(TerminateArguments request) {
        return then(target().debuggee()::stop);
    }

    @Override
    public CompletableFuture<Void> disconnect(@Nullable DisconnectArguments request) {
        ownsScript |= request != null && Boolean.TRUE.equals(request.getTerminateDebuggee());
        // An editor may kill the debugger once it has the answer, so the exit functions run first.
        try {
            letGo();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return then(over::countDown);
    }

    private CompletableFuture<Void> take(
            @Nullable Map<String, Object> request, boolean launched, Supplier<Debuggee> finder) {
        if (target != null) {
            throw new CommandException("this session has a script already");
        } else if (request == null) {
            throw new CommandException("the request has no arguments");
        }
        Debuggee debuggee = finder.get();
        Target taken = new Target(
                debuggee, new Control(editor, breakpoints, debuggee, Targets.isSet(request, "stopOnEntry")), launched);
        target = taken;
        if (launched && request.get("program") instanceof String program) {
            editor.fileNamed(program);
        }
        return then(() -> begin(configured ? taken : null));
    }

    /** Once there are both a script and the editor's breakpoints. */
    private void begin(@Nullable Target ready) {
        if (ready == null) {
            return;
        }
        Debuggee debuggee = ready.debuggee();
        debuggee.attach(ready.control());
        debuggee.whenEnded(exitCode -> {
            if (over.getCount() > 0) {
                editor.ended(exitCode);
            }
            scriptEnded.countDown();
        });
        if (ready.launched()) {
            ownsScript = true;
            daemon("tappet-run", () -> {
                        try {
                            debuggee.runFile(debuggee.script());
                        } finally {
                            debuggee.finish();
                        }
                    })
                    .start();
        }
    }

    /** Ends a script that was launched, and lets one that was attached to run on. */
    private synchronized void letGo() throws InterruptedException {
        Target held = target;
        target = null;
        if (held == null) {
            return;
        }
        held.debuggee().detach();
        for (int stops = 0; ownsScript && stops < 2 && scriptEnded.getCount() > 0; stops++) {
            held.debuggee().stop();
            ownsScript = !scriptEnded.await(GRACE_SECONDS, TimeUnit.SECONDS);
        }
        held.control().release();
        if (held.launched() && !configured) {
            held.debuggee().finish();
        }
    }

    private CompletableFuture<Void> resume(Step step) {
        Control control = target().control();
        if (!control.isPaused()) {
            throw new CommandException("the script is not paused");
        }
        return then(() -> control.resume(step));
    }

    private <T> CompletableFuture<T> ask(Function<Inspector, T> question) {
        return target().control().ask(question);
    }

    private CompletableFuture<Void> then(Runnable action) {
        afterAnswer.add(action);
        return CompletableFuture.allOf();
    }

    private Target target() {
        Target known = target;
        if (known == null) {
            throw new CommandException("no script has been launched or attached to");
        }
        return known;
    }

    private static ResponseError toError(Throwable failure) {
        Throwable cause = failure;
        while (!(cause instanceof CommandException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = cause instanceof UnsupportedOperationException
                ? "Tappet's debugger does not offer this"
                : cause instanceof CommandException ? cause.getMessage() : cause.toString();
        return new ResponseError(ResponseErrorCode.RequestFailed, String.valueOf(message), null);
    }

    private static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
