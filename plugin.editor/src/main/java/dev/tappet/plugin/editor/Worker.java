package dev.tappet.plugin.editor;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.tool.LiveCheck;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The one thread that touches the server's state. It takes what the editor sends in order. */
final class Worker implements AutoCloseable {
    private final ScheduledThreadPoolExecutor executor =
            new ScheduledThreadPoolExecutor(1, work -> daemon("tappet-lsp", work), (work, closed) -> {});
    private final PrintStream log;

    Worker(PrintStream log) {
        this.log = log;
        executor.setRemoveOnCancelPolicy(true);
    }

    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, LiveCheck.STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** A {@link CommandException} becomes a refusal that the editor shows to its user. */
    <T> CompletableFuture<T> answer(Supplier<@Nullable T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        executor.execute(() -> {
            try {
                if (!answer.isCancelled()) {
                    answer.complete(work.get());
                }
            } catch (CommandException e) {
                answer.completeExceptionally(new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null)));
            } catch (RuntimeException | Error e) {
                answer.completeExceptionally(e);
            }
        });
        return answer;
    }

    void run(Runnable work) {
        executor.execute(logged(work));
    }

    Future<?> later(Runnable work, long milliseconds) {
        return executor.schedule(logged(work), milliseconds, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }

    private Runnable logged(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                log.println("tappet: unexpected " + e + " at "
                        + Stream.of(e.getStackTrace()).limit(3).toList());
            }
        };
    }
}
