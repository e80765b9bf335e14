package dev.tappet.plugin.browser.model;

import dev.tappet.api.ScriptContext;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Hands events to the script one after another, though a function that takes one may wait for the page. */
@SuppressWarnings("FutureReturnValueIgnored") // The browser does not wait for the script.
final class Mailbox {
    private final ScriptContext context;
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private boolean delivering;

    Mailbox(ScriptContext context) {
        this.context = context;
    }

    /** From any thread. */
    void add(Runnable delivery) {
        waiting.add(delivery);
        context.thread().submit(this::deliver);
    }

    /** On the script's thread: delivers what has come. */
    boolean deliver() {
        if (!delivering) {
            delivering = true;
            try {
                for (Runnable next = waiting.poll(); next != null; next = waiting.poll()) {
                    next.run();
                }
            } finally {
                delivering = false;
            }
        }
        return true;
    }
}
