package dev.tappet.core.plugins;

import dev.tappet.api.command.CommandException;
import dev.tappet.api.runtime.PluginExit;
import dev.tappet.launcher.spi.Threads;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs an installed plugin's start-up code on a thread of its own, so that one which hangs can be left behind. */
final class Activation {
    private static final long SECONDS = Long.getLong("tappet.activation.seconds", 20);

    private Activation() {}

    /** @throws CommandException with the cause alone */
    static <T> T of(PluginJar jar, Bundles bundles, Callable<T> step) {
        FutureTask<T> task = new FutureTask<>(step);
        Threads.start("tappet-activation", task);
        try {
            return task.get(SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            bundles.abandon(jar);
            task.cancel(true);
            throw new CommandException("its activation had not ended after " + SECONDS + " seconds", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandException("the wait for its activation was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            throw new CommandException(
                    e.getCause() instanceof PluginExit ? "it calls System.exit" : "it fails to load: " + e.getCause(),
                    e);
        }
    }
}
