package dev.tappet.plugin.jobs.worker;

import dev.tappet.api.command.Invocation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** The processes and threads that a worker starts. */
public final class Children {
    /** The variable that has the server's API key, which is no business of a job's. */
    public static final String API_KEY = "TAPPET_JOBS_API_KEY";

    private Children() {}

    /** Another {@code tappet} on the same home. */
    static ProcessBuilder tappet(Invocation invocation, String... arguments) {
        List<String> command = new ArrayList<>(List.of(System.getProperty("tappet.command", "tappet")));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(invocation.workingDirectory().toFile());
        builder.environment().clear();
        builder.environment().putAll(invocation.environment());
        builder.environment().remove(API_KEY);
        builder.environment().put("TAPPET_HOME", invocation.home().toString());
        return builder;
    }

    static <T> CompletableFuture<T> start(ExecutorService threads, Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        threads.execute(() -> {
            try {
                result.complete(work.call());
            } catch (Exception | Error e) {
                result.completeExceptionally(e);
            }
        });
        return result;
    }

    /** Tells whether it is done. */
    static boolean await(CompletableFuture<?> future, Duration longest) {
        return future.handle((result, failure) -> true)
                .completeOnTimeout(false, longest.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "tappet-worker");
        thread.setDaemon(true);
        return thread;
    }
}
